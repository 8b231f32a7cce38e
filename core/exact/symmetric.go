package exact

import (
	"slices"

	"github.com/gsas-playground/gsas/core/internal/dense"
	"gonum.org/v1/gonum/floats"
)

const (
	// With fewer links than this the general form is as quick.
	leastSymmetricLinks = 48
	// A Cholesky pivot below this share of its diagonal entry has too few digits left.
	leastPivot = 1e-10
	// In I + C·Cᵀ two or three digits are enough for a Newton step, and the general form costs ten times as much.
	leastGramPivot = 1e-12
	// Conjugate gradients stop at a residual of this share of u. No eigenvalue is below 1, so that bounds the error too.
	gradientTolerance = 1e-2
	// An iteration costs about as much as factoring does for this many links.
	linksPerIteration = 16
)

// A symmetricForm solves a zero-sum game's system, in which G₁ = −G₂ᵀ. Side 1 is the one with
// fewer links. With λ·H = L·Lᵀ for each side, u = Lᵀ·d, ρ = Lᵀ·r and C = L₁ᵀ·G₂ᵀ·L₂, it is
//
//	(I + C·Cᵀ)·u₁ = ρ₁ − C·ρ₂        u₂ = ρ₂ + Cᵀ·u₁
//
// which takes a fifth of the general form's multiplications. Early on the path, where every
// action is played but C is small, conjugate gradients solve it with no factoring at all.
type symmetricForm struct {
	system   *system
	roots    [2]squareRoot // each one of these
	lowRank  [2]lowRankRoot
	dense    [2]denseRoot
	cholesky dense.Cholesky
	// Conjugate gradients need more iterations as λ grows, so once they fail they are not tried again.
	factoring bool
}

// factor reports whether the system has this form, to enough digits.
func (f *symmetricForm) factor(s *system) bool {
	f.system = s
	small, large := s.small, s.small.Other()
	if s.slope[small].Rows < leastSymmetricLinks {
		return false
	}
	for side := range f.roots {
		if f.roots[side] = &f.lowRank[side]; f.roots[side].find(&s.slope[side], s.spend) {
			continue
		}
		if f.roots[side] = &f.dense[side]; !f.roots[side].find(&s.slope[side], s.spend) {
			return false
		}
	}
	s.linkGains(&s.scratch, large)
	f.roots[small].multiplyRows(&s.scratch, s.spend)
	s.coupling[0].Transpose(&s.scratch)
	f.roots[large].multiplyRows(&s.coupling[0], s.spend)
	return !f.factoring || f.decompose()
}

func (f *symmetricForm) decompose() bool {
	f.factoring = true
	f.cholesky.Gram(&f.system.coupling[0], f.system.spend)
	for i := range f.cholesky.Rows {
		f.cholesky.Row(i)[i]++
	}
	return f.cholesky.Factor(leastGramPivot, f.system.spend)
}

func (f *symmetricForm) solve(r vector) (d, flow vector) {
	s := f.system
	small, large, c := s.small, s.small.Other(), &s.coupling[0]
	u := vector{slices.Clone(r[0]), slices.Clone(r[1])}
	for side := range u {
		f.roots[side].applyTranspose(u[side])
	}
	c.AddProduct(u[small], -1, u[large])
	switch {
	case f.factoring:
		f.cholesky.Solve(u[small])
	case f.iterate(u[small]):
	case f.decompose():
		f.cholesky.Solve(u[small])
	default:
		s.general.factor(s)
		s.form = &s.general
		return s.form.solve(r)
	}
	c.AddCombination(u[large], 1, u[small])
	s.spend(3 * len(c.Data))
	for side := range u {
		d[side], flow[side] = f.roots[side].solveTranspose(u[side]), f.roots[side].times(u[side])
	}
	return d, flow
}

// iterate replaces b by the solution of (I + C·Cᵀ)·u = b, if conjugate gradients find it for less than the cost of factoring.
func (f *symmetricForm) iterate(b []float64) bool {
	c := &f.system.coupling[0]
	u, residual, direction := make([]float64, len(b)), slices.Clone(b), slices.Clone(b)
	half, image := make([]float64, c.Cols), make([]float64, len(b))
	square := dense.Dot(b, b)
	for left := len(b) / linksPerIteration; !(square <= gradientTolerance*gradientTolerance*dense.Dot(u, u)); left-- {
		if left == 0 {
			return false
		}
		clear(half)
		c.AddCombination(half, 1, direction)
		copy(image, direction)
		c.AddProduct(image, 1, half)
		length := square / dense.Dot(direction, image)
		floats.AddScaled(u, length, direction)
		floats.AddScaled(residual, -length, image)
		before := square
		square = dense.Dot(residual, residual)
		floats.AddScaledTo(direction, residual, square/before, direction)
		f.system.spend(2 * len(c.Data))
	}
	copy(b, u)
	return true
}
