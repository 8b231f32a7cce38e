package main

import (
	"context"
	"reflect"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/solve"
)

func TestEquilibria(t *testing.T) {
	stagHunt := outputOf(t, "examples stag-hunt", "")
	wantInReport(t, outputOf(t, "equilibria -", stagHunt),
		"There are exactly 3 equilibria.", "1. 87/20 (4.35) to Ada, 87/20 (4.35) to Ben", "Overall: Stag 60.0%, Hare 40.0%", "3. 3 to Ada")
	if list := decoded[solve.Equilibria](t, []byte(outputOf(t, "equilibria - --format json", stagHunt))); len(list.Equilibria) != 3 || !list.Complete {
		t.Errorf("the list is %+v", list)
	}
	if rows := csvRows(t, outputOf(t, "equilibria - --format csv", stagHunt)); len(rows) != 13 || rows[0][len(rows[0])-1] != "equilibrium" || rows[12][len(rows[0])-1] != "3" {
		t.Errorf("the table is %q", rows)
	}
	weather := outputOf(t, "examples shared-weather", "")
	wantInReport(t, outputOf(t, "equilibria - --situation Storm", weather), "There is exactly one equilibrium.", "1. -12/5 (-2.4) to Patrol\n")
	_, refusal := typeLine(t.Context(), t, exitBadUsage, "equilibria -", weather)
	wantInReport(t, refusal, "--situation, with one of Calm and Storm")
	_, refusal = typeLine(t.Context(), t, exitBadInput, "equilibria -", outputOf(t, "generate random 11", ""))
	wantInReport(t, refusal, "may have 6 actions")
}

func TestEquilibriaSaysWhenTheListIsNotComplete(t *testing.T) {
	const flat = "1 1\n1 1"
	wantInReport(t, outputOf(t, "equilibria -", flat), "infinitely many")
	_, warning := typeLine(t.Context(), t, exitDone, "equilibria - --format csv", flat)
	wantInReport(t, warning, "infinitely many")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	out, _ := typeLine(cancelled, t, exitDone, "equilibria -", flat)
	wantInReport(t, out, "The search was interrupted")
}

func TestEquilibriaAreGroupedIntoComponents(t *testing.T) {
	// Entering is met by sharing, or is deterred by any likely enough threat to fight.
	file := `{"gsas": 2, "players": [{"name": "A", "actions": ["In", "Out"]}, {"name": "B", "actions": ["Share", "Fight"]}],
		"payoffs": [[1, -1], [0, 0]], "columnPayoffs": [[1, -1], [2, 2]]}`
	wantInReport(t, outputOf(t, "equilibria -", file), "infinitely many equilibria, in 2 connected components",
		"1. 1 to A, 1 to B (component 1)", "2. 0 to A, 2 to B (component 2)", "3. 0 to A, 2 to B (component 2)")
	list := decoded[solve.Equilibria](t, []byte(outputOf(t, "equilibria - --format json", file)))
	if !reflect.DeepEqual(list.Components, [][]int{{0}, {1, 2}}) {
		t.Errorf("the components are %v", list.Components)
	}
}

func TestReportsOfSituationsAndOwnPayoffs(t *testing.T) {
	wantInReport(t, outputOf(t, "solve - --method exact", outputOf(t, "examples shared-weather", "")),
		"Overall, in 2 situations that both players see\nValue  -334/75", "== Storm (30.0% of the time) ==\nValue  -12/5", "Play Harbour 2/5, Estuary 3/5.")
	report := outputOf(t, "solve - --method exact", outputOf(t, "examples inspection", ""))
	wantInReport(t, report, "Payoffs  11/5 (2.2) to Inspector, 2 to Factory", "Payoff to Factory", "gsas equilibria")
	if strings.Contains(report, "Value") || strings.Contains(report, "minimises") {
		t.Errorf("a general-sum game is reported as zero-sum:\n%s", report)
	}
	wantInReport(t, outputOf(t, "solve - --rounds 1000", outputOf(t, "examples shapley", "")), "by changing strategy Row could gain", "regret falls, but their play need not settle")
}
