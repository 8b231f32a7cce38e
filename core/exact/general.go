package exact

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/arclength"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

const (
	// Below λ = 1 the equations have one solution, so a path that returns there has been reversed.
	leastLambda = 0.5
	// One side's typical gain may be so many times the other's before it is shrunk.
	maxImbalance = 10
)

// balance shrinks one side's gains to the size of the other's, where one huge payoff has made those tiny
// beside their range. Else the first would play a strict ranking long before the second began to respond,
// and the path would turn a sharp corner at every change in it.
func (p *problem) balance(wanted bool) {
	for side := range game.Side(2) {
		factor := 1.0
		if ratio := p.typical[side.Other()] / p.typical[side]; wanted && p.radius[side] > 0 && ratio < 1.0/maxImbalance {
			factor = max(ratio, roundingError)
		}
		// A power of 2 costs no digits.
		factor = math.Exp2(math.Round(math.Log2(factor)))
		floats.Scale(factor/p.shrunk[side], p.gains[side].Data)
		p.shrunk[side] = factor
	}
}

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
	return plan{firstPolish: 1e3, nextPolish: 10, polishBoost: 100, maxSteps: 5000 + 5*p.stepsLeft}, p
}

func (p *generalPath) start() {
	e, x, source := &p.equations, pathPoint{lambda: 1}, rng.New(uint64(p.starts))
	e.balance(p.starts%2 == 0) // the huge payoff may be one that is played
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
	if _, lambda := p.latest(); p.tracer.Lost() || p.stepsLeft == 0 || lambda < leastLambda || lambda*p.equations.noise() > 0.1 {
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
