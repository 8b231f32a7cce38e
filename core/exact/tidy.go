package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A simplification is one way to round a strategy.
type simplification struct {
	negligible  float64 // shares below this become strict preferences
	tolerance   float64 // a tier whose shares are all this near to fractions takes those
	denominator float64 // the longest that such a fraction may have
}

// From cautious to bold. Where a strategy is free to drift, the path leaves it about log(λ)/λ from its limit.
var simplifications = [...]simplification{
	{negligible: 1e-11},
	{negligible: 1e-7, tolerance: 1e-7, denominator: 200},
	{negligible: 1e-4},
	{negligible: 1e-4, tolerance: 1e-3, denominator: 16},
}

// tidy returns the simplest strategy near s that concedes no more, but for slack.
// At a degenerate equilibrium the polish leaves shares such as 1e-15 and 0.50002,
// where 0 and 1/2 are as good. Each rounding is checked, so none can spoil the answer.
func (p *problem) tidy(side game.Side, s *strategy, slack float64) *strategy {
	limit := p.concedes(side, s) + slack
	for _, how := range simplifications {
		theta := make([]wide, len(s.logW))
		for a, x := range how.apply(p.availability[side], s.logW) {
			theta[a].high = x
		}
		if simpler := p.newStrategy(side, theta); p.concedes(side, simpler) <= limit {
			s = simpler
		}
	}
	return s
}

func (how simplification) apply(a game.Availability, logW []float64) []float64 {
	used, unused := played(a, logW, how.negligible)
	groups := separate(a, rank(used, logW, how.negligible))
	logW = slices.Clone(logW)
	for _, group := range groups {
		if how.tolerance > 0 && len(group) > 1 {
			how.round(logW, group)
		}
	}
	return stack(append(groups, rank(unused, logW, how.negligible)...), logW)
}

// round gives a tier equal shares if its own are nearly so, and otherwise the
// fractions nearest them, if there are such and they sum to 1.
func (how simplification) round(logW []float64, tier []int) {
	shares, total := game.Policy(logW, tier), 0.0
	if slices.Min(shares) >= slices.Max(shares)*(1-10*how.tolerance) {
		for _, a := range tier {
			logW[a] = 0
		}
		return
	}
	for i, share := range shares {
		p, q, ok := simplest(share, how.tolerance, how.denominator)
		if !ok || p == 0 {
			return
		}
		shares[i] = p / q
		total += shares[i]
	}
	if math.Abs(total-1) < Precision {
		for i, a := range tier {
			logW[a] = math.Log(shares[i])
		}
	}
}
