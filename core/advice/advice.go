// Package advice turns a solution into decisions: a table of the actions, the best
// reply to an opponent's habits, and what to play on each day.
//
// Payoffs are in the solution's terms: to Row in a zero-sum game, and to the player
// concerned in a general-sum one. Differences, such as a gain, are that player's own.
package advice

import (
	"errors"
	"fmt"
	"math"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/solve"
)

// An Advisor gives advice from one solution. Its methods that have no error result panic on a side other than Row and Column.
type Advisor struct {
	game     *game.Game
	known    [2]game.Availability
	solution solve.Solution
	ofPolicy bool // it has one policy of a game with hidden information, and knows nothing of the opponent
}

// New takes a game whose availability is known, and a solution of it that has weights.
// Of a game with situations, it takes one situation's.
func New(g *game.Game, s solve.Solution) (*Advisor, error) {
	if err := g.Check(); err != nil {
		return nil, err
	}
	a := &Advisor{game: g, solution: s}
	for side := range game.Side(2) {
		p, n, ok := s.Players[side], g.Len(side), false
		a.known[side], ok = g.Known(side)
		switch {
		case !ok:
			return nil, fmt.Errorf("advice needs the law of %s's availability, which can only be sampled", g.Player(side).Name)
		case p.LogW == nil:
			return nil, errors.New("advice needs a solution with weights")
		case len(p.LogW) != n || len(p.Marginal) != n || len(p.PayoffIfPlayed) != n:
			return nil, fmt.Errorf("the solution is of another game, in which %s has %d actions and not %d", p.Name, len(p.LogW), n)
		case g.ZeroSum() != (p.Payoff == nil):
			return nil, errors.New("the solution is of another game: only one of the two is zero-sum")
		}
	}
	return a, nil
}

// sign turns a side's payoffs from the solution's terms to their own, and back.
func (a *Advisor) sign(side game.Side) float64 {
	if side == game.Column && a.game.ZeroSum() {
		return -1
	}
	return 1
}

// noise is the difference in a side's payoffs that counts as none.
func (a *Advisor) noise(side game.Side) float64 {
	_, radius := a.game.ScaleOf(side)
	return 2 * game.Tolerance * radius
}

// difference returns how much better x is than y for a side.
func (a *Advisor) difference(side game.Side, x, y float64) float64 {
	if math.Abs(x-y) <= a.noise(side) {
		return 0
	}
	return finite.Clamp(a.sign(side) * (x - y))
}

// WhyUndecided words the reason for which a verdict is withheld.
const WhyUndecided = "the game's numbers are too close, or too far apart in size, to tell a tie from rounding"

// Verdict says whether every equilibrium has a side play as this one does. It is "" if the solution does not tell.
func (a *Advisor) Verdict(side game.Side) string {
	p := a.solution.Players[side]
	switch {
	case p.Undecided != "":
		return fmt.Sprintf("Whether %s's equilibrium play is unique is left open: %s.", p.Name, WhyUndecided)
	case p.Unique == nil:
		return ""
	case *p.Unique:
		return fmt.Sprintf("%s's equilibrium play is unique.", p.Name)
	}
	return fmt.Sprintf("%s has other optimal strategies, with the same value: the shares of %s can move.",
		p.Name, display.List(pick(p.Actions, p.Movable)))
}

func pick(names []string, actions []int) []string {
	picked := make([]string, len(actions))
	for k, action := range actions {
		picked[k] = names[action]
	}
	return picked
}
