package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
)

var (
	firstLambda = 4.0
	firstGrowth = 3.0
	mostGrowth  = 30.0
	leastGrowth = 1.001
	corrections = 8
	onPath      = 1e-2
)

// A path follows the solution of θ = λ·(each action's gain against the other side's θ) as λ grows.
type path struct {
	*system
	anchor  point   // the last point found on the path
	reached float64 // its λ
	tangent move    // dθ/dλ there
	growth  float64 // the factor by which λ is being raised

	trial    point // the guess at the next point
	goal     float64
	tries    int
	lastSize float64
}

func newPath(s *system, start point) *path {
	return &path{system: s, anchor: start, trial: start, goal: firstLambda, growth: firstGrowth, lastSize: math.Inf(1)}
}

// lost reports that the path cannot be followed further.
func (p *path) lost() bool { return p.growth < leastGrowth }

// step takes one Newton step, and reports whether it arrived on the path.
func (p *path) step() (arrived bool) {
	x := p.trial
	p.factor(x, p.goal)
	p.tries++
	next, ok := p.moved(x, p.solve(x.each(func(side game.Side, a int) float64 {
		return wide{high: p.goal * x[side.Other()].replies[a]}.minus(x[side].theta[a])
	})), 1)
	size := math.Inf(1)
	if ok {
		size = distance(x, next)
	}
	switch {
	case size*p.goal < onPath:
		p.arrive(next)
		return true
	case size < p.lastSize && p.tries < corrections:
		p.trial, p.lastSize = next, size
	default:
		p.growth = math.Sqrt(p.growth)
		p.predict()
	}
	return false
}

func (p *path) arrive(x point) {
	p.anchor, p.reached = x, p.goal
	p.tangent = p.solve(x.each(func(side game.Side, a int) float64 { return x[side].theta[a].high / p.reached }))
	if p.tries <= 3 {
		p.growth = min(math.Pow(p.growth, 1.5), mostGrowth)
	}
	p.predict()
}

func (p *path) predict() {
	p.tries, p.lastSize = 0, math.Inf(1)
	if p.reached == 0 {
		p.trial, p.goal = p.anchor, p.goal/2
		return
	}
	p.goal = p.reached * p.growth
	var ok bool
	if p.trial, ok = p.moved(p.anchor, p.tangent, p.goal-p.reached); !ok {
		p.trial = p.anchor
	}
}
