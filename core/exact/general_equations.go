package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/arclength"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

// A pathPoint is a pair of strategies and a λ.
type pathPoint struct {
	point
	lambda float64
}

// logitEquations are θ = offset + λ·(each action's gain against the other side), for the tracer.
// A direction has Row's θ, Column's θ and then λ.
//
// Length is the change in play, ds² = dθᵀ·H·dθ + (dλ/λ)². Most of θ belongs to actions
// that are not played, and a length in θ itself would make the steps wait on those.
type logitEquations struct {
	*system
	offset vector
}

var _ arclength.System[pathPoint] = (*logitEquations)(nil)

// Tangent has dλ = ±1. The determinant bordered by it has the sign of dλ times that of the system's own.
func (e *logitEquations) Tangent(x pathPoint) []float64 {
	sign := e.general.lu.Sign()
	// On the path the gains are (θ − offset)/λ, and that form has none of the residual in it.
	return append(e.direction(x, 0, sign/x.lambda), sign)
}

func (e *logitEquations) Newton(x pathPoint) []float64 {
	return append(e.direction(x, x.lambda, -1), 0)
}

// direction returns dθ for the right-hand side byGain·gains + byTheta·(θ − offset).
func (e *logitEquations) direction(x pathPoint, byGain, byTheta float64) []float64 {
	for side, offset := range e.offset {
		shifted := *x.point[side]
		shifted.theta = forest{}.add(shifted.theta, -1, offset)
		x.point[side] = &shifted
	}
	m := e.solve(x.point, byGain, byTheta)
	for side, f := range m.forests {
		for _, a := range f.links {
			m.by[side][a] += m.by[side][f.parent[a]]
		}
	}
	return slices.Concat(m.by[game.Row], m.by[game.Column])
}

func (e *logitEquations) split(d []float64) (theta vector, lambda float64) {
	n := len(e.offset[game.Row])
	return vector{d[:n], d[n : len(d)-1]}, d[len(d)-1]
}

func (e *logitEquations) Dot(u, v []float64) float64 {
	uTheta, uLambda := e.split(u)
	vTheta, vLambda := e.split(v)
	total := uLambda * vLambda / e.lambda
	for side, f := range e.forests {
		rise := make([]float64, len(f.links))
		for i, a := range f.links {
			rise[i] = vTheta[side][a] - vTheta[side][f.parent[a]]
		}
		for i, a := range f.links {
			total += (uTheta[side][a] - uTheta[side][f.parent[a]]) * dense.Dot(e.slope[side].Row(i), rise)
		}
	}
	return total / e.lambda
}

func (e *logitEquations) Move(x pathPoint, length float64, d []float64) (y pathPoint, ok bool) {
	theta, lambda := e.split(d)
	if y.lambda = x.lambda + length*lambda; !(y.lambda > 0) {
		return y, false
	}
	y.point, ok = e.moved(x.point, move{by: theta}, length)
	return y, ok
}

func (e *logitEquations) Distance(x, y pathPoint) float64 {
	growth := math.Log(y.lambda / x.lambda)
	return math.Sqrt(distance(x.point, y.point) + growth*growth)
}

// Accuracy sees a share of 1/λ², which can matter by way of an opponent who is
// otherwise indifferent. Its second term is what rounding alone does to θ.
func (e *logitEquations) Accuracy(x pathPoint) float64 {
	return max(0.5/x.lambda, 1e-10) + 10*x.lambda*e.noise()
}

// noise is the rounding error in a typical gain. A huge gain has more, but seldom belongs to an action that is mixed.
func (e *logitEquations) noise() float64 {
	return roundingError * max(e.typical[game.Row]*e.shrunk[game.Row], e.typical[game.Column]*e.shrunk[game.Column])
}
