package dense

import "math"

// An LU is a square matrix that Factor replaces by its triangular factors.
type LU struct {
	Matrix
	swaps []int  // the pivot row of each column
	panel Matrix // the columns being eliminated, as rows
}

// Factor eliminates with partial pivoting, a band of columns at a time, each brought up
// to date from those on its left. If the matrix is singular, Solve gives NaN or ±Inf.
func (f *LU) Factor(meter Meter) {
	n, p := f.Rows, &f.panel
	f.swaps = f.swaps[:0]
	for left := 0; left < n; left += band {
		right := min(left+band, n)
		p.Resize(right-left, n)
		transpose(p.all(), f.block(0, n, left, right))
		// Above the diagonal U(i, j) = M(i, j) − Σ L(i, k)·U(k, j), the sum over k < i.
		for top := 0; top < left; top += tileCols {
			addProduct(p.block(0, p.Rows, top, top+tileCols), -1, p.block(0, p.Rows, 0, top), f.block(top, top+tileCols, 0, top), meter)
			for i := top + 1; i < top+tileCols; i++ {
				for j := range p.Rows {
					p.Row(j)[i] = reduced(p.Row(j)[top:i+1], f.Row(i)[top:])
				}
			}
		}
		addProduct(p.block(0, p.Rows, left, n), -1, p.block(0, p.Rows, 0, left), f.block(left, n, 0, left), meter)
		for j := left; j < right; j++ {
			f.eliminate(left, j)
		}
		transpose(f.block(0, n, left, right), p.all())
	}
}

// eliminate finishes column j of the panel that starts at column left.
func (f *LU) eliminate(left, j int) {
	p, column := &f.panel, f.panel.Row(j-left)
	for k := left; k < j; k++ {
		multipliers := p.Row(k - left)
		for i := k + 1; i < j; i++ {
			column[i] -= multipliers[i] * column[k]
		}
	}
	p.block(0, j-left, j, f.Rows).addCombination(column[j:], -1, column[left:])
	best, largest := j, 0.0
	for i := j; i < len(column); i++ {
		if size := math.Abs(column[i]); size > largest {
			best, largest = i, size
		}
	}
	if f.swaps = append(f.swaps, best); best != j {
		x, y := f.Row(j), f.Row(best)
		for k := range x {
			x[k], y[k] = y[k], x[k]
		}
		for k := range p.Rows {
			row := p.Row(k)
			row[j], row[best] = row[best], row[j]
		}
	}
	for i := j + 1; i < len(column); i++ {
		column[i] /= column[j]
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
