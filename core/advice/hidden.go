package advice

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

// A HiddenAdvisor advises one player of a game with hidden information.
type HiddenAdvisor struct {
	hidden   *game.Hidden
	side     game.Side
	solution solve.Solution
	stated   *Advisor // for the game's names and scale, and how each player is dealt overall
}

// NewHidden takes a method's solution of the game.
func NewHidden(h *game.Hidden, s solve.Solution, side game.Side) (*HiddenAdvisor, error) {
	if err := side.Check(); err != nil {
		return nil, err
	}
	for side, p := range s.Players {
		misfits := func(policy solve.Policy) bool { return len(policy.LogW) != h.Stated().Len(game.Side(side)) }
		if len(p.Policies) != len(h.Beliefs[side]) || slices.ContainsFunc(p.Policies, misfits) {
			return nil, fmt.Errorf("advice needs a solution with a policy for each of %s's beliefs", p.Name)
		}
	}
	a := &HiddenAdvisor{hidden: h, side: side, solution: s}
	var err error
	a.stated, err = a.advisor(h.Stated(), 0)
	return a, err
}

// advisor has one policy in the place of the player's strategy. It serves for odds and rosters alone.
func (a *HiddenAdvisor) advisor(g *game.Game, policy int) (*Advisor, error) {
	s, other := a.solution, a.side.Other()
	s.Players[a.side], s.Players[other] = s.Players[a.side].Under(policy), s.Players[other].Under(0)
	advisor, err := New(g, s)
	if err == nil {
		advisor.ofPolicy = true
	}
	return advisor, err
}

// Policies returns the advice under each of the player's policies, or with a signal, under each that serves it.
// Each is named by when it applies, and can give odds and rosters. A player's only policy has no name.
func (a *HiddenAdvisor) Policies(signal *string) (policies []Situation, err error) {
	all, names := a.solution.Players[a.side].Policies, map[string]bool{}
	for k, belief := range a.hidden.Beliefs[a.side] {
		if signal != nil && belief.Signal != *signal {
			continue
		}
		own := Situation{Probability: belief.Probability}
		g, _ := a.hidden.Stated().WithAvailability(a.side, belief.Availability) // of these actions
		if own.Advisor, err = a.advisor(g, k); err != nil {
			return nil, err
		}
		if own.Name = all[k].When; names[own.Name] { // long lists of actions are cut short
			own.Name += " (policy " + strconv.Itoa(k+1) + ")"
		} else if len(all) == 1 {
			own.Name = ""
		}
		names[own.Name], policies = true, append(policies, own)
	}
	return policies, nil
}

// Today returns the advice for a signal and a deal, which has an action once for each copy held.
// The deal may be nil if one policy serves the whole signal.
func (a *HiddenAdvisor) Today(signal string, deal []int) (Situation, error) {
	p := a.solution.Players[a.side]
	if slices.ContainsFunc(deal, func(action int) bool { return action < 0 || action >= len(p.Actions) }) {
		return Situation{}, fmt.Errorf("%s's actions are numbered from 0 to %d", p.Name, len(p.Actions)-1)
	}
	if fallback := a.stated.game.Fallback(a.side); fallback >= 0 && deal != nil {
		if deal = slices.DeleteFunc(slices.Clone(deal), func(action int) bool { return action == fallback }); len(deal) == 0 {
			deal = []int{fallback}
		}
	}
	if deal = slices.Sorted(slices.Values(deal)); a.hidden.Worlds[0].Situation >= 0 {
		deal = slices.Compact(deal) // only a shared deck has copies that matter
	}
	k, err := p.PolicyFor(signal, pick(p.Actions, deal))
	if err != nil && deal == nil {
		return Situation{}, problem.Of(err).Advise("; give {{available}}, or {{from}} for a roster with a column for each case")
	} else if err != nil {
		return Situation{}, err
	}
	policies, err := a.Policies(&signal)
	if err != nil {
		return Situation{}, err
	}
	return policies[k-slices.IndexFunc(p.Policies, func(policy solve.Policy) bool { return policy.Signal == signal })], nil
}

// ChooseSignal returns what a side sees, as the game spells it, from the signal's name or else a situation's.
// Both may be nil if there is no choice to make.
func ChooseSignal(spec *game.Spec, side game.Side, signal, situation *string) (string, error) {
	var names, signals []string
	for _, s := range spec.Situations {
		if names = append(names, s.Name); !slices.Contains(signals, s.Signal(side)) {
			signals = append(signals, s.Signal(side))
		}
	}
	shown := slices.Clone(signals)
	if at := slices.Index(shown, ""); at >= 0 && !slices.Contains(shown, "nothing") {
		shown[at] = "nothing"
	}
	switch {
	case signal != nil && situation != nil:
		return "", problem.New("give {{signal}} or {{situation}}, not both")
	case situation != nil:
		at, found := Find(names, *situation)
		if !found {
			return "", problem.New("there is no situation %.40q", *situation)
		}
		return spec.Situations[at].Signal(side), nil
	case signal != nil:
		for _, spellings := range [][]string{signals, shown} {
			if at, found := Find(spellings, *signal); found {
				return signals[at], nil
			}
		}
		if signals == nil {
			return "", problem.New("{{signal}} was given, but the game has no signals")
		}
		return "", problem.New("the player never sees %.40q, only %s", *signal, display.List(shown))
	case len(signals) > 1:
		return "", problem.New("the answer depends on what the player sees").Advise("; give {{signal}}, with one of %s", display.List(shown))
	case len(signals) == 1:
		return signals[0], nil
	}
	return "", nil
}

