// Package race computes marginals under independent availability without a sum over subsets.
//
// Softmax play is a race: each present action a finishes at an exponential time
// with rate exp θ(a), and the first one home is played. In log time s, with
// x = exp(θ(a) + s), f = 1 − p + p·e^(−x), g = p·x·e^(−x)/f and P = Π f,
//
//	μ(a) = ∫ g(a) P ds / Z        ∂μ(a)/∂θ(b) = −∫ g(a) g(b) P ds / Z   (a ≠ b)
//
// where Z is the chance of a non-empty set. The trapezoid rule converges
// geometrically on these integrands, and each action matters on one window of s only.
package race

import (
	"cmp"
	"math"
	"slices"
)

const (
	step   = 0.25 // the rule's error is about exp(−π²/step)
	opens  = -42  // below this θ + s, an action has not finished, to rounding
	window = 185  // nodes from there to θ + s = 4, where a present action surely has
	maxGap = 60   // windows this far apart do not overlap, so a longer jump changes nothing
)

type runner struct {
	action, first int
	hazard        []float64 // g on the nodes of the window that starts at node first
}

// tabulate returns the actions that can be present, best first, and P·step/Z on every node.
func tabulate(chances, logW []float64, nonEmpty float64) (runners []runner, weight []float64) {
	for a, p := range chances {
		if p > 0 {
			runners = append(runners, runner{action: a})
		}
	}
	slices.SortStableFunc(runners, func(x, y runner) int { return cmp.Compare(logW[y.action], logW[x.action]) })
	hazards := make([]float64, window*len(runners))
	depth, absent := 0.0, step
	for i := range runners {
		r := &runners[i]
		if i > 0 {
			depth += min(logW[runners[i-1].action]-logW[r.action], maxGap)
		}
		r.first, r.hazard = int(depth/step), hazards[i*window:(i+1)*window]
		for len(weight) < r.first+window {
			weight = append(weight, absent)
		}
		p, start := chances[r.action], float64(r.first)*step-depth+opens
		for k := range r.hazard {
			x := math.Exp(start + float64(k)*step)
			running := math.Exp(-x)
			f := 1 - p + p*running
			r.hazard[k] = p / nonEmpty * x * running / f
			weight[r.first+k] *= f
		}
		absent *= 1 - p
	}
	return runners, weight
}

func integrate(n int, runners []runner, weight []float64) []float64 {
	mu := make([]float64, n)
	for _, r := range runners {
		for k, g := range r.hazard {
			mu[r.action] += g * weight[r.first+k]
		}
	}
	return mu
}

// Marginal returns μ(θ) in time linear in the number of actions. nonEmpty is Z.
func Marginal(chances, logW []float64, nonEmpty float64) []float64 {
	runners, weight := tabulate(chances, logW, nonEmpty)
	return integrate(len(chances), runners, weight)
}

// Jacobian returns μ(θ) and the symmetric matrix ∂μ/∂θ, row by row.
func Jacobian(chances, logW []float64, nonEmpty float64) (marginal, jacobian []float64) {
	n := len(chances)
	runners, weight := tabulate(chances, logW, nonEmpty)
	jacobian = make([]float64, n*n)
	for i, r := range runners {
		for _, later := range runners[i+1:] {
			sum := 0.0
			for node := later.first; node < r.first+window; node++ {
				sum += r.hazard[node-r.first] * later.hazard[node-later.first] * weight[node]
			}
			sum *= nonEmpty
			a, b := r.action, later.action
			jacobian[a*n+b], jacobian[b*n+a] = -sum, -sum
			jacobian[a*n+a] += sum
			jacobian[b*n+b] += sum
		}
	}
	return integrate(n, runners, weight), jacobian
}
