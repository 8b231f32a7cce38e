package report

import (
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// How much the matrix holds.
const (
	namedColumns = 6   // more have only their letters
	matrixWidth  = 115 // characters, in type of the usual size
)

// A matrix is payoffs that hold in some of the game's situations, or in all.
type matrix struct {
	title                  string
	payoffs, columnPayoffs [][]game.Number
	played                 []Report // the parts that it holds in; none with hidden information, where shares do not say which cells meet
}

// writeAllPayoffs writes the game's payoffs, unless no situation has them, and those of the first few that have their own.
func (p *page) writeAllPayoffs() {
	const mostOwn = 6
	usual, own := matrix{title: "Payoffs", payoffs: p.spec.Payoffs, columnPayoffs: p.spec.ColumnPayoffs}, []matrix(nil)
	if p.Parts == nil && !p.HasPolicies() {
		usual.played = p.parts
	}
	for k, situation := range p.spec.Situations {
		played := p.Parts[min(k, len(p.Parts)):min(k+1, len(p.Parts))]
		if !situation.HasOwnPayoffs() {
			usual.played = append(usual.played, played...)
			continue
		}
		payoffs, columnPayoffs := p.spec.PayoffsIn(k)
		own = append(own, matrix{"Payoffs in " + shortName(situation.Name), payoffs, columnPayoffs, played})
	}
	if own == nil || len(own) < len(p.spec.Situations) {
		p.writePayoffs(usual)
	}
	for _, m := range own[:min(len(own), mostOwn)] {
		p.writePayoffs(m)
	}
	if len(own) > mostOwn {
		p.add("<p class=\"quiet\">The game file has the payoffs of %s.</p>\n", display.Counted(int64(len(own)-mostOwn), "more situation"))
	}
}

// writePayoffs writes a matrix, or of a large game the part that is played most.
func (p *page) writePayoffs(m matrix) {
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
	if unit := p.Unit.OfFigures(); unit != "" {
		whose += ", in " + display.Printable(unit)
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
			cell, width := m.cell(i, j, min(max(5, matrixWidth/len(shown[game.Column])-1), 10))
			rows.add("%s", cell)
			widest = max(widest, width)
		}
		rows.add("</tr>\n")
	}
	class := "payoffs"
	if (widest+1)*len(shown[game.Column]) > matrixWidth {
		class += " tight"
	}
	if len(m.played) > 0 {
		part = " Shaded cells are met in play." + part
	}
	p.add("<section>\n<h2>%s <small>%s.%s</small></h2>\n<div class=\"wide\"><table class=\"%s\">\n<thead><tr><td></td>", m.title, whose, part, class)
	for _, j := range shown[game.Column] {
		p.add(`<th class="column" scope="col">%s</th>`, headings[game.Column][j])
	}
	p.add("</tr></thead>\n%s</table></div>\n</section>\n", markup(rows.String()))
}

func (m matrix) cell(i, j, room int) (cell markup, width int) {
	const rare = 0.0005
	start := markup("<td>")
	if slices.ContainsFunc(m.played, func(r Report) bool {
		return min(r.Players[game.Row].Marginal[i], r.Players[game.Column].Marginal[j]) > rare
	}) {
		start = `<td class="met">`
	}
	if m.columnPayoffs == nil {
		text := shortNumber(m.payoffs[i][j], room)
		return tag("%s%s</td>", start, text), len(text)
	}
	first, second := shortNumber(m.payoffs[i][j], max(5, room/2)), shortNumber(m.columnPayoffs[i][j], max(5, room/2))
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
