package game

import (
	"slices"

	"github.com/gsas-playground/gsas/core/internal/finite"
)

// A beliefAction is an action of the reduced game.
type beliefAction struct{ belief, action int }

// pairs lists a side's actions in the reduced game: each belief's in turn.
func (h *Hidden) pairs(side Side) (pairs []beliefAction) {
	for i, belief := range h.Beliefs[side] {
		for _, a := range belief.Actions() {
			pairs = append(pairs, beliefAction{i, a})
		}
	}
	return pairs
}

// Pairs counts a side's pairs of a belief and an action.
func (h *Hidden) Pairs(side Side) int { return len(h.pairs(side)) }

// ByBelief arranges numbers for the reduced game's actions by belief and action.
// An action that a belief cannot be dealt gets missing. It panics unless there is a number for each pair.
func (h *Hidden) ByBelief(side Side, values []float64, missing float64) [][]float64 {
	byBelief, pairs := make([][]float64, len(h.Beliefs[side])), h.pairs(side)
	mustCover(len(pairs), values)
	for i := range byBelief {
		byBelief[i] = slices.Repeat([]float64{missing}, h.stated.Len(side))
	}
	for k, pair := range pairs {
		byBelief[pair.belief][pair.action] = values[k]
	}
	return byBelief
}

// reduced returns the plain game whose actions are the pairs of a belief and an action. (i, a) against (j, b) pays
//
//	Σ over worlds w of P(w | i)·P(w | j) / P(w) · (A_w(a, b) − c).
//
// Independent deals in it then give every pair of strategies the payoff that they have in the game as stated, less c.
// c is the middle of the payoffs' range, without which payoffs in the millions would lose their digits.
func (h *Hidden) reduced() *Game {
	pairs := [2][]beliefAction{h.pairs(Row), h.pairs(Column)}
	var starts [2][]int // of each belief's pairs, and then their end
	var players [2]Player
	for side := range Side(2) {
		var parts []blendPart
		for k, pair := range pairs[side] {
			if pair.belief == len(parts) {
				belief := h.Beliefs[side][pair.belief]
				starts[side] = append(starts[side], k)
				parts = append(parts, blendPart{belief.Availability, belief.Probability, slices.Repeat([]int{noAction}, h.stated.Len(side))})
			}
			parts[pair.belief].places[pair.action] = k
		}
		starts[side] = append(starts[side], len(pairs[side]))
		players[side] = Player{Name: h.stated.players[side].Name, Availability: newBlend(len(pairs[side]), parts)}
	}
	columnWorlds := make([][]BeliefShare, len(h.Worlds)) // P(w | j) for each j, by world
	for j, belief := range h.Beliefs[Column] {
		for _, share := range belief.Posterior {
			columnWorlds[share.World] = append(columnWorlds[share.World], BeliefShare{j, share.Probability})
		}
	}
	payoffsTo := func(side Side) [][]float64 {
		centre, _ := h.stated.ScaleOf(side)
		rows := make([][]float64, len(pairs[Row]))
		for k, mine := range pairs[Row] {
			row := make([]float64, len(pairs[Column]))
			for _, share := range h.Beliefs[Row][mine.belief].Posterior {
				world := h.Worlds[share.World]
				own, _ := world.Game.payoffsOf(side)
				stated := own.row(mine.action)
				for _, theirs := range columnWorlds[share.World] {
					weight := finite.Clamp(share.Probability * theirs.Probability / world.Probability)
					for l := starts[Column][theirs.Belief]; l < starts[Column][theirs.Belief+1]; l++ {
						row[l] = finite.Clamp(row[l] + weight*(stated[pairs[Column][l].action]-centre))
					}
				}
			}
			rows[k] = row
		}
		return rows
	}
	var columnPayoffs [][]float64
	if !h.stated.ZeroSum() {
		columnPayoffs = payoffsTo(Column)
	}
	g, _ := NewGeneral(payoffsTo(Row), columnPayoffs, players[Row], players[Column]) // its size has been checked
	return g
}

// Independent returns the plain game of one who overlooks the hidden information: each
// player is dealt alone, as they are over all the worlds, and the payoffs are their means.
func (h *Hidden) Independent() *Game {
	mean := func(side Side) [][]float64 {
		shares := map[*float64]float64{} // of each matrix, which many worlds can have
		for _, world := range h.Worlds {
			own, _ := world.Game.payoffsOf(side)
			shares[&own.payoffs[0]] += world.Probability
		}
		rows := make([][]float64, h.stated.Len(Row))
		for i := range rows {
			rows[i] = make([]float64, h.stated.Len(Column))
		}
		for _, world := range h.Worlds {
			own, _ := world.Game.payoffsOf(side)
			for i := 0; i < len(rows) && shares[&own.payoffs[0]] > 0; i++ {
				for j, x := range own.row(i) {
					rows[i][j] = finite.Clamp(rows[i][j] + shares[&own.payoffs[0]]*x)
				}
			}
			delete(shares, &own.payoffs[0])
		}
		return rows
	}
	var columnPayoffs [][]float64
	if !h.stated.ZeroSum() {
		columnPayoffs = mean(Column)
	}
	g, _ := NewGeneral(mean(Row), columnPayoffs, h.stated.players[Row], h.stated.players[Column]) // of the stated game's shape
	return g
}
