package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/gallery"
)

func newExamplesCommand() *cobra.Command {
	var names []string
	for _, example := range gallery.Examples() {
		names = append(names, example.Name)
	}
	return &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List the examples, or print one as a game file",
		Long:  `List the examples, or print one as a game file. Its "notes" hold its story and a thing to try.`,
		Example: `  gsas examples rps > game.json
  gsas examples blotto | gsas solve - --method exact`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			return wantArgs("NAME")(cmd, args)
		},
		ValidArgsFunction: completeFirstArg(names),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return listExamples(cmd.OutOrStdout())
			}
			spec, err := gallery.Example(args[0])
			if err != nil {
				return usageError(err)
			}
			_, err = format.Write(cmd.OutOrStdout(), spec, "json")
			return err
		},
	}
}

// listExamples writes one line an example, its name first, so that scripts can loop over them.
func listExamples(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, example := range gallery.Examples() {
		spec, err := gallery.Example(example.Name)
		if err != nil {
			return err
		}
		fmt.Fprintf(table, "%s\t%d×%d\t%s\n", example.Name, len(spec.Payoffs), len(spec.Payoffs[0]), example.Title)
	}
	return table.Flush()
}
