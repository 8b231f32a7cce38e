// Package race computes marginals under independent chances, and for hands of cards,
// without a sum over subsets.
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
	"math"
	"slices"
	"sync"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/kernel"
)

const (
	octave = 3                 // nodes in which x doubles
	step   = math.Ln2 / octave // the rule's error is about exp(−π²/step), or 3e-19
	// An action's window runs from x = 2⁻⁶⁰, below which it has not finished, to
	// rounding, to x = 2⁶, where it surely has if present.
	lead, trail = 60, 6
	window      = (lead + trail) * octave
	// The product of two hazards fades twice as fast, so it needs half the lead.
	pairsFrom = lead / 2 * octave
	// Windows this far apart do not overlap, so a longer jump changes nothing.
	maxJump = (window + 1) * step
	// Once P is below this, the race is over.
	decided = 1e-40
	// So many runners, within so many nodes, have their pairs entered at once.
	together, spread = 72, 24
)

type runner struct {
	action, first int
	hazard        *[window]float64 // g/Z on the nodes that start at node first
}

// A table is the integrand of one race. Tables are pooled because allocating one costs as much as filling it.
type table struct {
	order   []int     // the actions that can be present, best first
	runners []runner  // those that can win
	weight  []float64 // P·step on every node
	hazards [][window]float64

	// Of addPairs:
	rivals, densities, pairs, byLeader dense.Matrix
	actions                            []int
	ones                               []float64
}

var tables = sync.Pool{New: func() any { return new(table) }}

func (t *table) fill(chances, logW []float64, nonEmpty float64) {
	order, runners, weight := t.order[:0], t.runners[:0], t.weight[:0]
	for a, p := range chances {
		if p > 0 {
			order = append(order, a)
		}
	}
	argsort.Descending(order, logW)
	t.hazards = slices.Grow(t.hazards[:0], len(order))[:len(order)]
	at, absent := placer{}, step
	for i, a := range order {
		first, x := at.next(logW[a])
		weight = extend(weight, first+window, absent)
		if weight[first] < decided {
			break
		}
		p := chances[a]
		runners = append(runners, runner{a, first, &t.hazards[i]})
		run(&t.hazards[i], (*[window]float64)(weight[first:]), x, p, p/nonEmpty)
		absent *= 1 - p
	}
	t.order, t.runners, t.weight = order, runners, weight
}

// A placer lays out the windows of actions, from the best. Depths are measured from
// the latest long jump, so that lower tiers keep their digits.
type placer struct {
	origin, end    int // nodes
	leader, latest float64
}

// next returns an action's first node, and its x on the first three.
func (p *placer) next(logW float64) (first int, x [octave]float64) {
	if p.end == 0 || !(p.latest-logW < maxJump) {
		p.origin, p.leader = p.end, logW
	}
	nodes, rest := math.Modf((p.leader - logW) / step)
	for phase := range x {
		x[phase] = math.Exp((float64(phase)-rest)*step) / (1 << lead)
	}
	first = p.origin + int(nodes)
	p.end, p.latest = first+window, logW
	return first, x
}

// extend pads values to a length by doubling copies, which WebAssembly does far quicker than a loop.
func extend(values []float64, length int, padding float64) []float64 {
	from := len(values)
	if from >= length {
		return values
	}
	values = slices.Grow(values, length-from)[:length]
	values[from] = padding
	for done := from + 1; done < length; {
		done += copy(values[done:], values[from:done])
	}
	return values
}

