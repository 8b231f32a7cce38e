package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/solve"
)

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE SOLUTION",
		Short: "Recompute the certificate of anyone's solution",
		Long: `Recompute the value, its bounds and the gap of a pair of strategies.

SOLUTION is JSON, or - for standard input. Only each player's "logW", or else "w",
is taken from it: {"players": [{"w": [3, 2, 1]}, {"w": ["2/5", "2/5", "1/5"]}]}
Without those it takes "marginal", how often each action is played, if that can be done.
Actions of weight 0 are played only when no other is available, and then evenly.
For a game with situations, give {"situations": [...]} with such a solution for each;
one pair of strategies alone is checked as played in all of them.`,
		Example: "  gsas solve game.json --format json | gsas check game.json -",
		Args:    wantArgs("FILE", "SOLUTION"),
	}
	output := addSolutionFlags(cmd)
	addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if args[1] == "-" && slices.Contains(inputPaths(cmd, args[0]), "-") {
			return usageError(errors.New("only one file can be standard input"))
		}
		input, err := readInput(cmd, args[0])
		if err != nil {
			return err
		}
		x, _, err := input.Spec.Expand() // readInput has printed the warnings
		if err != nil {
			return err
		}
		claimed, err := readBytes(cmd, args[1])
		if err != nil {
			return err
		}
		solution, err := solve.CheckExpansion(x, claimed)
		if err != nil {
			return err
		}
		if err := output.keep(input, x); err != nil {
			return err
		}
		return output.write(cmd, x, solution)
	}
	return cmd
}
