package dense

import "math"

// panel is the number of columns eliminated in one pass over the rest of the matrix.
const panel = 6

// An LU is a square matrix that Eliminate replaces by its triangular factors.
type LU struct {
	Matrix
	swaps []int // the pivot row of each column eliminated so far
}

// Reset makes f an n×n zero matrix, for the caller to fill.
func (f *LU) Reset(n int) {
	f.Matrix.Reset(n, n)
	f.swaps = f.swaps[:0]
}

// Eliminate goes on with partial pivoting for about so many multiplications, and
// reports whether more is left. If the matrix is singular, Solve gives NaN or ±Inf.
func (f *LU) Eliminate(work int) (more bool) {
	n := f.Rows
	for start := len(f.swaps); start < n && work > 0; start += panel {
		work -= panel * (n - start) * (n - start)
		end := min(start+panel, n)
		for k := start; k < end; k++ {
			f.pivot(k)
			top := f.Row(k)[k:end]
			for i := k + 1; i < n; i++ {
				row := f.Row(i)[k:end]
				row[0] /= top[0]
				subtract(row[1:], row[0], top[1:])
			}
		}
		for k := start; k < end; k++ {
			for i := k + 1; i < end; i++ {
				subtract(f.Row(i)[end:], f.Row(i)[k], f.Row(k)[end:])
			}
		}
		for i := end; i < n; i++ {
			subtractPanel(f.Row(i)[end:], (*[panel]float64)(f.Row(i)[start:]), f.Data[start*n+end:], n)
		}
	}
	return len(f.swaps) < n
}

func (f *LU) pivot(k int) {
	best, largest := k, 0.0
	for i := k; i < f.Rows; i++ {
		if size := math.Abs(f.Data[i*f.Cols+k]); size > largest {
			best, largest = i, size
		}
	}
	f.swaps = append(f.swaps, best)
	if best != k {
		x, y := f.Row(k), f.Row(best)
		for j := range x {
			x[j], y[j] = y[j], x[j]
		}
	}
}

func subtract(y []float64, c float64, x []float64) {
	for j := range y {
		y[j] -= c * x[j]
	}
}

// subtractPanel takes from y a combination of the rows that start at rows[0], rows[stride], ...
func subtractPanel(y []float64, c *[panel]float64, rows []float64, stride int) {
	n := len(y)
	x0, x1, x2 := rows[:n], rows[stride:][:n], rows[2*stride:][:n]
	x3, x4, x5 := rows[3*stride:][:n], rows[4*stride:][:n], rows[5*stride:][:n]
	c0, c1, c2, c3, c4, c5 := c[0], c[1], c[2], c[3], c[4], c[5]
	for j := range y {
		y[j] -= (c0*x0[j] + c1*x1[j] + c2*x2[j]) + (c3*x3[j] + c4*x4[j] + c5*x5[j])
	}
}

// Solve replaces b by the solution of the factored system.
func (f *LU) Solve(b []float64) {
	for k, other := range f.swaps {
		b[k], b[other] = b[other], b[k]
	}
	for i := range b {
		b[i] -= Dot(f.Row(i)[:i], b)
	}
	for i := len(b) - 1; i >= 0; i-- {
		row := f.Row(i)
		b[i] = (b[i] - Dot(row[i+1:], b[i+1:])) / row[i]
	}
}

// Sign returns the sign of the factored matrix's determinant, as 1 or −1.
func (f *LU) Sign() float64 {
	sign := 1.0
	for k, other := range f.swaps {
		if (other != k) != (f.Row(k)[k] < 0) {
			sign = -sign
		}
	}
	return sign
}
