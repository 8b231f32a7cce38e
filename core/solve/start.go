package solve

import (
	"context"
	"iter"

	"github.com/gsas-playground/gsas/core/game"
)

// This file is the one path from a game to its answer:
//
//	Spec → Spec.Expand → a run on each part → mapBack → a certified Solution
//
// Solvers see only plain games. Only game.Expansion, mapBack and hiddenRun know how those make up the game as it was stated.

// SolveSpec runs a method to its end on any game. Cancelling ctx is no error: it gives the answer so far.
func SolveSpec(ctx context.Context, spec *game.Spec, o Options) (Solution, error) { //nolint:revive // Solve takes a plain game
	x, _, err := spec.Expand()
	if err != nil {
		return Solution{}, err
	}
	r, err := Start(x, o)
	if err != nil {
		return Solution{}, err
	}
	return r.Finish(ctx, nil)
}

// Start returns a run on any game, which has not yet taken a step. Each part has the run that New would give it,
// seed and target included. Options.Time is for them all, and with situations only WriteTrace has the checkpoints.
func Start(x *game.Expansion, o Options) (*Run, error) {
	return startParts(x, o, func(part int) (*Run, error) { return New(x.Game(part), o) })
}

// Hints say what the exact method can start from.
type Hints struct {
	// Picks are equilibria of this game or of a similar one. The answer in each one's part is the
	// equilibrium that continues it, where one is found.
	Picks []Pick
	// Near are answers to similar games, which save time if this one's ranks and mixes the same actions as one. If it
	// does not, the method starts afresh. Such an answer has no verdicts, so these count only with FiguresOnly.
	Near []Pick
	// Solved has the answers to parts that are as they were in an earlier run.
	Solved map[int]Solution
}

// StartExact is Start for the exact method, with hints. It takes no notice of o.Method, or with hidden information of the hints.
func StartExact(x *game.Expansion, o Options, h Hints) (*Run, error) {
	o.Method = Exact
	return startParts(x, o, func(part int) (*Run, error) {
		r, err := New(x.Game(part), o)
		if err == nil {
			r.engine.(*logitRun).take(h, part)
		}
		return r, err
	})
}

// NewSituations is Start for the games of [game.Spec.BuildSituations].
func NewSituations(games []game.SituationGame, o Options) (*Run, error) {
	x, err := game.ExpansionOf(games...)
	if err != nil {
		return nil, err
	}
	return Start(x, o)
}

// Parts returns the solution of each part of the game: those of its situations, or else itself.
func (s Solution) Parts() []Solution {
	if s.Situations == nil {
		return []Solution{s}
	}
	return s.Situations
}

// Strategies yields each compact strategy that a side has in a method's solution of x: one for each situation, or for
// each policy. With it comes a plain game that has the side's names and payoffs' range, and how they are dealt then.
func (s Solution) Strategies(x *game.Expansion, side game.Side) iter.Seq2[*game.Game, PlayerSolution] {
	return func(yield func(*game.Game, PlayerSolution) bool) {
		if h := x.Hidden(); h != nil {
			for k, belief := range h.Beliefs[side] {
				g, _ := h.Stated().WithAvailability(side, belief.Availability) // of these actions
				if !yield(g, s.Players[side].Under(k)) {
					return
				}
			}
			return
		}
		for k, part := range s.Parts() {
			if !yield(x.Game(k), part.Players[side]) {
				return
			}
		}
	}
}
