package tiers

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// Separate splits each group into the parts that are ever weighed against each
// other. The ratio of weights between such parts is an accident, not a mix.
func Separate(a game.Availability, groups [][]int) (parts [][]int) {
	parent := Indices(a.Len())
	root := func(action int) int {
		for parent[action] != action {
			parent[action] = parent[parent[action]]
			action = parent[action]
		}
		return action
	}
	joins := make([]int, len(groups))
	game.EachChoice(a, groups, func(c game.Choice) {
		for i := 1; i < len(c.Actions) && joins[c.Group] < len(groups[c.Group])-1; i++ {
			if first, other := root(c.Actions[0]), root(c.Actions[i]); first != other {
				parent[other] = first
				joins[c.Group]++
			}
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
func DealtWhole(a game.Sampler, groups [][]int) []bool {
	whole := slices.Repeat([]bool{true}, len(groups))
	game.EachChoice(a, groups, func(c game.Choice) {
		whole[c.Group] = whole[c.Group] && c.Whole && len(c.Actions) == len(groups[c.Group])
	})
	return whole
}

// NeverMeet reports whether no two of the actions are ever dealt together.
func NeverMeet(a game.Sampler, actions []int) bool {
	never := true
	game.EachChoice(a, [][]int{actions}, func(c game.Choice) { never = never && len(c.Actions) < 2 })
	return never
}
