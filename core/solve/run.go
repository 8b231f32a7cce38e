// Package solve runs any method on a game: options in, a run that can be
// stepped and watched, and a certified solution out. [Start] takes any game, and [New] a plain one.
//
// The same game, options and seed give the same numbers, however the run is
// batched, paused or watched.
package solve

import (
	"cmp"
	"slices"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/learn"
)

// A Phase is what a run is doing.
type Phase string

// The phases. A sampled run can go back from fitting to learning.
const (
	PhaseLearn Phase = "learn"
	PhaseFit   Phase = "fit"
	PhasePath  Phase = "path"
	PhaseDone  Phase = "done"
)

// Progress is how far a run has come. For Exact, rounds are Newton steps.
type Progress struct {
	Phase    Phase   `json:"phase"`
	Round    int64   `json:"round"`
	Rounds   int64   `json:"rounds"`   // 0 if unbounded
	Fraction float64 `json:"fraction"` // of the whole run, estimated; it never falls
}

// A Checkpoint is a run's state at one round, in the game's units. For Exact,
// Round counts Newton steps and only Gap is set.
type Checkpoint struct {
	Round           int64        `json:"round"`
	MarginalGap     float64      `json:"marginalGap"`
	Gap             *float64     `json:"gap,omitempty"` // of the weights, where they were fitted
	Regret          [2]float64   `json:"regret"`
	RegretBound     [2]float64   `json:"regretBound"`     // the paper's bound on CAT-FTPL's mean regret
	RegretBoundHigh [2]float64   `json:"regretBoundHigh"` // its bound that fails with probability 0.025
	Marginal        [2][]float64 `json:"marginal"`        // empirical; nil for a side with over 12 actions, and with hidden information
}

// A FitPoint is the weights that a fit would have returned after some steps.
type FitPoint struct {
	Step int64        `json:"step"`
	W    [2][]float64 `json:"w"`
}

// A Round is what happened in one round of play.
type Round = learn.Round

// An engine is one method, driven in small steps.
type engine interface {
	// step does a small piece of the work up to a round, if any is due.
	step(upTo int64) error
	due(upTo int64) bool
	// windDown ends the search. The steps that are left make an answer of it.
	windDown(why Stop) error
	// windDownTime estimates how long those steps would take if they began now, in a run whose steps
	// have a limit, and from the time that one part's certificate takes.
	windDownTime(limit, certificate time.Duration) time.Duration
	// halt follows windDown, and ends the run with the answer as it stands.
	halt(why Stop) error
	progress() Progress
	solution() (Solution, error)
}

// A record is what an engine leaves for its Run to hand out.
type record struct {
	stopped Stop
	trace   []Checkpoint
	fitPath []FitPoint
}

// A Run is one method at work on one game. It is not safe for concurrent use.
// What its methods return stays as it is, and the caller must not change it.
type Run struct {
	record
	engine engine
	even   evenPlay
	games  int // one for each situation
	limit  time.Duration
	spent  time.Duration // of the limit, in New
	err    error

	reduced bool // the engine plays a reduced game, whose actions are not to be shown
}

// New returns a run that has not yet taken a step.
func New(g *game.Game, o Options) (*Run, error) {
	err := cmp.Or(g.Check(), o.Validate())
	if err != nil {
		return nil, err
	}
	r, start := &Run{even: evenPlay{game: g}, games: 1, limit: o.Time}, time.Now()
	if o.Method == Exact {
		r.engine, err = newLogitRun(g, o, &r.record)
	} else {
		r.engine, err = newSampledRun(g, o, &r.record)
	}
	if err != nil {
		return nil, err
	}
	r.spent = time.Since(start)
	return r, nil
}

// Step does about a millisecond of work, or one pass over the payoffs or the listed
// sets. It plays no round past upTo, but does the fitting that is due at that
// round. It returns false when the run is done or has nothing to do before upTo.
func (r *Run) Step(upTo int64) (more bool) {
	if !r.Done() && r.engine.due(upTo) {
		r.err = r.engine.step(upTo)
	}
	return !r.Done() && r.engine.due(upTo)
}

// Done reports whether the run has ended, with an answer or with Err.
func (r *Run) Done() bool { return r.stopped != "" || r.err != nil }

// Err returns what made the run fail. Only a caller's own sampler or learner can do that.
func (r *Run) Err() error { return r.err }

// Progress returns how far the run has come.
func (r *Run) Progress() Progress {
	p := r.engine.progress()
	if r.Done() {
		p.Phase, p.Fraction = PhaseDone, 1
	}
	return p
}

// Solution returns the answer so far: the current empirical marginals, and the
// latest weights if any have been fitted. Its Stopped is empty until the run is done.
func (r *Run) Solution() Solution {
	s, err := r.engine.solution()
	if err == nil && s.Situations == nil {
		err = r.even.judge(&s)
	}
	if r.err == nil {
		r.err = err
	}
	s.Stopped = r.stopped
	return s
}

// Trace returns a watched run's checkpoints: about eight for each doubling of the
// rounds (fewer early in a large game), from round 1 to the final round.
func (r *Run) Trace() []Checkpoint {
	trace := slices.Clone(r.trace)
	for k := 0; k < len(trace) && r.reduced; k++ {
		trace[k].Marginal = [2][]float64{}
	}
	return trace
}

// FitPath returns a watched run's latest fit at geometrically spaced steps. A game with hidden information has none.
func (r *Run) FitPath() []FitPoint {
	if r.reduced {
		return nil
	}
	return r.fitPath
}

// LastRound returns the latest round played, or false if there is none.
func (r *Run) LastRound() (Round, bool) {
	if sampled, ok := r.engine.(*sampledRun); ok {
		return sampled.play.Last()
	}
	return Round{}, false
}
