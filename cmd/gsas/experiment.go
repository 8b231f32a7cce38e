package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/lab"
	"github.com/gsas-playground/gsas/core/learn"
)

func newExperimentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "experiment NAME [FILE]",
		Short: "Rerun one of the paper's experiments",
		Long: `Rerun one of the paper's experiments, and print its table as CSV.

  scaling      time to a gap of 0.05 by game size, against the paper's two baselines
  convergence  ranking regret and gaps by round over many seeds, on a family or a FILE
  fit-step     the gap of the fitted weights by step size K, beside the paper's table

Notes on the table go to standard error. Ctrl-C prints the table of the runs so far.`,
		Example: `  gsas experiment scaling --quick
  gsas experiment scaling --family rbs --size 10,100,500 --budget 1m
  gsas examples blotto | gsas experiment convergence - --seeds 50
  gsas experiment convergence --family checkerboard --method cat-ftpl,naive,mean-hedge
  gsas experiment fit-step > fit-step.csv`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) < 2 {
				return wantArgs("NAME")(cmd, args)
			}
			return wantArgs("NAME", "FILE")(cmd, args)
		},
		ValidArgsFunction: completeExperiment,
	}
	flags := addExperimentFlags(cmd)
	situation := addSituationFlag(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		plan, err := flags.plan(lab.Experiment(args[0]), len(args) == 2)
		if err != nil {
			return usageError(err)
		}
		var own *game.Game
		if len(args) == 2 {
			var of subject
			if own, of, err = situation.read(args[1]); err != nil {
				return err
			}
			plan.Game = lab.Own(of.title, own)
		}
		if cores := runtime.GOMAXPROCS(0); plan.Experiment == lab.Scaling && flags.workers > cores {
			printWarnings(cmd, []string{fmt.Sprintf("%d workers on %s will stretch the times",
				flags.workers, display.Counted(int64(cores), "core"))})
		}
		return runExperiment(cmd, plan, own, flags)
	}
	return cmd
}

func completeExperiment(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	if len(args) == 1 && args[0] == string(lab.Convergence) {
		return nil, cobra.ShellCompDirectiveDefault
	}
	return completeFirstArg([]string{string(lab.Scaling), string(lab.Convergence), string(lab.FitStep)})(cmd, args, typed)
}

type experimentFlags struct {
	cmd     *cobra.Command
	given   lab.Plan
	methods []string
	budget  time.Duration
	workers int
	json    bool
}

func addExperimentFlags(cmd *cobra.Command) *experimentFlags {
	f := &experimentFlags{cmd: cmd}
	flags, p := cmd.Flags(), &f.given
	flags.SortFlags = false
	flags.BoolVar(&p.Quick, "quick", false, "a smaller preset, which takes under a minute on two cores")
	flags.StringSliceVar(&p.Families, "family", nil, "the `FAMILY`, or several for fit-step: "+strings.Join(familyNames(), ", "))
	flags.IntSliceVar(&p.Sizes, "size", nil, "`N` actions a player, or several for scaling, such as 5,10,20")
	var learners []string
	for _, learner := range learn.Methods() {
		learners = append(learners, learner.Name)
	}
	flags.StringSliceVar(&f.methods, "method", nil, "for convergence, the `METHODS` to run side by side: "+strings.Join(learners, ", "))
	flags.IntVar(&p.Seeds, "seeds", 0, "run each setting with the seeds 1 to `N`")
	flags.Var((*roundCount)(&p.Rounds), "rounds", "rounds in a run of convergence or fit-step (default 100000)")
	flags.DurationVar(&f.budget, "budget", 0, "give up on a run after this long, such as 30s or 6m")
	flags.IntVar(&f.workers, "workers", 0, "`N` runs at a time; only the times depend on it (default one a core)")
	flags.BoolVar(&f.json, "json", false, "print the whole report as JSON: the plan, the charts, the table and the notes")
	// This fails only for a flag that is absent or already has a completion.
	_ = cmd.RegisterFlagCompletionFunc("family", cobra.FixedCompletions(familyNames(), cobra.ShellCompDirectiveNoFileComp))
	_ = cmd.RegisterFlagCompletionFunc("method", cobra.FixedCompletions(learners, cobra.ShellCompDirectiveNoFileComp))
	return f
}

// plan returns the plan but for its game, so that a mistake shows before any input is awaited.
func (f *experimentFlags) plan(experiment lab.Experiment, onFile bool) (lab.Plan, error) {
	plan := f.given
	plan.Experiment, plan.Budget = experiment, f.budget.Seconds()
	for _, name := range f.methods {
		plan.Methods = append(plan.Methods, lab.Method(strings.TrimSpace(name)))
	}
	if f.cmd.Flags().Changed("method") && plan.Methods == nil {
		return plan, errors.New("--method needs the name of a learner")
	}
	// To the lab a 0 means the preset, which is not what someone who types it wants.
	for _, flag := range []struct {
		name     string
		positive bool
	}{{"seeds", plan.Seeds > 0}, {"rounds", plan.Rounds > 0}, {"budget", f.budget > 0}, {"workers", f.workers > 0}} {
		if f.cmd.Flags().Changed(flag.name) && !flag.positive {
			return plan, errors.New("--" + flag.name + " must be above 0")
		}
	}
	if f.workers == 0 {
		f.workers = runtime.GOMAXPROCS(0)
	}
	if onFile {
		plan.Game = &lab.OwnGame{}
	}
	_, err := plan.Filled()
	return plan, err
}

// runExperiment prints the table. One Ctrl-C asks for the runs so far; a second ends the program.
func runExperiment(cmd *cobra.Command, plan lab.Plan, own *game.Game, flags *experimentFlags) error {
	tasks, err := plan.Tasks()
	if err != nil {
		return err
	}
	ctx, release := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer release()
	context.AfterFunc(ctx, release)
	bar := newProgressBar(cmd.ErrOrStderr())
	results := runTasks(ctx, tasks, own, flags.workers, func(done int, latest lab.Task) {
		bar.show(float64(done)/float64(len(tasks)), func() string { return describeRuns(done, len(tasks), latest) })
	})
	bar.clear()
	report, err := lab.Summarise(plan, results)
	if err != nil {
		return err
	}
	if flags.json {
		err = json.NewEncoder(cmd.OutOrStdout()).Encode(report)
	} else {
		err = report.WriteCSV(cmd.OutOrStdout())
	}
	if err != nil {
		return err
	}
	for _, note := range report.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "gsas: note:", display.Printable(note))
	}
	if report.Done < report.Total {
		printWarnings(cmd, []string{fmt.Sprintf("interrupted after %s of %s",
			display.Grouped(int64(report.Done)), display.Counted(int64(report.Total), "run"))})
	}
	return nil
}

func describeRuns(done, total int, latest lab.Task) string {
	label := fmt.Sprintf("%s of %s", display.Grouped(int64(done)), display.Counted(int64(total), "run"))
	if latest.Experiment == lab.Scaling {
		label += fmt.Sprintf("; %s at %d×%d", latest.Method, latest.Size, latest.Size)
	}
	return label
}
