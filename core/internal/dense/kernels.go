package dense

// The kernels in plain Go. In WebAssembly a turn of a loop costs more than
// arithmetic, so each turn does as much as fits in registers.

const tileRows, tileCols = 3, 4

// A tile is the inner products of a few rows with a few others, all of one length.
type tile struct {
	a    [tileRows][]float64
	b    [tileCols][]float64
	sums [tileRows][tileCols]float64
}

func (t *tile) multiplyPlain() {
	s := &t.sums
	for j := 0; j < tileCols; j += 2 {
		s[0][j], s[1][j], s[2][j], s[0][j+1], s[1][j+1], s[2][j+1] = sixDots(t.b[j], t.b[j+1], t.a[0], t.a[1], t.a[2])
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

// A combination is a weighted sum of four rows, each as long as what it is added to.
type combination struct {
	rows    [4][]float64
	weights [4]float64
}

func (c *combination) addToPlain(y []float64) {
	n, k := len(y), 0
	x0, x1, x2, x3 := c.rows[0][:n:n], c.rows[1][:n:n], c.rows[2][:n:n], c.rows[3][:n:n]
	w0, w1, w2, w3 := c.weights[0], c.weights[1], c.weights[2], c.weights[3]
	for ; k < n-3; k += 4 {
		sum := (*[4]float64)(y[k : k+4])
		p, q, r, s := (*[4]float64)(x0[k:k+4]), (*[4]float64)(x1[k:k+4]), (*[4]float64)(x2[k:k+4]), (*[4]float64)(x3[k:k+4])
		sum[0] += (w0*p[0] + w1*q[0]) + (w2*r[0] + w3*s[0])
		sum[1] += (w0*p[1] + w1*q[1]) + (w2*r[1] + w3*s[1])
		sum[2] += (w0*p[2] + w1*q[2]) + (w2*r[2] + w3*s[2])
		sum[3] += (w0*p[3] + w1*q[3]) + (w2*r[3] + w3*s[3])
	}
	for ; k < n; k++ {
		y[k] += (w0*x0[k] + w1*x1[k]) + (w2*x2[k] + w3*x3[k])
	}
}

// AddProducts adds scale·x[k]·y[k] to each sum[k]. Its twin fuses nothing.
func AddProducts(sum []float64, scale float64, x, y []float64) {
	addProducts(sum, scale, x[:len(sum)], y[:len(sum)])
}

func addProductsPlain(sum []float64, scale float64, x, y []float64) {
	n, k := len(sum), 0
	x, y = x[:n:n], y[:n:n]
	for ; k < n-3; k += 4 {
		s, a, b := (*[4]float64)(sum[k:k+4]), (*[4]float64)(x[k:k+4]), (*[4]float64)(y[k:k+4])
		s[0] += scale * a[0] * b[0]
		s[1] += scale * a[1] * b[1]
		s[2] += scale * a[2] * b[2]
		s[3] += scale * a[3] * b[3]
	}
	for ; k < n; k++ {
		sum[k] += scale * x[k] * y[k]
	}
}

// Dot returns the inner product of x and the start of y. Its twin rounds in the same
// order and fuses nothing, because the numbers of seeded runs depend on it.
func Dot(x, y []float64) float64 { return dot(x, y[:len(x)]) }

func dotPlain(x, y []float64) float64 {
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
