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
