package verdict

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// A Link is two actions that an equilibrium mixes, so that play can move between them.
type Link struct{ From, To int }

// A Uniqueness finds which shares of play differ between the equilibria of a zero-sum game.
//
// It needs an equilibrium that mixes all that any does, as the logit path's end does. With
// e(To) − e(From) as the columns of B₁ and B₂, a change B₁·z in Row's marginal is optimal just
// when it leaves Column indifferent: zᵀM = 0 for M = B₁ᵀ·A·B₂. For Column it is M·z = 0.
type Uniqueness struct {
	game  *game.Game
	links [2][]Link
	elimination
}

// NewUniqueness takes for each side the links of a spanning forest of its mixes.
func NewUniqueness(g *game.Game, links [2][]Link) *Uniqueness {
	low, high := g.Range()
	_, exponent := math.Frexp(max(-low, high))
	unit, size := math.Ldexp(1, min(1000, -exponent)), 0.0 // scales without rounding
	rows := make([][]float64, len(links[game.Row]))
	for i, own := range links[game.Row] {
		rows[i] = make([]float64, len(links[game.Column]))
		for j, other := range links[game.Column] {
			a, b := unit*g.Payoff(own.To, other.To), unit*g.Payoff(own.From, other.To)
			c, d := unit*g.Payoff(own.To, other.From), unit*g.Payoff(own.From, other.From)
			rows[i][j] = (a - b) - (c - d)
			if sum := math.Abs(a) + math.Abs(b) + math.Abs(c) + math.Abs(d); sum > size {
				size = sum
			}
		}
	}
	return &Uniqueness{g, links, newElimination(rows, len(links[game.Column]), size)}
}

// Movable returns the actions whose marginals differ between equilibria, in ascending
// order; if there are none, the side's optimal marginal is unique. Step must have returned false.
func (u *Uniqueness) Movable(side game.Side) (actions []int) {
	// A random null vector moves every share that any does.
	source := rng.New(1)
	z := u.nullVector(side == game.Row, func() float64 { return 1 + rng.Unit(source.Uint64()) })
	change, greatest := make([]float64, u.game.Len(side)), 0.0
	for k, link := range u.links[side] {
		change[link.To] += z[k]
		change[link.From] -= z[k]
		greatest = max(greatest, math.Abs(z[k]))
	}
	const rounding = 1e-9
	for a, x := range change {
		if math.Abs(x) > rounding*greatest {
			actions = append(actions, a)
		}
	}
	return actions
}
