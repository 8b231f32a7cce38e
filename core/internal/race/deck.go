package race

import (
	"math"
	"slices"
	"sync"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

// A Pile is one action's cards. Its factor in a Deck is Missed + f·Held(t), where f is as for a chance.
type Pile struct {
	Chance float64   // that the action works when it is held
	Missed float64   // the ways to hold none of the cards: 1, or 0 if one must be held
	Held   []float64 // the ways to hold so many, from 0
}

// Multiply sets dst to poly·(missed + f·Held), cut at the same degree. dst may be poly.
func (p Pile) Multiply(dst, poly []float64, missed, f float64) {
	for j := len(poly) - 1; j >= 0; j-- {
		held := 0.0
		for i, ways := range p.Held[:min(len(p.Held), j+1)] {
			held += ways * poly[j-i]
		}
		dst[j] = missed*poly[j] + f*held
	}
}

// A Deck deals hands of k cards. In place of P it has the coefficient of tᵏ in Blanks(t) times the
// piles' factors. Its derivatives come from products of prefixes and suffixes, in which every
// term is positive and nothing is divided.
type Deck struct {
	Piles  []Pile    // by action
	Blanks []float64 // the ways to hold 0 to k blanks
	Ways   float64   // to be dealt something, each weighed by its chance of working
}

// EachFirst visits the ways in which order[first] is the first available action of an order
// of all the possible ones, with so many cards held beyond it. Those with no way are left out.
func (d Deck) EachFirst(order []int, visit func(first, beyond int, ways float64)) {
	terms := len(d.Blanks)
	rest := make([]float64, (len(order)+1)*terms) // after each number of piles
	copy(rest[len(order)*terms:], d.Blanks)
	for i, a := range slices.Backward(order) {
		d.Piles[a].Multiply(rest[i*terms:], rest[(i+1)*terms:][:terms], d.Piles[a].Missed, 1)
	}
	noneYet, held := make([]float64, terms), make([]float64, terms)
	noneYet[0] = 1
	for i, a := range order {
		pile := d.Piles[a]
		pile.Multiply(held, noneYet, 0, pile.Chance)
		for beyond, ways := range rest[(i+1)*terms:][:terms] {
			if ways *= held[terms-1-beyond]; ways > 0 {
				visit(i, beyond, ways)
			}
		}
		pile.Multiply(noneYet, noneYet, pile.Missed, 1-pile.Chance)
	}
}

// A lane is one number on each node of an action's window. A polynomial has a lane for each degree.
type lane = [window]float64

type holder struct {
	Pile
	action, first int
	f, g          *lane  // here g is p·x·e^(−x), not divided by f
	tail          []lane // g·Held·step/Ways, times the blanks and the piles behind
}

// A deckTable is the integrand of one race. The pass over it goes from the best action to the worst.
type deckTable struct {
	order        []int // the holders' actions
	holders      []holder
	lanes        []lane
	product, own []lane
	finished     []float64 // the product of the piles passed, once all have finished

	// The holders' tails are worked out a block at a time, from the suffix behind the block.
	block    int
	suffixes []suffix
	scratch  suffix
	scale    float64 // step/Ways
}

// mostTails is the lanes of tails from which a marginal is taken in blocks. A hand of 50 from 2,000 actions
// has 160 MB of them, and working each suffix out twice is quicker than fetching so much from memory.
const mostTails = 1 << 12

// A suffix is the product of the blanks and the piles behind some holder.
type suffix struct {
	product []lane    // on the window of the first of those piles
	first   int       // that window's first node
	idle    []float64 // before that window, where every pile has f = 1
}

func (s *suffix) set(to *suffix) {
	copy(s.product, to.product)
	s.first, s.idle = to.first, append(s.idle[:0], to.idle...)
}

// prepend takes in the holder before the suffix, and fills in its tail unless scale is 0.
func (s *suffix) prepend(h *holder, scale float64) {
	shift := min(window, s.first-h.first)
	for j := range s.product {
		copy(s.product[j][shift:], s.product[j][:])
		extend(s.product[j][:0], shift, s.idle[j])
	}
	if scale != 0 {
		h.held(h.tail, s.product, scale)
	}
	h.multiply(s.product, 0, 0)
	h.Multiply(s.idle, s.idle, h.Missed, 1)
	s.first = h.first
}

var deckTables = sync.Pool{New: func() any { return new(deckTable) }}

// fill prepares a pass. One that enters pairs needs every tail at once.
func (t *deckTable) fill(d Deck, logW []float64, pairs bool) {
	t.order, t.holders = t.order[:0], t.holders[:0]
	for a, pile := range d.Piles {
		if pile.Chance > 0 {
			t.order = append(t.order, a)
		}
	}
	argsort.Descending(t.order, logW)
	for _, a := range t.order {
		t.holders = append(t.holders, holder{Pile: d.Piles[a], action: a})
	}
	terms, count := len(d.Blanks), len(t.holders)
	t.block, t.scale = max(1, count), step/d.Ways
	if !pairs && count*terms > mostTails {
		t.block = int(math.Sqrt(float64(count)))
	}
	blocks := (count + t.block - 1) / t.block
	size := 2*count + (t.block+blocks+3)*terms
	t.lanes = slices.Grow(t.lanes[:0], size)[:size]
	free := t.lanes
	take := func(count int) (taken []lane) {
		taken, free = free[:count], free[count:]
		return taken
	}
	t.product, t.own = take(terms), take(terms)
	tails := take(t.block * terms)
	var at placer
	for i := range t.holders {
		h := &t.holders[i]
		h.f, h.g, h.tail = &take(1)[0], &take(1)[0], tails[i%t.block*terms:][:terms]
		var x [octave]float64
		h.first, x = at.next(logW[h.action])
		extend(h.f[:0], window, 1)
		run(h.g, h.f, x, h.Chance, h.Chance)
		for k, f := range h.f {
			h.g[k] *= f
		}
	}
	t.scratch = suffix{take(terms), math.MaxInt32, append(t.scratch.idle[:0], d.Blanks...)}
	t.suffixes = slices.Grow(t.suffixes[:0], blocks)[:blocks]
	for b := blocks - 1; b >= 0; b-- {
		t.suffixes[b].product = take(terms)
		t.suffixes[b].set(&t.scratch)
		for i := min((b+1)*t.block, count) - 1; b > 0 && i >= b*t.block; i-- {
			t.scratch.prepend(&t.holders[i], 0)
		}
	}
	t.finished = append(append(t.finished[:0], 1), make([]float64, terms-1)...)
}

// fillTails is for the block that starts at a holder.
func (t *deckTable) fillTails(start int) {
	t.scratch.set(&t.suffixes[start/t.block])
	for i := min(start+t.block, len(t.holders)) - 1; i >= start; i-- {
		t.scratch.prepend(&t.holders[i], t.scale)
	}
}

// held sets dst to scale·g·Held·poly.
func (h *holder) held(dst, poly []lane, scale float64) {
	clear(dst)
	for j := range poly {
		for i := 1; i <= min(len(h.Held)-1, j); i++ {
			dense.AddProducts(dst[j][:], scale*h.Held[i], h.g[:], poly[j-i][:])
		}
	}
}

// multiply multiplies poly by the pile's factor, from a node on. The pile's window starts so many nodes behind poly's.
func (h *holder) multiply(poly []lane, from, behind int) {
	for j := len(poly) - 1; j >= 0; j-- {
		if h.Missed == 0 {
			clear(poly[j][from:])
		}
		for i := 1; i <= min(len(h.Held)-1, j); i++ {
			dense.AddProducts(poly[j][from:], h.Held[i], h.f[from-behind:], poly[j-i][from:])
		}
	}
}

// pass returns the marginal of the next action, which is at i, and enters its pairs if there is a Jacobian.
func (t *deckTable) pass(i int, jacobian []float64, n int) (mu float64, work int) {
	if i%t.block == 0 {
		t.fillTails(i)
	}
	h, shift, k := &t.holders[i], window, len(t.product)-1
	if i > 0 {
		shift = min(window, h.first-t.holders[i-1].first)
	}
	for j := range t.product {
		extend(t.product[j][:copy(t.product[j][:], t.product[j][shift:])], window, t.finished[j])
		mu += dense.Dot(t.product[j][:], h.tail[k-j][:])
	}
	if jacobian != nil && k > 1 {
		h.held(t.own, t.product, 1)
		work = addHeldPairs(jacobian, n, h, t.holders[i+1:], t.own[1:k])
	}
	h.multiply(t.product, 0, 0)
	h.Multiply(t.finished, t.finished, h.Missed, 1-h.Chance)
	return mu, work + window*k*len(h.Held)
}

// addHeldPairs carries h's product past each pile behind it. Both piles of a pair hold a card, so own has the degrees 1 to k−1.
func addHeldPairs(jacobian []float64, n int, h *holder, others []holder, own []lane) (work int) {
	for i := range others {
		later := &others[i]
		behind := later.first - h.first
		if behind >= window {
			break
		}
		start, sum := max(pairsFrom, behind), 0.0
		for j := range own {
			sum += dense.Dot(own[j][start:], later.tail[len(own)-j][start-behind:])
		}
		addPair(jacobian, n, h.action, later.action, sum)
		later.multiply(own, start, behind)
		work += (window - start) * len(own) * len(later.Held)
	}
	return work
}

// Marginal returns μ(θ). Ways must be above 0, and no Held may have a constant term.
func (d Deck) Marginal(logW []float64) []float64 {
	t := deckTables.Get().(*deckTable)
	defer deckTables.Put(t)
	t.fill(d, logW, false)
	marginal := make([]float64, len(logW))
	for i, h := range t.holders {
		marginal[h.action], _ = t.pass(i, nil, 0)
	}
	return marginal
}

// Jacobian returns μ(θ), and adds ∂μ/∂θ to jacobian. Both are filled in by calling piece, which does
// about pieceWork multiplications, until it returns false.
func (d Deck) Jacobian(logW, jacobian []float64, pieceWork int) (marginal []float64, piece func() bool) {
	t := deckTables.Get().(*deckTable)
	t.fill(d, logW, true)
	n, next, count := len(logW), 0, len(t.holders)
	marginal = make([]float64, n)
	return marginal, func() bool {
		for work := 0; next < count && work < pieceWork; {
			mu, done := t.pass(next, jacobian, n)
			marginal[t.holders[next].action], work = mu, work+done
			if next++; next == count {
				deckTables.Put(t)
			}
		}
		return next < count
	}
}

func addPair(jacobian []float64, n, a, b int, sum float64) {
	jacobian[a*n+b], jacobian[b*n+a] = -sum, -sum
	jacobian[a*n+a] += sum
	jacobian[b*n+b] += sum
}
