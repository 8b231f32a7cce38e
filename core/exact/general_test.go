package exact

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

// solvedGeneral holds each side's gain to the tolerance, and the stated gap to the certified one.
func solvedGeneral(t *testing.T, label any, g *game.Game) (*Solver, game.GainCertificate) {
	t.Helper()
	s := testkit.Must(New(g))
	logW, err := s.finish()
	if err != nil {
		t.Errorf("game %v: %v", label, err)
	}
	c, slack := testkit.Must(g.CertifyGains(logW)), 0.0
	for side, gain := range c.Gain {
		_, radius := g.ScaleOf(game.Side(side))
		if slack += 1e-13 * radius; !(gain <= 2e-10*radius) {
			t.Errorf("game %v: %v can gain %g of the range", label, game.Side(side), gain/radius/2)
		}
	}
	if !(math.Abs(s.Gap()-c.Gap) <= slack) {
		t.Errorf("game %v: the gap is given as %g, but is %g", label, s.Gap(), c.Gap)
	}
	clearly := 1e-6
	if min(s.system.typical[game.Row], s.system.typical[game.Column]) < 1e-6 {
		clearly = 3e-4 // beside a huge payoff, a share of 1e-8 on an action that is all but tied can hold the opponent in place
	}
	checkRanking(t, label, g, logW, clearly)
	return s, c
}

// randomGeneral has uniform payoffs, and perhaps chances from 30% to 50%.
func randomGeneral(n, seed int, chances bool) *game.Game {
	r := gametest.Seeded(seed)
	uniform := func(_, _ int) float64 { return r.Float64() }
	g := gametest.Game{Payoffs: gametest.Matrix(n, n, uniform), ColumnPayoffs: gametest.Matrix(n, n, uniform)}
	for side := 0; chances && side < 2; side++ {
		g.Sides[side].Chances = gametest.Matrix(1, n, func(_, _ int) float64 { return 0.3 + 0.2*r.Float64() })[0]
	}
	return g.Build()
}

func TestGapOnGeneralSumGames(t *testing.T) {
	for _, batch := range []struct {
		name        string
		draw        func(*rand.Rand, int) gametest.Game
		size, games int
	}{
		{"tame", gametest.General, 7, 2000}, {"tame", gametest.General, 25, 80},
		{"nasty", gametest.NastyGeneral, 7, 1000}, {"nasty", gametest.NastyGeneral, 20, 40},
	} {
		for seed := range gametest.Scaled(batch.games) * *stress {
			solvedGeneral(t, []any{batch.name, batch.size, seed}, gametest.SometimesRuled(batch.draw, seed, batch.size).Build())
		}
	}
	for seed := range *stress {
		solvedGeneral(t, seed, randomGeneral(70, seed, seed%2 == 1))
	}
}

// The general-sum path of a zero-sum game is the zero-sum path.
func TestOpposedPayoffsGiveTheValue(t *testing.T) {
	for seed := range gametest.Scaled(300) {
		g := gametest.Tame(gametest.Seeded(seed), 6)
		want := value(t, g, seed)
		g.ColumnPayoffs = gametest.Matrix(len(g.Payoffs), len(g.Payoffs[0]), func(i, j int) float64 { return 7 - 1e6*g.Payoffs[i][j] })
		if _, c := solvedGeneral(t, seed, g.Build()); math.Abs(c.Payoff[game.Row]-want) > 1e-9 {
			t.Errorf("seed %d: Row gets %.12g, but the value is %.12g", seed, c.Payoff[game.Row], want)
		}
	}
}

