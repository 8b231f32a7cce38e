package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// From cautious to bold. Where a strategy is free to drift, the path leaves it about log(λ)/λ from its limit.
var roundings = [...]tiers.Rounding{
	{Negligible: 1e-11},
	{Negligible: 1e-7, Tolerance: 1e-7, Denominator: 200},
	{Negligible: 1e-4},
	{Negligible: 1e-4, Tolerance: 1e-3, Denominator: 16},
}

// Gains that differ by more than this share of their scale are ranked strictly.
const clearlyBetter = 1e-7

// simplify returns the simplest strategies near x whose gap is no wider, but for
// rounding error. At a degenerate equilibrium the polish leaves shares such as 1e-15 and 0.50002,
// where 0 and 1/2 are as good. Each rounding is checked, so none can spoil the answer.
func (p *problem) simplify(x point) point {
	noise := p.rounding(x)
	for side := range game.Side(2) {
		limit := p.gap(x) + 4*noise
		for _, how := range roundings {
			logW := how.Apply(p.availability[side], x[side].logW, x[side].marginal)
			if p.pauseIfLarge(); slices.Equal(logW, x[side].logW) {
				continue
			}
			if y := p.with(x, side, logW); p.gap(y) <= limit {
				x = y
			}
		}
	}
	return p.rankByGain(x, noise)
}

// rankByGain restores the order that the path has, in which a better action outranks a
// worse one even if the two are never dealt together. The gap cannot see that order,
// and rounding loses it. Play changes only by what the gap had left to gain.
func (p *problem) rankByGain(x point, noise float64) point {
	// Beside one huge payoff the gains that matter are on a scale far below the range.
	own := [2]float64{min(1, p.roundingOf(x, game.Row)/roundingError), min(1, p.roundingOf(x, game.Column)/roundingError)}
	// The last scale spares a mix whose rare action ties only roughly.
	for try, scale := range [...][2]float64{own, {1, 1}, {1000, 1000}} {
		y := x
		for side := range game.Side(2) {
			against := x[side.Other()]
			y = p.with(y, side, tiers.ByPayoff(x[side].logW, against.replies, clearlyBetter*scale[side]*against.shrunk))
		}
		if try == 0 && repliesDiffer(x, y) {
			continue // each side's order was by the other's play before the change
		}
		// A mix that moves down the ranking loses the last digits of its log-weights.
		if p.gap(y) <= max(p.gap(x)+4*noise, safeGap*min(1, max(scale[game.Row], scale[game.Column]))) {
			return y
		}
	}
	return x
}

func repliesDiffer(x, y point) bool {
	for side, s := range x {
		for b, gain := range s.replies {
			if math.Abs(gain/s.shrunk-y[side].replies[b]/y[side].shrunk) > clearlyBetter {
				return true
			}
		}
	}
	return false
}

// with returns x with one side's strategy replaced.
func (p *problem) with(x point, side game.Side, logW []float64) point {
	theta := make([]doubleDouble, len(logW))
	for a, w := range logW {
		theta[a].high = w
	}
	x[side] = p.newStrategy(side, theta)
	return x
}
