package learn

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/kernel"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// An Approximation fits log-weights θ to a target marginal from draws alone: the
// paper's Algorithm 2 with robust averaging. Step t draws a set and adds
// η·(target − policy of θ on the set) to θ, with η = K/√t.
//
// A step touches only the set. With E the sum of η so far and D the sum of
// η·policy, θ is E·target − D. A step taken when the sum was E counts in the
// η-weighted mean of the iterates by the weight that came after it, 1 − E/E_final.
type Approximation struct {
	dealer *deal.Dealer
	target []float64
	rate   float64 // K

	steps    int64
	set      []int     // of the latest step
	elapsed  float64   // E
	lead     float64   // the sum of η times the E before it
	taken    []float64 // D
	weighted []float64 // the sum of η·policy·E
	weights  []float64 // scratch, in the set's order
	costs    []float64 // scratch: −θ of the set's actions
	softmin  kernel.Softmin
}

// NewApproximation starts a fit with K = rate. The seed and labels select its random stream.
func NewApproximation(sampler game.Sampler, target []float64, rate float64, seed uint64, labels ...uint64) (*Approximation, error) {
	if err := checkSampler(sampler); err != nil {
		return nil, err
	}
	n := sampler.Len()
	if len(target) != n {
		return nil, fmt.Errorf("the target has %d entries for %d actions", len(target), n)
	}
	for a, share := range target {
		if !(share >= 0 && share < 2) { // rounding may leave a share just over 1
			return nil, fmt.Errorf("the target of action %d is %g, which is no probability", a, share)
		}
	}
	if err := finite.CheckStep("the fit step", rate); err != nil {
		return nil, err
	}
	return &Approximation{
		dealer:   deal.New(sampler, rng.New(seed, append([]uint64{streamFit}, labels...)...)),
		target:   slices.Clone(target),
		rate:     rate,
		taken:    make([]float64, n),
		weighted: make([]float64, n),
		costs:    make([]float64, n),
		weights:  make([]float64, n),
	}, nil
}

// Advance takes more steps. It fails only when the sampler deals a bad set.
func (f *Approximation) Advance(steps int64) error {
	target := f.target
	taken, weighted, costs := f.taken[:len(target)], f.weighted[:len(target)], f.costs[:len(target)]
	for range steps {
		set, err := f.dealer.Next()
		if err != nil {
			return err
		}
		weights, elapsed := f.weights[:len(set)], f.elapsed
		for _, a := range set {
			costs[a] = taken[a] - elapsed*target[a]
		}
		f.set = set
		f.steps++
		eta := f.rate / math.Sqrt(float64(f.steps))
		f.lead += eta * elapsed
		elapsed += eta
		f.elapsed = elapsed
		scale := eta / f.softmin.Weigh(weights, costs, set, 1)
		for i, a := range set {
			step := scale * weights[i]
			taken[a] += step
			weighted[a] += step * elapsed
		}
	}
	return nil
}

// LogW returns the η-weighted mean of the iterates so far.
func (f *Approximation) LogW() []float64 {
	logW := make([]float64, len(f.target))
	if f.elapsed > 0 {
		for a, share := range f.target {
			logW[a] = (share*f.lead+f.weighted[a])/f.elapsed - f.taken[a]
		}
	}
	return logW
}
