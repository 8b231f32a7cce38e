package exact

import (
	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/game"
)

// Precision is [answer.Precision].
const Precision = answer.Precision

// A Tier is an [answer.Tier] under the type that solutions have.
type Tier answer.Tier

// Read is [answer.Read].
func Read(a game.Availability, logW []float64, precision float64) (tiers []Tier) {
	for _, tier := range answer.Read(a, logW, precision) {
		tiers = append(tiers, Tier(tier))
	}
	return tiers
}

// Describe is [answer.Describe]. It panics if a tier is not one that Read could return for this player.
func Describe(p game.Player, tiers []Tier) string {
	ranked := make([]answer.Tier, len(tiers))
	for k, tier := range tiers {
		ranked[k] = answer.Tier(tier)
	}
	return answer.Describe(p, ranked)
}

// Fraction is [answer.Fraction].
func Fraction(x, tolerance float64) (string, bool) { return answer.Fraction(x, tolerance) }
