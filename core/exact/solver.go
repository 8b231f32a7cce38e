// Package exact computes equilibria to rounding.
//
// It follows the logit path: the strategies whose log-weights are λ times their
// actions' payoffs against each other, which approach an equilibrium as λ grows.
// Of an availability it needs only marginals and their derivatives, so it never
// enumerates the sets that independent chances can deal.
package exact

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

// The most actions a player may have.
const (
	MaxActions        = 500 // in a zero-sum game; a step's cost is cubic in them
	MaxGeneralActions = 300 // in a general-sum game, whose path also grows long
)

// Limit returns the most actions a player may have in a game like g. It panics if g is nil.
func Limit(g *game.Game) int {
	if g.ZeroSum() {
		return MaxActions
	}
	return MaxGeneralActions
}

// Gaps here are shares of the payoff range.
const (
	// The solver goes on to this many rounding errors, which may be far below the
	// tolerance: beside one payoff of 1e12, that alone would allow any strategy.
	soughtGap = 200
	// It gives that up after spareSteps with a gap under safeGap.
	safeGap    = game.Tolerance / 10
	spareSteps = 150

	firstPolish = 1e6 // the λ at which a polish is first tried
	nextPolish  = 100 // the factor in λ between tries
	maxSteps    = 3000

	// Up to these sizes a whole Newton step takes about a millisecond.
	smallActions = 64
	smallListing = 10_000 // members of all listed sets
)

// A Solver finds an equilibrium a little at a time. To cancel it, stop calling Step.
type Solver struct {
	system   *system
	small    bool // a call of Step can take a whole Newton step
	path     *path
	polish   *polish // nil while on the path
	polishAt float64
	best     point
	gap      float64 // of best
	radius   float64
	steps    int
	spare    int // steps taken with a gap under safeGap
	done     bool
}

// New returns a solver at the start of the path, where all weights are equal.
// It refuses a game that can only be sampled, or that has more than MaxActions a side.
func New(g *game.Game) (*Solver, error) {
	if err := g.NeedZeroSum("the exact method"); err != nil {
		return nil, err
	}
	var availability [2]game.Availability
	for _, side := range []game.Side{game.Row, game.Column} {
		name, known := g.Player(side).Name, false
		if availability[side], known = g.Known(side); !known {
			return nil, fmt.Errorf("the exact method needs the law of %s's availability, which can only be sampled; use hedge or cat-ftpl", name)
		}
		if n := g.Len(side); n > MaxActions {
			return nil, fmt.Errorf("%s has %d actions, over the exact method's limit of %d; use hedge, which takes up to %d",
				name, n, MaxActions, game.MaxActions)
		}
	}
	p := newProblem(g, availability)
	s := &Solver{system: &system{problem: p}, small: isSmall(availability[game.Row]) && isSmall(availability[game.Column]), polishAt: firstPolish}
	_, s.radius = g.Scale()
	for side := range s.best {
		s.best[side] = p.newStrategy(game.Side(side), make([]doubleDouble, availability[side].Len()))
	}
	s.gap, s.path = p.gap(s.best), newPath(s.system, s.best)
	return s, nil
}

func isSmall(a game.Availability) bool {
	members := 0
	if lister, ok := a.(game.Lister); ok {
		for _, set := range lister.Sets() {
			members += len(set.Actions)
		}
	}
	return a.Len() <= smallActions && members <= smallListing
}

// Solve runs a solver to its end. On a stall it returns the best strategies
// found, and an error that states their gap.
func Solve(g *game.Game) (logW [2][]float64, err error) {
	s, err := New(g)
	if err != nil {
		return logW, err
	}
	return s.finish()
}

func (s *Solver) finish() (logW [2][]float64, err error) {
	for s.Step() {
	}
	if s.Stalled() {
		err = fmt.Errorf("the exact method stalled at a gap of %.3g after %d steps", s.Gap(), s.steps)
	}
	return s.LogW(), err
}

// Step takes one Newton step, or in a large game a short piece of one, and
// reports whether there is more to do. Results change only when a Newton step ends.
func (s *Solver) Step() (more bool) {
	if s.done {
		return false
	}
	work := &s.system.workStack
	if !work.waiting() {
		work.schedule(s.conclude)
		if s.polish != nil {
			s.polish.step()
		} else {
			s.path.step()
		}
	}
	work.doNext()
	for s.small && work.waiting() {
		work.doNext()
	}
	return !s.done
}

// conclude ends a Newton step, and decides what comes next.
func (s *Solver) conclude() {
	s.steps++
	if s.polish != nil {
		s.done = s.concludePolish()
	} else {
		s.concludePath()
	}
	if s.gap <= safeGap {
		s.spare++
	}
	if s.done = s.done || s.steps == maxSteps || s.spare == spareSteps; s.done {
		s.best = s.system.simplify(s.best)
		s.gap = s.system.gap(s.best)
	}
}

func (s *Solver) concludePath() {
	p := s.path
	s.keep(p.anchor)
	if p.reached >= s.polishAt || p.lost() {
		s.polish = newPolish(p)
		s.polishAt = p.reached * nextPolish
	}
}

// concludePolish reports whether the search is over. If not, a polish that ends returns to the path.
func (s *Solver) concludePolish() (over bool) {
	s.keep(s.polish.current)
	noise := s.system.rounding(s.best)
	if s.polish.promising() && s.gap > 2*noise {
		return false
	}
	s.polish = nil
	return s.gap <= soughtGap*noise || s.path.lost()
}

// keep records x if it is the best so far.
func (s *Solver) keep(x point) {
	if gap := s.system.gap(x); gap <= s.gap {
		s.best, s.gap = x, gap
	}
}

// LogW returns the best strategies so far. They are finite, and each one's greatest entry is 0.
func (s *Solver) LogW() [2][]float64 {
	return [2][]float64{slices.Clone(s.best[game.Row].logW), slices.Clone(s.best[game.Column].logW)}
}

// Gap returns the gap of LogW, in the game's own units.
func (s *Solver) Gap() float64 { return finite.Clamp(s.radius * (2 * max(0, s.gap))) }

// Steps returns the number of Newton steps taken.
func (s *Solver) Steps() int { return s.steps }

// Stalled reports that the solver has ended with a gap over 1e-10 of the payoff range.
func (s *Solver) Stalled() bool { return s.done && s.gap > game.Tolerance }

// Fraction estimates the share of the work that is done. It never falls, and is 1 only at the end.
func (s *Solver) Fraction() float64 {
	if s.done {
		return 1
	}
	return math.Tanh(1.5 * math.Log1p(s.path.reached) / math.Log(firstPolish))
}
