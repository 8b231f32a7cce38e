package solve_test

import (
	"fmt"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// BenchmarkToGap times a whole run to a certified gap of 0.05, fits included.
// CAT-FTPL is also given Hedge's fit, so that the learners can be compared alone.
func BenchmarkToGap(b *testing.B) {
	for _, c := range []struct {
		method solve.Method
		fit    solve.Fit
		family string
		size   int
	}{
		{solve.CATFTPL, solve.FitSA, "random", 200},
		{solve.CATFTPL, solve.FitScale, "random", 200},
		{solve.Hedge, solve.FitScale, "random", 200},
		{solve.Hedge, solve.FitScale, "random", 2000},
		{solve.CATFTPL, solve.FitSA, "rbs", 100},
		{solve.Hedge, solve.FitScale, "rbs", 100},
	} {
		b.Run(fmt.Sprintf("%s-%s/%s%d", c.method, c.fit, c.family, c.size), func(b *testing.B) {
			g := testkit.Game(c.family, c.size)
			var s solve.Solution
			b.ReportAllocs()
			for b.Loop() {
				s = solved(b, g, solve.Options{Method: c.method, Fit: c.fit, Target: 0.05, Seed: 1})
			}
			b.ReportMetric(float64(s.Rounds), "rounds")
			b.ReportMetric(*s.Gap, "gap")
		})
	}
}
