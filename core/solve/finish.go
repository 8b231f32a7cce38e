package solve

import (
	"context"
	"time"

	"github.com/gsas-playground/gsas/core/game"
)

// interruptGrace is how long an interrupted run may go on fitting its weights.
const interruptGrace = 500 * time.Millisecond

// Solve runs a method to its end. Cancelling ctx is no error: it gives the answer so far.
// It panics if ctx is nil, as Finish does.
func Solve(ctx context.Context, g *game.Game, o Options) (Solution, error) {
	r, err := New(g, o)
	if err != nil {
		return Solution{}, err
	}
	return r.Finish(ctx, nil)
}

// Finish steps the run until it is done, ctx is cancelled or Options.Time has passed,
// in this call and in New. It calls report, if that is not nil, after every step.
//
// Under a time limit the rounds stop early enough for the weights to be fitted and read. A
// fit that overruns by a tenth of the limit, or follows a cancellation by half a
// second, is cut short; the solution's FitSteps says how far it got.
func (r *Run) Finish(ctx context.Context, report func(Progress)) (Solution, error) {
	called := time.Now()
	w := watchdog{run: r, start: called.Add(-r.spent)}
	if r.limit > 0 && r.err == nil {
		// Certifying the answer and reading it cost about three certificates, which with many listed sets is long.
		// Each further situation also has its even play to measure.
		r.err = r.even.measure()
		w.limit = r.limit - min(r.limit/3*2, time.Duration(4*r.games-1)*time.Since(called))
	}
	for r.Step(Unlimited) {
		if report != nil {
			p := r.Progress()
			if r.limit > 0 {
				p.Fraction = max(p.Fraction, min(1, float64(time.Since(w.start))/float64(r.limit)))
			}
			report(p)
		}
		r.err = w.check(ctx)
	}
	solution := r.Solution()
	if r.err != nil {
		return Solution{}, r.err
	}
	return solution, nil
}

// A watchdog winds a run down when it is cancelled or short of time, and halts it if that takes too long.
type watchdog struct {
	run    *Run
	start  time.Time
	limit  time.Duration // of the steps
	why    Stop
	haltAt time.Duration
}

func (w *watchdog) check(ctx context.Context) error {
	elapsed, limit, engine := time.Since(w.start), w.limit, w.run.engine
	switch {
	case w.why != "" && elapsed >= w.haltAt:
		return engine.halt(w.why)
	case w.why != StoppedInterrupted && ctx.Err() != nil:
		w.why, w.haltAt = StoppedInterrupted, elapsed+interruptGrace
		return engine.windDown(w.why)
	case w.why == "" && limit > 0 && elapsed+engine.windDownTime(limit) >= limit:
		w.why, w.haltAt = StoppedTime, max(elapsed, limit)+min(limit/10, interruptGrace)
		return engine.windDown(w.why)
	}
	return nil
}
