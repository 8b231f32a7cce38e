package solve

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/gsas-playground/gsas/core/internal/finite"
)

// A Fit is a way to turn a learner's empirical marginals into compact weights.
type Fit string

// The fits.
const (
	FitSA    Fit = "sa"    // stochastic approximation, the paper's Algorithm 2
	FitScale Fit = "scale" // matrix scaling, for known availability
	FitNone  Fit = "none"  // no weights, and so no certificate
)

// Access is what a solver may use of the players' availability.
type Access string

// The kinds of access. A side that is a plain game.Sampler is sampled under either.
const (
	AccessKnown   Access = "known"   // its law
	AccessSamples Access = "samples" // draws alone
)

// Defaults of the Options.
const (
	DefaultRounds  = 100_000
	DefaultFitStep = 10
)

// DefaultSeed is the seed of the commands when none is given. To Options, 0 is a seed like any other.
const DefaultSeed = 1

// Unlimited is a round that no run reaches.
const Unlimited = math.MaxInt64

// Options set up a run. A zero field means its default, except that 0 is a Seed like any other.
type Options struct {
	Method    Method  `json:"method,omitempty"`    // CATFTPL
	Rounds    int64   `json:"rounds,omitempty"`    // DefaultRounds, but unbounded beside Target or Time; Exact ignores it
	Target    float64 `json:"target,omitempty"`    // stop once the gap is at most this; with FitNone, the marginals' gap
	Seed      uint64  `json:"seed"`                // the same game, options and seed give the same numbers
	Fit       Fit     `json:"fit,omitempty"`       // FitSA, or FitScale if the learner prefers it and availability is known
	FitStep   float64 `json:"fitStep,omitempty"`   // Algorithm 2's K; DefaultFitStep
	StepScale float64 `json:"stepScale,omitempty"` // a factor on the learner's η; 1
	Access    Access  `json:"access,omitempty"`    // AccessKnown

	Time  time.Duration `json:"-"` // stop after this long; honoured by Solve and Finish, not by Step
	Watch bool          `json:"-"` // keep a trace, with weights fitted along the way; never changes the result

	// FiguresOnly makes Exact leave out the tiers, the words and the verdicts, which can cost more than the strategies.
	FiguresOnly bool `json:"-"`
	// AnyEquilibrium lets Exact take a quicker way, which in a game with many equilibria may end at another than the usual one.
	AnyEquilibrium bool `json:"-"`
}

// Validate reports the first option that is out of range, or at odds with another.
func (o Options) Validate() error {
	switch {
	case !o.Method.isKnown():
		return fmt.Errorf("unknown method %.40q; the methods are %s", o.Method, strings.Join(methodNames(), ", "))
	case !slices.Contains([]Fit{"", FitSA, FitScale, FitNone}, o.Fit):
		return fmt.Errorf("unknown fit %.40q; the fits are sa, scale and none", o.Fit)
	case !slices.Contains([]Access{"", AccessKnown, AccessSamples}, o.Access):
		return fmt.Errorf("unknown access %.40q; it is known or samples", o.Access)
	case o.Rounds < 0:
		return fmt.Errorf("the number of rounds is %d, but must be above 0", o.Rounds)
	case o.Time < 0:
		return fmt.Errorf("the time is %v, but must be above 0", o.Time)
	case !(o.Target >= 0 && o.Target <= math.MaxFloat64):
		return fmt.Errorf("the target gap is %g, but must be finite and above 0", o.Target)
	case o.Access == AccessSamples && o.Method == Exact:
		return errors.New("the exact method needs known availability, so it cannot go with access by samples")
	case o.Access == AccessSamples && o.Fit == FitScale:
		return errors.New("the scaling fit needs known availability; with access by samples the fit is sa or none")
	}
	return cmp.Or(finite.CheckStep("the fit step", cmp.Or(o.FitStep, 1)), finite.CheckStep("the step scale", cmp.Or(o.StepScale, 1)))
}

// withDefaults fills in what was left out. known says whether both sides' laws are known.
func (o Options) withDefaults(known bool) Options {
	o.Method = cmp.Or(o.Method, CATFTPL)
	o.FitStep = cmp.Or(o.FitStep, DefaultFitStep)
	learner, _ := o.Method.Learner()
	if learner.FitByScaling && known && o.Access != AccessSamples {
		o.Fit = cmp.Or(o.Fit, FitScale)
	}
	o.Fit = cmp.Or(o.Fit, FitSA)
	if o.Target == 0 && o.Time == 0 {
		o.Rounds = cmp.Or(o.Rounds, DefaultRounds)
	}
	return o
}
