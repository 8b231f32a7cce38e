package kernel

import "math"

// Gather copies the values of a non-empty set to dst and returns the least of them.
func Gather(dst, values []float64, set []int) (least float64) {
	dst, least = dst[:len(set)], values[set[0]]
	for i, a := range set {
		x := values[a]
		dst[i] = x
		if x < least {
			least = x
		}
	}
	return least
}

// Scatter adds scale·values[i] to dst[set[i]].
func Scatter(dst, values []float64, set []int, scale float64) {
	values = values[:len(set)]
	for i, a := range set {
		dst[a] += scale * values[i]
	}
}

// Pick returns the first index at which the running sum of the weights passes
// point, which must be below their total.
func Pick(weights []float64, point float64) int {
	sum := 0.0
	for i, w := range weights {
		if sum += w; sum > point {
			return i
		}
	}
	return len(weights) - 1
}

// Finite holds an overflow at the greatest number, which JSON can carry.
func Finite(x float64) float64 { return max(-math.MaxFloat64, min(x, math.MaxFloat64)) }
