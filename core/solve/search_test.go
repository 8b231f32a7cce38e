package solve_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// searched returns a game's equilibria, after certifying each afresh.
func searched(t testing.TB, label any, g *game.Game) solve.Equilibria {
	t.Helper()
	list := testkit.Must(solve.FindEquilibria(t.Context(), g))
	for _, s := range list.Equilibria {
		c := testkit.Must(g.CertifyGains([2][]float64{s.Players[0].LogW, s.Players[1].LogW}))
		for side, gain := range c.Gain {
			if _, radius := g.ScaleOf(game.Side(side)); gain > 2e-10*radius || s.Players[side].Answer == "" {
				t.Errorf("game %v: %v gains %g by leaving %q", label, game.Side(side), gain, s.Players[side].Answer)
			}
		}
	}
	return list
}

func marginalsOf(s solve.Solution) []float64 {
	return slices.Concat(s.Players[game.Row].Marginal, s.Players[game.Column].Marginal)
}

func lists(list solve.Equilibria, marginals []float64) bool {
	return slices.ContainsFunc(list.Equilibria, func(s solve.Solution) bool {
		return slices.EqualFunc(marginalsOf(s), marginals, func(x, y float64) bool { return math.Abs(x-y) < 1e-6 })
	})
}

func stagHunt(chance float64) gametest.Game {
	side := gametest.Side{Chances: []float64{chance, 1}}
	return gametest.Game{Payoffs: [][]float64{{4, 0}, {3, 3}}, ColumnPayoffs: [][]float64{{4, 3}, {0, 3}}, Sides: [2]gametest.Side{side, side}}
}

func TestKnownListsOfEquilibria(t *testing.T) {
	const third = 1.0 / 3
	for name, c := range map[string]struct {
		game   gametest.Game
		want   [][]float64
		reason solve.Reason
	}{
		"a stag hunt":            {stagHunt(0.9), [][]float64{{0.9, 0.1, 0.9, 0.1}, {0.75, 0.25, 0.75, 0.25}, {0, 1, 0, 1}}, ""},
		"where two of them meet": {stagHunt(0.75), [][]float64{{0.75, 0.25, 0.75, 0.25}, {0, 1, 0, 1}}, ""},
		"too few stags":          {stagHunt(0.7), [][]float64{{0, 1, 0, 1}}, ""},
		"rock, paper, scissors": {
			gametest.Game{Payoffs: [][]float64{{0, -1, 1}, {1, 0, -1}, {-1, 1, 0}}}, [][]float64{{third, third, third, third, third, third}}, "",
		},
		"a threat that is never carried out": {
			gametest.Game{Payoffs: [][]float64{{2, -1}, {0, 0}}, ColumnPayoffs: [][]float64{{1, -1}, {2, 2}}},
			[][]float64{{1, 0, 1, 0}, {0, 1, third, 2 * third}, {0, 1, 0, 1}}, solve.ReasonInfinite,
		},
		"a tie with an action that is never there": {
			gametest.Game{Payoffs: [][]float64{{1, 0}, {-1, 0}}, Sides: [2]gametest.Side{{}, {Chances: []float64{0, 1}}}},
			[][]float64{{1, 0, 0, 1}, {0, 1, 0, 1}}, solve.ReasonInfinite,
		},
		"one huge payoff": {gametest.Game{Payoffs: [][]float64{{1, 0}, {2, 3}, {-1e12, 0}}}, [][]float64{{0, 1, 0, 1, 0}}, ""},
		"a forbidden outcome": {
			gametest.Game{Payoffs: [][]float64{{-2, 2}, {-1, -1e6}, {-2, 1}}}, [][]float64{{1 - 4e-6, 4e-6, 0, 1 - 1e-6, 1e-6}}, "",
		},
		"a tie between actions that are never weighed against each other": {
			gametest.Game{
				Payoffs: [][]float64{{0, 0}, {0, 0}}, ColumnPayoffs: [][]float64{{1, 0}, {0, 1}},
				Sides: [2]gametest.Side{{}, {Sets: []game.Set{{Actions: []int{0}, Probability: 1}, {Actions: []int{1}, Probability: 1}}}},
			},
			[][]float64{{1, 0, 0.5, 0.5}, {0, 1, 0.5, 0.5}}, solve.ReasonInfinite,
		},
	} {
		list := searched(t, name, c.game.Build())
		if list.Reason != c.reason || list.Complete != (c.reason == "") || len(list.Equilibria) != len(c.want) {
			t.Errorf("%s: %d equilibria, complete %v, reason %q", name, len(list.Equilibria), list.Complete, list.Reason)
			continue
		}
		for k, want := range c.want {
			if !lists(solve.Equilibria{Equilibria: list.Equilibria[k : k+1]}, want) {
				t.Errorf("%s: equilibrium %d is %v, want %v", name, k, marginalsOf(list.Equilibria[k]), want)
			}
		}
	}
}

func coordination(n int, side gametest.Side) *game.Game {
	payoffs := gametest.Matrix(n, n, func(i, j int) float64 { return float64(max(0, 1-(i-j)*(i-j))) })
	return gametest.Game{Payoffs: payoffs, ColumnPayoffs: payoffs, Sides: [2]gametest.Side{side, side}}.Build()
}

