package gallery

import (
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// These tests hold what the stories of the version 2 examples say.

func runExample(t *testing.T, name string, o solve.Options, edits ...edit) solve.Solution {
	t.Helper()
	games, _, err := edited(t, name, edits).BuildSituations()
	if err != nil {
		t.Fatal(err)
	}
	run, err := solve.NewSituations(games, o)
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Finish(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var exactly = solve.Options{Method: solve.Exact}

func TestCardDuel(t *testing.T) {
	value := func(size int) float64 {
		return solveExample(t, "card-duel", func(s *game.Spec) { s.Players[game.Row].Rules[0].Size = size }).Value
	}
	near(t, "the value with two cards", value(2), 0, 1e-9)
	near(t, "the sixth card's worth", value(6)-value(5), 0, 1e-9)
	if value(1) > -0.1 || value(5)-value(4) < 1e-4 {
		t.Errorf("one card is worth %g, and the fifth %g", value(1), value(5)-value(4))
	}
}

func TestMeter(t *testing.T) {
	at := func(p float64) solved {
		return solveExample(t, "meter", func(s *game.Spec) { s.Players[game.Column].Rules[0].Chance = game.Float(p) })
	}
	near(t, "the worth of more meter", at(1).Value-at(0.25).Value, 0, 1e-9)
	near(t, "Super with enough meter", at(0.25).Marginal[game.Column][3], 0, 1e-9)
	if scarce := at(0.24); scarce.Marginal[game.Column][3] < 1e-3 || scarce.Value-at(0.25).Value < 1e-3 {
		t.Errorf("with scarce meter the play is %v", scarce.Marginal)
	}
}

func TestSharedWeather(t *testing.T) {
	s := runExample(t, "shared-weather", exactly)
	near(t, "the Harbour in a calm", s.Situations[0].Players[game.Row].Marginal[0], 0, 1e-9)
	near(t, "the Harbour in a storm", s.Situations[1].Players[game.Row].Marginal[0], 0.4, 1e-9)
}

func TestInspection(t *testing.T) {
	for p, cheating := range map[float64]float64{0.39: 1, 0.41: 0.2, 0.5: 0.2} {
		near(t, "cheating", runExample(t, "inspection", exactly, chance(0, p)).Players[game.Column].Marginal[1], cheating, 1e-9)
	}
}

func TestShapleysLearnersCircle(t *testing.T) {
	near(t, "Rock's share", runExample(t, "shapley", exactly).Players[game.Row].Marginal[0], 1.0/3, 1e-9)
	for seed := range uint64(3) {
		early, late := runExample(t, "shapley", solve.Options{Seed: seed, Rounds: 10_000}), runExample(t, "shapley", solve.Options{Seed: seed})
		perRound := func(s solve.Solution) float64 { return *s.Players[game.Row].Regret / float64(s.Rounds) }
		if *early.Gap < 0.2 || *late.Gap < 0.2 || perRound(late) > 0.02 {
			t.Errorf("seed %d: the gaps are %g and %g, and the regret is %g a round", seed, *early.Gap, *late.Gap, perRound(late))
		}
	}
}

func TestStatedNumbersOfEquilibria(t *testing.T) {
	for _, c := range []struct {
		name  string
		edits []edit
		count int
	}{{"shapley", nil, 1}, {"stag-hunt", nil, 3}, {"stag-hunt", []edit{chance(0, 0.61)}, 3}, {"stag-hunt", []edit{chance(0, 0.59)}, 1}} {
		g, _, _ := edited(t, c.name, c.edits).Build()
		list, err := solve.FindEquilibria(t.Context(), g)
		if err != nil || !list.Complete || len(list.Equilibria) != c.count {
			t.Errorf("%s has %d equilibria, want %d (%v)", c.name, len(list.Equilibria), c.count, err)
		}
	}
}
