package format_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
)

var awkwardNames = []string{
	"Rock", "Plan 1", "1", "2", "-1", "1/2", "1,5", "(1, -1)", "NaN", "n/a", "-", "...", "available", "Availability", "'available", "Total", "Notes",
	"=1+1", "+cmd|' /C calc'!A0", "@SUM(A1)", "'=1", "#1", "# note", "#DIV/0!", "#FORMULA", "% x", "// x", "a,b", "a;b", "a|b", `say "hi"`, `"`, " padded ", "a  b",
	"---", "[1,]", "{x}", "$5", "a & b", "x_1^2", "~", "<img src=x>", "*", "```", "sep=;", "Côté", "石", "😀", "End", "x: 1", "2024-01-02", "str",
	`\input{secret}`, `\begin{matrix}`, `\end{tabular}`, `x\`, "two\nlines", "a\tb", "\x1b[2J", "x\nEnd\n", "│", "# A tibble: 1", "\u2028x",
	"\x01", "x\x01", "x\x02", strings.Repeat("\x01x", 100),
}

var awkwardNumbers = []string{
	"0", "1", "-2", "1/3", "-22/7", "40%", "-12.5%", "1.234", "1e-7", "1e21", "5e-324", "1.7976931348623157e308", "0.30000000000000004",
	"0.12345678901234567890123", "-123456789012345678901234567890", ".1234567890123456789E+5", "1000", "1e2%", "007%", "000/3",
}

func awkwardSpec(r *rand.Rand) *game.Spec {
	number := func(spellings ...string) game.Number {
		n, _ := game.ParseNumber(spellings[r.IntN(len(spellings))])
		return n
	}
	name := func() string { return awkwardNames[r.IntN(len(awkwardNames))] }
	spec := &game.Spec{Title: name(), Notes: name()}
	for side := range spec.Players {
		p := game.PlayerSpec{Name: name(), Kind: game.KindAlways}
		for _, k := range r.Perm(len(awkwardNames))[:1+r.IntN(3)] {
			p.Actions = append(p.Actions, awkwardNames[k])
		}
		if r.IntN(2) == 0 {
			p.Kind = game.KindIndependent
			for range p.Actions {
				p.Chances = append(p.Chances, number("1", "1/3", "40%", "0.125"))
			}
		}
		spec.Players[side] = p
	}
	matrix := func() (rows [][]game.Number) {
		for range spec.Players[0].Actions {
			var row []game.Number
			for range spec.Players[1].Actions {
				row = append(row, number(number(awkwardNumbers...).String(), fmt.Sprint(r.NormFloat64())))
			}
			rows = append(rows, row)
		}
		return rows
	}
	if spec.Payoffs = matrix(); r.IntN(3) == 0 {
		spec.ColumnPayoffs = matrix()
	}
	return spec
}

// digits returns a payoff's value and its significant digits, which no format may change.
func digits(n game.Number) string {
	mantissa, _, _ := strings.Cut(strings.ToLower(n.String()), "e")
	return fmt.Sprint(n.Value(), " ", strings.Trim(strings.Replace(mantissa, ".", "", 1), "-0%"))
}

// checkRoundTrip requires that an export reads back as the game, with the same names unless it warned of them.
func checkRoundTrip(t *testing.T, spec *game.Spec, as string) {
	t.Helper()
	text, warnings := mustWrite(t, spec, as)
	back := mustRead(t, text).Spec
	sameDigits := func(a, b []game.Number) bool {
		return slices.EqualFunc(a, b, func(x, y game.Number) bool { return digits(x) == digits(y) })
	}
	same := slices.EqualFunc(back.Payoffs, spec.Payoffs, sameDigits)
	if back.ColumnPayoffs != nil || !hasConstantSum(spec) {
		same = same && slices.EqualFunc(back.ColumnPayoffs, spec.ColumnPayoffs, sameDigits)
	}
	renamed := slices.ContainsFunc(warnings, func(w string) bool {
		return strings.Contains(w, "control characters") || strings.Contains(w, "were changed")
	})
	for side, p := range spec.Players {
		same = same && (renamed || slices.Equal(back.Players[side].Actions, p.Actions))
		same = same && (as != "csv" || p.Kind == game.KindRules || sameDigits(back.Players[side].Chances, p.Chances))
	}
	if !same || as == "json" && !reflect.DeepEqual(back, spec) {
		t.Fatalf("as %s, %q\nbecame %q\nthrough\n%s", as, fmt.Sprint(*spec), fmt.Sprint(*back), text)
	}
}

func hasConstantSum(spec *game.Spec) bool {
	pair := func(i, j int) [2]float64 {
		return [2]float64{spec.Payoffs[i][j].Value(), spec.ColumnPayoffs[i][j].Value()}
	}
	for i, row := range spec.ColumnPayoffs {
		for j := range row {
			if !numeral.SameSum(pair(0, 0), pair(i, j)) {
				return false
			}
		}
	}
	return true
}

func TestRoundTripsLoseNoDigitOrName(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range gametest.Scaled(2000) {
		spec := awkwardSpec(r)
		for _, as := range []string{"json", "csv", "nfg", "latex"} {
			checkRoundTrip(t, spec, as)
		}
	}
}

func TestGameFileIsWrittenAsItWasRead(t *testing.T) {
	if text, _ := mustWrite(t, mustRead(t, fleet).Spec, "json"); text != fleet || !json.Valid([]byte(text)) {
		t.Errorf("wrote\n%s", text)
	}
}

func TestExportsSayWhatTheyLeaveOut(t *testing.T) {
	for as, want := range map[string][]string{
		"json": nil, "efg": {`"Côte" to "Cote"`}, "lp": nil, "csv": {"limits Patrol (one of 2 listed sets)"}, "nfg": {"leaves availability out", "Cote"}, "latex": {"leaves availability out"},
	} {
		_, warnings := mustWrite(t, mustRead(t, fleet).Spec, as)
		wantWarnings(t, warnings, want...)
	}
	for as, want := range map[string][]string{
		"json": nil, "efg": nil, "lp": nil, "nfg": {"the situations and all availability"}, "latex": {"the situations and all availability"},
		"csv": {"limits Row (b and c need Meter, there 40% of the time)", "limits Column (a hand of 2 from 5 cards)", "the situations"},
	} {
		_, warnings := mustWrite(t, mustRead(t, weather).Spec, as)
		wantWarnings(t, warnings, want...)
	}
}

// weather has rules of every kind, and situations.
const weather = `{"gsas": 2, "players": [
	{"actions": ["a", "b", "c"], "availability": {"kind": "rules", "rules": [
		{"kind": "resource", "name": "Meter", "chance": 0.4, "actions": ["b", "c"]}, {"kind": "independent", "chances": [0.9, 1, 0.5]}]}},
	{"actions": ["x", "y", "z"], "availability": {"kind": "hand", "size": 2, "copies": [2, 1, 1], "blanks": 1}}],
	"situations": [{"name": "Calm", "probability": "2/3"}, {"name": "Storm", "probability": "1/3", "availability": [
		{"kind": "sets", "sets": [{"actions": ["a", "b"], "probability": 1}]}, {"kind": "independent", "chances": [0.5, 1, 0]}]}],
	"payoffs": [[0, -4, 9], [-6, 1, 2], [5, 3, -7]]}`

func TestGeneralSumExports(t *testing.T) {
	spec := mustRead(t, ",c,d\nC,\"(3, 3)\",\"(0, 5)\"\nD,\"(5, 0)\",\"(1/2, -1)\"").Spec
	for as, want := range map[string]string{
		"csv": `D,"(5, 0)","(1/2, -1)"`, "latex": `D & $(5, 0)$ & $(\frac{1}{2}, -1)$ \\`, "nfg": "3 3\n5 0\n0 5\n1/2 -1\n", "efg": `"Outcome 4" { 1/2, -1 }`,
	} {
		if text, warnings := mustWrite(t, spec, as); !strings.Contains(text, want) || warnings != nil {
			t.Errorf("%s, with %q:\n%s", as, warnings, text)
		}
	}
	if _, err := format.Write(io.Discard, spec, "lp"); !errors.Is(err, game.ErrGeneralSum) {
		t.Errorf("the .lp export gave %v", err)
	}
}

func TestHandsTooManyToListAreRefusedAtOnce(t *testing.T) {
	spec, _ := gallery.Generate("random", 52, 1)
	spec.Players[0].SetAvailability([]game.Rule{{Kind: game.KindHand, Size: 5}})
	for _, as := range []string{"efg", "lp"} {
		var err error
		if size := allocated(func() { _, err = format.Write(io.Discard, spec, as) }); size > 4<<20 {
			t.Errorf("%s allocated %d MB", as, size>>20)
		}
		wantRefusal(t, err, "limit of")
	}
}

func withNames(t *testing.T, names []string) *game.Spec {
	spec := mustRead(t, strings.Repeat(strings.Repeat("1,", len(names))+"\n", len(names))).Spec
	spec.Title, spec.Notes = strings.Join(names, ""), strings.Join(names, " ")
	spec.Players[0].Actions, spec.Players[1].Actions = names, names
	return spec
}

func TestNamesStayText(t *testing.T) {
	spec, written, plain := withNames(t, awkwardNames), map[string]string{}, map[string]string{}
	for _, as := range []string{"json", "csv", "nfg", "efg", "lp", "latex"} {
		written[as], _ = mustWrite(t, spec, as)
		if strings.ContainsFunc(written[as], func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }) {
			t.Errorf("%s holds a control character", as)
		}
		plain[as], _ = mustWrite(t, mustRead(t, fmt.Sprint(spec.Payoffs)).Spec, as)
	}
	records, err := csv.NewReader(strings.NewReader(written["csv"])).ReadAll()
	if err != nil || len(records) != len(awkwardNames)+1 {
		t.Fatalf("the CSV has %d records: %v", len(records), err)
	}
	for _, cell := range slices.Concat(records...) {
		if strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 {
			t.Errorf("a spreadsheet would run %q", cell)
		}
	}
	program := func(lp string) []string {
		return slices.DeleteFunc(strings.Split(lp, "\n"), func(line string) bool { return strings.HasPrefix(line, `\`) })
	}
	if !slices.Equal(program(written["lp"]), program(plain["lp"])) {
		t.Error("names changed the linear program")
	}
	for _, mark := range []string{`\input`, `"`, `\textquotedbl`, `\begin`, `\end`, `\\`, " & ", "\n", "^", "~", "<"} {
		if strings.Count(written["latex"], mark) > strings.Count(plain["latex"], mark) {
			t.Errorf("names put %q into the LaTeX", mark)
		}
	}
	if strings.Contains(strings.ReplaceAll(written["nfg"]+written["efg"], `\"`, ""), `\`) {
		t.Error("a Gambit file holds a backslash")
	}
	if tree := parseTree(t, written["efg"]); tree.leaves != len(awkwardNames)*len(awkwardNames) {
		t.Errorf("names changed the tree to %d leaves", tree.leaves)
	}
}

func TestRefusedExportWritesNothing(t *testing.T) {
	spec, err := gallery.Generate("random", 40, 1)
	if err != nil {
		t.Fatal(err)
	}
	for as, cause := range map[string]string{"efg": "limit of 1000000", "lp": "limit of 2000000", "xml": "unknown format"} {
		var out bytes.Buffer
		_, err := format.Write(&out, spec, as)
		if wantRefusal(t, err, cause); out.Len() > 0 {
			t.Errorf("%s: wrote %d bytes", as, out.Len())
		}
	}
}

func TestWriteTable(t *testing.T) {
	var out bytes.Buffer
	if err := format.WriteTable(&out, [][]any{{"=A1", "a,b", nil}, {-0.5, math.Pi, 1e-7}}); err != nil {
		t.Fatal(err)
	}
	if want := "'=A1,\"a,b\",\n-0.5,3.141592653589793,1e-7\n"; out.String() != want {
		t.Errorf("wrote %q", out.String())
	}
	wantRefusal(t, format.WriteTable(&out, [][]any{{true}}), "row 1, column 1 is a bool")
}
