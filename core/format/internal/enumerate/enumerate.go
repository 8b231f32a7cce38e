// Package enumerate lists every set that a player can be dealt, for the exports that spell them all out.
package enumerate

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
)

// Sets is game.AllSets for a side of a game that was built from a Spec.
func Sets(g *game.Game, side game.Side, limit int) (sets []game.Set, size int, ok bool) {
	availability, _ := g.Known(side)
	return game.AllSets(availability, limit)
}

// Varies reports whether the game has an availability or situations, which an export of the payoffs alone leaves out.
func Varies(s *game.Spec) bool {
	return len(s.Situations) > 0 || s.SharedDeck != nil || hasFallback(s) ||
		slices.ContainsFunc(s.Players[:], func(p game.PlayerSpec) bool { return len(p.Availability()) > 0 })
}

// LeftOut names for a message what Varies finds.
func LeftOut(s *game.Spec) string {
	what := "availability"
	if len(s.Situations) > 0 {
		what = "the situations and all availability"
	}
	if s.SharedDeck != nil {
		what = "the shared deck"
	}
	if own := OfSituations(s); own != "" {
		what = "the situations, with their " + own + ", and all availability"
	}
	if hasFallback(s) {
		what += ", including which action is a fallback,"
	}
	return what
}

// OfSituations names what the situations have besides availability: "signals", "own payoffs", both or "".
func OfSituations(s *game.Spec) string {
	var what []string
	if s.SharedDeck == nil && s.HasHiddenInformation() {
		what = append(what, "signals")
	}
	if slices.ContainsFunc(s.Situations, game.Situation.HasOwnPayoffs) {
		what = append(what, "own payoffs")
	}
	return strings.Join(what, " and ")
}

func hasFallback(s *game.Spec) bool {
	return s.Players[game.Row].Fallback != "" || s.Players[game.Column].Fallback != ""
}
