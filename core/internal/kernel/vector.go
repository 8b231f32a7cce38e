package kernel

import (
	"runtime"

	"gonum.org/v1/gonum/floats"
)

// Scatter adds scale·values[i] to dst[set[i]].
func Scatter(dst, values []float64, set []int, scale float64) {
	values = values[:len(set)]
	for ; len(set) >= 4 && len(values) >= 4; set, values = set[4:], values[4:] {
		dst[set[0]] += scale * values[0]
		dst[set[1]] += scale * values[1]
		dst[set[2]] += scale * values[2]
		dst[set[3]] += scale * values[3]
	}
	for i, a := range set {
		dst[a] += scale * values[i]
	}
}

// Gather sets dst[i] to scale·values[set[i]].
func Gather(dst, values []float64, set []int, scale float64) {
	dst = dst[:len(set)]
	for ; len(set) >= 4 && len(dst) >= 4; set, dst = set[4:], dst[4:] {
		dst[0], dst[1], dst[2], dst[3] = scale*values[set[0]], scale*values[set[1]], scale*values[set[2]], scale*values[set[3]]
	}
	for i, a := range set {
		dst[i] = scale * values[a]
	}
}

// Add adds values to dst. In WebAssembly, where gonum has no assembly, it takes
// eight at a turn: see BenchmarkAdd.
func Add(dst, values []float64) {
	done := 0
	if runtime.GOARCH == "wasm" {
		for ; done+8 <= len(dst); done += 8 {
			d, v := (*[8]float64)(dst[done:done+8]), (*[8]float64)(values[done:done+8])
			d[0], d[1], d[2], d[3] = d[0]+v[0], d[1]+v[1], d[2]+v[2], d[3]+v[3]
			d[4], d[5], d[6], d[7] = d[4]+v[4], d[5]+v[5], d[6]+v[6], d[7]+v[7]
		}
	}
	floats.Add(dst[done:], values[done:])
}

// Pick returns the first index at which the running sum of the weights passes
// point, which must be below their total.
func Pick(weights []float64, point float64) int {
	sum, first := 0.0, 0
	for ; first+8 < len(weights); first += 8 {
		w := (*[8]float64)(weights[first : first+8])
		next := sum + (((w[0] + w[1]) + (w[2] + w[3])) + ((w[4] + w[5]) + (w[6] + w[7])))
		if next > point {
			break
		}
		sum = next
	}
	for i, w := range weights[first:] {
		if sum += w; sum > point {
			return first + i
		}
	}
	return len(weights) - 1
}