// Every face is an equilibrium of a game of coordination: 2ⁿ − 1 sets, or each order of tiers.
func TestEveryFaceIsFound(t *testing.T) {
	for want, g := range map[int]*game.Game{
		1023: coordination(solve.MaxPlainSearchActions, gametest.Side{}),
		541:  coordination(5, gametest.Side{Chances: slices.Repeat([]float64{0.5}, 5)}),
	} {
		if list := searched(t, want, g); len(list.Equilibria) != want || !list.Complete {
			t.Errorf("%d equilibria, want %d; reason %q", len(list.Equilibria), want, list.Reason)
		}
	}
}

func TestGamesWithoutTiesHaveAnOddNumberOfEquilibria(t *testing.T) {
	several := 0
	for seed := range gametest.Scaled(300) {
		r := gametest.Seeded(seed)
		n, m, uniform := 2+r.IntN(4), 2+r.IntN(4), func(_, _ int) float64 { return r.Float64() }
		g := gametest.Game{Payoffs: gametest.Matrix(n, m, uniform), ColumnPayoffs: gametest.Matrix(n, m, uniform)}
		g.Sides = [2]gametest.Side{gametest.RandomSide(r, n, r.Float64), gametest.RandomSide(r, m, r.Float64)}
		list := searched(t, seed, g.Build())
		if len(list.Equilibria)%2 == 0 || !list.Complete {
			t.Errorf("seed %d: %d equilibria; reason %q", seed, len(list.Equilibria), list.Reason)
		}
		several += min(1, len(list.Equilibria)-1)
	}
	if several == 0 {
		t.Error("no game had several equilibria")
	}
}

func TestACompleteListHasThePathsEnd(t *testing.T) {
	reasons := make(map[solve.Reason]int)
	for seed := range gametest.Scaled(1000) {
		g := gametest.SometimesRuled(gametest.General, seed, 5).Build()
		list, end := searched(t, seed, g), solved(t, g, solve.Options{Method: solve.Exact})
		if reasons[list.Reason]++; list.Complete && !lists(list, marginalsOf(end)) || len(list.Equilibria) == 0 {
			t.Errorf("seed %d: %v is not among the %d equilibria", seed, marginalsOf(end), len(list.Equilibria))
		}
	}
	// Chances of sixteen random digits have products that are known only to rounding, and one game's tie rests on those.
	if reasons[""] == 0 || reasons[solve.ReasonInfinite] == 0 || reasons[solve.ReasonImprecise] > 1 {
		t.Errorf("the reasons were %v", reasons)
	}
}

