package analysis

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// opponentRate is η·√(t/ln n) for payoffs on [−1, 1], as in package learn's Hedge.
const opponentRate = 2

// A hedgeOpponent is an opponent who learns the visitor's habits by Hedge: the weight of each of its
// actions grows with what that action would have won against the visitor's moves so far.
type hedgeOpponent struct {
	counts []float64 // of the visitor's actions
	won    []float64 // by each of its own, on [−1, 1] a round
	rounds float64
}

// An Impression is what an opponent who learns has made of the visitor.
type Impression struct {
	Seen []float64 `json:"seen"` // the share of the rounds in which the visitor played each action
	W    []float64 `json:"w"`    // the opponent's weights for the coming round
}

// Learn makes the opponent leave the computed strategy, and learn the visitor's habits from the next round on.
// It starts from even weights. The deals stay as they were, and it never sees the visitor's hand.
func (m *Match) Learn() {
	m.learner = &hedgeOpponent{counts: make([]float64, m.game.Len(m.visitor)), won: make([]float64, m.game.Len(m.visitor.Other()))}
}

// see takes the game as it was stated, for its scale, and that of the round, for its payoffs.
func (w *hedgeOpponent) see(stated, g *game.Game, visitor game.Side, action int) {
	w.rounds++
	w.counts[action]++
	centre, radius := stated.ScaleOf(visitor.Other())
	for b := range w.won {
		if radius > 0 {
			w.won[b] += (payoffOf(g, visitor.Other(), visitor, action, b) - centre) / radius
		}
	}
}

func (w *hedgeOpponent) logW() []float64 {
	eta := opponentRate * math.Sqrt(math.Log(float64(len(w.won)))/(w.rounds+1))
	logW := slices.Clone(w.won)
	for b := range logW {
		logW[b] *= eta
	}
	return logW
}

func (w *hedgeOpponent) impression() *Impression {
	seen := slices.Clone(w.counts)
	for a := range seen {
		seen[a] /= max(1, w.rounds)
	}
	return &Impression{seen, game.Weights(w.logW())}
}
