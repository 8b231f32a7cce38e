package analysis

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// NewHiddenMatch is NewMatch for a game with hidden information. logW has a strategy for each belief of each side.
// Both players are dealt together, from one deck or in one situation.
func NewHiddenMatch(h *game.Hidden, logW [2][][]float64, visitor game.Side, seed uint64) (*Match, error) {
	if err := visitor.Check(); err != nil {
		return nil, err
	}
	c, err := h.Certify(logW)
	if err != nil {
		return nil, err
	}
	meetings := make([]meeting, len(h.Worlds))
	for side := range game.Side(2) {
		for w, shares := range h.BeliefsByWorld(side) {
			marginal := make([]float64, h.Stated().Len(side))
			for _, share := range shares {
				for a, played := range c.Beliefs[side][share.Belief].Marginal {
					marginal[a] += share.Probability * played
				}
			}
			meetings[w].game, meetings[w].probability, meetings[w].marginal[side] = h.Worlds[w].Game, h.Worlds[w].Probability, marginal
		}
	}
	dealBoth := h.Dealer()
	return newMatch(h.Stated(), c.Payoff, meetings, visitor, seed, func(number int) (round, error) {
		deal := dealBoth(rng.New(seed, dealStream, uint64(number)))
		r := round{game: h.Worlds[deal.World].Game, cards: deal.Sets}
		if situation := h.Worlds[deal.World].Situation; situation >= 0 {
			r.situation = &situation
		}
		for side, belief := range deal.Beliefs {
			r.sets[side], r.logW[side] = slices.Compact(slices.Clone(deal.Sets[side])), logW[side][belief]
			r.signals[side] = h.Beliefs[side][belief].Signal
		}
		return r, nil
	})
}
