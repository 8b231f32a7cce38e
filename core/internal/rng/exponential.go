package rng

import "math"

// Marsaglia and Tsang's ziggurat covers the density e^−x with layers of equal
// area. The lowest holds the whole tail, so the law is exact.
const (
	layerCount = 256
	tailStart  = 7.697117470131049714  // the x at which 256 layers close at the top
	layerArea  = 0.0039496598225815572 // (tailStart + 1)·e^−tailStart
)

type layer struct {
	inner       int64   // a 53-bit position below this is under the density at any height
	step        float64 // the layer's width over 2^53
	bottom, top float64
}

var layers = stackLayers()

func stackLayers() (stack [layerCount]layer) {
	width, bottom := tailStart+1, 0.0
	for i := range stack {
		top, next := 1.0, 0.0
		if i < layerCount-1 {
			top = bottom + layerArea/width
			next = -math.Log(top)
		}
		stack[i] = layer{int64(next / width * 0x1p53), width * 0x1p-53, bottom, top}
		width, bottom = next, top
	}
	return stack
}

// Exponentials fills dst with independent exponential draws of mean 1. It stands
// in for math/rand/v2, whose call through an interface costs more than the draw.
func (s *Source) Exponentials(dst []float64) {
	for i := range dst {
		word := s.Uint64()
		l, position := &layers[word%layerCount], int64(word>>11)
		dst[i] = float64(position) * l.step
		if position >= l.inner {
			dst[i] = s.exponentialFrom(word)
		}
	}
}

// exponentialFrom finishes a draw that began with word, in any part of a layer.
func (s *Source) exponentialFrom(word uint64) float64 {
	for offset := 0.0; ; word = s.Uint64() {
		l, position := &layers[word%layerCount], int64(word>>11)
		switch x := float64(position) * l.step; {
		case position < l.inner:
			return offset + x
		case word%layerCount == 0:
			offset += tailStart // the tail is the same law, shifted
		case l.bottom+s.Float64()*(l.top-l.bottom) < math.Exp(-x):
			return offset + x
		}
	}
}
