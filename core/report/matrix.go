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
	var usualIn []string
	for k, situation := range p.spec.Situations {
		played := p.Parts[min(k, len(p.Parts)):min(k+1, len(p.Parts))]
		if !situation.HasOwnPayoffs() {
			usual.played, usualIn = append(usual.played, played...), append(usualIn, situation.Name)
			continue
		}
		payoffs, columnPayoffs := p.spec.PayoffsIn(k)
		own = append(own, matrix{"Payoffs in " + shortName(situation.Name), payoffs, columnPayoffs, played})
	}
	if own != nil && len(usualIn) == 1 {
		usual.title += " in " + shortName(usualIn[0])
	}
	if own == nil || usualIn != nil {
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
	lines := p.linesOfTargets(m, shown[game.Column])
	if lines != nil {
		m.played = nil // a line stands for many cells, of which only some are met
		part += " The lines say whether " + p.PlayerName(game.Row) + " chose the same as the column."
	} else {
		for _, i := range shown[game.Row] {
			lines = append(lines, line{headings[game.Row][i], slices.Repeat([]int{i}, len(shown[game.Column]))})
		}
	}
	var rows builder
	widest := 0
	for _, l := range lines {
		rows.add(`<tr><th class="row" scope="row">%s</th>`, l.heading)
		for k, j := range shown[game.Column] {
			cell, width := m.cell(l.rows[k], j, min(max(5, matrixWidth/len(shown[game.Column])-1), 10))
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

// A line of a printed matrix has, for each column shown, the row whose payoff stands there.
type line struct {
	heading string
	rows    []int
}

// linesOfTargets states a game of guarding targets in two lines. In such a game each column has one payoff
// against the row of the same name, and another against all the rest. It is nil for other games, and for small ones.
func (p *page) linesOfTargets(m matrix, columns []int) []line {
	if len(columns) <= namedColumns || len(m.payoffs) <= namedColumns || m.columnPayoffs != nil {
		return nil
	}
	same, other := line{heading: "Same choice"}, line{heading: "Any other"}
	for _, j := range columns {
		twin := slices.Index(p.Game.Player(game.Row).Actions, p.Game.Player(game.Column).Actions[j])
		if twin < 0 {
			return nil
		}
		next := (twin + 1) % len(m.payoffs)
		for i, row := range m.payoffs {
			if i != twin && row[j].Value() != m.payoffs[next][j].Value() {
				return nil
			}
		}
		same.rows, other.rows = append(same.rows, twin), append(other.rows, next)
	}
	return []line{same, other}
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
