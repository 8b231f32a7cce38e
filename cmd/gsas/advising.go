package main

import (
	"fmt"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// adviceFlags say whom reply and draw advise, and in which situation.
type adviceFlags struct {
	cmd       *cobra.Command
	player    string
	situation *situationFlag
}

func addAdviceFlags(cmd *cobra.Command) *adviceFlags {
	f := &adviceFlags{cmd: cmd}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&f.player, "player", "row", "`whom` to advise: row, column or a player's name")
	f.situation = addSituationFlag(cmd)
	return f
}

// read returns the game as it is in the situation, and the player's side.
func (f *adviceFlags) read(arg string) (*game.Game, game.Side, error) {
	g, _, err := f.situation.read(arg)
	if err != nil {
		return nil, 0, err
	}
	names := []string{g.Player(game.Row).Name, g.Player(game.Column).Name}
	side, found := advice.Find([]string{"row", "column"}, f.player)
	if !found {
		side, found = advice.Find(names, f.player)
	}
	if !found {
		return nil, 0, usageError(fmt.Errorf("--player is row, column, %.40q or %.40q, not %.40q", names[0], names[1], f.player))
	}
	return g, game.Side(side), nil
}

// advisor solves the game by the exact method. After Ctrl-C or a stall it advises from the best strategies so far, with a warning.
func (f *adviceFlags) advisor(g *game.Game) (*advice.Advisor, error) {
	run, err := solve.New(g, solve.Options{Method: solve.Exact})
	if err != nil {
		return nil, err
	}
	ctx, release := signal.NotifyContext(f.cmd.Context(), os.Interrupt)
	defer release()
	solution, err := finish(ctx, run, newProgressBar(f.cmd.ErrOrStderr()))
	if err != nil {
		return nil, err
	}
	if solution.Stopped != solve.StoppedTarget && solution.Gap != nil {
		printWarnings(f.cmd, []string{fmt.Sprintf("the exact method ended (%s) at a gap of %.3g, so its strategies are not quite an equilibrium", solution.Stopped, *solution.Gap)})
	}
	return advice.New(g, solution)
}
