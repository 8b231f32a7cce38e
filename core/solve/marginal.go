package solve

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

const (
	marginalSumTolerance = 0.005 // lets thirds be written 0.333
	shareTolerance       = 1e-6  // by which a strategy may miss each share of a marginal
)

// StrategyFor returns log-weights that play each of a side's actions as often as marginal says, or else why none do.
func StrategyFor(g *game.Game, side game.Side, marginal []float64) ([]float64, error) {
	if err := cmp.Or(g.Check(), side.Check()); err != nil {
		return nil, err
	}
	if len(marginal) != g.Len(side) {
		return nil, fmt.Errorf("the marginal has %d entries, but the game has %d actions", len(marginal), g.Len(side))
	}
	return logWeightsFor(g.Player(side), slices.Clone(marginal))
}

// logWeightsFor returns a strategy that plays each of a player's actions as often as marginal says.
//
// It solves a zero-sum game in which the player takes an action a, an opponent names any action b, and the
// payoff is 1 − marginal[b] if a is b, and −marginal[b] otherwise. A strategy that plays each b a share x[b] of
// the time guarantees the least x[b] − marginal[b]. Both sum to 1, so that is 0 when x is the marginal, and below
// 0 otherwise. If the game's value is below 0, the opponent names actions whose shares cannot be met together.
func logWeightsFor(player game.Player, marginal []float64) ([]float64, error) {
	known, isKnown := player.Availability.(game.Availability)
	if !isKnown {
		return nil, errors.New("a marginal needs the law of availability, which can only be sampled; give weights")
	}
	total := floats.Sum(marginal)
	if !(math.Abs(total-1) <= marginalSumTolerance) {
		return nil, fmt.Errorf("the marginal sums to %.6g, not 1", total)
	}
	floats.Scale(1/total, marginal)
	// Where every action is always there, the marginal is its own weights.
	if logW, _ := logOfWeights(marginal); floats.EqualApprox(known.Marginal(logW), marginal, 1e-14) {
		return logW, nil
	}
	payoffs := make([][]float64, len(marginal))
	for a := range payoffs {
		payoffs[a] = floats.ScaleTo(make([]float64, len(marginal)), -1, marginal)
		payoffs[a][a]++
	}
	g, err := game.New(payoffs, player, game.Player{})
	if err != nil {
		return nil, err
	}
	logW, stalled := exact.Solve(g)
	if floats.Distance(known.Marginal(logW[game.Row]), marginal, math.Inf(1)) <= shareTolerance {
		return logW[game.Row], nil
	} else if stalled != nil {
		return nil, fmt.Errorf("no weights were found for the marginal: %w", stalled)
	}
	return nil, unplayable(player.Actions, known, marginal, game.Weights(logW[game.Column]))
}

// unplayable names the actions that a marginal asks too much of, which are those with a share of named, and the others.
func unplayable(actions []string, a game.Availability, marginal, named []float64) error {
	var over, others []string
	isOver, least := make([]float64, len(actions)), slices.Max(named)*1e-6
	for action, name := range actions {
		if named[action] > least {
			over, isOver[action] = append(over, name), 1
		} else {
			others = append(others, name)
		}
	}
	asked, most := floats.Dot(isOver, marginal), a.Best(isOver)
	return fmt.Errorf("the marginal cannot be played: it gives %.7g to %s, where availability allows at most %.7g, "+
		"so at least %.7g must go to %s", asked, display.List(over), most, 1-most, display.List(others))
}
