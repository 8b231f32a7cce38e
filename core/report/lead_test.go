package report

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// With the boat the loss is 200/3 in Calm and 100 in Storm, and without it the smuggler's mix decides.
const bays = `{"gsas": 3, "unit": "£k", "payoffs": [[0, -200], [-100, 0], [-100, -200]], "players": [
	{"name": "Patrol", "actions": ["North", "South", "Port"], "fallback": "Port",
	 "availability": {"kind": "resource", "name": "the boat", "chance": "4/5", "actions": ["North", "South"]}},
	{"name": "Smuggler", "actions": ["North", "South"]}],
	"situations": [{"name": "Calm", "probability": 0.75}, {"name": "Storm", "probability": 0.25, "availability": [
		{"kind": "independent", "chances": [1, 0.5, 1]}, {"kind": "sets", "sets": [{"actions": ["North"], "probability": 1}]}]}]}`

func TestAManagersPage(t *testing.T) {
	spec := specOf(bays)
	s := solved(t, spec, exactly)
	// Calm: 100(1 − x) = 200(1 − 0.8 + x) at x = 0.2, a loss of 80. Storm: only North is open, and is missed one day in five.
	// Going South whenever possible loses 100 in Calm, and in Storm 100 × 0.6.
	p := parseWith(t, spec, s, Options{Practice: [][]float64{{0, 1, 0}}})
	p.want(t, "With this advice, Patrol loses £65k a round on average, and nothing that Smuggler does can make that worse.",
		"With what Patrol does now, once Smuggler has learned it, Patrol loses £90k a round. The advice is better by £25k a round.",
		"In Calm (75% of rounds), Patrol loses £80k. In Storm (25% of rounds), Patrol loses £20k.",
		"Patrol: the boat is there in 80% of rounds, and is needed for every action. When nothing is left, in 20% of rounds, the fallback is Port.",
		"Calm, 75% of rounds. No further rules.",
		"For Patrol, each action is available by its own chance: 100% for North; 50% for South. For Smuggler, what is available is North.",
		"does not allow today's shares in Storm", "|1|North|80.0%|0%|20.0%||25.0%|80.0%|", "there is no boat", "to Patrol, in £k.")
	p.lacks(t, "payoff is its mean", "shortfall", "dominated")

	other := parseWith(t, spec, s, Options{Side: game.Column})
	other.want(t, "If Smuggler follows this advice, Patrol loses £65k a round", "Advice for Smuggler", "What to expect of Patrol")
	other.lacks(t, "Now", "does now")
}

func TestTheLegendExplainsOnlyTheColumnsThatAreThere(t *testing.T) {
	spec := specOf("1,-1\n-1,1")
	parse(t, spec, solved(t, spec, exactly), "").lacks(t, "When held", "pale strip", "tier", "their weights", "fallback", "↔", "made again")
}

func TestLeadsAreInDecimals(t *testing.T) {
	for text, want := range map[string]string{
		"-3180/37,0":                       "Row loses 85.9 a round",
		"1234567.8,2e6":                    "Row gets 1,234,568 a round",
		"1000001,1000000\n1000000,1000002": "Row gets 1,000,000.67 a round",
		"1,-1\n-1,1":                       "Row gets 0 a round",
		"50%,60%\n70%,45%":                 "Row gets 55.7% a round",
		"(3, -2) (0, -5)\n(1, 0) (-1, -1)": "If both follow this advice, Row gets 3 and Column loses 2 a round",
	} {
		spec := specOf(text)
		x, _, _ := spec.Expand()
		if got := Of(spec, x, solved(t, spec, exactly)).Lead(game.Row); !strings.Contains(got, want) {
			t.Errorf("%q leads with %q", text, got)
		}
	}
}

func TestAnInexactLeadClaimsOnlyItsBound(t *testing.T) {
	spec := specOf("-1,-9\n-7,-2")
	x, _, _ := spec.Expand()
	r := Of(spec, x, solved(t, spec, solve.Options{Rounds: 5}))
	r.ValueBounds = &[2]float64{-5.121, -4.129}
	for side, want := range []string{"Row loses at most 5.13 a round on average, whatever Column does", "Row loses at least 4.12"} {
		if got := r.Lead(game.Side(side)); !strings.Contains(got, want) {
			t.Errorf("the lead is %q", got)
		}
	}
}

func TestEveryKindOfRuleIsStatedInFull(t *testing.T) {
	want := map[game.Kind]string{
		game.KindAlways:      "",
		game.KindIndependent: "each action is available by its own chance: 100% for a; 40% for b; 75% for c",
		game.KindSets:        "one of these sets is available: every action (66.67%); a and c (33.33%)",
		game.KindHand:        "a hand of 2 is drawn from a deck with 3 cards for a; 1 card for b; 2 cards for c; 1 blank",
		game.KindResource:    "Meter is there in 40% of rounds, and is needed for b and c",
	}
	for _, rule := range game.SampleRules() {
		if got := (ruleWords{names: []string{"a", "b", "c"}, fallback: -1}).describe(rule); got != want[rule.Kind] {
			t.Errorf("%s is stated as %q", rule.Kind, got)
		}
	}
}

func TestLongRulesUseLabelsAndEmptyDealsAreOwnedUpTo(t *testing.T) {
	table := ",x,available\n"
	for k := range 20 {
		table += fmt.Sprintf("Bay %d,1,%s\n", k, []string{"0.1", "0.2"}[k/10])
	}
	spec := specOf(table)
	parse(t, spec, solved(t, spec, exactly), "").want(t, "10% for Bay 0, Bay 1,", "Deals that leave nothing (3.744%) are made again")
	for k, name := range spec.Players[game.Row].Actions {
		spec.Players[game.Row].Actions[k] = name + " of the long northern shore"
	}
	parse(t, spec, solved(t, spec, exactly), "").want(t, "10% for [1]–[10]; 20% for [11]–[20].")
}

func TestAGainIsNoFinerThanWhatItCompares(t *testing.T) {
	spec := specOf("0,-200\n-100,0")
	x, _, _ := spec.Expand()
	r := Of(spec, x, solved(t, spec, exactly))
	for gain, want := range map[float64]string{50.4: "better by 50 a", 0.042: "better by 0.04 a", -3.3: "worse by 3 a", 0: "no better"} {
		if got := r.DescribePractice(game.Row, advice.Practice{Payoff: -135.7 - gain, Advice: -135.7, Gain: gain}); !strings.Contains(got, want) {
			t.Errorf("a gain of %v gives %q", gain, got)
		}
	}
}
