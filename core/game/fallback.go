package game

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/deal"
)

// A Fallback is the action that is played when, and only when, a player's rules leave no other.
// It never meets another action, so its weight in a strategy means nothing.
type Fallback struct {
	Action  int
	Chance  float64 // that the rules leave nothing
	Lacking string  // the name of the resource whose absence is the only cause, if there is one
}

// FallbackOf returns an availability's fallback. Without one, ok is false and the Action is −1.
func FallbackOf(a Sampler) (f Fallback, ok bool) {
	if with, ok := a.(*withFallback); ok {
		return with.Fallback, true
	}
	return Fallback{Action: noAction}, false
}

// Fallback returns a side's fallback action, or −1 if it has none.
func (g *Game) Fallback(side Side) int {
	f, _ := FallbackOf(g.players[side].Availability)
	return f.Action
}

// EmptyChance returns the chance that a side's rules leave nothing, so that its fallback is played or else the deal is
// made again. It is 0 unless the availability was built from a Spec.
func (g *Game) EmptyChance(side Side) float64 { return g.empty[side] }

// FallbackIndex returns the place of the player's Fallback among the Actions, or −1 if it is not there.
func (p PlayerSpec) FallbackIndex() int {
	if p.Fallback == "" {
		return noAction
	}
	return slices.Index(p.Actions, p.Fallback)
}

// InForce returns a rule as it applies to this player: a deck has no card for the fallback.
func (p PlayerSpec) InForce(r Rule) Rule {
	copies, fallback := copiesOf(r, len(p.Actions)), p.FallbackIndex()
	if r.Kind == KindHand && fallback != noAction && fallback < len(copies) {
		r.Copies = slices.Clone(copies)
		r.Copies[fallback] = 0
	}
	return r
}

// withFallback is a mixture: the fallback alone with its Chance, and otherwise a deal that is not empty.
type withFallback struct {
	deal.Trusted
	Fallback
	dealt Availability // of the other actions; of the fallback alone if they are never there
	share float64      // of dealt: 1 − Chance, without the cancellation
}

var _ interface {
	Availability
	Chooser
	Piecewise
} = (*withFallback)(nil)

func (w *withFallback) Len() int { return w.dealt.Len() }

func (w *withFallback) Sample(src rand.Source, buf []int) []int {
	if pick([]float64{w.Chance, 1}, src.Uint64()) == 0 {
		return append(buf[:0], w.Action)
	}
	return w.dealt.Sample(src, buf)
}

// mix turns shares of the deals that are not empty into shares of all, in place.
func (w *withFallback) mix(shares []float64) []float64 {
	for a := range shares {
		shares[a] *= w.share
	}
	shares[w.Action] = w.Chance
	return shares
}

func (w *withFallback) Presence() []float64 { return w.mix(w.dealt.Presence()) }

func (w *withFallback) Marginal(logW []float64) []float64 { return w.mix(w.dealt.Marginal(logW)) }

func (w *withFallback) Best(payoffs []float64) float64 {
	return w.share*w.dealt.Best(payoffs) + w.Chance*payoffs[w.Action]
}

func (w *withFallback) Jacobian(logW []float64) (marginal, jacobian []float64) {
	return wholeJacobian(w, logW)
}

func (w *withFallback) JacobianInPieces(logW, jacobian []float64) (marginal []float64, piece func() bool) {
	marginal, dealtPiece := JacobianInPieces(w.dealt, logW, jacobian)
	more := true
	return marginal, func() bool {
		if more && !dealtPiece() {
			more = false
			w.mix(marginal)
			for i := range jacobian {
				jacobian[i] *= w.share
			}
		}
		return more
	}
}

func (w *withFallback) EachChoice(groups [][]int, visit func(Choice)) {
	if w.share > 0 {
		EachChoice(w.dealt, groups, visit)
	}
	if k := slices.IndexFunc(groups, func(group []int) bool { return slices.Contains(group, w.Action) }); k >= 0 && w.Chance > 0 {
		visit(Choice{k, []int{w.Action}, true})
	}
}

