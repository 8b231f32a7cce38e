package dense

import "math"

// A Cholesky is a symmetric matrix, given by its lower triangle, that Factor replaces by the L of L·Lᵀ.
type Cholesky struct {
	Matrix
	starts []int // for each band of L's rows, the column before which all are 0
}

// Factor reports whether every pivot kept more than leastShare of its diagonal entry.
// If not, the matrix is too near to singular or is not positive definite, and f is of no use.
func (f *Cholesky) Factor(leastShare float64, meter Meter) bool {
	var least [band]float64
	f.starts = make([]int, (f.Rows+band-1)/band)
	for top := 0; top < f.Rows; top += band {
		bottom := min(top+band, f.Rows)
		start := top // L has the zeros that a row starts with, and they are skipped
		for i := top; i < bottom; i++ {
			least[i-top], start = leastShare*math.Abs(f.Row(i)[i]), leadingZeros(f.Row(i)[:start])
		}
		start -= start % tileCols
		f.starts[top/band] = start
		// L(i, j) = (M(i, j) − Σ L(i, k)·L(j, k)) / L(j, j), the sum over k < j.
		for left := start; left < bottom; left += tileCols {
			right, first := min(left+tileCols, bottom), max(top, left)
			addProduct(f.block(first, bottom, left, right), -1,
				f.block(first, bottom, start, left), f.block(left, right, start, left), meter)
			for j := left; j < right; j++ {
				pivotRow := f.Row(j)[left : j+1]
				if j >= top {
					pivot := reduced(pivotRow, pivotRow)
					if !(pivot > least[j-top]) {
						return false
					}
					pivotRow[j-left] = math.Sqrt(pivot)
				}
				inverse := 1 / pivotRow[j-left]
				for i := max(top, j+1); i < bottom; i++ {
					row := f.Row(i)[left : j+1]
					row[j-left] = inverse * reduced(row, pivotRow)
				}
			}
		}
		for i := top; i < bottom; i++ {
			clear(f.Row(i)[i+1:])
		}
	}
	return true
}

func leadingZeros(x []float64) (count int) {
	for count < len(x) && x[count] == 0 {
		count++
	}
	return count
}

// reduced returns the last entry of x, less the inner product of the others with y's.
func reduced(x, y []float64) float64 {
	last := len(x) - 1
	rest := x[last]
	for k, v := range x[:last] {
		rest -= v * y[k]
	}
	return rest
}

// Solve replaces b by the solution of the factored system.
func (f *Cholesky) Solve(b []float64) {
	for i := range b {
		row := f.Row(i)
		b[i] = (b[i] - Dot(row[:i], b)) / row[i]
	}
	f.SolveTranspose(b)
}

// SolveTranspose replaces b by the x for which Lᵀ·x = b.
func (f *Cholesky) SolveTranspose(b []float64) {
	for bottom := len(b); bottom > 0; bottom -= tileCols {
		top := max(0, bottom-tileCols)
		for i := bottom - 1; i >= top; i-- {
			row := f.Row(i)
			b[i] /= row[i]
			for j := top; j < i; j++ {
				b[j] -= row[j] * b[i]
			}
		}
		start := min(f.starts[top/band], f.starts[(bottom-1)/band])
		if start < top {
			f.block(top, bottom, start, top).addCombination(b[start:], -1, b[top:])
		}
	}
}

// Times returns L·u.
func (f *Cholesky) Times(u []float64) []float64 {
	x := make([]float64, f.Rows)
	for i := range x {
		start := f.starts[i/band]
		x[i] = Dot(f.Row(i)[start:i+1], u[start:])
	}
	return x
}

// TransposeTimes returns Lᵀ·x.
func (f *Cholesky) TransposeTimes(x []float64) []float64 {
	u := make([]float64, f.Rows)
	for k, start := range f.starts {
		top, bottom := k*band, min((k+1)*band, f.Rows)
		f.block(top, bottom, start, bottom).addCombination(u[start:], 1, x[top:])
	}
	return u
}

// MultiplyRows replaces m by m·L, a band of columns at a time. Each needs only m's
// columns from there on, as far as the band's last row that is not 0.
func (f *Cholesky) MultiplyRows(m *Matrix, meter Meter) {
	var columns, product Matrix // both transposed
	for left := 0; left < f.Rows; left += band {
		right, end := min(left+band, f.Rows), f.Rows
		for end > right && leadingZeros(f.Row(end - 1)[left:right]) == right-left {
			end--
		}
		columns.Resize(right-left, end-left)
		transpose(columns.all(), f.block(left, end, left, right))
		product.Reset(right-left, m.Rows)
		addProduct(product.all(), 1, columns.all(), m.block(0, m.Rows, left, end), meter)
		transpose(m.block(0, m.Rows, left, right), product.all())
	}
}
