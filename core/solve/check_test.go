package solve_test

import (
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func TestCheckRecomputesASolution(t *testing.T) {
	g := testkit.Game("coast-patrol", 0)
	want := solved(t, g, solve.Options{Rounds: 1000})
	boast := want
	boast.Gap = new(0.0)
	got := testkit.Must(solve.Check(g, []byte(asJSON(boast))))
	if *got.Gap != *want.Gap || !slices.Equal(got.Players[1].Marginal, want.Players[1].Marginal) || got.Method != "" {
		t.Errorf("got %s", asJSON(got))
	}
}

func TestCheckReadsThePapersEquilibrium(t *testing.T) {
	for name, claim := range map[string]string{
		"unscaled and spelt": `{"players": [{"w": [3, 2, 1]}, {"w": ["2/5", "40%", "0.2"]}]}`,
		"byte order mark":    "\uFEFF" + `{"gsas": 1, "players": [{"w": [3, 2, 1]}, {"w": [2, 2, 1]}]}`,
		"own order":          `{"players": [{"actions": ["Scissors", "Rock", "Paper"], "w": [1, 3, 2]}, {"w": [2, 2, 1]}]}`,
		"Column first":       `{"players": [{"name": "Column", "w": [2, 2, 1]}, {"name": "Row", "w": [3, 2, 1]}]}`,
		"logW over w":        `{"players": [{"w": [3, 2, 1]}, {"w": [1, 0, 0], "logW": [0, 0, -0.6931471805599453]}]}`,
	} {
		if s, err := solve.Check(testkit.Game("rps", 0), []byte(claim)); err != nil || *s.Gap > 1e-15 || s.ValueFraction != "0" {
			t.Errorf("%s: %s, %v", name, asJSON(s), err)
		}
	}
}

func TestCheckPlaysZeroWeightsLastAndEvenly(t *testing.T) {
	s := testkit.Must(solve.Check(testkit.Game("rps", 0), []byte(`{"players": [{"w": [1e-300, 0, 0]}, {"w": [1, 1, 1]}]}`)))
	for a, want := range []float64{0.5, 0.25, 0.25} {
		if got := s.Players[game.Row].Marginal[a]; math.Abs(got-want) > 1e-15 {
			t.Errorf("action %d is played %g of the time, want %g", a, got, want)
		}
	}
}

func TestCheckRefusals(t *testing.T) {
	withRow := func(row string) string { return `{"players": [` + row + `, {"w": [1, 1, 1]}]}` }
	for words, claim := range map[string]string{
		"is not JSON":                       "",
		"unexpected array":                  "[1]",
		"version 4":                         `{"gsas": 4}`,
		"1 players, not 2":                  `{"players": [{}]}`,
		`Row's strategy: it has neither`:    withRow(`{}`),
		`"logW" has 2 entries`:              withRow(`{"logW": [1, 2]}`),
		`w of "Paper" is -1`:                withRow(`{"w": [1, -1, 1]}`),
		`w of "Rock": "null" is not a`:      withRow(`{"w": [null, 1, 1]}`),
		"not a finite number":               withRow(`{"logW": [1e999, 1, 1]}`),
		"every w is 0":                      withRow(`{"w": [0, 0, 0]}`),
		"names 1 actions":                   withRow(`{"w": [1, 1, 1], "actions": ["Rock"]}`),
		`not name the game's action "Rock"`: withRow(`{"w": [1, 1, 1], "actions": ["Paper", "Paper", "Scissors"]}`),
	} {
		_, err := solve.Check(testkit.Game("rps", 0), []byte(claim))
		testkit.WantError(t, err, words)
	}
}

func TestCSVLosesNoDigitAndKeepsNamesText(t *testing.T) {
	g := testkit.Must(game.New([][]float64{{1, 0}, {0, 2}}, game.Player{Name: "@me", Actions: []string{"=1+1", "a,\"b\""}}, game.Player{}))
	s := solved(t, g, solve.Options{Rounds: 1000})
	var out strings.Builder
	if err := s.WriteCSV(&out); err != nil {
		t.Fatal(err)
	}
	rows := testkit.Must(csv.NewReader(strings.NewReader(out.String())).ReadAll())
	if len(rows) != 5 || rows[1][0] != "'@me" || rows[1][1] != "'=1+1" || rows[2][1] != `a,"b"` {
		t.Fatalf("the rows are %q", rows)
	}
	p := s.Players[game.Column]
	for heading, want := range map[string]float64{
		"logW": p.LogW[1], "w": p.W[1], "marginal": p.Marginal[1], "payoffIfPlayed": p.PayoffIfPlayed[1], "empiricalMarginal": p.EmpiricalMarginal[1],
		"tier": 1, "share": p.Tiers[0].Shares[1], "value": *s.Value, "lower": s.ValueBounds[0], "upper": s.ValueBounds[1], "gap": *s.Gap, "marginalGap": *s.MarginalGap,
	} {
		if got := testkit.Must(strconv.ParseFloat(rows[4][slices.Index(rows[0], heading)], 64)); got != want {
			t.Errorf("%s is %v, want %v", heading, got, want)
		}
	}
}
