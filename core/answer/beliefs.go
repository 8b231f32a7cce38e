package answer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
)

const (
	maxListedDeals = 3  // of one belief, in its words
	maxPatterned   = 32 // beliefs of a signal; more are each too narrow for a pattern to be shorter than their deals
)

// DescribeBeliefs says when a side has each of its beliefs, as in "If you see Storm" or "If you hold Ace and King".
// A player who learns nothing gets "Always".
func DescribeBeliefs(h *game.Hidden, side game.Side) []string {
	beliefs, names := h.Beliefs[side], h.Stated().Player(side).Actions
	seesSomething := slices.ContainsFunc(beliefs, func(b game.Belief) bool { return b.Signal != "" })
	var texts []string
	for rest := beliefs; len(rest) > 0; {
		count := slices.IndexFunc(rest, func(b game.Belief) bool { return b.Signal != rest[0].Signal })
		if count < 0 {
			count = len(rest)
		}
		for k, belief := range rest[:count] {
			var clauses []string
			if belief.Signal != "" {
				clauses = append(clauses, "see "+belief.Signal)
			} else if seesSomething {
				clauses = append(clauses, "see nothing")
			}
			switch {
			case count == 1:
			case h.Worlds[0].Situation < 0:
				clauses = append(clauses, "hold "+describer(names).deals(belief.Deals))
			default:
				clauses = append(clauses, describer(names).clue(rest[:count], k))
			}
			if text := strings.Join(clauses, " and "); text == "" {
				texts = append(texts, "Always")
			} else {
				texts = append(texts, "If you "+text)
			}
		}
		rest = rest[count:]
	}
	return texts
}

// deals names a few deals, or counts many.
func (d describer) deals(deals []game.Set) string {
	if len(deals) > maxListedDeals {
		return fmt.Sprintf("one of %d sets, such as %s", len(deals), d.joined(deals[0].Actions, "and"))
	}
	var texts []string
	for _, deal := range deals {
		texts = append(texts, d.joined(deal.Actions, "and"))
	}
	return strings.Join(texts, ", or ")
}

// joined words one or more actions as "A, B and C" or "A, B or C".
func (d describer) joined(actions []int, word string) string {
	if len(actions) == 1 {
		return d[actions[0]]
	}
	return d.listWith(actions, word)
}

// clue says what sets one belief's deals apart from the other deals of its signal.
func (d describer) clue(beliefs []game.Belief, k int) string {
	own := beliefs[k].Deals
	if len(beliefs) <= maxPatterned {
		var others []game.Set
		for other, belief := range beliefs {
			if other != k {
				others = append(others, belief.Deals...)
			}
		}
		inOwn, inOthers := d.counts(own), d.counts(others)
		if text := d.hasAndLacks(inOwn, len(own), others); text != "" {
			return text
		}
		telling := d.where(func(a int) bool { return inOwn[a] > 0 && inOthers[a] == 0 })
		if !slices.ContainsFunc(own, func(deal game.Set) bool { return held(deal, telling) == 0 }) {
			return "have " + d.joined(telling, "or")
		}
		missed := d.where(func(a int) bool { return inOwn[a] < len(own) && inOthers[a] == len(others) })
		if !slices.ContainsFunc(own, func(deal game.Set) bool { return held(deal, missed) == len(missed) }) {
			return "lack " + d.joined(missed, "or")
		}
	}
	return "have just " + d.deals(own)
}

// hasAndLacks words the fewest actions that all of some deals have or lack, if no other deal matches them. Otherwise it is "".
func (d describer) hasAndLacks(counts []int, deals int, others []game.Set) string {
	has, lacks := d.where(func(a int) bool { return counts[a] == deals }), d.where(func(a int) bool { return counts[a] == 0 })
	setsApart := func(has, lacks []int) bool {
		return !slices.ContainsFunc(others, func(deal game.Set) bool { return held(deal, has) == len(has) && held(deal, lacks) == 0 })
	}
	if !setsApart(has, lacks) {
		return ""
	}
	for _, list := range [2]*[]int{&has, &lacks} {
		for k := len(*list) - 1; k >= 0 && len(*list) <= 4*maxNamed; k-- {
			before := *list
			if *list = slices.Delete(slices.Clone(before), k, k+1); !setsApart(has, lacks) {
				*list = before
			}
		}
	}
	switch {
	case len(lacks) == 0:
		return "have " + d.joined(has, "and")
	case len(has) == 0 && len(lacks) == 1:
		return "lack " + d[lacks[0]]
	case len(has) == 0:
		return "have none of " + d.joined(lacks, "and")
	}
	return "have " + d.joined(has, "and") + " but not " + d.joined(lacks, "or")
}

// counts returns how many of the deals have each action.
func (d describer) counts(deals []game.Set) []int {
	counts := make([]int, len(d))
	for _, deal := range deals {
		for _, a := range deal.Actions {
			counts[a]++
		}
	}
	return counts
}

func (d describer) where(holds func(action int) bool) (actions []int) {
	for a := range d {
		if holds(a) {
			actions = append(actions, a)
		}
	}
	return actions
}

// held counts the actions that a deal has.
func held(deal game.Set, actions []int) (count int) {
	for _, a := range actions {
		if _, found := slices.BinarySearch(deal.Actions, a); found {
			count++
		}
	}
	return count
}
