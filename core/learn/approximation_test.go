package learn_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/learn"
)

// A recorder keeps the sets that it deals.
type recorder struct {
	game.Sampler
	sets [][]int
}

func (r *recorder) Sample(src rand.Source, buf []int) []int {
	set := r.Sampler.Sample(src, buf)
	r.sets = append(r.sets, slices.Clone(set))
	return set
}

func TestApproximationIsAlgorithm2(t *testing.T) {
	target := []float64{0.4, 0.1, 0.3, 0.2, 0}
	for _, k := range []float64{1, math.Sqrt2, 10} {
		dealt := &recorder{Sampler: testkit.Must(game.Independent([]float64{0.7, 0.3, 0.5, 0.9, 0.2}))}
		fit := testkit.Must(learn.NewApproximation(dealt, target, k, 1))
		theta, sum, weight := make([]float64, len(target)), make([]float64, len(target)), 0.0
		if got := fit.LogW(); !slices.Equal(got, theta) {
			t.Errorf("the start is %v", got)
		}
		for step := range 2000 {
			advance(t, fit.Advance, 1)
			set, eta := dealt.sets[step], k/math.Sqrt(float64(step+1))
			floats.AddScaled(sum, eta, theta)
			weight += eta
			for i, share := range game.Policy(theta, set) {
				theta[set[i]] -= eta * share
			}
			floats.AddScaled(theta, eta, target)
			if want := floats.ScaleTo(make([]float64, len(sum)), 1/weight, sum); !floats.EqualApprox(fit.LogW(), want, 1e-9) {
				t.Fatalf("K = %g, step %d: got %v, want %v", k, step+1, fit.LogW(), want)
			}
		}
	}
}

func TestApproximationRecoversThePapersWeights(t *testing.T) {
	sets := testkit.Must(game.Listed(3, []game.Set{{Actions: []int{0, 1, 2}, Probability: 1}, {Actions: []int{1, 2}, Probability: 1}}))
	fit := testkit.Must(learn.NewApproximation(sets, []float64{0.25, 0.5, 0.25}, math.Sqrt2, 1))
	advance(t, fit.Advance, 200_000)
	if w := game.Weights(fit.LogW()); !floats.EqualApprox(w, []float64{1.0 / 2, 1.0 / 3, 1.0 / 6}, 0.01) {
		t.Errorf("w is %v", w)
	}
}

func TestApproximationRefusals(t *testing.T) {
	for words, target := range map[string][]float64{"1 entries for 2 actions": {1}, "is -0.5": {1, -0.5}, "is NaN": {math.NaN(), 1}} {
		_, err := learn.NewApproximation(game.Always(2), target, 1, 1)
		testkit.WantError(t, err, words)
	}
	_, err := learn.NewApproximation(game.Always(1), []float64{1}, 0, 1)
	testkit.WantError(t, err, "the fit step is 0")
	_, err = learn.NewApproximation(nil, nil, 1, 1)
	testkit.WantError(t, err, "at least one action")
}
