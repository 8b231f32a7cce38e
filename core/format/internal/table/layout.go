package table

import (
	"errors"
	"slices"
	"strings"
)

const none = -1

// A layout says which cells of a grid are what.
type layout struct {
	*grid
	header       row   // without cells if the columns have no labels
	body         []row // the rows of payoffs
	columns      []int // the columns of payoffs
	labelColumn  int
	chanceColumn int
	chanceRow    row // without cells if there is none
	players      [2]string
}

func (g *grid) layOut() (*layout, error) {
	l := &layout{grid: g, body: g.rows, labelColumn: none, chanceColumn: none}
	if len(g.rows) == 0 {
		return nil, errors.New("the table is empty")
	}
	if g.bare {
		for _, r := range l.body {
			for len(l.columns) < len(r.cells) {
				l.columns = append(l.columns, len(l.columns))
			}
		}
		return l, nil
	}
	if !slices.ContainsFunc(g.rows, row.hasValue) {
		last := g.rows[len(g.rows)-1]
		return nil, g.errorf(last.line, "there are no payoffs here or above: %.40q is not a number", last.cells[len(last.cells)-1])
	}
	if len(l.body) > 2 && g.separator == '|' {
		l.rows = slices.DeleteFunc(l.rows, isTypeRow)
		l.body = l.rows
	}
	l.splitColonLabels()
	l.dropNotes()
	if l.statesSize() && len(l.body[1].cells) > 2 && !l.headed && all(l.body[1].cells, isValue) {
		l.warnf(l.body[0].line, "this row was read as the size of the matrix")
		l.rows, l.body = l.rows[1:], l.body[1:]
	}
	if err := l.findHeader(); err != nil {
		return nil, err
	}
	if len(l.body) == 0 {
		return nil, g.errorf(l.header.line, "no payoffs follow these labels")
	}
	l.columns = usedColumns(append([]row{l.header}, l.body...))
	l.dropRemarks()
	l.findLabelColumn()
	l.dropTotals()
	if err := l.findChances(); err != nil {
		return nil, err
	}
	if len(l.body) == 0 || len(l.columns) == 0 {
		return nil, g.errorf(g.rows[0].line, "the table has labels, but no payoffs")
	}
	l.noteDoubts()
	return l, nil
}

func usedColumns(rows []row) (columns []int) {
	var used []bool
	for _, r := range rows {
		used = append(used, make([]bool, max(0, len(r.cells)-len(used)))...)
		for column, cell := range r.cells {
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

func (l *layout) column(column int) []string {
	cells := make([]string, len(l.body))
	for i, r := range l.body {
		cells[i] = r.cell(column)
	}
	return cells
}

func (r row) pick(columns []int) []string {
	cells := make([]string, len(columns))
	for j, column := range columns {
		cells[j] = r.cell(column)
	}
	return cells
}

func all(cells []string, is func(string) bool) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !is(cell) })
}

func distinct(cells []string) bool {
	seen := make(map[string]bool, len(cells))
	for _, cell := range cells {
		seen[cell] = true
	}
	return len(seen) == len(cells)
}

// splitColonLabels reads rows typed as "Rock: 0, -1, 1" or "Rock: 0 -1 1".
func (l *layout) splitColonLabels() {
	if l.workbook || l.labelled || slices.ContainsFunc(l.body, func(r row) bool {
		label, first, found := strings.Cut(r.cells[0], ":")
		first = strings.TrimSpace(first)
		return r.cells[0] == "" || r.hasValue() && (!found || !isText(label) || first != "" && (!isValue(first) || l.separator == '\t'))
	}) {
		return
	}
	for i, r := range l.body {
		if label, first, _ := strings.Cut(r.cells[0], ":"); r.hasValue() {
			if r.cells[0] = strings.TrimSpace(label); first != "" {
				l.body[i].cells = slices.Insert(r.cells, 1, strings.TrimSpace(first))
			}
		}
	}
}

// dropNotes passes over sentences below the table. A lone name there is a row whose cells are missing.
func (l *layout) dropNotes() {
	for len(l.body) > 1 {
		last := l.body[len(l.body)-1]
		note := last.cell(last.first())
		sentence := strings.Count(note, " ") >= 4 || strings.Contains(note, ":") || strings.HasPrefix(note, "*") ||
			strings.Contains(note, " ") && (strings.HasSuffix(note, ".") || last.line > l.body[len(l.body)-2].line+1)
		if last.filled() > 1 || !sentence || isValue(note) || isError(note) || note[0] >= '0' && note[0] <= '9' {
			return
		}
		l.warnf(last.line, "%.40q was passed over as a note", note)
		l.body = l.body[:len(l.body)-1]
	}
}

