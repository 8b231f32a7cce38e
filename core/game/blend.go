package game

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/deal"
)

// A blend deals from one of several availabilities of any kind, each of which has its own places among the blend's actions.
type blend struct {
	deal.Trusted
	n          int
	parts      []blendPart
	cumulative []float64
}

type blendPart struct {
	Availability
	weight float64
	places []int // of each of its actions in the blend, rising; noAction for one that it never deals
}

var _ interface {
	Availability
	Chooser
	Piecewise
} = (*blend)(nil)

// newBlend takes parts whose weights sum to 1. If they are all lists of sets, so is the blend.
func newBlend(n int, parts []blendPart) Availability {
	b, total := &blend{n: n, parts: parts}, 0.0
	var sets []Set
	listed := true
	for _, p := range parts {
		total += p.weight
		b.cumulative = append(b.cumulative, total)
		lister, ok := p.Availability.(Lister)
		if listed = listed && ok; listed {
			sets = append(sets, p.placed(lister.Sets())...)
		}
	}
	if listed {
		return mergedList(n, sets)
	}
	return b
}

// overallAvailability returns how a player is dealt over all their beliefs.
func overallAvailability(beliefs []Belief) Availability {
	first := beliefs[0].Availability
	if len(beliefs) == 1 {
		return first
	}
	fallback, hasFallback := FallbackOf(first)
	fallback.Chance, fallback.Lacking = 0, ""
	n, share := first.Len(), 0.0
	places := indices(n)
	var parts []blendPart
	for _, belief := range beliefs {
		part := blendPart{belief.Availability, belief.Probability, places}
		if with, ok := belief.Availability.(*withFallback); ok {
			part.Availability, part.weight = with.dealt, belief.Probability*with.share
			fallback.Chance += belief.Probability * with.Chance
		}
		if part.weight > 0 {
			parts, share = append(parts, part), share+part.weight
		}
	}
	var dealt Availability
	if len(parts) > 0 {
		for k := range parts {
			parts[k].weight /= share
		}
		dealt = newBlend(n, parts)
	}
	if hasFallback {
		return newWithFallback(dealt, n, fallback, share)
	}
	return dealt
}

// placed returns a part's sets as the blend deals them.
func (p blendPart) placed(sets []Set) []Set {
	placed := make([]Set, len(sets))
	for k, set := range sets {
		placed[k] = Set{p.place(nil, set.Actions), p.weight * set.Probability}
	}
	return placed
}

// place appends the places of some of a part's actions. dst may be the start of actions.
func (p blendPart) place(dst, actions []int) []int {
	for _, a := range actions {
		dst = append(dst, p.places[a])
	}
	return dst
}

// own returns a part's share of numbers for the blend's actions. Those that it never deals get the least of the others.
func (p blendPart) own(values []float64) []float64 {
	own, least := make([]float64, len(p.places)), values[slices.Max(p.places)]
	for _, place := range p.places {
		if place != noAction {
			least = min(least, values[place])
		}
	}
	for a, place := range p.places {
		if own[a] = least; place != noAction {
			own[a] = values[place]
		}
	}
	return own
}

// add adds a part's numbers, times its weight, to the blend's.
func (p blendPart) add(sum, values []float64) {
	for a, place := range p.places {
		if place != noAction {
			sum[place] += p.weight * values[a]
		}
	}
}

func (b *blend) Len() int { return b.n }

func (b *blend) Sample(src rand.Source, buf []int) []int {
	p := b.parts[pick(b.cumulative, src.Uint64())]
	return p.place(buf[:0], p.Sample(src, buf))
}

func (b *blend) Presence() []float64 {
	presence := make([]float64, b.n)
	for _, p := range b.parts {
		p.add(presence, p.Presence())
	}
	for a := range presence {
		presence[a] = min(1, presence[a])
	}
	return presence
}

func (b *blend) Best(payoffs []float64) (mean float64) {
	mustCover(b.n, payoffs)
	for _, p := range b.parts {
		mean += p.weight * p.Best(p.own(payoffs))
	}
	return mean
}

func (b *blend) Marginal(logW []float64) []float64 {
	mustCover(b.n, logW)
	marginal := make([]float64, b.n)
	for _, p := range b.parts {
		p.add(marginal, p.Marginal(p.own(logW)))
	}
	return marginal
}

func (b *blend) Jacobian(logW []float64) (marginal, jacobian []float64) {
	return wholeJacobian(b, logW)
}

func (b *blend) JacobianInPieces(logW, jacobian []float64) (marginal []float64, piece func() bool) {
	mustCover(b.n, logW)
	marginal = make([]float64, b.n)
	m, waiting := b.parts[0].Len(), b.parts
	partJacobian := make([]float64, m*m)
	var partMarginal []float64
	var partPiece func() bool
	return marginal, func() bool {
		if len(waiting) == 0 {
			return false
		}
		p := waiting[0]
		if partPiece == nil {
			clear(partJacobian)
			partMarginal, partPiece = JacobianInPieces(p.Availability, p.own(logW), partJacobian)
		}
		if partPiece() {
			return true
		}
		p.add(marginal, partMarginal)
		for a, place := range p.places {
			if place != noAction {
				p.add(jacobian[place*b.n:(place+1)*b.n], partJacobian[a*m:(a+1)*m])
			}
		}
		waiting, partPiece = waiting[1:], nil
		return len(waiting) > 0
	}
}

func (b *blend) EachChoice(groups [][]int, visit func(Choice)) {
	for _, p := range b.parts {
		actionAt := map[int]int{}
		for a, place := range p.places {
			actionAt[place] = a
		}
		own := make([][]int, len(groups))
		for k, group := range groups {
			for _, place := range group {
				if a, ok := actionAt[place]; ok {
					own[k] = append(own[k], a)
				}
			}
		}
		EachChoice(p.Availability, own, func(c Choice) { visit(Choice{c.Group, p.place(nil, c.Actions), c.Whole}) })
	}
}

// Likeliest is a bounded search: where it is not complete, a set that several parts deal can lack some of its probability.
func (b *blend) Likeliest(limit int) (sets []Set, complete bool) {
	complete = true
	for _, p := range b.parts {
		own, all := p.Likeliest(limit)
		sets, complete = append(sets, p.placed(own)...), complete && all
	}
	sets = mergedSets(sets)
	argsort.Stable(sets, func(x, y Set) int { return cmp.Compare(y.Probability, x.Probability) })
	return sets[:max(0, min(limit, len(sets)))], complete && len(sets) <= limit
}
