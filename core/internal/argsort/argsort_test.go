package argsort

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func standard(indices []int, values []float64) {
	slices.SortStableFunc(indices, func(a, b int) int { return cmp.Compare(values[b], values[a]) })
}

func TestDescendingIsTheStandardStableSort(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := range 200 {
		values := make([]float64, n)
		for i := range values {
			values[i] = math.Log(float64(r.IntN(1 + n/3))) // ties, and −Inf
		}
		got := r.Perm(n)[:r.IntN(n+1)]
		want := slices.Clone(got)
		standard(want, values)
		if Descending(got, values); !slices.Equal(got, want) {
			t.Fatalf("%v are sorted as %v, want %v", values, got, want)
		}
	}
}

func BenchmarkDescending(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	values, shuffled := make([]float64, 1000), r.Perm(1000)
	for i := range values {
		values[i] = r.Float64()
	}
	for name, sort := range map[string]func([]int, []float64){"own": Descending, "standard": standard} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				sort(slices.Clone(shuffled), values)
			}
		})
	}
}