func TestASearchIsSteppedAndCanBeCutShort(t *testing.T) {
	g := stagHunt(0.9).Build()
	s := testkit.Must(solve.NewSearch(g))
	for fraction := s.Fraction(); s.Step(); fraction = s.Fraction() {
		if list := s.Result(); s.Fraction() < fraction || s.Fraction() >= 1 || list.Complete || list.Reason != solve.ReasonInterrupted {
			t.Errorf("progress goes from %g to %g, with %+v", fraction, s.Fraction(), list)
		}
	}
	if s.Step() || s.Fraction() != 1 || len(s.Result().Equilibria) != 3 {
		t.Errorf("the search ends with %+v", s.Result())
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if list := testkit.Must(solve.FindEquilibria(ctx, g)); list.Reason != solve.ReasonInterrupted || list.Equilibria == nil {
		t.Errorf("a cancelled search gave %+v", list)
	}
}

func TestSearchRefusals(t *testing.T) {
	type onlySampled struct{ game.Sampler }
	for words, g := range map[string]*game.Game{
		"there is no game": nil,
		"13×13 actions, which is too many for finding every equilibrium": coordination(13, gametest.Side{}),
		"as large as 12×12, 6×40 or 2×1000":                              gametest.Game{Payoffs: gametest.Matrix(2, 2000, func(i, j int) float64 { return float64(i * j) })}.Build(),
		"Row has 7 actions":                                              coordination(7, gametest.Side{Chances: slices.Repeat([]float64{0.5}, 7)}),
		"Column's availability, which can only be sampled":               testkit.Must(stagHunt(1).Build().WithAvailability(game.Column, onlySampled{game.Always(2)})),
	} {
		_, err := solve.NewSearch(g)
		testkit.WantError(t, err, words)
	}
}

// Two extreme equilibria are in one component just when a chain joins them in which each segment is of equilibria.
// One point of it tells, if that is not a simple one: the midpoint of two isolated equilibria can be a third.
func TestComponentsAreTheConnectedSets(t *testing.T) {
	several := 0
	for seed := range gametest.Scaled(300) {
		g := gametest.General(gametest.Seeded(seed), 4).Build()
		list := searched(t, seed, g)
		if list.Components == nil {
			if list.Reason == solve.ReasonInfinite && len(list.Equilibria) < 100 {
				t.Errorf("seed %d: there are no components", seed)
			}
			continue
		}
		group := make([]int, len(list.Equilibria)) // each one's, by its first member
		for i, x := range list.Equilibria {
			group[i] = i
			for j, y := range list.Equilibria[:i] {
				var between [2][]float64
				for side, p := range x.Players {
					for a, share := range p.Marginal {
						between[side] = append(between[side], share+(y.Players[side].Marginal[a]-share)/math.Pi)
					}
				}
				from, to := max(group[i], group[j]), min(group[i], group[j])
				for k := 0; k <= i && testkit.Must(g.CertifyMarginalGains(between)).Gap < 1e-12; k++ {
					if group[k] == from {
						group[k] = to
					}
				}
			}
		}
		got := slices.Repeat([]int{-1}, len(group))
		for _, members := range list.Components {
			for _, k := range members {
				got[k] = members[0]
			}
		}
		if !slices.Equal(got, group) {
			t.Errorf("seed %d: the components are %v, but the groups are %v", seed, list.Components, group)
		}
		several += min(1, len(list.Components)-1)
	}
	if several == 0 {
		t.Error("no game had several components")
	}
	flat := gametest.Game{Payoffs: gametest.Matrix(11, 11, func(_, _ int) float64 { return 1 })}
	if list := searched(t, "flat", flat.Build()); list.Reason != solve.ReasonInfinite || list.Components != nil {
		t.Errorf("a list that was cut short has the components %v", list.Components)
	}
}

// BenchmarkLargestSearch has general-sum games with uniform payoffs, and every action always available.
func BenchmarkLargestSearch(b *testing.B) {
	for _, shape := range [][2]int{{2, 200}, {6, 40}, {12, 12}} {
		b.Run(fmt.Sprint(shape[0], "x", shape[1]), func(b *testing.B) {
			r := gametest.Seeded(1)
			uniform := func() [][]float64 {
				return gametest.Matrix(shape[0], shape[1], func(_, _ int) float64 { return float64(r.IntN(1e6)) / 1e6 })
			}
			g, found := gametest.Game{Payoffs: uniform(), ColumnPayoffs: uniform()}.Build(), solve.Equilibria{}
			for b.Loop() {
				found = testkit.Must(solve.FindEquilibria(b.Context(), g))
			}
			if !found.Complete {
				b.Fatal("the list is not complete:", found.Reason)
			}
			b.ReportMetric(float64(len(found.Equilibria)), "equilibria")
		})
	}
}

func BenchmarkSearch(b *testing.B) {
	for _, n := range []int{3, solve.MaxSearchActions, solve.MaxPlainSearchActions} {
		r := gametest.Seeded(1)
		uniform := func(_, _ int) float64 { return r.Float64() }
		g := gametest.Game{Payoffs: gametest.Matrix(n, n, uniform), ColumnPayoffs: gametest.Matrix(n, n, uniform)}
		if n <= solve.MaxSearchActions {
			g.Sides[0].Chances, g.Sides[1].Chances = gametest.Matrix(1, n, uniform)[0], gametest.Matrix(1, n, uniform)[0]
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				searched(b, n, g.Build())
			}
		})
	}
}

// Column's two actions tie, so any mix is an equilibrium, however little the mixes differ.
func TestARareActionStillMakesInfinitelyMany(t *testing.T) {
	g := gametest.Game{Payoffs: [][]float64{{0, 0}}, Sides: [2]gametest.Side{{}, {Chances: []float64{1, 1e-10}}}}
	if list := searched(t, "rare", g.Build()); list.Reason != solve.ReasonInfinite {
		t.Errorf("the list is complete: %v, for the reason %q", list.Complete, list.Reason)
	}
}

// At a chance of 3/4 two equilibria meet, and a chance that is known only to rounding cannot be told from it.
func TestAChanceWithinRoundingOfATieLeavesTheListIncomplete(t *testing.T) {
	if list := searched(t, "near", stagHunt(0.75+1e-14).Build()); list.Reason != solve.ReasonImprecise || len(list.Equilibria) == 0 {
		t.Errorf("%d equilibria, for the reason %q", len(list.Equilibria), list.Reason)
	}
}

// A game without ties has an odd number of equilibria, and the logit path, which shares nothing with the search, ends at one.
func TestLopsidedGamesAreSearched(t *testing.T) {
	for seed, size := range [][2]int{{12, 12}, {6, 40}, {40, 6}, {2, 1000}, {200, 2}, {1, 30}} {
		r := gametest.Seeded(seed)
		entry := func(_, _ int) float64 { return float64(r.IntN(1e6)) }
		g := gametest.Game{Payoffs: gametest.Matrix(size[0], size[1], entry), ColumnPayoffs: gametest.Matrix(size[0], size[1], entry)}.Build()
		list := searched(t, size, g)
		if !list.Complete || len(list.Equilibria)%2 == 0 {
			t.Errorf("%v: %d equilibria; reason %q", size, len(list.Equilibria), list.Reason)
		}
		if size[1] <= exact.MaxGeneralActions && !lists(list, marginalsOf(solved(t, g, solve.Options{Method: solve.Exact}))) {
			t.Errorf("%v: the path's end is not listed", size)
		}
	}
}
