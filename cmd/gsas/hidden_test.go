package main

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
)

// inFolderWithExamples writes each example as NAME.json in a new working folder.
func inFolderWithExamples(t *testing.T, names ...string) {
	t.Chdir(t.TempDir())
	for _, name := range names {
		mustSucceed(t, os.WriteFile(name+".json", []byte(outputOf(t, "examples "+name, "")), 0o644))
	}
}

func TestReportsOfHiddenInformationListTheCases(t *testing.T) {
	inFolderWithExamples(t, "forecast", "one-deck")
	for _, format := range []string{"text", "html"} {
		wantInReport(t, outputOf(t, "solve forecast.json --method exact --format "+format, ""),
			"If you see a fog warning", "The signal is worth 0.26 a round to Patrol", "Seeing the situation would be worth 0.08 a round to Smuggler")
		wantInReport(t, outputOf(t, "solve one-deck.json --method exact --format "+format, ""),
			"If you hold Spy and King", "Advice for two separate decks would lose Ada 0.419 a round")
	}
	wantInReport(t, outputOf(t, "solve forecast.json --rounds 500 --format html", ""),
		"Patrol sees “a fog warning”, and Smuggler sees nothing", "Payoffs in Fog, foreseen", "This answer is not exact")
	if rows := csvRows(t, outputOf(t, "solve one-deck.json --method exact --format csv", "")); len(rows) != 1+2*10*2 {
		t.Errorf("two players with ten hands of two cards have %d rows", len(rows)-1)
	}
	wantInReport(t, outputOf(t, "solve forecast.json --fit none --rounds 100", ""), "Gap of the marginals", "Harbour")
}

func TestDrawAsksForTheSignalAndTheHand(t *testing.T) {
	inFolderWithExamples(t, "forecast", "one-deck")
	wantInReport(t, outputOf(t, "draw one-deck.json --available King,Spy", ""), "If you hold Spy and King:", "Play King")
	wantInReport(t, outputOf(t, "draw forecast.json --situation clear --seed 1", ""), "If you see a fair forecast:")
	wantInReport(t, outputOf(t, "draw forecast.json --from 2028-02-01 --format csv", ""),
		"date,weekday,If you see a fair forecast,If you see a fog warning,seed")
	wantInReport(t, outputOf(t, "draw forecast.json --player column --from 2028-02-01 --format csv", ""), "date,weekday,play,seed")
	wantUsageErrors(t, map[string]string{
		"draw forecast.json":                                    "give --signal, with one of a fair forecast and a fog warning",
		"draw forecast.json --signal rain":                      `never sees "rain"`,
		"draw one-deck.json":                                    "what Ada is dealt is a clue",
		"draw one-deck.json --available Spy":                    "never dealt just that",
		"draw one-deck.json --available Spy,Spy":                "never dealt just that",
		"draw one-deck.json --signal x":                         "the game has no signals",
		"equilibria forecast.json":                              "hidden information",
		"equilibria forecast.json --situation Clear":            "hidden information",
		"solve one-deck.json --now even":                        "hidden information",
		"reply forecast.json --against 1,1,1 --situation Clear": "a ranking for each signal",
	})
}

// Against an incumbent that expands one time in four, entering pays 1. Once it is expected, it pays −2.
func TestReplyRanksForEachSignal(t *testing.T) {
	inFolderWithExamples(t, "market-entry")
	out, warnings := typeLine(t.Context(), t, exitDone, "reply market-entry.json --against 1,3 --format json", "")
	wantInReport(t, warnings, "Incumbent is taken to use the same weights")
	newcomer := decoded[advice.Reply](t, []byte(out))
	if newcomer.Policies[0].Ranking[0] != "Enter" || math.Abs(newcomer.Payoff-1) > 1e-9 || math.Abs(newcomer.Adapted+2) > 1e-9 {
		t.Errorf("the newcomer's reply is %+v", newcomer)
	}
	out, _ = typeLine(t.Context(), t, exitDone, "reply market-entry.json --player Incumbent --against 1,3 --format json", "")
	incumbent := decoded[advice.Reply](t, []byte(out))
	got := fmt.Sprint(incumbent.Policies[0].Ranking, incumbent.Policies[1].Ranking)
	if got != "[Expand Sit tight] [Sit tight Expand]" || math.Abs(incumbent.Payoff-(0.3*4.5+0.7*3.25)) > 1e-9 {
		t.Errorf("the incumbent's reply is %+v", incumbent)
	}
}

func TestSweepFindsWhereAnUnknownTypeDetersEntry(t *testing.T) {
	file := strings.NewReplacer(`"30%"`, `"p"`, `"70%"`, `"1 - p"`, `"players"`, `"parameters": [{"name": "p", "value": 0.3}], "players"`).
		Replace(outputOf(t, "examples market-entry", ""))
	swept := decoded[analysis.Swept](t, []byte(outputOf(t, "sweep - --vary p=0.05:0.9 --points 5 --format json", file)))
	if len(swept.Breakpoints) != 1 || math.Abs(swept.Breakpoints[0]-0.5) > 1e-5 || swept.Points[0].Solution.Players[1].Policies == nil {
		t.Errorf("the advice changes at %v", swept.Breakpoints)
	}
}

// One coin deals for both, so the matcher always wins, which two logs counted apart would miss.
func TestRelatedLogsAreCountedAsJointDeals(t *testing.T) {
	t.Chdir(t.TempDir())
	log := "Day,Heads,Tails\n"
	for day := range 200 {
		heads := day * day * day % 1009 % 2
		log += fmt.Sprintf("%d,%d,%d\n", day+1, heads, 1-heads)
	}
	mustSucceed(t, os.WriteFile("log.csv", []byte(log), 0o644))
	const line, payoffs = "solve - --method exact --format json --row-log log.csv --column-log log.csv", ",Heads,Tails\nHeads,1,-1\nTails,-1,1\n"
	_, warnings := typeLine(t.Context(), t, exitDone, line, payoffs)
	wantInReport(t, warnings, "count them as the joint deals that they are, with --joint")
	out, _ := typeLine(t.Context(), t, exitDone, line+" --joint", payoffs)
	if s := decodeSolution(t, out); math.Abs(*s.Value-1) > 1e-9 {
		t.Errorf("the value is %g", *s.Value)
	}
	wantUsageErrors(t, map[string]string{"solve log.csv --joint": "--joint needs"})
}
