// Package learn finds equilibria by playing: one player's no-regret learner,
// self-play between two of them, and the fitting of compact weights to how
// often each action was played.
//
// CAT-FTPL and the stochastic approximation are Algorithms 1 and 2 of Schwarz, Li,
// Sim and Ling, "Computing Equilibria in Games with Stochastic Action Sets".
package learn

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/kernel"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// Labels of the random streams that one seed gives. They are part of what a seed means.
const (
	streamDeals = iota + 1
	streamChoices
	streamWaits
	streamResampling
	streamFit
	streamNoise
)

// A Config sets up a Learner. The zero Config is the paper's CAT-FTPL.
type Config struct {
	Seed      uint64
	Player    int     // learners with one seed and different numbers draw independently
	StepScale float64 // a factor on η; 0 means 1

	// Hedge charges every action its loss, available or not, and so needs no estimate.
	Hedge bool
	// Resample makes CAT-FTPL learn from draws alone even when the law of
	// availability is known. A plain game.Sampler is always resampled.
	Resample bool
	// Transcribe makes self-play keep what [SelfPlay.Inside] needs. It never changes the play.
	Transcribe bool
}

func (c Config) source(stream uint64) *rng.Source { return rng.New(c.Seed, stream, uint64(c.Player)) }

func (c Config) noiseSource(side int, round int64) *rng.Source {
	return rng.New(c.Seed, streamNoise, uint64(side), uint64(round))
}

// A feedback rule adds a round's losses, or estimates of them, to the running totals.
type feedback interface {
	// reads returns the actions whose losses charge looks at.
	reads(set []int) []int
	charge(totals, losses []float64, set []int, round int64) error
}

// A Learner is one player in any repeated game, with any number of others. Each
// round, call Act and then Observe. It allocates nothing once made.
type Learner struct {
	dealer   *deal.Dealer
	choices  *rng.Source
	feedback feedback
	rate     float64 // η·√t

	rounds  int64
	set     []int     // the round's set; nil once it has been observed
	totals  []float64 // each action's cumulative loss, L̂
	played  []float64 // the sum of every round's policy
	weights []float64 // scratch, in the set's order
	softmin kernel.Softmin
}

// NewLearner returns a learner whose actions are dealt by availability.
func NewLearner(availability game.Sampler, c Config) (*Learner, error) {
	if err := checkSampler(availability); err != nil {
		return nil, err
	}
	scale := cmp.Or(c.StepScale, 1)
	if err := finite.CheckStep("the step scale", scale); err != nil {
		return nil, err
	}
	n := availability.Len()
	l := &Learner{
		dealer:  deal.New(availability, c.source(streamDeals)),
		choices: c.source(streamChoices),
		totals:  make([]float64, n),
		played:  make([]float64, n),
		weights: make([]float64, n),
	}
	known, isKnown := availability.(game.Availability)
	switch {
	case c.Hedge:
		l.rate, l.feedback = scale*hedgeRate(n), newFullFeedback(n)
	case isKnown && !c.Resample:
		l.rate, l.feedback = scale*catRate(n), newDirectWaits(known, c)
	default:
		l.rate, l.feedback = scale*catRate(n), newResampledWaits(availability, c)
	}
	return l, nil
}

func checkSampler(sampler game.Sampler) error {
	if sampler == nil || sampler.Len() < 1 {
		return errors.New("a player needs at least one action")
	}
	return nil
}

// Act starts a round: it draws the available set and picks an action from it, in
// proportion to exp(−η·L̂). The set must not be changed, and lasts until the next Act.
func (l *Learner) Act() (set []int, action int, err error) {
	if l.set != nil {
		return nil, 0, errors.New("the last round's losses have not been observed")
	}
	if set, err = l.dealer.Next(); err != nil {
		return nil, 0, err
	}
	l.set = set
	l.rounds++
	weights := l.weights[:len(set)]
	total := l.softmin.Weigh(weights, l.totals, set, l.rate/math.Sqrt(float64(l.rounds)))
	kernel.Scatter(l.played, weights, set, 1/total)
	return set, set[kernel.Pick(weights, l.choices.Float64()*total)], nil
}

// Observe ends the round. losses[a], from 0 to 1, is what action a would have lost
// against what the others played. CAT-FTPL reads only those of the available actions.
func (l *Learner) Observe(losses []float64) error {
	if l.set == nil {
		return errors.New("there is no round to observe: call Act first")
	}
	if len(losses) != len(l.totals) {
		return fmt.Errorf("there are %d losses for %d actions", len(losses), len(l.totals))
	}
	for _, a := range l.feedback.reads(l.set) {
		if loss := losses[a]; !(loss >= 0 && loss <= 1) {
			return fmt.Errorf("the loss of action %d is %g, which is not between 0 and 1", a, loss)
		}
	}
	return l.observe(losses)
}

// observe is Observe for losses that are known to be good.
func (l *Learner) observe(losses []float64) error {
	set := l.set
	l.set = nil
	return l.feedback.charge(l.totals, losses, set, l.rounds)
}

// Rounds returns the number of rounds started.
func (l *Learner) Rounds() int64 { return l.rounds }

// Marginal returns the empirical marginal μ̃: the mean over the rounds of the
// probability of playing each action. It is all 0 before the first round.
func (l *Learner) Marginal() []float64 {
	marginal := make([]float64, len(l.played))
	for a, sum := range l.played {
		marginal[a] = sum / float64(max(1, l.rounds))
	}
	return marginal
}
