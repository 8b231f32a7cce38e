package solve_test

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func claimOf(row, column any) []byte {
	return []byte(asJSON(map[string]any{"players": []any{map[string]any{"marginal": row}, map[string]any{"marginal": column}}}))
}

// Wide log-weights give marginals on the edge of what can be played.
func TestCheckFindsWeightsForEveryPlayableMarginal(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for _, example := range gallery.Examples() {
		g := testkit.Expanded(testkit.Must(gallery.Example(example.Name))).Game(0)
		for _, spread := range []float64{1, 8, 300} {
			var marginal [2][]float64
			for side := range game.Side(2) {
				logW := make([]float64, g.Len(side))
				for a := range logW {
					logW[a] = spread * source.Float64()
				}
				known, _ := g.Known(side)
				marginal[side] = known.Marginal(logW)
			}
			s, err := solve.Check(g, claimOf(marginal[0], marginal[1]))
			if err != nil {
				t.Fatalf("%s, spread %g: %v", example.Name, spread, err)
			}
			for side, p := range s.Players {
				if !floats.EqualApprox(p.Marginal, marginal[side], 1e-9) {
					t.Errorf("%s: %v was checked as %v", example.Name, marginal[side], p.Marginal)
				}
			}
		}
	}
}

func TestCheckRefusesAMarginalThatCannotBePlayed(t *testing.T) {
	g, thirds := testkit.Game("rps", 0), []float64{0.333, 0.333, 0.333}
	if s, err := solve.Check(g, claimOf([]string{"1/4", "1/2", "25%"}, thirds)); err != nil || !s.Exact {
		t.Errorf("the equilibrium gives %s, %v", asJSON(s), err)
	}
	for words, marginal := range map[string][]float64{
		"it gives 0.6 to Rock, where availability allows at most 0.5, so at least 0.5 must go to Paper and Scissors": {0.6, 0.2, 0.2},
		"it gives 0.50001 to Rock":   {0.50001, 0.29999, 0.2},
		"sums to 1.5, not 1":         {0.5, 0.5, 0.5},
		`marginal of "Rock" is -0.1`: {-0.1, 1, 0.1},
	} {
		_, err := solve.Check(g, claimOf(marginal, thirds))
		testkit.WantError(t, err, words)
	}
}
