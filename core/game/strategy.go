package game

import "math"

// Policy returns the probability of playing each action of a non-empty set, in
// the set's order, under the compact strategy logW. It panics if the set is empty,
// or has an action that logW lacks.
func Policy(logW []float64, set []int) []float64 {
	if len(set) == 0 {
		panic("game: there are no actions to choose among")
	}
	policy := make([]float64, len(set))
	softmaxOn(policy, logW, set)
	return policy
}

// Weights returns the paper's w, the softmax of logW. Low-ranked weights
// underflow to 0, which is why logW and not w is the strategy. It panics if logW is empty.
func Weights(logW []float64) []float64 { return Policy(logW, indices(len(logW))) }

func softmaxOn(policy, logW []float64, set []int) {
	top, total := maxOn(logW, set), 0.0
	for i, a := range set {
		policy[i] = math.Exp(logW[a] - top)
		total += policy[i]
	}
	for i := range set {
		policy[i] /= total
	}
}

func maxOn(values []float64, set []int) float64 {
	top := values[set[0]]
	for _, a := range set[1:] {
		if values[a] > top {
			top = values[a]
		}
	}
	return top
}
