package exact

import (
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/arclength"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// The range of λ in which a general-sum path is followed. Below 1 its equations have one
// solution, so a path that returns there has been reversed. Above, rounding hides it.
const leastLambda, greatestLambda = 0.5, 1e14

// A generalPath follows the logit path of a general-sum game by arc length, since it can
// turn back in λ. If it is lost or goes round in a loop, it starts again from a seeded
// offset in θ, which also breaks the ties that make a path fork.
type generalPath struct {
	equations logitEquations
	tracer    *arclength.Tracer[pathPoint]
	starts    int
	stepsLeft int // of this start
}

func newGeneralPath(s *system) (plan, *generalPath) {
	p := &generalPath{equations: logitEquations{system: s}}
	p.start()
	return plan{firstPolish: 1e3, nextPolish: 10, maxSteps: 5000 + 5*p.stepsLeft}, p
}

func (p *generalPath) start() {
	e, x, source := &p.equations, pathPoint{lambda: 1}, rng.New(uint64(p.starts))
	for side := range game.Side(2) {
		e.offset[side] = make([]float64, e.gains[side].Rows)
		for a := 0; p.starts > 0 && a < len(e.offset[side]); a++ {
			e.offset[side][a] = rng.Unit(source.Uint64())
		}
		x.point = e.with(x.point, side, e.offset[side])
	}
	p.tracer = arclength.New(e, x)
	p.starts++
	// This is many times a usual path's length, and each start gets more.
	p.stepsLeft = p.starts * (300 + 10*(len(e.offset[game.Row])+len(e.offset[game.Column])))
}

func (p *generalPath) step() {
	if _, lambda := p.latest(); p.tracer.Lost() || p.stepsLeft == 0 || lambda < leastLambda || lambda > greatestLambda {
		p.start()
	}
	p.stepsLeft--
	s, x := p.equations.system, p.tracer.Predict()
	s.factor(x.point, x.lambda)
	for p.tracer.Correct() {
	}
}

func (p *generalPath) latest() (point, float64) {
	x := p.tracer.Point()
	return x.point, x.lambda
}

// lost is false, as there is always another start.
func (p *generalPath) lost() bool { return false }
