package dense

import "golang.org/x/sys/cpu"

var vectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func (t *tile) multiply() {
	if vectors {
		multiplyAVX(t)
	} else {
		t.multiplyPlain()
	}
}

func (c *combination) addTo(y []float64) {
	if vectors {
		addToAVX(c, y)
	} else {
		c.addToPlain(y)
	}
}

func addProducts(sum []float64, scale float64, x, y []float64) {
	if vectors {
		addProductsAVX(sum, scale, x, y)
	} else {
		addProductsPlain(sum, scale, x, y)
	}
}

func dot(x, y []float64) float64 {
	if vectors {
		return dotAVX(x, y)
	}
	return dotPlain(x, y)
}

//go:noescape
func multiplyAVX(t *tile)

//go:noescape
func addToAVX(c *combination, y []float64)

//go:noescape
func dotAVX(x, y []float64) float64

//go:noescape
func addProductsAVX(sum []float64, scale float64, x, y []float64)
