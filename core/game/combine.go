package game

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
)

// Limits on a player's rules.
const (
	MaxRules = 100
	MaxHand  = 50 // cards; with MaxDeck, it keeps the number of hands under 1e136
	MaxDeck  = 10_000
	// MaxMixed limits the distinct combinations of resources and listed sets beside chances or a hand,
	// each of which is a race of its own. Without those the limit is MaxSets.
	MaxMixed = 1024
)

// maxPairs limits the work of combining two lists, however many of the results are equal.
const maxPairs = 10 * MaxSets

var errNothingLeft = errors.New("these rules never leave any action")

// NewAvailability returns what all the rules allow a player with these actions. The rules draw
// independently, and all draw again when nothing is left. The warnings read on from "Row's".
func NewAvailability(actions []string, rules []Rule) (availability Availability, warnings []string, err error) {
	return newAvailability(actions, rules, noAction)
}

const noAction = -1

// newAvailability exempts the kept action from the rules.
func newAvailability(actions []string, rules []Rule, kept int) (availability Availability, warnings []string, err error) {
	switch {
	case len(actions) == 0:
		return nil, nil, errors.New("a player needs at least one action")
	case len(rules) > MaxRules:
		return nil, nil, fmt.Errorf("%d rules are over the limit of %d", len(rules), MaxRules)
	}
	all := combination{n: len(actions), kept: kept}
	for _, rule := range rules {
		k, warning, err := rule.checked(actions)
		if err == nil {
			err = k.enter(rule, &all)
		}
		if err != nil {
			return nil, nil, err
		}
		if warning != "" {
			warnings = append(warnings, warning)
		}
	}
	availability, err = all.availability()
	return availability, warnings, err
}

// A combination gathers a player's rules in the three forms that can be computed with.
type combination struct {
	n, kept int
	chances []float64 // nil when there are none
	thinned int       // how many rules they are the product of
	deck    *deck
	lists   [][]Set // each allows one of its sets, which may be empty
}

// thin lets each action through with its own chance.
func (c *combination) thin(chances []float64) {
	for a, p := range c.chances {
		chances[a] *= p
	}
	c.chances, c.thinned = chances, c.thinned+1
}

// limit allows one of the sets.
func (c *combination) limit(sets []Set) { c.lists = append(c.lists, sets) }

func (c *combination) availability() (Availability, error) {
	if c.chances == nil && c.deck == nil {
		if len(c.lists) == 1 && c.kept == noAction && !slices.ContainsFunc(c.lists[0], func(s Set) bool { return len(s.Actions) == 0 }) {
			return Listed(c.n, c.lists[0])
		}
		sets, err := c.allowed(MaxSets, "")
		if err != nil {
			return nil, err
		}
		return Listed(c.n, sets)
	}
	sets, err := c.allowed(MaxMixed, " beside chances or a hand")
	if err != nil {
		return nil, err
	}
	if c.deck == nil && c.lists == nil {
		availability, err := Independent(c.chancesWithin(sets[0].Actions))
		if err != nil && c.thinned > 1 { // its words would be untrue of each rule's chances
			err = errNothingLeft
		}
		return availability, err
	}
	m := &mixture{n: c.n}
	for _, set := range sets {
		if chances := c.chancesWithin(set.Actions); c.deck != nil {
			m.add(newHand(*c.deck, chances, c.kept), set.Probability)
		} else if part, err := Independent(chances); err == nil { // it fails when nothing is left
			m.add(part.(*independent), set.Probability)
		}
	}
	return m.completed()
}

func (c *combination) chancesWithin(set []int) []float64 {
	chances := make([]float64, c.n)
	for _, a := range set {
		if chances[a] = 1; c.chances != nil && a != c.kept {
			chances[a] = c.chances[a]
		}
	}
	return chances
}

// A mask is a set of actions as bits, with its probability.
type mask struct {
	bits        string
	probability float64
}

// allowed returns the distinct non-empty sets that the lists allow together, in the order in which they first arise.
func (c *combination) allowed(limit int, beside string) ([]Set, error) {
	tooMany := fmt.Errorf("the combinations of resources and listed sets are over the limit of %d%s", limit, beside)
	masks := []mask{{string(c.bitsOf(indices(c.n))), 1}}
	for _, list := range c.lists {
		if len(list) > maxPairs/max(1, len(masks)) {
			return nil, fmt.Errorf("%d combinations with each of %d listed sets are over the limit of %d pairs", len(masks), len(list), maxPairs)
		}
		masks = c.within(masks, list)
		if len(masks) > MaxSets {
			return nil, tooMany
		}
	}
	switch {
	case len(masks) == 0:
		return nil, errNothingLeft
	case len(masks) > limit:
		return nil, tooMany
	}
	sets, buf := make([]Set, len(masks)), make([]int, 0, c.n)
	for k, m := range masks {
		set := buf
		for i := range len(m.bits) {
			for b := m.bits[i]; b != 0; b &= b - 1 {
				set = append(set, 8*i+bits.TrailingZeros8(b))
			}
		}
		sets[k] = Set{slices.Clone(set), m.probability}
	}
	return sets, nil
}

// within intersects each mask with each set, and merges equal results. It stops once they are over MaxSets.
func (c *combination) within(masks []mask, sets []Set) (merged []mask) {
	position, both := make(map[string]int), c.bitsOf(nil)
	for _, set := range sets {
		allowed := c.bitsOf(set.Actions)
		for _, m := range masks {
			var some byte
			for i := range both {
				both[i] = allowed[i] & m.bits[i]
				some |= both[i]
			}
			probability := m.probability * set.Probability
			if some == 0 || probability == 0 {
				continue
			}
			if at, seen := position[string(both)]; seen {
				merged[at].probability += probability
				continue
			}
			key := string(both)
			position[key], merged = len(merged), append(merged, mask{key, probability})
			if len(merged) > MaxSets {
				return merged
			}
		}
	}
	return merged
}

func (c *combination) bitsOf(set []int) []byte {
	bits := make([]byte, (c.n+7)/8)
	for _, a := range set {
		bits[a/8] |= 1 << (a % 8)
	}
	if c.kept != noAction {
		bits[c.kept/8] |= 1 << (c.kept % 8)
	}
	return bits
}

func indices(n int) []int {
	all := make([]int, n)
	for a := range all {
		all[a] = a
	}
	return all
}
