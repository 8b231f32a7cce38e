package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"gonum.org/v1/gonum/floats"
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
	own     vector          // H(a, a) for each action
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
		if l, ok := s.availability[side].(game.Lister); ok && len(l.Sets()) == 1 && s.large {
			s.differentiateSoftmax(side, at[side].marginal)
		} else {
			s.differentiate(side, at[side].logW)
		}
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

// weakestLink returns the −H(a, b) below which a link stays out. Early in a large game every
// link is about 1/n², and though each is negligible, together they hold all the slope.
func (s *system) weakestLink(n int) float64 {
	weakest := negligibleFeedback / (s.lambda * s.lambda)
	if s.zeroSum && n > smallActions {
		return min(weakest, 0.01/float64(n*n))
	}
	return weakest
}

// differentiate finds a side's forest and slope.
func (s *system) differentiate(side game.Side, logW []float64) {
	n, jacobian := len(logW), &s.scratch
	jacobian.Reset(n, n)
	_, piece := game.JacobianInPieces(s.availability[side], logW, jacobian.Data)
	for piece() {
		s.large = true
		s.pause()
	}
	s.pauseIfLarge()
	s.own[side] = make([]float64, n)
	for a := range n {
		s.own[side][a] = jacobian.Row(a)[a]
	}
	s.forests[side] = newForest(jacobian.Data, n, s.weakestLink(n), s.spend)
	s.forests[side].slope(&s.slope[side], jacobian.Data, s.lambda, s.spend)
}

// differentiateSoftmax does the same for a side with one set, in one pass where that takes six.
// H is then diag(μ) − μ·μᵀ, and every action competes most with the likeliest.
func (s *system) differentiateSoftmax(side game.Side, mu []float64) {
	f, top := forest{parent: tiers.Indices(len(mu))}, floats.MaxIdx(mu)
	var linked []float64
	for a, share := range mu {
		if a != top && share*mu[top] > s.weakestLink(len(mu)) {
			f.parent[a], f.links, linked = top, append(f.links, a), append(linked, share)
		}
	}
	others, own, slope := floats.Sum(linked), make([]float64, len(mu)), &s.slope[side]
	own[top] = mu[top] * others
	slope.Resize(len(linked), len(linked))
	for i, a := range f.links {
		own[a] = mu[a] * (mu[top] + others - mu[a])
		floats.ScaleTo(slope.Row(i), -s.lambda*mu[a], linked)[i] = s.lambda * own[a]
		s.spend(2 * len(linked))
	}
	s.forests[side], s.own[side] = f, own
}

// linkGains sets m to a side's gains G, between its links and the opponent's.
func (s *system) linkGains(m *dense.Matrix, side game.Side) {
	own, other := s.forests[side], s.forests[side.Other()]
	m.Resize(len(own.links), len(other.links))
	difference := make([]float64, len(other.parent))
	for i, a := range own.links {
		s.gains[side].Difference(difference, a, own.parent[a])
		row := m.Row(i)
		for j, b := range other.links {
			row[j] = difference[b] - difference[other.parent[b]]
		}
		s.spend(4 * len(difference))
	}
}

// A move is a change to both sides' θ, in the coordinates of their forests.
type move struct {
	forests [2]forest
	by      vector // for each action
	// By the linear model:
	linkFlow          vector  // f, for each link
	flow              vector  // and for each action
	predictedDistance float64 // d·H·d
}

// solveLinks returns d for the right-hand side r = byGain·gains + byTheta·θ at x, but leaves the roots at r.
func (s *system) solveLinks(x point, byGain, byTheta float64) move {
	m := move{forests: s.forests}
	var r, d vector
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
	d, m.linkFlow = s.form.solve(r)
	for side, f := range s.forests {
		for i, a := range f.links {
			m.by[side][a] = d[side][i]
		}
	}
	m.predictedDistance = math.Abs(s.innerProduct(m, m))
	return m
}

// solve is solveLinks with the roots too. They have no flow, so d = r + G·f gives them outright.
func (s *system) solve(x point, byGain, byTheta float64) move {
	m := s.solveLinks(x, byGain, byTheta)
	for side, f := range s.forests {
		m.flow[side] = make([]float64, len(f.parent))
		for i, a := range f.links {
			m.flow[side][a] += m.linkFlow[side][i]
			m.flow[side][f.parent[a]] -= m.linkFlow[side][i]
		}
		for b, gain := range s.replies(game.Side(side), m.flow[side]) {
			if s.forests[1-side].parent[b] == b {
				m.by[1-side][b] += gain
			}
		}
	}
	return m
}

// innerProduct returns u·H·v.
func (s *system) innerProduct(u, v move) (total float64) {
	for side, f := range s.forests {
		for i, a := range f.links {
			total += u.linkFlow[side][i] * v.by[side][a]
		}
	}
	return total / s.lambda
}

func largest(values []float64) (size float64) {
	for _, x := range values {
		if x = math.Abs(x); x > size {
			size = x
		}
	}
	return size
}
