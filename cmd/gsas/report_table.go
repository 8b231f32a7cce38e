package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
)

const reportedActions = 12 // a side with more shows only those played most

// A tableColumn is a heading, and the cell below it for each action.
type tableColumn struct {
	heading string
	cell    func(action int) string
}

func (r textReport) writeActions(out *strings.Builder, side game.Side) {
	p := r.Players[side]
	played := p.Marginal
	if played == nil {
		played = p.EmpiricalMarginal
	}
	known, _ := r.Game.Known(side) // a game from a file is always known
	presence, names := known.Presence(), shownNames(p.Actions)
	columns := []tableColumn{
		{"Action", func(a int) string { return names[a] }},
		{"Available", func(a int) string { return display.Percent(presence[a]) }},
		{"Played", func(a int) string { return display.Percent(played[a]) }},
	}
	if fallback := r.Game.Fallback(side); advice.DiffersWhenHeld(played, presence, fallback) {
		columns = append(columns, tableColumn{"When held", func(a int) string {
			if a == fallback || presence[a] == 0 {
				return "-"
			}
			return display.Percent(advice.WhenHeld(played[a], presence[a]))
		}})
	}
	if p.LogW != nil {
		columns = append(append(columns, tierColumns(p.Tiers)...), r.payoffColumn(side))
	}
	shown := report.MostPlayed(played, reportedActions, reportedActions-2)
	isDominated := func(a int) bool { return p.DominatedBy != nil && p.DominatedBy[a] != nil }
	if slices.ContainsFunc(shown, isDominated) {
		columns = append(columns, tableColumn{"Dominated by", func(a int) string {
			if isDominated(a) {
				return names[*p.DominatedBy[a]]
			}
			return "-"
		}})
	}
	writeColumns(out, columns, shown)
	if hidden := len(played) - len(shown); hidden > 0 {
		rest, dominated := 0.0, []string(nil)
		for a, share := range played {
			if slices.Contains(shown, a) {
				continue
			}
			if rest += share; isDominated(a) {
				dominated = append(dominated, names[a])
			}
		}
		fmt.Fprintf(out, "  and %s, played %s in all (--format csv lists them)\n", display.Counted(int64(hidden), "more action"), display.Percent(rest))
		if dominated != nil {
			fmt.Fprintf(out, "  Dominated among those: %s\n", display.List(dominated))
		}
	}
}

// tierColumns show each weight within its tier: beside a higher tier's it would be 0.
func tierColumns(tiers []exact.Tier) []tableColumn {
	ranks, weights := make(map[int]string), make(map[int]string)
	for rank, tier := range tiers {
		for i, a := range tier.Actions {
			ranks[a], weights[a] = strconv.Itoa(rank+1), display.Percent(tier.Shares[i])
		}
	}
	columns := []tableColumn{
		{"Tier", func(a int) string { return cmp.Or(ranks[a], "-") }},
		{"Weight", func(a int) string { return cmp.Or(weights[a], "-") }},
	}
	if len(tiers) == 1 {
		return columns[1:]
	}
	return columns
}

func (r textReport) payoffColumn(side game.Side) tableColumn {
	payoffs, digits := r.Players[side].PayoffIfPlayed, r.PayoffDigits(side)
	heading := display.Headed("Payoff to "+r.PlayerName(r.Payee(side)), r.Unit.OfFigures())
	return tableColumn{heading, func(a int) string { return digits.Round(payoffs[a]) }}
}

// writeColumns sets the first column flush left and the others flush right, by the
// width that a terminal gives them: text/tabwriter would count 石 as one cell.
func writeColumns(out *strings.Builder, columns []tableColumn, actions []int) {
	lines := make([]string, 1+len(actions))
	for c, column := range columns {
		cells, width := []string{column.heading}, 0
		for _, a := range actions {
			cells = append(cells, column.cell(a))
		}
		for _, cell := range cells {
			width = max(width, uniseg.StringWidth(cell))
		}
		for i, cell := range cells {
			if padding := strings.Repeat(" ", width-uniseg.StringWidth(cell)); c == 0 {
				lines[i] = "  " + cell + padding
			} else {
				lines[i] += "   " + padding + cell
			}
		}
	}
	fmt.Fprintln(out, strings.Join(lines, "\n"))
}
