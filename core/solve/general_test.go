package solve_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// inspection has payoffs in millions for one player and in millionths for the other.
func inspection() *game.Game {
	return gametest.Game{
		Payoffs:       [][]float64{{1e6, -1e6}, {0, 2e6}},
		ColumnPayoffs: [][]float64{{-3e-6, 0}, {1e-6, 0}},
	}.Build()
}

func TestAGeneralSumSolutionHasPayoffsAndGainsButNoValue(t *testing.T) {
	g := stagHunt(0.9).Build()
	for _, o := range []solve.Options{{Method: solve.Exact}, {Rounds: 500}, {Method: solve.Hedge, Rounds: 500}} {
		s := solved(t, g, o)
		c := testkit.Must(g.CertifyGains([2][]float64{s.Players[0].LogW, s.Players[1].LogW}))
		text := asJSON(s)
		if strings.Contains(text, `"value`) || s.Version != 2 || *s.Gap != c.Gap || o.Method == solve.Exact && !s.Exact {
			t.Errorf("got %s", text)
		}
		checked := testkit.Must(solve.Check(g, []byte(text)))
		for side, p := range s.Players {
			if *p.Payoff != c.Payoff[side] || *p.Gain != c.Gain[side] || *checked.Players[side].Gain != *p.Gain {
				t.Errorf("%s: got %s, want %+v", o.Method, text, c)
			}
		}
	}
}

func TestEachGainIsJudgedByItsOwnersRange(t *testing.T) {
	g := inspection()
	s := solved(t, g, solve.Options{Method: solve.Exact})
	if !s.Exact || s.Players[game.Row].Answer != "Play R1 (1/4), R2 (3/4)." {
		t.Errorf("got %s", asJSON(s))
	}
	// Column could gain a quarter of their range, which is under 1e-10 of Row's.
	if off := testkit.Must(solve.Check(g, []byte(`{"players": [{"w": [1, 0]}, {"w": [3, 1]}]}`))); off.Exact {
		t.Errorf("got %s", asJSON(off))
	}
}

func TestAGapAsLargeAsAPayoffIsNotExact(t *testing.T) {
	g := gametest.Game{Payoffs: [][]float64{{1, 0}, {0, 1}, {-1e11, -1e11}}}.Build()
	for weights, exact := range map[string]bool{"1, 1": true, "1, 0": false} {
		if s := testkit.Must(solve.Check(g, []byte(`{"players": [{"w": [`+weights+`, 0]}, {"w": [1, 1]}]}`))); s.Exact != exact {
			t.Errorf("a gap of %g is exact: %v", *s.Gap, s.Exact)
		}
	}
}

// In Shapley's game play circles for ever, but each learner's regret still falls.
func TestLearnersHaveLittleRegretOnTheirOwnPayoffs(t *testing.T) {
	shapley := gametest.Game{Payoffs: [][]float64{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, ColumnPayoffs: [][]float64{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}}
	for name, g := range map[string]*game.Game{"Shapley's game": shapley.Build(), "an inspection": inspection(), "a stag hunt": stagHunt(0.9).Build()} {
		for _, method := range []solve.Method{solve.CATFTPL, solve.Hedge} {
			const rounds = 20_000
			r := testkit.Must(solve.New(g, solve.Options{Method: method, Rounds: rounds, Fit: solve.FitNone}))
			var won [2]float64
			for round := range int64(rounds) {
				r.Step(round + 1)
				last, _ := r.LastRound()
				won[game.Row], won[game.Column] = won[game.Row]+last.Payoff, won[game.Column]+*last.ColumnPayoff
			}
			players := r.Solution().Players
			c := testkit.Must(g.CertifyMarginalGains([2][]float64{players[0].EmpiricalMarginal, players[1].EmpiricalMarginal}))
			for side, p := range players {
				_, radius := g.ScaleOf(game.Side(side))
				want := rounds*(c.Payoff[side]+c.Gain[side]) - won[side]
				if math.Abs(*p.Regret-want) > 1e-6*radius || want > 0.05*radius*rounds {
					t.Errorf("%s by %s: %s's regret is %g, and is given as %g", name, method, p.Name, want, *p.Regret)
				}
			}
		}
	}
}

// Weights that are fitted to play cannot tell Good from Awful, which are never weighed against each other.
func TestALearnersAnswerRanksActionsThatNeverMeet(t *testing.T) {
	sets := gametest.Side{Sets: []game.Set{{Actions: []int{0, 1, 2}, Probability: 1}, {Actions: []int{2}, Probability: 1}}}
	for side, g := range []gametest.Game{
		{Payoffs: [][]float64{{10}, {9}, {-100}}, Sides: [2]gametest.Side{sets, {}}},
		{Payoffs: [][]float64{{-10, -9, 100}}, Sides: [2]gametest.Side{{}, sets}},
	} {
		for _, method := range []solve.Method{solve.CATFTPL, solve.Hedge, solve.Exact} {
			p := solved(t, g.Build(), solve.Options{Method: method}).Players[side]
			// Good comes in an earlier tier than Awful, or has far more of their tier.
			good := slices.IndexFunc(p.Tiers, func(tier exact.Tier) bool { return slices.Contains(tier.Actions, 1) })
			last := len(p.Tiers) - 1
			if shares := p.Tiers[last].Shares; good < 0 || !slices.Contains(p.Tiers[last].Actions, 2) || good == last && shares[len(shares)-2] < 10*shares[len(shares)-1] {
				t.Errorf("%s: %s", method, p.Answer)
			}
		}
	}
}
