package game

import (
	"cmp"
	"fmt"
	"slices"
)

// A place is where a number stands in a spec.
type place struct {
	isPayoff bool   // otherwise it is a chance or a probability
	side     Side   // whose payoff or rule
	cell     [2]int // a payoff's row and column

	spec      *Spec
	what      string // a chance, in words
	situation string // whose rule or payoffs it is in, if any
}

// String names the place, as in `the payoff of "Hawk" against "Dove"`.
func (p place) String() string {
	owner := cmp.Or(p.spec.Players[p.side].Name, p.side.String()) + "'s"
	switch {
	case p.isPayoff && p.spec.ColumnPayoffs == nil:
		owner = "the"
		fallthrough
	case p.isPayoff:
		if p.situation != "" {
			owner = fmt.Sprintf("in %.60q, %s", p.situation, owner)
		}
		return fmt.Sprintf("%s payoff of %s against %s", owner, p.action(Row, p.cell[Row]), p.action(Column, p.cell[Column]))
	case p.what == "":
		return fmt.Sprintf("the probability of %.60q", p.situation)
	case p.situation != "":
		return fmt.Sprintf("in %.60q, %s %s", p.situation, owner, p.what)
	default:
		return owner + " " + p.what
	}
}

func (p place) action(side Side, index int) string {
	if actions := p.spec.Players[side].Actions; index < len(actions) {
		return fmt.Sprintf("%.60q", actions[index])
	}
	return fmt.Sprint("action ", index+1)
}

// A formulaChange returns what is to stand in a formula's place. It must not keep the pointer.
type formulaChange func(Number, *place) Number

// mapFormulas returns a copy of the spec with each formula changed. It shares the lists in which nothing did.
func (s *Spec) mapFormulas(change formulaChange) *Spec {
	mapped := *s
	mapped.Payoffs = mapPayoffs(s.Payoffs, &place{spec: s, isPayoff: true}, change)
	mapped.ColumnPayoffs = mapPayoffs(s.ColumnPayoffs, &place{spec: s, isPayoff: true, side: Column}, change)
	for side, p := range s.Players {
		if rules, changed := mapRules(p.Availability(), &place{spec: s, side: Side(side)}, change); changed {
			mapped.Players[side].SetAvailability(rules)
		}
	}
	mapped.Situations = slices.Clone(s.Situations)
	for k := range mapped.Situations {
		situation := &mapped.Situations[k]
		if situation.Probability.IsFormula() {
			situation.Probability = change(situation.Probability, &place{spec: s, situation: situation.Name})
		}
		situation.Payoffs = mapPayoffs(situation.Payoffs, &place{spec: s, isPayoff: true, situation: situation.Name}, change)
		situation.ColumnPayoffs = mapPayoffs(situation.ColumnPayoffs,
			&place{spec: s, isPayoff: true, side: Column, situation: situation.Name}, change)
		for side, rules := range situation.Rules {
			situation.Rules[side], _ = mapRules(rules, &place{spec: s, side: Side(side), situation: situation.Name}, change)
		}
	}
	return &mapped
}

// mapList changes the formulas among the numbers of a list's items, and copies the list only if one did change.
func mapList[T any](list []T, number func(*T) *Number, change func(index int, n Number) Number) (_ []T, changed bool) {
	for k := range list {
		n := *number(&list[k])
		if !n.IsFormula() {
			continue
		}
		if next := change(k, n); next != n {
			if !changed {
				list, changed = slices.Clone(list), true
			}
			*number(&list[k]) = next
		}
	}
	return list, changed
}

func itself(n *Number) *Number { return n }

func mapPayoffs(payoffs [][]Number, at *place, change formulaChange) [][]Number {
	payoffs = slices.Clone(payoffs)
	for i, row := range payoffs {
		if !slices.ContainsFunc(row, Number.IsFormula) { // quicker than mapList, for a large game without formulas
			continue
		}
		payoffs[i], _ = mapList(row, itself, func(j int, n Number) Number {
			at.cell = [2]int{i, j}
			return change(n, at)
		})
	}
	return payoffs
}

func mapRules(rules []Rule, at *place, change formulaChange) (_ []Rule, anyChanged bool) {
	rules = slices.Clone(rules)
	for k := range rules {
		fields, _ := rules[k].Fields() // an unknown kind has none, and is refused when the rule is checked
		for _, field := range fields {
			changed := false
			switch value := field.Value.(type) {
			case *Number:
				if before := *value; before.IsFormula() {
					at.what = fmt.Sprintf("%s of %.60q", field.Key, resourceName(rules[k]))
					*value = change(before, at)
					changed = *value != before
				}
			case *[]Number:
				*value, changed = mapList(*value, itself, func(a int, n Number) Number {
					at.what = "chance of " + at.action(at.side, a)
					return change(n, at)
				})
			case *[]SetSpec:
				*value, changed = mapList(*value, func(set *SetSpec) *Number { return &set.Probability }, func(set int, n Number) Number {
					at.what = fmt.Sprint("probability of set ", set+1)
					return change(n, at)
				})
			}
			anyChanged = anyChanged || changed
		}
	}
	return rules, anyChanged
}

// HasFormulas reports whether any payoff, chance or probability is a formula.
func (s *Spec) HasFormulas() (found bool) {
	s.mapFormulas(func(n Number, _ *place) Number {
		found = true
		return n
	})
	return found
}

// WithoutFormulas returns a bound spec with values in place of its formulas, and no parameters.
func (s *Spec) WithoutFormulas() *Spec {
	plain := s.mapFormulas(func(n Number, _ *place) Number { return Float(n.value) })
	plain.Parameters = nil
	return plain
}
