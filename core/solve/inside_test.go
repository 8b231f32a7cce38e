package solve_test

import (
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func TestInsideFitRetracesTheFitThatGaveTheWeights(t *testing.T) {
	run := testkit.Must(solve.New(testkit.Game("rps", 0), solve.Options{Seed: 2, Watch: true}))
	if _, ok := run.InsideFit(1); ok {
		t.Error("there is a fit before the first round")
	}
	for run.Step(500) { // The run goes some rounds past its latest fit.
	}
	solution := run.Solution()
	last, _ := run.InsideFit(solve.Unlimited)
	before, _ := run.InsideFit(solution.FitSteps - 1)
	for side, n := range last {
		if n.Step != solution.FitSteps || !slices.Equal(n.W, solution.Players[side].W) || !slices.Equal(n.Before, before[side].After) {
			t.Errorf("step %d gives %v, but the fit's %d gave %v", n.Step, n.W, solution.FitSteps, solution.Players[side].W)
		}
		for a, theta := range n.Before {
			if want := theta + n.Eta*(n.Target[a]-n.Policy[a]); math.Abs(n.After[a]-want) > 1e-9 {
				t.Errorf("θ went to %g, want %g", n.After[a], want)
			}
		}
	}
	for _, method := range []solve.Method{solve.Hedge, solve.Exact} {
		run = testkit.Must(solve.New(testkit.Game("rps", 0), solve.Options{Method: method, Watch: true}))
		for run.Step(5) {
		}
		_, fitted := run.InsideFit(1)
		if _, played := run.InsideRound(); fitted || played != (method == solve.Hedge) {
			t.Errorf("%s shows a fit: %v, and a round: %v", method, fitted, played)
		}
	}
}
