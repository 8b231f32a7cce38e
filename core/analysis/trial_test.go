package analysis_test

import (
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func inEquilibrium(g *game.Game) [2][]float64 {
	solver := testkit.Must(exact.New(g))
	for solver.Step() {
	}
	return solver.LogW()
}

func TestTheUsualStrategyIsPunished(t *testing.T) {
	g := testkit.Game("rps", 0)
	usual := testkit.Must(analysis.NewUsual(g))
	for usual.Step() {
	}
	// Weights of 1/4, 1/2, 1/4 play 1/8, 7/12, 7/24, and Scissors, which Column always has, wins 7/24 − 1/8.
	trial := testkit.Must(analysis.Try(g, game.Row, usual.LogW()[game.Row], inEquilibrium(g), 1))
	if math.Abs(trial.Marginal[1]-7.0/12)+math.Abs(trial.Payoff+1.0/6)+math.Abs(trial.Edges[2]-1.0/6) > 1e-9 || !slices.Equal(trial.Reply, []int{2}) || trial.Close {
		t.Errorf("got %+v", trial)
	}
	if hands := trial.Hands; len(hands) != 2 || math.Abs(hands[1].Shares[0]-2.0/3) > 1e-9 {
		t.Errorf("the hands are played as %v", hands)
	}
}

func TestTrialsAgreeWithTheCertificate(t *testing.T) {
	for _, name := range []string{"rps", "penalty-kicks", "card-duel", "meter", "inspection"} {
		g := testkit.Game(name, 0)
		fair := inEquilibrium(g)
		for side := range game.Side(2) {
			pair := fair
			pair[side] = make([]float64, g.Len(side))
			pair[side][0] = 2
			trial := testkit.Must(analysis.Try(g, side, pair[side], fair, 1))
			_, radius := g.ScaleOf(side)
			if end := trial.Lead[len(trial.Lead)-1]; math.Abs(end.Total/float64(end.Round)+trial.Shortfall) > 4*radius/math.Sqrt(float64(end.Round)) {
				t.Errorf("%s, %v: the match ends at %+v, for a shortfall of %g", name, side, end, trial.Shortfall)
			}
			if best := testkit.Must(analysis.Try(g, side, fair[side], fair, 1)); best.Shortfall != 0 || !best.Close {
				t.Errorf("%s, %v: the equilibrium falls short by %g", name, side, best.Shortfall)
			}
			if !g.ZeroSum() {
				if trial.Guarantee > trial.Payoff+1e-9 {
					t.Errorf("%s, %v: %g is guaranteed, but the reply leaves %g", name, side, trial.Guarantee, trial.Payoff)
				}
				continue
			}
			c := testkit.Must(g.Certify(pair))
			want := [2]float64{c.Lower, c.Upper}[side]
			if math.Abs(trial.Payoff-want)+math.Abs(trial.Guarantee-want)+math.Abs(trial.Shortfall-math.Abs(want-trial.Equilibrium)) > 1e-8*radius {
				t.Errorf("%s, %v: got %g and %g, want %g", name, side, trial.Payoff, trial.Guarantee, want)
			}
		}
	}
	g := testkit.Game("rps", 0)
	if _, err := analysis.Try(g, game.Row, []float64{0}, inEquilibrium(g), 1); err == nil {
		t.Error("one weight was taken for three actions")
	}
}

func TestAnOpponentWhoLearnsPunishesAHabit(t *testing.T) {
	g := testkit.Game("rps", 0)
	for visitor, habit := range []int{1, 2} { // Row's Paper and Column's Scissors are always there.
		var means [2]float64
		for learns := range means {
			m := testkit.Must(analysis.NewMatch(g, inEquilibrium(g), game.Side(visitor), 1))
			if learns == 1 {
				m.Learn()
			}
			for range 1000 {
				if err := m.Move(habit); err != nil {
					t.Fatal(err)
				}
			}
			score := m.Score()
			if means[learns] = score.Total / 1000; learns == 1 && score.Impression.Seen[habit] != 1 {
				t.Errorf("it saw %v", score.Impression.Seen)
			}
		}
		// Paper loses 1/2 to Scissors. Scissors loses 1 to Rock, which Row has half the time.
		if want := []float64{-0.5, 0.5}[visitor]; math.Abs(means[0]) > 0.08 || math.Abs(means[1]-want) > 0.08 {
			t.Errorf("side %d's habit gets %g against the equilibrium and %g against a learner, want 0 and %g", visitor, means[0], means[1], want)
		}
	}
}
