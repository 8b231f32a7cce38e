//go:build module

package dense

import "unsafe"

// Go cannot emit WebAssembly's vector instructions, so the page's modules import these kernels from
// web/src/workers/kernels.ts. That reads a tile's and a combination's fields at fixed offsets.

func (t *tile) multiply() { multiplySIMD(unsafe.Pointer(t)) }

func (c *combination) addTo(y []float64) {
	addToSIMD(unsafe.Pointer(c), unsafe.SliceData(y), int32(len(y)))
}

func addProducts(sum []float64, scale float64, x, y []float64) { addProductsPlain(sum, scale, x, y) }

func dot(x, y []float64) float64 {
	const worthACall = 24
	if len(x) < worthACall {
		return dotPlain(x, y)
	}
	return dotSIMD(&x[0], &y[0], int32(len(x)))
}

//go:wasmimport kernels multiply
//go:noescape
func multiplySIMD(t unsafe.Pointer)

//go:wasmimport kernels addTo
//go:noescape
func addToSIMD(c unsafe.Pointer, y *float64, n int32)

//go:wasmimport kernels dot
//go:noescape
func dotSIMD(x, y *float64, n int32) float64
