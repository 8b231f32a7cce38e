package game

import (
	"cmp"
	"container/heap"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/race"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// spareDives is how many sets a search looks at beyond those asked for.
const spareDives = 64

// searchSets finds the likeliest sets of hands and mixtures. A set's probability is a sum over
// the parts of the top coefficient of a product of polynomials, one for each action in or out.
// A dive takes each action the way with the higher bound, and queues the other way. Where the
// dives run out, the sets are the likeliest of those seen, which need not be the likeliest of all.
func searchSets(parts []part, weights []float64, limit int) (sets []Set, complete bool) {
	searches := make([]partSearch, len(parts))
	for k, p := range parts {
		searches[k] = newPartSearch(p.asDeck(), weights[k])
	}
	queue := &chainQueue{{last: -1}}
	for dives := -spareDives; queue.Len() > 0 && dives <= max(0, limit); dives++ {
		if set := dive(searches, heap.Pop(queue).(*flipChain), queue); len(set.Actions) > 0 && set.Probability > 0 {
			sets = append(sets, set)
		}
	}
	complete = queue.Len() == 0 && len(sets) > 0 && len(sets) <= limit
	if len(sets) == 0 { // among very many actions, every probability underflows
		sets = []Set{{Actions: parts[0].Sample(rng.New(0), nil)}}
	}
	argsort.Stable(sets, func(x, y Set) int { return cmp.Compare(y.Probability, x.Probability) })
	return sets[:max(0, min(limit, len(sets)))], complete
}

// dive goes against the higher bound at the actions of the chain.
func dive(searches []partSearch, chain *flipChain, queue *chainQueue) (set Set) {
	flipped := make([]bool, len(searches[0].Piles))
	for link := chain; link.before != nil; link = link.before {
		flipped[link.last] = true
	}
	for _, s := range searches {
		clear(s.chosen)
		s.chosen[0] = 1
	}
	for a := range flipped {
		var in, out float64
		for _, s := range searches {
			s.branch(a, s.chosen)
			in, out = in+s.bound(a+1, s.in), out+s.bound(a+1, s.out)
		}
		if other := min(in, out); a > chain.last && other > 0 {
			heap.Push(queue, &flipChain{a, -other, chain})
		}
		taken := (in >= out) != flipped[a]
		set.Probability = out
		if taken {
			set.Actions, set.Probability = append(set.Actions, a), in
		}
		for _, s := range searches {
			copy(s.chosen, s.out)
			if taken {
				copy(s.chosen, s.in)
			}
		}
	}
	return set
}

type partSearch struct {
	race.Deck
	weight          float64
	most            [][]float64 // from each action on, the most that any choice can give each coefficient
	chosen, in, out []float64   // the product so far, and with the next action in and out
}

func newPartSearch(d race.Deck, weight float64) partSearch {
	n, terms := len(d.Piles), len(d.Blanks)
	s := partSearch{d, weight, make([][]float64, n+1), make([]float64, terms), make([]float64, terms), make([]float64, terms)}
	s.most[n] = d.Blanks
	for a := n - 1; a >= 0; a-- {
		s.branch(a, s.most[a+1])
		s.most[a] = make([]float64, terms)
		for j := range terms {
			s.most[a][j] = max(s.in[j], s.out[j])
		}
	}
	return s
}

func (s partSearch) branch(a int, product []float64) {
	pile := s.Piles[a]
	pile.Multiply(s.in, product, 0, pile.Chance)
	pile.Multiply(s.out, product, pile.Missed, 1-pile.Chance)
}

func (s partSearch) bound(from int, product []float64) (bound float64) {
	for j, x := range product {
		bound += x * s.most[from][len(product)-1-j]
	}
	return s.weight * (bound / s.Ways)
}
