package dense

// band is the number of rows that stay in the cache while another matrix streams past them.
const band = 24

// A block is a rectangle within a matrix.
type block struct {
	rows, cols, stride int
	data               []float64
}

func (m *Matrix) all() block { return block{m.Rows, m.Cols, m.Cols, m.Data} }

// block returns the rows from top up to bottom, and the columns from left up to right.
func (m *Matrix) block(top, bottom, left, right int) block {
	return block{bottom - top, right - left, m.Cols, m.Data[top*m.Cols+left:]}
}

func (b block) row(i int) []float64 { return b.data[i*b.stride:][:b.cols] }

// transpose sets dst to srcᵀ, eight rows of src at a time so that writes fill cache lines.
func transpose(dst, src block) {
	i := 0
	for ; i+8 <= src.rows; i += 8 {
		x1, x2, x3, x4, x5, x6, x7 := src.row(i+1), src.row(i+2), src.row(i+3), src.row(i+4), src.row(i+5), src.row(i+6), src.row(i+7)
		for j, x := range src.row(i) {
			out := (*[8]float64)(dst.data[j*dst.stride+i:])
			out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7] = x, x1[j], x2[j], x3[j], x4[j], x5[j], x6[j], x7[j]
		}
	}
	for ; i < src.rows; i++ {
		for j, x := range src.row(i) {
			dst.data[j*dst.stride+i] = x
		}
	}
}

// addProduct adds scale·a·bᵀ to c.
func addProduct(c block, scale float64, a, b block, meter Meter) {
	if a.cols == 0 {
		return
	}
	var t tile
	for j := 0; j < b.rows; j += tileCols {
		// A tile that overhangs an edge repeats the last row.
		for k := range t.b {
			t.b[k] = b.row(min(j+k, b.rows-1))
		}
		i := 0
		// Whole tiles take no loop of their own, since in WebAssembly that would cost as much as a short product.
		for ; i+tileRows <= a.rows && j+tileCols <= b.rows; i += tileRows {
			rows, out := a.data[i*a.stride:], c.data[i*c.stride+j:]
			t.a[0], t.a[1], t.a[2] = rows[:a.cols], rows[a.stride:][:a.cols], rows[2*a.stride:][:a.cols]
			t.multiply()
			addScaled((*[tileCols]float64)(out), scale, &t.sums[0])
			addScaled((*[tileCols]float64)(out[c.stride:]), scale, &t.sums[1])
			addScaled((*[tileCols]float64)(out[2*c.stride:]), scale, &t.sums[2])
		}
		for ; i < a.rows; i += tileRows {
			for k := range t.a {
				t.a[k] = a.row(min(i+k, a.rows-1))
			}
			t.multiply()
			for k := range min(tileRows, a.rows-i) {
				out := c.row(i + k)[j:]
				for l := range min(tileCols, len(out)) {
					out[l] += scale * t.sums[k][l]
				}
			}
		}
		meter.add(tileCols * a.rows * a.cols)
	}
}

func addScaled(out *[tileCols]float64, scale float64, sums *[tileCols]float64) {
	out[0] += scale * sums[0]
	out[1] += scale * sums[1]
	out[2] += scale * sums[2]
	out[3] += scale * sums[3]
}

// addCombination adds scale·bᵀ·x to y.
func (b block) addCombination(y []float64, scale float64, x []float64) {
	var c combination
	count := 0
	for i, weight := range x[:b.rows] {
		if weight == 0 {
			continue
		}
		c.weights[count], c.rows[count] = scale*weight, b.row(i)
		if count++; count == len(c.rows) {
			c.addTo(y[:b.cols])
			count = 0
		}
	}
	if count > 0 {
		for ; count < len(c.rows); count++ {
			c.weights[count], c.rows[count] = 0, c.rows[0]
		}
		c.addTo(y[:b.cols])
	}
}
