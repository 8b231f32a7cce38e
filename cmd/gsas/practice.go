package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

// practiceFlags say whom a report addresses, and what they do now.
type practiceFlags struct {
	player string
	now    []string

	// These are set by read.
	side   game.Side
	counts [][]float64 // by situation
}

func addPracticeFlags(cmd *cobra.Command) *practiceFlags {
	f := &practiceFlags{}
	cmd.Flags().StringVar(&f.player, "player", "row", "`whom` the page and --now are about: row, column or a player's name")
	cmd.Flags().StringArrayVar(&f.now, "now", nil,
		"compare with what they do now: `counts` or shares as for reply, or even; start with SITUATION: for one situation")
	return f
}

func (f *practiceFlags) given() bool { return f.now != nil }

func (f *practiceFlags) read(x *game.Expansion) (err error) {
	if f.side, err = sideIn(x.Stated(), f.player); err != nil || !f.given() {
		return err
	} else if x.Hidden() != nil {
		return usageError(fmt.Errorf("--now needs the players' deals to be independent, but %w", game.ErrHidden))
	}
	var names, usual []string
	for k := range x.Len() {
		names = append(names, x.Name(k))
	}
	texts := make([][]string, x.Len())
	for _, text := range f.now {
		if at, rest, found := cutSituation(names, text); found && !x.Plain() {
			texts[at] = append(texts[at], rest)
		} else {
			usual = append(usual, text)
		}
	}
	player, fallback := x.Game(0).Player(f.side), x.Game(0).Fallback(f.side)
	f.counts = make([][]float64, x.Len())
	for k, own := range texts {
		if own == nil {
			own = usual
		}
		if own == nil {
			continue
		}
		if f.counts[k], err = advice.ReadPractice(player.Actions, fallback, strings.Join(own, "\n")); err != nil {
			return usageError(fmt.Errorf("--now, for %s: %w", player.Name, err))
		}
	}
	return nil
}

// cutSituation splits "Storm: A=1" after a situation's name, which may hold a colon itself.
func cutSituation(names []string, text string) (situation int, rest string, found bool) {
	for at, letter := range slices.Backward([]byte(text)) {
		if letter != ':' {
			continue
		}
		if situation, found = advice.Find(names, text[:at]); found {
			return situation, text[at+1:], true
		}
	}
	return 0, "", false
}

// A comparedSolution is a solution's JSON with one more key.
type comparedSolution struct {
	solve.Solution
	Practice advice.Practice `json:"practice"`
}

func (f *practiceFlags) compare(x *game.Expansion, s solve.Solution) (comparedSolution, error) {
	situations, err := advice.Situations(x, s)
	if err != nil {
		return comparedSolution{}, err
	}
	practice, err := advice.Compare(situations, f.side, f.counts)
	return comparedSolution{s, practice}, err
}

func (f *practiceFlags) describe(r report.Report, p advice.Practice) string {
	return "\n" + strings.TrimSpace(r.DescribePractice(f.side, p)+"\n"+report.DescribeAsWeights(p)) + "\n"
}
