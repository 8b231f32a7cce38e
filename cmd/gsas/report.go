package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	reportedActions = 12 // a side with more shows only those played most
	reportedName    = 32 // characters of an action's name in the table
)

// A report is a solution written for people.
type report struct {
	title string
	game  *game.Game
	solve.Solution
}

func (r report) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s (%d×%d)\n", printable(shortened(cmp.Or(r.title, "Untitled game"), 100)), r.game.Len(game.Row), r.game.Len(game.Column))
	fmt.Fprintf(&out, "%s\n\n", r.howFound())
	r.writeCertificate(&out)
	for side := range r.Players {
		r.writePlayer(&out, game.Side(side))
	}
	if advice := r.advice(); advice != "" {
		fmt.Fprintf(&out, "\n%s\n", advice)
	}
	return out.String()
}

func (r report) howFound() string {
	var how string
	switch r.Method {
	case solve.CATFTPL:
		how = fmt.Sprintf("CAT-FTPL, %s, seed %d", counted(r.Rounds, "round"), *r.Seed)
	case solve.Hedge:
		how = fmt.Sprintf("Hedge, %s, seed %d", counted(r.Rounds, "round"), *r.Seed)
	case solve.Exact:
		how = "Exact method, " + counted(r.Steps, "Newton step")
	default:
		return "The given strategies, checked"
	}
	how += map[solve.Stop]string{
		solve.StoppedTarget:      "; reached the target",
		solve.StoppedTime:        "; stopped at the time limit",
		solve.StoppedInterrupted: "; interrupted",
		solve.StoppedStalled:     "; stalled",
	}[r.Stopped]
	if r.Fit == solve.FitSA && r.FitSteps < r.FitRound {
		how += "; the fit was cut short after " + counted(r.FitSteps, "step")
	}
	return how
}

func (r report) writeCertificate(out *strings.Builder) {
	if r.Gap == nil {
		fmt.Fprintf(out, "Gap of the marginals  %.3g\n", *r.MarginalGap)
		return
	}
	unit := r.resolution()
	value := rounded(*r.Value, unit, math.Round)
	lower, upper := rounded(r.ValueBounds[0], unit, math.Floor), rounded(r.ValueBounds[1], unit, math.Ceil)
	switch {
	case strings.Contains(r.ValueFraction, "/"):
		value = r.ValueFraction + " = " + value
	case r.ValueFraction != "":
		value = r.ValueFraction
	}
	fmt.Fprintf(out, "Value  %s to %s", value, printable(r.Players[game.Row].Name))
	if _, radius := r.game.Scale(); *r.Gap > 2e-10*radius {
		fmt.Fprintf(out, "; the game's value is between %s and %s", lower, upper)
	}
	fmt.Fprintf(out, "\nGap    %.3g; neither player can gain more by changing strategy\n", max(0, *r.Gap))
}

// resolution is the power of ten that shows two digits of the gap, and no digits of mere rounding.
func (r report) resolution() float64 {
	_, radius := r.game.Scale()
	return math.Pow(10, math.Floor(math.Log10(max(*r.Gap/10, 1e-10*radius))))
}

func (r report) writePlayer(out *strings.Builder, side game.Side) {
	p := r.Players[side]
	fmt.Fprintf(out, "\n%s: %s\n", printable(p.Name), printable(p.Answer))
	played, header := p.Marginal, "  Action\tAvailable\tPlayed\tWeight\tPayoff to "+printable(shortened(r.Players[game.Row].Name, reportedName))
	if played == nil {
		played, header = p.EmpiricalMarginal, "  Action\tAvailable\tPlayed"
	}
	known, _ := r.game.Known(side) // a game from a file is always known
	presence, shown := known.Presence(), mostPlayed(played)
	table := tabwriter.NewWriter(out, 0, 0, 3, ' ', 0)
	fmt.Fprintln(table, header)
	rest := 1.0
	for _, a := range shown {
		fmt.Fprintf(table, "  %s\t%s\t%s", printable(shortened(p.Actions[a], reportedName)), percent(presence[a]), percent(played[a]))
		if p.W != nil {
			_, radius := r.game.Scale()
			unit := max(r.resolution(), math.Pow(10, math.Floor(math.Log10(radius))-4))
			fmt.Fprintf(table, "\t%.4f\t%s", p.W[a], rounded(p.PayoffIfPlayed[a], unit, math.Round))
		}
		fmt.Fprintln(table)
		rest -= played[a]
	}
	table.Flush()
	if hidden := len(played) - len(shown); hidden > 0 {
		fmt.Fprintf(out, "  and %s, played %s in all (--format csv lists them)\n", counted(int64(hidden), "more action"), percent(rest))
	}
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

func (r report) advice() string {
	switch {
	case r.Stopped == solve.StoppedStalled:
		return fmt.Sprintf("The exact method stalled: it could not bring the gap below %.3g. The strategies above are the best it found.", *r.Gap)
	case r.Method == "" || r.Method == solve.Exact:
		return ""
	}
	advice := "This answer was sampled. "
	if r.Gap == nil {
		advice = "No weights were fitted, so this is no strategy and its gap is no certificate.\n"
	}
	if max(r.game.Len(game.Row), r.game.Len(game.Column)) <= exact.MaxActions {
		return advice + "For an exact equilibrium, use --method exact."
	}
	advice += fmt.Sprintf("The exact method takes at most %d actions a player", exact.MaxActions)
	if r.Method != solve.Hedge {
		advice += "; --method hedge needs far fewer rounds"
	}
	return advice + "."
}

// rounded writes x as a multiple of unit, a power of ten, without binary noise.
func rounded(x, unit float64, round func(float64) float64) string {
	if multiple := round(x/unit) * unit; math.Abs(multiple) <= math.MaxFloat64 {
		x = multiple
	}
	if short, err := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64); err == nil {
		x = short
	}
	return game.Float(x).String()
}

func percent(share float64) string {
	switch {
	case share < 1e-12:
		return "0%"
	case share < 0.0005:
		return "<0.1%"
	case share > 1-1e-12:
		return "100%"
	case share >= 0.9995:
		return ">99.9%"
	}
	return fmt.Sprintf("%.1f%%", 100*share)
}

func shortened(text string, limit int) string {
	if runes := []rune(text); len(runes) > limit {
		return string(runes[:limit-1]) + "…"
	}
	return text
}

func counted(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

// grouped writes a count with commas between the thousands.
func grouped(n int64) string {
	if n < 1000 {
		return strconv.FormatInt(n, 10)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}
