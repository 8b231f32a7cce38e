package table

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
)

// findHeader splits the rows into titles, the labels of the columns, and the body.
func (l *layout) findHeader() error {
	if l.headed {
		l.header, l.body = l.body[0], l.body[1:]
		return nil
	}
	start := l.firstNumericRow()
	above := l.body[:start]
	l.body = l.body[start:]
	l.takePlayerName()
	columns := usedColumns(l.body)

	at := len(above) - 1
	for at >= 0 && !l.mayHead(above[at], columns) {
		at--
	}
	if at > 0 && len(columns) > 1 && above[at].first() == columns[0] && above[at-1].first() > columns[0] && isComplete(above[at-1], columns) {
		at-- // the empty corner marks the labels; the row below them has no readable number
	}
	complete := at >= 0 && isComplete(above[at], columns)
	if !complete {
		numeric, err := l.startsWithLabels(columns, at >= 0)
		if err != nil {
			return err
		}
		if numeric {
			l.header, l.body = l.body[0], l.body[1:]
			return l.passTitles(above, columns)
		}
	}
	if at < 0 {
		if n := len(above); n > 0 && above[n-1].line+1 == l.body[0].line && above[n-1].width > 1 && isText(l.body[0].cell(columns[0])) {
			l.warnf(above[n-1].line, "%.40q was read as a title, not as a row without payoffs", above[n-1].cell(above[n-1].first()))
		}
		return l.passTitles(above, columns)
	}
	if names := above[at].pick(columns); !areLabels(names) {
		l.body = l.rows[at : start+len(l.body)] // a row of missing numbers, which will be refused
		return l.passTitles(above[:at], columns)
	}
	l.header, l.body = above[at], l.rows[at+1:start+len(l.body)]
	if err := l.shiftShortHeader(columns); err != nil {
		return err
	}
	return l.passTitles(above[:at], columns)
}

// firstNumericRow passes over details such as "Year,2024" if labels follow them.
func (l *layout) firstNumericRow() int {
	isDetail := func(r row) bool { return r.filled() == 1 || r.filled() == 2 && isText(r.cell(r.first())) }
	start := slices.IndexFunc(l.body, func(r row) bool { return !isDetail(r) && r.hasValue() })
	if start < 0 {
		return max(0, slices.IndexFunc(l.body, row.hasValue))
	}
	if first := l.body[start]; first.filled() > 2 && start+1 < len(l.body) && first.first() > l.body[start+1].first() &&
		!slices.ContainsFunc(l.body[:start], func(r row) bool { return r.filled() >= first.filled() }) {
		return start // labels that are numbers
	}
	for at := start - 1; at >= 0 && (l.body[at].hasValue() || l.body[at].filled() < max(2, l.body[start].filled()-1)); at-- {
		if l.body[at].hasValue() {
			start = at
		}
	}
	return start
}

// takePlayerName removes a first column that holds nothing but a name beside the labels, as textbooks set it.
func (l *layout) takePlayerName() {
	columns := usedColumns(l.body)
	if len(columns) < 3 || len(l.body) < 2 || !all(l.column(columns[1])[1:], isText) {
		return
	}
	outer := row{cells: l.column(columns[0])}
	if at := outer.first(); outer.filled() == 1 && isText(outer.cells[at]) && l.body[at].filled() > 2 {
		l.players[0], l.body[at].cells[columns[0]] = outer.cells[at], ""
	}
}

// mayHead tells a row of labels from a title.
func (l *layout) mayHead(r row, columns []int) bool {
	filled, inset := r.filled(), r.first() > columns[0]
	switch {
	case r.hasValue():
		return false
	case filled >= len(columns) || slices.ContainsFunc(r.cells, isAvailable):
		return filled > 1 || r.line+1 == l.body[0].line
	case inset:
		return filled > 1 || len(columns) == 2
	}
	return filled > 1 && filled == len(columns)-1 && r.line+1 >= l.body[0].line
}

// isComplete reports whether a row gives each column but the first its own label.
func isComplete(r row, columns []int) bool {
	names := r.pick(columns[min(1, len(columns)-1):])
	return !slices.Contains(names, "") && distinct(names)
}

// areLabels reports whether text above the columns names them, and is not a row of missing numbers.
func areLabels(cells []string) bool {
	return cells[0] == "" || !slices.ContainsFunc(cells, isError) && !all(cells[min(1, len(cells)-1):], isMissing)
}

