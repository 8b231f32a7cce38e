package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"time"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/solve"
)

func newSolveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find an equilibrium of a game",
		Long: `Find an equilibrium of a game, and say how far from exact it is.

FILE is a game in any supported format, - for standard input, or a share link,
whose settings apply unless a flag overrides them. Ctrl-C prints the answer so far.

The methods:` + methodsHelp(),
		Example: `  gsas solve game.json --method exact
  gsas solve payoffs.csv --method hedge --target 0.01 --format json
  gsas solve game.json --method exact --format html > report.html
  gsas generate rbs 100 | gsas solve - --time 10s --trace trace.csv`,
		Args: wantArgs("FILE"),
	}
	flags, output := addSolveFlags(cmd), addSolutionFlags(cmd)
	output.addConfidenceFlags(cmd)
	tracePath := cmd.Flags().String("trace", "", "write the gaps and regrets at each checkpoint to this CSV `file`")
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if _, err := flags.options(nil); err != nil { // before waiting for any input
			return err
		}
		if cmd.Flags().Changed("trace") && (*tracePath == "" || *tracePath == "-") {
			return usageError(errors.New("--trace needs the name of a file"))
		}
		began := time.Now()
		input, err := readInput(cmd, args[0])
		if err != nil {
			return err
		}
		options, err := flags.options(input.Link)
		if err != nil {
			return err
		}
		if err := output.checkConfidence(cmd, options.Method); err != nil {
			return err
		}
		x, _, err := input.Spec.Expand() // readInput has printed the warnings
		if err != nil {
			return err
		}
		if err := output.keep(input, x); err != nil {
			return err
		}
		if output.isPage() && options.Fit == solve.FitNone {
			return usageError(errors.New("--format html needs weights, so it does not go with --fit none"))
		}
		if output.practice.given() && options.Fit == solve.FitNone {
			return usageError(errors.New("--now needs weights, so it does not go with --fit none"))
		}
		options.Time -= min(time.Since(began), options.Time/2) // reading counts, but leaves at least half
		options.Watch = *tracePath != ""
		run, err := solve.Start(x, options)
		if err != nil {
			return err
		}
		flags.warnOfIdle(options.Method, run)
		// One Ctrl-C asks for the answer so far; a second ends the program.
		ctx, release := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer release()
		context.AfterFunc(ctx, release)
		trace, err := createTrace(cmd, *tracePath, args[0])
		if err != nil {
			return err
		}
		solution, err := finish(ctx, run, newProgressBar(cmd.ErrOrStderr()))
		if err == nil {
			err = output.write(cmd, x, solution)
		}
		if trace != nil {
			err = errors.Join(err, run.WriteTrace(trace), trace.Close())
		}
		return err
	}
	return cmd
}

// createTrace opens the trace before the run, so that a bad path wastes no time.
func createTrace(cmd *cobra.Command, path, gamePath string) (*os.File, error) {
	if path == "" {
		return nil, nil
	}
	if existing, err := os.Stat(path); err == nil && existing.Mode().IsRegular() {
		for _, input := range inputPaths(cmd, gamePath) {
			info, _ := os.Stat(input)
			if stdin, ok := cmd.InOrStdin().(*os.File); ok && input == "-" {
				info, _ = stdin.Stat()
			}
			if os.SameFile(existing, info) {
				return nil, usageError(fmt.Errorf("--trace %s would overwrite an input", path))
			}
		}
	}
	file, err := os.Create(path)
	if err != nil {
		return nil, fmt.Errorf("cannot write the trace: %w", err)
	}
	return file, nil
}

func finish(ctx context.Context, run *solve.Run, bar *progressBar) (solve.Solution, error) {
	defer bar.clear()
	return run.Finish(ctx, func(p solve.Progress) {
		bar.show(p.Fraction, func() string { return describeProgress(p) })
	})
}

func describeProgress(p solve.Progress) string {
	switch p.Phase {
	case solve.PhasePath:
		return "Newton step " + display.Grouped(p.Round)
	case solve.PhaseFit:
		return "fitting weights at round " + display.Grouped(p.Round)
	}
	return "round " + display.Grouped(p.Round)
}
