package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format"
)

func newConvertCommand() *cobra.Command {
	formats := []string{"json", "csv", "nfg", "efg", "lp", "latex"}
	var to string
	cmd := &cobra.Command{
		Use:   "convert FILE --to FORMAT",
		Short: "Write a game in another format",
		Long: `Write a game to standard output as:

  json   the game file, which holds everything
  csv    payoffs and independent chances
  nfg    the payoffs alone, for Gambit
  efg    the whole game as a tree, for Gambit
  lp     the linear program of a zero-sum game, for HiGHS, cbc or Gurobi
  latex  the payoff table

FILE is a game file, table, workbook, printed matrix, JSON, HTML, .npy or .nfg file,
a share link, or - for standard input.`,
		Example: `  gsas convert payoffs.xlsx --row-log fleet.csv --to json
  echo '[0 -1; 2 1]' | gsas convert - --to latex`,
		Args: wantArgs("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !slices.Contains(formats, to) {
				return usageError(fmt.Errorf("--to is %q; it must be one of %s", to, strings.Join(formats, ", ")))
			}
			in, err := readInput(cmd, args[0])
			if err != nil {
				return err
			}
			warnings, err := format.Write(cmd.OutOrStdout(), in.Spec, to)
			printWarnings(cmd, warnings)
			return err
		},
	}
	cmd.Flags().StringVar(&to, "to", "", "the `FORMAT` to write: "+strings.Join(formats, ", "))
	addKeepTrialsFlag(cmd)
	addInputFlags(cmd)
	return cmd
}
