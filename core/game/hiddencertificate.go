package game

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/finite"
)

// A HiddenCertificate says how far two players' policies are from equilibrium, in the game as it was stated.
// Each side's figures are that side's own payoffs.
type HiddenCertificate struct {
	Payoff   [2]float64   // the mean when the policies meet
	Gain     [2]float64   // what a best response to each signal and deal would add
	Marginal [2][]float64 // how often each action is played, over all the worlds
	Beliefs  [2][]BeliefPlay
}

// A BeliefPlay is how a player fares under one belief, by action.
type BeliefPlay struct {
	Marginal       []float64 // how often it is played, given the belief
	PayoffIfPlayed []float64 // its mean payoff against the other's policies; 0 if it cannot be dealt
}

// Certify computes the certificate of a compact strategy for each belief of each side.
func (h *Hidden) Certify(logW [2][][]float64) (c HiddenCertificate, err error) {
	for side := range Side(2) {
		player := h.stated.players[side]
		if len(logW[side]) != len(h.Beliefs[side]) {
			return c, fmt.Errorf("%s has %d beliefs but %d policies", player.Name, len(h.Beliefs[side]), len(logW[side]))
		}
		c.Marginal[side] = make([]float64, len(player.Actions))
		for i, belief := range h.Beliefs[side] {
			if err := checkVector(player, "log-weights", logW[side][i]); err != nil {
				return c, err
			}
			marginal := belief.Availability.Marginal(logW[side][i])
			c.Beliefs[side] = append(c.Beliefs[side], BeliefPlay{Marginal: marginal})
			addScaled(c.Marginal[side], belief.Probability, marginal)
		}
	}
	for side := range Side(2) {
		centre, radius := h.stated.ScaleOf(side)
		low, high := h.stated.RangeOf(side)
		inPayoffs := func(unit float64) float64 { return max(low, min(high, centre+radius*unit)) }
		mean, gain := 0.0, 0.0
		for i, units := range h.unitPayoffs(side, c.Beliefs[side.Other()]) {
			belief, play, own := h.Beliefs[side][i], &c.Beliefs[side][i], 0.0
			play.PayoffIfPlayed = make([]float64, len(units))
			for _, a := range belief.Actions() {
				own += play.Marginal[a] * units[a]
				play.PayoffIfPlayed[a] = inPayoffs(units[a])
			}
			mean += belief.Probability * own
			gain += belief.Probability * (belief.Availability.Best(units) - own)
		}
		c.Payoff[side], c.Gain[side] = inPayoffs(mean), finite.Clamp(radius*max(0, gain)) // below 0 only by rounding
	}
	return c, nil
}

// unitPayoffs returns, for each of a side's beliefs, what the actions that it can be dealt
// pay against the other side's play. They are on the scale of ScaleOf.
func (h *Hidden) unitPayoffs(side Side, against []BeliefPlay) [][]float64 {
	centre, radius := h.stated.ScaleOf(side)
	if radius == 0 {
		radius = math.Inf(1)
	}
	units, actions := make([][]float64, len(h.Beliefs[side])), make([][]int, len(h.Beliefs[side]))
	for i, belief := range h.Beliefs[side] {
		units[i], actions[i] = make([]float64, h.stated.Len(side)), belief.Actions()
	}
	ownByWorld, otherByWorld := h.BeliefsByWorld(side), h.BeliefsByWorld(side.Other())
	played, inWorld := make([]float64, h.stated.Len(side.Other())), make([]float64, h.stated.Len(side))
	doneIn := make([]int, len(inWorld)) // the last world, from 1, for which inWorld has the action's payoff
	for w, world := range h.Worlds {
		clear(played)
		for _, share := range otherByWorld[w] {
			addScaled(played, share.Probability, against[share.Belief].Marginal)
		}
		playedActions := slices.DeleteFunc(indices(len(played)), func(b int) bool { return played[b] == 0 })
		for _, share := range ownByWorld[w] {
			posterior := share.Probability * world.Probability / h.Beliefs[side][share.Belief].Probability
			for _, a := range actions[share.Belief] {
				if doneIn[a] != w+1 {
					doneIn[a], inWorld[a] = w+1, 0
					for _, b := range playedActions {
						var cell [2]int
						cell[side], cell[side.Other()] = a, b
						inWorld[a] += played[b] * ((world.Game.PayoffTo(side, cell[Row], cell[Column]) - centre) / radius)
					}
				}
				units[share.Belief][a] += posterior * inWorld[a]
			}
		}
	}
	return units
}
