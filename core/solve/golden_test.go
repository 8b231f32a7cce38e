package solve_test

import (
	"encoding/json"
	"flag"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

const goldenPath = "testdata/examples.json"

var extendGolden = flag.Bool("extend", false, "add the runs that "+goldenPath+" lacks")

// figuresOf returns what a user sees of a solution. logW is left to w and the
// marginals, since the size of a jump between two tiers means nothing.
func figuresOf(s solve.Solution) []float64 {
	var figures []float64
	for _, situation := range s.Situations {
		figures = append(figures, figuresOf(situation)...)
	}
	if s.Value != nil {
		figures = append(figures, *s.Value, s.ValueBounds[0], s.ValueBounds[1])
	}
	figures = append(figures, *s.Gap)
	for _, p := range s.Players {
		figures = slices.Concat(figures, p.W, p.Marginal, p.EmpiricalMarginal)
	}
	return append(figures, float64(s.Rounds))
}

// The native and the WebAssembly build both run this, so they agree with each other to
// 1e-9. It also pins what a seed means, which links rely on: mend the code, not the file.
func TestExamplesGiveTheGoldenNumbers(t *testing.T) {
	golden := make(map[string][]float64)
	if err := json.Unmarshal(testkit.Must(os.ReadFile(goldenPath)), &golden); err != nil {
		t.Fatal(err)
	}
	for _, example := range gallery.Examples() {
		spec := testkit.Must(gallery.Example(example.Name))
		g := testkit.Expanded(spec).Stated()
		_, radius := g.Scale()
		for name, o := range map[string]solve.Options{
			"cat-ftpl": {Seed: 1},
			"samples":  {Seed: 2, Rounds: 5000, Access: solve.AccessSamples},
			"hedge":    {Seed: 3, Method: solve.Hedge, Target: 0.02 * radius},
			"exact":    {Method: solve.Exact},
		} {
			if spec.Version() > 1 && o.Method != solve.Exact {
				o.Rounds = 5000 // a general-sum run need never reach its target
			}
			key, got := example.Name+"/"+name, figuresOf(testkit.Must(solve.SolveSpec(t.Context(), spec, o)))
			if golden[key] == nil && *extendGolden {
				golden[key] = got
			}
			if !slices.EqualFunc(got, golden[key], func(x, y float64) bool { return math.Abs(x-y) <= 0.5e-9 }) {
				t.Errorf("%s:\ngot  %v\nwant %v", key, got, golden[key])
			}
		}
	}
	if *extendGolden {
		var lines []string
		for _, key := range slices.Sorted(maps.Keys(golden)) {
			lines = append(lines, asJSON(key)+": "+asJSON(golden[key]))
		}
		if err := os.WriteFile(goldenPath, []byte("{\n"+strings.Join(lines, ",\n")+"\n}\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
