package main

import (
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

const reportedEquilibria = 30

func newEquilibriaCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equilibria FILE",
		Short: "List every equilibrium of a small game",
		Long: `List every equilibrium of a game, zero-sum or not, or say that there are infinitely many.
Ctrl-C prints the list so far.

Limits: ` + strings.ReplaceAll(solve.SearchLimits, "; ", ";\n") + ".",
		Example: "  gsas examples stag-hunt | gsas equilibria -",
		Args:    wantArgs("FILE"),
	}
	situation, output := addSituationFlag(cmd), addOutputFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		g, of, err := situation.read(args[0])
		if err != nil {
			return err
		}
		search, err := solve.NewSearch(g)
		if err != nil {
			return err
		}
		ctx, release := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer release()
		bar := newProgressBar(cmd.ErrOrStderr())
		for ctx.Err() == nil && search.Step() {
			bar.show(search.Fraction(), func() string { return "searching" })
		}
		bar.clear()
		list := search.Result()
		if *output == "csv" && !list.Complete { // the table has no place for this
			printWarnings(cmd, []string{countEquilibria(list)})
		}
		return output.print(cmd, list, func() string { return situation.heading() + describeEquilibria(of, g, list) })
	}
	return cmd
}

func countEquilibria(list solve.Equilibria) string {
	count := display.Grouped(int64(len(list.Equilibria)))
	switch {
	case list.Components != nil:
		return "There are infinitely many equilibria, in " + display.Counted(int64(len(list.Components)), "connected component") +
			". These are the extreme ones, and the others lie between those of one component."
	case list.Reason == solve.ReasonInfinite:
		return "There are infinitely many equilibria. These are extreme ones, and the others lie between some of them."
	case list.Reason == solve.ReasonImprecise:
		return "This game's chances leave a tie that cannot be told from rounding, so there may be more or fewer equilibria than the " +
			count + " found."
	case !list.Complete:
		return "The search was interrupted, so there may be more equilibria than the " + count + " found."
	case len(list.Equilibria) == 1:
		return "There is exactly one equilibrium."
	}
	return "There are exactly " + count + " equilibria."
}

func describeEquilibria(of subject, g *game.Game, list solve.Equilibria) string {
	var out strings.Builder
	x, _ := game.ExpansionOf(game.SituationGame{Game: g}) // the search has checked it
	fmt.Fprintf(&out, "%s\n%s\n", newReport(of, x, solve.Solution{}).Heading(), countEquilibria(list))
	for k, solution := range list.Equilibria[:min(len(list.Equilibria), reportedEquilibria)] {
		r := newReport(of, x, solution)
		payoffs := r.DescribePayoff(game.Row)
		if !g.ZeroSum() {
			payoffs += ", " + r.DescribePayoff(game.Column)
		}
		if len(list.Components) > 1 {
			component := slices.IndexFunc(list.Components, func(members []int) bool { return slices.Contains(members, k) })
			payoffs += fmt.Sprintf(" (component %d)", component+1)
		}
		fmt.Fprintf(&out, "\n%d. %s\n", k+1, payoffs)
		for side, p := range solution.Players {
			fmt.Fprintf(&out, "   %s: %s\n", r.PlayerName(game.Side(side)), display.Printable(p.Answer))
			if known, _ := g.Known(game.Side(side)); slices.Min(known.Presence()) < 1 { // otherwise the sentence has the shares
				fmt.Fprintf(&out, "     Overall: %s\n", describeShares(p))
			}
		}
	}
	if hidden := len(list.Equilibria) - reportedEquilibria; hidden > 0 {
		fmt.Fprintf(&out, "\nand %s more (--format csv lists them)\n", display.Grouped(int64(hidden)))
	}
	return out.String()
}

func describeShares(p solve.PlayerSolution) string {
	var shares []string
	for a, name := range shownNames(p.Actions) {
		if share := display.Percent(p.Marginal[a]); share != display.Percent(0) {
			shares = append(shares, name+" "+share)
		}
	}
	return strings.Join(shares, ", ")
}
