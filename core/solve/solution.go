package solve

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// solutionVersion is the "gsas" of the solutions that this package writes and reads.
const solutionVersion = 1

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

	// These follow from the two LogW.
	Value         *float64    `json:"value,omitempty"`         // Row's mean payoff when the strategies meet
	ValueFraction string      `json:"valueFraction,omitempty"` // when an exact value matches one
	ValueBounds   *[2]float64 `json:"valueBounds,omitempty"`   // the game's value lies between them
	Gap           *float64    `json:"gap,omitempty"`           // their distance

	MarginalGap *float64 `json:"marginalGap,omitempty"` // of the empirical marginals; no certificate
	Estimated   bool     `json:"estimated,omitempty"`   // a side can only be sampled, so gaps and bounds are sample means

	// NearEven says that a run has gained little on playing evenly among the available actions:
	// its gap is over half of EvenGap, the gap of such play. EvenGap is set only then.
	NearEven bool    `json:"nearEven,omitempty"`
	EvenGap  float64 `json:"evenGap,omitempty"`

	Players [2]PlayerSolution `json:"players"`
}

// A PlayerSolution is one side of a Solution. Its numbers go by action.
type PlayerSolution struct {
	Name    string   `json:"name"`
	Actions []string `json:"actions"`

	LogW           []float64    `json:"logW,omitempty"`           // the strategy
	W              []float64    `json:"w,omitempty"`              // its softmax
	Marginal       []float64    `json:"marginal,omitempty"`       // how often the action is played
	PayoffIfPlayed []float64    `json:"payoffIfPlayed,omitempty"` // to Row, for both sides
	Tiers          []exact.Tier `json:"tiers,omitempty"`
	Answer         string       `json:"answer,omitempty"` // the tiers in words

	EmpiricalMarginal []float64 `json:"empiricalMarginal,omitempty"`
	Regret            *float64  `json:"regret,omitempty"` // ranking regret, summed over the rounds
}

func blank(g *game.Game) Solution {
	s := Solution{Version: solutionVersion}
	for side := range s.Players {
		player := g.Player(game.Side(side))
		s.Players[side] = PlayerSolution{Name: player.Name, Actions: slices.Clone(player.Actions)}
	}
	return s
}

// certified returns the solution that has the strategies and the numbers that follow from them.
func certified(g *game.Game, logW [2][]float64) (Solution, error) {
	s := blank(g)
	c, err := g.Certify(logW)
	if err != nil {
		return s, err
	}
	s.Value, s.ValueBounds, s.Gap, s.Estimated = &c.Value, &[2]float64{c.Lower, c.Upper}, &c.Gap, c.Estimated
	for side := range s.Players {
		p := &s.Players[side]
		p.LogW, p.W, p.Marginal, p.PayoffIfPlayed = logW[side], game.Weights(logW[side]), c.Marginal[side], c.PayoffIfPlayed[side]
	}
	return s, nil
}

// read puts a certified solution in words, with fractions if it is precise.
func (s *Solution) read(g *game.Game, precise bool) error {
	precision := 0.0
	if precise {
		precision = exact.Precision
		low, high := g.Range()
		rounding := 1e-14 * max(math.Abs(low), math.Abs(high))
		s.ValueFraction, _ = exact.Fraction(*s.Value, math.Abs(*s.Gap)+rounding)
	}
	for side := range s.Players {
		availability, err := knownOrObserved(g, game.Side(side))
		if err != nil {
			return err
		}
		p := &s.Players[side]
		p.Tiers = exact.Read(availability, p.LogW, precision)
		p.Answer = exact.Describe(g.Player(game.Side(side)), p.Tiers)
	}
	return nil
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
