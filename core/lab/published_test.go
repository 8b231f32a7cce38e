package lab

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func publishedSeries(r Report) (list []Series) {
	for _, chart := range r.Charts {
		for _, series := range chart.Series {
			if series.Source == Published {
				list = append(list, series)
			}
		}
	}
	return list
}

func TestPublishedFiguresStandOnlyBesideThePapersSettings(t *testing.T) {
	for _, c := range []struct {
		plan Plan
		want int
	}{
		{Plan{Experiment: FitStep}, 2},
		{Plan{Experiment: FitStep, Quick: true}, 2},
		{Plan{Experiment: FitStep, Families: []string{"random", "rbs"}}, 1},
		{Plan{Experiment: FitStep, Sizes: []int{50}}, 0},
		{Plan{Experiment: FitStep, Rounds: 1000}, 0},
		{Plan{Experiment: Scaling}, 3},
		{Plan{Experiment: Scaling, Families: []string{"rbs"}}, 0},
		{Plan{Experiment: Convergence}, 0},
	} {
		published := publishedSeries(testkit.Must(Summarise(c.plan, nil)))
		if len(published) != c.want {
			t.Errorf("%+v shows %d published series, want %d", c.plan, len(published), c.want)
		}
		for _, series := range published {
			if !strings.HasPrefix(series.Label, "Published") {
				t.Errorf("a published series is labelled %q", series.Label)
			}
		}
	}
}

func TestPublishedFiguresAreThePapersAndNeverPassForMeasured(t *testing.T) {
	r := testkit.Must(Summarise(Plan{Experiment: FitStep}, nil))
	wantColumn(t, r, "k", strings.Fields("1 5 10 15 20 1 5 10 15 20")...)
	wantColumn(t, r, "published_mean", strings.Fields("0.4107 0.10489 0.06409 0.04807 0.0379 0.08925 0.04669 0.03781 0.03406 0.03175")...)
	wantColumn(t, r, "published_min", strings.Fields("0.40301 0.09792 0.05658 0.03911 0.02765 0.07023 0.03623 0.02769 0.0241 0.02179")...)
	wantColumn(t, r, "published_max", strings.Fields("0.41939 0.11209 0.07082 0.05565 0.0467 0.10999 0.06061 0.05004 0.04536 0.04229")...)
	wantColumn(t, r, "gap_mean", make([]string, 10)...)

	r = testkit.Must(Summarise(Plan{Experiment: Scaling}, nil))
	wantColumn(t, r, "source", "published", "published")
	wantColumn(t, r, "method", "sequence-lp", "multi-scale-mwu")
	wantColumn(t, r, "size", "11", "7")
	wantColumn(t, r, "seconds_mean", "293", "609")
}

func TestQuickFitStepReproducesThePapersTable(t *testing.T) {
	testkit.NativeOnly(t)
	p := Plan{Experiment: FitStep, Quick: true, Budget: maxBudget}
	// The first, middle and last K are enough to keep this quick.
	var results []Result
	for _, task := range testkit.Must(p.Tasks()) {
		if slices.Contains([]float64{1, 10, 20}, task.FitStep) {
			results = append(results, testkit.Must(Run(t.Context(), task, nil)))
		}
	}
	const tolerance = 0.015 // three standard errors of a mean of three runs on Checkerboard
	for _, chart := range testkit.Must(Summarise(p, results)).Charts {
		measured, published := chart.Series[0].Points, chart.Series[1].Points
		for k := range 3 {
			near(t, fmt.Sprintf("%s: the gap at K = %g", chart.Title, measured[k].X), measured[k].Y, published[2*k].Y, tolerance)
		}
	}
}
