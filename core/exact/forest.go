package exact

import (
	"slices"

	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/kernel"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A forest is the coordinates in which one side's Newton step is solved. Each
// action hangs from the one that it competes with most, and a step says how far
// it moves relative to that parent. A root says how far its whole tree moves.
//
// In plain θ a group of actions may move together by 1e9 and apart by 1e-9, and
// the derivative H of the marginal, whose rows sum to 0 only to rounding, would
// drown the second in the first. Here H is made of sums without cancellation.
type forest struct {
	parent []int // of each action; a root's is itself
	links  []int // the actions that are not roots, parents first: the unknowns of the system
}

// newForest grows a maximum spanning forest by Prim's method, on the links
// −H(a, b) that are stronger than weakest.
func newForest(jacobian []float64, n int, weakest float64, meter dense.Meter) forest {
	f := forest{parent: tiers.Indices(n), links: make([]int, 0, n)}
	// No link of a is stronger than H(a, a).
	waiting := slices.DeleteFunc(tiers.Indices(n), func(a int) bool { return !(jacobian[a*n+a] > weakest) })
	strengths := slices.Repeat([]float64{weakest}, len(waiting)) // of their best links so far
	for next := 0; len(waiting) > 0; {
		a := waiting[next]
		waiting, strengths = slices.Delete(waiting, next, next+1), slices.Delete(strengths, next, next+1)
		if f.parent[a] != a {
			f.links = append(f.links, a)
		}
		next = f.offer(a, jacobian[a*n:(a+1)*n], waiting, strengths)
		meter(4 * len(waiting))
	}
	return f
}

// offer hangs from a each waiting action that has no stronger link yet, and returns the place of the strongest.
func (f forest) offer(a int, row []float64, waiting []int, strengths []float64) (next int) {
	strongest := -1.0
	for i, strength := range strengths[:len(waiting)] {
		if link := -row[waiting[i]]; link > strength {
			strength, strengths[i], f.parent[waiting[i]] = link, link, a
		}
		if strength > strongest {
			next, strongest = i, strength
		}
	}
	return next
}

// slope sets m to λ·H in the forest's coordinates: entry (i, j) is the play that
// enters the subtree under link i when the subtree under link j rises.
// It overwrites jacobian.
func (f forest) slope(m *dense.Matrix, jacobian []float64, lambda float64, meter dense.Meter) {
	n := len(f.parent)
	row := func(a int) []float64 { return jacobian[a*n : (a+1)*n] }
	m.Resize(len(f.links), len(f.links))
	above := make([]bool, n)
	var line []int
	for i := len(f.links) - 1; i >= 0; i-- {
		// By now sums has H from a's subtree to each action outside it.
		a := f.links[i]
		sums := row(a)
		kernel.Add(row(f.parent[a]), sums)
		line = append(line[:0], a)
		for b := a; f.parent[b] != b; b = f.parent[b] {
			line, above[b] = append(line, f.parent[b]), true
		}
		// Each branch off the line from the root to a gathers its own subtree...
		f.gather(sums, above)
		// ...and each action on that line, all that lies outside its subtree.
		outside := 0.0
		for _, b := range slices.Backward(line) {
			outside, sums[b], above[b] = outside+sums[b], -outside, false
		}
		out := m.Row(i)
		for j, b := range f.links[:i+1] {
			out[j] = lambda * sums[b]
		}
		meter(8 * n)
	}
	m.Mirror()
}

// gather adds each link's sum to its parent's, from the leaves up, but for the links that are skipped.
// Siblings mostly follow each other, and are summed apart so as not to wait on memory.
func (f forest) gather(sums []float64, skipped []bool) {
	parent, siblings := 0, 0.0
	for i := len(f.links) - 1; i >= 0; i-- {
		b := f.links[i]
		if f.parent[b] != parent {
			sums[parent] += siblings
			parent, siblings = f.parent[b], 0
		}
		if !skipped[b] {
			siblings += sums[b]
		}
	}
	sums[parent] += siblings
}

// add returns θ + length·by.
func (f forest) add(theta []doubleDouble, length float64, by []float64) []doubleDouble {
	moved := make([]doubleDouble, len(theta))
	for a, x := range by {
		moved[a].high = length * x
	}
	for _, a := range f.links {
		moved[a] = moved[f.parent[a]].plus(moved[a].high)
	}
	for a, change := range moved {
		moved[a] = theta[a].plus(change.high).plus(change.low)
	}
	return moved
}
