package lab

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func hasNote(r Report, text string) bool {
	return slices.ContainsFunc(r.Notes, func(note string) bool { return strings.Contains(note, text) })
}

func wantColumn(t *testing.T, r Report, heading string, want ...string) {
	t.Helper()
	if got := column(t, r, heading); !slices.Equal(got[:min(len(got), len(want))], want) {
		t.Errorf("%s starts %q, want %q", heading, got, want)
	}
}

func TestConvergenceSummary(t *testing.T) {
	p := Plan{Experiment: Convergence, Seeds: 11}
	r := testkit.Must(Summarise(p, invent(p, func(r *Result) {
		x := float64(r.Task.Seed*4%11) + 1 // 1 to 11, out of order
		r.Trace = []solve.Checkpoint{
			{Round: 1, MarginalGap: -x},
			{Round: 9, MarginalGap: x, Gap: new(2 * x), Regret: [2]float64{x * x, -x}, RegretBound: [2]float64{200, 300}, RegretBoundHigh: [2]float64{400, 500}},
		}
	})))
	// The percentiles are numpy.quantile's, which interpolates at 0.025·10 and 0.975·10.
	for heading, want := range map[string][]string{
		"round": {"1", "9"}, "runs": {"11", "11"},
		"row_regret_mean": {"0", "46"}, "row_regret_p2.5": {"0", "1.75"}, "row_regret_p97.5": {"0", "115.75"},
		"column_regret_mean": {"0", "-6"}, "column_regret_p2.5": {"0", "-10.75"}, "column_regret_p97.5": {"0", "-1.25"},
		"row_regret_bound_mean": {"0", "200"}, "column_regret_bound_mean": {"0", "300"},
		"row_regret_bound_p97.5": {"0", "400"}, "column_regret_bound_p97.5": {"0", "500"},
		"marginal_gap_mean": {"-6", "6"}, "marginal_gap_min": {"-11", "1"}, "marginal_gap_max": {"-1", "11"},
		"w_gap_mean": {"", "12"}, "w_gap_min": {"", "2"}, "w_gap_max": {"", "22"},
	} {
		wantColumn(t, r, heading, want...)
	}
	if w := r.Charts[2].Series[1]; len(w.Points) != 1 || w.Points[0].X != 9 || w.Points[0].Runs != 11 {
		t.Errorf("the gap of w is drawn as %+v", w)
	}
}

func TestRegretStaysUnderThePapersBounds(t *testing.T) {
	// Blotto has 5 and 4 actions, and payoffs from −2 to 4: three times the paper's range.
	g := build("blotto", 0, 0)
	p := Plan{Experiment: Convergence, Game: Own("=Blotto", g), Seeds: 10, Rounds: 4000}
	r := testkit.Must(Summarise(p, runAll(p, g)))
	for side, actions := range []float64{5, 4} {
		series := r.Charts[side].Series
		if len(series[0].Points) < 20 || series[0].Source != Measured || series[1].Source != Bound || series[2].Source != Bound {
			t.Fatalf("the series are %+v", series)
		}
		for k, regret := range series[0].Points {
			root := 3 * math.Sqrt(actions*regret.X*math.Log(actions))
			near(t, "the bound on the mean", series[1].Points[k].Y, 8*root, 1e-9*root)
			near(t, "the bound for 97.5% of runs", series[2].Points[k].Y, 16/0.025*root, 1e-9*root)
			if regret.Y > series[1].Points[k].Y || regret.High > series[2].Points[k].Y {
				t.Errorf("the regret %+v is over its bounds", regret)
			}
		}
	}
	for _, gap := range r.Charts[2].Series {
		if first, last := gap.Points[0], gap.Points[len(gap.Points)-1]; last.X != 4000 || last.High > first.Y/4 || last.Low == last.High {
			t.Errorf("%s goes from %+v to %+v", gap.Label, first, last)
		}
	}
	var csv strings.Builder
	if err := r.WriteCSV(&csv); err != nil || strings.Contains(csv.String(), "Blotto") || r.Title != "Convergence: =Blotto" {
		t.Errorf("the game's names belong in the title, %q, and not in the CSV; error %v", r.Title, err)
	}
}

