// Package table reads payoff tables and availability logs.
//
// A splitter for each way of writing (delimited, spaced, literal, LaTeX) makes a
// grid of cells. One layout then finds the labels in any grid, and one convention
// reads all its numbers.
package table

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/game"
)

// A Table is a matrix and what stood around it. It shares no memory with its source.
type Table struct {
	Format   string
	Title    string
	Players  [2]string        // empty where the table names none
	Actions  [2][]string      // nil for a side without labels
	Chances  [2][]game.Number // nil for a side without availability
	Payoffs  [][]game.Number
	Warnings []string
}

// Read reads a table or a printed matrix.
func Read(src string) (*Table, error) {
	g, name := &grid{unit: "line"}, "table"
	if !hasEmptyCorner(src) {
		src = withoutTibbleMarks(withoutCommands(withoutOutputMarks(src)))
	}
	var err error
	switch start := literalStart(src); {
	case hasEmptyCorner(src):
		err = g.splitDelimited(src, dialect{separator: ','})
	case isLaTeX(src):
		name, err = "LaTeX", g.splitLaTeX(src)
	case start >= 0:
		name, err = "matrix", g.splitLiteral(src, start)
	default:
		err = g.splitText(src)
	}
	if err != nil {
		return nil, err
	}
	return g.table(name)
}

// hasEmptyCorner recognises the CSV that this module writes, whatever its names hold.
func hasEmptyCorner(src string) bool { return strings.HasPrefix(src, ",") }

// ReadRows reads a workbook's cells.
func ReadRows(rows [][]string) (*Table, error) {
	g := &grid{unit: "row", workbook: true}
	if err := workbookRecords(rows)(g.add); err != nil {
		return nil, err
	}
	return g.table("workbook")
}

// records calls yield with each row that has cells. The cells are only lent.
type records func(yield func(row) error) error

func workbookRecords(rows [][]string) records {
	return func(yield func(row) error) error {
		var buf []string
		for i, cells := range rows {
			buf = buf[:0]
			for _, cell := range cells {
				buf = append(buf, numeral.Unpad(strings.TrimSpace(cell)))
			}
			if buf = trimEmpty(buf); len(cells) > 0 {
				if err := yield(row{line: i + 1, cells: buf}); err != nil {
					return err
				}
			}
		}
		return nil
	}
}

func (g *grid) table(format string) (*Table, error) {
	l, err := g.layOut()
	if err != nil {
		return nil, err
	}
	t := &Table{Format: format, Title: clip(g.title, game.MaxNameLength)}
	for side, name := range l.players {
		t.Players[side] = clip(name, game.MaxNameLength)
	}
	if t.Actions, err = l.actions(); err != nil {
		return nil, err
	}
	if err := l.readValues(t); err != nil {
		return nil, err
	}
	t.Warnings = slices.Clone(g.warnings)
	return t, nil
}

// clip copies the first characters of a text.
func clip(text string, limit int) string {
	for at := range text {
		if limit--; limit < 0 {
			text = text[:at]
			break
		}
	}
	return strings.Clone(text)
}
