// Package split cuts text into cells. It has a cutter for each way of writing a table:
// delimited, aligned with spaces, in a program's notation, and in LaTeX.
package split

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// Text cuts a table or a printed matrix. Where it may be a list, the rows are cut only as they are walked.
func Text(src string) (cells.Source, error) {
	if hasEmptyCorner(src) {
		list := delimited(src, dialect{separator: ','})
		list.AsMatrix = func() (cells.Source, error) { return matrix(src, (*grid).splitCSV) }
		return list, nil
	}
	src = withoutTibbleMarks(withoutCommands(withoutOutputMarks(src)))
	if isLaTeX(src) {
		return matrix(src, (*grid).splitLaTeX)
	}
	list, cut := Delimited(src, listFit), (*grid).splitText
	start := literalStart(src)
	if start >= 0 {
		cut = (*grid).splitLiteral
	}
	if start >= 0 || rule.Holds("tuples without a list around them", strings.HasPrefix(strings.TrimSpace(src), "(")) {
		list = tuples(src, max(start, 0))
	}
	list.AsMatrix = func() (cells.Source, error) { return matrix(src, cut) }
	return list, nil
}

// hasEmptyCorner recognises the CSV that this module writes, whatever its names hold.
func hasEmptyCorner(src string) bool {
	return rule.Holds("a comma first is CSV", strings.HasPrefix(src, ","))
}

type row = cells.Row

// A grid gathers the rows of one matrix.
type grid struct {
	cells.Source
	rows []row
	rest string // the text from where a second matrix starts, below as many empty lines as were above it
}

// matrix cuts one matrix, or two in a row.
func matrix(src string, cut func(*grid, string) error) (cells.Source, error) {
	var both [2]cells.Source
	for k := range both {
		g := &grid{Source: cells.Source{Format: "table", Unit: cells.Line}}
		if err := cut(g, src); err != nil {
			return cells.Source{}, err
		}
		both[k], src = g.Source, g.rest
		if both[k].Rows, both[k].Kept = cells.Of(g.rows), g.rows; k == 1 {
			both[0].Second = &both[1]
		}
		if src == "" {
			return both[0], nil
		}
	}
	return cells.Source{}, errorf(text.LineOf(src, len(src)-len(strings.TrimLeft(src, "\n"))), "a third matrix starts here; give one, or one for each player")
}

// leave keeps the text from a line on for a second matrix.
func (g *grid) leave(line int, rest string) { g.rest = strings.Repeat("\n", line-1) + rest }

func (g *grid) add(r row) (err error) {
	g.rows, err = cells.Line.Keep(g.rows, r)
	return err
}

func (g *grid) warnf(line int, format string, args ...any) {
	g.Warnings = g.Warnings.With(cells.Line.Sprintf(line, format, args...))
}

func errorf(line int, format string, args ...any) error {
	return cells.Line.Errorf(line, format, args...)
}

func tooMany(line int, what string) error { return cells.Line.TooMany(line, what) }
