package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func randomVector(r *rand.Rand, n int) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = r.Float64()
	}
	return v
}

// plainWeigh is Weigh by the standard library.
func plainWeigh(weights, costs []float64, set []int, rate float64) (total float64) {
	least := math.Inf(1)
	for _, a := range set {
		least = min(least, costs[a])
	}
	for i, a := range set {
		weights[i] = math.Exp(-rate * (costs[a] - least))
		total += weights[i]
	}
	return total
}

func TestWeighMatchesExp(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var s Softmin // one for all, so that each call meets the origin of the last
	for range 20_000 {
		costs := randomVector(r, 1+r.IntN(9))
		floats.Scale([]float64{0, 1, 30, 700, 1e6, 1e18}[r.IntN(6)], costs)
		floats.AddConst([]float64{0, 0, 40, -1e3, 1e12}[r.IntN(5)], costs)
		set, rate := r.Perm(len(costs))[:1+r.IntN(len(costs))], []float64{0, 1e-3, 1, 1e6}[r.IntN(4)]
		got, want := make([]float64, len(set)), make([]float64, len(set))
		gotTotal, wantTotal := s.Weigh(got, costs, set, rate), plainWeigh(want, costs, set, rate)
		for i := range set {
			if got, want := got[i]/gotTotal, want[i]/wantTotal; !(math.Abs(got-want) <= 1e-12*want+1e-190) {
				t.Fatalf("costs %v, set %v, rate %g: share %d is %g, want %g", costs, set, rate, i, got, want)
			}
		}
	}
}

func TestUnrolledLoopsAtEveryLength(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for n := 1; n <= 35; n++ {
		values, start, set := randomVector(r, n), randomVector(r, n), r.Perm(n)
		added, scattered := slices.Clone(start), slices.Clone(start)
		Add(added, values)
		Scatter(scattered, values, set, 2)
		sum := 0.0
		for i, a := range set {
			if added[i] != start[i]+values[i] || scattered[a] != start[a]+2*values[i] {
				t.Errorf("length %d: entry %d is wrong", n, i)
			}
			for _, share := range []float64{0.001, 0.999} {
				if got := Pick(values, sum+share*values[i]); got != i {
					t.Errorf("length %d: picked %d, want %d", n, got, i)
				}
			}
			sum += values[i]
		}
	}
}

func TestPickPassesOverZeros(t *testing.T) {
	weights := make([]float64, 20)
	weights[9] = 1
	if got := Pick(weights, 0); got != 9 {
		t.Errorf("picked %d, which has no weight", got)
	}
}

func BenchmarkWeigh(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	costs, set, weights := randomVector(r, 200), r.Perm(200)[:80], make([]float64, 80)
	for name, weigh := range map[string]func(_, _ []float64, _ []int, _ float64) float64{"table": new(Softmin).Weigh, "math.Exp": plainWeigh} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				weigh(weights, costs, set, 5)
			}
		})
	}
}

func BenchmarkAdd(b *testing.B) {
	dst, values := make([]float64, 200), randomVector(rand.New(rand.NewPCG(1, 2)), 200)
	for name, add := range map[string]func(_, _ []float64){"kernel": Add, "gonum": floats.Add} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				add(dst, values)
			}
		})
	}
}
