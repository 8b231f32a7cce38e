package report

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// How much the tables hold.
const (
	sideBySide    = 4   // situations
	inGameOrder   = 20  // actions; more are sorted by play
	listedActions = 100 // in the table of actions
	namedColumns  = 6   // of the matrix; more have only their letters
	matrixWidth   = 115 // characters, in type of the usual size
)

// longestAction is the room for a name in characters, beside one situation, two, and so on.
var longestAction = [sideBySide]int{52, 34, 34, 20}

// label numbers Row's actions and letters Column's, so that the matrix and "Dominated by" need no long names.
func label(side game.Side, action int) (text string) {
	if side == game.Row {
		return strconv.Itoa(action + 1)
	}
	for ; action >= 0; action = action/26 - 1 {
		text = string(rune('A'+action%26)) + text
	}
	return text
}

func (p *page) roomForNames() int { return longestAction[min(len(p.parts), sideBySide)-1] }

// sharedStart returns the words with which all of a side's names start, if leaving them out makes room that is needed.
func (p *page) sharedStart(side game.Side) string {
	const worthwhile = 10 // bytes
	names := p.Game.Player(side).Actions
	start := names[0]
	for _, name := range names {
		for start != "" && (!strings.HasPrefix(name, start) || name == start) {
			start = start[:strings.LastIndexByte(start[:len(start)-1], ' ')+1]
		}
	}
	if len(start) < worthwhile || len(names) == 1 || !slices.ContainsFunc(names, func(name string) bool { return utf8.RuneCountInString(name) > p.roomForNames() }) {
		return ""
	}
	return start
}

// names shortens a side's names to a number of characters.
func (p *page) names(side game.Side, limit int) []string {
	names, start := slices.Clone(p.Game.Player(side).Actions), p.sharedStart(side)
	for a := 0; a < len(names) && start != ""; a++ {
		names[a] = "…" + names[a][len(start):]
	}
	return display.ShownNames(names, limit)
}

// played is how often a side plays each action, over all situations.
func (p *page) played(side game.Side) []float64 { return p.Players[side].Marginal }

// A column is a heading, and the cell below it for an action.
type column struct {
	heading markup
	cell    func(action int) markup
}

func (p *page) writeActions(side game.Side) {
	shown := MostPlayed(p.played(side), inGameOrder, listedActions)
	full := p.Game.Player(side).Actions
	names := p.names(side, p.roomForNames())
	for from := 0; from < len(p.parts); from += sideBySide {
		parts := p.parts[from:min(from+sideBySide, len(p.parts))]
		var columns []column
		p.add("<div class=\"wide\"><table class=\"actions\">\n<thead>")
		var groups builder
		for k, part := range parts {
			own := p.columns(side, from+k)
			columns = append(columns, own...)
			groups.add(`<th class="group" scope="colgroup" colspan="%d">%s</th>`, len(own), situationName(part))
		}
		if p.Parts != nil {
			p.add(`<tr><td colspan="2"></td>%s</tr>`, markup(groups.String()))
		}
		if by := parts[0].Players[side].DominatedBy; parts[0].hasDominated(side) {
			columns = append(columns, column{"Dominated by", func(a int) markup {
				if by[a] == nil {
					return ""
				}
				return tag("%s", label(side, *by[a]))
			}})
		}
		p.add(`<tr><td></td><th class="name" scope="col">Action</th>`)
		for _, c := range columns {
			p.add(`<th scope="col">%s</th>`, c.heading)
		}
		p.add("</tr></thead>\n")
		for _, a := range shown {
			p.add(`<tr><td class="label">%s</td><th class="name" scope="row" title="%s"><bdi>%s</bdi></th>`, label(side, a), display.Printable(full[a]), names[a])
			for _, c := range columns {
				p.add("<td>%s</td>", c.cell(a))
			}
			p.add("</tr>\n")
		}
		p.add("</table></div>\n")
	}
	if hidden := len(full) - len(shown); hidden > 0 {
		rest := 1.0
		for _, a := range shown {
			rest -= p.played(side)[a]
		}
		p.add("<p class=\"quiet\">And %s, played %s in all.</p>\n", display.Counted(int64(hidden), "more action"), display.Percent(rest))
	}
}

