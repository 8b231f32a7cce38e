package game_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func numbers(spellings string) (list []game.Number) {
	for spelling := range strings.FieldsSeq(spellings) {
		list = append(list, testkit.Must(game.ParseNumber(spelling)))
	}
	return list
}

// singles returns sets of one action each, with the given probabilities.
func singles(probabilities string) (sets []game.SetSpec) {
	for k, p := range numbers(probabilities) {
		sets = append(sets, game.SetSpec{Actions: []int{k % 2}, Probability: p})
	}
	return sets
}

func goodSpec() *game.Spec {
	return &game.Spec{
		Players: [2]game.PlayerSpec{
			{Name: "Kicker", Actions: []string{"Left", "Right"}, Kind: game.KindSets, Sets: singles("1/2 50%")},
			{Actions: []string{"Dive", "Stay"}, Kind: game.KindIndependent, Chances: numbers("0.5 1")},
		},
		Payoffs: [][]game.Number{numbers("0 1/4"), numbers("1 0")},
	}
}

func TestBuild(t *testing.T) {
	for _, c := range []struct {
		probabilities, warning string
		left                   float64
	}{
		{"1/3 1/3 1/3", "", 2.0 / 3},
		{"0.33 0.33 0.33", "Kicker's set probabilities sum to 0.99 and were rescaled to 1", 2.0 / 3},
		{"0.989 0", "Kicker's set probabilities sum to 0.989 and were rescaled to 1", 1},
		{"0 1.011", "Kicker's set probabilities sum to 1.011 and were rescaled to 1", 0},
	} {
		s := goodSpec()
		s.Players[game.Row].Sets = singles(c.probabilities)
		g, warnings, err := s.Build()
		if err != nil || strings.Join(warnings, "\n") != c.warning {
			t.Fatalf("%s: warnings %q, error %v", c.probabilities, warnings, err)
		}
		row, _ := g.Known(game.Row)
		column, _ := g.Known(game.Column)
		if got := append(row.Presence(), column.Presence()...); !floats.EqualApprox(got, []float64{c.left, 1 - c.left, 0.5, 1}, 1e-15) || g.Payoff(0, 1) != 0.25 {
			t.Errorf("%s: the presences are %v", c.probabilities, got)
		}
	}
}

func TestBuildRefusals(t *testing.T) {
	type player = *game.PlayerSpec
	for words, spoil := range map[string]func(s *game.Spec, row, column player){
		"Kicker has no actions":                  func(_ *game.Spec, row, _ player) { row.Actions = nil },
		"Column's action 2 has an empty name":    func(_ *game.Spec, _, column player) { column.Actions[1] = " " },
		`two actions named "Left"`:               func(_ *game.Spec, row, _ player) { row.Actions[1] = "Left" },
		`unknown kind "weather"`:                 func(_ *game.Spec, row, _ player) { row.Kind = "weather" },
		"1 chances for 2 actions":                func(_ *game.Spec, _, column player) { column.Chances = numbers("1") },
		`chance of "Stay" is 120%`:               func(_ *game.Spec, _, column player) { column.Chances = numbers("1 120%") },
		`chance of "Dive" is -1/2`:               func(_ *game.Spec, _, column player) { column.Chances = numbers("-1/2 1") },
		"Column's availability: every chance is": func(_ *game.Spec, _, column player) { column.Chances = numbers("0 0") },
		"sum to 0.988, not 1":                    func(_ *game.Spec, row, _ player) { row.Sets = singles("0.5 0.488") },
		"sum to 1.012, not 1":                    func(_ *game.Spec, row, _ player) { row.Sets = singles("0.5 0.512") },
		"sum to 0":                               func(_ *game.Spec, row, _ player) { row.Sets = nil },
		"set 2 has probability -0.5":             func(_ *game.Spec, row, _ player) { row.Sets = singles("1.5 -0.5") },
		"Kicker's availability: set 2 is empty":  func(_ *game.Spec, row, _ player) { row.Sets[1].Actions = nil },
		"set 1 has an action outside":            func(_ *game.Spec, row, _ player) { row.Sets[0].Actions = []int{2} },
		`set 1 repeats the action "Right"`:       func(_ *game.Spec, row, _ player) { row.Sets[0].Actions = []int{1, 0, 1} },
		"1 rows, but Kicker has 2 actions":       func(s *game.Spec, _, _ player) { s.Payoffs = s.Payoffs[:1] },
		`row 2 ("Right") has 3 entries`:          func(s *game.Spec, _, _ player) { s.Payoffs[1] = numbers("1 2 3") },
	} {
		s := goodSpec()
		spoil(s, &s.Players[game.Row], &s.Players[game.Column])
		_, _, err := s.Build()
		testkit.WantError(t, err, words)
	}
}

func TestBuildLimits(t *testing.T) {
	text := func(n int) string { return strings.Repeat("é", n) } // characters count, not bytes
	for _, c := range []struct {
		what  string
		limit int
		grow  func(s *game.Spec, n int)
	}{
		{"the title", 10_000, func(s *game.Spec, n int) { s.Title = text(n) }},
		{"the notes", 10_000, func(s *game.Spec, n int) { s.Notes = text(n) }},
		{"a player's name", 200, func(s *game.Spec, n int) { s.Players[game.Column].Name = text(n) }},
		{"Kicker's action 2", 200, func(s *game.Spec, n int) { s.Players[game.Row].Actions[1] = text(n) }},
		{"listed sets", 100_000, func(s *game.Spec, n int) {
			s.Players[game.Row].Sets = slices.Repeat(singles("1/"+strconv.Itoa(n)), n)
		}},
		{"Kicker has 2001 actions", 2000, func(s *game.Spec, n int) {
			for a := 2; a < n; a++ {
				s.Players[game.Row].Actions = append(s.Players[game.Row].Actions, strconv.Itoa(a))
				s.Payoffs = append(s.Payoffs, s.Payoffs[0])
			}
		}},
	} {
		at, over := goodSpec(), goodSpec()
		c.grow(at, c.limit)
		c.grow(over, c.limit+1)
		if _, _, err := at.Build(); err != nil {
			t.Errorf("at the limit: %v", err)
		}
		_, _, err := over.Build()
		testkit.WantError(t, err, c.what)
		testkit.WantError(t, err, "limit of "+strconv.Itoa(c.limit))
	}
}
