package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/dense"
	"gonum.org/v1/gonum/floats"
)

const (
	// Bounds on the relative error of L·Lᵀ, in the first pass and in the second.
	// A Newton step leaves at most about that share of the error before it.
	roughError, rootError = 0.2, 0.05
	// A rank above this share of the links saves nothing over a denseRoot.
	maxRankShare = 1.0 / 16
	// The rank changes slowly along the path, so after one search fails, this many are left out.
	skippedSearches = 4
)

// A lowRankRoot is a squareRoot for the usual slope, which is near a diagonal
// matrix D less a few outer products: just one when every action is available, and some tens
// under chances. So D^(−½)·slope·D^(−½) is near I + Vᵀ·(T − I)·V, where the Lanczos process gives
// a few orthonormal rows V and a tridiagonal T = B·Bᵀ. Then
//
//	L = D^½·(I + Vᵀ·(B − I)·V)
//
// and a product with L or its inverse costs the links times the rank, not the links squared.
type lowRankRoot struct {
	scale           []float64    // D^½
	basis           dense.Matrix // V
	diagonal, below []float64    // B(k, k) and B(k+1, k)
	skip            int          // searches yet to be left out
}

// find reports whether it has found such a root of low rank.
func (l *lowRankRoot) find(slope *dense.Matrix, meter dense.Meter) bool {
	if l.skip > 0 {
		l.skip--
		return false
	}
	found := l.search(slope, meter)
	if !found {
		l.skip = skippedSearches
	}
	return found
}

func (l *lowRankRoot) search(slope *dense.Matrix, meter dense.Meter) bool {
	l.scale = make([]float64, slope.Rows)
	for i := range l.scale {
		l.scale[i] = math.Sqrt(slope.Row(i)[i])
	}
	if !l.lanczos(slope, roughError, 0, meter) {
		return false
	}
	// The outer products have a diagonal too. A first pass estimates it, and it is added back to D.
	for i := range l.scale {
		deficit := 0.0 // of Vᵀ·(I − B·Bᵀ)·V
		for k, b := range l.diagonal {
			v := l.basis.Row(k)[i]
			w := b * v
			if k < len(l.below) {
				w += l.below[k] * l.basis.Row(k + 1)[i]
			}
			deficit += v*v - w*w
		}
		l.scale[i] *= math.Sqrt(1 + max(0, deficit))
	}
	return l.lanczos(slope, rootError, l.squaredDistanceFromIdentity(slope, meter), meter)
}

// squaredDistanceFromIdentity is that of the scaled slope, in the Frobenius norm.
func (l *lowRankRoot) squaredDistanceFromIdentity(slope *dense.Matrix, meter dense.Meter) (total float64) {
	inverse, scaled := make([]float64, slope.Rows), make([]float64, slope.Rows)
	for i, s := range l.scale {
		inverse[i] = 1 / s
		row := floats.MulTo(scaled[:i], slope.Row(i)[:i], inverse[:i])
		own := slope.Row(i)[i]/(s*s) - 1
		total += 2*dense.Dot(row, row)/(s*s) + own*own
		meter(2 * i)
	}
	return total
}

// lanczos adds rows to V until the next would change B by less than tolerance, and T − I
// accounts for nearly all of unexplained, a squared Frobenius norm. That guards against
// eigenvalues that the process has not come upon yet.
func (l *lowRankRoot) lanczos(slope *dense.Matrix, tolerance, unexplained float64, meter dense.Meter) bool {
	n := slope.Rows
	l.basis = dense.Matrix{Cols: n, Data: l.basis.Data[:0]}
	l.diagonal, l.below = l.diagonal[:0], l.below[:0]
	// All links rising together is the direction with the least slope.
	next, norm, coupled := slices.Clone(l.scale), math.Sqrt(dense.Dot(l.scale, l.scale)), 0.0
	unscaled := make([]float64, n)
	for float64(l.basis.Rows) < maxRankShare*float64(n) && norm > 0 {
		floats.Scale(1/norm, next)
		l.basis.Rows, l.basis.Data = l.basis.Rows+1, append(l.basis.Data, next...)
		floats.DivTo(unscaled, next, l.scale)
		clear(next)
		slope.AddProduct(next, 1, unscaled)
		floats.Div(next, l.scale)
		meter(n * n)
		own := dense.Dot(next, l.basis.Row(l.basis.Rows-1)) // T(k, k)
		for range 2 {                                       // twice is enough for orthogonality
			l.basis.AddCombination(next, -1, l.project(next))
		}
		norm = math.Sqrt(dense.Dot(next, next)) // T(k+1, k)
		pivot := own - coupled*coupled
		if !(pivot > leastPivot) {
			return false
		}
		l.diagonal = append(l.diagonal, math.Sqrt(pivot))
		coupled = norm / math.Sqrt(pivot)
		unexplained -= (own-1)*(own-1) + 2*norm*norm
		if coupled < tolerance && unexplained < tolerance {
			return true
		}
		l.below = append(l.below, coupled)
	}
	return false
}

// project returns V·x.
func (l *lowRankRoot) project(x []float64) []float64 {
	y := make([]float64, l.basis.Rows)
	l.basis.AddProduct(y, 1, x)
	return y
}

func (l *lowRankRoot) times(u []float64) []float64 {
	x, y := slices.Clone(u), l.project(u)
	for k := len(y) - 1; k >= 0; k-- {
		if y[k] *= l.diagonal[k] - 1; k > 0 {
			y[k] += l.below[k-1] * y[k-1]
		}
	}
	l.basis.AddCombination(x, 1, y)
	floats.Mul(x, l.scale)
	return x
}

func (l *lowRankRoot) applyTranspose(x []float64) {
	floats.Mul(x, l.scale)
	y := l.project(x)
	for k := range y {
		if y[k] *= l.diagonal[k] - 1; k < len(l.below) {
			y[k] += l.below[k] * y[k+1]
		}
	}
	l.basis.AddCombination(x, 1, y)
}

func (l *lowRankRoot) solveTranspose(u []float64) []float64 {
	x, y := slices.Clone(u), l.project(u)
	carried := 0.0
	for k := len(y) - 1; k >= 0; k-- {
		solved := (y[k] - carried) / l.diagonal[k]
		if y[k] = solved - y[k]; k > 0 {
			carried = l.below[k-1] * solved
		}
	}
	l.basis.AddCombination(x, 1, y)
	floats.Div(x, l.scale)
	return x
}

func (l *lowRankRoot) multiplyRows(m *dense.Matrix, meter dense.Meter) {
	for i := range m.Rows {
		l.applyTranspose(m.Row(i))
		meter(2 * len(l.basis.Data))
	}
}
