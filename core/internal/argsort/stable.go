package argsort

import "sort"

// Stable is slices.SortStableFunc for code that is not hot. That function is compiled anew
// for each type of item, at about 3 KB of gzipped WebAssembly each, and this one is not.
func Stable[T any](items []T, compare func(a, b T) int) {
	sort.Stable(byIndex{
		length: len(items),
		less:   func(i, j int) bool { return compare(items[i], items[j]) < 0 },
		swap:   func(i, j int) { items[i], items[j] = items[j], items[i] },
	})
}

type byIndex struct {
	length int
	less   func(i, j int) bool
	swap   func(i, j int)
}

func (b byIndex) Len() int           { return b.length }
func (b byIndex) Less(i, j int) bool { return b.less(i, j) }
func (b byIndex) Swap(i, j int)      { b.swap(i, j) }
