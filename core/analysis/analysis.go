// Package analysis answers what-if questions about a game, and plays it against a visitor.
//
// Whatever needs an equilibrium is stepped: each call of Step takes one short step
// of the exact method, the results so far can be read between calls, and to cancel
// is to stop calling. Payoffs and values are Row's, in the game's own units.
package analysis

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// noise is the share of the payoff range within which two exact values cannot be told apart.
const noise = 2e-10

// An equilibrium is an exact solution in the making.
type equilibrium struct {
	game   *game.Game
	solver *exact.Solver
	done   bool
	game.Certificate
}

func newEquilibrium(g *game.Game) (*equilibrium, error) {
	if err := g.Check(); err != nil {
		return nil, err
	}
	solver, err := exact.New(g)
	if err != nil {
		return nil, err
	}
	return &equilibrium{game: g, solver: solver}, nil
}

// step advances the solver, and fills in the certificate when that ends.
func (e *equilibrium) step() (more bool) {
	if !e.done && !e.solver.Step() {
		e.done, e.Certificate = true, certify(e.game, e.solver.LogW())
	}
	return !e.done
}

// certify is for the solver's log-weights, which are finite and of the right length.
func certify(g *game.Game, logW [2][]float64) game.Certificate {
	c, _ := g.Certify(logW)
	return c
}

// newBaseEquilibrium is for g with every action always available.
func newBaseEquilibrium(g *game.Game) (e *equilibrium, err error) {
	for _, side := range [2]game.Side{game.Row, game.Column} {
		if g, err = g.WithAvailability(side, nil); err != nil {
			return nil, err
		}
	}
	return newEquilibrium(g)
}

// gain returns what side gains when Row's payoff moves from one figure to another.
func gain(g *game.Game, side game.Side, from, to float64) float64 {
	if side == game.Column {
		from, to = to, from
	}
	if _, radius := g.Scale(); math.Abs(to-from) <= 2*noise*radius {
		return 0
	}
	return finite(to - from)
}

func finite(x float64) float64 { return max(-math.MaxFloat64, min(math.MaxFloat64, x)) }

func clonePair[T any](pair [2][]T) [2][]T {
	return [2][]T{slices.Clone(pair[0]), slices.Clone(pair[1])}
}
