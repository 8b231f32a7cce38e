package game_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

// onlySamples hides a law, and leaves its draws.
type onlySamples struct{ game.Sampler }

func somePayoffs(r *rand.Rand, n, m int, offset, scale float64) [][]float64 {
	payoffs := make([][]float64, n)
	for i := range payoffs {
		for range m {
			payoffs[i] = append(payoffs[i], offset+scale*(2*r.Float64()-1))
		}
	}
	return payoffs
}

// enumerated is the certificate by its definition, set by set.
func enumerated(payoffs [][]float64, models [2]model, logW [2][]float64) game.Certificate {
	c := game.Certificate{Marginal: [2][]float64{models[0].marginal(logW[0]), models[1].marginal(logW[1])}}
	c.PayoffIfPlayed[game.Column] = make([]float64, len(payoffs[0]))
	for i, row := range payoffs {
		c.PayoffIfPlayed[game.Row] = append(c.PayoffIfPlayed[game.Row], floats.Dot(row, c.Marginal[game.Column]))
		floats.AddScaled(c.PayoffIfPlayed[game.Column], c.Marginal[game.Row][i], row)
	}
	gains := slices.Clone(c.PayoffIfPlayed[game.Column])
	floats.Scale(-1, gains)
	c.Value = floats.Dot(c.Marginal[game.Row], c.PayoffIfPlayed[game.Row])
	c.Upper, c.Lower = models[game.Row].best(c.PayoffIfPlayed[game.Row]), -models[game.Column].best(gains)
	c.Gap = c.Upper - c.Lower
	return c
}

func distance(a, b game.Certificate, scale float64) float64 {
	figures := func(c game.Certificate) []float64 {
		all := slices.Concat([]float64{c.Value, c.Lower, c.Upper, c.Gap}, c.PayoffIfPlayed[0], c.PayoffIfPlayed[1])
		floats.Scale(1/scale, all)
		return slices.Concat(all, c.Marginal[0], c.Marginal[1])
	}
	return floats.Distance(figures(a), figures(b), 2)
}

func TestCertificateMatchesEnumeration(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		n, m, scale := 1+r.IntN(6), 1+r.IntN(6), []float64{1, 1e-9, 1e200}[r.IntN(3)]
		payoffs := somePayoffs(r, n, m, scale*float64(r.IntN(3)), scale)
		models, logW := [2]model{someModel(r, n), someModel(r, m)}, [2][]float64{someLogW(r, n), someLogW(r, m)}
		g := testkit.Must(game.New(payoffs, game.Player{Availability: models[0].Availability}, game.Player{Availability: models[1].Availability}))
		got, want := testkit.Must(g.Certify(logW)), enumerated(payoffs, models, logW)
		if !(distance(got, want, scale) < 1e-11) || got.Estimated || got.Gap < 0 || got.Lower > got.Value || got.Value > got.Upper {
			t.Fatalf("got  %+v\nwant %+v", got, want)
		}
	}
}

func TestEstimatedCertificateIsNearEnumeration(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for trial := range 18 {
		payoffs := somePayoffs(r, 4, 3, 0, 1)
		models, logW := [2]model{someModel(r, 4), someModel(r, 3)}, [2][]float64{someLogW(r, 4), someLogW(r, 3)}
		var players [2]game.Player
		for side, m := range models {
			if players[side].Availability = m.Availability; trial%3 != side {
				players[side].Availability = onlySamples{m}
			}
		}
		g := testkit.Must(game.New(payoffs, players[0], players[1]))
		got, want := testkit.Must(g.Certify(logW)), enumerated(payoffs, models, logW)
		if !(distance(got, want, 1) < 0.02) || !got.Estimated {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
		if again := testkit.Must(g.Certify(logW)); distance(got, again, 1) != 0 {
			t.Error("a second estimate differs from the first")
		}
	}
}

func TestCertificateAtTheEndsOfFloatingPoint(t *testing.T) {
	pure := [2][]float64{{0, -1e308}, {1e308, 0}}
	for _, c := range []struct{ low, high, gap float64 }{
		{7, 7, 0}, {1e15, 1e15 + 1, 1}, {-math.MaxFloat64, math.MaxFloat64, math.MaxFloat64},
	} {
		g := testkit.Must(game.New([][]float64{{c.high, c.low}, {c.low, c.high}}, game.Player{}, game.Player{}))
		if got := testkit.Must(g.Certify(pure)); got.Gap != c.gap || got.Lower != c.low || got.Upper != c.high || got.Value != c.high {
			t.Errorf("payoffs %g and %g: %+v", c.low, c.high, got)
		}
	}
}

func TestMarginalsOutOfReachCanHaveANegativeGap(t *testing.T) {
	rarely := testkit.Must(game.Independent([]float64{0.25, 1}))
	g := testkit.Must(game.New([][]float64{{1}, {0}}, game.Player{Availability: rarely}, game.Player{}))
	if c := testkit.Must(g.CertifyMarginals([2][]float64{{0.5, 0.5}, {1}})); math.Abs(c.Gap+0.25) > 1e-15 {
		t.Errorf("the gap is %g, want -0.25", c.Gap)
	}
}

type dealsNothing struct{}

func (dealsNothing) Len() int                        { return 1 }
func (dealsNothing) Sample(rand.Source, []int) []int { return nil }

func TestCertificateRefusals(t *testing.T) {
	g := testkit.Must(game.New([][]float64{{1}, {0}}, game.Player{}, game.Player{Name: "Bank", Availability: dealsNothing{}}))
	for words, logW := range map[string][2][]float64{
		"Row has 2 actions but 1 ":                            {{0}, {0}},
		`must be finite, but "R2" has -Inf`:                   {{0, math.Inf(-1)}, {0}},
		`must be finite, but "C1" has NaN`:                    {{0, 0}, {math.NaN()}},
		"Bank's availability: the sampler dealt an empty set": {{0, 0}, {0}},
	} {
		_, err := g.Certify(logW)
		testkit.WantError(t, err, words)
		_, err = g.CertifyMarginals(logW)
		testkit.WantError(t, err, words)
	}
}

func TestPolicyWhereWeightsUnderflow(t *testing.T) {
	logW := []float64{0, -2000, -2000 + math.Log(3)}
	if w, policy := game.Weights(logW), game.Policy(logW, []int{2, 1}); w[0] != 1 || !floats.EqualApprox(policy, []float64{0.75, 0.25}, 1e-12) {
		t.Errorf("w is %v and the policy %v", w, policy)
	}
}
