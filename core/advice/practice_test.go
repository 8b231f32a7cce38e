package advice_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func situationsOf(t *testing.T, text string) []advice.Situation {
	spec := testkit.Must(format.Read([]byte(text))).Spec
	x, _, _ := spec.Expand()
	return testkit.Must(advice.Situations(x, testkit.Must(solve.SolveSpec(t.Context(), spec, solve.Options{Method: solve.Exact}))))
}

const weather = `{"gsas": 3, "payoffs": [[0, -9, -3], [-6, 0, -3], [-6, -9, 0], [-6, -9, -3]], "players": [
	{"actions": ["=A", "B", "C", "Port"], "fallback": "Port",
	 "availability": {"kind": "resource", "chance": "4/5", "actions": ["=A", "B", "C"]}}, {"actions": ["A", "B", "C"]}],
	"situations": [{"name": "Calm", "probability": 0.75}, {"name": "Storm", "probability": 0.25, "availability": [
		{"kind": "independent", "chances": [0, 0.5, 1, 1]}, {"kind": "always"}]}]}`

func TestCountsAreSharesOfPlayWhereThatCanBeDone(t *testing.T) {
	situations := situationsOf(t, ",L,R,available\nU,1,0,1\nD,0,1,0.5")
	for _, c := range []struct {
		counts, played []float64
		asWeights      bool
	}{{[]float64{6, 4}, []float64{0.6, 0.4}, false}, {[]float64{1, 3}, []float64{0.625, 0.375}, true}, {[]float64{0, 1}, []float64{0.5, 0.5}, true}} {
		p := testkit.Must(advice.Compare(situations, game.Row, [][]float64{c.counts}))
		in := p.Situations[0]
		if in.AsWeights != c.asWeights || math.Abs(in.Played[1]-c.played[1]) > 1e-9 || math.Abs(p.Gain-(0.5-c.played[1])) > 1e-9 {
			t.Errorf("%v gives %+v", c.counts, p)
		}
	}
	if p := testkit.Must(advice.Compare(situations, game.Column, [][]float64{{1, 0}})); math.Abs(p.Gain-0.5) > 1e-9 || p.Payoff != 1 || p.Situations[0].Reply != "U" {
		t.Errorf("Column's habit gives %+v", p)
	}
}

func TestNoPracticeBeatsTheAdviceOfAZeroSumGame(t *testing.T) {
	situations, random := situationsOf(t, weather), rand.New(rand.NewPCG(1, 2))
	for range 50 {
		counts := []float64{float64(random.IntN(4)), random.Float64(), float64(random.IntN(3)), 1000}
		p := testkit.Must(advice.Compare(situations, game.Row, [][]float64{nil, counts}))
		calm, storm := p.Situations[0], p.Situations[1]
		if p.Gain < 0 || math.Abs(calm.Played[3]-0.2) > 1e-12 || calm.AsWeights || storm.Played[0] != 0 || math.Abs(p.Payoff-0.75*calm.Payoff-0.25*storm.Payoff) > 1e-12 {
			t.Fatalf("%v gives %+v", counts, p)
		}
	}
	var own [][]float64
	for _, situation := range situations {
		var played []float64
		for _, row := range situation.Actions(game.Row) {
			played = append(played, row.Played)
		}
		own = append(own, played)
	}
	if p := testkit.Must(advice.Compare(situations, game.Row, own)); p.Gain != 0 {
		t.Errorf("the advice gains %v over itself", p.Gain)
	}
	for want, counts := range map[string][][]float64{"count above 0": {{0, 0, 0, 5}}, "0 or more": {{1, -1, 0, 0}}, "2 counts": {{1, 1}}, "3 situations": {{1}, {1}, {1}}} {
		_, err := advice.Compare(situations, game.Row, counts)
		testkit.WantError(t, err, want)
	}
}

func TestAKnownHabitCanBeatAGeneralSumEquilibrium(t *testing.T) {
	p := testkit.Must(advice.Compare(situationsOf(t, "(2, 1) (4, 0)\n(1, 0) (3, 1)"), game.Row, [][]float64{{0, 1}}))
	if p.Payoff != 3 || math.Abs(p.Gain+1) > 1e-9 {
		t.Errorf("the comparison is %+v", p)
	}
}

func TestADatedRosterHasEachSituationsOwnOrders(t *testing.T) {
	situations, from := situationsOf(t, weather), testkit.Must(advice.ParseDate("2028-02-28"))
	roster := testkit.Must(advice.DatedRoster(situations, game.Row, from, 40, 7))
	table := roster.Table()
	for k, situation := range situations {
		for d, day := range testkit.Must(situation.Roster(game.Row, 40, 7, nil)).Days {
			order, cell := day.Order, day.Order[0]
			if situation.Name == "Storm" {
				order = slices.DeleteFunc(order, func(name string) bool { return name == "=A" })
				cell = map[string]string{"B": "B, else C", "C": "C"}[order[0]]
			}
			if got := roster.Days[d].Orders[situation.Name]; !slices.Equal(got, order) || table[1+d][2+k] != cell {
				t.Fatalf("day %d in %s has %q and the cell %q, want %q", d+1, situation.Name, got, table[1+d][2+k], order)
			}
		}
	}
	var file strings.Builder
	if err := roster.WriteCSV(&file); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"date,weekday,Calm,Storm,seed\n2028-02-28,Monday,", ",7\n2028-02-29,Tuesday,", "\n2028-03-01,", ",'=A,"} {
		if !strings.Contains(file.String(), want) {
			t.Errorf("%q is missing from\n%s", want, file.String())
		}
	}
}

func TestOnlyRealDatesAreRead(t *testing.T) {
	for _, text := range []string{"", "2027-02-29", "2028-13-01", "1/3/2028", "28-03-01", "2028-3-1", "12028-03-01", "2028-03-+1"} {
		_, err := advice.ParseDate(text)
		testkit.WantError(t, err, "not a date")
	}
	testkit.WantError(t, advice.CheckDates(testkit.Must(advice.ParseDate("9999-12-31")), 2, 2, 1), "must end by")
}
