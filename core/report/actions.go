package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// How much a table of actions holds.
const (
	sideBySide    = 4  // situations
	inGameOrder   = 20 // actions; more are sorted by play
	listedActions = 100
)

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

// scaleOf returns the share at the end of a side's chart: 1, which is availability's scale too, unless
// all the bars would then be short. Otherwise it is the greatest share, rounded up to a tenth.
func scaleOf(parts []Report, side game.Side) (most float64) {
	for _, part := range parts {
		most = max(most, slices.Max(part.Players[side].Marginal))
	}
	if most > 0.25 {
		return 1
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
