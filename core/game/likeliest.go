package game

import (
	"cmp"
	"container/heap"
	"math"

	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// A flip gives one uncertain action its less likely outcome, at a cost in log-probability.
type flip struct {
	action int
	cost   float64
}

// A flipChain is a choice of flips in rising order: the last one and those before it.
type flipChain struct {
	last   int
	cost   float64
	before *flipChain
}

type chainQueue []*flipChain

func (q *chainQueue) Len() int           { return len(*q) }
func (q *chainQueue) Less(i, j int) bool { return (*q)[i].cost < (*q)[j].cost }
func (q *chainQueue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *chainQueue) Push(x any)         { *q = append(*q, x.(*flipChain)) }
func (q *chainQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// Likeliest searches best first from the likeliest outcome of every action. With
// the flips sorted by cost, each chain leads to two that cost no less (add the next
// flip, or move the last one on), and every chain is reached once.
func (m *independent) Likeliest(limit int) (sets []Set, complete bool) {
	var flips []flip
	for a, p := range m.chances {
		if p > 0 && p < 1 {
			flips = append(flips, flip{a, math.Abs(math.Log(p) - math.Log1p(-p))})
		}
	}
	argsort.Stable(flips, func(x, y flip) int { return cmp.Compare(x.cost, y.cost) })
	queue := &chainQueue{{last: -1}}
	for queue.Len() > 0 {
		chain := heap.Pop(queue).(*flipChain)
		if set := m.flipped(flips, chain); len(set.Actions) > 0 {
			if len(sets) >= limit {
				return sets, false
			}
			sets = append(sets, set)
		}
		if next := chain.last + 1; next < len(flips) {
			heap.Push(queue, &flipChain{next, chain.cost + flips[next].cost, chain})
			if chain.before != nil {
				heap.Push(queue, &flipChain{next, chain.before.cost + flips[next].cost, chain.before})
			}
		}
	}
	return sets, true
}

func (m *independent) flipped(flips []flip, chain *flipChain) Set {
	unlikely := make([]bool, len(m.chances))
	for ; chain.before != nil; chain = chain.before {
		unlikely[flips[chain.last].action] = true
	}
	set := Set{Probability: 1 / m.nonEmpty}
	for a, p := range m.chances {
		if (p >= 0.5) != unlikely[a] {
			set.Actions = append(set.Actions, a)
			set.Probability *= p
		} else {
			set.Probability *= 1 - p
		}
	}
	return set
}
