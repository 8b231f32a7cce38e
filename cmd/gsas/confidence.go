package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

func newConfidenceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "confidence FILE",
		Short: "Say how far a table's numbers support its answer",
		Long: `Solve many games drawn around the one given, to see what its advice really guarantees, which actions
could be worth playing, and which pair to play more of. The game must be zero-sum.

A list of matches, a table of records such as 12-8, and a game file with "trials" say how many games
stand behind each payoff. For any other, give --error. Ctrl-C prints the figures of the draws so far.`,
		Example: `  gsas confidence matches.csv
  gsas confidence losses.xlsx --costs --error 5 --format json`,
		Args: wantArgs("FILE"),
	}
	o := analysis.ConfidenceOptions{Level: analysis.DefaultLevel}
	cmd.Flags().IntVar(&o.Draws, "draws", analysis.DefaultDraws, "the `number` of games to draw and solve")
	cmd.Flags().Uint64Var(&o.Seed, "seed", solve.DefaultSeed, "the same seed gives the same draws")
	cmd.Flags().Var((*numberFlag)(&o.Level), "level", "the `share` of the draws that each range holds")
	cmd.Flags().Var((*numberFlag)(&o.Error), "error", "each payoff may be off by up to `X`, such as 2 or 5%; it is used in place of any counts")
	output := addOutputFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		for _, flag := range [...]string{"draws", "level", "error"} { // to the options, 0 means the default
			if cmd.Flags().Changed(flag) && cmd.Flags().Lookup(flag).Value.String() == "0" {
				return usageError(fmt.Errorf("--%s must be above 0", flag))
			}
		}
		if err := o.Validate(); err != nil {
			return usageError(err)
		}
		in, err := readInput(cmd, args[0])
		if err != nil {
			return err
		}
		in.KeepTrials()
		c, err := findConfidence(cmd, in.Spec, o)
		if err != nil {
			return err
		}
		return output.print(cmd, c, func() string { return describeConfidence(in.Spec, c) })
	}
	return cmd
}

// findConfidence shows its progress, and stops at Ctrl-C with what it has.
func findConfidence(cmd *cobra.Command, spec *game.Spec, o analysis.ConfidenceOptions) (analysis.Confidence, error) {
	run, err := analysis.NewConfidenceRun(spec, o)
	if err != nil {
		return analysis.Confidence{}, err
	}
	// Small games leave so small a heap that it would be collected every few draws, which holds up every core.
	// This block is never touched, and only puts collections that much further apart.
	defer runtime.KeepAlive(make([]byte, 32<<20))
	ctx, release := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer release()
	context.AfterFunc(ctx, release) // a second Ctrl-C ends the program
	bar := newProgressBar(cmd.ErrOrStderr())
	c, err := run.Finish(ctx, func(fraction float64) { bar.show(fraction, func() string { return "solving drawn games" }) })
	bar.clear()
	switch {
	case err != nil:
		return c, err
	case c.Draws == 0:
		return c, errors.New("interrupted before the first draw was solved")
	case !c.Complete:
		printWarnings(cmd, []string{"interrupted after " + display.Counted(int64(c.Draws), "draw")})
	}
	return c, nil
}

// A numberFlag takes a number as a table's cell does, so 5% and 1/20 too.
type numberFlag float64

func (f *numberFlag) String() string { return game.Float(float64(*f)).String() }
func (f *numberFlag) Type() string   { return "number" }

func (f *numberFlag) Set(text string) error {
	n, err := format.ReadNumber(text)
	*f = numberFlag(n.Value())
	return err
}

func describeConfidence(spec *game.Spec, c analysis.Confidence) string {
	var out strings.Builder
	x, _, _ := spec.Expand() // the run has checked it
	fmt.Fprintf(&out, "%s\n\n%s\n", newReport(subjectOf(spec), x, solve.Solution{}).Heading(), strings.Join(report.ConfidenceSentences(spec, c), "\n"))
	if report.IsSymmetric(c) {
		writeRanges(&out, "Either player", c.Players[game.Row])
	} else {
		for _, p := range c.Players {
			writeRanges(&out, display.Printable(p.Name), p)
		}
	}
	fmt.Fprint(&out, "\nAdvice is how often to play an action if the table is exact; Low, Median and High are the same over the drawn tables.\n"+
		"Played in is the share of those tables that play it at all.\n")
	return out.String()
}

func writeRanges(out *strings.Builder, heading string, p analysis.PlayerConfidence) {
	const mostListed, fewListed, longestName = 40, 20, 48
	listed, names := report.MostPlayed(p.Played, mostListed, fewListed), display.ShownNames(p.Actions, longestName)
	fmt.Fprintf(out, "\n%s\n", heading)
	writeColumns(out, []tableColumn{
		{"Action", func(a int) string { return names[a] }},
		{"Advice", func(a int) string { return display.Percent(p.Stated[a]) }},
		{"Low", func(a int) string { return display.Percent(p.Marginal[a].Low) }},
		{"Median", func(a int) string { return display.Percent(p.Marginal[a].Median) }},
		{"High", func(a int) string { return display.Percent(p.Marginal[a].High) }},
		{"Played in", func(a int) string { return display.Percent(p.Played[a]) }},
	}, listed)
	if left := len(names) - len(listed); left > 0 {
		fmt.Fprintf(out, "  and %s more, played in fewer tables (--format csv lists them)\n", display.Grouped(int64(left)))
	}
}
