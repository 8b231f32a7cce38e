//go:build !amd64

package kernel

// Prefetch is only a hint, and does nothing here.
func Prefetch([]float64) {}
