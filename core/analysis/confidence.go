package analysis

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

// Defaults and limits of the ConfidenceOptions.
const (
	DefaultDraws = 200
	DefaultLevel = 0.9
	MaxDraws     = 100_000
)

const (
	// maxKeptShares limits the draws times the players' actions, since every draw's marginals are kept for their quantiles.
	maxKeptShares = 40_000_000
	// maxCellsAtOnce limits the payoffs of the games that are solved side by side, and so their memory.
	maxCellsAtOnce = 8_000_000
)

// ConfidenceOptions set up a ConfidenceRun. A zero field means its default, except that 0 is a Seed like any other.
type ConfidenceOptions struct {
	Draws int     `json:"draws,omitempty"` // DefaultDraws
	Seed  uint64  `json:"seed"`
	Level float64 `json:"level,omitempty"` // the share of the draws that a range holds; DefaultLevel
	Error float64 `json:"error,omitempty"` // how far off each payoff may be. If set, it is used in place of the game's trials
}

// Validate reports the first option that is out of range.
func (o ConfidenceOptions) Validate() error {
	switch {
	case o.Draws < 0 || o.Draws > MaxDraws:
		return problem.New("{{draws}} is %d, but must be from 1 to the limit of %d", o.Draws, MaxDraws)
	case !(o.Level >= 0 && o.Level < 1):
		return problem.New("{{level}} is %g, but must be between 0 and 1, such as 0.9", o.Level)
	case !(o.Error >= 0 && o.Error <= math.MaxFloat64):
		return problem.New("{{error}} is %g, but must be finite and above 0", o.Error)
	}
	return nil
}

// A ConfidenceRun solves a zero-sum game, and then games drawn around it, to say how far its payoffs support its answer.
// Its result depends on the game and the options alone, however it is driven.
type ConfidenceRun struct {
	options      ConfidenceOptions
	perturbation perturbation
	stated       *equilibrium
	advice       []byte     // the stated game's solution as JSON, once there is one
	solving      *drawnGame // the one that Step has under way
	tally        drawnGames // those that are done, in order
	err          error
}

// NewConfidenceRun returns one that has not yet taken a step. The caller must not change s while it runs.
func NewConfidenceRun(s *game.Spec, o ConfidenceOptions) (*ConfidenceRun, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	o.Draws, o.Level = cmp.Or(o.Draws, DefaultDraws), cmp.Or(o.Level, DefaultLevel)
	x, _, err := s.Expand()
	if err != nil {
		return nil, err
	}
	switch actions := len(s.Payoffs) + len(s.Payoffs[0]); {
	case !x.Stated().ZeroSum():
		return nil, errors.New("only a zero-sum game has a value and a guarantee to be sure of, and here each player has their own payoffs")
	case s.Trials == nil && o.Error == 0:
		return nil, problem.New("the game does not say how many games stand behind its payoffs").
			Advise("; say how far off each may be with {{error}}")
	case o.Draws > maxKeptShares/actions:
		return nil, problem.New("%d draws of a game with %d actions in all are over the limit of %d", o.Draws, actions, maxKeptShares/actions)
	}
	bound, _ := s.Bind() // as Expand did
	r := &ConfidenceRun{options: o, perturbation: newPerturbation(bound, o.Error)}
	if r.stated, err = newEquilibrium(x, solve.Hints{}); err != nil {
		return nil, err
	}
	return r, nil
}

// Fraction returns the share of the draws that are solved.
func (r *ConfidenceRun) Fraction() float64 {
	return float64(r.tally.count()) / float64(r.options.Draws)
}

// Err returns what made the run end early.
func (r *ConfidenceRun) Err() error { return r.err }

func (r *ConfidenceRun) more() bool { return r.err == nil && r.tally.count() < r.options.Draws }

// Step does a small piece of the work and reports whether any is left.
func (r *ConfidenceRun) Step() (more bool) {
	switch {
	case !r.more():
	case r.advice == nil:
		if !r.stated.step() {
			r.advice, r.err = json.Marshal(r.stated.solution)
		}
	case r.solving == nil:
		r.solving = r.begin(r.tally.count())
	case !r.solving.step():
		r.record(r.solving)
		r.solving = nil
	}
	return r.more()
}

// Finish does the rest of the work on every core, and calls progress, if it is not nil, after each draw.
// Cancelling ctx is no error: it gives the result so far.
func (r *ConfidenceRun) Finish(ctx context.Context, progress func(fraction float64)) (Confidence, error) {
	for r.advice == nil && r.more() && ctx.Err() == nil {
		r.Step()
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	r.solving = nil
	early := map[int]*drawnGame{} // solved before one with a lower number
	for solved := range r.solveInParallel(ctx) {
		early[solved.number] = solved
		for next := r.tally.count(); r.more() && early[next] != nil; next++ {
			r.record(early[next])
			delete(early, next)
		}
		if r.err != nil {
			cancel()
		} else if progress != nil {
			progress(r.Fraction())
		}
	}
	return r.Result(), r.err
}

// solveInParallel sends the draws that are left, in any order. The channel is closed once every worker has ended.
func (r *ConfidenceRun) solveInParallel(ctx context.Context) <-chan *drawnGame {
	var (
		workers sync.WaitGroup
		taken   atomic.Int64
	)
	taken.Store(int64(r.tally.count()))
	part := r.stated.parts.Game(0)
	count := min(runtime.GOMAXPROCS(0), max(1, maxCellsAtOnce/part.Len(game.Row)/part.Len(game.Column)))
	solved := make(chan *drawnGame, count)
	for range count {
		workers.Go(func() {
			for number := int(taken.Add(1) - 1); number < r.options.Draws && ctx.Err() == nil; number = int(taken.Add(1) - 1) {
				drawn := r.begin(number)
				for drawn.step() {
					if ctx.Err() != nil {
						return
					}
				}
				solved <- drawn
			}
		})
	}
	go func() {
		workers.Wait()
		close(solved)
	}()
	return solved
}

func (r *ConfidenceRun) record(d *drawnGame) {
	if r.err = d.err; r.err == nil {
		r.tally.add(d.drawnAnswer)
	}
}

// A drawnGame is one draw, in the course of being solved.
type drawnGame struct {
	number  int
	advice  []byte
	solving *equilibrium
	drawnAnswer
	err error
}

// A drawnAnswer is what is kept of a draw.
type drawnAnswer struct {
	value     float64
	guarantee [2]float64 // of each side's advice for the stated game
	marginal  [2][]float64
	exact     bool
}

func (r *ConfidenceRun) begin(number int) *drawnGame {
	d := &drawnGame{number: number, advice: r.advice}
	var x *game.Expansion
	if x, _, d.err = r.perturbation.draw(r.options.Seed, number).Expand(); d.err == nil {
		// Drawn payoffs have no ties, so there is one equilibrium to find.
		d.solving, d.err = startEquilibrium(x, solve.Options{FiguresOnly: true, AnyEquilibrium: true}, solve.Hints{})
	}
	return d
}

func (d *drawnGame) step() (more bool) {
	if d.err != nil || d.solving.step() {
		return d.err == nil
	}
	var checked solve.Solution
	if checked, d.err = solve.CheckExpansion(d.solving.parts, d.advice); d.err == nil {
		d.drawnAnswer = drawnAnswer{d.solving.payoff[game.Row], *checked.ValueBounds, d.solving.marginal, d.solving.solution.Exact}
	}
	d.solving = nil
	return false
}
