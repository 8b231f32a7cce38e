package game

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

type listed struct {
	deal.Trusted
	n          int
	sets       []Set // distinct, each possible, summing to 1
	cumulative []float64
	presence   []float64
}

var _ interface {
	Lister
	Piecewise
} = (*listed)(nil)

// Always returns the availability under which all n actions are always there. It panics if n is below 1.
func Always(n int) Availability {
	if n < 1 {
		panic(fmt.Sprintf("game: Always(%d); a player needs at least one action", n))
	}
	return &listed{n: n, sets: []Set{{indices(n), 1}}, cumulative: []float64{1}, presence: slices.Repeat([]float64{1}, n)}
}

// Listed returns the availability that deals one of the given sets of n actions.
// Repeated sets add up, and the probabilities are divided by their sum.
func Listed(n int, sets []Set) (Availability, error) {
	if err := checkSetCount(len(sets)); err != nil {
		return nil, err
	}
	sorted := make([]Set, len(sets))
	total := 0.0
	for k, set := range sets {
		actions := slices.Sorted(slices.Values(set.Actions))
		if err := checkSet(n, actions, set.Probability); err != nil {
			return nil, fmt.Errorf("set %d %w", k+1, err)
		}
		for i := 1; i < len(actions); i++ {
			if actions[i] == actions[i-1] {
				return nil, fmt.Errorf("set %d repeats action %d", k+1, actions[i])
			}
		}
		sorted[k], total = Set{actions, set.Probability}, total+set.Probability
	}
	if total == 0 || math.IsInf(total, 0) {
		return nil, fmt.Errorf("the set probabilities sum to %g", total)
	}
	return mergedList(n, sorted), nil
}

// mergedList is Listed for sets that are sorted and need no checking.
func mergedList(n int, sets []Set) *listed {
	total := 0.0
	for _, set := range sets {
		total += set.Probability
	}
	return newListed(n, mergedSets(sets), total)
}

// mergedSets adds up the sorted sets that are the same, and drops those of probability 0.
func mergedSets(sets []Set) (distinct []Set) {
	position := make(map[string]int, len(sets))
	var key []byte
	for _, set := range sets {
		if set.Probability == 0 {
			continue
		}
		key = appendKey(key[:0], set.Actions)
		if at, seen := position[string(key)]; seen {
			distinct[at].Probability += set.Probability
			continue
		}
		position[string(key)] = len(distinct)
		distinct = append(distinct, set)
	}
	return distinct
}

// appendKey spells a list of actions for use as the key of a map.
func appendKey(key []byte, actions []int) []byte {
	for _, a := range actions {
		key = binary.AppendUvarint(key, uint64(a))
	}
	return key
}

// newListed takes over sets that are distinct, sorted and possible, and whose probabilities sum to total.
func newListed(n int, sets []Set, total float64) *listed {
	l := &listed{n: n, sets: sets, cumulative: make([]float64, len(sets)), presence: make([]float64, n)}
	sum := 0.0
	for k := range sets {
		set := &sets[k]
		set.Probability /= total
		sum += set.Probability
		l.cumulative[k] = sum
		for _, a := range set.Actions {
			l.presence[a] += set.Probability
		}
	}
	for a, q := range l.presence {
		l.presence[a] = min(1, q)
	}
	return l
}

func checkSetCount(count int) error {
	if count > MaxSets {
		return fmt.Errorf("%d listed sets are over the limit of %d", count, MaxSets)
	}
	return nil
}

func checkSet(n int, actions []int, probability float64) error {
	switch {
	case len(actions) == 0:
		return errors.New("is empty; a player needs at least one action")
	case slices.Min(actions) < 0 || slices.Max(actions) >= n:
		return fmt.Errorf("has an action outside 0 to %d", n-1)
	case !(probability >= 0):
		return fmt.Errorf("has probability %g, but it must be 0 or more", probability)
	}
	return nil
}

