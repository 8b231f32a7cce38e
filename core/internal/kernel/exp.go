// Package kernel holds the loops in which the learners spend their time.
package kernel

import "math"

const (
	tableBits = 8
	tableSize = 1 << tableBits

	// ln 2 in two parts, the first short enough for its multiples to be exact.
	ln2High = 6.93147180369123816490e-01
	ln2Low  = 1.90821492927058770002e-10

	// negligible is the exponent below which a weight counts as 0. It is far past
	// what a sum can feel, yet keeps clear of subnormal numbers, which are slow.
	negligible = -500
)

// roots[j] is 2^(j/tableSize), as bits.
var roots = func() (table [tableSize]uint64) {
	for j := range table {
		table[j] = math.Float64bits(math.Exp2(float64(j) / tableSize))
	}
	return table
}()

// Exps replaces each x by exp(rate·(x − origin)), which must not exceed 1, and
// returns their sum.
//
// With x = k·ln 2/256 + r, exp x is a power of two, times a table entry, times a
// short series in r. That is good to two units in the last place, gives the same
// bits on amd64 and in WebAssembly, and beats math.Exp: see BenchmarkExps.
func Exps(values []float64, origin, rate float64) (total float64) {
	for i, x := range values {
		x = rate * (x - origin)
		if x < negligible {
			values[i] = 0
			continue
		}
		k := int64(x*(tableSize/math.Ln2) - 0.5)
		r := x - float64(k)*(ln2High/tableSize) - float64(k)*(ln2Low/tableSize)
		scale := math.Float64frombits(roots[k&(tableSize-1)] + uint64(k>>tableBits)<<52)
		square := r * r
		x = scale + scale*(r+square*(1.0/2+r*(1.0/6)+square*(1.0/24)))
		values[i] = x
		total += x
	}
	return total
}
