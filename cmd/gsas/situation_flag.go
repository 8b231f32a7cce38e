package main

import (
	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// A situationFlag picks the plain game for a command that works on one.
type situationFlag struct {
	cmd  *cobra.Command
	name string // once the game is read, as it is spelled there
}

func addSituationFlag(cmd *cobra.Command) *situationFlag {
	f := &situationFlag{cmd: cmd}
	cmd.Flags().StringVar(&f.name, "situation", "", "the `name` of the situation, in a game that has them")
	return f
}

// read returns the game as it is in the situation.
func (f *situationFlag) read(arg string) (*game.Game, subject, error) {
	input, err := readInput(f.cmd, arg)
	if err != nil {
		return nil, subject{}, err
	}
	spec, err := f.choose(input.Spec)
	if err != nil {
		return nil, subject{}, err
	}
	g, _, err := spec.Build() // readInput has printed the warnings
	return g, subjectOf(spec), err
}

// choose returns the spec of the situation's plain game.
func (f *situationFlag) choose(whole *game.Spec) (spec *game.Spec, err error) {
	var given *string
	if f.cmd.Flags().Changed("situation") {
		given = &f.name
	}
	if spec, f.name, err = advice.ChooseSituation(whole, given); err != nil {
		return nil, usageError(err)
	}
	return spec, nil
}

// heading is a line that names the situation, so that advice for one is not taken for another's. Without one it is "".
func (f *situationFlag) heading() string {
	if f.name == "" {
		return ""
	}
	return "Situation: " + display.Printable(f.name) + "\n"
}
