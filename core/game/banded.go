package game

import (
	"math"
	"slices"
)

// bandWidth is in log-weight. A weight a whole band below another is nothing beside it,
// and one that is two bands down is still far from underflow.
const bandWidth = 100

// banded holds weights of any spread with one exponential an action, where a
// softmax on each of many sets would take one for each member of each set.
type banded struct {
	band   []int     // each action's band; 0 is the top one
	weight []float64 // relative to the top of the action's band
	drop   []float64 // the top of the next band, relative to the top of this one
}

func newBanded(logW []float64) banded {
	b := banded{band: make([]int, len(logW)), weight: make([]float64, len(logW))}
	order, top := indices(len(logW)), slices.Max(logW)
	if top-slices.Min(logW) > bandWidth {
		order = bestFirst(order, logW)
	}
	for _, a := range order {
		if top-logW[a] > bandWidth {
			b.drop, top = append(b.drop, math.Exp(logW[a]-top)), logW[a]
		}
		b.band[a], b.weight[a] = len(b.drop), math.Exp(logW[a]-top)
	}
	return b
}

// on returns the weights of a set's actions on one scale, built in buf, and their sum.
func (b *banded) on(set []int, buf []float64) (weights []float64, total float64) {
	weights = buf[:len(set)]
	first := len(b.drop)
	for i := 0; first > 0 && i < len(set); i++ {
		first = min(first, b.band[set[i]])
	}
	scale := [3]float64{1}
	if first < len(b.drop) {
		scale[1] = b.drop[first]
	}
	for i, a := range set {
		weights[i] = b.weight[a] * scale[min(b.band[a]-first, 2)]
		total += weights[i]
	}
	return weights, total
}
