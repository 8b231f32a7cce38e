package advice_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func advised(t *testing.T, g *game.Game) (*advice.Advisor, solve.Solution) {
	t.Helper()
	s := testkit.Must(solve.Solve(t.Context(), g, solve.Options{Method: solve.Exact}))
	return testkit.Must(advice.New(g, s)), s
}

// pennies is matching pennies in which Row has tails a quarter of the time, and Column a third action that is never good.
// Row plays tails whenever possible, Column always answers tails, and the value is −1/2.
func pennies(names ...string) *game.Game {
	row := game.Player{Actions: names, Availability: testkit.Must(game.Independent([]float64{1, 0.25}))}
	return testkit.Must(game.New([][]float64{{1, -1, 2}, {-1, 1, 3}}, row, game.Player{}))
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

func TestActions(t *testing.T) {
	g := pennies("Heads", "Tails")
	_, s := advised(t, g)
	s.Players[game.Column].DominatedBy = []*int{nil, nil, new(int)}
	a := testkit.Must(advice.New(g, s))
	var got []string
	for _, row := range append(a.Actions(game.Row), a.Actions(game.Column)...) {
		got = append(got, fmt.Sprintf("%s %.4f %.4f %d %.4f %.4f %.4f %t", row.Name, row.Available, row.Played, row.Tier, row.Weight, row.Payoff, row.Shortfall, row.DominatedBy != nil))
	}
	want := []string{
		"Heads 1.0000 0.7500 2 1.0000 -1.0000 2.0000 false",
		"Tails 0.2500 0.2500 1 1.0000 1.0000 0.0000 false",
		"C1 1.0000 0.0000 0 0.0000 0.5000 1.0000 false",
		"C2 1.0000 1.0000 1 1.0000 -0.5000 0.0000 false",
		"C3 1.0000 0.0000 0 0.0000 2.2500 2.7500 true",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the table is\n%s", strings.Join(got, "\n"))
	}
}

func TestVerdict(t *testing.T) {
	g := pennies()
	_, s := advised(t, g)
	yes, no := true, false
	for want, unique := range map[string]*bool{
		"": nil, "Column's equilibrium play is unique.": &yes,
		"Column has other optimal strategies, with the same value: the shares of C1 and C3 can move.": &no,
	} {
		s.Players[game.Column].Unique, s.Players[game.Column].Movable = unique, []int{0, 2}
		if got := testkit.Must(advice.New(g, s)).Verdict(game.Column); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestReplyToKnownHabits(t *testing.T) {
	a, _ := advised(t, pennies())
	r := testkit.Must(a.Reply(game.Row, []float64{6, 2, 0}))
	got := []float64{r.Value, r.Payoff, r.EquilibriumPlay, r.Gain, r.Adapted, r.Equilibrium, r.Risk}
	if !slices.Equal(r.Ranking, []string{"R1", "R2"}) || !slices.EqualFunc(got, []float64{0.5, 0.5, 0.25, 0.25, -1, -0.5, 0.5}, near) || r.Warnings != nil {
		t.Errorf("Row's reply is %+v", r)
	}
	r = testkit.Must(a.Reply(game.Column, []float64{1, 3}))
	got = []float64{r.Value, r.Payoff, r.EquilibriumPlay, r.Gain, r.Adapted, r.Equilibrium, r.Risk}
	if !slices.Equal(r.Order, []int{0, 1, 2}) || !slices.EqualFunc(got, []float64{-0.5, -0.5, 0.5, 1, 1, -0.5, 1.5}, near) ||
		!strings.Contains(fmt.Sprint(r.Warnings), `"R2" in 75.0% of the rounds, but it is available in 25.0%`) {
		t.Errorf("Column's reply is %+v", r)
	}
}

// The certificate is computed apart from this package, from weights alone.
func TestReplyAgreesWithTheCertificate(t *testing.T) {
	for seed := range gametest.Scaled(300) {
		random := gametest.Seeded(seed)
		g := gametest.OneOf(random, gametest.Tame, gametest.General)(random, 6).Build()
		s := testkit.Must(solve.Solve(t.Context(), g, solve.Options{Method: solve.Hedge, Rounds: 50}))
		side := game.Side(seed % 2)
		other := side.Other()
		counts := make([]float64, g.Len(other))
		for k := range counts {
			counts[k] = float64(1 + random.IntN(3))
		}
		r := testkit.Must(testkit.Must(advice.New(g, s)).Reply(side, counts))
		var marginals [2][]float64
		marginals[side], marginals[other] = r.Played, r.Against
		c := testkit.Must(g.CertifyMarginalGains(marginals))
		marginals[side] = s.Players[side].Marginal
		_, radius := g.ScaleOf(side)
		_, radiusOfRow := g.Scale()
		same := func(a, b float64) bool { return math.Abs(a-b) <= 1e-8*max(1, radius, radiusOfRow) }
		if !same(c.Gain[side], 0) || !same(r.Value, c.Payoff[game.Row]) || !same(r.Gain, testkit.Must(g.CertifyMarginalGains(marginals)).Gain[side]) {
			t.Fatalf("seed %d: the reply %+v has the certificate %+v", seed, r, c)
		}
		if best := c.Payoff[other] + c.Gain[other]; g.ZeroSum() && !same(r.Adapted, best*float64(1-2*other)) {
			t.Fatalf("seed %d: the opponent can get %v, but adapted is %v", seed, best, r.Adapted)
		}
	}
}

// Column is indifferent against R1, and one of the two answers ruins Row.
func TestAnIndifferentOpponentAdaptsForTheWorse(t *testing.T) {
	g := testkit.Must(game.NewGeneral([][]float64{{9, -4}, {1, 1}}, [][]float64{{2, 2}, {0, 1}}, game.Player{}, game.Player{}))
	s := testkit.Must(solve.Check(g, []byte(`{"players": [{"w": [0, 1]}, {"w": [0, 1]}]}`)))
	r := testkit.Must(testkit.Must(advice.New(g, s)).Reply(game.Row, []float64{1, 0}))
	if !slices.EqualFunc([]float64{r.Payoff, r.Gain, r.Adapted, r.Risk}, []float64{9, 8, -4, 5}, near) {
		t.Errorf("the reply is %+v", r)
	}
}

func TestRosterPlaysTheStrategyFromEverySet(t *testing.T) {
	const days = 20_000
	g := testkit.Must(game.New(gametest.Matrix(4, 1, func(int, int) float64 { return 0 }), game.Player{}, game.Player{}))
	s := testkit.Must(solve.Check(g, []byte(`{"players": [{"logW": [0, 1, 2.5, -200]}, {"w": [1]}]}`)))
	a := testkit.Must(advice.New(g, s))
	for _, set := range [][]int{{0, 1, 2, 3}, {1, 0}, {0, 2}, {3, 1}, {3}} {
		roster, played, want := testkit.Must(a.Roster(game.Row, days, 7, set)), map[string]float64{}, game.Policy(s.Players[game.Row].LogW, set)
		for _, day := range roster.Days {
			played[day.Play] += 1.0 / days
		}
		for k, action := range set {
			if got := played[game.Row.DefaultAction(action)]; !near(roster.Odds[action], want[k]) || math.Abs(got-want[k]) > 4*math.Sqrt(want[k]*(1-want[k])/days)+1e-9 {
				t.Errorf("from %v, action %d has odds of %v and is played %v; want %v", set, action, roster.Odds[action], got, want[k])
			}
		}
	}
}

func TestRosterIsAFunctionOfItsSeedAndSide(t *testing.T) {
	names := game.Player{Actions: []string{"@a", "b", "c"}}
	a, _ := advised(t, testkit.Must(game.New([][]float64{{0, -1, 1}, {1, 0, -1}, {-1, 1, 0}}, names, names)))
	draw := func(side game.Side, days int, seed uint64) []advice.Day {
		return testkit.Must(a.Roster(side, days, seed, nil)).Days
	}
	if long := draw(game.Row, 30, 1); !reflect.DeepEqual(long[:20], draw(game.Row, 20, 1)) ||
		reflect.DeepEqual(long, draw(game.Row, 30, 2)) || reflect.DeepEqual(long, draw(game.Column, 30, 1)) {
		t.Error("a seed and a side do not make one roster of their own")
	}
	var out strings.Builder
	const kept = "day,play,choice 1,choice 2,choice 3\n1,c,b,c,'@a\n2,'@a,'@a,b,c\n3,c,c,b,'@a\n" // a seed keeps its roster in later releases
	if err := testkit.Must(a.Roster(game.Row, 3, 1, []int{0, 2})).WriteCSV(&out); err != nil || out.String() != kept {
		t.Errorf("the roster is %q, %v", out.String(), err)
	}
	if first := advice.NewSeed(); first == advice.NewSeed() || first >= 1e15 {
		t.Errorf("the seed %d repeats, or is too long", first)
	}
}

func TestRefusals(t *testing.T) {
	a, s := advised(t, pennies())
	second := func(_ any, err error) error { return err }
	for cause, err := range map[string]error{
		"no game":                      second(advice.New(nil, s)),
		"needs a solution with weight": second(advice.New(pennies(), solve.Solution{})),
		"of another game":              second(advice.New(testkit.Must(game.New([][]float64{{1}}, game.Player{}, game.Player{})), s)),
		"no side 2":                    second(a.Reply(2, nil)),
		"3 actions, but there are 2":   second(a.Reply(game.Row, []float64{1, 2})),
		`"C2" is -1`:                   second(a.Reply(game.Row, []float64{1, -1, 1})),
		`"C1" is NaN`:                  second(a.Reply(game.Row, []float64{math.NaN(), 1, 1})),
		"every count is 0":             second(a.Reply(game.Row, []float64{0, 0, 0})),
		"no action is available":       second(a.Roster(game.Row, 1, 1, []int{})),
		"numbered from 0 to 1":         second(a.Odds(game.Row, []int{2})),
		"from 1 to 1,000,000 days":     second(a.Roster(game.Row, math.MaxInt, 1, nil)),
		"has from 1 to":                second(a.Roster(game.Row, 0, 1, nil)),
	} {
		testkit.WantError(t, err, cause)
	}
}
