package gallery

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// These tests hold what the stories and the things to try say.

type edit func(*game.Spec)

func always(side game.Side) edit {
	return func(s *game.Spec) { s.Players[side].Kind = game.KindAlways }
}

func chance(action int, p float64) edit {
	return func(s *game.Spec) { s.Players[game.Row].Chances[action] = game.Float(p) }
}

// firstSet is for a Row with two sets.
func firstSet(p float64) edit {
	return func(s *game.Spec) {
		sets := s.Players[game.Row].Sets
		sets[0].Probability, sets[1].Probability = game.Float(p), game.Float(1-p)
	}
}

type solved struct {
	game.Certificate
	game *game.Game
	logW [2][]float64
}

func edited(t *testing.T, name string, edits []edit) *game.Spec {
	t.Helper()
	s, err := Example(name)
	if err != nil {
		t.Fatal(err)
	}
	for _, edit := range edits {
		edit(s)
	}
	return s
}

func solveExample(t *testing.T, name string, edits ...edit) solved {
	t.Helper()
	g, _, err := edited(t, name, edits).Build()
	if err != nil {
		t.Fatal(err)
	}
	logW, err := exact.Solve(g)
	if err != nil {
		t.Fatal(err)
	}
	c, err := g.Certify(logW)
	if err != nil {
		t.Fatal(err)
	}
	return solved{c, g, logW}
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.10g, want %.10g", what, got, want)
	}
}

func TestValuesWithEverythingAvailable(t *testing.T) {
	for name, want := range map[string]float64{"rps": 0, "pennies": 0, "oneill": -1.0 / 5, "bismarck-sea": 2, "blotto": 14.0 / 9} {
		near(t, name, solveExample(t, name, always(game.Row), always(game.Column)).Value, want, 1e-9)
	}
	near(t, "penalty-kicks", solveExample(t, "penalty-kicks", always(game.Row)).Value, 76.248, 0.0005)
}

func TestStatedValues(t *testing.T) {
	for name, want := range map[string]float64{"oneill": -1.0 / 5, "external-regret": 0.51, "internal-regret": 0.75, "biased-pennies": 0.1} {
		near(t, name, solveExample(t, name).Value, want, 1e-9)
	}
	near(t, "scoring with no nerve", solveExample(t, "penalty-kicks", chance(1, 0)).Value, 73.8, 0.05)
	near(t, "scoring with nerve", solveExample(t, "penalty-kicks", chance(1, 1)).Value, 76.2, 0.05)
	for _, p := range []float64{0, 0.3, 0.7, 0.95} {
		s := solveExample(t, "bismarck-sea", chance(0, p))
		near(t, "days of bombing", s.Value, 1+p, 1e-9)
		near(t, "sailing north", s.Marginal[game.Column][0], 1, 1e-7)
	}
}

func TestStatedKinks(t *testing.T) {
	for _, c := range []struct {
		name              string
		kink, flat, value float64 // the value holds from the kink to flat, and is less on the kink's other side
	}{
		{"rps", 1.0 / 4, 1, 0},
		{"pennies", 1.0 / 2, 1, 0},
		{"blotto", 4.0 / 9, 1, 14.0 / 9},
		{"biased-rps", 1.0 / 5, 0, 0},
		{"biased-pennies", 3.0 / 5, 0.4, 1.0 / 5},
	} {
		for _, p := range []float64{c.kink, (c.kink + c.flat) / 2, c.flat} {
			near(t, c.name, solveExample(t, c.name, firstSet(p)).Value, c.value, 1e-9)
		}
		if past := solveExample(t, c.name, firstSet(c.kink+math.Copysign(0.01, c.kink-c.flat))).Value; past > c.value-1e-4 {
			t.Errorf("%s still has value %g past its kink", c.name, past)
		}
	}
}

func TestStatedStrategies(t *testing.T) {
	for side, want := range [2][]float64{{1.0 / 2, 1.0 / 3, 1.0 / 6}, {0.4, 0.4, 0.2}} {
		for a, w := range game.Weights(solveExample(t, "rps").logW[side]) {
			near(t, "the paper's w", w, want[a], 1e-6)
		}
	}
	for _, logW := range solveExample(t, "oneill").logW {
		near(t, "the Joker's share of its hands", game.Policy(logW, []int{0, 2})[0], 0.8, 1e-7)
	}
	board := solveExample(t, "checkerboard")
	for a, share := range board.Marginal[game.Row] {
		near(t, "a number's share", share, 1.0/6, 1e-7)
		near(t, "a number's weight", game.Weights(board.logW[game.Row])[a], [2]float64{3, 1}[a%2]/12, 1e-7)
	}
	near(t, "the Tower's share", solveExample(t, "internal-regret").Marginal[game.Row][2], 0.5, 1e-7)
}

