package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

func newReplyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reply FILE --against COUNTS",
		Short: "Find the best reply to an opponent's habits",
		Long: `Find the best reply to an opponent who was seen to play each action so often,
what it gains over the equilibrium, and what it risks if they adapt.`,
		Example: `  gsas reply game.json --player row --against 12,3,5
  gsas reply game.json --player Keeper --against Left=60%,Right=40% --format json`,
		Args: wantArgs("FILE"),
	}
	flags := addAdviceFlags(cmd)
	against := cmd.Flags().StringArray("against", nil, "the opponent's `counts` or shares, in the order of their actions or as NAME=COUNT")
	output := addOutputFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *against == nil {
			return usageError(errors.New("--against is missing: give the opponent's counts, as in --against 12,3,5"))
		}
		x, side, err := flags.read(args[0], false)
		if err != nil {
			return err
		}
		g := x.Stated()
		counts, err := advice.ReadCounts(g.Player(side.Other()).Actions, strings.Join(*against, "\n"))
		if err != nil {
			return usageError(fmt.Errorf("--against, for %s: %w", g.Player(side.Other()).Name, err))
		}
		replyTo, err := flags.replier(x, side)
		if err != nil {
			return err
		}
		reply, err := replyTo(counts)
		if err != nil {
			return usageError(fmt.Errorf("--against: %w", err))
		}
		printWarnings(cmd, reply.Warnings)
		return output.print(cmd, reply, func() string {
			return flags.situation.heading() + describeReply(g, side, reply, flags.subject.unit.OfFigures())
		})
	}
	return cmd
}

func describeReply(g *game.Game, side game.Side, r advice.Reply, unit string) string {
	payee := side
	if g.ZeroSum() {
		payee = game.Row
	}
	players := shownNames([]string{g.Player(game.Row).Name, g.Player(game.Column).Name})
	radius := g.OrdinaryRadius(payee)
	figure := func(x float64) string {
		return display.WithUnit(display.Trimmed(display.PrecisionFor(radius, []float64{x}).Round(x)), unit)
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%s's best reply to %s: play the first available action of this ranking.\n\n", players[side], players[side.Other()])
	if r.Policies != nil {
		writePolicyReplies(&out, r.Policies)
	} else {
		writeRanking(&out, r, g.Player(side).Actions, display.Headed("Payoff to "+players[payee], unit), radius)
	}
	fmt.Fprintf(&out, "\nPayoff  %s to %s, while %s keeps these habits\n", figure(r.Payoff), players[payee], players[side.Other()])
	fmt.Fprintf(&out, "Gain    %s over the equilibrium strategy, which gives %s against them\n", figure(r.Gain), figure(r.EquilibriumPlay))
	fmt.Fprintf(&out, "Risk    %s if %s adapts: the reply then gives %s, and the equilibrium %s\n",
		figure(max(r.Risk, 0)), players[side.Other()], figure(r.Adapted), figure(r.Equilibrium))
	if r.Gain <= 0 && r.Risk > 0 {
		out.WriteString("\nThese habits leave nothing to gain, so keep to the equilibrium.\n")
	}
	return out.String()
}

// writeRanking takes the heading of the payoffs' column, and the radius that sets their digits.
func writeRanking(out *strings.Builder, r advice.Reply, actions []string, heading string, radius float64) {
	digits := display.PrecisionFor(radius, r.PayoffIfPlayed)
	const rarely = 0.001
	names, shown, rest := shownNames(actions), r.Order, 0.0
	for len(shown) > reportedActions && rest+r.Played[shown[len(shown)-1]] < rarely {
		shown, rest = shown[:len(shown)-1], rest+r.Played[shown[len(shown)-1]]
	}
	ranks, width := make([]int, len(names)), len(strconv.Itoa(len(shown)))
	for rank, a := range shown {
		ranks[a] = rank + 1
	}
	writeColumns(out, []tableColumn{
		{strings.Repeat(" ", width+2) + "Action", func(a int) string { return fmt.Sprintf("%*d  %s", width, ranks[a], names[a]) }},
		{"Played", func(a int) string { return display.Percent(r.Played[a]) }},
		{heading, func(a int) string { return digits.Round(r.PayoffIfPlayed[a]) }},
	}, shown)
	if hidden := len(names) - len(shown); hidden > 0 {
		fmt.Fprintf(out, "  and %s, played %s in all (--format csv lists them)\n",
			display.Counted(int64(hidden), "more action"), display.Percent(rest))
	}
}
