//go:build !amd64 && !(wasm && module)

package dense

func (t *tile) multiply() { t.multiplyPlain() }

func (c *combination) addTo(y []float64) { c.addToPlain(y) }

func dot(x, y []float64) float64 { return dotPlain(x, y) }

func addProducts(sum []float64, scale float64, x, y []float64) { addProductsPlain(sum, scale, x, y) }
