package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

// An outputFormat is how a result is printed.
type outputFormat string

func addOutputFlag(cmd *cobra.Command, more ...outputFormat) *outputFormat {
	f := outputFormat("text")
	addChoiceFlag(cmd, &f, "format", "how to print the result", append([]outputFormat{"text", "json", "csv"}, more...)...)
	return &f
}

const countedCaveat = "These payoffs come from counted games, so an action that is left out may still be worth playing;\n" +
	"gsas confidence says how sure the answer is.\n"

// A solutionOutput prints a solution, which can also be a page.
type solutionOutput struct {
	*outputFormat
	base       *baseURL
	practice   *practiceFlags
	confidence analysis.ConfidenceOptions // for a page

	subject subject
	counted bool             // the payoffs are shares of counted games
	input   *format.Imported // only for a page or hidden information, so that the spec, which is large, can be freed during a run
}

func addSolutionFlags(cmd *cobra.Command) *solutionOutput {
	o := &solutionOutput{outputFormat: addOutputFlag(cmd, "html"), base: addBaseFlag(cmd), practice: addPracticeFlags(cmd)}
	o.confidence.Seed = solve.DefaultSeed
	return o
}

// addConfidenceFlags lets a page say how sure its answer is.
func (o *solutionOutput) addConfidenceFlags(cmd *cobra.Command) {
	cmd.Flags().Var((*numberFlag)(&o.confidence.Error), "error", "the page says how sure it is, if each payoff may be off by up to `X`")
	cmd.Flags().IntVar(&o.confidence.Draws, "draws", analysis.DefaultDraws, "the `number` of games drawn for that, or for counted payoffs; 0 for none")
}

// checkConfidence refuses flags that the method or the format cannot serve.
func (o *solutionOutput) checkConfidence(cmd *cobra.Command, method solve.Method) error {
	isAsked := cmd.Flags().Changed("error") || cmd.Flags().Changed("draws") && o.confidence.Draws != 0
	if isAsked && (!o.isPage() || method != solve.Exact) {
		return usageError(errors.New("--error and --draws go with --method exact --format html; gsas confidence has the other formats"))
	} else if err := o.confidence.Validate(); err != nil {
		return usageError(err)
	}
	return nil
}

func (o *solutionOutput) isPage() bool { return *o.outputFormat == "html" }

// keep notes what write needs of the input, and refuses flags that do not fit it.
func (o *solutionOutput) keep(input *format.Imported, x *game.Expansion) error {
	o.subject, o.counted = subjectOf(input.Spec), input.Trials != nil || input.Spec.Trials != nil
	if o.isPage() || x.Hidden() != nil {
		o.input = input
	}
	if o.practice.given() && *o.outputFormat == "csv" {
		return usageError(errors.New("--now does not go with --format csv, whose table has no place for it"))
	}
	return o.practice.read(x)
}

func (o *solutionOutput) write(cmd *cobra.Command, x *game.Expansion, s solve.Solution) error {
	if *o.outputFormat != "text" && s.Stopped == solve.StoppedStalled {
		printWarnings(cmd, []string{fmt.Sprintf("the exact method stalled at a gap of %.3g", *s.Gap)})
	}
	if o.isPage() {
		return o.writePage(cmd, s)
	}
	if cmd.Flags().Changed("base") {
		printWarnings(cmd, []string{"--base has no effect without --format html"})
	}
	text, caveat := newReport(o.subject, x, s), ""
	if *o.outputFormat == "text" && s.Exact && s.Stopped != solve.StoppedInterrupted && x.Hidden() != nil {
		text.knowledge, _ = text.KnowledgeOf(o.input.Spec) // it is left out if those games are past the exact method's limit
	}
	if o.counted {
		caveat = countedCaveat
	}
	if !o.practice.given() {
		return o.print(cmd, s, func() string { return text.String() + caveat })
	}
	compared, err := o.practice.compare(x, s)
	if err != nil {
		return err
	}
	return o.print(cmd, compared, func() string { return text.String() + caveat + o.practice.describe(text.Report, compared.Practice) })
}

func (o *solutionOutput) writePage(cmd *cobra.Command, s solve.Solution) error {
	address, err := o.base.address(o.input.AsLink())
	if err != nil {
		return err
	}
	o.input.KeepTrials() // after the link is made, so that older copies open it
	options := report.Options{Link: address, Side: o.practice.side, Practice: o.practice.counts}
	// The confidence is of the exact method's advice, and of no other.
	isWanted := o.counted || o.confidence.Error > 0 || cmd.Flags().Changed("draws")
	if isWanted && o.confidence.Draws > 0 && s.Method == solve.Exact && s.Stopped == solve.StoppedTarget {
		c, err := findConfidence(cmd, o.input.Spec, o.confidence)
		if err != nil {
			return err
		}
		options.Confidence = &c
	}
	return report.WriteHTMLWith(cmd.OutOrStdout(), o.input.Spec, s, options)
}

// print writes a result as JSON or CSV, or else its text.
func (f outputFormat) print(cmd *cobra.Command, result interface{ WriteCSV(io.Writer) error }, text func() string) error {
	out := cmd.OutOrStdout()
	switch f {
	case "csv":
		return result.WriteCSV(out)
	case "json":
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
	}
	_, err := io.WriteString(out, text())
	return err
}
