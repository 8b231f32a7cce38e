package rng

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/lawtest"
)

// The algorithm's known first words from the state 1, 2, 3, 4.
func TestSourceIsXoshiro256PlusPlus(t *testing.T) {
	s := Source{1, 2, 3, 4}
	for i, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		if got := s.Uint64(); got != want {
			t.Errorf("word %d is %d, want %d", i, got, want)
		}
	}
}

func TestSeedsAndStreamsAreDistinct(t *testing.T) {
	seen := make(map[uint64]bool)
	for seed := range uint64(20) {
		sources := []*Source{New(seed)}
		for label := range uint64(20) {
			sources = append(sources, New(seed, label), New(seed, label, 0), New(seed, label, 1))
		}
		for _, s := range sources {
			word := s.Uint64()
			if seen[word] {
				t.Fatalf("a stream of seed %d repeats another", seed)
			}
			seen[word] = true
		}
	}
}

func TestAdopt(t *testing.T) {
	own, spare := New(1), new(Source)
	if Adopt(own, spare) != own {
		t.Error("a Source was not used as it is")
	}
	foreign := rand.NewPCG(1, 2)
	if first := Adopt(foreign, spare).Uint64(); Adopt(foreign, spare).Uint64() == first {
		t.Error("two adoptions of another generator gave the same word")
	}
}

func TestUnitStaysBelowOne(t *testing.T) {
	if low, high := Unit(0), Unit(math.MaxUint64); low != 0 || high != 1-0x1p-53 {
		t.Errorf("the range is %g to %g", low, high)
	}
}

func TestExponentialsHaveTheirLaw(t *testing.T) {
	const even, tail = 2000, 16 // equally likely bins; and bins of width 1, which pass tailStart
	evenCounts, tailCounts := make([]int, even), make([]int, tail)
	s, draws := New(1), make([]float64, 1000)
	for range 6000 {
		s.Exponentials(draws)
		for _, x := range draws {
			evenCounts[int(-math.Expm1(-x)*even)]++
			tailCounts[min(int(x), tail-1)]++
		}
	}
	if err := lawtest.Compare(evenCounts, slices.Repeat([]float64{1.0 / even}, even)); err != nil {
		t.Error("the body:", err)
	}
	law := make([]float64, tail)
	for k := range law {
		law[k] = math.Exp(-float64(k)) * (1 - 1/math.E)
	}
	law[tail-1] = math.Exp(1 - tail)
	if err := lawtest.Compare(tailCounts, law); err != nil {
		t.Error("the tail:", err)
	}
}

func TestZigguratCloses(t *testing.T) {
	top := layers[layerCount-1].step * 0x1p53 * (1 - heights[layerCount-1])
	if math.Abs(top/layerArea-1) > 1e-9 || math.Abs(heights[1]/math.Exp(-tailStart)-1) > 1e-12 {
		t.Errorf("the top layer has area %g, want %g; the lowest ends at %g", top, layerArea, heights[1])
	}
}

func TestCoinsHaveTheirChances(t *testing.T) {
	const tosses = 40_000
	chances := make([]float64, 150) // over three blocks
	for i := range chances {
		chances[i] = []float64{0, 1, 0.5, 1e-3, 0.999, 1e-30, float64(i) / 151}[i%7]
	}
	coins, s := NewCoins(chances), New(2)
	for _, first := range []int{0, 64, 70} {
		counts := make([]int, len(chances))
		var heads []int
		for range tosses {
			if heads = coins.Toss(s, first, heads[:0]); !slices.IsSorted(heads) {
				t.Fatalf("out of order: %v", heads)
			}
			for _, i := range heads {
				counts[i]++
			}
		}
		for i, p := range chances {
			if i < first {
				p = 0
			}
			if err := lawtest.Compare([]int{counts[i], tosses - counts[i]}, []float64{p, 1 - p}); err != nil {
				t.Errorf("from coin %d, coin %d of chance %g: %v", first, i, p, err)
			}
		}
	}
}
