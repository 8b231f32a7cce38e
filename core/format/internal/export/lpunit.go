package export

import (
	"fmt"
	"math"

	"github.com/gsas-playground/gsas/core/game"
)

// Solvers' tolerances are absolute. On random games cbc 2.10 finds a wrong optimum, and calls it optimal,
// when the payoffs reach 1e10 or stay below 1e-6, and fails when the objective's coefficients reach 1e18.
const (
	leastRange, mostRange = 1e-3, 1e7
	mostWeight            = 1e15
	leastSpread           = 1e-4 // of the payoffs' range to their size
	leastCoefficient      = 1e-9 // HiGHS drops those up to this
	feasibility           = 1e-7 // by how much solvers let a constraint be missed
)

// An lpUnit is how the program holds payoffs: as (payoff − base) / size.
type lpUnit struct{ base, size float64 }

func unitOf(g *game.Game) lpUnit {
	low, high := g.Range()
	u := lpUnit{size: 1}
	largest := max(-low, high)
	if high-low < leastSpread*largest && high > low {
		u.base, largest = low, high-low
	}
	if largest >= mostRange || largest < leastRange && largest > 0 {
		u.size = max(math.Pow10(int(math.Floor(math.Log10(largest)))), math.SmallestNonzeroFloat64)
	}
	return u
}

func (u lpUnit) of(payoff float64) float64 { return (payoff - u.base) / u.size }

// inObjective reports whether the objective can undo the unit, so that the optimum is the value.
func (u lpUnit) inObjective() bool { return u.size >= 1 && max(u.size, math.Abs(u.base)) < mostWeight }

// undo spells how to get a payoff from x, which is in the unit.
func (u lpUnit) undo(x string) string {
	switch x = fmt.Sprint(game.Float(u.size), " * ", x); {
	case u.base > 0:
		return fmt.Sprint(x, " + ", game.Float(u.base))
	case u.base < 0:
		return fmt.Sprint(x, " - ", game.Float(-u.base))
	}
	return x
}

// explanation is "" if the payoffs are written as they are.
func (u lpUnit) explanation() string {
	switch {
	case u == lpUnit{size: 1}:
		return ""
	case u.inObjective():
		return "the optimum is the value of the game, but the payoff that u or v stands for is " + u.undo("u")
	}
	return "the value of the game is " + u.undo("optimum")
}
