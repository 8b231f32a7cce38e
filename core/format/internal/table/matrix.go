package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

const none = -1

type row = cells.Row

// A frame is a matrix whose rows and columns are being told apart. Each step returns a new one, and writes into no slice.
type frame struct {
	cells.Source
	titles       []row
	header       row   // without cells if the columns have no labels
	body         []row // the rows of payoffs
	columns      []int // the columns of payoffs
	labelColumn  int
	chanceColumn int
	chanceRow    row // without cells if there is none
	players      [2]string
	fills        bool // the user has given a payoff for empty cells
}

func layOutMatrix(src cells.Source, o reading.Options) (l layout, err error) {
	f := frame{Source: src, body: src.Kept, labelColumn: none, chanceColumn: none, fills: o.Fill != ""}
	if f.body == nil {
		err = src.Rows(func(r row) (err error) {
			f.body, err = src.Unit.Keep(f.body, r)
			return err
		})
	}
	if err != nil {
		return l, err
	} else if len(f.body) == 0 {
		return l, errors.New("the table is empty")
	}
	steps := []func(frame) (frame, error){
		frame.withRates, frame.withColonLabels, frame.withoutNotes, frame.withoutSize, frame.withHeader,
		frame.withoutFurtherHeadings, frame.withUpperHeadings, frame.withoutTitles,
		frame.withLabels, frame.withoutSummaries, frame.withChances,
	}
	if o.Layout == reading.Targets {
		steps = append(steps, frame.withTargetColumns)
	} else {
		steps = append(steps, frame.withDoubts)
	}
	if src.Bare {
		width := len(slices.MaxFunc(f.body, func(a, b row) int { return len(a.Cells) - len(b.Cells) }).Cells)
		for column := range width {
			f.columns = append(f.columns, column)
		}
		steps = nil
	}
	for _, step := range steps {
		if f, err = step(f); err != nil {
			return l, err
		}
	}
	l, err = f.layout()
	l.sides = o.Sides
	return l, err
}

func (f frame) warnf(line int, format string, args ...any) frame {
	f.Warnings = f.Warnings.With(f.Unit.Problem(line, format, args...))
	return f
}

func (f frame) headed() bool { return f.header.Cells != nil }

func (f frame) last() row { return f.body[len(f.body)-1] }

func (f frame) lastColumn() int { return f.columns[len(f.columns)-1] }

func (f frame) layout() (l layout, err error) {
	l = layout{
		kind: reading.Matrix, source: f.Source, title: clip(f.Title), players: [2]string{clip(f.players[0]), clip(f.players[1])},
		size: [2]int{len(f.body), len(f.columns)}, chances: [2]bool{f.chanceColumn != none, f.chanceRow.Cells != nil}, warnings: f.Warnings,
	}
	rows, columns := append(slices.Clip(f.body), f.chanceRow), append(slices.Clip(f.columns), f.chanceColumn)
	l.cell = func(i, j int) string { return rows[i].Cell(columns[j]) }
	l.place = func(i, j int) place { return f.place(rows[i], columns[j]) }
	if slices.ContainsFunc(f.body, func(r row) bool { return r.Trials != nil }) {
		l.trials = func(i, j int) int { return rows[i].Trial(columns[j]) }
	}
	if l.actions, err = f.actions(); err != nil {
		return l, err
	}
	for i := 0; i < len(rows) && (f.Separator == ',' || f.Separator == ' '); i++ {
		for j := 1; j < len(columns); j++ {
			if cell := l.cell(i, j); guess.Holds("a number cut at its thousands",
				len(cell) >= 3 && cell[0] == '0' && numeral.IsDigits(cell[:3])) {
				return l, l.place(i, j).problem("%.40q could be a payoff, or the thousands of the number before it; "+
					"remove thousands separators or leading zeros", cell)
			}
		}
	}
	return l, nil
}

