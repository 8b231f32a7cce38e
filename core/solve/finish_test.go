package solve_test

import (
	"context"
	"math/rand/v2"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// onFakeClock finishes a run whose steps each take a millisecond, and which is cancelled when cancelAt says so.
func onFakeClock(t *testing.T, g *game.Game, o solve.Options, cancelAt func(solve.Progress) bool) (s solve.Solution, took time.Duration) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		start := time.Now()
		s = testkit.Must(testkit.Must(solve.New(g, o)).Finish(ctx, func(p solve.Progress) {
			time.Sleep(time.Millisecond)
			if cancelAt != nil && cancelAt(p) {
				cancel()
			}
		}))
		took = time.Since(start)
	})
	return s, took
}

func TestCancellingGivesTheAnswerSoFar(t *testing.T) {
	g := testkit.Game("random", 20)
	for _, o := range []solve.Options{{}, {Watch: true}, {Fit: solve.FitNone}, {Method: solve.Hedge}} {
		o.Rounds = solve.Unlimited
		got, _ := onFakeClock(t, g, o, func(p solve.Progress) bool { return p.Round > 2000 })
		o.Rounds = got.Rounds
		want := solved(t, g, o)
		if want.Stopped = solve.StoppedInterrupted; asJSON(got) != asJSON(want) {
			t.Errorf("%+v:\ngot  %s\nwant %s", o, asJSON(got), asJSON(want))
		}
	}
	got, _ := onFakeClock(t, g, solve.Options{Method: solve.Exact}, func(p solve.Progress) bool { return p.Round == 3 })
	if got.Stopped != solve.StoppedInterrupted || got.Steps != 3 || !(*got.Gap > 0) {
		t.Errorf("the exact method gave %s", asJSON(got))
	}
}

func TestCancellingCutsALongFitShort(t *testing.T) {
	const rounds = 400_000 // the fit is some 700 steps of the run
	s, _ := onFakeClock(t, testkit.Game("random", 20), solve.Options{Rounds: rounds}, func(p solve.Progress) bool { return p.Phase == solve.PhaseFit })
	if s.Stopped != solve.StoppedInterrupted || s.Rounds != rounds || s.FitSteps == 0 || s.FitSteps >= rounds || !(*s.Gap < 0.1) {
		t.Errorf("stopped by %q after %d rounds and %d steps of the fit, at the gap %g", s.Stopped, s.Rounds, s.FitSteps, *s.Gap)
	}
}

func TestTimeLimit(t *testing.T) {
	const limit = 10 * time.Millisecond
	for _, o := range []solve.Options{{}, {Watch: true}, {Fit: solve.FitNone}, {Method: solve.Hedge}, {Method: solve.Exact}} {
		o.Time = limit
		s, took := onFakeClock(t, testkit.Game("random", 20), o, nil)
		if s.Stopped != solve.StoppedTime || took < limit || took > limit+limit/10 || (s.Gap == nil) != (o.Fit == solve.FitNone) {
			t.Errorf("%+v: stopped by %q after %v, with the gap %v", o, s.Stopped, took, s.Gap)
		}
	}
}

// knownButSlow takes a microsecond a draw, which is a round or a step of the fit.
type knownButSlow struct{ game.Availability }

func (s knownButSlow) Sample(src rand.Source, buf []int) []int {
	time.Sleep(time.Microsecond)
	return s.Availability.Sample(src, buf)
}

func TestTimeLimitLeavesRoomForTheFit(t *testing.T) {
	const limit = 50 * time.Millisecond
	g := testkit.Must(testkit.Game("rps", 0).WithAvailability(game.Row, knownButSlow{game.Always(3)}))
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		s := solved(t, g, solve.Options{Time: limit})
		if took := time.Since(start); s.Stopped != solve.StoppedTime || s.FitSteps != s.Rounds || took < limit*9/10 || took > limit*11/10 {
			t.Errorf("stopped by %q after %v, %d rounds and %d steps of the fit", s.Stopped, took, s.Rounds, s.FitSteps)
		}
	})
}

// slowMarginals takes a while over each marginal, as a hand beside many resources does.
type slowMarginals struct {
	game.Availability
	each time.Duration
}

func (s slowMarginals) Marginal(logW []float64) []float64 {
	time.Sleep(s.each)
	return s.Availability.Marginal(logW)
}

func TestTimeLimitHoldsWhenMarginalsAreSlow(t *testing.T) {
	const limit = time.Second
	for _, c := range []struct {
		situations int
		each       time.Duration
	}{{1, limit / 8}, {50, limit / 400}} {
		g := testkit.Must(testkit.Game("random", 20).WithAvailability(game.Row, slowMarginals{game.Always(20), c.each}))
		var games []game.SituationGame
		for k := range c.situations {
			games = append(games, game.SituationGame{Name: strconv.Itoa(k), Probability: 1 / float64(c.situations), Game: g})
		}
		for _, method := range []solve.Method{solve.Hedge, solve.Exact} {
			synctest.Test(t, func(t *testing.T) {
				start := time.Now()
				run := testkit.Must(solve.NewSituations(games, solve.Options{Method: method, Time: limit}))
				s := testkit.Must(run.Finish(t.Context(), func(solve.Progress) { time.Sleep(time.Millisecond) }))
				if took := time.Since(start); s.Stopped != solve.StoppedTime || took > limit*11/10 || method == solve.Hedge && s.Rounds < 2 {
					t.Errorf("%s in %d situations: stopped by %q after %v and %d rounds", method, c.situations, s.Stopped, took, s.Rounds)
				}
			})
		}
	}
}
