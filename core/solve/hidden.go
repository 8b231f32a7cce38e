package solve

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/problem"
)

// hiddenTolerance is game.Tolerance for a game with hidden information. It is wider, as the reduced game's range is.
const hiddenTolerance = 1e-9

// A Policy is how a player of a game with hidden information plays under one belief. Its numbers go by action.
type Policy struct {
	Signal string     `json:"signal,omitempty"` // what the player saw
	Deals  [][]string `json:"deals,omitempty"`  // those that it serves, with a name for each copy held; nil if it serves all of its signal
	When   string     `json:"when,omitempty"`   // those two in words, such as "If you see Storm"

	Probability    float64      `json:"probability"`    // that it is the policy to follow
	LogW           []float64    `json:"logW"`           // the strategy
	Marginal       []float64    `json:"marginal"`       // how often the action is played, when this is the policy
	PayoffIfPlayed []*float64   `json:"payoffIfPlayed"` // as in a PlayerSolution; nil for an action that none of its deals has
	Tiers          []exact.Tier `json:"tiers,omitempty"`
	Answer         string       `json:"answer,omitempty"` // the tiers in words
}

// startHidden runs a method on the reduced game.
func startHidden(x *game.Expansion, o Options) (*Run, error) {
	h := x.Hidden()
	for side := range game.Side(2) {
		if pairs := h.Pairs(side); o.Method == Exact && !h.Stated().ZeroSum() && pairs > exact.MaxGeneralActions {
			return nil, problem.New("%s has %d pairs of a belief and an action, over the exact method's limit of %d in a general-sum game",
				h.Stated().Player(side).Name, pairs, exact.MaxGeneralActions).Advise("; {{method hedge}} takes up to %d", game.MaxBeliefActions)
		}
	}
	reduced := o
	reduced.FiguresOnly = true // words and verdicts would be of the reduced game
	r, err := New(x.Game(0), reduced)
	if err == nil {
		r.engine, r.reduced = &hiddenRun{engine: r.engine, hidden: h, options: o, record: &r.record}, true
	}
	return r, err
}

// A hiddenRun is a method at work on the reduced game, whose solutions are of the game as it was stated.
type hiddenRun struct {
	engine
	*record
	hidden  *game.Hidden
	options Options
}

func (r *hiddenRun) solution() (Solution, error) {
	reduced, err := r.engine.solution()
	if err != nil {
		return reduced, err
	}
	h := r.hidden
	s := blankHidden(h)
	if reduced.Gap != nil {
		var logW [2][][]float64
		for side := range game.Side(2) {
			logW[side] = h.ByBelief(side, reduced.Players[side].LogW, math.Inf(-1))
			for _, own := range logW[side] {
				tidyWeights(own)
			}
		}
		if s, err = certifiedHidden(h, logW); err != nil {
			return s, err
		}
		how := fittedWeights
		if r.options.Method == Exact {
			how = s.reading()
			if r.stopped == StoppedTarget && !s.Exact && r.options.Target == 0 {
				r.stopped = StoppedStalled // within the reduced game's tolerance, but not the stated one's
			}
		}
		if !r.options.FiguresOnly {
			s.readPolicies(h, how)
		}
	}
	s.Method, s.Seed, s.Rounds, s.Steps = reduced.Method, reduced.Seed, reduced.Rounds, reduced.Steps
	s.Fit, s.FitRound, s.FitSteps, s.MarginalGap = reduced.Fit, reduced.FitRound, reduced.FitSteps, reduced.MarginalGap
	for side, p := range reduced.Players {
		if p.EmpiricalMarginal != nil {
			s.Players[side].EmpiricalMarginal, s.Players[side].Regret = overActions(h, game.Side(side), p.EmpiricalMarginal), p.Regret
		}
	}
	return s, nil
}

// overActions adds up shares of the reduced game's actions by the action that each plays.
func overActions(h *game.Hidden, side game.Side, shares []float64) []float64 {
	sums := make([]float64, h.Stated().Len(side))
	for _, own := range h.ByBelief(side, shares, 0) {
		for a, share := range own {
			sums[a] += share
		}
	}
	return sums
}

// tidyWeights makes the greatest log-weight 0, and puts those of −∞, whose actions are never dealt, well below the others.
func tidyWeights(logW []float64) {
	const below = 50
	top, least := slices.Max(logW), 0.0
	for a := range logW {
		if logW[a] -= top; !math.IsInf(logW[a], -1) {
			least = min(least, logW[a])
		}
	}
	for a := range logW {
		logW[a] = max(logW[a], math.Floor(least)-below)
	}
}

func blankHidden(h *game.Hidden) Solution {
	s := blank(h.Stated())
	s.Version = hiddenVersion
	return s
}

