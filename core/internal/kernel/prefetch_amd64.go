package kernel

// Prefetch asks the processor to bring values into its cache, without waiting for them.
//
//go:noescape
func Prefetch(values []float64)
