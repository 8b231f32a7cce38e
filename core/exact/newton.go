package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

// A link's effect on itself, by way of the opponent, is at most about λ²·H(a, b).
// Below this it stays out of the linear system.
const negligibleFeedback = 1e-4

// A system is the factored derivative of the path's equations at one point:
//
//	d₁ − G₁·f₂ = r₁        d₂ − G₂·f₁ = r₂        f = λ·H·d
//
// where G is a side's gains, H the derivative of its marginal, and the flow f is λ times
// the change in that marginal. The unknowns are the links of the two forests.
// Factoring is cubic in their number, and solving is quadratic.
type system struct {
	*problem
	lambda  float64
	forests [2]forest
	slope   [2]dense.Matrix // λ·H among the links
	small   game.Side       // the side with fewer links

	// The two forms are never needed together, and share their storage.
	coupling  [2]dense.Matrix
	scratch   dense.Matrix
	symmetric symmetricForm
	general   generalForm
	form      interface {
		// solve overwrites r, which like d and f has a number for each link.
		solve(r vector) (d, flow vector)
	}
}

// factor prepares the system for solving at a point.
func (s *system) factor(at point, lambda float64) {
	s.lambda = lambda
	for side := range game.Side(2) {
		s.differentiate(side, at[side].logW)
	}
	s.small = game.Row
	if s.slope[game.Column].Rows < s.slope[game.Row].Rows {
		s.small = game.Column
	}
	if s.zeroSum && s.symmetric.factor(s) {
		s.form = &s.symmetric
		return
	}
	s.general.factor(s)
	s.form = &s.general
}

// differentiate finds a side's forest and slope.
func (s *system) differentiate(side game.Side, logW []float64) {
	_, jacobian, piece := game.JacobianInPieces(s.availability[side], logW)
	for piece() {
		s.large = true
		s.pause()
	}
	s.pauseIfLarge()
	s.forests[side] = newForest(jacobian, len(logW), negligibleFeedback/(s.lambda*s.lambda), s.spend)
	s.forests[side].slope(&s.slope[side], jacobian, s.lambda, s.spend)
}

// linkGains sets m to a side's gains G, between its links and the opponent's.
func (s *system) linkGains(m *dense.Matrix, side game.Side) {
	own, other := s.forests[side], s.forests[side.Other()]
	m.Reset(len(own.links), len(other.links))
	for i, a := range own.links {
		child, parent, row := s.gains[side].Row(a), s.gains[side].Row(own.parent[a]), m.Row(i)
		for j, b := range other.links {
			c := other.parent[b]
			row[j] = (child[b] - parent[b]) - (child[c] - parent[c])
		}
		s.spend(4 * len(row))
	}
}

// solve returns d for the right-hand side r = byGain·gains + byTheta·θ at x.
func (s *system) solve(x point, byGain, byTheta float64) move {
	m := move{forests: s.forests}
	var r vector
	for side, f := range s.forests {
		gains, theta := x[1-side].replies, x[side].theta
		m.by[side], r[side] = make([]float64, len(theta)), make([]float64, len(f.links))
		for a, w := range theta {
			m.by[side][a] = byGain*gains[a] + byTheta*w.high + byTheta*w.low
		}
		for i, a := range f.links {
			r[side][i] = byGain*(gains[a]-gains[f.parent[a]]) + byTheta*theta[a].minus(theta[f.parent[a]])
		}
	}
	d, flow := s.form.solve(r)
	for side, f := range s.forests {
		m.flow[side] = make([]float64, len(f.parent))
		for i, a := range f.links {
			m.flow[side][a] += flow[side][i]
			m.flow[side][f.parent[a]] -= flow[side][i]
			m.by[side][a] = d[side][i]
		}
		m.predictedDistance += dense.Dot(flow[side], d[side]) / s.lambda
		// The roots have no flow of their own, so d = r + G·f gives them outright.
		for b, gain := range s.replies(game.Side(side), m.flow[side]) {
			if s.forests[1-side].parent[b] == b {
				m.by[1-side][b] += gain
			}
		}
	}
	m.predictedDistance = math.Abs(m.predictedDistance)
	return m
}

func largest(values []float64) (size float64) {
	for _, x := range values {
		if x = math.Abs(x); x > size {
			size = x
		}
	}
	return size
}