// pick draws an index with the law whose running sums are cumulative.
func pick(cumulative []float64, word uint64) int {
	u := rng.Unit(word) * cumulative[len(cumulative)-1]
	low, high := 0, len(cumulative)-1
	for low < high {
		if middle := (low + high) / 2; cumulative[middle] > u {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func (l *listed) Len() int { return l.n }

func (l *listed) Sets() []Set { return l.sets }

func (l *listed) Sample(src rand.Source, _ []int) []int {
	if len(l.sets) == 1 {
		return l.sets[0].Actions
	}
	return l.sets[pick(l.cumulative, src.Uint64())].Actions
}

func (l *listed) Presence() []float64 { return slices.Clone(l.presence) }

func (l *listed) Best(payoffs []float64) float64 {
	mustCover(l.n, payoffs)
	total := 0.0
	for _, set := range l.sets {
		total += set.Probability * maxOn(payoffs, set.Actions)
	}
	return total
}

func (l *listed) Marginal(logW []float64) []float64 {
	mustCover(l.n, logW)
	mu, weights, buf := make([]float64, l.n), newBanded(logW), make([]float64, l.n)
	for _, set := range l.sets {
		w, total := weights.on(set.Actions, buf)
		scale := set.Probability / total
		for i, a := range set.Actions {
			mu[a] += scale * w[i]
		}
	}
	return mu
}

func (l *listed) Jacobian(logW []float64) (marginal, jacobian []float64) {
	return wholeJacobian(l, logW)
}

func (l *listed) JacobianInPieces(logW, jacobian []float64) (marginal []float64, piece func() bool) {
	// Products of smaller shares would be subnormal: slow, and far below any use.
	const unplayed = 1e-40
	n, waiting := l.n, l.sets
	mustCover(n, logW)
	marginal = make([]float64, n)
	everPlayed := make([]bool, n)
	weights, buf := newBanded(logW), make([]float64, n)
	playedBuf, policyBuf := make([]int, 0, n), make([]float64, 0, n)
	add := func(set Set) (work int) {
		w, total := weights.on(set.Actions, buf)
		scale, played, policy := set.Probability/total, playedBuf, policyBuf
		for i, a := range set.Actions {
			share := scale * w[i]
			marginal[a] += share
			if w[i] < unplayed*total {
				continue
			}
			row := jacobian[a*n : (a+1)*n]
			for j, b := range played {
				row[b] -= share * policy[j]
			}
			played, policy, everPlayed[a] = append(played, a), append(policy, w[i]/total), true
		}
		return 4*len(w) + len(played)*len(played)/2
	}
	return marginal, func() bool {
		for work := 0; len(waiting) > 0 && work < pieceWork; {
			work += add(waiting[0])
			waiting = waiting[1:]
			if len(waiting) == 0 {
				mirror(jacobian, everPlayed)
			}
		}
		return len(waiting) > 0
	}
}

// mirror completes a Jacobian from its lower triangle. The diagonal as minus the
// rest of its row avoids the cancellation in π − π².
func mirror(jacobian []float64, everPlayed []bool) {
	var played []int // the other rows are all 0
	for a, is := range everPlayed {
		if is {
			played = append(played, a)
		}
	}
	n := len(everPlayed)
	for i, a := range played {
		row, before, after := jacobian[a*n:(a+1)*n], 0.0, 0.0
		for _, b := range played[:i] {
			before -= row[b]
		}
		for _, b := range played[i+1:] {
			h := jacobian[b*n+a]
			row[b], after = h, after-h
		}
		row[a] = before + after
	}
}

func (l *listed) Likeliest(limit int) (sets []Set, complete bool) {
	sets = slices.Clone(l.sets)
	argsort.Stable(sets, func(x, y Set) int { return cmp.Compare(y.Probability, x.Probability) })
	sets = sets[:max(0, min(limit, len(sets)))]
	for k := range sets {
		sets[k].Actions = slices.Clone(sets[k].Actions)
	}
	return sets, len(sets) == len(l.sets)
}
