package analysis

import (
	"encoding/csv"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func swept(name string, points int, axes ...Axis) Swept {
	return finish(testkit.Must(NewParameterSweep(example(name), axes, points)))
}

func TestHawksAndDovesTurnPureOnceThePrizePassesTheCost(t *testing.T) {
	s := swept("hawk-dove", 4, Axis{"v", 1, 10})
	if !slices.Equal(s.Breakpoints, []float64{5}) || !s.Complete {
		t.Errorf("breakpoints %v", s.Breakpoints)
	}
	for _, p := range s.Points {
		v, mixed := p.At["v"], p.Equilibria[len(p.Equilibria)/2]
		if want := map[bool]int{true: 3, false: 1}[v < 5]; len(p.Equilibria) != want {
			t.Fatalf("%d equilibria at %g", len(p.Equilibria), v)
		}
		near(t, "the share of hawks", mixed.Players[game.Row].Marginal[0], min(1, v/5))
	}
	curve := finish(testkit.Must(NewSweep(example("hawk-dove"), Variable{Kind: VaryParameter}, Range{Points: 5})))
	if first, last := curve.Points[0], curve.Points[4]; first.Setting != 0.5 || len(first.Branches) != 3 || len(last.Branches) != 1 {
		t.Errorf("the curve runs from %+v to %+v", first, last)
	}
}

func TestRidersDodgeAsTheStorySays(t *testing.T) {
	s := swept("fare-inspection", 9, Axis{"fine", 6, 30})
	for _, p := range s.Points {
		if fine, dodge := p.At["fine"], p.Solution.Players[game.Column].Marginal[1]; fine > 12 {
			near(t, "dodging", dodge, 2/fine)
		} else if fine < 12 {
			near(t, "dodging", dodge, 1)
		}
	}
	if !slices.Equal(s.Breakpoints, []float64{12}) {
		t.Errorf("breakpoints %v", s.Breakpoints)
	}
}

func TestAnEvenDuelIsFairAndNobodyFiresEarly(t *testing.T) {
	even := swept("silent-duel", 2, Axis{"k", 1, 2}).Points[0].Solution
	near(t, "the value", *even.Value, 0)
	near(t, "early fire", slices.Max(even.Players[game.Row].Marginal[:3]), 0)
	if even.Players[game.Row].Marginal[3] < 0.5 {
		t.Error("the duellists wait past 0.4")
	}
}

func TestASweepMarksFailuresAndGoesOn(t *testing.T) {
	s := swept("pennies-slider", 13, Axis{"λ", -0.1, 1.1})
	for k, p := range s.Points {
		if p.At["λ"] != float64(k-1)/10 {
			t.Errorf("setting %v", p.At)
		}
		if k == 0 || k == 12 {
			if p.Solution != nil || !strings.Contains(p.Problem, "not between 0 and 1") {
				t.Errorf("at %v: %+v", p.At, p)
			}
		} else {
			near(t, "the value", *p.Solution.Value, min(0, 2*p.At["λ"]-1))
		}
	}
	var out strings.Builder
	if err := s.WriteCSV(&out); err != nil {
		t.Fatal(err)
	}
	rows := testkit.Must(csv.NewReader(strings.NewReader(out.String())).ReadAll())
	if len(rows) != 14 || rows[0][4] != "Matcher: Heads" || rows[1][8] != s.Points[0].Problem || s.Failure() != nil {
		t.Errorf("the table is %v", rows)
	}
	refused(t, swept("pennies-slider", 2, Axis{"λ", 2, 3}).Failure(), "no setting")
}

func TestParameterSweepRefusals(t *testing.T) {
	v, c := Axis{"v", 0, 1}, Axis{"c", 0, 1}
	for want, axes := range map[string][]Axis{
		"one or two": {v, c, v}, "varied twice": {v, v}, "it has v and c": {{"w", 0, 1}}, "greater one": {{"v", 1, 1}},
		"finite": {{"v", 0, math.Inf(1)}}, "over the limit": {v, c},
	} {
		_, err := NewParameterSweep(example("hawk-dove"), axes, 400)
		refused(t, err, want)
	}
}

func TestAMapGoesFromCoarseToFineAndSplitsWhereChecksStopDeterring(t *testing.T) {
	const points = 9
	m := testkit.Must(NewMap(example("fare-inspection"), [2]Axis{{"fine", 4.1, 40}, {"duty", 0.1, 1.1}}, points))
	for m.Result().Stride != 4 {
		m.Step()
	}
	for at, cell := range m.Result().Cells {
		if coarse := at%points%4 == 0 && at/points%4 == 0; coarse != (cell != Unsolved) {
			t.Fatalf("cell %d is %d at a stride of 4", at, cell)
		}
	}
	result := finish(m)
	for at, cell := range result.Cells {
		fine, duty := result.Settings[0][at%points], result.Settings[1][at/points]
		want := [2][][]int{{{0}, {1}}, {{1}}} // check whenever on duty; dodge
		if fine*duty > 3 {
			want = [2][][]int{{{0, 1}}, {{0, 1}}}
		}
		if duty > 1 != (cell == NoGame) || cell != NoGame && !reflect.DeepEqual(result.Regions[cell].Tiers, want) {
			t.Errorf("a fine of %g and duty of %g are in region %d of %v", fine, duty, cell, result.Regions)
		}
	}
	if result.Stride != 1 || !strings.Contains(result.Problems[points*points-1], "1.1") || result.Problems[0] != "" {
		t.Errorf("stride %d, problems %q", result.Stride, result.Problems)
	}
}

func sweptChance(s *game.Spec, large bool) Curve {
	sweep := testkit.Must(NewSweep(s, Variable{Kind: VaryChance}, Range{}))
	sweep.large = large
	for more := true; more; {
		more = sweep.Step()
	}
	return sweep.Result()
}

func TestStartingFromNeighboursChangesNoCurve(t *testing.T) {
	s := testkit.Must(gallery.Generate("random", 8, 3))
	warm, cold := sweptChance(s, true), sweptChance(s, false)
	for k, p := range cold.Points {
		near(t, "the value", warm.Points[k].Value, p.Value)
		for a, share := range p.Marginal[game.Column] {
			near(t, "a marginal", warm.Points[k].Marginal[game.Column][a], share)
		}
	}
	if !slices.Equal(warm.Breakpoints, cold.Breakpoints) || len(cold.Breakpoints) == 0 {
		t.Errorf("breakpoints %v, and afresh %v", warm.Breakpoints, cold.Breakpoints)
	}
}

func TestALargeGamesRangeComesFirst(t *testing.T) {
	early := 0
	for seed := range uint64(gametest.Scaled(5) + 1) {
		s := testkit.Must(gallery.Generate("random", 6, seed))
		variable, span := Variable{Kind: VaryChance, Index: int(seed % 6)}, Range{Points: 21}
		if seed%2 == 1 {
			variable.Kind = VaryPayoff
		}
		want, sweep := finish(testkit.Must(NewSweep(s, variable, span))), testkit.Must(NewSweep(s, variable, span))
		sweep.large = true
		for more := true; more && sweep.Result().Holds == nil; {
			more = sweep.Step()
		}
		first := sweep.Result()
		if len(first.Points) < first.Total {
			early++
		}
		last, alike := finish(sweep), sweep.samples.together
		if !slices.EqualFunc(first.Holds[:], want.Holds[:], alike) || !slices.EqualFunc(last.Holds[:], want.Holds[:], alike) {
			t.Errorf("seed %d: the advice holds over %v at first, and %v at last; want %v", seed, *first.Holds, *last.Holds, *want.Holds)
		}
		if len(last.Points) != last.Total || !slices.EqualFunc(last.Breakpoints, want.Breakpoints, alike) {
			t.Errorf("seed %d: %d points, and the breakpoints %v; want %v", seed, len(last.Points), last.Breakpoints, want.Breakpoints)
		}
	}
	if early == 0 {
		t.Error("no range was known before all the points")
	}
}

func BenchmarkWarmSweep(b *testing.B) {
	s := testkit.Must(gallery.Generate("random", 50, 1))
	for name, large := range map[string]bool{"warm": true, "cold": false} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				sweptChance(s, large)
			}
		})
	}
}

// BenchmarkFormulas has a duel of 500 moments in one formula, and a random game with a formula of its own in each cell.
func BenchmarkFormulas(b *testing.B) {
	const n = 500
	alike, different := example("silent-duel"), testkit.Must(gallery.Generate("random", n, 1))
	different.Parameters, alike.Payoffs = alike.Parameters, slices.Repeat([][]game.Number{slices.Repeat(alike.Payoffs[0][:1], n)}, n)
	alike.Players[game.Row].Actions = nil
	for i, row := range different.Payoffs {
		alike.Players[game.Row].Actions = append(alike.Players[game.Row].Actions, game.Float(float64(i+1)/n).String())
		for j, payoff := range row {
			row[j] = testkit.Must(game.NumberOrFormula(fmt.Sprintf("%.6f + %d/k", payoff.Value(), (i+j)%3), 0))
		}
	}
	alike.Players[game.Column].Actions = alike.Players[game.Row].Actions
	for name, s := range map[string]*game.Spec{"bind-alike": alike, "bind-different": different} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				testkit.Must(s.Bind())
			}
		})
	}
	g := testkit.Built(different)
	b.Run("solve", func(b *testing.B) {
		for b.Loop() {
			testkit.Must(exact.Solve(g))
		}
	})
}
