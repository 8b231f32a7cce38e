package answer_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestFraction(t *testing.T) {
	for _, c := range []struct {
		x, tolerance float64
		want         string
	}{
		{2.0 / 3, 0, "2/3"},
		{-2.0/3 + 9e-10, answer.Precision, "-2/3"},
		{2.0/3 + 2e-9, answer.Precision, ""},
		{223.0 / 382, answer.Precision, "223/382"},
		{223.0 / 382, 1e-4, ""}, // anything is that near to some such fraction
		{4 - 1e-12, answer.Precision, "4"},
		{-8e-17, answer.Precision, "0"},
		{math.Copysign(0, -1), 0, "0"},
		{1e-12, 1e-15, ""},
		{math.Pi, answer.Precision, ""},
		{1e300, 0, ""},
		{math.NaN(), answer.Precision, ""},
		{math.Inf(1), answer.Precision, ""},
		{0.5, math.NaN(), ""},
	} {
		if got, ok := answer.Fraction(c.x, c.tolerance); got != c.want || ok != (c.want != "") {
			t.Errorf("%g within %g: got %q, %v, want %q", c.x, c.tolerance, got, ok, c.want)
		}
	}
}

func TestArbitraryNumbersAreSeldomFractions(t *testing.T) {
	const tries = 200_000
	r, found := gametest.Seeded(1), 0
	for range tries {
		if _, ok := answer.Fraction(r.Float64(), answer.Precision); ok {
			found++
		}
	}
	if found > tries/1000 {
		t.Errorf("%d of %d random numbers pass for fractions", found, tries)
	}
}

func logs(weights ...float64) []float64 {
	logW := make([]float64, len(weights))
	for a, w := range weights {
		logW[a] = math.Log(w)
	}
	return logW
}

func series(n int, entry func(a float64) float64) []float64 {
	return gametest.Matrix(1, n, func(_, a int) float64 { return entry(float64(a)) })[0]
}

