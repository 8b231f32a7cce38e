package main

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
)

// harbour is matching pennies in calm weather. In a storm the patrol has no drone.
const harbour = `{"gsas": 2,
	"players": [{"name": "Patrol", "actions": ["Boat", "=Drone"]}, {"name": "Smuggler", "actions": ["Bay", "Reef"]}],
	"situations": [{"name": "Calm", "probability": 0.7}, {"name": "Storm", "probability": 0.3, "availability": [
		{"kind": "sets", "sets": [{"actions": ["Boat"], "probability": 1}]}, {"kind": "always"}]}],
	"payoffs": [[1, -1], [-1, 1]]}`

func TestReplyInEachFormat(t *testing.T) {
	const line = "reply - --situation calm --player smuggler --against Boat=3 --against =Drone=1"
	const text = `Situation: Calm
Smuggler's best reply to Patrol: play the first available action of this ranking.

     Action   Played   Payoff to Patrol
  1  Reef       100%               -0.5
  2  Bay          0%                0.5

Payoff  -0.5 to Patrol, while Patrol keeps these habits
Gain    0.5 over the equilibrium strategy, which gives 0 against them
Risk    1 if Patrol adapts: the reply then gives 1, and the equilibrium 0
`
	if got := outputOf(t, line, harbour); got != text {
		t.Errorf("the reply is\n%s", got)
	}
	if r := decoded[advice.Reply](t, []byte(outputOf(t, line+" --format json", harbour))); r.Value != -0.5 || !reflect.DeepEqual(r.Ranking, []string{"Reef", "Bay"}) {
		t.Errorf("the reply is %+v", r)
	}
	if rows := csvRows(t, outputOf(t, line+" --format csv", harbour)); strings.Join(rows[1][:4], " ") != "Smuggler 1 Reef -0.5" || len(rows) != 3 {
		t.Errorf("the rows are %q", rows)
	}
	wantInReport(t, outputOf(t, "reply - --situation Calm --against 1,1", harbour), "nothing to gain, so keep to the equilibrium")
	wantInReport(t, outputOf(t, "reply - --against 1", strings.Repeat("1\n", 13)+"2"), "   1  R14 ", "and 2 more actions, played 0% in all")
}

func TestDrawObeysTheSituationAndWhatIsAvailable(t *testing.T) {
	const text = `Situation: Storm
Smuggler, with 2 actions available. Seed 3.

  Action   Odds
  Bay        0%
  Reef     100%

Day 1  Play Reef
Day 2  Play Reef
`
	if got := outputOf(t, "draw - --situation Storm --player column --available bay,reef --available Bay --days 2 --seed 3", harbour); got != text {
		t.Errorf("the draw is\n%s", got)
	}
	wantInReport(t, outputOf(t, "draw - --situation Storm --player column --seed 3", harbour), "Seed 3.\n\nDay 1  Reef, Bay\n")
}

func TestAnUnseededRosterPrintsTheSeedThatRepeatsIt(t *testing.T) {
	const line = "draw - --situation Calm --days 40 --format "
	roster, errs := typeLine(t.Context(), t, exitDone, line+"csv", harbour)
	seed := strings.TrimSpace(strings.TrimPrefix(errs, "gsas: the seed is "))
	if again := outputOf(t, line+"csv --seed "+seed, harbour); again != roster || !strings.Contains(roster, ",'=Drone,Boat\n") {
		t.Errorf("the seed %q does not repeat\n%s", seed, roster)
	}
	if other := decoded[advice.Roster](t, []byte(outputOf(t, line+"json", harbour))); strconv.FormatUint(other.Seed, 10) == seed || len(other.Days) != 40 {
		t.Errorf("another roster has the seed %d, and %d days", other.Seed, len(other.Days))
	}
}

func TestAdviceUsageErrors(t *testing.T) {
	amongFiles(t, map[string]string{"h.json": harbour, "m.csv": "1,2\n3,0"})
	wantUsageErrors(t, map[string]string{
		"reply m.csv":                                    "--against is missing",
		"reply m.csv --against 1,2,3":                    "for Column: 3 numbers cannot count 2 actions",
		"reply m.csv --against 0,0":                      "every count is 0",
		"draw m.csv --player third":                      `--player is row, column, "Row" or "Column", not "third"`,
		"solve m.csv --format html --fit none":           "needs weights",
		"draw m.csv --format html":                       "one of text, json, csv",
		"draw m.csv --days 0":                            "--days: a roster of 2 actions has from 1 to",
		"draw m.csv --from 1/3/2028":                     "--from: \"1/3/2028\" is not a date",
		"draw m.csv --available none":                    "has no fallback",
		"draw h.json --from 2028-03-01 --available Boat": "give --situation",
		"solve m.csv --now R3=1":                         "--now, for Row: there is no action",
		"solve m.csv --error 1 --format html":            "go with --method exact",
		"solve m.csv --now 0,0":                          "every count is 0",
		"solve m.csv --now 1,1 --format csv":             "does not go with --format csv",
		"draw m.csv --available R3":                      `there is no action "R3", only R1 and R2`,
		"draw m.csv --situation Calm":                    "the game has no situations",
		"draw h.json":                                    "give --situation, with one of Calm and Storm",
		"draw h.json --situation Snow":                   `there is no situation "Snow"`,
		"draw m.csv --layout wide":                       "--layout is matrix, long, matches or targets",
	})
}

