package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/game"
)

const reportedActions = 12 // a side with more shows only those played most

// A tableColumn is a heading, and the cell below it for each action.
type tableColumn struct {
	heading string
	cell    func(action int) string
}

func (r report) writeActions(out *strings.Builder, side game.Side) {
	p := r.Players[side]
	played := p.Marginal
	if played == nil {
		played = p.EmpiricalMarginal
	}
	known, _ := r.game.Known(side) // a game from a file is always known
	presence, names := known.Presence(), shownNames(p.Actions)
	columns := []tableColumn{
		{"Action", func(a int) string { return names[a] }},
		{"Available", func(a int) string { return percent(presence[a]) }},
		{"Played", func(a int) string { return percent(played[a]) }},
	}
	if p.LogW != nil {
		columns = append(append(columns, tierColumns(p.Tiers)...), r.payoffColumn(side))
	}
	shown := mostPlayed(played)
	writeColumns(out, columns, shown)
	if hidden := len(played) - len(shown); hidden > 0 {
		rest := 0.0
		for a, share := range played {
			if !slices.Contains(shown, a) {
				rest += share
			}
		}
		fmt.Fprintf(out, "  and %s, played %s in all (--format csv lists them)\n", counted(int64(hidden), "more action"), percent(rest))
	}
}

// tierColumns show each weight within its tier: beside a higher tier's it would be 0.
func tierColumns(tiers []answer.Tier) []tableColumn {
	ranks, weights := make(map[int]string), make(map[int]string)
	for rank, tier := range tiers {
		for i, a := range tier.Actions {
			ranks[a], weights[a] = strconv.Itoa(rank+1), percent(tier.Shares[i])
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

// payoffColumn has the digits that the gap allows, but about five at most, and no decimals that are all 0.
func (r report) payoffColumn(side game.Side) tableColumn {
	payoffs, digits := r.Players[side].PayoffIfPlayed, r.precision(r.payee(side))
	if size := min(r.radius(r.payee(side)), max(slices.Max(payoffs), -slices.Min(payoffs))); size > 0 {
		digits = max(digits, min(0, precisionOf(size)-4))
	}
	needsLastDigit := func(x float64) bool {
		return trimmed(digits.write(x, math.Round)) != trimmed((digits+1).write(x, math.Round))
	}
	for digits < 0 && !slices.ContainsFunc(payoffs, needsLastDigit) {
		digits++
	}
	return tableColumn{"Payoff to " + r.shownName(r.payee(side)), func(a int) string { return digits.write(payoffs[a], math.Round) }}
}

// mostPlayed returns the actions to show: all in the game's order, or the most played first.
func mostPlayed(played []float64) []int {
	order := make([]int, len(played))
	for a := range order {
		order[a] = a
	}
	if len(order) <= reportedActions {
		return order
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(played[b], played[a]) })
	return order[:reportedActions-2]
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
