package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

const (
	// A link's effect on itself, by way of the opponent, is at most about λ²·H(a, b).
	// Below this it stays out of the linear system.
	negligibleFeedback = 1e-4
	// The Schur complement adds 1 to products of two couplings. Beyond this the 1
	// would be lost to rounding, so the whole system is factored instead.
	schurLimit = 1e10
)

// A system is the factored derivative of the path's equations at one point:
//
//	d₁ − λ·G₁·H₂·d₂ = r₁        d₂ − λ·G₂·H₁·d₁ = r₂
//
// where G is a side's gains and H the derivative of its marginal. Factoring is
// cubic in the number of links of the two forests; solving is quadratic.
type system struct {
	*problem
	workStack
	large    bool // a Newton step is too long for one call of Step
	lambda   float64
	forests  [2]forest
	slope    [2]dense.Matrix // λ·H among the links
	coupling [2]dense.Matrix // λ·G·H: the links' response to the opponent's
	small    game.Side       // the side with fewer links
	whole    bool            // lu holds the whole system, not the Schur complement on small
	lu       dense.LU
	scratch  dense.Matrix
}

// factor schedules the factoring of the system at a point, and then the piece that uses it.
func (s *system) factor(at point, lambda float64, then func()) {
	s.lambda = lambda
	s.schedule(
		func() { s.differentiate(game.Row, at[game.Row].logW) },
		func() { s.differentiate(game.Column, at[game.Column].logW) },
		func() { s.couple(game.Row) },
		func() { s.couple(game.Column) },
		s.assemble, s.eliminate, then)
}

func (s *system) differentiate(side game.Side, logW []float64) {
	_, jacobian, piece := game.JacobianInPieces(s.availability[side], logW)
	s.schedule(func() {
		s.forests[side] = newForest(jacobian, len(logW), negligibleFeedback/(s.lambda*s.lambda))
		s.forests[side].slope(&s.slope[side], jacobian, s.lambda)
	})
	s.repeat(func() bool {
		more := piece()
		s.large = s.large || more
		return more
	})
}

func (s *system) couple(side game.Side) {
	own, other := s.forests[side], s.forests[side.Other()]
	s.scratch.Reset(len(own.links), len(other.links))
	for i, a := range own.links {
		child, parent, row := s.gains[side].Row(a), s.gains[side].Row(own.parent[a]), s.scratch.Row(i)
		for j, b := range other.links {
			row[j] = (child[b] - parent[b]) - (child[other.parent[b]] - parent[other.parent[b]])
		}
	}
	s.coupling[side].Reset(len(own.links), len(other.links))
	s.multiply(&s.coupling[side], &s.scratch, &s.slope[side.Other()])
}

// multiply schedules product = a·bᵀ.
func (s *system) multiply(product, a, b *dense.Matrix) {
	band, done := 2*(1+pieceWork/(2*len(b.Data)+1)), 0 // the kernel takes rows in pairs
	s.repeat(func() bool {
		first := done
		done = min(done+band, a.Rows)
		product.MulTransposed(a, b, first, done)
		return done < a.Rows
	})
}

// assemble fills lu with the identity minus the system.
func (s *system) assemble() {
	s.small = game.Row
	if s.slope[game.Column].Rows < s.slope[game.Row].Rows {
		s.small = game.Column
	}
	first, second := &s.coupling[s.small], &s.coupling[s.small.Other()]
	if s.whole = largest(first.Data)*largest(second.Data) > schurLimit; !s.whole {
		s.lu.Reset(first.Rows)
		s.scratch.Transpose(second)
		s.multiply(&s.lu.Matrix, first, &s.scratch)
		return
	}
	s.lu.Reset(first.Rows + second.Rows)
	for i := range first.Rows {
		copy(s.lu.Row(i)[first.Rows:], first.Row(i))
	}
	for i := range second.Rows {
		copy(s.lu.Row(first.Rows+i), second.Row(i))
	}
}

func (s *system) eliminate() {
	for k, x := range s.lu.Data {
		s.lu.Data[k] = -x
	}
	for i := range s.lu.Rows {
		s.lu.Row(i)[i]++
	}
	s.repeat(func() bool { return s.lu.Eliminate(pieceWork) })
}

// solve returns d for the right-hand side r = byGain·gains + byTheta·θ at x.
func (s *system) solve(x point, byGain, byTheta float64) move {
	m := move{forests: s.forests}
	for side, f := range s.forests {
		gains, theta := x[1-side].replies, x[side].theta
		m.by[side] = make([]float64, len(theta))
		for a, parent := range f.parent {
			if parent == a {
				m.by[side][a] = byGain*gains[a] + byTheta*theta[a].high + byTheta*theta[a].low
			} else {
				m.by[side][a] = byGain*(gains[a]-gains[parent]) + byTheta*theta[a].minus(theta[parent])
			}
		}
	}
	d := s.solveLinks(m.by)
	// The roots follow from the change in the opponent's marginal.
	for side, f := range s.forests {
		change := make([]float64, len(f.parent)) // λ·Δμ
		for i, a := range f.links {
			flow := dense.Dot(s.slope[side].Row(i), d[side])
			change[a] += flow
			change[f.parent[a]] -= flow
			m.by[side][a] = d[side][i]
			m.predictedDistance += flow * d[side][i] / s.lambda
		}
		for b, parent := range s.forests[1-side].parent {
			if parent == b {
				m.by[1-side][b] += dense.Dot(s.gains[1-side].Row(b), change)
			}
		}
	}
	m.predictedDistance = math.Abs(m.predictedDistance)
	return m
}

// solveLinks returns d on the links alone.
func (s *system) solveLinks(r vector) (d vector) {
	small, large := s.small, s.small.Other()
	split := s.slope[small].Rows
	both := make([]float64, split+s.slope[large].Rows)
	d[small], d[large] = both[:split], both[split:]
	for side, f := range s.forests {
		for i, a := range f.links {
			d[side][i] = r[side][a]
		}
	}
	if s.whole {
		s.lu.Solve(both)
		return d
	}
	addProduct(d[small], &s.coupling[small], d[large])
	s.lu.Solve(d[small])
	addProduct(d[large], &s.coupling[large], d[small])
	return d
}

func addProduct(y []float64, m *dense.Matrix, x []float64) {
	for i := range y {
		y[i] += dense.Dot(m.Row(i), x)
	}
}

func largest(values []float64) (size float64) {
	for _, x := range values {
		if x = math.Abs(x); x > size {
			size = x
		}
	}
	return size
}
