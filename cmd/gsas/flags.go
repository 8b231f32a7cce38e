package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// wantArgs accepts exactly the named arguments, and names the first that is missing.
func wantArgs(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s is missing: %s", names[len(args)], cmd.UseLine())
		case len(args) > len(names):
			return fmt.Errorf("unexpected argument %.60q: %s", args[len(names)], cmd.UseLine())
		}
		return nil
	}
}

// inputPaths returns the game's path, and those of the availability logs.
func inputPaths(cmd *cobra.Command, gamePath string) []string {
	return []string{gamePath, cmd.Flag(logFlags[0]).Value.String(), cmd.Flag(logFlags[1]).Value.String()}
}

// A choice is a flag that takes one of a few words.
type choice[T ~string] struct {
	value *T
	words []string
}

// addChoiceFlag adds a flag whose words show in the help and in shell completion.
func addChoiceFlag[T ~string](cmd *cobra.Command, value *T, name, usage string, words ...T) {
	c := &choice[T]{value: value}
	for _, word := range words {
		c.words = append(c.words, string(word))
	}
	cmd.Flags().Var(c, name, usage)
	// This fails only for a flag that is absent or already has a completion.
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.words, cobra.ShellCompDirectiveNoFileComp))
}

func (c *choice[T]) String() string { return string(*c.value) }
func (c *choice[T]) Type() string   { return strings.Join(c.words, "|") }

func (c *choice[T]) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return fmt.Errorf("it must be one of %s", strings.Join(c.words, ", "))
	}
	*c.value = T(word)
	return nil
}
