package lab

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func TestEachMethodMeetsItsTarget(t *testing.T) {
	for _, r := range runAll(Plan{Experiment: Scaling, Sizes: []int{4}, Seeds: 2}, nil) {
		playsRounds := r.Task.Method != methodExact && r.Task.Method != methodLP
		if r.Status != Finished || r.Gap > r.Task.Method.target() || !(r.Seconds > 0) || r.Rounds > 0 != playsRounds {
			t.Errorf("%+v", r)
		}
	}
}

// Left alone, each of these would run for minutes.
var endless = []Task{
	{Experiment: FitStep, Method: methodCATFTPL, Family: "rbs", Size: 50, Rounds: maxRounds},
	{Experiment: Convergence, Method: methodCATFTPL, Family: "rbs", Size: 50, Rounds: maxRounds},
	{Experiment: Scaling, Method: methodLP, Family: "random", Size: 7},
	{Experiment: Scaling, Method: methodMWU, Family: "checkerboard", Size: 600},
}

func TestRunningOutOfBudgetLeavesNothingRunning(t *testing.T) {
	before := runtime.NumGoroutine()
	for _, task := range endless {
		task.Budget = 0.05
		if r := testkit.Must(Run(context.Background(), task, nil)); r.Status != OutOfBudget || r.Task != task || r.Seconds != task.Budget || r.Trace != nil {
			t.Errorf("%+v", r)
		}
	}
	// gonum's helpers have done their work by now, but may not yet have been scheduled to exit.
	// Only with one processor does yielding let them run, however busy the machine is.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for tries := 0; runtime.NumGoroutine() > before; tries++ {
		if runtime.Gosched(); tries == 1_000_000 {
			t.Fatalf("%d goroutines became %d", before, runtime.NumGoroutine())
		}
	}
}

func TestCancellingIsNotAResult(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	for _, task := range endless {
		task.Budget = maxBudget
		if r, err := Run(ctx, task, nil); !errors.Is(err, context.Canceled) {
			t.Errorf("%+v gave %+v and %v", task, r, err)
		}
	}
}

func TestTroubleIsInTheResult(t *testing.T) {
	for want, task := range map[string]Task{
		"no game was given": {Method: methodCATFTPL},
		"unknown family":    {Method: methodCATFTPL, Family: "chess", Size: 3},
		"unknown method":    {Method: "guess", Family: "rbs", Size: 3},
	} {
		if r := testkit.Must(Run(context.Background(), task, nil)); r.Status != Failed || !strings.Contains(r.Problem, want) {
			t.Errorf("got %+v, want %q", r, want)
		}
	}
	large := Task{Experiment: Scaling, Method: methodLP, Family: "random", Size: 9, Budget: maxBudget}
	if r := testkit.Must(Run(context.Background(), large, nil)); r.Status != TooLarge {
		t.Errorf("%+v", r)
	}
}

func TestSkipFollowsOnlyItsOwnMethodFromASmallerGame(t *testing.T) {
	task := Task{ID: 9, Method: methodLP, Family: "random", Size: 6}
	for _, c := range []struct {
		earlier Result
		skip    bool
	}{
		{Result{Task: Task{Method: methodLP, Family: "random", Size: 6}, Status: OutOfBudget}, true},
		{Result{Task: Task{Method: methodLP, Family: "random", Size: 5}, Status: TooLarge}, true},
		{Result{Task: Task{Method: methodLP, Family: "random", Size: 7}, Status: OutOfBudget}, false},
		{Result{Task: Task{Method: methodMWU, Family: "random", Size: 5}, Status: OutOfBudget}, false},
		{Result{Task: Task{Method: methodLP, Family: "rbs", Size: 5}, Status: OutOfBudget}, false},
		{Result{Task: Task{Method: methodLP, Family: "random", Size: 5}, Status: Failed}, false},
		{Result{Task: Task{Method: methodLP, Family: "random", Size: 5}, Status: Finished}, false},
	} {
		r, skip := task.Skip([]Result{c.earlier})
		if skip != c.skip || skip && (r.Task != task || r.Status != c.earlier.Status) {
			t.Errorf("after %+v: %+v, %t", c.earlier, r, skip)
		}
	}
}

// Anyone can check a run with gsas generate and gsas solve.
func TestARunIsTheSolversOwn(t *testing.T) {
	solved := func(gameSeed uint64, o solve.Options) float64 {
		return *testkit.Must(solve.Solve(context.Background(), build("rbs", 6, gameSeed), o)).Gap
	}
	for _, r := range runAll(Plan{Experiment: FitStep, Families: []string{"rbs"}, Sizes: []int{6}, Seeds: 2, Rounds: 300}, nil) {
		near(t, "fit-step's gap", r.Gap, solved(r.Task.Seed, solve.Options{Seed: r.Task.Seed, Rounds: 300, FitStep: r.Task.FitStep}), 0)
	}
	for _, r := range runAll(Plan{Experiment: Convergence, Sizes: []int{6}, Seeds: 2, Rounds: 300}, nil) {
		near(t, "convergence's last gap", *r.Trace[len(r.Trace)-1].Gap, solved(1, solve.Options{Seed: r.Task.Seed, Rounds: 300}), 0)
	}
}
