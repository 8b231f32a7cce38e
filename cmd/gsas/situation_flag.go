package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// A situationFlag picks the plain game for a command that works on one.
type situationFlag struct {
	cmd  *cobra.Command
	name string
}

func addSituationFlag(cmd *cobra.Command) *situationFlag {
	f := &situationFlag{cmd: cmd}
	cmd.Flags().StringVar(&f.name, "situation", "", "the `name` of the situation, in a game that has them")
	return f
}

// read returns the game as it is in the situation, and its title.
func (f *situationFlag) read(arg string) (g *game.Game, title string, err error) {
	input, err := readInput(f.cmd, arg)
	if err != nil {
		return nil, "", err
	}
	spec, err := f.choose(input.Spec)
	if err != nil {
		return nil, "", usageError(err)
	}
	g, _, err = spec.Build() // readInput has printed the warnings
	return g, spec.Title, err
}

func (f *situationFlag) choose(spec *game.Spec) (*game.Spec, error) {
	var names []string
	for _, situation := range spec.Situations {
		names = append(names, situation.Name)
	}
	at, found := advice.Find(names, f.name)
	switch given := f.cmd.Flags().Changed("situation"); {
	case found:
		return spec.InSituation(at)
	case !given && len(names) == 1:
		return spec.InSituation(0)
	case !given && names == nil:
		return spec, nil
	case !given:
		return nil, fmt.Errorf("the answer depends on the situation; give --situation, with one of %s", display.List(names))
	case names == nil:
		return nil, errors.New("--situation was given, but the game has no situations")
	}
	return nil, fmt.Errorf("there is no situation %.40q, only %s", f.name, display.List(names))
}
