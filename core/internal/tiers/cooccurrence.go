package tiers

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// ListedSets returns the sets of an availability that lists them. Under any
// other, every two actions are taken to meet.
func ListedSets(a game.Sampler) (sets []game.Set, ok bool) {
	listed, ok := a.(interface{ Sets() []game.Set })
	if !ok {
		return nil, false
	}
	return listed.Sets(), true
}

// positions returns the index of each of n actions' group, and len(groups) for an action in none.
func positions(n int, groups [][]int) []int {
	position := slices.Repeat([]int{len(groups)}, n)
	for k, group := range groups {
		for _, a := range group {
			position[a] = k
		}
	}
	return position
}

// eachChoice calls visit for each set that has an action of some group, with
// the first such group and those of its actions that the set has.
func eachChoice(sets []game.Set, n int, groups [][]int, visit func(group int, choice []int)) {
	position := positions(n, groups)
	var choice []int
	for _, set := range sets {
		first := len(groups)
		for _, a := range set.Actions {
			if position[a] < first {
				first, choice = position[a], choice[:0]
			}
			if position[a] == first {
				choice = append(choice, a)
			}
		}
		if first < len(groups) {
			visit(first, choice)
		}
		choice = choice[:0]
	}
}

// Separate splits each group into the parts that are ever weighed against each
// other. The ratio of weights between such parts is an accident, not a mix.
func Separate(a game.Availability, groups [][]int) (parts [][]int) {
	sets, ok := ListedSets(a)
	if !ok {
		return groups
	}
	parent := Indices(a.Len())
	root := func(action int) int {
		for parent[action] != action {
			parent[action] = parent[parent[action]]
			action = parent[action]
		}
		return action
	}
	eachChoice(sets, a.Len(), groups, func(_ int, choice []int) {
		first := root(choice[0])
		for _, action := range choice[1:] {
			parent[root(action)] = first
		}
	})
	partOf := slices.Repeat([]int{-1}, a.Len())
	for _, group := range groups {
		for _, action := range group {
			r := root(action)
			if partOf[r] < 0 {
				partOf[r], parts = len(parts), append(parts, nil)
			}
			parts[partOf[r]] = append(parts[partOf[r]], action)
		}
	}
	return parts
}

// DealtWhole reports for each group whether all its actions are there whenever it is played.
func DealtWhole(a game.Sampler, n int, groups [][]int) []bool {
	whole := slices.Repeat([]bool{true}, len(groups))
	if sets, ok := ListedSets(a); ok {
		eachChoice(sets, n, groups, func(k int, choice []int) { whole[k] = whole[k] && len(choice) == len(groups[k]) })
		return whole
	}
	presence := make([]float64, n)
	if known, ok := a.(game.Availability); ok {
		presence = known.Presence()
	}
	for k, group := range groups {
		whole[k] = len(group) == 1 || !slices.ContainsFunc(group, func(action int) bool { return presence[action] < 1 })
	}
	return whole
}

// NeverMeet reports whether no set has actions of two of the groups.
func NeverMeet(a game.Sampler, n int, groups [][]int) bool {
	sets, ok := ListedSets(a)
	position := positions(n, groups)
	for _, set := range sets {
		seen := len(groups)
		for _, action := range set.Actions {
			if k := position[action]; k < len(groups) {
				if seen < len(groups) && seen != k {
					return false
				}
				seen = k
			}
		}
	}
	return ok
}
