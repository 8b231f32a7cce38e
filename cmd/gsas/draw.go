package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

func newDrawCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw FILE",
		Short: "Draw what to play today, or a roster for many days",
		Long: `Draw an order of the actions for each day. To play the first available action
of the day's order is to play the equilibrium, whatever turns out to be available.
With --from the days have dates, and one roster covers all the situations.
In a game with hidden information, give --signal, and --available if the deal is a clue.

Whoever knows the seed knows the orders. Without --seed it is unpredictable.`,
		Example: `  gsas draw game.json --player row --available Boat,Drone
  gsas draw game.json --player Patrol --from 2028-03-01 --days 31 --format csv > roster.csv`,
		Args: wantArgs("FILE"),
	}
	flags := addAdviceFlags(cmd)
	cmd.Flags().String("signal", "", "`what` the player sees, in a game with signals")
	days := cmd.Flags().Int("days", 1, "how many orders to draw")
	date := cmd.Flags().String("from", "", "the first day's `date`, as in 2028-03-01")
	named := cmd.Flags().StringArray("available", nil, "the `actions` that are available, between commas, or none: show their odds, and pick one")
	seed := cmd.Flags().Uint64("seed", 0, "the same seed gives the same orders (default unpredictable)")
	output := addOutputFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dated, isKnown := cmd.Flags().Changed("from"), cmd.Flags().Changed("available")
		from, err := advice.ParseDate(*date)
		if dated && err != nil {
			return usageError(fmt.Errorf("--from: %w", err))
		}
		x, side, err := flags.read(args[0], dated && !isKnown)
		if err != nil {
			return err
		}
		g := x.Stated()
		if err := advice.CheckDates(from, *days, g.Len(side), x.Len()); err != nil {
			return usageError(fmt.Errorf("--days: %w", err))
		}
		var available []int
		if isKnown {
			if available, err = advice.ReadAvailable(g, side, strings.Join(*named, ",")); err != nil {
				return usageError(fmt.Errorf("--available, for %s: %w", g.Player(side).Name, err))
			}
		}
		situations, err := flags.adviseDraw(x, side, *named, dated && !isKnown)
		if err != nil {
			return err
		}
		if !cmd.Flags().Changed("seed") {
			*seed = advice.NewSeed()
			if *output == "csv" && !dated { // a dated table has it
				fmt.Fprintln(cmd.ErrOrStderr(), "gsas: the seed is", *seed)
			}
		}
		var roster advice.Roster
		if dated && !isKnown {
			roster, err = advice.DatedRoster(situations, side, from, *days, *seed)
		} else {
			roster, err = situations[0].Roster(side, *days, *seed, available)
		}
		if err != nil {
			return err
		}
		if dated && isKnown {
			roster = roster.Dated(from)
		}
		return output.print(cmd, roster, func() string {
			return flags.heading() + describeRoster(g.Player(side), roster, available)
		})
	}
	return cmd
}

func describeRoster(player game.Player, r advice.Roster, available []int) string {
	var out strings.Builder
	if available == nil {
		fmt.Fprintf(&out, "%s: each day, play the first available action of its order. Seed %d.\n", display.Printable(player.Name), r.Seed)
	} else {
		fmt.Fprintf(&out, "%s, with %s available. Seed %d.\n\n",
			display.Printable(player.Name), display.Counted(int64(len(available)), "action"), r.Seed)
		names := shownNames(player.Actions)
		writeColumns(&out, []tableColumn{
			{"Action", func(a int) string { return names[a] }},
			{"Odds", func(a int) string { return display.Percent(r.Odds[a]) }},
		}, available)
	}
	between := ", "
	if slices.ContainsFunc(player.Actions, func(name string) bool { return strings.Contains(name, ",") }) {
		between = " > "
	}
	out.WriteByte('\n')
	if table := r.Table(); table != nil {
		writeDatedRoster(&out, player, table)
		return out.String()
	}
	for _, day := range r.Days {
		what := strings.Join(day.Order, between)
		if available != nil {
			what = "Play " + day.Play
		}
		fmt.Fprintf(&out, "Day %*d  %s\n", len(strconv.Itoa(len(r.Days))), day.Day, display.Printable(what))
	}
	return out.String()
}

// writeDatedRoster gives each situation a line, since orders side by side would be too wide.
func writeDatedRoster(out *strings.Builder, player game.Player, table [][]string) {
	const firstSituation = 2 // after the date and the weekday
	situations, width := shownNames(table[0][firstSituation:]), 0
	for _, name := range situations {
		width = max(width, uniseg.StringWidth(name))
	}
	for _, row := range table[1:] {
		day := fmt.Sprintf("%s %.3s", row[0], row[1])
		for k, order := range row[firstSituation:] {
			label := ""
			if len(situations) > 1 {
				label = situations[k] + strings.Repeat(" ", width-uniseg.StringWidth(situations[k])+2)
			}
			fmt.Fprintf(out, "%s  %s%s\n", day, label, display.Printable(order))
			day = strings.Repeat(" ", len(day))
		}
	}
	if fallback, _ := game.FallbackOf(player.Availability); fallback.Action >= 0 {
		fmt.Fprintf(out, "\nOn a day with nothing available: %s.\n", display.Printable(player.Actions[fallback.Action]))
	}
}
