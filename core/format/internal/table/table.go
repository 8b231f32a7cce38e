// Package table reads payoffs from cells, in two stages that each hand on a value
// which is not changed again: the cells to a layout, and the layout to numbers.
//
// A layout comes from a matrix (matrix.go) or from a list with a row for each pair or
// each match (list.go). Every guess on the way is named with package guess.
package table

import (
	"fmt"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// A Table is a matrix and what stood around it. It shares no memory with its source.
type Table struct {
	Format        string
	Title         string
	Players       [2]string        // empty where the table names none
	Actions       [2][]string      // nil for a side without labels
	Chances       [2][]game.Number // nil for a side without availability
	Payoffs       [][]game.Number
	ColumnPayoffs [][]game.Number  // nil unless the game is general-sum
	Trials        [][]int          // the games behind each payoff; nil unless the table counts them
	Situations    []game.Situation // only from a list of targets
	Warnings      cells.Warnings
	Summary       reading.Summary

	line   int      // of the first payoff of a matrix
	gapped bool     // other lines stand between the rows of a matrix
	means  []string // how the payoffs were come by, for the line that says what was understood
}

// Read reads a table in any layout. Its error is a *reading.Error.
func Read(src cells.Source, o reading.Options) (t Table, err error) {
	shown := src.Shown()
	if o.Range != "" {
		src, err = within(src, o.Range, shown != nil)
	}
	if err == nil {
		t, err = readBlocks(src, o)
	}
	if err == nil && o.Symmetric {
		t, err = t.symmetric()
	}
	if err != nil {
		refusal := cells.Refusal(err)
		refusal.Summary.Cells = shown
		return Table{}, refusal
	}
	if n := len(t.Payoffs); n > 1 && n == len(t.Payoffs[0]) && t.ColumnPayoffs == nil && t.Summary.Layout != reading.Targets {
		t.Summary.Choices = append(t.Summary.Choices, option("symmetric"))
	}
	t.Summary.Cells, t.Summary.Understood = shown, t.understood(o)
	return t, nil
}

func within(src cells.Source, text string, isGrid bool) (cells.Source, error) {
	area, err := reading.ParseRange(text)
	if err != nil {
		return src, err
	}
	if !isGrid {
		return src, problem.New("this is no grid with a row on each line, so {{range}} cannot pick its cells")
	}
	part, empty := src.Within(area), true
	err = part.Rows.While(func(r row) bool {
		empty = len(r.Cells) == 0
		return empty
	})
	if err == nil && empty {
		err = cells.Need(problem.New("{{range}}: the cells %.40s are empty", text), option("range"))
	}
	return part, err
}

// readOne reads a source that holds one table.
func readOne(src cells.Source, o reading.Options) (Table, error) {
	if o.Layout == reading.Targets {
		t, err := readTargets(src, o)
		return t.summarised(err, reading.Summary{Layout: o.Layout, Choices: []reading.Choice{layoutChoice(o.Layout)}})
	}
	s := sampleOf(src, o)
	l, err := s.list(o)
	if l.kind == reading.Matrix || !isListed(src, o) && len(s.rows) <= cells.MaxRows {
		t, separator, err := readMatrix(src, o)
		// "Go left 1 2" is a label and two payoffs rather than two names, unless a header has a word for each.
		unheaded := err == nil && (s.header.Cells == nil || separator != src.Separator)
		wide := unheaded && (len(t.Payoffs[0]) > 1 || t.Actions[1] != nil && separator == ' ')
		switch {
		case l.kind == reading.Matrix, guess.Holds("a matrix before a list", wide):
			return s.asMatrix(t, err)
		case guess.Holds("labels of two words above one column", unheaded && separator == ' ' && l.areLabels(len(t.Payoffs))):
			t.Warnings = t.Warnings.With(problem.New("the words before each number were read as one label").
				Advise("; if they name a pair of actions, give {{layout long}}"))
			return s.asMatrix(t, nil)
		}
	}
	var t Table
	if err == nil {
		t, err = l.read(o)
	}
	summary := l.summary()
	summary.LikeLog = err != nil && s.likeLog()
	return t.summarised(s.blameLongRow(err), summary)
}

// asMatrix adds to the reading of a matrix what speaks for another layout.
func (s sample) asMatrix(t Table, err error) (Table, error) {
	summary := reading.Summary{Layout: reading.Matrix, LikeLog: s.likeLog()}
	err = s.blameLackingColumn(s.blameLongRow(err))
	switch {
	case err == nil:
		t.Warnings = t.Warnings.With(s.doubt(), s.standings(), s.mayBeTargets(t))
		summary.Choices = []reading.Choice{layoutChoice(reading.Matrix)}
	case s.standings() != nil:
		err = problem.Of(err).Then("; ", s.standings())
	case guess.Holds("a refused matrix may be a list", !summary.LikeLog && s.mayList()):
		err = problem.Of(err).Advise("; if each row is a pair of actions or a match, give {{layout long}} or {{layout matches}}")
		err = cells.Need(err, layoutChoice(reading.Matrix))
	case s.headsTargets():
		err = cells.Need(problem.Of(err).Advise(targetsAdvice), layoutChoice(reading.Matrix))
	}
	return t.summarised(err, summary)
}

// summarised adds what the layout tells to a table, or to its refusal.
func (t Table) summarised(err error, s reading.Summary) (Table, error) {
	advice := problem.New("the table looks like a log of what was available, which goes beside the payoffs").
		Advise(", with {{row-log}} or {{column-log}}")
	if err != nil {
		s.Choices = append(s.Choices, cells.Refusal(err).Summary.Choices...)
		cause := problem.Of(err)
		if s.LikeLog {
			cause = cause.Then("; ", advice)
		}
		return Table{}, reading.NewError(cause, s)
	}
	if s.LikeLog {
		t.Warnings = t.Warnings.With(advice)
	}
	s.Filled, s.Choices = t.Summary.Filled, append(s.Choices, t.Summary.Choices...)
	t.Summary = s
	return t, nil
}

func layoutChoice(kind reading.Layout) reading.Choice {
	return reading.Choice{Option: "layout", Candidates: reading.Layouts(), Value: string(kind)}
}

// readMatrix also returns the separator at which the cells were cut.
func readMatrix(src cells.Source, o reading.Options) (t Table, separator byte, err error) {
	if src.AsMatrix != nil {
		if src, err = src.AsMatrix(); err != nil {
			return t, 0, err
		}
	}
	l, err := layOutMatrix(src, o)
	if err == nil {
		t, err = l.numbers(o)
		t.line = l.place(0, 0).line
		t.gapped = l.place(l.size[0]-1, 0).line-t.line >= l.size[0]
	}
	if err == nil && src.Second != nil {
		var second Table
		second, _, err = readMatrix(*src.Second, o)
		if err == nil && src.Second.Transposed {
			second = second.transposed()
		}
		if err == nil {
			t, err = t.beside(second)
		}
	}
	return t, src.Separator, err
}

// A layout says which cell holds each payoff, whatever the shape of the table.
type layout struct {
	kind     reading.Layout
	source   cells.Source
	title    string
	players  [2]string
	actions  [2][]string
	size     [2]int
	chances  [2]bool // a side's chances are a further column, or a further row
	warnings cells.Warnings
	sides    string // reading.Options.Sides
	means    []string

	trials func(i, j int) int // nil if the table counts no games
	cell   func(i, j int) string
	place  func(i, j int) place // may be slow
}

// payoffCells yields the place of each payoff, row by row.
func (l layout) payoffCells(yield func(i, j int) bool) {
	for at := range l.size[0] * l.size[1] {
		if !yield(at/l.size[1], at%l.size[1]) {
			return
		}
	}
}

// A place is where a cell stands in its source.
type place struct {
	line, column int    // from 1
	words        string // such as `line 3 ("Rock"), column "Paper"`
	advice       string // to add if the cell is no number
}

func (p place) problem(format string, args ...any) *problem.Problem {
	return problem.New("%s: ", p.words).And(format, args...).At(p.line, p.column)
}

func option[Name ~string](name Name) reading.Choice { return reading.Choice{Option: string(name)} }

func labelPlace(unit cells.Unit, r row, column int) place {
	return place{line: r.Line, column: column + 1, words: fmt.Sprint(unit, " ", r.Line)}
}

// clip copies as much of a text as a name may have.
func clip(text string) string { return fmt.Sprintf("%.*s", game.MaxNameLength, text) }
