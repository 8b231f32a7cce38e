package lab

import (
	"context"
	"encoding/json"
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func build(name string, size int, seed uint64) *game.Game {
	g, _, err := testkit.Must(gallery.Origin{Name: name, Size: size, Seed: seed}.Spec()).Build()
	return testkit.Must(g, err)
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

// viaJSON returns what a web worker would receive.
func viaJSON[T any](value T) (received T) {
	if err := json.Unmarshal(testkit.Must(json.Marshal(value)), &received); err != nil {
		panic(err)
	}
	return received
}

// runAll does a plan's tasks one by one.
func runAll(p Plan, own *game.Game) (results []Result) {
	for _, task := range testkit.Must(p.Tasks()) {
		result, skip := task.Skip(results)
		if !skip {
			result = testkit.Must(Run(context.Background(), task, own))
		}
		results = append(results, result)
	}
	return results
}

// invent gives each of a plan's tasks a finished result, which edit then fills in.
func invent(p Plan, edit func(r *Result)) (results []Result) {
	for _, task := range testkit.Must(p.Tasks()) {
		r := Result{Task: task, Status: Finished}
		edit(&r)
		results = append(results, r)
	}
	return results
}

// column returns the cells under a heading of the table.
func column(t *testing.T, r Report, heading string) (cells []string) {
	t.Helper()
	at := slices.Index(r.Table[0], heading)
	if at < 0 {
		t.Fatalf("there is no %s among %v", heading, r.Table[0])
	}
	for _, row := range r.Table[1:] {
		if len(row) != len(r.Table[0]) {
			t.Fatalf("the row %v does not fit the headings %v", row, r.Table[0])
		}
		cells = append(cells, row[at])
	}
	return cells
}
