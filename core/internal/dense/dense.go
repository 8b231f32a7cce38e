// Package dense has the linear algebra of the exact solver: products, and LU and Cholesky factors.
//
// It is written by hand because gonum's is several times slower (see this package's
// benchmarks), starts goroutines, and cannot pause. All the time goes to the
// kernels in kernels.go, which have twins for processors with AVX2 and FMA, and for browsers.
package dense

// A Meter is told every so often how many multiplications have been done since
// it was last told, and may pause the work there. It may be nil.
type Meter func(multiplications int)

func (m Meter) add(multiplications int) {
	if m != nil {
		m(multiplications)
	}
}

// A Matrix is stored row by row.
type Matrix struct {
	Rows, Cols int
	Data       []float64
}

// Resize gives m a shape, in its old storage if that is large enough. The entries are left undefined.
func (m *Matrix) Resize(rows, cols int) {
	if cap(m.Data) < rows*cols {
		m.Data = nil // the old storage can go first
		m.Data = make([]float64, rows*cols)
	}
	m.Rows, m.Cols, m.Data = rows, cols, m.Data[:rows*cols]
}

// Reset makes m a zero matrix of the given shape.
func (m *Matrix) Reset(rows, cols int) {
	m.Resize(rows, cols)
	clear(m.Data)
}

// Row returns row i, which shares m's storage.
func (m *Matrix) Row(i int) []float64 { return m.Data[i*m.Cols : (i+1)*m.Cols] }

// Transpose sets m to aᵀ.
func (m *Matrix) Transpose(a *Matrix) {
	m.Resize(a.Cols, a.Rows)
	transpose(m.all(), a.all())
}

// Mirror copies a square matrix's lower triangle to its upper.
func (m *Matrix) Mirror() {
	for top := 0; top < m.Rows; top += 8 {
		bottom := min(top+8, m.Rows)
		transpose(m.block(0, top, top, bottom), m.block(top, bottom, 0, top))
		for i := top; i < bottom; i++ {
			for j := top; j < i; j++ {
				m.Row(j)[i] = m.Row(i)[j]
			}
		}
	}
}

// Difference sets y to row i less row j.
func (m *Matrix) Difference(y []float64, i, j int) {
	copy(y, m.Row(i))
	row := m.Row(j)
	c := combination{rows: [4][]float64{row, row, row, row}, weights: [4]float64{-1}}
	c.addTo(y)
}

// AddProduct adds scale·m·x to y.
func (m *Matrix) AddProduct(y []float64, scale float64, x []float64) {
	for i := range m.Rows {
		y[i] += scale * Dot(m.Row(i), x)
	}
}

// AddCombination adds scale·mᵀ·x to y. It skips the rows for which x is 0.
func (m *Matrix) AddCombination(y []float64, scale float64, x []float64) {
	m.all().addCombination(y, scale, x)
}

// MulTransposed sets m to a·bᵀ.
func (m *Matrix) MulTransposed(a, b *Matrix, meter Meter) {
	m.Reset(a.Rows, b.Rows)
	for i := 0; i < a.Rows; i += band {
		end := min(i+band, a.Rows)
		addProduct(m.block(i, end, 0, m.Cols), 1, a.block(i, end, 0, a.Cols), b.all(), meter)
	}
}

// Gram sets m's lower triangle to that of a·aᵀ. The rest of m is left undefined.
func (m *Matrix) Gram(a *Matrix, meter Meter) {
	m.Reset(a.Rows, a.Rows)
	for i := 0; i < a.Rows; i += band {
		end := min(i+band, a.Rows)
		addProduct(m.block(i, end, 0, end), 1, a.block(i, end, 0, a.Cols), a.block(0, end, 0, a.Cols), meter)
	}
}
