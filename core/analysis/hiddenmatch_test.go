package analysis_test

import (
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func TestAHiddenMatchDealsToBothTogether(t *testing.T) {
	for _, name := range []string{"one-deck", "forecast", "market-entry"} {
		spec := testkit.Must(gallery.Example(name))
		var logW [2][][]float64
		for side, p := range testkit.Must(solve.SolveSpec(t.Context(), spec, solve.Options{Method: solve.Exact})).Players {
			for _, policy := range p.Policies {
				logW[side] = append(logW[side], policy.LogW)
			}
		}
		m := testkit.Must(analysis.NewHiddenMatch(testkit.Expanded(spec).Hidden(), logW, game.Row, 1))
		for range 50 {
			before := m.Score()
			if err := m.Move(before.Hand[0]); err != nil {
				t.Fatal(err)
			}
			history := m.Score().History
			turn, payoffs := history[len(history)-1], spec.Payoffs
			if turn.Situation != nil {
				if payoffs, _ = spec.PayoffsIn(*turn.Situation); before.Signal != spec.Situations[*turn.Situation].Signal(game.Row) {
					t.Fatalf("%s: the visitor saw %q in %+v", name, before.Signal, turn)
				}
			} else if slices.ContainsFunc(turn.Sets[game.Row], func(a int) bool { return slices.Contains(turn.Sets[game.Column], a) }) {
				t.Fatalf("%s: a card was dealt twice in %+v", name, turn)
			}
			if turn.Payoff != payoffs[turn.Actions[game.Row]][turn.Actions[game.Column]].Value() {
				t.Fatalf("%s: %+v has another situation's payoff", name, turn)
			}
		}
		m = testkit.Must(analysis.NewHiddenMatch(testkit.Expanded(spec).Hidden(), logW, game.Row, 2))
		if err := m.Auto(10_000); err != nil {
			t.Fatal(err)
		}
		score := m.Score()
		if last := score.Means[len(score.Means)-1]; math.Abs(last.Mean-score.Value) > last.High-last.Low { // four standard errors
			t.Errorf("%s: best play has the mean %+v, and the value %g", name, last, score.Value)
		}
	}
}
