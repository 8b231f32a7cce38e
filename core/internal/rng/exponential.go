package rng

import "math"

// Marsaglia and Tsang's ziggurat covers the density e^−x with layers of equal
// area. The lowest holds the whole tail, so the law is exact.
const (
	layerCount = 1024
	tailStart  = 9.256164544265543687     // the x at which the layers close at the top
	layerArea  = 0.0009796789906620209168 // (tailStart + 1)·e^−tailStart
)

type layer struct {
	inner int64   // a 53-bit position below this is under the density at any height
	step  float64 // the layer's width over 2^53
}

var (
	layers  [layerCount]layer
	heights [layerCount + 1]float64 // layer i lies between heights i and i + 1
)

func init() {
	width := tailStart + 1
	for i := range layers {
		top, next := 1.0, 0.0
		if i < layerCount-1 {
			top = heights[i] + layerArea/width
			next = -math.Log(top)
		}
		layers[i] = layer{int64(next / width * 0x1p53), width * 0x1p-53}
		width, heights[i+1] = next, top
	}
}

// Exponentials fills dst with independent exponential draws of mean 1. It stands
// in for math/rand/v2, whose call through an interface costs more than the draw.
func (s *Source) Exponentials(dst []float64) {
	state := *s
	for i := range dst {
		var word uint64
		word, state = state.next()
		l, position := &layers[word%layerCount], int64(word>>11)
		dst[i] = float64(position) * l.step
		if position >= l.inner {
			*s = state
			dst[i] = s.exponentialFrom(word)
			state = *s
		}
	}
	*s = state
}

// exponentialFrom finishes a draw that began with word, in any part of a layer.
func (s *Source) exponentialFrom(word uint64) float64 {
	for offset := 0.0; ; word = s.Uint64() {
		i, position := word%layerCount, int64(word>>11)
		switch x := float64(position) * layers[i].step; {
		case position < layers[i].inner:
			return offset + x
		case i == 0:
			offset += tailStart // the tail is the same law, shifted
		case heights[i]+s.Float64()*(heights[i+1]-heights[i]) < math.Exp(-x):
			return offset + x
		}
	}
}
