package solve

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// A solution's "gsas" is the least version that holds it.
const (
	situationsVersion = 2 // brought situations and general-sum games
	hiddenVersion     = 3 // brought policies
)

// A Stop is why a run ended.
type Stop string

// The reasons to stop.
const (
	StoppedRounds      Stop = "rounds"
	StoppedTarget      Stop = "target" // for Exact without a target: it converged
	StoppedTime        Stop = "time"
	StoppedInterrupted Stop = "interrupted"
	StoppedStalled     Stop = "stalled" // Exact could not bring the gap down any further
)

// A Solution is a pair of strategies with their certificate, in the game's units.
// What does not apply is nil or zero, and is left out of its JSON.
type Solution struct {
	Version  int     `json:"gsas"`
	Method   Method  `json:"method,omitempty"`
	Seed     *uint64 `json:"seed,omitempty"`
	Rounds   int64   `json:"rounds,omitempty"`
	Steps    int64   `json:"steps,omitempty"` // Newton steps of Exact
	Stopped  Stop    `json:"stopped,omitempty"`
	Fit      Fit     `json:"fit,omitempty"`
	FitRound int64   `json:"fitRound,omitempty"` // the round whose marginals the weights were fitted to
	FitSteps int64   `json:"fitSteps,omitempty"` // for FitSA, below FitRound if the fit was cut short

	// These follow from the two LogW. A general-sum game has no value, and its gap is the sum of the players' gains.
	Value         *float64    `json:"value,omitempty"`         // Row's mean payoff when the strategies meet
	ValueFraction string      `json:"valueFraction,omitempty"` // when an exact value matches one
	ValueBounds   *[2]float64 `json:"valueBounds,omitempty"`   // the game's value lies between them
	Gap           *float64    `json:"gap,omitempty"`           // their distance
	Exact         bool        `json:"exact,omitempty"`         // the gap is too small to matter: see [game.Tolerance]

	MarginalGap *float64 `json:"marginalGap,omitempty"` // of the empirical marginals; no certificate
	Estimated   bool     `json:"estimated,omitempty"`   // a side can only be sampled, so gaps and bounds are sample means

	// NearEven says that a run has gained little on playing evenly among the available actions:
	// its gap is over half of EvenGap, the gap of such play. EvenGap is set only then.
	NearEven bool    `json:"nearEven,omitempty"`
	EvenGap  float64 `json:"evenGap,omitempty"`

	Players [2]PlayerSolution `json:"players"`

	// With situations, each has a solution of its own, with a Name and a Probability. The figures
	// above are then their means, and the Players have no strategies.
	Situations  []Solution `json:"situations,omitempty"`
	Name        string     `json:"name,omitempty"`
	Probability *float64   `json:"probability,omitempty"`
}

// A PlayerSolution is one side of a Solution. Its numbers go by action.
type PlayerSolution struct {
	Name     string   `json:"name"`
	Actions  []string `json:"actions"`
	Fallback *int     `json:"fallback,omitempty"` // the action that is played when no other is left; it is in no tier

	LogW           []float64    `json:"logW,omitempty"`           // the strategy
	W              []float64    `json:"w,omitempty"`              // its softmax
	Marginal       []float64    `json:"marginal,omitempty"`       // how often the action is played
	PayoffIfPlayed []float64    `json:"payoffIfPlayed,omitempty"` // to Row, for both sides; in a general-sum game, to this player
	Tiers          []exact.Tier `json:"tiers,omitempty"`
	Answer         string       `json:"answer,omitempty"` // the tiers in words

	// Policies stand in for the strategy in a game with hidden information. Of the fields above, it then has only Marginal.
	Policies []Policy `json:"policies,omitempty"`

	// Rounding is the error that floating point can have put in the value, or in this player's payoff.
	Rounding float64 `json:"rounding,omitempty"`

	// Only a general-sum game has these.
	Payoff         *float64 `json:"payoff,omitempty"`         // this player's mean
	PayoffFraction string   `json:"payoffFraction,omitempty"` // when an exact payoff matches one
	Gain           *float64 `json:"gain,omitempty"`           // what a best response would add

	// Only the exact method's answer to a zero-sum game has these.
	Unique      *bool  `json:"unique,omitempty"`      // every equilibrium has this Marginal
	Movable     []int  `json:"movable,omitempty"`     // if not, the actions whose marginals differ between equilibria
	Undecided   Reason `json:"undecided,omitempty"`   // why Unique is withheld, if it is
	DominatedBy []*int `json:"dominatedBy,omitempty"` // an action that is strictly better against everything, or nil

	EmpiricalMarginal []float64 `json:"empiricalMarginal,omitempty"`
	Regret            *float64  `json:"regret,omitempty"` // ranking regret, summed over the rounds
}