// certifiedHidden returns the solution that has a policy for each belief, and the numbers that follow from them.
func certifiedHidden(h *game.Hidden, logW [2][][]float64) (Solution, error) {
	g, s := h.Stated(), blankHidden(h)
	c, err := h.Certify(logW)
	if err != nil {
		return s, err
	}
	s.Gap, s.Exact = new(finite.Clamp(c.Gain[game.Row]+c.Gain[game.Column])), true
	if value := c.Payoff[game.Row]; g.ZeroSum() {
		s.Value, s.ValueBounds = &value, &[2]float64{finite.Clamp(value - c.Gain[game.Column]), finite.Clamp(value + c.Gain[game.Row])}
	}
	for side := range game.Side(2) {
		p, payee, sign := &s.Players[side], side, 1.0
		if !g.ZeroSum() {
			p.Payoff, p.Gain = &c.Payoff[side], &c.Gain[side]
		} else if payee = game.Row; side == game.Column {
			sign = -1
		}
		low, high := g.RangeOf(payee)
		p.Marginal, p.Rounding = c.Marginal[side], 1e-13*max(-low, high)
		gap := *cmp.Or(p.Gain, s.Gap)
		s.Exact = s.Exact && gap <= tolerance(g, payee)*hiddenTolerance/game.Tolerance && !rivalsAPayoff(g, payee, gap, p.Rounding)
		for i, belief := range h.Beliefs[side] {
			policy := Policy{Signal: belief.Signal, Probability: belief.Probability, LogW: withFallbackLast(logW[side][i], p.Fallback),
				Marginal: c.Beliefs[side][i].Marginal, PayoffIfPlayed: make([]*float64, len(p.Actions))}
			for _, a := range belief.Actions() {
				policy.PayoffIfPlayed[a] = new(sign*c.Beliefs[side][i].PayoffIfPlayed[a] + 0) // never −0
			}
			for k := 0; k < len(belief.Deals) && !h.IsAlone(side, i); k++ {
				policy.Deals = append(policy.Deals, named(p.Actions, belief.Deals[k].Actions))
			}
			p.Policies = append(p.Policies, policy)
		}
	}
	return s, nil
}

func named(names []string, actions []int) []string {
	picked := make([]string, len(actions))
	for k, a := range actions {
		picked[k] = names[a]
	}
	return picked
}

// reading says how far weights that were not fitted to play can be taken at their word.
func (s *Solution) reading() reading {
	if s.Exact {
		return preciseWeights
	}
	return roughWeights
}

// readPolicies puts a certified solution in words.
func (s *Solution) readPolicies(h *game.Hidden, how reading) {
	g := h.Stated()
	if how == preciseWeights {
		s.readFractions(g)
	}
	for side := range game.Side(2) {
		player := g.Player(side)
		for i, when := range answer.DescribeBeliefs(h, side) {
			policy, availability := &s.Players[side].Policies[i], h.Beliefs[side][i].Availability
			payoffs := s.Players[side].Under(i).PayoffIfPlayed
			player.Availability, policy.When = availability, when
			policy.Tiers, policy.Answer = readStrategy(player, policy.LogW, how.play(g, side, policy.Marginal, payoffs), how)
		}
	}
}

// Under returns the player as one of their policies has them play, in the form of a plain game's solution.
// An action that cannot then be dealt has a PayoffIfPlayed of 0. It panics if there is no such policy.
func (p PlayerSolution) Under(policy int) PlayerSolution {
	own := p.Policies[policy]
	p.Policies, p.EmpiricalMarginal = nil, nil
	p.LogW, p.W, p.Marginal, p.Tiers, p.Answer = own.LogW, game.Weights(own.LogW), own.Marginal, own.Tiers, own.Answer
	p.PayoffIfPlayed = make([]float64, len(own.PayoffIfPlayed))
	for a, payoff := range own.PayoffIfPlayed {
		p.PayoffIfPlayed[a] = *cmp.Or(payoff, new(0.0))
	}
	return p
}

// PolicyFor returns the place of the policy that serves a signal and a deal, which names an action once for each copy held.
// The deal may be nil if one policy serves all of the signal's.
func (p PlayerSolution) PolicyFor(signal string, deal []string) (int, error) {
	deal = slices.Sorted(slices.Values(deal))
	isDeal := func(listed []string) bool { return slices.Equal(slices.Sorted(slices.Values(listed)), deal) }
	seen := false
	for k, policy := range p.Policies {
		if policy.Signal != signal {
			continue
		}
		if seen = true; policy.Deals == nil || slices.ContainsFunc(policy.Deals, isDeal) {
			return k, nil
		}
	}
	switch {
	case !seen && signal == "":
		return 0, fmt.Errorf("%s always sees a signal", p.Name)
	case !seen:
		return 0, fmt.Errorf("%s never sees %.60q", p.Name, signal)
	case deal == nil:
		return 0, fmt.Errorf("what %s is dealt is a clue, so the advice depends on it", p.Name)
	}
	return 0, fmt.Errorf("%s is never dealt just that, so the answer has no advice for it", p.Name)
}
