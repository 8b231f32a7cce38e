// Package argsort sorts indices by the values that they point to.
//
// Every marginal needs one such sort. In WebAssembly a call of a comparison
// function costs several times what the comparison does: see BenchmarkDescending.
package argsort

// Runs up to this long are sorted by insertion.
const shortRun = 12

// Descending puts the indices of the greatest values first, and keeps the order of ties. No value may be NaN.
func Descending(indices []int, values []float64) {
	var spare []int
	if len(indices) > shortRun {
		spare = make([]int, len(indices)/2)
	}
	mergeSort(indices, spare, values)
}

func mergeSort(indices, spare []int, values []float64) {
	if len(indices) <= shortRun {
		for i, a := range indices {
			for ; i > 0 && values[indices[i-1]] < values[a]; i-- {
				indices[i] = indices[i-1]
			}
			indices[i] = a
		}
		return
	}
	right := len(indices) / 2
	mergeSort(indices[:right], spare, values)
	mergeSort(indices[right:], spare, values)
	merged := 0
	for _, a := range spare[:copy(spare, indices[:right])] {
		for ; right < len(indices) && values[indices[right]] > values[a]; right, merged = right+1, merged+1 {
			indices[merged] = indices[right]
		}
		indices[merged] = a
		merged++
	}
}
