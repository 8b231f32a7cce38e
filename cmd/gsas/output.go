package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/solve"
)

// An outputFormat is how a solution is printed.
type outputFormat string

func addOutputFlag(cmd *cobra.Command) *outputFormat {
	f := outputFormat("text")
	addChoiceFlag(cmd, &f, "format", "how to print the result", "text", "json", "csv")
	return &f
}

func (f outputFormat) write(cmd *cobra.Command, r report) error {
	out := cmd.OutOrStdout()
	if f == "text" {
		_, err := io.WriteString(out, r.String())
		return err
	}
	if r.Stopped == solve.StoppedStalled {
		printWarnings(cmd, []string{fmt.Sprintf("the exact method stalled at a gap of %.3g", *r.Gap)})
	}
	if f == "csv" {
		return r.WriteCSV(out)
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(r.Solution)
}