func blank(g *game.Game) Solution {
	s := Solution{Version: 1}
	if !g.ZeroSum() {
		s.Version = situationsVersion
	}
	for side := range s.Players {
		player := g.Player(game.Side(side))
		s.Players[side] = PlayerSolution{Name: player.Name, Actions: slices.Clone(player.Actions)}
		if fallback, ok := game.FallbackOf(player.Availability); ok {
			s.Players[side].Fallback = &fallback.Action
		}
	}
	return s
}

// certified returns the solution that has the strategies and the numbers that follow from them.
func certified(g *game.Game, logW [2][]float64) (Solution, error) {
	s := blank(g)
	var marginal, ifPlayed [2][]float64
	if g.ZeroSum() {
		c, err := g.Certify(logW)
		if err != nil {
			return s, err
		}
		s.Value, s.ValueBounds = &c.Value, &[2]float64{c.Lower, c.Upper}
		s.Gap, s.Estimated, marginal, ifPlayed = &c.Gap, c.Estimated, c.Marginal, c.PayoffIfPlayed
	} else {
		c, err := g.CertifyGains(logW)
		if err != nil {
			return s, err
		}
		for side := range s.Players {
			s.Players[side].Payoff, s.Players[side].Gain = &c.Payoff[side], &c.Gain[side]
		}
		s.Gap, s.Estimated, marginal, ifPlayed = &c.Gap, c.Estimated, c.Marginal, c.PayoffIfPlayed
	}
	for side := range s.Players {
		p := &s.Players[side]
		p.LogW = withFallbackLast(logW[side], p.Fallback)
		p.W, p.Marginal, p.PayoffIfPlayed = game.Weights(p.LogW), marginal[side], ifPlayed[side]
	}
	row, column := &s.Players[game.Row], &s.Players[game.Column]
	if g.ZeroSum() {
		row.Rounding = g.Rounding(game.Row, marginal, *s.Value)
		column.Rounding = row.Rounding
		s.Exact = s.withinTolerance(g) && !rivalsAPayoff(g, game.Row, *s.Gap, row.Rounding)
		return s, nil
	}
	s.Exact = s.withinTolerance(g)
	for side, p := range [2]*PlayerSolution{row, column} {
		p.Rounding = g.Rounding(game.Side(side), marginal, *p.Payoff)
		s.Exact = s.Exact && !rivalsAPayoff(g, game.Side(side), *p.Gain, p.Rounding)
	}
	return s, nil
}

// withFallbackLast gives a fallback, whose weight changes no play, one so low that the others' weights sum to 1.
func withFallbackLast(logW []float64, fallback *int) []float64 {
	const below = 50
	if fallback == nil || len(logW) == 1 {
		return logW
	}
	logW = slices.Clone(logW)
	logW[*fallback] = math.Inf(1)
	logW[*fallback] = math.Floor(slices.Min(logW)) - below
	return logW
}

// tolerance is game.Tolerance in a side's own payoffs.
func tolerance(g *game.Game, side game.Side) float64 {
	_, radius := g.ScaleOf(side)
	return 2 * game.Tolerance * radius
}

