package learn_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/learn"
)

func TestInsideShowsTheRoundThatWasPlayed(t *testing.T) {
	for _, config := range []learn.Config{{Seed: 3}, {Seed: 4, Resample: true}, {Seed: 5, Hedge: true}} {
		g := testkit.Game("random", 7)
		plain := testkit.Must(learn.NewSelfPlay(g, config))
		config.Transcribe = true
		shown := testkit.Must(learn.NewSelfPlay(g, config))
		if _, ok := shown.Inside(); ok {
			t.Error("there is a round before the first")
		}
		totals, longest := map[[2]int]float64{}, 0.0
		for range 300 {
			advance(t, shown.Play, 1)
			round, _ := shown.Last()
			choices, _ := shown.Inside()
			for side, c := range choices {
				if c.Set[floats.MaxIdx(c.Scores)] != round.Actions[side] || !slices.Equal(c.Set, slices.Sorted(slices.Values(round.Sets[side]))) {
					t.Fatalf("%+v is not round %+v", c, round)
				}
				centre, radius := g.ScaleOf(game.Side(side))
				for k, a := range c.Set {
					cell := round.Actions
					cell[side] = a
					loss := (1 - (g.PayoffTo(game.Side(side), cell[0], cell[1])-centre)/radius) / 2
					charge := loss
					if !config.Hedge {
						charge *= c.Waits[k] / (1 + c.Gamma)
						longest = max(longest, c.Waits[k])
					}
					carried := config.Hedge || c.Before[k] == totals[[2]int{side, a}] // Hedge charges absent actions too
					if math.Abs(c.Losses[k]-loss) > 1e-12 || math.Abs(c.After[k]-c.Before[k]-charge) > 1e-9 || !carried {
						t.Fatalf("action %d of %+v does not add up", a, c)
					}
					totals[[2]int{side, a}] = c.After[k]
				}
			}
		}
		if !config.Hedge && longest < 4 {
			t.Errorf("the longest wait is %g", longest)
		}
		advance(t, plain.Play, 300)
		if want, got := testkit.Must(plain.Standing()), testkit.Must(shown.Standing()); !reflect.DeepEqual(got, want) {
			t.Errorf("looking inside changed the run from %+v to %+v", want, got)
		}
	}
}

// Over many rounds the noise must be what the paper draws: standard Gumbels, independent of each other and of L̂.
func TestTheNoiseIsIndependentGumbel(t *testing.T) {
	const rounds = 20_000
	play := testkit.Must(learn.NewSelfPlay(testkit.Game("rps", 0), learn.Config{Seed: 1, Transcribe: true}))
	var uniform [2][]float64 // the Gumbel CDF at the noise of the hand's first two actions
	var ahead []float64
	for range rounds {
		advance(t, play.Play, 1)
		choices, _ := play.Inside()
		c := choices[game.Row]
		for k := range uniform {
			uniform[k] = append(uniform[k], math.Exp(-math.Exp(-c.Noise[k])))
		}
		ahead = append(ahead, c.Eta*(c.Before[1]-c.Before[0]))
	}
	for _, other := range [][]float64{uniform[1], ahead} {
		if r := stat.Correlation(uniform[0], other, nil); math.Abs(r) > 4/math.Sqrt(rounds) {
			t.Errorf("the noise has a correlation of %g", r)
		}
	}
	for k, sample := range uniform {
		distance := 0.0
		for i, u := range slices.Sorted(slices.Values(sample)) {
			distance = max(distance, math.Abs(u-(float64(i)+0.5)/rounds))
		}
		if distance > 1.95/math.Sqrt(rounds) { // Kolmogorov's bound for p = 0.001
			t.Errorf("the noise of action %d is %g from Gumbel's law", k, distance)
		}
	}
}