// startsWithLabels decides whether the first row that holds numbers is the header.
func (l *layout) startsWithLabels(columns []int, belowText bool) (bool, error) {
	first := l.body[0]
	if len(l.body) == 1 {
		return false, nil
	}
	cells := first.pick(columns)
	corner, rest := cells[0], cells[1:]
	switch {
	case corner == "":
		return true, nil
	case belowText || !distinct(rest) || len(rest) == 0:
		return false, nil
	case first.width == len(columns)-1 && isValue(corner) && counts(first.cells) && areNames(l.column(columns[0])[1:]):
		l.body[0].cells = append([]string{""}, first.cells...) // a paste that lost its first tab
		return true, nil
	case isText(corner) && (isCorner(corner) || first.line == l.ruled || isAvailable(rest[len(rest)-1])):
		l.body[0].cells[columns[0]] = ""
	case isIndex(cells) && (first.line == l.ruled || cells[0] == "0" && l.decimalsFollow()):
	case first.line == l.ruled && l.separator == '|':
		return false, l.errorf(first.line, "the numbers above the rule could be labels or payoffs; add a row of names above them, or an empty corner cell")
	case isText(corner) && isScale(rest), len(cells) > 2 && isIndex(cells) && cells[0] == "0":
		l.warnf(first.line, "this row was read as payoffs; if it holds labels, start it with an empty cell")
		return false, nil
	default:
		return false, nil
	}
	l.warnf(first.line, "the numbers in this row were read as labels")
	return true, nil
}

// decimalsFollow recognises the floats that pandas writes under its default labels 0, 1, 2.
func (l *layout) decimalsFollow() bool {
	return !slices.ContainsFunc(l.body[1:], func(r row) bool {
		return !all(r.cells, func(cell string) bool { return strings.ContainsAny(cell, ".e") })
	})
}

// shiftShortHeader puts a corner before a header that has none, as R's write.table leaves it.
func (l *layout) shiftShortHeader(columns []int) error {
	h := l.header
	if h.first() != columns[0] || len(h.cells) != columns[len(columns)-1] || h.width != len(h.cells) {
		return nil
	}
	if labels := l.column(columns[0]); !areNames(labels) && !isIndex(labels) {
		return l.errorf(h.line, "there are %d labels for %d columns: either one is missing, or the first column holds labels and needs an empty corner cell",
			h.filled(), len(columns))
	}
	l.header.cells = append([]string{""}, h.cells...)
	return nil
}

func (l *layout) passTitles(titles []row, columns []int) error {
	for _, r := range titles {
		if l.header.cells != nil && len(columns) > 2 && !r.hasValue() && isComplete(r, columns) {
			return l.errorf(r.line, "both this and %s %d could hold the labels of the columns; remove one", l.unit, l.header.line)
		}
		if l.header.cells == nil && r.filled() == 1 && r.line+1 == l.body[0].line && isUncutRow(r.cell(r.first()), len(columns)) {
			return l.errorf(r.line, "%.40q could be a title, or a row with another separator than those below", r.cell(r.first()))
		}
		if len(columns) == 2 && r.line+1 == l.header.line && r.filled() == 2 && !r.hasValue() {
			l.warnf(r.line, "this row was passed over as a title, and the next was read as labels")
		}
		if name := r.cell(r.first()); isError(name) {
			return l.errorf(r.line, "%.60q is not a number", name)
		} else if l.players[0] != "" && r.filled() == 1 && r.first() > columns[0] {
			l.players[1] = name
			continue
		}
		l.passTitle(r, ", ")
	}
	return nil
}

// isUncutRow reports whether text is as many cells as a row has, all numbers but for a label.
func isUncutRow(text string, width int) bool {
	cells := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(separators, r) })
	return len(cells) == width && width > 1 && all(cells[1:], isValue) && (width > 2 || isValue(cells[0]))
}

// passTitle takes the first line above a table as its title, and warns of any with numbers.
func (g *grid) passTitle(r row, between string) {
	title := strings.Join(slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return cell == "" }), between)
	if r.hasValue() || r.filled() > 0 && all(r.cells, isMissing) {
		g.warnf(r.line, "%.40q was passed over as a title", title)
	}
	if g.title == "" && !describesShape(title) && !strings.HasPrefix(title, "# ") {
		g.title = strings.TrimSpace(strings.TrimSuffix(title, ":"))
	}
}

// describesShape recognises what programs print above a matrix: "2×3 Matrix{Float64}:", "A = 2×3", "shape: (2, 3)".
func describesShape(title string) bool {
	before, after, found := strings.Cut(title, "×")
	return found && startsWithDigit(after) && (numeral.IsDigits(before) || strings.Contains(before, "= ")) || strings.HasPrefix(title, "shape: (")
}