// actions reads the labels of both sides.
func (f frame) actions() (actions [2][]string, err error) {
	if len(f.body) > game.MaxActions {
		return actions, f.Unit.TooMany(f.body[game.MaxActions].Line, "rows")
	}
	if len(f.columns) > game.MaxActions {
		return actions, f.Unit.TooMany(f.body[0].Line, "columns")
	}
	sides := newSides(2, map[string]string{})
	rows, columns := sides[game.Row], sides[game.Column]
	add := func(s *side, r row, column int) {
		var known bool
		if known, err = s.add(f.Unit, r, column); known {
			err = labelPlace(f.Unit, r, column).problem("the label %.40q is repeated; each action needs a name of its own", r.Cell(column))
		}
	}
	for j := 0; j < len(f.columns) && f.headed() && err == nil; j++ {
		add(columns, f.header, f.columns[j])
	}
	for i := 0; i < len(f.body) && f.labelColumn != none && err == nil; i++ {
		add(rows, f.body[i], f.labelColumn)
	}
	return [2][]string{rows.names, columns.names}, err
}

// place names a cell by its line and its labels.
func (f frame) place(r row, column int) place {
	p := labelPlace(f.Unit, r, column)
	if label := r.Cell(f.labelColumn); label != "" {
		p.words += fmt.Sprintf(" (%.40q)", label)
	}
	if label := f.header.Cell(column); label != "" {
		p.words += fmt.Sprintf(", column %.40q", label)
	} else {
		p.words += ", column " + f.Unit.ColumnName(column)
	}
	longer := slices.IndexFunc(f.body, func(other row) bool { return other.Cell(column) != "" })
	switch {
	case guess.Holds("a longer row may be at fault", column >= len(r.Cells) && !f.headed() && longer >= 0):
		p.advice = fmt.Sprintf(", or %s %d has a cell too many", f.Unit, f.body[longer].Line)
	case guess.Holds("text among numbers may be a label", f.mayBeLabel(r, column)):
		p.advice = "; to have numbers among the labels, leave the table's corner cell empty"
	}
	return p
}

// mayBeLabel reports whether a word stands in a first row or column that could be labels, but for the numbers in it.
func (f frame) mayBeLabel(r row, column int) bool {
	var line []string
	if column == f.columns[0] && f.labelColumn == none {
		line = columnOf(f.body, column)
	} else if r.Line == f.body[0].Line && !f.headed() {
		line = pick(r, f.columns)
	}
	corner := cmp.Or(f.header.Cell(f.columns[0]), f.body[0].Cell(max(f.labelColumn, 0)), f.body[0].Cell(f.columns[0]))
	isWord := func(cell string) bool {
		return cell != "" && !cells.IsMissing(cell) && !strings.ContainsAny(cell, `"[]{}|&\`)
	}
	return !f.Bare && len(f.body) > 1 && cells.IsText(corner) && cells.All(line, isWord) &&
		slices.ContainsFunc(line, cells.IsValue) && distinct(line)
}

func usedColumns(rows ...row) (columns []int) {
	var used []bool
	for _, r := range rows {
		used = append(used, make([]bool, max(0, len(r.Cells)-len(used)))...)
		for column, cell := range r.Cells {
			used[column] = used[column] || cell != ""
		}
	}
	for column, is := range used {
		if is {
			columns = append(columns, column)
		}
	}
	return columns
}

func columnOf(rows []row, column int) []string {
	picked := make([]string, len(rows))
	for i, r := range rows {
		picked[i] = r.Cell(column)
	}
	return picked
}

func pick(r row, columns []int) []string {
	picked := make([]string, len(columns))
	for j, column := range columns {
		picked[j] = r.Cell(column)
	}
	return picked
}

// with returns a row that has another cell in one column.
func with(r row, column int, cell string) row {
	r.Cells = slices.Clone(r.Cells)
	r.Cells[column] = cell
	return r
}

// indented returns a row with an empty cell before it.
func indented(r row) row {
	r.Cells = append([]string{""}, r.Cells...)
	return r
}

func setOf(texts []string) map[string]bool {
	set := map[string]bool{}
	for _, text := range texts {
		set[text] = true
	}
	return set
}

func distinct(texts []string) bool { return len(setOf(texts)) == len(texts) }