func TestScalingEndsALineWhereAnyRunRanOut(t *testing.T) {
	p := Plan{Experiment: Scaling, Families: []string{"rbs"}, Sizes: []int{2, 3, 4}, Seeds: 3, Budget: 7}
	r := testkit.Must(Summarise(p, invent(p, func(r *Result) {
		r.Seconds, r.Rounds = float64(r.Task.Seed*r.Task.Seed), int64(10*r.Task.Seed)
		switch task := r.Task; {
		case task.Method == methodCATFTPL && task.Size == 3 && task.Seed == 2:
			*r = task.RanOut() // the other seeds finish, and so does size 4
		case task.Method == methodHedge && task.Size == 4:
			r.Status = TooLarge
		case task.Method == methodExact && (task.Size == 2 || task.Seed == 1):
			r.Status, r.Problem = Failed, "it stalled"
		}
	})))
	wantColumn(t, r, "status", "finished", "out-of-budget", "out-of-budget", "finished", "finished", "too-large", "failed", "finished")
	wantColumn(t, r, "runs", "3", "0", "0", "3", "3", "0", "0", "2")
	wantColumn(t, r, "seconds_mean", "4.66667", "", "", "4.66667", "4.66667", "", "", "6.5")
	wantColumn(t, r, "seconds_min", "1", "")
	wantColumn(t, r, "seconds_max", "9", "")
	wantColumn(t, r, "rounds_mean", "20", "")
	if s := r.Charts[0].Series[0]; len(s.Points) != 1 || s.Ends == nil || *s.Ends != (End{3, OutOfBudget, "out of budget (7 s) from 3×3"}) {
		t.Errorf("CAT-FTPL is drawn as %+v, ending %+v", s, s.Ends)
	}
	for _, text := range []string{"CAT-FTPL: out of budget", "5 of the runs", "it stalled", "not a state-of-the-art", "HiGHS", "easier target"} {
		if !hasNote(r, text) {
			t.Errorf("no note says %q: %q", text, r.Notes)
		}
	}
	if mwu := r.Charts[0].Series[4]; !strings.Contains(mwu.Label, "gap of 0.3") || column(t, r, "target_gap")[12] != "0.3" {
		t.Errorf("MWU's easier target is not shown: %q", mwu.Label)
	}
}

func TestRunsOutOfBudgetAreLeftOutAndCounted(t *testing.T) {
	p := Plan{Experiment: FitStep, Families: []string{"rbs"}, Seeds: 3}
	r := testkit.Must(Summarise(p, invent(p, func(r *Result) {
		if r.Gap = r.Task.FitStep * float64(r.Task.Seed); r.Task.Seed == 3 || r.Task.FitStep == 20 {
			*r = r.Task.RanOut()
		}
	})))
	wantColumn(t, r, "runs", "2", "2", "2", "2", "0")
	wantColumn(t, r, "gap_mean", "1.5", "7.5", "15", "22.5", "")
	wantColumn(t, r, "gap_min", "1", "5", "10", "15", "")
	wantColumn(t, r, "gap_max", "2", "10", "20", "30", "")
	if !hasNote(r, "Out of budget and left out: 7 of") {
		t.Errorf("the notes are %q", r.Notes)
	}
}

var tinyPlans = []Plan{
	{Experiment: Scaling, Sizes: []int{3, 20}, Seeds: 1},
	{Experiment: Convergence, Sizes: []int{5}, Seeds: 6, Rounds: 200},
	{Experiment: FitStep, Sizes: []int{4}, Seeds: 4, Rounds: 200},
}

func TestOrderRepeatsAndJSONMakeNoDifference(t *testing.T) {
	for _, p := range tinyPlans {
		results := runAll(p, nil)
		want := testkit.Must(Summarise(p, results))
		arrived := viaJSON(append(results, results[0]))
		rand.New(rand.NewPCG(1, 2)).Shuffle(len(arrived), func(i, j int) { arrived[i], arrived[j] = arrived[j], arrived[i] })
		if got := testkit.Must(Summarise(viaJSON(p), arrived)); !reflect.DeepEqual(got, want) || got.Done != got.Total {
			t.Errorf("%s: got %+v, want %+v", p.Experiment, got, want)
		}
	}
}

// The page draws a report after every result, from none on.
func TestAPartialReportHasEverySeriesAndNoNull(t *testing.T) {
	labels := func(r Report) (list []string) {
		for _, chart := range r.Charts {
			for _, series := range chart.Series {
				list = append(list, chart.Name+" "+series.Label)
			}
		}
		return list
	}
	for _, p := range tinyPlans {
		results := runAll(p, nil)
		want := labels(testkit.Must(Summarise(p, results)))
		for done := range len(results) {
			r := testkit.Must(Summarise(p, results[:done]))
			if encoded := string(testkit.Must(json.Marshal(r))); r.Done != done || !slices.Equal(labels(r), want) || strings.Contains(encoded, "null") {
				t.Fatalf("%s after %d results: %s", p.Experiment, done, encoded)
			}
			column(t, r, "runs")
		}
	}
}

func TestResultsOfAnotherPlanAreRefused(t *testing.T) {
	p := Plan{Experiment: Convergence, Seeds: 2}
	for want, results := range map[string][]Result{
		"task 0 is not": invent(Plan{Experiment: Convergence, Rounds: 5}, func(*Result) {}),
		"task 2 is not": invent(Plan{Experiment: Convergence, Seeds: 3}, func(*Result) {}),
		"of one game":   invent(p, func(r *Result) { r.Trace = make([]solve.Checkpoint, r.Task.Seed) }),
	} {
		if _, err := Summarise(p, results); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
