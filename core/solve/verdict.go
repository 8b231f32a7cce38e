package solve

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/verdict"
)

// A verdictRun adds to the exact answer of a zero-sum game whether it is unique, and what is dominated.
type verdictRun struct {
	uniqueness *verdict.Uniqueness
	dominance  [2]*verdict.Dominance
}

func newVerdictRun(g *game.Game, s *Solution) *verdictRun {
	v := new(verdictRun)
	var links [2][]verdict.Link
	for side := range game.Side(2) {
		v.dominance[side], links[side] = verdict.NewDominance(g, side), mixedLinks(g, s.Players[side])
	}
	v.uniqueness = verdict.NewUniqueness(g, links)
	return v
}

// mixedLinks joins each tier's actions to its heaviest. A tier that is hardly ever reached
// can hold actions that pay nearly the same, and those are no mix.
func mixedLinks(g *game.Game, p PlayerSolution) (links []verdict.Link) {
	for _, tier := range p.Tiers {
		heaviest := tier.Actions[slices.Index(tier.Shares, slices.Max(tier.Shares))]
		payoff := p.PayoffIfPlayed[heaviest]
		for _, a := range tier.Actions {
			if a != heaviest && math.Abs(p.PayoffIfPlayed[a]-payoff) <= 10*tolerance(g, game.Row)+1e-15*math.Abs(payoff) {
				links = append(links, verdict.Link{From: heaviest, To: a})
			}
		}
	}
	return links
}

// step does a piece of the work, and after the last writes the verdicts to s.
func (v *verdictRun) step(s *Solution) (more bool) {
	if v.uniqueness.Step() || v.dominance[game.Row].Step() || v.dominance[game.Column].Step() {
		return true
	}
	for side := range game.Side(2) {
		p := &s.Players[side]
		p.DominatedBy = v.dominance[side].By
		if s.Exact {
			p.Movable = v.uniqueness.Movable(side)
			p.Unique = new(len(p.Movable) == 0)
		}
	}
	return false
}