func TestSentences(t *testing.T) {
	chances := func(p ...float64) gametest.Side { return gametest.Side{Chances: p} }
	halves := func(n int) gametest.Side { return chances(slices.Repeat([]float64{0.5}, n)...) }
	sets := func(lists ...[]int) (s gametest.Side) {
		for _, actions := range lists {
			s.Sets = append(s.Sets, game.Set{Actions: actions, Probability: 1})
		}
		return s
	}
	var always gametest.Side
	const sampled = 0
	for _, c := range []struct {
		side      gametest.Side
		logW      []float64
		precision float64
		want      string
	}{
		{always, []float64{-50, 0}, answer.Precision, "Always play B."},
		{always, logs(1, 2), answer.Precision, "Play A 1/3, B 2/3."},
		{always, logs(1, 2), sampled, "Play A 33.3%, B 66.7%."},
		{always, logs(1, 1+1e-6), answer.Precision, "Play A 50.0%, B 50.0%."},
		{always, logs(223, 159), answer.Precision, "Play A 223/382 ≈ 58.4%, B 159/382 ≈ 41.6%."},
		{always, logs(1, 1, 1), answer.Precision, "Play A, B and C with equal probability."},
		{always, logs(2.5e-5, 1-2.5e-5), answer.Precision, "Play A 0.0025%, B 99.9975%."},
		{always, logs(1e-12, 1), answer.Precision, "Play A very rarely, B almost always."},
		{always, logs(0.001, 1), sampled, "Always play B."},
		{chances(0.999, 1), []float64{0, -50}, sampled, "Play A whenever you can."},
		{chances(0, 1), []float64{9, 0}, answer.Precision, "Always play B."},
		{chances(1, 1e-7), []float64{-50, 0}, answer.Precision, "Play B whenever you can; otherwise A."},
		{chances(1, 0.5, 1), logs(2, 1e30, 1), answer.Precision, "Play B whenever you can; otherwise A 2/3, C 1/3."},
		{halves(2), logs(1, 2), answer.Precision, "Play A 1/3, B 2/3. If only one is available, play it."},
		{halves(3), logs(3, 2, 1), answer.Precision, "Play A 1/2, B 1/3, C 1/6. If some are unavailable, play the rest in the same proportions."},
		{halves(3), []float64{0, 0, -50}, answer.Precision, "Whenever you can, play A 1/2, B 1/2; otherwise C. If only one of a pair is available, play it."},
		{halves(4), []float64{0, 0, 0, 50}, answer.Precision, "Play D whenever you can; otherwise A, B and C with equal probability. " +
			"If part of a mix is unavailable, play the rest of it in the same proportions."},
		{halves(3), []float64{-50, 0, -1e300}, answer.Precision, "Play the first available of B, A and C."},
		{sets([]int{0}, []int{1, 2}), []float64{0, -50, 1}, answer.Precision, "Play whichever of A and C is available."},
		{sets([]int{0, 1, 2}, []int{2}), []float64{0, 0, -50}, answer.Precision, "Whenever you can, play A 1/2, B 1/2; otherwise C."},
		{always, make([]float64, 20), answer.Precision, "Play A, B, C, D and 16 others with equal probability."},
		{always, series(9, math.Log1p), answer.Precision, "Play I 1/5, H 8/45, G 7/45, F 2/15 and 5 others sharing 33.3%."},
		{halves(12), series(12, func(a float64) float64 { return 50 * a }), answer.Precision,
			"Play the first available of L, K, J, I and 8 others in a fixed order."},
		{halves(12), series(12, func(a float64) float64 { return -50 * math.Floor(a/2) }), answer.Precision,
			"Whenever you can, play A 1/2, B 1/2; otherwise C 1/2, D 1/2; otherwise E 1/2, F 1/2; otherwise G 1/2, H 1/2; " +
				"and so on through 4 more actions. If only one of a pair is available, play it."},
	} {
		n := len(c.logW)
		a := c.side.Availability(n)
		player := game.Player{Actions: strings.Split("ABCDEFGHIJKLMNOPQRST"[:n], ""), Availability: a}
		if got := answer.Describe(player, answer.Read(a, c.logW, c.precision)); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestNumbersInNamesStayApartFromShares(t *testing.T) {
	got := answer.Describe(game.Player{Actions: []string{"Bid 1", "100%d"}}, answer.Read(game.Always(2), logs(1, 1), answer.Precision))
	if want := "Play Bid 1 (1/2), 100%d (1/2)."; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestBadWeightsHaveNoReading(t *testing.T) {
	for _, logW := range [][]float64{nil, {0}, {0, math.NaN()}, {math.Inf(-1), 0}} {
		if tiers := answer.Read(game.Always(2), logW, answer.Precision); tiers != nil || answer.Describe(game.Player{}, tiers) != "" {
			t.Errorf("%v reads as %v", logW, tiers)
		}
	}
}

// obey plays the tiers as a reader would, fractions and all, from every set. It also
// returns how often each tier is played, and whether a mix is ever found incomplete.
func obey(tiers []answer.Tier, n int, sets []game.Set) (marginal, used []float64, incomplete bool) {
	marginal, used = make([]float64, n), make([]float64, len(tiers))
	total := 0.0
	for _, set := range sets {
		total += set.Probability
	}
	for _, set := range sets {
		for k, tier := range tiers {
			weights, sum := map[int]float64{}, 0.0
			for i, a := range tier.Actions {
				if slices.Contains(set.Actions, a) {
					weights[a] = statedShare(tier, i)
					sum += weights[a]
				}
			}
			for a, w := range weights {
				marginal[a] += set.Probability / total * w / sum
			}
			if len(weights) > 0 {
				used[k] += set.Probability / total
				incomplete = incomplete || set.Probability > 0 && len(weights) < len(tier.Actions)
				break
			}
		}
	}
	return marginal, used, incomplete
}

func statedShare(tier answer.Tier, i int) float64 {
	if tier.Fractions == nil {
		return tier.Shares[i]
	}
	var p, q float64
	testkit.Must(fmt.Sscanf(tier.Fractions[i]+"/1", "%g/%g", &p, &q))
	return p / q
}

var unsightly = regexp.MustCompile(`NaN|Inf|\de[-+]\d|-0|%!|[ (](0|100)(\.0*)?%|[ (]0/|  | [,;.]|\b1 (others|more)`)

func checkSentence(t *testing.T, label any, sentence string) {
	t.Helper()
	if unsightly.MatchString(sentence) || !strings.HasSuffix(sentence, ".") || len(sentence) > 600 {
		t.Errorf("game %v reads %q", label, sentence)
	}
}

func TestFollowingTheReadingIsAnEquilibrium(t *testing.T) {
	for seed := range gametest.Scaled(3000) {
		g := [2]gametest.Game{gametest.SometimesRuled(gametest.Tame, seed, 6), gametest.SometimesRuled(gametest.Nasty, seed, 6)}[seed%2]
		built := g.Build()
		logW := testkit.Must(exact.Solve(built))
		var marginals [2][]float64
		for side := range game.Side(2) {
			a, _ := built.Known(side)
			tiers := answer.Read(a, logW[side], answer.Precision)
			sentence := answer.Describe(built.Player(side), tiers)
			checkSentence(t, seed, sentence)
			marginal, used, incomplete := obey(tiers, a.Len(), g.Sides[side].EverySet(a.Len()))
			marginals[side] = marginal
			for k, tier := range tiers {
				if math.Abs(tier.Used-used[k]) > 1e-8 {
					t.Errorf("seed %d: tier %v is played %g of the time", seed, tier, used[k])
				}
			}
			if strings.Contains(sentence, ". If ") != incomplete || strings.HasPrefix(sentence, "Always") && used[0] < 1-1e-13 {
				t.Errorf("seed %d: %q is untrue of %v", seed, sentence, g.Sides[side])
			}
		}
		// Each share may be off by Precision.
		if _, radius := built.Scale(); testkit.Must(built.CertifyMarginals(marginals)).Gap/2 > 10*answer.Precision*radius {
			t.Errorf("seed %d: the reading is no equilibrium", seed)
		}
	}
}

func TestSampledReadingsAreClose(t *testing.T) {
	for seed := range gametest.Scaled(3000) {
		r := gametest.Seeded(seed)
		n, spread := 1+r.IntN(7), gametest.OneOf(r, 1.0, 5, 30)
		side, logW := gametest.RandomSide(r, n, r.Float64), series(n, func(float64) float64 { return spread * r.NormFloat64() })
		a := side.Availability(n)
		tiers := answer.Read(a, logW, 0)
		if seed%2 == 1 {
			tiers = answer.ReadPlay(a, logW, answer.Play{Payoffs: series(n, func(float64) float64 { return r.Float64() })}, 0)
		}
		sentence := answer.Describe(game.Player{Actions: strings.Split("ABCDEFG"[:n], ""), Availability: a}, tiers)
		checkSentence(t, seed, sentence)
		marginal, _, _ := obey(tiers, n, side.EverySet(n))
		for action, mu := range a.Marginal(logW) {
			if math.Abs(mu-marginal[action]) > 0.02 || strings.Contains(sentence, "/") {
				t.Errorf("seed %d: %q plays %v, not %v", seed, sentence, marginal, a.Marginal(logW))
			}
		}
	}
}

func TestTheGalleryReadsCleanly(t *testing.T) {
	var origins []gallery.Origin
	for _, example := range gallery.Examples() {
		origins = append(origins, gallery.Origin{Name: example.Name})
	}
	for _, family := range gallery.Families() {
		origins = append(origins, gallery.Origin{Name: family.Name, Size: 40, Seed: 1})
	}
	for _, origin := range origins {
		g := testkit.Expanded(testkit.Must(origin.Spec())).Game(0)
		logW := testkit.Must(exact.Solve(g))
		for side := range game.Side(2) {
			a, _ := g.Known(side)
			checkSentence(t, origin, answer.Describe(g.Player(side), answer.Read(a, logW[side], answer.Precision)))
		}
	}
}

// Without the rare move Row would get 0 and not 1, though that is within 1e-10 of this range.
func TestARareMoveThatMattersIsRead(t *testing.T) {
	g := gametest.Game{Payoffs: [][]float64{{1e12, 0}, {0, 1}}}.Build()
	logW := testkit.Must(exact.Solve(g))
	tiers := answer.Read(game.Always(2), logW[game.Row], answer.Precision)
	if len(tiers) != 1 || len(tiers[0].Shares) != 2 || min(1e12*tiers[0].Shares[0], tiers[0].Shares[1]) < 1-1e-9 || tiers[0].Fractions != nil {
		t.Errorf("got %v, want a mix that guarantees 1", tiers)
	}
}

// Good is never played, since it comes only with Best. A reader who is dealt it with Awful must still take it.
func TestReadingsHoldForSetsThatAreNeverDealt(t *testing.T) {
	g := gametest.Game{Payoffs: [][]float64{{10}, {9}, {-100}}}
	g.Sides[0].Sets = []game.Set{{Actions: []int{0, 1, 2}, Probability: 1}, {Actions: []int{2}, Probability: 1}}
	a := g.Sides[0].Availability(3)
	player := game.Player{Actions: []string{"Best", "Good", "Awful"}, Availability: a}
	for name, tiers := range map[string][]answer.Tier{
		"exact":  answer.Read(a, testkit.Must(exact.Solve(g.Build()))[game.Row], answer.Precision),
		"fitted": answer.ReadPlay(a, []float64{0, -20, -9}, answer.Play{Payoffs: []float64{10, 9, -100}}, 0),
	} {
		if got := answer.Describe(player, tiers); got != "Play the first available of Best, Good and Awful." || tiers[1].Used != 0 {
			t.Errorf("%s: %q, from %v", name, got, tiers)
		}
	}
}

func TestNoActionIsAdvisedOverABetterOne(t *testing.T) {
	for seed := range gametest.Scaled(2000) {
		g := gametest.SometimesRuled(gametest.Tame, seed, 6).Build()
		logW := testkit.Must(exact.Solve(g))
		a, _ := g.Known(game.Row)
		payoffs, advised := testkit.Must(g.Certify(logW)).PayoffIfPlayed[game.Row], map[int]bool{}
		for _, tier := range answer.Read(a, logW[game.Row], answer.Precision) {
			for b, q := range a.Presence() {
				if q > 0 && !advised[b] && payoffs[b] > payoffs[tier.Actions[0]]+1e-6 {
					t.Errorf("seed %d: tier %v comes before action %d, at payoffs %v", seed, tier, b, payoffs)
				}
			}
			for _, b := range tier.Actions {
				advised[b] = true
			}
		}
	}
}
