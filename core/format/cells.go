package format

import (
	"errors"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// ReadNumber reads one typed cell in any spelling: 1/3, 40%, 1,5, $1,200, (300).
func ReadNumber(text string) (game.Number, error) {
	if text = strings.TrimSpace(text); text == "" {
		return game.Number{}, errors.New("the cell is empty")
	}
	return numeral.Read(text)
}

// A Block is a paste into a grid of payoffs.
type Block struct {
	Cells       [][]game.Number // a rectangle of at least one cell
	ColumnCells [][]game.Number // the second player's, if the paste holds pairs whose sums differ
	Trials      [][]int         // as Imported has them
	Labelled    [2]bool         // whether the paste named its rows, and its columns
	Actions     [2][]string     // those names, or default ones
	Warnings    []string
	Whole       bool // it holds more than cells and labels (availability, or a link's settings), which only Read keeps
	Summary     reading.Summary
	Problems    []*problem.Problem // the Warnings, for a caller that words them itself
}

// ReadBlock reads whatever Read does, and a single number too.
func ReadBlock(data []byte) (*Block, error) { return ReadBlockWith(data, reading.Options{}) }

// ReadBlockWith is ReadBlock with the options of ReadWith.
func ReadBlockWith(data []byte, o reading.Options) (*Block, error) {
	if len(data) <= longestLoneNumber {
		if src, _, err := decode(data); err == nil && isLoneNumber(src) {
			n, err := ReadNumber(src)
			if err != nil {
				return nil, err
			}
			names := [2][]string{{game.Row.DefaultAction(0)}, {game.Column.DefaultAction(0)}}
			return &Block{Cells: [][]game.Number{{n}}, Actions: names}, nil
		}
	}
	in, err := ReadWith(data, o)
	if err != nil {
		return nil, err
	}
	in.Problems = slices.DeleteFunc(in.Problems, func(p *problem.Problem) bool { // one column is a usual paste
		return slices.Contains(p.Parts, problem.Part{Option: "layout", Value: string(reading.Targets), Advice: true})
	})
	first, _, _ := strings.Cut(string(data[:min(len(data), longestLoneNumber)]), "\n")
	if len(in.Spec.Payoffs[0]) > 1 && strings.Contains(first, ",") && isLoneNumber(first) {
		in.Problems = append(in.Problems, problem.New("the commas were taken to separate columns, not as parts of numbers"))
	}
	actions := [2][]string{in.Spec.Players[game.Row].Actions, in.Spec.Players[game.Column].Actions}
	return &Block{
		Trials: in.Trials, Cells: in.Spec.Payoffs, ColumnCells: in.Spec.ColumnPayoffs, Labelled: in.Labelled, Actions: actions,
		Warnings: problem.Texts(in.Problems), Problems: in.Problems,
		Whole: in.Link != nil || enumerate.Varies(in.Spec), Summary: in.Summary,
	}, nil
}

const longestLoneNumber = 1000

// isLoneNumber takes "1,5" for one number, as it is when typed, but "1 500 200" for a row.
func isLoneNumber(src string) bool {
	src = strings.TrimSpace(src)
	if len(src) > longestLoneNumber || strings.ContainsAny(src, "\t\r\n") || !numeral.Is(src) {
		return false
	}
	words := strings.Split(src, " ")
	return len(words) < 3 || !numeral.IsDigits(words[len(words)-1])
}
