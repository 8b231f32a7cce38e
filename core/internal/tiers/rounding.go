package tiers

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A Rounding is one way to make a strategy simpler.
type Rounding struct {
	Negligible  float64 // shares below this become strict preferences
	Tolerance   float64 // a tier whose shares are all this near to fractions takes those
	Denominator float64 // the longest that such a fraction may have
}

// Apply returns logW rounded, with the actions that it leaves unplayed ranked last. marginal is logW's.
func (how Rounding) Apply(a game.Availability, logW, marginal []float64) []float64 {
	used, unused := Played(a, marginal, how.Negligible)
	groups := Separate(a, Rank(used, logW, how.Negligible))
	logW = slices.Clone(logW)
	for _, group := range groups {
		if how.Tolerance > 0 && len(group) > 1 {
			how.round(logW, group)
		}
	}
	return Stack(append(groups, Rank(unused, logW, how.Negligible)...), logW)
}

// round gives a tier equal shares if its own are nearly so, and otherwise the
// fractions nearest them, if there are such and they sum to 1.
func (how Rounding) round(logW []float64, tier []int) {
	shares, total := game.Policy(logW, tier), 0.0
	if slices.Min(shares) >= slices.Max(shares)*(1-10*how.Tolerance) {
		for _, a := range tier {
			logW[a] = 0
		}
		return
	}
	for i, share := range shares {
		p, q, ok := Convergent(share, how.Tolerance, how.Denominator)
		if !ok || p == 0 {
			return
		}
		shares[i] = p / q
		total += shares[i]
	}
	if math.Abs(total-1) < 1e-9 {
		for i, a := range tier {
			logW[a] = math.Log(shares[i])
		}
	}
}

// Convergent returns the first convergent p/q of the continued fraction of x ≥ 0
// that is within tolerance of it, unless q would pass limit.
func Convergent(x, tolerance, limit float64) (p, q float64, ok bool) {
	p, q = math.Floor(x), 1
	lastP, lastQ, rest := 1.0, 0.0, x-p
	for q <= limit {
		if math.Abs(x-p/q) <= tolerance {
			return p, q, true
		}
		term := math.Floor(1 / rest)
		rest = 1/rest - term
		p, q, lastP, lastQ = term*p+lastP, term*q+lastQ, p, q
	}
	return 0, 0, false
}
