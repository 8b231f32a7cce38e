package exact

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

// The Schur complement adds 1 to products of two couplings. Beyond this the 1
// would be lost to rounding, so the whole system is factored instead.
const schurLimit = 1e10

// A generalForm solves any game's system by LU factors. With the couplings K₁ = λ·G₁·H₂ and
// K₂ = λ·G₂·H₁, and side 1 the one with fewer links, it factors the Schur complement I − K₁·K₂.
type generalForm struct {
	system *system
	whole  bool // lu holds [I, −K₁; −K₂, I] instead, which has the same determinant
	lu     dense.LU
}

func (g *generalForm) factor(s *system) {
	g.system = s
	for side := range game.Side(2) {
		s.linkGains(&s.scratch, side)
		s.coupling[side].MulTransposed(&s.scratch, &s.slope[side.Other()], s.spend)
	}
	first, second := &s.coupling[s.small], &s.coupling[s.small.Other()]
	if g.whole = largest(first.Data)*largest(second.Data) > schurLimit; g.whole {
		g.lu.Reset(first.Rows+second.Rows, first.Rows+second.Rows)
		for i := range first.Rows {
			copy(g.lu.Row(i)[first.Rows:], first.Row(i))
		}
		for i := range second.Rows {
			copy(g.lu.Row(first.Rows+i), second.Row(i))
		}
	} else {
		s.scratch.Transpose(second)
		g.lu.MulTransposed(first, &s.scratch, s.spend)
	}
	for i := range g.lu.Rows {
		row := g.lu.Row(i)
		for j, x := range row {
			row[j] = -x
		}
		row[i]++
		s.spend(len(row))
	}
	g.lu.Factor(s.spend)
}

func (g *generalForm) solve(r vector) (d, flow vector) {
	s := g.system
	small, large := s.small, s.small.Other()
	both := slices.Concat(r[small], r[large])
	d[small], d[large] = both[:len(r[small])], both[len(r[small]):]
	if g.whole {
		g.lu.Solve(both)
	} else {
		s.coupling[small].AddProduct(d[small], 1, d[large])
		g.lu.Solve(d[small])
		s.coupling[large].AddProduct(d[large], 1, d[small])
	}
	for side := range flow {
		flow[side] = make([]float64, len(d[side]))
		s.slope[side].AddProduct(flow[side], 1, d[side])
	}
	s.spend(2 * len(both) * len(both))
	return d, flow
}
