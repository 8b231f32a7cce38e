package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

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
	base    *baseURL
	title   string
	counted bool             // the payoffs are shares of counted games
	input   *format.Imported // only for a page, so that the spec, which is large, can be freed during a run
}

func addSolutionFlags(cmd *cobra.Command) *solutionOutput {
	return &solutionOutput{outputFormat: addOutputFlag(cmd, "html"), base: addBaseFlag(cmd)}
}

func (o *solutionOutput) isPage() bool { return *o.outputFormat == "html" }

// keep notes what write needs of the input.
func (o *solutionOutput) keep(input *format.Imported) {
	o.title, o.counted = input.Spec.Title, input.Trials != nil || input.Spec.Trials != nil
	if o.isPage() {
		o.input = input
	}
}

func (o *solutionOutput) write(cmd *cobra.Command, x *game.Expansion, s solve.Solution) error {
	if *o.outputFormat != "text" && s.Stopped == solve.StoppedStalled {
		printWarnings(cmd, []string{fmt.Sprintf("the exact method stalled at a gap of %.3g", *s.Gap)})
	}
	if !o.isPage() {
		if cmd.Flags().Changed("base") {
			printWarnings(cmd, []string{"--base has no effect without --format html"})
		}
		return o.print(cmd, s, func() string {
			text := newReport(o.title, x.Games(), s).String()
			if o.counted {
				text += countedCaveat
			}
			return text
		})
	}
	address, err := o.base.address(o.input.AsLink())
	if err != nil {
		return err
	}
	return report.WriteHTML(cmd.OutOrStdout(), o.input.Spec, s, address)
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
