package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

func newSweepCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sweep FILE --vary NAME=FROM:TO",
		Short: "Solve a game at each setting of one or two parameters",
		Long: `Solve a game exactly at even settings of a parameter, ends included, and find where the advice changes.
A second --vary makes a grid. A small general-sum game has all its equilibria listed at each setting.
A setting at which a formula fails is marked, and the sweep goes on. Ctrl-C prints the points so far.`,
		Example: `  gsas examples hawk-dove | gsas sweep - --vary v=1:6 --points 6
  gsas sweep game.json --vary fine=5:50 --vary duty=0:1 --format csv`,
		Args: wantArgs("FILE"),
	}
	varied := cmd.Flags().StringArray("vary", nil, "the parameter and its range, as `NAME=FROM:TO`; a name alone takes its slider's range")
	points := cmd.Flags().Int("points", analysis.DefaultSweepPoints, "the `number` of settings of each parameter")
	output := addOutputFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(*varied) == 0 {
			return usageError(errors.New("--vary is missing: name a parameter and its range, such as --vary fine=0:40"))
		}
		in, err := readInput(cmd, args[0])
		if err != nil {
			return err
		}
		axes, err := analysis.ParseAxes(*varied, in.Spec)
		if err != nil {
			return err
		}
		sweep, err := analysis.NewParameterSweep(in.Spec, axes, *points)
		if err != nil {
			return err
		}
		ctx, release := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer release()
		bar := newProgressBar(cmd.ErrOrStderr())
		for ctx.Err() == nil && sweep.Step() {
			bar.show(sweep.Fraction(), func() string { return "sweeping" })
		}
		bar.clear()
		swept := sweep.Result()
		if err := swept.Failure(); err != nil {
			return err
		}
		if !swept.Complete {
			printWarnings(cmd, []string{"the sweep was interrupted after " + display.Counted(int64(len(swept.Points)), "point")})
		}
		return output.print(cmd, swept, func() string { return describeSweep(in.Spec, swept) })
	}
	return cmd
}

func describeSweep(spec *game.Spec, swept analysis.Swept) string {
	var out strings.Builder
	x, _, _ := spec.Expand() // the sweep has checked it
	fmt.Fprintln(&out, newReport(subjectOf(spec), x, solve.Solution{}).Heading())
	for _, p := range swept.Points {
		var settings []string
		for _, axis := range swept.Vary {
			settings = append(settings, axis.Name+" = "+shortFigure(p.At[axis.Name]))
		}
		fmt.Fprintf(&out, "\n%s", strings.Join(settings, ", "))
		if p.Infinite {
			fmt.Fprint(&out, ": infinitely many equilibria, of which these are extreme")
		}
		if fmt.Fprintln(&out); p.Solution == nil {
			fmt.Fprintf(&out, "  No game: %s\n", display.Printable(p.Problem))
		}
		answers := p.Answers()
		for _, s := range answers[:min(len(answers), reportedEquilibria)] {
			fmt.Fprintf(&out, "  %s\n", describeBriefly(s, subjectOf(spec).unit.OfFigures()))
		}
		if hidden := len(answers) - reportedEquilibria; hidden > 0 {
			fmt.Fprintf(&out, "  and %s more (--format csv lists them)\n", display.Grouped(int64(hidden)))
		}
	}
	if len(swept.Vary) == 1 && swept.Complete {
		fmt.Fprintf(&out, "\n%s\n", describeBreakpoints(swept))
	}
	if spec.ColumnPayoffs != nil && !slices.ContainsFunc(swept.Points, func(p analysis.SweptPoint) bool { return p.Equilibria != nil }) {
		fmt.Fprintln(&out, "\nEach setting shows one equilibrium, and may have others.")
	}
	return out.String()
}

func shortFigure(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 5, 64), 64)
	return game.Float(rounded).String()
}

func describeBriefly(s solve.Solution, unit string) string {
	figure := func(x *float64) string {
		if *x <= *s.Gap+1e-12 && -*x <= *s.Gap+1e-12 { // rounding would print as 1e-17
			return display.WithUnit("0", unit)
		}
		return display.WithUnit(shortFigure(*x), unit)
	}
	row, column := s.Players[game.Row], s.Players[game.Column]
	var payoffs string
	if s.Value != nil {
		payoffs = "Value " + figure(s.Value)
	} else {
		payoffs = "Payoffs " + figure(row.Payoff) + " and " + figure(column.Payoff)
	}
	names := shownNames([]string{row.Name, column.Name})
	return fmt.Sprintf("%s. %s: %s. %s: %s.", payoffs, names[game.Row], describeShares(row), names[game.Column], describeShares(column))
}

func describeBreakpoints(swept analysis.Swept) string {
	if len(swept.Breakpoints) == 0 {
		return "No change in the advice was found inside this range."
	}
	var settings []string
	for _, x := range swept.Breakpoints {
		settings = append(settings, shortFigure(x))
	}
	return fmt.Sprintf("The advice changes at %s = %s.", swept.Vary[0].Name, strings.Join(settings, ", "))
}
