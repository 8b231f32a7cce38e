// Package verdict tells, a piece at a time, which actions of a zero-sum game are dominated,
// and whether its equilibrium is the only one.
package verdict

import (
	"cmp"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A Dominance finds, for each of a side's actions, another that is strictly better against everything.
type Dominance struct {
	By []*int // by action; nil if there is none, and otherwise one that is not dominated itself

	game        *game.Game
	side        game.Side
	payoffs     [][]float64 // to the side, by its own action; copied in the first steps, and let go after the last
	waiting     []int       // best first against the opponent's first action, so that none dominates an earlier one
	undominated []int
	failedAt    []int // for each of those, the opponent's action against which it last failed to dominate
}

// NewDominance returns a search that has not yet taken a step.
func NewDominance(g *game.Game, side game.Side) *Dominance {
	// A fallback is never chosen over another action, nor another over it.
	waiting := slices.DeleteFunc(tiers.Indices(g.Len(side)), func(a int) bool { return a == g.Fallback(side) })
	return &Dominance{By: make([]*int, g.Len(side)), game: g, side: side, waiting: waiting}
}

// Step does a millisecond's work or so, and reports whether more is left.
func (d *Dominance) Step() (more bool) {
	const comparisons = 1 << 18
	for work := 0; len(d.waiting) > 0; {
		switch {
		case work >= comparisons:
			return true
		case len(d.payoffs) < len(d.By):
			work += d.copyBand()
		default:
			work += d.judge(d.waiting[0])
			d.waiting = d.waiting[1:]
		}
	}
	d.payoffs = nil
	return false
}

// copyBand copies the payoffs of as many actions as share a cache line, if they are columns.
func (d *Dominance) copyBand() (work int) {
	first, m := len(d.payoffs), d.game.Len(d.side.Other())
	for range min(8, len(d.By)-first) {
		d.payoffs = append(d.payoffs, make([]float64, m))
	}
	for against := range m {
		for a, payoffs := range d.payoffs[first:] {
			if d.side == game.Row {
				payoffs[against] = d.game.Payoff(first+a, against)
			} else {
				payoffs[against] = -d.game.Payoff(against, first+a)
			}
		}
	}
	if len(d.payoffs) == len(d.By) {
		argsort.Stable(d.waiting, func(a, b int) int { return cmp.Compare(d.payoffs[b][0], d.payoffs[a][0]) })
	}
	return 8 * m
}

func (d *Dominance) judge(a int) (work int) {
	// A rival is likely to fail where it last did. And what saves an action from one rival is likely
	// to save it from the next, so each scan starts there.
	own, against := d.payoffs[a], 0
	for k, b := range d.undominated {
		rival, left := d.payoffs[b], len(own)
		if work++; rival[d.failedAt[k]] <= own[d.failedAt[k]] {
			continue
		}
		for ; left > 0 && rival[against] > own[against]; left-- {
			if against++; against == len(own) {
				against = 0
			}
		}
		if work += len(own) - left; left == 0 {
			d.By[a] = new(b)
			return work
		}
		d.failedAt[k] = against
	}
	d.undominated, d.failedAt = append(d.undominated, a), append(d.failedAt, 0)
	return work
}
