package table

import (
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/game"
)

// readValues surveys every number for the table's convention, and then reads them under it.
func (l *layout) readValues(t *Table) error {
	pairs, err := l.holdsPairs()
	if err != nil {
		return err
	}
	mark, err := l.convention(pairs)
	if err != nil {
		return err
	}
	if pairs {
		if err := l.checkConstantSum(mark); err != nil {
			return err
		}
	}
	if t.Chances, err = l.chances(mark); err != nil {
		return err
	}
	for i, r := range l.body {
		payoffs := make([]game.Number, len(l.columns))
		for j, column := range l.columns {
			cell := r.cells[column]
			if pairs {
				pair, _ := cutPair(cell)
				cell = pair[0]
			}
			if payoffs[j], err = numeral.Parse(cell, mark); err != nil {
				return fmt.Errorf("%s%w", l.place(r, column), err)
			}
		}
		t.Payoffs = append(t.Payoffs, payoffs)
		l.body[i].cells = nil // a large table need not be in memory twice
	}
	return nil
}

// place names a cell by its line and its labels.
func (l *layout) place(r row, column int) string {
	place := fmt.Sprintf("%s %d", l.unit, r.line)
	if label := r.cell(l.labelColumn); label != "" {
		place += fmt.Sprintf(" (%.40q)", label)
	}
	if label := l.header.cell(column); label != "" {
		return fmt.Sprintf("%s, column %.40q: ", place, label)
	}
	return fmt.Sprintf("%s, column %s: ", place, l.columnName(column))
}

// rowAt returns a row of the body, or just past it the row of chances.
func (l *layout) rowAt(i int) row {
	if i == len(l.body) {
		return l.chanceRow
	}
	return l.body[i]
}

func (l *layout) convention(pairs bool) (numeral.Mark, error) {
	survey := numeral.Survey{CommaLocale: l.separator == ';', Pasted: l.separator == '\t', ExactPoints: l.workbook}
	see := func(i, column int, pair bool) error {
		r := l.rowAt(i)
		parts := [2]string{r.cell(column)}
		if pair {
			parts, _ = cutPair(parts[0])
			survey.See(numeral.Witness{Cell: parts[1], Row: i, Column: column})
		}
		if !survey.See(numeral.Witness{Cell: parts[0], Row: i, Column: column}) {
			return l.unreadable(r, column)
		}
		return l.checkNotTorn(r, column)
	}
	var err error
	for i := 0; i < len(l.body) && err == nil; i++ {
		for j := 0; j < len(l.columns) && err == nil; j++ {
			err = see(i, l.columns[j], pairs)
		}
		if l.chanceColumn != none && err == nil {
			err = see(i, l.chanceColumn, false)
		}
	}
	for j := 0; j < len(l.columns) && l.chanceRow.cells != nil && err == nil; j++ {
		err = see(len(l.body), l.columns[j], false)
	}
	if err != nil {
		return 0, err
	}
	mark, warning, err := survey.Decide(func(w numeral.Witness) string { return l.place(l.rowAt(w.Row), w.Column) })
	l.warn(warning)
	return mark, err
}

func (l *layout) unreadable(r row, column int) error {
	cell, place := r.cell(column), l.place(r, column)
	switch {
	case strings.TrimSpace(cell) == "":
		return fmt.Errorf("%sthe number is missing%s", place, l.longerRow(r, column))
	case isElision(cell):
		return fmt.Errorf("%s%s", place, elided)
	case cell == uncalculated:
		return fmt.Errorf("%sthe formula has no saved result; open the workbook in a spreadsheet program and save it", place)
	case isDate(cell):
		return fmt.Errorf("%s%.60q is a date, not a number%s", place, cell, dateAdvice)
	case isValue(cell):
		return fmt.Errorf("%s%.60q is a pair of payoffs, but not every payoff is a pair", place, cell)
	case !isMissing(cell) && (column == l.columns[0] && l.labelColumn == none || r.line == l.body[0].line && l.header.cells == nil):
		return fmt.Errorf("%s%.60q is not a number; to have numbers among the labels, leave the table's corner cell empty", place, cell)
	}
	return fmt.Errorf("%s%.60q is not a number", place, cell)
}

// longerRow points to the row that makes r look short, since the fault may be there.
func (l *layout) longerRow(r row, column int) string {
	if column >= len(r.cells) && l.header.cell(column) == "" {
		for _, other := range l.body {
			if other.cell(column) != "" {
				return fmt.Sprintf(", or %s %d has a cell too many", l.unit, other.line)
			}
		}
	}
	return ""
}

// checkNotTorn catches the end of a number such as 1,000 or 1 000 that was cut at its own separator.
func (l *layout) checkNotTorn(r row, column int) error {
	cell := r.cell(column)
	if len(cell) < 3 || cell[0] != '0' || !numeral.IsDigits(cell[:3]) || l.separator != ',' && l.separator != ' ' || column == l.columns[0] {
		return nil
	}
	return fmt.Errorf("%s%.40q could be a payoff, or the thousands of the number before it; remove thousands separators or leading zeros", l.place(r, column), cell)
}

func (l *layout) chances(mark numeral.Mark) (chances [2][]game.Number, err error) {
	add := func(side game.Side, r row, column int) error {
		chance, err := numeral.Parse(r.cell(column), mark)
		if err != nil {
			return fmt.Errorf("%s%w", l.place(r, column), err)
		}
		if !isChance(chance) {
			return fmt.Errorf("%sthe chance %.40s is not between 0 and 1; write it like 0.4 or 40%%", l.place(r, column), chance)
		}
		chances[side] = append(chances[side], chance)
		return nil
	}
	for i := 0; i < len(l.body) && l.chanceColumn != none && err == nil; i++ {
		err = add(game.Row, l.body[i], l.chanceColumn)
	}
	for j := 0; j < len(l.columns) && l.chanceRow.cells != nil && err == nil; j++ {
		err = add(game.Column, l.chanceRow, l.columns[j])
	}
	return chances, err
}

func isChance(n game.Number) bool { return n.Value() >= 0 && n.Value() <= 1 }

func mayBeChance(cell string) bool {
	n, err := numeral.Read(cell)
	return err != nil || isChance(n)
}
