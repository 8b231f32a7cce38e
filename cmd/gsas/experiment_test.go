package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/lab"
)

// experimentRows runs an experiment and returns each row of its table by heading.
func experimentRows(ctx context.Context, t *testing.T, args, stdin string) (rows []map[string]string, stderr string) {
	t.Helper()
	out, errs := typeLine(ctx, t, exitDone, "experiment "+args, stdin)
	table, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	if err != nil || len(table) == 0 {
		t.Fatalf("gsas experiment %s printed %q: %v", args, out, err)
	}
	for _, cells := range table[1:] {
		row := map[string]string{}
		for k, heading := range table[0] {
			row[heading] = cells[k]
		}
		rows = append(rows, row)
	}
	return rows, errs
}

func TestExperimentsDoNotDependOnTheWorkers(t *testing.T) {
	chances, _ := typeLine(t.Context(), t, exitDone, "generate random 30", "")
	sets, _ := typeLine(t.Context(), t, exitDone, "examples blotto", "")
	for _, c := range []struct{ args, stdin string }{
		{"scaling --size 3,4,20 --seeds 3 --budget 1h", ""}, // the baselines are too large at 20
		{"convergence --family biased-pennies --size 10 --seeds 9 --rounds 2000", ""},
		{"convergence - --seeds 9 --rounds 2000", chances},
		{"convergence - --seeds 9 --rounds 2000", sets},
		{"fit-step --size 8 --seeds 4 --rounds 1e3", ""},
	} {
		var first []map[string]string
		for _, workers := range []string{"1", "2", "7"} {
			rows, _ := experimentRows(t.Context(), t, c.args+" --workers "+workers, c.stdin)
			for _, row := range rows {
				delete(row, "seconds_mean")
				delete(row, "seconds_min")
				delete(row, "seconds_max")
			}
			if first == nil {
				first = rows
			}
			if len(rows) < 10 || rows[0]["runs"] == "0" || !reflect.DeepEqual(rows, first) {
				t.Errorf("%s gives %v with %s workers, and %v with 1", c.args, rows, workers, first)
			}
		}
	}
}

func TestConvergenceOnAFileIsThatOfItsFamily(t *testing.T) {
	file, _ := typeLine(t.Context(), t, exitDone, "generate rbs 7", "")
	got, _ := experimentRows(t.Context(), t, "convergence - --seeds 3 --rounds 500", file)
	want, _ := experimentRows(t.Context(), t, "--seeds 3 --rounds 500 --family rbs --size 7 convergence", "")
	if last := got[len(got)-1]; !reflect.DeepEqual(got, want) || last["round"] != "500" || last["runs"] != "3" {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestScalingShowsWhatRanOutOfBudget(t *testing.T) {
	rows, errs := experimentRows(t.Context(), t, "scaling --family rbs --size 4,5 --budget 1ns", "")
	if len(rows) != 5*2 || !strings.Contains(errs, "Hedge: out of budget") {
		t.Fatalf("got %v and %q", rows, errs)
	}
	for _, row := range rows {
		if row["status"] != "out-of-budget" || row["seconds_mean"] != "" {
			t.Errorf("the row is %v", row)
		}
	}
}

func TestInterruptedExperimentPrintsItsTable(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	rows, errs := experimentRows(ctx, t, "fit-step", "")
	if len(rows) != 10 || rows[0]["runs"] != "0" || !strings.Contains(errs, "interrupted after 0 of 200 runs") {
		t.Errorf("got %v and %q", rows, errs)
	}
}

func TestCancelledPoolKeepsWhatFinishedAndStopsTheRest(t *testing.T) {
	tasks, err := lab.Plan{Experiment: lab.Convergence, Sizes: []int{5}, Seeds: 6, Rounds: 1e9, Budget: 86_400}.Tasks()
	if err != nil {
		t.Fatal(err)
	}
	tasks[0].Rounds, tasks[2].Rounds, tasks[5].Rounds = 10, 10, 10 // the last waits behind two that never end
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var finished []int
	for _, result := range runTasks(ctx, tasks, nil, 2, func(done int, latest lab.Task) {
		if done == 2 && latest.ID == 3 {
			cancel()
		}
	}) {
		finished = append(finished, result.Task.ID)
	}
	if !slices.Equal(finished, []int{0, 2}) {
		t.Errorf("there are results for the tasks %v", finished)
	}
}

func TestExperimentRefusals(t *testing.T) {
	wantUsageErrors(t, map[string]string{
		"experiment":                             "NAME is missing",
		"experiment speed":                       "scaling, convergence and fit-step",
		"experiment convergence a b":             "unexpected argument",
		"experiment scaling game.json":           "only convergence",
		"experiment convergence - --family rbs":  "either a game",
		"experiment convergence --family chess":  "unknown family",
		"experiment fit-step --size 0":           "at least 2",
		"experiment fit-step --size 10,20":       "one size",
		"experiment scaling --rounds 100":        "no number of rounds",
		"experiment scaling --workers 0":         "--workers must be above 0",
		"experiment scaling --seeds -1":          "--seeds must be above 0",
		"experiment scaling --budget 0s":         "--budget must be above 0",
		"experiment scaling --budget 30":         "missing unit",
		"experiment convergence --rounds 0":      "--rounds must be above 0",
		"experiment convergence --seeds 1000000": "from 1 to 1000",
	})
	if out, errs := typeLine(t.Context(), t, exitBadInput, "experiment convergence -", `{"gsas": 9}`); out != "" || !strings.Contains(errs, "version") {
		t.Errorf("a bad game printed %q and %q", out, errs)
	}
}

func TestExperimentAsJSONHasTheTableAndItsCharts(t *testing.T) {
	const args = "fit-step --family rbs --size 8 --seeds 2 --rounds 1e3"
	rows, _ := experimentRows(t.Context(), t, args, "")
	out, _ := typeLine(t.Context(), t, exitDone, "experiment "+args+" --json", "")
	var report lab.Report
	if err := json.Unmarshal([]byte(out), &report); err != nil {
		t.Fatal(err)
	}
	if len(report.Charts[0].Series[0].Points) != len(rows) || !slices.Contains(report.Table[1], rows[0]["gap_mean"]) {
		t.Errorf("got %s, for the rows %v", out, rows)
	}
}
