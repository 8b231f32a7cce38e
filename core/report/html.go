package report

import (
	"cmp"
	_ "embed"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// The playground allows this by its hash, so it is written as it is, and no element has a style of its own.
//
//go:embed report.css
var styles string

// MaxLink is the length of the longest link that a report holds.
const MaxLink = 100_000

// How much a page holds, in characters.
const (
	longestNotes   = 500
	longestAnswers = 420 // of a player, over all situations; the table says the same
	printedLink    = 200
)

// Options say whom a page advises, and what it holds besides the solution.
type Options struct {
	Link     string      // to the playground, or ""
	Side     game.Side   // the player whom the page addresses
	Practice [][]float64 // what that player does now, as for [advice.Compare]; nil for no comparison

	Confidence *analysis.Confidence // in the exact answer; nil if the payoffs are taken as they are
}

// A page is a report being written as HTML.
type page struct {
	builder
	Report
	side       game.Side
	spec       *game.Spec
	parts      []Report // the situations, or else the report itself
	situations []advice.Situation
	practice   *advice.Practice
	confidence []string  // in sentences
	knowledge  [2]string // likewise, with hidden information
	settings   string    // of the parameters, if there are any
	legend     []string  // on the columns written so far
}

// WriteHTML is WriteHTMLWith for the first player, with only a link, which may be "".
func WriteHTML(w io.Writer, spec *game.Spec, s solve.Solution, link string) error {
	return WriteHTMLWith(w, spec, s, Options{Link: link})
}

// WriteHTMLWith writes a game and its solution as one file with no script: the result in a sentence, the advice, a chart
// of play, the assumptions, the payoffs and the certificate. A game of 15 actions prints on one page.
func WriteHTMLWith(w io.Writer, spec *game.Spec, s solve.Solution, o Options) error {
	x, _, err := spec.Expand()
	if err = cmp.Or(err, o.Side.Check()); err != nil {
		return err
	}
	var situations []advice.Situation
	if x.Hidden() == nil || o.Practice != nil {
		situations, err = advice.Situations(x, s)
	} else {
		err = checkPolicies(x.Stated(), s)
	}
	if err != nil {
		return err
	}
	spec, _ = spec.Bind() // as Expand did
	p := &page{Report: Of(spec, x, s), side: o.Side, situations: situations}
	if p.HasPolicies() && s.Exact {
		p.knowledge, _ = p.KnowledgeOf(spec) // it is left out if those games are past the exact method's limit
	}
	p.spec, p.settings = spec.WithoutFormulas(), spec.ParameterSettings()
	if p.parts = p.Parts; p.parts == nil {
		p.parts = []Report{p.Report}
	}
	if o.Practice != nil {
		practice, err := advice.Compare(situations, o.Side, o.Practice)
		if err != nil {
			return err
		}
		p.practice = &practice
	}
	if c := o.Confidence; c != nil && c.Draws > 0 {
		for side, player := range c.Players {
			if !slices.Equal(player.Actions, s.Players[side].Actions) {
				return errors.New("the confidence is of a game with other actions")
			}
		}
		p.confidence = ConfidenceSentences(spec, *c)
	}
	p.write(o.Link)
	_, err = io.WriteString(w, p.String())
	return err
}

func (p *page) write(link string) {
	const roomyRows = 10
	density := "roomy"
	if p.Game.Len(game.Row)+p.Game.Len(game.Column)+2*len(p.spec.Situations) > roomyRows {
		density = "dense"
	}
	p.add(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>%s</title>
<style>%s</style>
<main class="%s">
<h1>%[1]s</h1>
`, p.Heading(), markup(styles), density)
	if notes := strings.Join(strings.Fields(p.spec.Notes), " "); notes != "" {
		p.add("<p class=\"quiet\">%s</p>\n", display.Printable(display.Cut(notes, longestNotes)))
	}
	p.writeResult()
	for _, side := range [2]game.Side{p.side, p.side.Other()} {
		p.add("<section class=\"%s\">\n", strings.ToLower(side.String()))
		p.writeAdvice(side)
		p.writeActions(side)
		p.add("</section>\n")
	}
	p.add("<p class=\"quiet\">%s</p>\n", strings.Join(p.legend, " "))
	p.add("<div class=\"basis\">\n")
	p.writeAssumptions()
	p.writeAllPayoffs()
	p.add("</div>\n")
	p.writeCertificate(link)
	p.add("</main>\n</html>\n")
}

func (p *page) writeResult() {
	p.add("<p class=\"result\">%s</p>\n", p.Lead(p.side))
	if p.practice != nil {
		p.add("<p class=\"finding\">%s</p>\n", p.DescribePractice(p.side, *p.practice))
	}
	if !p.Exact {
		p.add("<p><b>This answer is not exact:</b> see its certificate below.</p>\n")
	}
	if p.Exact && !p.Game.ZeroSum() {
		p.add("<p>This game can have other equilibria, with other payoffs.</p>\n")
	}
	if p.Parts != nil {
		p.add("<p>")
		for _, part := range p.Parts {
			p.add("In <b>%s</b> (%s of rounds), %s. ", situationName(part), chance(*part.Probability), part.outcomes())
		}
		p.add("</p>\n")
	}
	if p.confidence != nil {
		p.add("<p><b>How sure is this?</b> %s</p>\n", strings.Join(p.confidence, " "))
	}
}

// result gives the figures in full, as decimals.
func (r Report) result() string {
	r.ValueFraction, r.Players[game.Row].PayoffFraction, r.Players[game.Column].PayoffFraction = "", "", ""
	if r.Game.ZeroSum() {
		return "Value " + r.DescribeValue()
	}
	return "Payoffs " + r.DescribePayoff(game.Row) + " and " + r.DescribePayoff(game.Column)
}

// uniqueness says whether the equilibrium is the only one, unless the tables do: they mark the shares that can move.
func (p *page) uniqueness() string {
	verdict := ""
	for _, part := range p.parts {
		row, column := part.Players[game.Row], part.Players[game.Column]
		switch {
		case part.Verdicts() == nil || len(row.Movable)+len(column.Movable) > 0:
			return ""
		case row.Undecided != "" || column.Undecided != "":
			verdict = "Whether this equilibrium is the only one is left open: " + advice.WhyUndecided + "."
		}
	}
	return cmp.Or(verdict, "This equilibrium is the only one, in how often each action is played.")
}

func situationName(part Report) string { return shortName(part.Name) }

func shortName(name string) string { return display.Printable(display.Cut(name, longestPlayer)) }

// writeAdvice writes a player's heading, and their strategy in words. Where names would make that long, it uses their labels.
func (p *page) writeAdvice(side game.Side) {
	heading := "Advice for %s"
	if side != p.side {
		heading = "What to expect of %s"
	}
	p.add("<h2>"+markup(heading), p.PlayerName(side))
	if start := p.sharedStart(side); start != "" {
		p.add(" <small>Each name starts with “%s”.</small>", display.Printable(display.Cut(strings.TrimSpace(start), longestTitle)))
	}
	p.add("</h2>\n")
	if p.HasPolicies() {
		p.writePolicies(side)
		return
	}
	names, labels := p.names(side, longestAction[0]), p.labels(side)
	for _, calling := range [][]string{names, labels} {
		if words, length := p.answers(side, calling); length <= longestAnswers {
			p.add("<p>%s</p>\n", words)
			break
		}
	}
}

// answers words a side's strategy in each situation, and counts the characters.
func (p *page) answers(side game.Side, names []string) (words markup, length int) {
	for _, part := range p.parts {
		player := part.Game.Player(side)
		player.Actions = names
		sentence := exact.Describe(player, inDecimals(part.Players[side].Tiers))
		if length += utf8.RuneCountInString(part.Name + sentence); p.Parts != nil {
			words += tag("<b>%s:</b> ", situationName(part))
		}
		if words += tag("%s ", sentence); len(p.parts) == 2 { // more would take too many lines
			words += "<br>"
		}
	}
	return words, length
}

// inDecimals keeps only the fractions whose size is plain to see, such as 2/3.
func inDecimals(tiers []exact.Tier) []exact.Tier {
	tiers = slices.Clone(tiers)
	for k, tier := range tiers {
		if slices.ContainsFunc(tier.Fractions, func(fraction string) bool { return len(fraction) > len("2/3") }) {
			tiers[k].Fractions = nil
		}
	}
	return tiers
}

func (p *page) writeCertificate(link string) {
	p.add("<p><b>Certificate.</b> %s. %s. The gap, computed from the weights alone, is %s. %s</p>\n",
		p.result(), p.HowFound(), p.DescribeGap(), p.uniqueness())
	// The link opens a new tab, since the playground shows a report in a frame that may not be navigated.
	scheme, _, _ := strings.Cut(link, "://")
	switch {
	case !slices.Contains([]string{"http", "https", "file"}, scheme): // any other could run a script
	case len(link) > MaxLink:
		p.add("<p class=\"quiet\">The game is too large for a link.</p>\n")
	case len(link) > printedLink:
		site, _, _ := strings.Cut(link, "#")
		p.add("<p><a href=\"%s\" target=\"_blank\" rel=\"noopener\">Open this game in the playground</a> <span class=\"quiet\">at %s</span></p>\n", link, display.Cut(site, printedLink))
	default:
		p.add("<p><a href=\"%s\" target=\"_blank\" rel=\"noopener\">Open this game in the playground</a> <span class=\"quiet\">%[1]s</span></p>\n", link)
	}
}
