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

// slope sets m to λ·H in the forest's coordinates: entry (i, j) is the play that enters the subtree under
// link i when the subtree under link j rises. Play is taken not to move between trees. It overwrites jacobian.
func (f forest) slope(m *dense.Matrix, jacobian []float64, lambda float64, meter dense.Meter) {
	n := len(f.parent)
	row := func(a int) []float64 { return jacobian[a*n : (a+1)*n] }
	m.Resize(len(f.links), len(f.links))
	// A tree's links follow each other. Within a tree its root has place 0, and its links the places after that.
	place, parents, sums := make([]int, n), make([]int, len(f.links)+1), make([]float64, len(f.links)+1)
	var line []int
	for first := 0; first < len(f.links); {
		actions := []int{f.parent[f.links[first]]}
		for _, a := range f.links[first:] {
			if f.parent[a] != actions[0] && f.parent[f.parent[a]] == f.parent[a] {
				break
			}
			place[a], parents[len(actions)], actions = len(actions), place[f.parent[a]], append(actions, a)
		}
		for k := len(actions) - 1; k > 0; k-- {
			// By now this row has H from the subtree to each action outside it.
			from, out := row(actions[k]), m.Row(first+k-1)
			kernel.Add(row(actions[parents[k]]), from)
			kernel.Gather(sums, from, actions, lambda)
			line = subtreeSums(sums[:len(actions)], parents, k, line[:0])
			clear(out[:first])
			copy(out[first:], sums[1:k+1])
			meter(8 * n)
		}
		first += len(actions) - 1
	}
	m.Mirror()
}

// subtreeSums turns the flows from the subtree at place k to each place outside it into those to each subtree.
// The subtrees that hold k get the opposite of the flow to all that lies outside them, so no sum cancels.
// It returns the line of places from k up to the root, appended to line so that the storage is used again.
func subtreeSums(sums []float64, parents []int, k int, line []int) []int {
	// Each branch off the line from the root to k gathers its own subtree, from the leaves up.
	// Siblings mostly follow each other, and are summed apart so as not to wait on memory.
	parent, siblings, onLine := 0, 0.0, k
	for l := len(sums) - 1; l > 0; l-- {
		if parents[l] != parent {
			sums[parent] += siblings
			parent, siblings = parents[l], 0
		}
		if l == onLine {
			line, onLine = append(line, l), parent
		} else {
			siblings += sums[l]
		}
	}
	sums[parent] += siblings
	// Each place on the line takes the flow to what lies above it.
	outside := sums[0]
	for _, l := range slices.Backward(line) {
		outside, sums[l] = outside+sums[l], -outside
	}
	return line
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