// columns returns those of one situation. The more situations stand side by side, the fewer each has.
func (p *page) columns(side game.Side, situation int) []column {
	part, rows := p.parts[situation], p.advisors[situation].Actions(side)
	digits, full := part.PayoffDigits(side), scaleOf(p.parts, side)
	tiered := func(text func(advice.Action) string) func(int) markup {
		return func(a int) markup {
			if rows[a].Tier == 0 {
				return "–"
			}
			return tag("%s", text(rows[a]))
		}
	}
	var columns []column
	if len(p.parts) <= 2 {
		columns = append(columns, column{"Available", func(a int) markup { return tag("%s", display.Percent(rows[a].Available)) }})
	}
	columns = append(columns, column{"Played", func(a int) markup {
		mark := ""
		if slices.Contains(part.Players[side].Movable, a) {
			mark = "↔ "
		}
		return tag("%s%s", mark, display.Percent(rows[a].Played))
	}}, column{tag(`<span class="axis">0–%.0f%%</span>`, 100*full), func(a int) markup { return bar(rows[a], full, len(p.parts)) }})
	if len(part.Players[side].Tiers) > 1 {
		columns = append(columns, column{"Tier", tiered(func(row advice.Action) string { return strconv.Itoa(row.Tier) })})
	}
	columns = append(columns, column{"Weight", tiered(func(row advice.Action) string { return display.Percent(row.Weight) })})
	if len(p.parts) == 1 {
		columns = append(columns,
			column{"Payoff", func(a int) markup { return tag("%s", digits.Round(rows[a].Payoff)) }},
			column{"Shortfall", func(a int) markup { return tag("%s", digits.Round(rows[a].Shortfall)) }})
	}
	return columns
}

// scaleOf returns the share at the end of a side's chart: the greatest, rounded up to a tenth.
func scaleOf(parts []Report, side game.Side) (most float64) {
	for _, part := range parts {
		most = max(most, slices.Max(part.Players[side].Marginal))
	}
	return max(0.1, math.Ceil(10*most-1e-6)/10)
}

// bar draws how often an action is played, on a scale that ends at full. How often
// it is available would often pass that end, so its strip has a scale of its own.
func bar(row advice.Action, full float64, situations int) markup {
	return tag(`<svg class="bar of%d" viewBox="0 0 100 4" preserveAspectRatio="none" aria-hidden="true">`+
		`<rect class="available" width="%.1f" height="1"/><rect y="1" width="%.1f" height="3"/></svg>`,
		min(situations, 3), 100*row.Available, 100*row.Played/full)
}

// writePayoffs writes the matrix, or of a large game the part that is played most.
func (p *page) writePayoffs() {
	var shown [2][]int
	whose, part := "to "+p.PlayerName(game.Row), ""
	for side := range game.Side(2) {
		if shown[side] = MostPlayed(p.played(side), inGameOrder, 15); len(shown[side]) < p.Game.Len(side) {
			slices.Sort(shown[side])
			part = " Only the actions that are played most are shown."
		}
	}
	if !p.Game.ZeroSum() {
		whose += ", and to " + p.PlayerName(game.Column)
	}
	var headings [2][]string
	for side := range game.Side(2) {
		headings[side] = p.names(side, 14)
		for a := 0; a < len(headings[side]) && len(shown[game.Column]) > namedColumns; a++ {
			headings[side][a] = label(side, a)
		}
	}
	var rows builder
	widest := 0
	for _, i := range shown[game.Row] {
		rows.add(`<tr><th class="row" scope="row">%s</th>`, headings[game.Row][i])
		for _, j := range shown[game.Column] {
			cell, width := p.payoffCell(i, j, min(max(5, matrixWidth/len(shown[game.Column])-1), 10))
			rows.add("%s", cell)
			widest = max(widest, width)
		}
		rows.add("</tr>\n")
	}
	class := "payoffs"
	if (widest+1)*len(shown[game.Column]) > matrixWidth {
		class += " tight"
	}
	p.add("<section>\n<h2>Payoffs <small>%s. Shaded cells are met in play.%s</small></h2>\n<div class=\"wide\"><table class=\"%s\">\n<thead><tr><td></td>", whose, part, class)
	for _, j := range shown[game.Column] {
		p.add(`<th class="column" scope="col">%s</th>`, headings[game.Column][j])
	}
	p.add("</tr></thead>\n%s</table></div>\n</section>\n", markup(rows.String()))
}

func (p *page) payoffCell(i, j, room int) (cell markup, width int) {
	const rare = 0.0005
	start := markup("<td>")
	if slices.ContainsFunc(p.parts, func(r Report) bool {
		return min(r.Players[game.Row].Marginal[i], r.Players[game.Column].Marginal[j]) > rare
	}) {
		start = `<td class="met">`
	}
	if p.Game.ZeroSum() {
		text := shortNumber(p.spec.Payoffs[i][j], room)
		return tag("%s%s</td>", start, text), len(text)
	}
	first, second := shortNumber(p.spec.Payoffs[i][j], max(5, room/2)), shortNumber(p.spec.ColumnPayoffs[i][j], max(5, room/2))
	return tag(`%s<span class="row">%s</span> <span class="column">%s</span></td>`, start, first, second), len(first) + 1 + len(second)
}

// shortNumber keeps a number's spelling if it has room, and otherwise rounds it to as many digits as do, but at least two.
func shortNumber(n game.Number, room int) string {
	text := n.String()
	for digits := 6; len(text) > room && digits >= 2; digits-- {
		rounded, err := game.ParseNumber(strconv.FormatFloat(n.Value(), 'e', digits-1, 64))
		if shorter := game.Float(rounded.Value()).String(); err == nil && len(shorter) < len(text) {
			text = shorter
		}
	}
	return text
}