// A PolicyReply is the best reply under one belief: play the first available action of the ranking.
type PolicyReply struct {
	Signal  string     `json:"signal,omitempty"`
	Deals   [][]string `json:"deals,omitempty"` // as in a solve.Policy
	When    string     `json:"when"`
	Ranking []string   `json:"ranking"` // the actions that can be dealt, best first
	Order   []int      `json:"order"`   // the same, by index

	Probability float64 `json:"probability"`
}

// Reply is [Advisor.Reply] with a ranking for each of the player's beliefs, in Policies. Counts do not say how the
// opponent's play depends on what they see, so they are taken to use the same weights whatever that is.
func (a *HiddenAdvisor) Reply(counts []float64) (Reply, error) {
	h, side, other, g := a.hidden, a.side, a.side.Other(), a.hidden.Stated()
	against, err := shares(counts, g.Player(other))
	if err != nil {
		return Reply{}, err
	}
	r := Reply{Player: g.Player(side).Name, Ranking: []string{}, Order: []int{}, PayoffIfPlayed: []float64{}, Against: against}
	wanted, err := shares(withoutFallback(against, g.Fallback(other)), g.Player(other))
	if err != nil {
		return Reply{}, errors.New("no action that can be chosen has a count above 0")
	}
	_, habits, asWeights := a.stated.playing(other, wanted)
	if asWeights {
		r.Warnings = append(r.Warnings, "availability does not allow these shares, so they were taken as weights among whatever is available")
	}
	if len(h.Beliefs[other]) > 1 {
		r.Warnings = append(r.Warnings, g.Player(other).Name+" is taken to use the same weights whatever they see or hold")
	}
	var logW [2][][]float64
	logW[side], logW[other] = a.weightsOf(side), slices.Repeat([][]float64{habits}, len(h.Beliefs[other]))
	usual, err := h.Certify(logW)
	if err != nil {
		return Reply{}, err
	}
	var orders [][]int
	logW[side], orders = a.bestReplies(side, usual, logW[side])
	replied, _ := h.Certify(logW) // the weights are of the shape that has just passed
	logW[other], _ = a.bestReplies(other, replied, a.weightsOf(other))
	adapted, _ := h.Certify(logW)

	sign, own := a.stated.sign(side), a.solution.Players[side]
	r.Played, r.Value = replied.Marginal[side], replied.Payoff[game.Row]
	r.Payoff, r.EquilibriumPlay, r.Adapted = sign*replied.Payoff[side]+0, sign*usual.Payoff[side]+0, sign*adapted.Payoff[side]+0 // never −0
	if own.Payoff != nil {
		r.Equilibrium = *own.Payoff
	} else {
		r.Equilibrium = *a.solution.Value
	}
	r.Gain, r.Risk = a.stated.difference(side, r.Payoff, r.EquilibriumPlay), a.stated.difference(side, r.Equilibrium, r.Adapted)
	for i, when := range answer.DescribeBeliefs(h, side) {
		policy := own.Policies[i]
		r.Policies = append(r.Policies, PolicyReply{policy.Signal, policy.Deals, when, pick(own.Actions, orders[i]), orders[i], policy.Probability})
	}
	return r, nil
}

// weightsOf returns those of each of a side's policies.
func (a *HiddenAdvisor) weightsOf(side game.Side) (logW [][]float64) {
	for _, policy := range a.solution.Players[side].Policies {
		logW = append(logW, policy.LogW)
	}
	return logW
}

// bestReplies ranks, for each of a side's beliefs, the actions that can be dealt, and those that tie by preference.
// It also returns weights that play so.
func (a *HiddenAdvisor) bestReplies(side game.Side, c game.HiddenCertificate, preferences [][]float64) (logW [][]float64, orders [][]int) {
	for i, belief := range a.hidden.Beliefs[side] {
		order := a.stated.ranked(side, belief.Actions(), c.Beliefs[side][i].PayoffIfPlayed, preferences[i])
		stacked := tiers.Stack(slices.Collect(slices.Chunk(order, 1)), make([]float64, len(preferences[i])))
		logW, orders = append(logW, stacked), append(orders, order)
	}
	return logW, orders
}
