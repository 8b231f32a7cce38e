package table

import (
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
)

// noteDoubts warns where the reading is the likely one, but people also write such a table to mean another.
func (l *layout) noteDoubts() {
	first, last := l.body[0], l.body[len(l.body)-1]
	names := l.header.pick(l.columns)
	if l.header.cells != nil && l.labelColumn == none && all(names, isDate) {
		l.warnf(l.header.line, "the dates in this row were read as labels"+dateAdvice)
	}
	if l.header.cells == nil && l.labelColumn != none && l.separator == ',' && len(l.body) > 1 && all(l.column(l.labelColumn), endsInNumber) {
		if a, b := first.cell(l.labelColumn), last.cell(l.labelColumn); a[:strings.LastIndexByte(a, ' ')] != b[:strings.LastIndexByte(b, ' ')] {
			l.warnf(first.line, "%.40q was read as a label; if its number is a payoff, put a comma before it", a)
		}
	}
	if l.header.cells == nil && l.labelColumn == none && len(l.body) > 2 && l.statesSize() {
		l.warnf(first.line, "this row was read as payoffs; remove it if it is the size of the matrix")
	}
	const advice = "%s %.40q was read as an action; for chances of availability, label it \"available\""
	if name := names[len(names)-1]; suggestsChances(name) {
		l.warnf(l.header.line, advice, "the column", name)
	}
	if name := last.cell(l.labelColumn); suggestsChances(name) {
		l.warnf(last.line, advice, "the row", name)
	}
}

func endsInNumber(label string) bool {
	at := strings.LastIndexByte(label, ' ')
	return at >= 0 && numeral.Is(label[at+1:])
}

func suggestsChances(label string) bool {
	lower := strings.ToLower(label)
	return !strings.HasPrefix(label, "'") &&
		(strings.Contains(lower, "avail") || strings.HasPrefix(lower, "probab") || oneOf(label, "prob", "chance", "chances"))
}

// statesSize reports whether the first row is the numbers of rows and columns below it.
func (l *layout) statesSize() bool {
	first := l.body[0].cells
	return len(l.body) > 1 && len(first) == 2 && first[0] == strconv.Itoa(len(l.body)-1) && first[1] == strconv.Itoa(len(l.body[1].cells))
}

// isScale reports whether cells rise in even steps, as bids and prices do, or are successive years.
func isScale(cells []string) bool {
	var previous, step int
	for k, cell := range cells {
		n, err := strconv.Atoi(cell)
		if k == 1 {
			step = n - previous
		}
		if err != nil || n < 0 || k > 0 && (step <= 0 || n != previous+step) {
			return false
		}
		previous = n
	}
	return len(cells) > 2 || step == 1 && previous > 1900 && previous < 2100
}

const dateAdvice = "; a spreadsheet turns a fraction typed as 1/2 into a date, so type =1/2"

// isDate recognises 2024-01-02, 02-Jan and Jan-02.
func isDate(cell string) bool {
	isMonth := func(part string) bool {
		return oneOf(part, "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
	}
	a, b, _ := strings.Cut(cell, "-")
	return numeral.IsDigits(a) && (isMonth(b) || len(a) == 4 && len(b) >= 5 && b[2] == '-') || isMonth(a) && numeral.IsDigits(b)
}
