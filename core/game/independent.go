package game

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/race"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// smallestNonEmpty keeps p/Z clear of subnormal numbers, which have too few digits.
const smallestNonEmpty = 1e-300

type independent struct {
	deal.Trusted
	chances  []float64
	nonEmpty float64   // Z, the chance that a draw has some action
	firstAt  []float64 // running sums of the law of the first present action
	coins    rng.Coins
}

var _ part = (*independent)(nil)

// Independent returns the availability under which each action is present with
// its own chance, and the draw is repeated when none is.
func Independent(chances []float64) (Availability, error) {
	m := &independent{chances: slices.Clone(chances)}
	logEmpty, sum := 0.0, 0.0
	for a, p := range chances {
		if !isChance(p) {
			return nil, fmt.Errorf("chance %d is %g, which is not between 0 and 1", a+1, p)
		}
		sum += p * math.Exp(logEmpty)
		m.firstAt = append(m.firstAt, sum)
		logEmpty += math.Log1p(-p)
	}
	m.nonEmpty = -math.Expm1(logEmpty)
	if m.nonEmpty < smallestNonEmpty {
		return nil, errors.New("every chance is 0 (or below 1e-300), so no action is ever available")
	}
	m.coins = rng.NewCoins(chances)
	return m, nil
}

func isChance(p float64) bool { return p >= 0 && p <= 1 }

func (m *independent) Len() int { return len(m.chances) }

// Sample tosses every coin once. Redrawing an empty set could take for ever, so
// then it draws the first present action from its exact law and the rest freely.
func (m *independent) Sample(src rand.Source, buf []int) []int {
	var spare rng.Source
	source := rng.Adopt(src, &spare)
	if set := m.coins.Toss(source, 0, buf[:0]); len(set) > 0 {
		return set
	}
	first := pick(m.firstAt, source.Uint64())
	return m.coins.Toss(source, first+1, append(buf[:0], first))
}

func (m *independent) Presence() []float64 {
	q := make([]float64, len(m.chances))
	for a, p := range m.chances {
		q[a] = min(1, p/m.nonEmpty)
	}
	return q
}

func (m *independent) Best(payoffs []float64) float64 {
	mustCover(m.Len(), payoffs)
	total, noneYet := 0.0, 1.0
	for _, a := range bestFirst(indices(m.Len()), payoffs) {
		total += noneYet * (m.chances[a] / m.nonEmpty) * payoffs[a]
		noneYet *= 1 - m.chances[a]
	}
	return total
}

// bestFirst sorts actions by falling payoff.
func bestFirst(actions []int, payoffs []float64) []int {
	argsort.Descending(actions, payoffs)
	return actions
}

func (m *independent) nonEmptyChance() float64 { return m.nonEmpty }

// asDeck deals a hand of no cards, in which every action is held.
func (m *independent) asDeck() race.Deck {
	d := race.Deck{Blanks: []float64{1}, Ways: m.nonEmpty}
	for _, p := range m.chances {
		d.Piles = append(d.Piles, race.Pile{Chance: p, Held: d.Blanks})
	}
	return d
}

func (m *independent) Marginal(logW []float64) []float64 {
	mustCover(m.Len(), logW)
	return race.Marginal(m.chances, logW, m.nonEmpty)
}

func (m *independent) Jacobian(logW []float64) (marginal, jacobian []float64) {
	return wholeJacobian(m, logW)
}

func (m *independent) JacobianInPieces(logW, jacobian []float64) (marginal []float64, piece func() bool) {
	mustCover(m.Len(), logW)
	return race.Jacobian(m.chances, logW, m.nonEmpty, jacobian, pieceWork)
}

func (m *independent) EachChoice(groups [][]int, visit func(Choice)) {
	for k, group := range groups {
		possible := slices.DeleteFunc(slices.Clone(group), func(a int) bool { return m.chances[a] == 0 })
		if len(possible) > 0 {
			visit(Choice{k, possible, allCertain(m.chances, possible)})
		}
		if slices.ContainsFunc(group, func(a int) bool { return m.chances[a] == 1 }) {
			return
		}
	}
}
