package report

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func specOf(text string) *game.Spec { return testkit.Must(format.Read([]byte(text))).Spec }

func solved(t *testing.T, spec *game.Spec, o solve.Options) solve.Solution {
	games, _, _ := spec.BuildSituations()
	return testkit.Must(testkit.Must(solve.NewSituations(games, o)).Finish(t.Context(), nil))
}

// A parsed is a report as a browser sees it.
type parsed struct {
	text     string // with | after each cell
	elements []*html.Node
}

func parse(t *testing.T, spec *game.Spec, s solve.Solution, link string) parsed {
	t.Helper()
	return parseWith(t, spec, s, Options{Link: link})
}

func parseWith(t *testing.T, spec *game.Spec, s solve.Solution, o Options) (p parsed) {
	t.Helper()
	var out strings.Builder
	if err := WriteHTMLWith(&out, spec, s, o); err != nil {
		t.Fatal(err)
	}
	for n := range testkit.Must(html.Parse(strings.NewReader(out.String()))).Descendants() {
		switch {
		case n.Type == html.TextNode && n.Parent.Data == "style" && n.Data != styles:
			t.Error("the styles are not as in their file")
		case n.Type == html.TextNode && n.Parent.Data != "style":
			p.text += n.Data
		case n.Type == html.ElementNode:
			if p.elements = append(p.elements, n); n.Data == "td" || n.Data == "th" {
				p.text += "|"
			}
		}
	}
	return p
}

func (p parsed) want(t *testing.T, parts ...string) {
	t.Helper()
	for _, part := range append(parts, "Certificate.") {
		if !strings.Contains(p.text, part) {
			t.Errorf("%q is missing from\n%s", part, p.text)
		}
	}
	if strings.Contains(p.text, "%!") || strings.Contains(p.text, "NaN") {
		t.Errorf("there is noise in\n%s", p.text)
	}
}

func (p parsed) lacks(t *testing.T, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(p.text, part) {
			t.Errorf("%q is in\n%s", part, p.text)
		}
	}
}

func (p parsed) attributes(element, key string) (values []string) {
	for _, n := range p.elements {
		for _, a := range n.Attr {
			if n.Data == element && a.Key == key {
				values = append(values, a.Val)
			}
		}
	}
	return values
}

var exactly = solve.Options{Method: solve.Exact}

func TestReportHoldsTheGameTheAdviceTheChartAndTheLink(t *testing.T) {
	spec := specOf("Pennies\n,Heads,Tails,Edge,available\nHeads,1,-1,2,1\nTails,-1,1,3,1/4")
	s, yes, no := solved(t, spec, exactly), true, false
	s.Players[game.Row].Unique, s.Players[game.Column].Unique = &yes, &yes
	s.Players[game.Column].DominatedBy = []*int{nil, nil, new(int)}
	p := parse(t, spec, s, "https://example.org/#v1.a.b")
	p.want(t, "Pennies (2×3)", "Value -0.5 to Row", "This equilibrium is the only one", "Play Tails whenever you can; otherwise Heads.",
		"|1|Heads|100%|75.0%||75.0%|2|100%|-1|2\n", "|2|Tails|25.0%|25.0%||100%|", "|C|Edge|0%||2.25|2.75|A\n", "|Tails|-1|1|3\n", "Exact method", "https://example.org/#v1.a.b")
	if got := fmt.Sprint(p.attributes("rect", "width")[:4], p.attributes("a", "href")); got != "[100.0 75.0 25.0 25.0] [https://example.org/#v1.a.b]" {
		t.Errorf("the first strips, the bars on the same scale, and the link are %s", got)
	}
	s.Players[game.Column].Unique, s.Players[game.Column].Movable = &no, []int{1}
	p = parse(t, spec, s, "")
	p.want(t, "the shares marked ↔ can move", "|B|Tails|↔ 100%|")
	p.lacks(t, "the only one")
}

func TestSmallSharesGetAScaleOfTheirOwn(t *testing.T) {
	spec := specOf("1,0,0,0,0\n0,1,0,0,0\n0,0,1,0,0\n0,0,0,1,0\n0,0,0,0,1")
	p := parse(t, spec, solved(t, spec, exactly), "")
	p.want(t, "0–20%")
	if got := fmt.Sprint(p.attributes("rect", "width")[:2]); got != "[100.0 100.0]" {
		t.Errorf("two bars of 20%% are %s", got)
	}
}

func TestLongNamesKeepWhatTellsThemApart(t *testing.T) {
	const depot = "The northern regional warehouse and its loading bay "
	spec := specOf(",a\n" + depot + "in Alder Street,1\n" + depot + "by the river,2")
	parse(t, spec, solved(t, spec, exactly), "").want(t, "Each name starts with “"+strings.TrimSpace(depot)+"”.", "|1|…in Alder Street|", "Always play …by the river.")
}

