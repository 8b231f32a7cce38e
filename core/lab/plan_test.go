package lab

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestFullPresetsAreThePapers(t *testing.T) {
	scaling := testkit.Must(Plan{Experiment: Scaling}.Filled())
	if scaling.Seeds != 20 || !slices.Equal(scaling.Families, []string{"random"}) || slices.Max(scaling.Sizes) != 200 {
		t.Errorf("scaling is %+v", scaling)
	}
	for _, want := range []Plan{
		{Experiment: Convergence, Families: []string{"rbs"}, Sizes: []int{100}, Seeds: 100, Rounds: 100_000, Budget: 360},
		{Experiment: FitStep, Families: []string{"checkerboard", "rbs"}, Sizes: []int{100}, Seeds: 20, Rounds: 100_000, Budget: 360},
	} {
		if got := testkit.Must(Plan{Experiment: want.Experiment}.Filled()); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// The page fills a plan, sends it round, and has it filled again.
func TestFillingTwiceChangesNothing(t *testing.T) {
	for _, p := range []Plan{
		{Experiment: Scaling, Quick: true, Families: []string{"checkerboard"}},
		{Experiment: Convergence, Quick: true, Sizes: []int{400}},
		{Experiment: Convergence, Quick: true, Game: &OwnGame{Actions: [2]int{3, 1000}}},
		{Experiment: FitStep},
	} {
		once := testkit.Must(p.Filled())
		if twice := testkit.Must(viaJSON(once).Filled()); !reflect.DeepEqual(once, twice) {
			t.Errorf("%+v became %+v", once, twice)
		}
	}
}

func TestPresetsFitTheGame(t *testing.T) {
	if got := testkit.Must(Plan{Experiment: Scaling, Quick: true, Families: []string{"checkerboard"}}.Filled()).Sizes; !slices.Equal(got[:4], []int{2, 4, 6, 10}) {
		t.Errorf("Checkerboard's sizes are %v", got)
	}
	if got := testkit.Must(Plan{Experiment: Convergence, Quick: true, Game: &OwnGame{Actions: [2]int{3, 1000}}}.Filled()).Rounds; got != 10_000 {
		t.Errorf("a quick run on 1,000 actions has %d rounds", got)
	}
}

func TestTasksCoverEachSettingOnceSmallestFirst(t *testing.T) {
	for _, c := range []struct {
		plan Plan
		want int
	}{
		{Plan{Experiment: Scaling, Sizes: []int{9, 3, 9, 5}, Seeds: 2}, 3 * 2 * 5},
		{Plan{Experiment: FitStep, Families: []string{"rbs", "random", "rbs"}, Seeds: 3}, 2 * 3 * 5},
		{Plan{Experiment: Convergence, Game: &OwnGame{}, Seeds: 7}, 7},
	} {
		tasks, settings := testkit.Must(c.plan.Tasks()), map[Task]bool{}
		for id, task := range tasks {
			if task.ID != id || task.Size < tasks[max(0, id-1)].Size || task.Seed < 1 || task.Seed > uint64(c.plan.Seeds) {
				t.Errorf("task %d is %+v", id, task)
			}
			task.ID = 0
			settings[task] = true
		}
		if len(tasks) != c.want || len(settings) != c.want {
			t.Errorf("%+v has %d tasks with %d settings, want %d", c.plan, len(tasks), len(settings), c.want)
		}
	}
}

func TestBadPlansAreRefusedByCause(t *testing.T) {
	manySizes := make([]int, maxSizes+1)
	for i := range manySizes {
		manySizes[i] = i + 1
	}
	for want, p := range map[string]Plan{
		"scaling, convergence and fit-step": {Experiment: "speed"},
		"random, rbs":                       {Experiment: Scaling, Families: []string{"chess"}},
		"even size":                         {Experiment: FitStep, Sizes: []int{7}},
		"limit of 2000":                     {Experiment: Scaling, Sizes: []int{2, 2001}},
		"limit of 50":                       {Experiment: Scaling, Sizes: manySizes},
		"only convergence":                  {Experiment: FitStep, Game: &OwnGame{}},
		"either a game":                     {Experiment: Convergence, Game: &OwnGame{}, Sizes: []int{3}},
		"one family":                        {Experiment: Scaling, Families: []string{"rbs", "random"}},
		"one size":                          {Experiment: Convergence, Sizes: []int{3, 4}},
		"seeds must be from 1 to 1000":      {Experiment: FitStep, Seeds: 1001},
		"no number of rounds":               {Experiment: Scaling, Rounds: 5},
		"rounds must be":                    {Experiment: FitStep, Rounds: -1},
		"budget must be":                    {Experiment: Scaling, Budget: math.NaN()},
	} {
		if _, err := p.Tasks(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", p, err, want)
		}
	}
}
