package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/solve"
)

// An outputFormat is how a result is printed.
type outputFormat string

func addOutputFlag(cmd *cobra.Command) *outputFormat {
	f := outputFormat("text")
	addChoiceFlag(cmd, &f, "format", "how to print the result", "text", "json", "csv")
	return &f
}

func (f outputFormat) write(cmd *cobra.Command, r textReport) error {
	if f != "text" && r.Stopped == solve.StoppedStalled {
		printWarnings(cmd, []string{fmt.Sprintf("the exact method stalled at a gap of %.3g", *r.Gap)})
	}
	return f.print(cmd, r.Solution, r.String)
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