// dropRemarks passes over a last column that is headed as remarks and holds no number.
func (l *layout) dropRemarks() {
	last := l.columns[len(l.columns)-1]
	if name := l.header.cell(last); len(l.columns) > 1 && oneOf(strings.TrimSuffix(strings.ToLower(name), "s"), "note", "remark", "comment", "description") &&
		!slices.ContainsFunc(l.column(last), isValue) {
		l.warnf(l.header.line, "the column %.40q was passed over", name)
		l.columns = l.columns[:len(l.columns)-1]
	}
}

func (l *layout) findLabelColumn() {
	first, last := l.columns[0], l.columns[len(l.columns)-1]
	if first == last {
		return
	}
	labels, corner := l.column(first), l.header.cell(first)
	headed := l.header.cells != nil
	switch {
	case l.labelled, headed && (corner == "" || isCorner(corner)), areNames(labels):
		l.labelColumn, l.columns = first, l.columns[1:]
		if !l.labelled && !headed && all(labels, startsWithDigit) {
			l.warnf(l.body[0].line, "%.40q is not a number, so the first column was read as labels", labels[0])
		}
	case (l.header.cell(last) == "" || isCorner(l.header.cell(last))) && areNames(l.column(last)) && len(l.body) > 1 && distinct(l.column(last)):
		l.labelColumn, l.columns = last, l.columns[:len(l.columns)-1]
		l.warnf(l.body[0].line, "the last column holds no numbers, and was read as labels")
	case headed && isScale(labels):
		l.warnf(l.header.line, "the column %.40q was read as payoffs; if it holds labels, empty its top cell", corner)
	}
}

func startsWithDigit(cell string) bool { return cell != "" && cell[0] >= '0' && cell[0] <= '9' }

// areNames reports whether cells are text, and not what programs print for missing numbers.
func areNames(cells []string) bool {
	return all(cells, isText) && !all(cells, isMissing) && !slices.ContainsFunc(cells, isError)
}

// isCorner recognises the heading of a column of labels.
func isCorner(cell string) bool {
	return strings.ContainsAny(cell, `\↓→`) || strings.Contains(cell, " / ") || oneOf(cell,
		"action", "actions", "move", "moves", "strategy", "strategies", "row", "rows", "row/column", "row/col", "name", "names", "label", "labels",
		"index", "id", "#", "unnamed: 0", "...1", "payoff", "payoffs", "player", "player 1", "vs", "vs.")
}

// dropTotals leaves out a last row or column that sums up the others.
func (l *layout) dropTotals() {
	const rename = "; if it is an action, put an apostrophe before its name"
	for len(l.body) > 1 {
		last := l.body[len(l.body)-1]
		if label := last.cell(l.labelColumn); isSummary(label) {
			l.warnf(last.line, "the row %.40q was left out as a summary"+rename, label)
			l.body = l.body[:len(l.body)-1]
			continue
		} else if mayBeSummary(label) {
			l.warnf(last.line, "the row %.40q was read as an action; remove it if it is a summary", label)
		}
		break
	}
	for len(l.columns) > 1 {
		if label := l.header.cell(l.columns[len(l.columns)-1]); isSummary(label) {
			l.warnf(l.header.line, "the column %.40q was left out as a summary"+rename, label)
			l.columns = l.columns[:len(l.columns)-1]
			continue
		} else if mayBeSummary(label) {
			l.warnf(l.header.line, "the column %.40q was read as an action; remove it if it is a summary", label)
		}
		break
	}
}

// findChances takes off a last column and a last row labelled "available".
func (l *layout) findChances() error {
	if last := len(l.columns) - 1; isAvailable(l.header.cell(l.columns[last])) {
		l.chanceColumn, l.columns = l.columns[last], l.columns[:last]
	}
	if last := len(l.body) - 1; isAvailable(l.body[last].cell(l.labelColumn)) {
		l.chanceRow, l.body = l.body[last], l.body[:last]
	}
	const misplaced = "%q could be an action or the chances of availability; put chances last, or an apostrophe before an action of this name"
	for _, column := range l.columns {
		if label := l.header.cell(column); isAvailable(label) && all(l.column(column), mayBeChance) {
			return l.errorf(l.header.line, misplaced, strings.TrimSpace(label))
		}
	}
	for _, r := range l.body {
		if label := r.cell(l.labelColumn); isAvailable(label) && all(r.pick(l.columns), mayBeChance) {
			return l.errorf(r.line, misplaced, strings.TrimSpace(label))
		}
	}
	return nil
}