func (w *withFallback) Likeliest(limit int) (sets []Set, complete bool) {
	complete = true
	if w.share > 0 {
		sets, complete = w.dealt.Likeliest(limit)
	}
	for k := range sets {
		sets[k].Probability *= w.share
	}
	if w.Chance > 0 {
		sets = append(sets, Set{[]int{w.Action}, w.Chance})
	}
	argsort.Stable(sets, func(x, y Set) int { return cmp.Compare(y.Probability, x.Probability) })
	return sets[:max(0, min(limit, len(sets)))], complete && len(sets) <= limit
}

// newWithFallback takes the law of the deals that are not empty, or nil if there are none, and their share of all.
func newWithFallback(dealt Availability, actions int, fallback Fallback, share float64) *withFallback {
	if dealt == nil {
		dealt, share, fallback.Chance = newListed(actions, []Set{{[]int{fallback.Action}, 1}}, 1), 0, 1
	}
	return &withFallback{Fallback: fallback, dealt: dealt, share: share}
}

// withFallback takes the law of the deals that are not empty, or nil if there are none.
func (c *combination) withFallback(dealt Availability) Availability {
	w := newWithFallback(dealt, c.n, Fallback{Action: c.fallback, Chance: c.emptyChance()}, c.nonEmpty/(c.empty+c.nonEmpty))
	if dealt == nil {
		return w
	}
	for _, rule := range c.allOrNothing {
		if rule.Kind == KindResource && w.Chance-(1-rule.Chance.Value()) < 1e-12 {
			w.Lacking = rule.Name
		}
	}
	return w
}

// emptyChanceOf returns the chance that a part deals nothing. As 1 − nonEmptyChance, rounding could pass for a chance.
func emptyChanceOf(p part) float64 {
	d := p.asDeck()
	product, next := slices.Clone(d.Blanks), make([]float64, len(d.Blanks))
	for _, pile := range d.Piles {
		pile.Multiply(next, product, pile.Missed, 1-pile.Chance)
		product, next = next, product
	}
	ways := product[len(product)-1]
	return ways / (ways + d.Ways)
}

// findAllOrNothing notes the rules that can leave nothing, and otherwise keep back no action that could be dealt.
func (c *combination) findAllOrNothing(x *intersection) {
	union := make([]uint64, x.words)
	for i, word := range x.bits {
		union[i%x.words] |= word
	}
	chances, possible, last := c.chancesWithin(x.actionsOf(appendOnes(nil, union))), 0, noAction
	for a := range chances {
		if c.deck != nil && c.deck.copies[a] == 0 {
			chances[a] = 0
		} else if chances[a] > 0 {
			possible, last = possible+1, a
		}
	}
	lists := c.lists
	c.listsLeaveNothing = x.empty > 0
	for _, rule := range c.rules {
		var nothing, some bool
		switch rule.Kind {
		case KindIndependent:
			nothing = possible == 1 && rule.Chances[last].Value() < 1
		case KindHand:
			nothing = possible == 1 && sum(c.deck.copies)+c.deck.blanks-c.deck.copies[last] >= c.deck.size
		case KindSets, KindResource:
			nothing, some = shortSets(lists[0], chances, possible)
			lists, c.listsLeaveNothing = lists[1:], c.listsLeaveNothing || nothing
		default:
		}
		if nothing && !some {
			c.allOrNothing = append(c.allOrNothing, rule)
		}
	}
}

// shortSets reports whether a list can allow none of the possible actions, which have chances above 0, and whether only some.
func shortSets(list []Set, chances []float64, possible int) (none, some bool) {
	for _, set := range list {
		count := 0
		for _, a := range set.Actions {
			if chances[a] > 0 {
				count++
			}
		}
		if set.Probability > 0 && count < possible {
			none, some = none || count == 0, some || count > 0
		}
	}
	return none, some
}

// voidWarnings names the rules whose chances count for nothing because an empty deal is made again. They read on from "Row's".
func (c *combination) voidWarnings(actions []string) (warnings []string) {
	if c.fallback != noAction {
		return nil
	}
	const remedy = "since a deal that leaves nothing is made again; to make that an outcome, give the player a fallback"
	if c.listsLeaveNothing && c.allOrNothing == nil {
		return []string{"resources or listed sets can leave nothing, and are then partly void, " + remedy}
	}
	for _, rule := range c.allOrNothing {
		words, _ := rule.Describe(actions) // it has been checked
		warnings = append(warnings, fmt.Sprintf("rule %.300q is void, %s", words, remedy))
	}
	return warnings
}
