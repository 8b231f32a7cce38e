// Package exact computes equilibria to rounding.
//
// It follows the logit path: the strategies whose log-weights are λ times their
// actions' payoffs against each other, which approach an equilibrium as λ grows.
// Of an availability it needs only marginals and their derivatives, so it never
// enumerates the sets that independent chances can deal.
//
// The points of the path are the logit quantal response equilibria of McKelvey and Palfrey (1995), and
// following it to find a Nash equilibrium is due to Turocy (2005). The predictor and corrector are those
// of Allgower and Georg, Numerical Continuation Methods (1990).
//
// A large zero-sum game in which every action is always available is first tried by an interior-point method.
package exact

import (
	"fmt"
	"math"
	"runtime"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// The most actions a player may have.
const (
	MaxActions        = game.MaxActions // in a zero-sum game
	MaxGeneralActions = 300             // in a general-sum game, whose path also grows long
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

	// Up to this size a whole Newton step takes about a millisecond, unless a Jacobian comes in pieces.
	smallActions = 64
)

// A route leads towards an equilibrium: along the logit path, or through the interior of a bare matrix's linear program.
type route interface {
	// step takes one Newton step.
	step()
	// latest returns the last point found on the path, and its λ.
	latest() (point, float64)
	// lost reports that the path cannot be followed further.
	lost() bool
}

// A plan says when to leave a route for a polish, and when to give up.
type plan struct {
	firstPolish float64 // the λ at which a polish is first tried
	nextPolish  float64 // the factor in λ between tries
	polishBoost float64 // the polish's λ over the path's; its step cuts the gap by a factor of about that λ
	maxSteps    int
}

var zeroSumPlan = plan{firstPolish: 1e6, nextPolish: 100, polishBoost: 1, maxSteps: 3000}

// An interior is polished only once it has ended.
var interiorPlan = plan{firstPolish: math.Inf(1), nextPolish: math.Inf(1), polishBoost: 1, maxSteps: 3000}

// A Solver finds an equilibrium a little at a time. To cancel it, stop calling Step.
type Solver struct {
	*search
}

// A search is apart from its Solver so that a paused Newton step does not keep a dropped Solver alive.
type search struct {
	plan
	system    *system
	route     route
	fallback  route   // the path, while an interior is tried
	polish    *polish // nil while on the path
	polishAt  float64
	farthest  float64 // the greatest λ so far
	best      point
	unrounded point   // best, before it was simplified at the end
	gap       float64 // of best
	steps     int
	spare     int // steps taken with a gap under safeGap
	done      bool
}

// New returns a solver at the start of the path, where all weights are equal.
// It refuses a game that can only be sampled, or that has more actions a side than its Limit.
func New(g *game.Game) (*Solver, error) { return newSolver(g, leastInteriorActions) }

// NewForAny is New for a caller to whom all of a game's equilibria are alike. A small bare matrix then takes the
// interior-point method too, which is quicker, but where there are many it ends at another than the path does.
func NewForAny(g *game.Game) (*Solver, error) { return newSolver(g, 1) }

func newSolver(g *game.Game, mostForPath int) (*Solver, error) {
	if err := g.Check(); err != nil {
		return nil, err
	}
	var availability [2]game.Availability
	for _, side := range []game.Side{game.Row, game.Column} {
		name, known := g.Player(side).Name, false
		if availability[side], known = g.Known(side); !known {
			return nil, fmt.Errorf("the exact method needs the law of %s's availability, which can only be sampled; "+
				"use hedge or cat-ftpl", name)
		}
		if n := g.Len(side); n > Limit(g) {
			return nil, fmt.Errorf("%s has %d actions, over the exact method's limit of %d in a general-sum game; "+
				"use hedge, which takes up to %d", name, n, Limit(g), game.MaxActions)
		}
	}
	p := newProblem(g, availability)
	p.large = max(g.Len(game.Row), g.Len(game.Column)) > smallActions
	s := &Solver{&search{system: &system{problem: p}}}
	runtime.AddCleanup(s, (*coroutine).abandon, &p.coroutine)
	for side := range s.best {
		s.best[side] = p.newStrategy(game.Side(side), make([]doubleDouble, availability[side].Len()))
	}
	switch {
	case p.suitsInterior(mostForPath):
		s.plan, s.route, s.fallback = interiorPlan, newInterior(s.system, s.best), newPath(s.system, s.best)
	case p.zeroSum:
		s.plan, s.route = zeroSumPlan, newPath(s.system, s.best)
	default:
		s.plan, s.route = newGeneralPath(s.system)
	}
	s.gap, s.polishAt = p.gap(s.best), s.firstPolish
	return s, nil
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
	for !s.done {
		s.newtonStep()
	}
	if s.Stalled() {
		err = fmt.Errorf("the exact method stalled at a gap of %.3g after %d steps", s.Gap(), s.steps)
	}
	return s.LogW(), err
}

// Step takes one Newton step, or in a large game a short piece of one, and
// reports whether there is more to do. Results change only when a Newton step ends.
func (s *Solver) Step() (more bool) {
	switch {
	case s.done:
	case s.steps > 0 && !s.system.large: // the first step has shown that none needs to pause
		s.newtonStep()
	default:
		s.system.resume(s.newtonStep) // bound to the search, not to s
	}
	runtime.KeepAlive(s)
	return !s.done
}

// newtonStep follows the path, or polishes a point of it. After the last step it simplifies the best point found.
func (s *search) newtonStep() {
	over := false
	if s.polish == nil {
		over = s.followRoute()
	} else {
		over = s.polishPoint()
	}
	if s.gap <= safeGap {
		s.spare++
	}
	if over || s.steps+1 >= s.maxSteps || s.spare >= spareSteps {
		s.unrounded, s.best = s.best, s.system.simplify(s.best)
		s.gap, s.done = s.system.gap(s.best), true
	}
	s.steps++
}

// followRoute reports whether the search is over.
func (s *search) followRoute() (over bool) {
	s.route.step()
	x, lambda := s.route.latest()
	s.keep(x)
	s.farthest = max(s.farthest, lambda)
	s.polishAt = min(s.polishAt, max(s.firstPolish, lambda*s.nextPolish)) // the path may have turned back
	if m, ok := s.route.(*interior); ok && m.solved {
		s.best = x // an earlier point's gap may be less by a rounding error, but its ties are less clear
		return true
	}
	if lambda >= s.polishAt || s.route.lost() {
		s.polish = newPolish(s.system, x, lambda*s.polishBoost)
		s.polishAt = lambda * s.nextPolish
	}
	return false
}

// polishPoint reports whether the search is over. If not, a polish that ends returns to the path.
func (s *search) polishPoint() (over bool) {
	s.polish.step()
	s.keep(s.polish.current)
	noise := s.system.rounding(s.best)
	if s.polish.promising() && s.gap > 2*noise {
		return false
	}
	s.polish = nil
	if s.gap <= soughtGap*noise {
		return true
	}
	if s.fallback != nil {
		s.fallBack()
	}
	return s.route.lost()
}

// fallBack leaves an interior for the start of the path.
func (s *search) fallBack() {
	s.plan, s.route, s.fallback = zeroSumPlan, s.fallback, nil
	s.polishAt, s.spare = s.firstPolish, 0
	s.system.symmetric.factoring = false // the polish may have set it
}

// keep records x if it is the best so far.
func (s *search) keep(x point) {
	if gap := s.system.gap(x); gap <= s.gap {
		s.best, s.gap = x, gap
	}
}

// LogW returns the best strategies so far. They are finite, and each one's greatest entry is 0.
func (s *Solver) LogW() [2][]float64 {
	return [2][]float64{slices.Clone(s.best[game.Row].logW), slices.Clone(s.best[game.Column].logW)}
}

// UnroundedLogW is LogW without the last step's rounding to simple shares. Where there are many equilibria,
// that can move to the edge of them, while these lie inside. It is nil for both sides until the solver has ended.
func (s *Solver) UnroundedLogW() (logW [2][]float64) {
	if s.done {
		logW = [2][]float64{slices.Clone(s.unrounded[game.Row].logW), slices.Clone(s.unrounded[game.Column].logW)}
	}
	return logW
}

// Gap returns the gap of LogW, in the game's own units.
func (s *Solver) Gap() float64 { return s.system.gapInPayoffs(s.best) }

// Steps returns the number of Newton steps taken.
func (s *Solver) Steps() int { return s.steps }

// Stalled reports that the solver has ended with a gap over [game.Tolerance] of the payoff range.
func (s *Solver) Stalled() bool { return s.done && s.gap > game.Tolerance }

// Fraction estimates the share of the work that is done. It never falls, and is 1 only at the end.
func (s *Solver) Fraction() float64 {
	if s.done {
		return 1
	}
	return math.Tanh(1.5 * math.Log1p(s.farthest) / math.Log(1e6))
}