func TestHTMLReportLinksToItsGame(t *testing.T) {
	link := strings.TrimSpace(outputOf(t, "link - --base https://example.org/g/", harbour))
	if page := outputOf(t, "solve - --method exact --format html --base https://example.org/g/", harbour); !strings.HasPrefix(page, "<!doctype html>") || !strings.Contains(page, `href="`+link+`"`) {
		t.Errorf("the link %s is not in\n%s", link, page)
	}
}

func TestAPlayersNameComesBeforeASidesSpelling(t *testing.T) {
	swapped, twins := []string{"Column", "Row"}, []string{"Ann", "Ann"}
	for who, want := range map[string]game.Side{"row": game.Row, "column": game.Column, "Row": game.Column, "Column": game.Row} {
		if got, err := sideNamed(who, swapped); got != want || err != nil {
			t.Errorf("%s is side %d, with the error %v", who, got, err)
		}
	}
	if got, err := sideNamed("Column", twins); got != game.Column || err != nil {
		t.Errorf("Column is side %d, with the error %v", got, err)
	}
	if _, err := sideNamed("Ann", twins); err == nil || !strings.Contains(err.Error(), "both players") {
		t.Errorf("a name that both have gives the error %v", err)
	}
}

func TestAdviceNamesTheExactMethodsLimit(t *testing.T) {
	_, errs := typeLine(t.Context(), t, exitBadInput, "draw -", strings.Repeat("(1, 2)\n(3, 5)\n", 151))
	if !strings.Contains(errs, "302 actions are over that method's limit of 300") || strings.Contains(errs, "hedge") {
		t.Errorf("the refusal is %q", errs)
	}
}

const brokenBoat = `{"gsas": 3, "unit": "£k", "payoffs": [[0, -200], [-100, 0], [-100, -200]], "players": [
	{"name": "Patrol", "actions": ["North", "South", "Port"], "fallback": "Port",
	 "availability": {"kind": "resource", "chance": "4/5", "actions": ["North", "South"]}}, {"name": "Smuggler", "actions": ["N", "S"]}]}`

func TestADatedRosterCoversEverySituation(t *testing.T) {
	const line = "draw - --from 2028-02-29 --days 2 --seed 3 "
	wantInReport(t, outputOf(t, line+"--player column", harbour), "Seed 3.\n\n2028-02-29 Tue  Calm   ", "\n                Storm  Reef\n2028-03-01 Wed")
	all := decoded[advice.Roster](t, []byte(outputOf(t, line+"--format json", harbour))).Days[1]
	one := decoded[advice.Roster](t, []byte(outputOf(t, line+"--format json --situation Calm", harbour))).Days[1]
	if one.Date != "2028-03-01" || one.Orders != nil || all.Order != nil || !reflect.DeepEqual(all.Orders, map[string][]string{"Calm": one.Order, "Storm": {"Boat"}}) {
		t.Errorf("the second day is %+v, and in Calm alone %+v", all, one)
	}
	if got := outputOf(t, line+"--available none --format csv", brokenBoat); got != "date,weekday,play,seed\n2028-02-29,Tuesday,Port,3\n2028-03-01,Wednesday,Port,3\n" {
		t.Errorf("days with nothing give\n%s", got)
	}
}

func TestTheUnitAndTodaysPracticeAreInEachReport(t *testing.T) {
	const line, words = "solve - --method exact --now ", "Patrol loses £120k a round. The advice is better by £40k a round."
	for _, now := range []string{"even", "1,1", "5,5,9", "North=50%,South=50%"} {
		wantInReport(t, outputOf(t, line+now, brokenBoat), "Value  -£80k to Patrol", "Payoff to Patrol (£k)", "When held", words)
	}
	wantInReport(t, outputOf(t, line+"even --format html", brokenBoat), words)
	wantInReport(t, outputOf(t, "reply - --against 1,0", brokenBoat), "Payoff  -£20k to Patrol")
	wantInReport(t, outputOf(t, "equilibria -", brokenBoat), "1. -£80k to Patrol")
	s := decoded[comparedSolution](t, []byte(outputOf(t, line+"1,1 --now storm:1,0 --player Smuggler --format json", harbour)))
	if p := s.Practice; s.Value == nil || p.Situations[0].Payoff != 0 || p.Situations[1].Payoff != 1 || math.Abs(p.Gain-0.6) > 1e-9 {
		t.Errorf("the comparison is %+v", p)
	}
}

func TestAPageSaysHowSureItIs(t *testing.T) {
	const line, records = "solve - --method exact --format html", `{"gsas": 3, "payoffs": [[0.5, 0.6], [0.4, 0.5]],
		"trials": [[0, 20], [20, 0]], "players": [{"actions": ["A", "B"]}, {"actions": ["A", "B"]}]}`
	wantInReport(t, outputOf(t, line+" --error 5 --draws 20", brokenBoat), "How sure is this?", "20 tables with each payoff off by up to £5",
		"holds the loss to £80", "forces a loss of typically £7", "the loss is typically £")
	wantInReport(t, outputOf(t, line, records), "How sure is this?", "200 tables", "Row gets 50% a round")
	wantInReport(t, outputOf(t, line+" --draws 0", records), "taken as exact, though they come from counted games")
}
