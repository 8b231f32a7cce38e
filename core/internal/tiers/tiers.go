// Package tiers cuts log-weights into groups that are played in strict order, and
// puts such groups together again. The exact method and the reading of answers share it.
package tiers

import (
	"cmp"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// strictJump is the jump in log-weight between tiers: a preference to 22 digits.
const strictJump = 50

// Played sets aside the actions that are hardly ever taken when they are
// available. Together those make up less than a negligible share of play.
func Played(a game.Availability, marginal []float64, negligible float64) (used, unused []int) {
	presence, setSize := a.Presence(), 0.0
	for _, q := range presence {
		setSize += q
	}
	for action, mu := range marginal {
		if presence[action] > 0 && mu/presence[action] > negligible/setSize {
			used = append(used, action)
		} else {
			unused = append(unused, action)
		}
	}
	return used, unused
}

// Rank sorts actions by weight, and cuts them below each one that outweighs all
// that follow it together by a factor of 1/negligible.
func Rank(actions []int, logW []float64, negligible float64) (groups [][]int) {
	argsort.Descending(actions, logW)
	end, below := len(actions), 0.0 // the weight after position i, over the weight at i
	for i := end - 1; i >= 0; i-- {
		if i > 0 {
			below = (1 + below) * math.Exp(logW[actions[i]]-logW[actions[i-1]])
		}
		if i == 0 || below < negligible {
			groups, end = append(groups, actions[i:end:end]), i
		}
	}
	slices.Reverse(groups)
	return groups
}

// Stack returns the log-weights that play the groups strictly in order, and mix within each as logW does.
func Stack(groups [][]int, logW []float64) []float64 {
	stacked, level := make([]float64, len(logW)), 0.0
	for _, group := range groups {
		top := logW[slices.MaxFunc(group, func(a, b int) int { return cmp.Compare(logW[a], logW[b]) })]
		bottom := level
		for _, a := range group {
			stacked[a] = level + (logW[a] - top)
			bottom = min(bottom, stacked[a])
		}
		level = math.Floor(bottom) - strictJump
	}
	return stacked
}

// ByPayoff returns logW with each action strictly preferred to those that pay less.
// Actions whose payoffs are linked by steps of at most tolerance keep their ratios.
func ByPayoff(logW, payoffs []float64, tolerance float64) []float64 {
	order := Indices(len(logW))
	argsort.Descending(order, payoffs)
	var groups [][]int
	start := 0
	for i, a := range order {
		if i+1 == len(order) || payoffs[a]-payoffs[order[i+1]] > tolerance {
			groups, start = append(groups, order[start:i+1]), i+1
		}
	}
	return Stack(groups, logW)
}

// Indices returns 0, 1, ..., n−1.
func Indices(n int) []int {
	all := make([]int, n)
	for a := range all {
		all[a] = a
	}
	return all
}