func TestWhichEquilibriumIsFound(t *testing.T) {
	for name, c := range map[string]struct {
		payoffs, columnPayoffs [][]float64
		first                  [2]float64 // how often each side plays its first action
	}{
		"the safer of a stag hunt's":       {[][]float64{{4, 0}, {3, 3}}, [][]float64{{4, 3}, {0, 3}}, [2]float64{0, 0}},
		"the richer, when it is the safer": {[][]float64{{7, 0}, {3, 3}}, [][]float64{{7, 3}, {0, 3}}, [2]float64{1, 1}},
		"the symmetric one, past a fork":   {[][]float64{{3, 0}, {0, 2}}, [][]float64{{2, 0}, {0, 3}}, [2]float64{0.6, 0.4}},
		"the keener player's, near a fork": {[][]float64{{3.01, 0}, {0, 2}}, [][]float64{{2, 0}, {0, 3}}, [2]float64{1, 1}},
	} {
		_, got := solvedGeneral(t, name, gametest.Game{Payoffs: c.payoffs, ColumnPayoffs: c.columnPayoffs}.Build())
		if math.Abs(got.Marginal[0][0]-c.first[0])+math.Abs(got.Marginal[1][0]-c.first[1]) > 1e-12 {
			t.Errorf("want %s, got %v", name, got.Marginal)
		}
	}
}

// Without balance, half of these stall and the rest take thousands of steps.
func TestOneHugePenaltyDoesNotLengthenThePath(t *testing.T) {
	for seed := range 4 {
		r := gametest.Seeded(seed)
		uniform, side := func(_, _ int) float64 { return r.Float64() }, gametest.Side{Chances: slices.Repeat([]float64{0.5}, 25)}
		g := gametest.Game{Payoffs: gametest.Matrix(25, 25, uniform), ColumnPayoffs: gametest.Matrix(25, 25, uniform), Sides: [2]gametest.Side{side, side}}
		[2][][]float64{g.Payoffs, g.ColumnPayoffs}[seed%2][0][0] = -1e6
		if s, _ := solvedGeneral(t, seed, g.Build()); s.Steps() > 600 {
			t.Errorf("seed %d takes %d steps", seed, s.Steps())
		}
	}
}

func TestAGeneralSumStallEndsWithItsBestGap(t *testing.T) {
	g := randomGeneral(20, 1, true)
	s := testkit.Must(New(g))
	s.maxSteps = 12 // no game is known to stall by itself
	for fraction, gap := 0.0, s.gap; s.Step(); fraction, gap = s.Fraction(), s.gap {
		if s.Fraction() < fraction || s.Fraction() == 1 || s.gap > gap {
			t.Errorf("progress goes from %g to %g, and the gap from %g to %g", fraction, s.Fraction(), gap, s.gap)
		}
	}
	logW, err := s.finish()
	gap := testkit.Must(g.CertifyGains(logW)).Gap
	if want := fmt.Sprintf("stalled at a gap of %.3g", gap); !s.Stalled() || gap < 1e-6 || err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestTheGeneralSumLimit(t *testing.T) {
	for n, refused := range map[int]bool{MaxGeneralActions: false, MaxGeneralActions + 1: true} {
		r := gametest.Seeded(1)
		uniform := func(_, _ int) float64 { return r.Float64() }
		g := gametest.Game{Payoffs: gametest.Matrix(3, n, uniform), ColumnPayoffs: gametest.Matrix(3, n, uniform)}.Build()
		if refused {
			_, err := New(g)
			testkit.WantError(t, err, "Column has 301 actions, over the exact method's limit of 300 in a general-sum game")
		} else {
			solvedGeneral(t, n, g)
		}
	}
}

// BenchmarkGeneral solves nine random games of each kind.
func BenchmarkGeneral(b *testing.B) {
	for _, n := range []int{6, 40, 100, 200, MaxGeneralActions} {
		for _, kind := range []string{"bare", "chances"} {
			b.Run(fmt.Sprint(kind, "-", n), func(b *testing.B) {
				times, steps := slices.Repeat([]time.Duration{time.Hour}, 9), make([]int, 9)
				for b.Loop() {
					for seed := range times {
						g := randomGeneral(n, seed, kind == "chances")
						start, s := time.Now(), testkit.Must(New(g))
						testkit.Must(s.finish())
						times[seed], steps[seed] = min(times[seed], time.Since(start)), s.Steps()
					}
				}
				reportSpread(b, times)
				slices.Sort(steps)
				b.ReportMetric(float64(steps[len(steps)/2]), "median-steps")
			})
		}
	}
}
