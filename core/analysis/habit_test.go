package analysis

import (
	"math"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestOnlyRankingRegretSeesBothHabits(t *testing.T) {
	for _, c := range []struct {
		name                                        string
		reform, payoff, external, internal, ranking float64
	}{
		{"external-regret", 0, 0.5075, 0, 0.0025, 0.0025},
		{"external-regret", 1, 0.51, 0, 0, 0},
		{"internal-regret", 0, 0.5, 0, 0, 0.25},
		{"internal-regret", 0.5, 0.625, 0, 0, 0.125},
		{"internal-regret", 1, 0.75, 0, 0, 0},
	} {
		r := testkit.Must(Counterexample(c.name, testkit.Game(c.name, 0), c.reform))
		if math.Abs(r.Payoff-c.payoff)+math.Abs(r.External.Gain-c.external)+math.Abs(r.Internal.Gain-c.internal)+math.Abs(r.Ranking.Gain-c.ranking) > 1e-12 {
			t.Errorf("got %+v, want %+v", r, c)
		}
	}
	if half := testkit.Must(Counterexample("external-regret", testkit.Game("external-regret", 0), 0.5)); half.Habit[0].Shares[0] != 0.25 {
		t.Errorf("with half of the habit dropped, Penny and Twopence get %v", half.Habit[0].Shares)
	}
	_, err := Counterexample("internal-regret", testkit.Game("external-regret", 0), 0)
	testkit.WantError(t, err, "no longer fits")
	_, err = Counterexample("rps", testkit.Game("rps", 0), 0)
	testkit.WantError(t, err, "no counterexample")
}
