package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
)

const (
	refineLambda  = 1e6 // each step cuts the gap by about this factor, once it is near
	refineSteps   = 40
	settledRefine = 1e-12
	longestRefine = 1.5 // step in a log-weight; a rare action's share is far from linear in it

	nearLambda = 1e8
	// The step for a share that would have to be negative grows by up to e^longestRefine each time.
	divergence = 2
)

// Refine moves strategies to the equilibrium of g that ranks and mixes the same actions as they do, by Newton's
// method on the ties within each mix. It is for following one equilibrium, stable or not, as a game's numbers change.
// It reports false if it finds none, or if New refuses g.
func Refine(g *game.Game, logW [2][]float64) (refined [2][]float64, found bool) {
	solver, err := New(g)
	if err != nil {
		return refined, false
	}
	return solver.system.refine(logW, refineLambda, math.Inf(1))
}

// Near is Refine for a solver that has taken no step, as a short cut from the answer to a similar game. So it gives
// up as soon as a share heads for 0, since solving afresh is then quicker. It leaves the solver as it was.
func (s *Solver) Near(logW [2][]float64) (refined [2][]float64, found bool) {
	return (&system{problem: s.system.problem}).refine(logW, nearLambda, divergence)
}

// refine gives up once a step that is too long to take has grown by the factor mostGrowth.
func (s *system) refine(logW [2][]float64, lambda, mostGrowth float64) (refined [2][]float64, found bool) {
	for side, a := range s.availability {
		if len(logW[side]) != a.Len() {
			return refined, false
		}
	}
	var x point
	for side := range game.Side(2) {
		x = s.with(x, side, logW[side])
	}
	start, before := x, math.Inf(1)
	for step := 0; step < refineSteps && s.gap(x) > 2*s.rounding(x); step++ {
		s.factor(x, lambda)
		m := s.solveLinks(x, lambda, 0)
		for side, f := range m.forests {
			for a, parent := range f.parent {
				if parent == a {
					m.by[side][a] = 0 // moving a root would change the ranking
				}
			}
		}
		size := max(largest(m.by[game.Row]), largest(m.by[game.Column]))
		if size > longestRefine && size > mostGrowth*before {
			return refined, false
		}
		before = size
		next, finite := s.moved(x, m, min(1, longestRefine/size))
		if !finite {
			break
		}
		if x = next; size < settledRefine {
			break // the ties hold, so a gap that is left needs another ranking
		}
	}
	if !(s.gap(x) <= soughtGap*s.rounding(x)) {
		return refined, false
	}
	if x == start {
		x = s.rankByGain(x, s.rounding(x)) // its shares are as simple as they were
	} else {
		x = s.simplify(x)
	}
	return [2][]float64{x[game.Row].logW, x[game.Column].logW}, true
}
