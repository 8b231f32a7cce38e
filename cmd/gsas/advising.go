package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// adviceFlags say whom reply and draw advise, and in which situation.
type adviceFlags struct {
	cmd       *cobra.Command
	player    string
	situation *situationFlag
	subject   subject // once the game is read

	hidden *game.Spec // the game, if it has hidden information
	when   string     // the policy that is followed in it
}

func addAdviceFlags(cmd *cobra.Command) *adviceFlags {
	f := &adviceFlags{cmd: cmd}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&f.player, "player", "row", "`whom` to advise: row, column or a player's name")
	f.situation = addSituationFlag(cmd)
	return f
}

// read returns the game to advise on, and the player's side. It is the chosen situation's, unless all may be covered and none is named.
func (f *adviceFlags) read(arg string, mayCoverAll bool) (*game.Expansion, game.Side, error) {
	input, err := readInput(f.cmd, arg)
	if err != nil {
		return nil, 0, err
	}
	spec := input.Spec
	if f.subject = subjectOf(spec); spec.HasHiddenInformation() {
		f.hidden = spec
	} else if f.cmd.Flags().Changed("signal") {
		return nil, 0, usageError(errors.New("--signal was given, but the game has no signals"))
	} else if !mayCoverAll || f.cmd.Flags().Changed("situation") {
		if spec, err = f.situation.choose(spec); err != nil {
			return nil, 0, err
		}
	}
	x, _, err := spec.Expand() // readInput has printed the warnings
	if err != nil {
		return nil, 0, err
	}
	side, err := sideIn(x.Stated(), f.player)
	return x, side, err
}

// sideIn returns the side that --player names.
func sideIn(g *game.Game, who string) (game.Side, error) {
	side, err := sideNamed(who, []string{g.Player(game.Row).Name, g.Player(game.Column).Name})
	if err != nil {
		return 0, usageError(err)
	}
	return side, nil
}

// sideNamed takes "row" and "column" as sides. A player's name comes before any other
// spelling of those, since once the players are swapped, Row picks the column.
func sideNamed(who string, players []string) (game.Side, error) {
	sides := []string{"row", "column"}
	if !slices.Contains(sides, who) {
		if at, found := advice.Find(players, who); found && players[0] != players[1] {
			return game.Side(at), nil
		}
	}
	if at, found := advice.Find(sides, who); found {
		return game.Side(at), nil
	}
	if players[0] == players[1] {
		return 0, fmt.Errorf("both players are named %.40q, so --player is row or column", players[0])
	}
	return 0, fmt.Errorf("--player is row, column, %.40q or %.40q, not %.40q", players[0], players[1], who)
}

// heading is a line that says what the advice is for, so that it is not taken for another case's. Without a choice it is "".
func (f *adviceFlags) heading() string {
	if f.when != "" {
		return display.Printable(f.when) + ":\n"
	}
	return f.situation.heading()
}

// advise solves a game without hidden information, and returns the advice for each situation.
func (f *adviceFlags) advise(x *game.Expansion) ([]advice.Situation, error) {
	solution, err := f.solve(x)
	if err != nil {
		return nil, err
	}
	return advice.Situations(x, solution)
}

func (f *adviceFlags) adviseHidden(x *game.Expansion, side game.Side) (*advice.HiddenAdvisor, error) {
	solution, err := f.solve(x)
	if err != nil {
		return nil, err
	}
	return advice.NewHidden(x.Hidden(), solution, side)
}

// solve uses the exact method. After Ctrl-C or a stall it returns the best strategies so far, with a warning.
func (f *adviceFlags) solve(x *game.Expansion) (none solve.Solution, _ error) {
	g := x.Stated()
	// The solver's own refusal suggests a method that cannot be chosen here.
	if n := max(g.Len(game.Row), g.Len(game.Column)); n > exact.Limit(g) {
		return none, fmt.Errorf("%s needs an exact equilibrium, and %d actions are over that method's limit of %d in a general-sum game",
			f.cmd.Name(), n, exact.Limit(g))
	}
	run, err := solve.Start(x, solve.Options{Method: solve.Exact})
	if err != nil {
		return none, err
	}
	ctx, release := signal.NotifyContext(f.cmd.Context(), os.Interrupt)
	defer release()
	solution, err := finish(ctx, run, newProgressBar(f.cmd.ErrOrStderr()))
	if err != nil {
		return none, err
	}
	if solution.Stopped != solve.StoppedTarget && solution.Gap != nil {
		printWarnings(f.cmd, []string{fmt.Sprintf("the exact method ended (%s) at a gap of %.3g, "+
			"so its strategies are not quite an equilibrium", solution.Stopped, *solution.Gap)})
	}
	return solution, nil
}
