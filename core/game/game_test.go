package game_test

import (
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestNewFillsInAndCopies(t *testing.T) {
	payoffs, actions := [][]float64{{1, 5, -3}, {0, 2, 4}}, []string{"Up", "Down"}
	g := testkit.Must(game.New(payoffs, game.Player{Name: "Me", Actions: actions}, game.Player{}))
	payoffs[0][1], actions[0] = 99, "changed"
	row, column := g.Player(game.Row), g.Player(game.Column)
	if row.Name != "Me" || row.Actions[0] != "Up" || column.Name != "Column" || !slices.Equal(column.Actions, []string{"C1", "C2", "C3"}) {
		t.Errorf("the players are %+v and %+v", row, column)
	}
	unit := make([]float64, 3)
	g.UnitRow(unit, 0)
	if low, high := g.Range(); low != -3 || high != 5 || g.Payoff(0, 1) != 5 || !slices.Equal(unit, []float64{0, 1, -1}) {
		t.Errorf("the range is %g to %g, and the first row maps to %v", low, high, unit)
	}
}

func TestNewRefusals(t *testing.T) {
	for _, c := range []struct {
		words   string
		payoffs [][]float64
		row     game.Player
	}{
		{words: "empty"},
		{words: "empty", payoffs: [][]float64{{}}},
		{words: "row 2 has 1 entries, but row 1 has 2", payoffs: [][]float64{{1, 2}, {3}}},
		{words: "row 1, column 2 is NaN", payoffs: [][]float64{{1, math.NaN()}}},
		{words: "row 2, column 1 is -Inf", payoffs: [][]float64{{1}, {math.Inf(-1)}}},
		{words: "Column has 2001 actions, over the limit of 2000", payoffs: [][]float64{make([]float64, game.MaxActions+1)}},
		{"Row has 2 named actions", [][]float64{{1}}, game.Player{Actions: []string{"a", "b"}}},
		{"covers 3 actions", [][]float64{{1}}, game.Player{Availability: game.Always(3)}},
	} {
		_, err := game.New(c.payoffs, c.row, game.Player{})
		testkit.WantError(t, err, c.words)
	}
}

func TestWithAvailabilityLeavesTheOriginal(t *testing.T) {
	g := testkit.Must(game.New([][]float64{{1, 0}}, game.Player{}, game.Player{}))
	sampled := testkit.Must(g.WithAvailability(game.Column, onlySamples{game.Always(2)}))
	for k, g := range []*game.Game{g, sampled, testkit.Must(sampled.WithAvailability(game.Column, nil))} {
		if _, known := g.Known(game.Column); known != (k != 1) {
			t.Errorf("game %d: known is %t", k, known)
		}
	}
	_, err := g.WithAvailability(game.Row, game.Always(2))
	testkit.WantError(t, err, "covers 2 actions")
}
