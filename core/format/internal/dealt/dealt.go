// Package dealt lists every set that a player can be dealt, for the exports that spell them all out.
package dealt

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// Size returns the sum of the sizes of a side's sets, without listing those of independent chances. It may be +Inf.
func Size(s *game.Spec, g *game.Game, side game.Side) float64 {
	size := 0.0
	if s.Players[side].Kind != game.KindIndependent {
		for _, set := range Sets(g, side) {
			size += float64(len(set.Actions))
		}
		return size
	}
	uncertain := 0
	for _, chance := range s.Players[side].Chances {
		if p := chance.Value(); p == 1 {
			size++
		} else if p > 0 {
			size += 0.5 // it is in half of the sets
			uncertain++
		}
	}
	return math.Ldexp(size, uncertain)
}

// Sets returns all of a side's sets, likeliest first. Check Size beforehand.
func Sets(g *game.Game, side game.Side) []game.Set {
	availability, _ := g.Known(side) // always so for a game built from a Spec
	sets, _ := availability.Likeliest(math.MaxInt32)
	return sets
}

// Spell writes a size for a message.
func Spell(size float64) string {
	if size > 1e15 {
		return "more than 10^15"
	}
	return fmt.Sprintf("%.0f", size)
}

// Varies reports whether either player states an availability, which an export of the payoffs alone leaves out.
func Varies(s *game.Spec) bool {
	return slices.ContainsFunc(s.Players[:], func(p game.PlayerSpec) bool { return p.Kind != "" && p.Kind != game.KindAlways })
}
