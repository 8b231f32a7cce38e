package game_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/lawtest"
	"github.com/gsas-playground/gsas/core/internal/rng"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

// A model is an availability beside its law, written out: the probability of each set, by its bits.
type model struct {
	game.Availability
	law []float64
}

func bitsOf(set []int) (mask int) {
	for _, a := range set {
		mask |= 1 << a
	}
	return mask
}

func setOf(mask int) (set []int) {
	for a := 0; mask>>a > 0; a++ {
		if mask>>a&1 == 1 {
			set = append(set, a)
		}
	}
	return set
}

func normalised(law []float64) []float64 {
	total := floats.Sum(law)
	for mask := range law {
		law[mask] /= total
	}
	return law
}

func independentModel(chances ...float64) model {
	law := make([]float64, 1<<len(chances))
	for mask := 1; mask < len(law); mask++ {
		law[mask] = 1
		for a, p := range chances {
			law[mask] *= []float64{1 - p, p}[mask>>a&1]
		}
	}
	return model{testkit.Must(game.Independent(chances)), normalised(law)}
}

func listedModel(r *rand.Rand, n int) model {
	law, sets := make([]float64, 1<<n), make([]game.Set, 1+r.IntN(12))
	for k := range sets {
		sets[k] = game.Set{Actions: r.Perm(n)[:1+r.IntN(n)], Probability: r.Float64() * float64(1-k%4/3)}
		law[bitsOf(sets[k].Actions)] += sets[k].Probability
	}
	return model{testkit.Must(game.Listed(n, sets)), normalised(law)}
}

func (m model) marginal(logW []float64) []float64 {
	mu := make([]float64, m.Len())
	for mask := 1; mask < len(m.law); mask++ {
		set := setOf(mask)
		for _, a := range set {
			against := 0.0
			for _, b := range set {
				against += math.Exp(logW[b] - logW[a])
			}
			mu[a] += m.law[mask] / against
		}
	}
	return mu
}

func (m model) best(payoffs []float64) (mean float64) {
	for mask := 1; mask < len(m.law); mask++ {
		top := math.Inf(-1)
		for _, a := range setOf(mask) {
			top = max(top, payoffs[a])
		}
		mean += m.law[mask] * top
	}
	return mean
}

func someLogW(r *rand.Rand, n int) []float64 {
	logW, spread := make([]float64, n), []float64{0, 1, 8, 60, 2000}[r.IntN(5)]
	for a := range logW {
		logW[a] = spread * r.NormFloat64()
	}
	return logW
}

func TestSamplersHaveTheirLaws(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	models := map[string]model{
		"mixed chances":          independentModel(0.3, 0, 0.5, 0.9, 0.02),
		"one certain":            independentModel(0.3, 1, 0.7),
		"often empty":            independentModel(0.1, 0.05, 0.2, 0.1),
		"almost always empty":    independentModel(1e-3, 3e-3, 2e-3),
		"tiny Z":                 independentModel(1e-12, 0, 3e-12, 2e-12, 0),
		"Z below a random word":  independentModel(0, 1e-250, 4e-250),
		"one action, tiny":       independentModel(1e-30),
		"listed, with repeats":   listedModel(r, 2),
		"listed, of six actions": listedModel(r, 6),
	}
	for name, m := range models {
		for _, source := range []rand.Source{rng.New(1), rand.NewPCG(3, 4)} {
			if err := m.checkSampler(source, 200_000); err != nil {
				t.Errorf("%s, from %T: %v", name, source, err)
			}
		}
	}
}

// The redraw starts the later coins in the middle of a block of 64.
func TestRedrawKeepsTheLawAcrossBlocks(t *testing.T) {
	const draws = 200_000
	possible, chances := []int{3, 63, 64, 100, 129}, make([]float64, 130)
	for _, a := range possible {
		chances[a] = 0.1
	}
	a, source, counts := testkit.Must(game.Independent(chances)), rng.New(1), make([]int, 1<<len(possible))
	for range draws {
		mask := 0
		for _, action := range a.Sample(source, nil) {
			mask |= 1 << slices.Index(possible, action)
		}
		counts[mask]++
	}
	if err := lawtest.Compare(counts, independentModel(0.1, 0.1, 0.1, 0.1, 0.1).law); err != nil {
		t.Error(err)
	}
}

func TestLikeliestOfAVastLaw(t *testing.T) {
	chances := slices.Repeat([]float64{0.9}, game.MaxActions)
	chances[7] = 0.6
	sets, complete := testkit.Must(game.Independent(chances)).Likeliest(3)
	if complete || len(sets) != 3 || len(sets[0].Actions) != game.MaxActions || slices.Contains(sets[1].Actions, 7) {
		t.Errorf("got %d sets, complete %t; want all the actions, and then all but 7", len(sets), complete)
	}
}

func TestAvailabilityRefusals(t *testing.T) {
	for words, chances := range map[string][]float64{
		"chance 2 is 1.5": {1, 1.5}, "chance 1 is -0.1": {-0.1}, "chance 1 is NaN": {math.NaN()},
		"every chance is 0": {0, 0}, "below 1e-300": {1e-310}, "no action": nil,
	} {
		_, err := game.Independent(chances)
		testkit.WantError(t, err, words)
	}
	one := func(p float64, actions ...int) []game.Set { return []game.Set{{Actions: actions, Probability: p}} }
	for words, sets := range map[string][]game.Set{
		"set 1 is empty": one(1), "outside 0 to 2": one(1, 3), "has an action outside": one(1, -1), "repeats action 1": one(1, 1, 0, 1),
		"probability -1": one(-1, 0), "probability NaN": one(math.NaN(), 0), "sum to +Inf": one(math.Inf(1), 0), "sum to 0": one(0, 0),
		fmt.Sprint("limit of ", game.MaxSets): slices.Repeat(one(1, 0), game.MaxSets+1),
	} {
		_, err := game.Listed(3, sets)
		testkit.WantError(t, err, words)
	}
}
