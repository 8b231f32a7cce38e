package exact

import (
	"slices"

	"github.com/gsas-playground/gsas/core/internal/dense"
)

// A squareRoot is an L for which L·Lᵀ is close to a side's slope.
type squareRoot interface {
	// find reports whether the slope has a root of this kind.
	find(slope *dense.Matrix, meter dense.Meter) bool
	// times returns L·u.
	times(u []float64) []float64
	// applyTranspose replaces x by Lᵀ·x.
	applyTranspose(x []float64)
	// solveTranspose returns the x for which Lᵀ·x = u.
	solveTranspose(u []float64) []float64
	// multiplyRows replaces m by m·L.
	multiplyRows(m *dense.Matrix, meter dense.Meter)
}

// A denseRoot is the Cholesky factor. It serves slopes of high rank, as when actions
// are strung out along a ranking and each competes only with its neighbours.
type denseRoot struct{ dense.Cholesky }

func (l *denseRoot) find(slope *dense.Matrix, meter dense.Meter) bool {
	l.Resize(slope.Rows, slope.Cols)
	copy(l.Data, slope.Data)
	return l.Factor(leastPivot, meter)
}

func (l *denseRoot) times(u []float64) []float64 { return l.Times(u) }

func (l *denseRoot) applyTranspose(x []float64) { copy(x, l.TransposeTimes(x)) }

func (l *denseRoot) solveTranspose(u []float64) []float64 {
	x := slices.Clone(u)
	l.SolveTranspose(x)
	return x
}

func (l *denseRoot) multiplyRows(m *dense.Matrix, meter dense.Meter) { l.MultiplyRows(m, meter) }