// run enters one action, which has reached x on the first three nodes. As x doubles,
// e^(−x) is squared, so there is no call to exp. While e^(−x) is near 1 squaring would
// lose digits, and its complement is carried instead. An octave's nodes do not wait
// on each other, so they are taken together.
func run(hazard, weight *[window]float64, x [octave]float64, p, q float64) {
	x0, x1, x2, scale, k := x[0], x[1], x[2], q, 0
	e0, e1, e2 := x0, x1, x2 // 1 − e^(−x)
	for ; k < (lead-1)*octave; k += octave {
		f0, f1, f2 := 1-p*e0, 1-p*e1, 1-p*e2
		hazard[k], hazard[k+1], hazard[k+2] = scale*x0*(1-e0)/f0, scale*x1*(1-e1)/f1, scale*x2*(1-e2)/f2
		weight[k], weight[k+1], weight[k+2] = weight[k]*f0, weight[k+1]*f1, weight[k+2]*f2
		scale, e0, e1, e2 = 2*scale, e0*(2-e0), e1*(2-e1), e2*(2-e2)
	}
	e0, e1, e2 = 1-e0, 1-e1, 1-e2 // e^(−x)
	for ; k < window; k += octave {
		f0, f1, f2 := 1-p+p*e0, 1-p+p*e1, 1-p+p*e2
		hazard[k], hazard[k+1], hazard[k+2] = scale*x0*e0/f0, scale*x1*e1/f1, scale*x2*e2/f2
		weight[k], weight[k+1], weight[k+2] = weight[k]*f0, weight[k+1]*f1, weight[k+2]*f2
		scale, e0, e1, e2 = 2*scale, e0*e0, e1*e1, e2*e2
	}
}

func (t *table) integrate(n int) []float64 {
	mu := make([]float64, n)
	for _, r := range t.runners {
		mu[r.action] = dense.Dot(r.hazard[:], t.weight[r.first:])
	}
	return mu
}

// Marginal returns μ(θ) in time linear in the number of actions. nonEmpty is Z, above 0.
func Marginal(chances, logW []float64, nonEmpty float64) []float64 {
	t := tables.Get().(*table)
	defer tables.Put(t)
	t.fill(chances, logW, nonEmpty)
	return t.integrate(len(chances))
}

// Jacobian returns μ(θ), and adds the symmetric matrix ∂μ/∂θ to jacobian, row by row. That is
// done by calling piece, which does about pieceWork multiplications, until it returns false.
func Jacobian(chances, logW []float64, nonEmpty float64, jacobian []float64, pieceWork int) (marginal []float64, piece func() bool) {
	n := len(chances)
	t := tables.Get().(*table)
	t.fill(chances, logW, nonEmpty)
	waiting := t.runners
	return t.integrate(n), func() bool {
		for work := 0; len(waiting) > 0 && work < pieceWork; {
			leaders := 1
			for leaders < min(len(waiting), together) && waiting[leaders].first-waiting[0].first < spread {
				leaders++
			}
			work += t.addPairs(jacobian, n, waiting, leaders, nonEmpty)
			if waiting = waiting[leaders:]; len(waiting) == 0 {
				tables.Put(t)
			}
		}
		return len(waiting) > 0
	}
}

// addPairs enters the pairs of each of the first few runners with each runner behind it.
// Laid out on the same nodes, their integrals are one product of matrices.
func (t *table) addPairs(jacobian []float64, n int, runners []runner, leaders int, nonEmpty float64) (work int) {
	from, end := runners[0].first+pairsFrom, runners[leaders-1].first+window
	for end > from && t.weight[end-1] < decided*decided {
		end--
	}
	overlapping, _ := slices.BinarySearchFunc(runners, end, func(r runner, node int) int { return r.first - node })
	t.rivals.Reset(max(leaders, overlapping), end-from)
	for j, r := range runners[:overlapping] {
		copy(t.rivals.Row(j)[max(0, r.first-from):], r.hazard[max(0, from-r.first):])
	}
	t.densities.Reset(leaders, end-from)
	for i := range leaders {
		dense.AddProducts(t.densities.Row(i), nonEmpty, t.rivals.Row(i), t.weight[from:])
	}
	// Each pair goes in two rows. They are filled a row at a time, which keeps to the cache.
	t.pairs.MulTransposed(&t.rivals, &t.densities, nil)
	t.byLeader.Transpose(&t.pairs)
	t.actions = t.actions[:0]
	for _, r := range runners[:overlapping] {
		t.actions = append(t.actions, r.action)
	}
	t.ones = extend(t.ones, overlapping, 1)
	enter := func(a int, rivals []int, sums []float64) {
		row := jacobian[a*n : (a+1)*n]
		kernel.Scatter(row, sums, rivals, -1)
		row[a] += dense.Dot(sums[:len(rivals)], t.ones)
	}
	for j, a := range t.actions {
		enter(a, t.actions[:min(j, leaders)], t.pairs.Row(j))
		if j < leaders {
			enter(a, t.actions[j+1:], t.byLeader.Row(j)[j+1:])
		}
	}
	return leaders * len(t.rivals.Data)
}
