package main

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

func wantInReport(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from\n%s", part, text)
		}
	}
	for _, noise := range []string{"NaN", "Inf", "-0 ", "-0\n", "%!", " \n"} {
		if strings.Contains(text, noise) {
			t.Errorf("%q is in\n%s", noise, text)
		}
	}
}

// The game is small enough for every figure to be checked by hand.
func TestWholeReport(t *testing.T) {
	t.Chdir(t.TempDir())
	const gameFile = `{"gsas": 1, "title": "Pennies", "payoffs": [[1, -1], [-1, 1]], "players": [
		{"name": "Matcher", "actions": ["Heads", "裏"], "availability": {"kind": "independent", "chances": [1, "1/4"]}},
		{"name": "Mismatcher", "actions": ["Heads", "Tails"]}]}`
	if err := os.WriteFile("claim.json", []byte(`{"players": [{"w": [0, 1]}, {"w": [1, 3]}]}`), 0o600); err != nil {
		t.Fatal(err)
	}
	const want = `Pennies (2×2)
The given strategies, checked

Value  -0.25 to Matcher; the game's exact value is between -0.50 and -0.25
Gap    0.25 (13% of the payoff range); neither player can gain more by changing strategy

Matcher (maximises)
  Play 裏 whenever you can; otherwise Heads.

  Action   Available   Played   When held   Tier   Weight   Payoff to Matcher
  Heads         100%    75.0%       75.0%      2     100%                -0.5
  裏           25.0%    25.0%        100%      1     100%                 0.5

Mismatcher (minimises)
  Play Heads 25.0%, Tails 75.0%.

  Action   Available   Played   Weight   Payoff to Matcher
  Heads         100%    25.0%    25.0%                 0.5
  Tails         100%    75.0%    75.0%                -0.5

Each round, take the first tier with an available action, and pick in proportion to the weights.
An action's payoff is its mean against the other player's strategy.
`
	if got := outputOf(t, "check - claim.json", gameFile); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// wideGeneralSum is beyond the exact method.
func wideGeneralSum(t *testing.T) string {
	t.Helper()
	row := "[[" + strings.Repeat("0,", 300) + "1]]"
	return strings.NewReplacer(`"gsas": 1`, `"gsas": 2`, `"payoffs"`, `"columnPayoffs": `+row+`, "payoffs"`).Replace(outputOf(t, "convert - --to json", row))
}

func TestReportSaysHowTheAnswerWasFound(t *testing.T) {
	rps, wide := inFolderWithRPS(t), wideGeneralSum(t)
	for _, c := range []struct {
		flags, game string
		parts       []string
	}{
		{"", rps, []string{"CAT-FTPL, 100,000 rounds, seed 1\n", "exact value is between -0.00", "use --method exact"}},
		{"--method hedge --target 0.1", rps, []string{"Hedge, ", "; reached the target"}},
		{"--rounds 1 --fit none", rps, []string{"1 round,", "Gap of the marginals", "proves nothing"}},
		{"--method exact", rps, []string{"Newton steps\n", "Value  0 to Row\n", "Rock 1/2, Paper 1/3, Scissors 1/6"}},
		{"--method exact", "[[1,0],[0,2]]", []string{"Untitled game (2×2)", "Value  2/3 (0.6666666667) to Row\n"}},
		{"--method exact", "[[1,0],[0,2]]", []string{"\nThis equilibrium is the only one"}},
		{"--method exact", "[[1,0],[1,0],[0,1],[-1,-1]]", []string{"the shares of R1 and R2 can move.\nColumn's equilibrium play is unique", "Dominated by\n", "   R1\n", "A dominated action is"}},
		{"--method exact", "[" + strings.Repeat("[1],", 11) + "[0],[0]]", []string{"Dominated among those: R12 and R13\n"}},
		{"--method exact", "[[5.25]]", []string{"(5.25) to Row", "Gap    0;", " 5.25\n"}},
		{"--method exact", "[[-596333,0]]", []string{"Value  -596333 to Row", " -596333\n"}},
		{"--rounds 10", "[[-596333],[-9000000]]", []string{"and -596333\n", " -596333\n"}},
		{"--rounds 100", outputOf(t, "generate random 60", ""), []string{"gained little on playing evenly", "Try --method hedge, or --method exact, or a longer run."}},
		{"--rounds 1", ",A\nPatrol the northern approach before dawn,1\nPatrol the northern approach before dusk,2", []string{"before dawn   ", "before dusk   "}},
		{"--method exact", "[[0,0]]", []string{"Value  0 to Row"}},
		{"--rounds 100", "[[1.7e308,-1.7e308],[-1.7e308,1.7e308]]", []string{"e+30"}},
		{"--rounds 10", outputOf(t, "generate random 2", ""), []string{"Random 2×2, seed 1\n"}},
		{"--rounds 10", wide, []string{"and 291 more actions", "at most 300 actions a player; --method hedge"}},
	} {
		wantInReport(t, outputOf(t, "solve - "+c.flags, c.game), c.parts...)
	}
}

func TestReportOwnsUpToAShortfall(t *testing.T) {
	g, _ := game.New([][]float64{{1e12, 0}, {0, 1.5}}, game.Player{}, game.Player{})
	s, err := solve.Check(g, []byte(`{"players": [{"w": [1, 1]}, {"w": [0, 1]}]}`))
	if err != nil {
		t.Fatal(err)
	}
	// This gap is under 1e-10 of the range, but it is half of the value.
	x, _ := game.ExpansionOf(game.SituationGame{Game: g})
	wantInReport(t, newReport(subject{}, x, s).String(), "between 0.75 and 1.50")
	s.Method, s.Stopped = solve.Exact, solve.StoppedStalled
	wantInReport(t, newReport(subject{}, x, s).String(), "; stalled", "could not bring the gap below 0.75")
	s.Method, s.Stopped, s.Seed, s.Fit, s.FitRound, s.FitSteps = solve.CATFTPL, solve.StoppedInterrupted, new(uint64), solve.FitSA, 9000, 1200
	wantInReport(t, newReport(subject{}, x, s).String(), "; interrupted; the fit was cut short after 1,200 steps")
}

func TestNamesCannotCommandTheTerminal(t *testing.T) {
	const gameFile = `{"gsas": 1, "title": "a\u001b[2J", "payoffs": [[1]],
		"players": [{"name": "b\u202e", "actions": ["c\nd\u009b"]}, {"actions": ["%s"]}]}`
	out := outputOf(t, "solve - --rounds 1", gameFile)
	_, errs := typeLine(t.Context(), t, exitBadInput, "solve -", strings.Replace(gameFile, "[[1]]", "[[1], [2]]", 1))
	if wantInReport(t, out, `a\x1b[2J`, `b\u202e`, `c\nd\u009b`, "%s"); strings.ContainsAny(out+errs, "\x1b\u202e\u009b") {
		t.Errorf("printed %q and %q", out, errs)
	}
}

func TestPrintableLinesKeepsTheirShape(t *testing.T) {
	if got := printableLines("one\n\ttwo\n"); got != "one\n  two" {
		t.Errorf("got %q", got)
	}
}

func TestProgressBarDrawsOnlyOnATerminalAndClears(t *testing.T) {
	var out strings.Builder
	label := func() string { return describeProgress(solve.Progress{Phase: solve.PhaseFit, Round: 5000}) }
	piped := newProgressBar(&out)
	piped.next = time.Time{}
	piped.show(0.5, label)
	if piped.clear(); out.Len() > 0 {
		t.Errorf("a pipe got %q", out.String())
	}
	bar := &progressBar{terminal: &out}
	bar.show(0.5, label)
	if bar.clear(); !strings.Contains(out.String(), "50%") || !strings.Contains(out.String(), "fitting weights at round 5,000") || !strings.HasSuffix(out.String(), "\r") {
		t.Errorf("a terminal got %q", out.String())
	}
}
