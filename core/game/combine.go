package game

import (
	"errors"
	"fmt"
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

var errNothingLeft = errors.New("these rules never leave any action")

// NewAvailability returns what all the rules allow a player with these actions. The rules draw
// independently, and all draw again when nothing is left. The warnings read on from "Row's".
func NewAvailability(actions []string, rules []Rule) (availability Availability, warnings []string, err error) {
	return newAvailability(actions, rules, noAction)
}

const noAction = -1

// newAvailability exempts the kept action from the rules.
func newAvailability(actions []string, rules []Rule, kept int) (availability Availability, warnings []string, err error) {
	all, warnings, err := combine(actions, rules, kept)
	if err != nil {
		return nil, nil, err
	}
	availability, err = all.availability()
	return availability, warnings, err
}

// combine gathers the player's own rules and further ones, and keeps the fallback out of what they allow.
// A fallback that is kept is an action like any other.
func (p PlayerSpec) combine(further []Rule, kept int) (all *combination, warnings []string, err error) {
	rules := slices.Concat(p.Availability(), further)
	for k, rule := range rules {
		rules[k] = p.InForce(rule)
	}
	all, warnings, err = combine(p.Actions, rules, kept)
	if fallback := p.FallbackIndex(); err == nil && fallback != noAction && fallback != kept {
		all.fallback = fallback
		all.limit([]Set{{slices.Delete(indices(all.n), fallback, fallback+1), 1}})
	}
	return all, warnings, err
}

// combine checks each rule, and gathers them.
func combine(actions []string, rules []Rule, kept int) (all *combination, warnings []string, err error) {
	switch {
	case len(actions) == 0:
		return nil, nil, errors.New("a player needs at least one action")
	case len(rules) > MaxRules:
		return nil, nil, fmt.Errorf("%d rules are over the limit of %d", len(rules), MaxRules)
	}
	all = &combination{n: len(actions), kept: kept, fallback: noAction, rules: rules}
	for _, rule := range rules {
		k, warning, err := rule.checked(actions)
		if err == nil {
			err = k.enter(rule, all)
		}
		if err != nil {
			return nil, nil, err
		}
		if warning != "" {
			warnings = append(warnings, warning)
		}
	}
	return all, warnings, nil
}

// A combination gathers a player's rules in the three forms that can be computed with.
type combination struct {
	n, kept int
	chances []float64 // nil when there are none
	thinned int       // how many rules they are the product of
	deck    *deck
	lists   [][]Set // each allows one of its sets, which may be empty

	rules    []Rule
	fallback int

	// These are found on the way to an availability.
	empty, nonEmpty   float64 // the odds that the rules leave nothing
	allOrNothing      []Rule
	listsLeaveNothing bool // some outcome of the resources and listed sets is sure to
}

func (c *combination) emptyChance() float64 {
	if c.empty == 0 {
		return 0
	}
	return c.empty / (c.empty + c.nonEmpty)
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

// onlyLists reports that there are neither chances nor a hand.
func (c *combination) onlyLists() bool { return c.chances == nil && c.deck == nil }

// asListed reports that the rules are one list, which can be dealt from as it stands.
func (c *combination) asListed() bool {
	isEmpty := func(s Set) bool { return len(s.Actions) == 0 }
	return c.onlyLists() && len(c.lists) == 1 && c.kept == noAction && !slices.ContainsFunc(c.lists[0], isEmpty)
}

func (c *combination) intersect() (x *intersection, err error) {
	if c.onlyLists() {
		x, err = intersect(c.n, c.kept, c.lists, MaxSets, "")
	} else {
		x, err = intersect(c.n, c.kept, c.lists, MaxMixed, " beside chances or a hand")
	}
	if err == nil {
		c.findAllOrNothing(x)
	}
	return x, err
}

// measure fails as availability would, but builds next to nothing. It returns
// the memory that the availability would take, in the members of sets that take as much.
func (c *combination) measure() (members int, err error) {
	const ofASet, ofAPartsAction = 4, 8
	if c.asListed() {
		for _, set := range c.lists[0] {
			members += ofASet + len(set.Actions)
		}
		return members, nil
	}
	x, err := c.intersect()
	if err != nil {
		return 0, err
	}
	if c.onlyLists() {
		actions, _ := x.size()
		return ofASet*x.len() + actions, nil
	}
	if _, err := c.mix(x, 1); err != nil {
		return 0, err
	}
	return ofAPartsAction * x.len() * c.n, nil
}

func (c *combination) availability() (Availability, error) {
	dealt, err := c.nonEmptyDeals()
	if c.fallback != noAction && (err == nil || errors.Is(err, errNothingLeft)) {
		if err != nil {
			c.empty, c.nonEmpty = 1, 0
		}
		return c.withFallback(dealt), nil
	}
	return dealt, err
}

// nonEmptyDeals returns the law of the deal, given that it leaves something.
func (c *combination) nonEmptyDeals() (Availability, error) {
	if c.asListed() {
		c.nonEmpty = 1
		return Listed(c.n, c.lists[0])
	}
	x, err := c.intersect()
	if err != nil {
		return nil, err
	}
	c.empty = x.empty
	if c.onlyLists() {
		c.nonEmpty = shares(x.probabilities).sumWithout(-1)
		return x.availability(), nil
	}
	return c.mix(x, x.len())
}

// mix applies the chances and the hand within each set, until it has so many parts.
func (c *combination) mix(x *intersection, parts int) (Availability, error) {
	if c.deck == nil && c.lists == nil {
		availability, err := Independent(c.chancesWithin(indices(c.n)))
		if err != nil && c.thinned > 1 { // its words would be untrue of each rule's chances
			err = errNothingLeft
		} else if err == nil {
			c.count(availability.(*independent), 1)
		}
		return availability, err
	}
	m := &mixture{n: c.n}
	for k, probability := range x.probabilities {
		if len(m.parts) == parts {
			break
		}
		chances := c.chancesWithin(x.actions(k))
		if c.deck != nil {
			m.add(c.count(newHand(*c.deck, chances, c.kept), probability), probability)
		} else if part, err := Independent(chances); err == nil { // it fails when nothing is left
			m.add(c.count(part.(*independent), probability), probability)
		} else {
			c.empty += probability
		}
	}
	return m.completed()
}

// count adds a part's deals to the odds that the rules leave nothing, and returns the part.
func (c *combination) count(p part, probability float64) part {
	c.empty += probability * emptyChanceOf(p)
	c.nonEmpty += probability * p.nonEmptyChance()
	return p
}

func (c *combination) chancesWithin(set []int) []float64 {
	chances := make([]float64, c.n)
	for _, a := range set {
		chances[a] = 1
		if c.chances != nil && a != c.kept {
			chances[a] = c.chances[a]
		}
	}
	return chances
}

func indices(n int) []int {
	all := make([]int, n)
	for a := range all {
		all[a] = a
	}
	return all
}