func (s *Solution) withinTolerance(g *game.Game) bool {
	if g.ZeroSum() {
		return !s.Estimated && *s.Gap <= tolerance(g, game.Row)
	}
	return !s.Estimated && *s.Players[game.Row].Gain <= tolerance(g, game.Row) && *s.Players[game.Column].Gain <= tolerance(g, game.Column)
}

// rivalsAPayoff reports a gap that is more than rounding and not far below some
// payoff. Beside one huge payoff, a gap within the tolerance can be as large as the others.
func rivalsAPayoff(g *game.Game, side game.Side, gap, rounding float64) bool {
	for i := 0; gap > 2*rounding && i < g.Len(game.Row); i++ {
		for j := range g.Len(game.Column) {
			if size := math.Abs(g.PayoffTo(side, i, j)); size > 0 && size < gap*1000 {
				return true
			}
		}
	}
	return false
}

// A reading says how far a solution's weights can be taken at their word.
type reading int

const (
	fittedWeights  reading = iota // fitted to play, so they say nothing of sets that are never dealt
	roughWeights                  // read to 1%
	preciseWeights                // read to rounding, with fractions
)

// read puts a certified solution in words.
func (s *Solution) read(g *game.Game, how reading) (err error) {
	if how == preciseWeights {
		s.readFractions(g)
	}
	for side := range game.Side(2) {
		p, player := &s.Players[side], g.Player(side)
		if player.Availability, err = knownOrObserved(g, side); err != nil {
			return err
		}
		play := how.play(g, side, p.Marginal, p.PayoffIfPlayed)
		if s.Estimated {
			play.Marginal = nil
		}
		p.Tiers, p.Answer = readStrategy(player, p.LogW, play, how)
	}
	return nil
}

// play returns what this way of reading uses of a side's figures in a solution.
func (how reading) play(g *game.Game, side game.Side, marginal, payoffs []float64) answer.Play {
	play := answer.Play{Marginal: marginal}
	if how == fittedWeights {
		if play.Payoffs = slices.Clone(payoffs); side == game.Column && g.ZeroSum() {
			floats.Scale(-1, play.Payoffs)
		}
	}
	return play
}

// readStrategy returns the tiers of a player whose availability is known, and those in words.
func readStrategy(player game.Player, logW []float64, play answer.Play, how reading) (tiers []exact.Tier, words string) {
	precision := 0.0
	if how == preciseWeights {
		precision = answer.Precision
	}
	found := answer.ReadPlay(player.Availability.(game.Availability), logW, play, precision)
	for _, tier := range found {
		tiers = append(tiers, exact.Tier(tier))
	}
	return tiers, answer.Describe(player, found)
}

func (s *Solution) readFractions(g *game.Game) {
	const greatestDoubt = 1e-7 // beyond it, a decimal that someone typed could pass for a fraction
	fraction := func(side game.Side, payoff, gap float64) string {
		doubt := gap + s.Players[side].Rounding/10
		text, _ := answer.Fraction(payoff, doubt)
		if doubt > greatestDoubt && strings.Contains(text, "/") {
			return ""
		}
		return text
	}
	if g.ZeroSum() {
		s.ValueFraction = fraction(game.Row, *s.Value, *s.Gap)
		return
	}
	for side := range game.Side(2) {
		p := &s.Players[side]
		p.PayoffFraction = fraction(side, *p.Payoff, *p.Gain)
	}
}

// knownOrObserved stands a list of draws in for a law that can only be sampled.
func knownOrObserved(g *game.Game, side game.Side) (game.Availability, error) {
	if known, ok := g.Known(side); ok {
		return known, nil
	}
	const draws = 2048 // a sampled answer is read to 1%
	player := g.Player(side)
	dealer, sets := deal.New(player.Availability, rng.New(0)), make([]game.Set, draws)
	for i := range sets {
		set, err := dealer.Next()
		if err != nil {
			return nil, fmt.Errorf("%s's availability: %w", player.Name, err)
		}
		sets[i] = game.Set{Actions: append([]int(nil), set...), Probability: 1}
	}
	return game.Listed(g.Len(side), sets)
}
