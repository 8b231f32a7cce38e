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
	longestUnit   = 12 // characters, in a heading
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
			p.explain(aboutDominated)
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

// explain adds a sentence to the legend, which so has only what the tables have.
func (p *page) explain(about string) {
	if !slices.Contains(p.legend, about) {
		p.legend = append(p.legend, about)
	}
}

// columns returns those of one situation. The more situations stand side by side, the fewer each has.
func (p *page) columns(side game.Side, situation int) (columns []column) {
	if p.HasPolicies() {
		return p.overallColumns(side)
	}
	part, rows := p.parts[situation], p.situations[situation].Actions(side)
	player, fallback := part.Players[side], part.Game.Fallback(side)
	known, _ := part.Game.Known(side) // the advice needs it too
	presence := known.Presence()
	add := func(heading, about string, text func(action int) string) {
		columns = append(columns, column{tag("%s", heading), func(a int) markup { return tag("%s", text(a)) }})
		if about != "" {
			p.explain(about)
		}
	}
	dashUnless := func(applies bool, text string) string {
		if applies {
			return text
		}
		return "–"
	}
	// With every action always there, the weights are the shares of play.
	limited, roomy := slices.Min(presence) < 1, len(p.parts) <= 2
	if limited && roomy {
		add("Available", "", func(a int) string { return display.Percent(rows[a].Available) })
	}
	if p.practice != nil && side == p.side {
		add("Now", "“Now” is how often an action is played today.", func(a int) string {
			return display.Percent(p.practice.Situations[situation].Played[a])
		})
	}
	add("Played", aboutPlayed, func(a int) string {
		if slices.Contains(player.Movable, a) {
			p.explain("There are other optimal strategies, with the same value: the shares marked ↔ can move.")
			return "↔ " + display.Percent(rows[a].Played)
		}
		return display.Percent(rows[a].Played)
	})
	columns = append(columns, p.barColumn(side, limited, func(a int) advice.Action { return rows[a] }))
	hasWhenHeld := roomy && advice.DiffersWhenHeld(player.Marginal, presence, fallback)
	if hasWhenHeld {
		add("When held", "“When held” is its share of the rounds in which it is available.", func(a int) string {
			return dashUnless(a != fallback && presence[a] > 0, display.Percent(rows[a].WhenHeld))
		})
	}
	if len(player.Tiers) > 1 {
		add("Tier", "", func(a int) string { return dashUnless(rows[a].Tier > 0, strconv.Itoa(rows[a].Tier)) })
	}
	// Where the actions come and go together, each one's weight is how often it is played when held.
	differs := func(row advice.Action) bool {
		return row.Tier > 0 && display.Percent(row.Weight) != display.Percent(row.WhenHeld)
	}
	if limited && (!hasWhenHeld || len(player.Tiers) > 1 || slices.ContainsFunc(rows, differs)) {
		add("Weight", p.howToPlay(), func(a int) string { return dashUnless(rows[a].Tier > 0, display.Percent(rows[a].Weight)) })
		if fallback >= 0 {
			p.explain(aboutFallback)
		}
	}
	if len(p.parts) == 1 {
		digits, unit := part.PayoffDigits(side), p.Unit.OfFigures()
		about := aboutPayoff + " Its shortfall is how much worse that is than the best action's."
		add(display.Headed("Payoff", display.Cut(unit, longestUnit)), about, func(a int) string { return digits.Round(rows[a].Payoff) })
		add("Shortfall", "", func(a int) string { return digits.Round(rows[a].Shortfall) })
	}
	return columns
}

const aboutPlayed = "“Played” and the bar are an action's share of all rounds."

func (p *page) barColumn(side game.Side, limited bool, row func(action int) advice.Action) column {
	full := scaleOf(p.parts, side)
	if limited {
		p.explain("The pale strip, from 0 to 100%, is how often it is available.")
	}
	return column{tag(`<span class="axis">0–%.0f%%</span>`, 100*full), func(a int) markup { return bar(row(a), full, limited, len(p.parts)) }}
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
func bar(row advice.Action, full float64, withStrip bool, situations int) markup {
	var strip markup
	if withStrip {
		strip = tag(`<rect class="available" width="%.1f" height="1"/>`, 100*row.Available)
	}
	return tag(`<svg class="bar of%d" viewBox="0 0 100 4" preserveAspectRatio="none" aria-hidden="true">%s<rect y="1" width="%.1f" height="3"/></svg>`,
		min(situations, 3), strip, 100*row.Played/full)
}
