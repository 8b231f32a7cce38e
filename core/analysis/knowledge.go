package analysis

import (
	"errors"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// Knowledge says what information is worth to one player of a game with hidden information, in their own payoffs.
// In a general-sum game it compares the equilibria that the exact method reaches, and knowing more can cost.
type Knowledge struct {
	// Signal is their payoff less what it would be if they saw nothing. It is nil if they do see nothing.
	Signal *float64 `json:"signal,omitempty"`
	// Seeing is what seeing the situation itself would add. It is nil if they do, or there are no situations.
	Seeing *float64 `json:"seeing,omitempty"`
	// Overlooking is what they would lose by the advice for independent deals and no signals: in a zero-sum game, against
	// an opponent who responds best; in a general-sum one, beside their own best response when both follow that advice.
	Overlooking float64 `json:"overlooking"`
}

// A KnowledgeSolver works out both players' Knowledge.
type KnowledgeSolver struct {
	hidden        *game.Hidden
	payoffs       [2]float64
	independent   *equilibrium
	blind, seeing [2]*equilibrium // nil where there is no such figure, or that game is past a limit
}

// NewKnowledgeSolver takes a game with hidden information and its exact solution.
func NewKnowledgeSolver(s *game.Spec, solution solve.Solution) (*KnowledgeSolver, error) {
	x, _, err := s.Expand()
	switch {
	case err != nil:
		return nil, err
	case x.Hidden() == nil:
		return nil, errors.New("the game has no hidden information")
	case solution.Gap == nil:
		return nil, errors.New("the worth of information needs a solution with weights")
	}
	k := &KnowledgeSolver{hidden: x.Hidden(), payoffs: payoffsOf(solution)}
	if k.independent, err = newPlainEquilibrium(k.hidden.Independent()); err != nil {
		return nil, err
	}
	for side := range game.Side(2) {
		signals := map[string]bool{}
		for _, world := range k.hidden.Worlds {
			if world.Situation >= 0 {
				signals[s.Situations[world.Situation].Signal(side)] = true
			}
		}
		if len(signals) > 1 {
			k.blind[side] = withSignals(s, side, func(game.Situation) string { return "" })
		}
		if len(signals) > 0 && len(signals) < len(k.hidden.Worlds) {
			k.seeing[side] = withSignals(s, side, func(situation game.Situation) string { return situation.Name })
		}
	}
	return k, nil
}

// withSignals starts on the game in which a side sees other signals. It returns nil if that is past a limit.
func withSignals(s *game.Spec, side game.Side, signal func(game.Situation) string) *equilibrium {
	changed := *s
	changed.Situations = slices.Clone(s.Situations)
	for k, situation := range s.Situations {
		signals := [2]string{situation.Signal(game.Row), situation.Signal(game.Column)}
		signals[side] = signal(situation)
		changed.Situations[k].Signals = &signals
	}
	x, _, err := changed.Expand()
	if err != nil {
		return nil
	}
	e, _ := newEquilibrium(x, solve.Hints{})
	return e
}

// Step does a small piece of the work and reports whether any is left.
func (k *KnowledgeSolver) Step() (more bool) {
	all := []*equilibrium{k.independent, k.blind[game.Row], k.blind[game.Column], k.seeing[game.Row], k.seeing[game.Column]}
	return slices.ContainsFunc(all, func(e *equilibrium) bool { return e != nil && e.step() })
}

// Finish does whatever work is left, and returns each player's figures.
func (k *KnowledgeSolver) Finish() (knowledge [2]Knowledge) {
	for k.Step() {
	}
	g := k.hidden.Stated()
	var overlooking [2][][]float64
	for side, beliefs := range k.hidden.Beliefs {
		overlooking[side] = slices.Repeat([][]float64{k.independent.logW[side]}, len(beliefs))
	}
	c, _ := k.hidden.Certify(overlooking) // the weights are the solver's, for these actions
	for side := range game.Side(2) {
		own := &knowledge[side]
		own.Overlooking = gain(g, side, 0, c.Gain[side])
		if g.ZeroSum() {
			own.Overlooking = max(0, gain(g, side, c.Payoff[side]-c.Gain[side.Other()], k.payoffs[side]))
		}
		if e := k.blind[side]; e != nil {
			own.Signal = new(gain(g, side, e.payoff[side], k.payoffs[side]))
		}
		if e := k.seeing[side]; e != nil {
			own.Seeing = new(gain(g, side, k.payoffs[side], e.payoff[side]))
		}
	}
	return knowledge
}
