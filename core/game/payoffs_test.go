package game_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestGeneralSumGamesAreCheckedAndRefuseBounds(t *testing.T) {
	payoffs, them := [][]float64{{3, 0}, {5, 1}}, game.Player{Name: "Them"}
	for words, own := range map[string][][]float64{
		"Them's payoffs have 0 rows, but Row's have 2":    {},
		"Them's payoffs have 1 columns, but Row's have 2": {{1}, {2}},
		"Them's payoffs: payoff row 2 has 3 entries":      {{1, 2}, {1, 2, 3}},
		"Them's payoffs: the payoff in row 2, column 1":   {{1, 2}, {math.NaN(), 2}},
	} {
		_, err := game.NewGeneral(payoffs, own, game.Player{}, them)
		testkit.WantError(t, err, words)
	}
	g := testkit.Must(game.NewGeneral(payoffs, [][]float64{{30, 50}, {-2, 10}}, game.Player{}, them))
	g = testkit.Must(g.WithAvailability(game.Row, nil))
	if low, high := g.RangeOf(game.Column); g.ZeroSum() || low != -2 || high != 50 || g.PayoffTo(game.Column, 0, 1) != 50 || g.PayoffTo(game.Row, 1, 0) != 5 {
		t.Errorf("Column's payoffs run from %g to %g, and the game is %+v", low, high, g)
	}
	even := [2][]float64{{0.5, 0.5}, {0.5, 0.5}}
	_, ofWeights := g.Certify(even)
	_, ofMarginals := g.CertifyMarginals(even)
	if !errors.Is(ofWeights, game.ErrGeneralSum) || !errors.Is(ofMarginals, game.ErrGeneralSum) {
		t.Errorf("bounds gave the errors %v and %v", ofWeights, ofMarginals)
	}
}

func randomWeights(r *rand.Rand, g *game.Game) (logW [2][]float64) {
	for side := range game.Side(2) {
		logW[side] = gametest.Matrix(1, g.Len(side), func(_, _ int) float64 { return 3 * r.NormFloat64() })[0]
	}
	return logW
}

func TestGainsMatchEnumeration(t *testing.T) {
	for seed := range 300 {
		r := gametest.Seeded(seed)
		drawn := gametest.General(r, 5)
		g := drawn.Build()
		logW := randomWeights(r, g)
		c := testkit.Must(g.CertifyGains(logW))
		for side := range game.Side(2) {
			var payoff, best, total float64
			for _, set := range drawn.Sides[side].EverySet(g.Len(side)) {
				top := math.Inf(-1)
				for i, share := range game.Policy(logW[side], set.Actions) {
					mean := 0.0
					for b, against := range c.Marginal[side.Other()] {
						cell := [2]int{b, b}
						cell[side] = set.Actions[i]
						mean += against * [2][][]float64{drawn.Payoffs, drawn.ColumnPayoffs}[side][cell[0]][cell[1]]
					}
					payoff, top = payoff+set.Probability*share*mean, max(top, mean)
				}
				best, total = best+set.Probability*top, total+set.Probability
			}
			if math.Abs(c.Payoff[side]-payoff/total) > 1e-12 || math.Abs(c.Gain[side]-(best-payoff)/total) > 1e-12 || c.Gap != c.Gain[0]+c.Gain[1] {
				t.Errorf("seed %d: %v gets %g and could gain %g, but the certificate is %+v", seed, side, payoff/total, (best-payoff)/total, c)
			}
		}
	}
}

func TestAZeroSumGameHasTheGainsOfItsTwoMatrices(t *testing.T) {
	for seed := range 100 {
		r := gametest.Seeded(seed)
		drawn := gametest.Tame(r, 5)
		g := drawn.Build()
		drawn.ColumnPayoffs = gametest.Matrix(g.Len(game.Row), g.Len(game.Column), func(i, j int) float64 { return g.PayoffTo(game.Column, i, j) })
		logW := randomWeights(r, g)
		got, want := testkit.Must(g.CertifyGains(logW)), testkit.Must(drawn.Build().CertifyGains(logW))
		if !reflect.DeepEqual(got, want) || math.Abs(got.Gap-testkit.Must(g.Certify(logW)).Gap) > 1e-13 {
			t.Errorf("seed %d: got %+v, want %+v", seed, got, want)
		}
	}
}
