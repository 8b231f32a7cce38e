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
	name string // once the game is read, as it is spelled there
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
	case found, !given && len(names) == 1:
		at = max(at, 0)
		f.name = names[at]
		return spec.InSituation(at)
	case !given && names == nil:
		return spec, nil
	case !given:
		return nil, fmt.Errorf("the answer depends on the situation; give --situation, with one of %s", display.List(names))
	case names == nil:
		return nil, errors.New("--situation was given, but the game has no situations")
	}
	return nil, fmt.Errorf("there is no situation %.40q, only %s", f.name, display.List(names))
}

// heading is a line that names the situation, so that advice for one is not taken for another's. Without one it is "".
func (f *situationFlag) heading() string {
	if f.name == "" {
		return ""
	}
	return "Situation: " + display.Printable(f.name) + "\n"
}
