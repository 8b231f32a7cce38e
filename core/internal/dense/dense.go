// Package dense has the two cubic kernels of the exact solver: a product and an LU factorisation.
//
// They are written by hand because gonum's are several times slower in
// WebAssembly (see this package's benchmarks), and its product starts goroutines.
// Loops there cost more than arithmetic, so each pass does as much as fits in registers.
package dense

// A Matrix is stored row by row.
type Matrix struct {
	Rows, Cols int
	Data       []float64
}

// Reset makes m a zero matrix of the given shape, in its old storage if that is large enough.
func (m *Matrix) Reset(rows, cols int) {
	m.Rows, m.Cols = rows, cols
	if cap(m.Data) < rows*cols {
		m.Data = make([]float64, rows*cols)
		return
	}
	m.Data = m.Data[:rows*cols]
	clear(m.Data)
}

// Row returns row i, which shares m's storage.
func (m *Matrix) Row(i int) []float64 { return m.Data[i*m.Cols : (i+1)*m.Cols] }

// Transpose sets m to aᵀ.
func (m *Matrix) Transpose(a *Matrix) {
	m.Reset(a.Cols, a.Rows)
	for i := range a.Rows {
		for j, x := range a.Row(i) {
			m.Data[j*m.Cols+i] = x
		}
	}
}

// MulTransposed sets m's rows from first up to end to those of a·bᵀ, whose shape m must have.
func (m *Matrix) MulTransposed(a, b *Matrix, first, end int) {
	for i := first; i < end; i += 2 {
		// A block that overhangs an edge repeats the last row or column.
		i1 := min(i+1, end-1)
		a0, a1, out0, out1 := a.Row(i), a.Row(i1), m.Row(i), m.Row(i1)
		for j := 0; j < b.Rows; j += 3 {
			j1, j2 := min(j+1, b.Rows-1), min(j+2, b.Rows-1)
			out0[j], out0[j1], out0[j2], out1[j], out1[j1], out1[j2] = sixDots(a0, a1, b.Row(j), b.Row(j1), b.Row(j2))
		}
	}
}

func sixDots(a0, a1, b0, b1, b2 []float64) (s00, s01, s02, s10, s11, s12 float64) {
	n, k := len(a0), 0
	a0, a1, b0, b1, b2 = a0[:n:n], a1[:n:n], b0[:n:n], b1[:n:n], b2[:n:n]
	for ; k < n-3; k += 4 {
		x0, x1 := (*[4]float64)(a0[k:k+4]), (*[4]float64)(a1[k:k+4])
		y0, y1, y2 := (*[4]float64)(b0[k:k+4]), (*[4]float64)(b1[k:k+4]), (*[4]float64)(b2[k:k+4])
		s00 += x0[0]*y0[0] + x0[1]*y0[1] + x0[2]*y0[2] + x0[3]*y0[3]
		s01 += x0[0]*y1[0] + x0[1]*y1[1] + x0[2]*y1[2] + x0[3]*y1[3]
		s02 += x0[0]*y2[0] + x0[1]*y2[1] + x0[2]*y2[2] + x0[3]*y2[3]
		s10 += x1[0]*y0[0] + x1[1]*y0[1] + x1[2]*y0[2] + x1[3]*y0[3]
		s11 += x1[0]*y1[0] + x1[1]*y1[1] + x1[2]*y1[2] + x1[3]*y1[3]
		s12 += x1[0]*y2[0] + x1[1]*y2[1] + x1[2]*y2[2] + x1[3]*y2[3]
	}
	for ; k < n; k++ {
		s00, s01, s02 = s00+a0[k]*b0[k], s01+a0[k]*b1[k], s02+a0[k]*b2[k]
		s10, s11, s12 = s10+a1[k]*b0[k], s11+a1[k]*b1[k], s12+a1[k]*b2[k]
	}
	return s00, s01, s02, s10, s11, s12
}

// Dot returns the inner product of x and the start of y.
func Dot(x, y []float64) float64 {
	var s0, s1, s2, s3 float64
	y = y[:len(x)]
	k := 0
	for ; k+8 <= len(x); k += 8 {
		a, b := (*[8]float64)(x[k:k+8]), (*[8]float64)(y[k:k+8])
		s0 += a[0]*b[0] + a[4]*b[4]
		s1 += a[1]*b[1] + a[5]*b[5]
		s2 += a[2]*b[2] + a[6]*b[6]
		s3 += a[3]*b[3] + a[7]*b[7]
	}
	for ; k < len(x); k++ {
		s0 += x[k] * y[k]
	}
	return (s0 + s1) + (s2 + s3)
}