func TestWildCardsArePlayedAlwaysOrNever(t *testing.T) {
	s := solveExample(t, "rbs")
	for side, logW := range s.logW {
		for wild := 2; wild < len(logW); wild++ {
			share := game.Policy(logW, []int{wild, 0, 1})[0]
			near(t, s.game.Player(game.Side(side)).Actions[wild], share, math.Round(share), 1e-7)
		}
	}
}

func TestMoreCardsHelpTheirOwner(t *testing.T) {
	dealt := solveExample(t, "random").Value
	north := solveExample(t, "random", always(game.Row)).Value
	both := solveExample(t, "random", always(game.Row), always(game.Column)).Value
	if north < dealt+0.01 || both > north-0.01 {
		t.Errorf("the value goes %g, %g, %g", dealt, north, both)
	}
}

func TestTernIsWorthMostToThePatrol(t *testing.T) {
	var values []float64
	for bay := range 8 {
		values = append(values, solveExample(t, "coast-patrol", func(s *game.Spec) {
			for k := range s.Players[game.Row].Sets {
				if set := &s.Players[game.Row].Sets[k]; !slices.Contains(set.Actions, bay) {
					set.Actions = append(set.Actions, bay)
				}
			}
		}).Value)
	}
	const tern = 6
	for bay, value := range values {
		if bay != tern && value > values[tern]-0.01 {
			t.Errorf("with each bay always, the values are %v", values)
		}
	}
}

// A habit is Row's chance of each action from each of its sets, and Column's action.
type habit struct {
	row    [][]float64
	column int
}

// sleepingRegrets returns the regrets a round of taking the habits in turn: swap[side][a][b] is
// the gain from playing b in place of a whenever b is there. It returns the average play too.
func sleepingRegrets(s *game.Spec, habits ...habit) (swap [2][3][3]float64, average [2][]float64) {
	average = [2][]float64{make([]float64, len(s.Payoffs)), make([]float64, len(s.Payoffs[0]))}
	for _, h := range habits {
		for k, set := range s.Players[game.Row].Sets {
			for i, a := range set.Actions {
				weight := set.Probability.Value() * h.row[k][i] / float64(len(habits))
				average[game.Row][a] += weight
				average[game.Column][h.column] += weight
				payoff := s.Payoffs[a][h.column].Value()
				for _, b := range set.Actions {
					swap[game.Row][a][b] += weight * (s.Payoffs[b][h.column].Value() - payoff)
				}
				for b, other := range s.Payoffs[a] {
					swap[game.Column][h.column][b] += weight * (payoff - other.Value())
				}
			}
		}
	}
	return swap, average
}

func checkDeviation(t *testing.T, s *game.Spec, average [2][]float64, value, gain float64) {
	t.Helper()
	g, _, err := s.Build()
	if err != nil {
		t.Fatal(err)
	}
	c, err := g.CertifyMarginals(average)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the habit's payoff", c.Value, value, 1e-12)
	near(t, "the deviation's gain", c.Upper-c.Value, gain, 1e-12)
}

func TestNoSleepingExternalRegretYetADeviationGains(t *testing.T) {
	s := externalRegret()
	swap, average := sleepingRegrets(s, habit{[][]float64{{0.5, 0.5}, {0, 1}}, 0})
	for b, want := range []float64{-0.0025, -0.4875, 0} {
		near(t, "external regret", swap[game.Row][0][b]+swap[game.Row][1][b]+swap[game.Row][2][b], want, 1e-12)
	}
	checkDeviation(t, s, average, 0.5075, 0.0025)
}

func TestNoSleepingInternalRegretYetADeviationGains(t *testing.T) {
	s := internalRegret()
	swap, average := sleepingRegrets(s, habit{[][]float64{{1, 0}, {0, 1, 0}}, 0}, habit{[][]float64{{0, 1}, {1, 0, 0}}, 1})
	if swap != [2][3][3]float64{} {
		t.Errorf("the internal regrets are %v, want all 0", swap)
	}
	checkDeviation(t, s, average, 0.5, 0.25)
}

func TestEachStoryIsTwoSentencesAndACredit(t *testing.T) {
	for _, e := range Examples() {
		sentences := strings.Split(e.Story, ". ")
		credit := sentences[len(sentences)-1]
		credited := strings.HasPrefix(credit, "From Schwarz") || strings.HasPrefix(credit, "Payoffs") && (strings.Contains(credit, "invented") || strings.Contains(credit, "always available"))
		if len(sentences) != 3 || !credited || e.Try == "" {
			t.Errorf("%s has the story %q and the thing to try %q", e.Name, sentences, e.Try)
		}
	}
}
