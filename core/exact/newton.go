package exact

import (
	"math"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

const (
	// An action's effect on itself, by way of the opponent, is at most about λ²·H(a, a).
	// Below this it stays out of the linear system, and follows the others.
	negligibleFeedback = 1e-3
	// The Schur complement adds 1 to products of two couplings. Beyond this the 1
	// would be lost to rounding, so the whole system is factored instead.
	schurLimit = 1e10
)

// A system is the factored derivative of the path's equations at one point:
//
//	d₁ − λ·G₁·H₂·d₂ = r₁        d₂ − λ·G₂·H₁·d₁ = r₂
//
// where G is a side's gains and H the derivative of its marginal. Factoring is
// cubic in the number of actions in play; solving is quadratic.
type system struct {
	*problem
	at       point
	lambda   float64
	active   [2][]int
	slope    [2]dense.Matrix // λ·H among the active actions
	coupling [2]dense.Matrix // λ·G·H: the active actions' response to the opponent's
	small    game.Side       // the side with fewer active actions
	whole    bool            // lu holds the whole system, not the Schur complement on small
	lu       dense.LU
	scratch  dense.Matrix
}

func (s *system) factor(at point, lambda float64) {
	s.at, s.lambda = at, lambda
	for side := range at {
		s.linearise(game.Side(side))
	}
	strength := 1.0
	for side, own := range s.active {
		others := s.active[1-side]
		s.scratch.Reset(len(own), len(others))
		for i, a := range own {
			gather(s.scratch.Row(i), s.gains[side].Row(a), others)
		}
		s.coupling[side].MulTransposed(&s.scratch, &s.slope[1-side])
		strength *= largest(s.coupling[side].Data)
	}
	s.small = game.Row
	if len(s.active[game.Column]) < len(s.active[game.Row]) {
		s.small = game.Column
	}
	first, second := &s.coupling[s.small], &s.coupling[s.small.Other()]
	if s.whole = strength > schurLimit; s.whole {
		s.lu.Reset(first.Rows+second.Rows, first.Rows+second.Rows)
		for i := range first.Rows {
			copy(s.lu.Row(i)[first.Rows:], first.Row(i))
		}
		for i := range second.Rows {
			copy(s.lu.Row(first.Rows+i), second.Row(i))
		}
	} else {
		s.scratch.Transpose(second)
		s.lu.MulTransposed(first, &s.scratch)
	}
	for k, x := range s.lu.Data {
		s.lu.Data[k] = -x
	}
	for i := range s.lu.Rows {
		s.lu.Row(i)[i]++
	}
	s.lu.Factor()
}

// linearise finds a side's active actions and their slope, which has no entries between tiers.
func (s *system) linearise(side game.Side) {
	own := s.at[side]
	n := len(own.logW)
	_, jacobian := s.availability[side].Jacobian(own.logW)
	active := s.active[side][:0]
	for a := range n {
		if s.lambda*s.lambda*jacobian[a*n+a] > negligibleFeedback {
			active = append(active, a)
		}
	}
	s.active[side] = active
	s.slope[side].Reset(len(active), len(active))
	for i, a := range active {
		row, sum := s.slope[side].Row(i), 0.0
		for j, b := range active {
			if a != b && own.leader[a] == own.leader[b] {
				row[j] = s.lambda * jacobian[a*n+b]
				sum += row[j]
			}
		}
		row[i] = -sum
	}
}

// solve returns d for the right-hand side r, which it overwrites.
func (s *system) solve(r vector) move {
	// H ignores a constant on a tier, but only to rounding, so the constant goes round the system.
	shift := s.at.each(func(side game.Side, a int) float64 { return r[side][s.at[side].leader[a]] })
	for side := range r {
		for a, constant := range shift[side] {
			r[side][a] -= constant
		}
	}
	small, large := s.small, s.small.Other()
	split := len(s.active[small])
	both := make([]float64, split+len(s.active[large]))
	var d vector
	d[small], d[large] = both[:split], both[split:]
	for side := range d {
		gather(d[side], r[side], s.active[side])
	}
	if s.whole {
		s.lu.Solve(both)
	} else {
		addProduct(d[small], &s.coupling[small], d[large])
		s.lu.Solve(d[small])
		addProduct(d[large], &s.coupling[large], d[small])
	}
	for side, active := range s.active {
		other := 1 - side
		change := make([]float64, len(r[other])) // λ·Δμ
		for j, b := range s.active[other] {
			change[b] = dense.Dot(s.slope[other].Row(j), d[other])
		}
		addProduct(r[side], &s.gains[side], change)
		for i, a := range active {
			r[side][a] = d[side][i]
		}
	}
	return move{shift, r}
}

func gather(dst, src []float64, at []int) {
	for i, a := range at {
		dst[i] = src[a]
	}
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