func TestNamesStayText(t *testing.T) {
	const attack = `\"><script>x</script>&lt;%s`
	spec := specOf(strings.ReplaceAll(`{"gsas": 3, "unit": "<script>", "title": "@", "notes": "@\u202e", "payoffs": [[1], [2]], "players": [
		{"name": "@", "actions": ["@", "b"], "availability": {"kind": "resource", "name": "@", "chance": 0.5, "actions": ["b"]}}, {"actions": ["@"]}],
		"situations": [{"name": "@", "probability": 1, "availability": [{"kind": "hand", "size": 1}, {"kind": "always"}]}]}`, "@", attack))
	s := solved(t, spec, exactly)
	for link, links := range map[string]int{`https://a/"onclick="x`: 1, "javascript:alert(1)//https://": 0, "https://a/#" + strings.Repeat("a", MaxLink): 0} {
		p := parse(t, spec, s, link)
		if p.want(t, attack[1:]+" (2×1)", `\u202e`); len(p.attributes("a", "href")) != links {
			t.Errorf("%.30q gives the links %q", link, p.attributes("a", "href"))
		}
		for _, n := range p.elements {
			active := func(a html.Attribute) bool {
				return a.Key == "style" || a.Key == "src" || strings.HasPrefix(a.Key, "on")
			}
			if n.Data == "script" || slices.ContainsFunc(n.Attr, active) {
				t.Errorf("there is a %s with %v", n.Data, n.Attr)
			}
		}
	}
}

func TestReportsOfOtherKindsOfGameAndAnswer(t *testing.T) {
	var situations []string
	for k := range 5 {
		situations = append(situations, fmt.Sprintf(`{"name": "S%d", "probability": 0.2, "availability": [{"kind": "independent", "chances": [1, %d]}, {"kind": "always"}]}`, k, k%2))
	}
	weather := specOf(`{"gsas": 2, "players": [{"actions": ["a", "b"]}, {"actions": ["c", "d"]}], "payoffs": [[1, -1], [-1, 1]], "situations": [` + strings.Join(situations, ",") + "]}")
	parse(t, weather, solved(t, weather, exactly), "").want(t, "Row loses 0.6 a round", "Value -0.6 to Row", "In S1 (20% of rounds), Row gets 0.", "||S0|S1|S2|S3|", "||S4|", "S4: Always play a.")

	dilemma := specOf("(3, 3) (0, 5)\n(5, 0) (1, 2)")
	parse(t, dilemma, solved(t, dilemma, exactly), "").want(t, "Payoffs 1 to Row and 2 to Column", "|R2|5 0|1 2\n", "other equilibria")

	large := testkit.Must(gallery.Generate("random", 120, 1))
	parse(t, large, solved(t, large, solve.Options{Rounds: 200}), "").want(t, "This answer is not exact", "exact value is between", "And 20 more actions", "Only the actions that are played most")

	testkit.WantError(t, WriteHTML(&strings.Builder{}, dilemma, solved(t, dilemma, solve.Options{Rounds: 1, Fit: solve.FitNone}), ""), "weights")
	testkit.WantError(t, WriteHTML(&strings.Builder{}, dilemma, solved(t, specOf("1,0\n0,1"), exactly), ""), "only one of the two is zero-sum")
	testkit.WantError(t, WriteHTML(&strings.Builder{}, weather, solve.Solution{}, ""), "other situations")
	testkit.WantError(t, WriteHTML(&strings.Builder{}, nil, solve.Solution{}, ""), "no game")
}

func TestShortNumber(t *testing.T) {
	for spelling, want := range map[string]string{"1/3": "1/3", "58.5%": "58.5%", "0.123456789": "0.1235", "-12345678": "-12345678", "123/4567": "0.0269", "1.23456e300": "1.2e300"} {
		if got := shortNumber(testkit.Must(game.ParseNumber(spelling)), 6); got != want {
			t.Errorf("%s gives %s, want %s", spelling, got, want)
		}
	}
}

func TestAGameOfTargetsIsStatedInTwoLines(t *testing.T) {
	const list = "Bay,Calm 70%,Storm 30%,If guarded\nA,9,4,1\nB,8,5,0\nC,7,6,0\nD,6,7,0\nE,5,8,0\nF,4,9,0\nG,3,3,2"
	spec := testkit.Must(format.ReadWith([]byte(list), reading.Options{Layout: "targets"})).Spec
	report := func() parsed {
		return parse(t, spec, testkit.Must(solve.SolveSpec(t.Context(), spec, exactly)), "")
	}
	p := report()
	p.want(t, "Payoffs in Calm", "|Same choice|-1|0|0|0|0|0|-2\n|Any other|-9|-8|-7|-6|-5|-4|-3\n", "|Any other|-4|-5|-6|-7|-8|-9|-3\n")
	p.lacks(t, "Shaded")

	spec.Payoffs[3][0] = game.Float(-5)
	p = report()
	p.want(t, "|4|-5|-8|-7|0|-5|-4|-3\n", "|Any other|-4|-5|-6|-7|-8|-9|-3\n")
	p.lacks(t, "|Any other|-9")
}
