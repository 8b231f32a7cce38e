package table

import (
	"errors"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// separators are in order of preference: the later ones also occur inside cells.
const separators = "\t;|, "

// How much of a text its way of writing is judged by.
const (
	sampleRows  = 40
	sampleBytes = 1 << 20
)

var errEnough = errors.New("the sample is complete")

func sample(src string) string { return src[:min(len(src), sampleBytes)] }

// splitText splits a table whose separator is not yet known.
func (g *grid) splitText(src string) error {
	src = withPlainBars(src)
	d, fit := bestDialect(src, numericFit)
	whole := strings.TrimSpace(src)
	oneLine := !strings.ContainsAny(whole, "\r\n")
	switch {
	case d.separator == ';' && oneLine && (strings.Contains(whole, ",") || fit > 0 && hasMATLABRows(whole)) && !strings.Contains(whole, `"`):
		return g.errorf(1, "%.40q could be one row with decimal commas or thousands, or rows between semicolons; for the latter, put it in [ ]", whole)
	case d.skip == 0 && (d.separator != ';' || fit == 0) && hasMATLABRows(whole):
		return g.splitLiteral("["+src+"]", 0)
	case d.separator == ',' && d.skip == 0 && isColumnWithCommas(sample(whole)):
		d.separator = '\t'
	case d.separator == ' ':
		return g.splitSpaced(src)
	}
	return g.splitDelimited(src, d)
}

// isColumnWithCommas recognises one column such as "$1,200" or "-0,25": every line is a number,
// and one has what two plain cells would not: a sign of money or percent, brackets, or a negative zero.
func isColumnWithCommas(src string) (marked bool) {
	for line := range strings.FieldsFuncSeq(src, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.TrimSpace(line); !numeral.Is(line) {
			return false
		}
		marked = marked || strings.HasPrefix(line, "-0,") || strings.Trim(line, "0123456789.,+-−eE ") != ""
	}
	return marked
}

// hasMATLABRows recognises "1 2; 3 4".
func hasMATLABRows(src string) bool {
	line, _ := text.CutLine(sample(src))
	first, _, found := strings.Cut(line, ";")
	cells := strings.Fields(strings.ReplaceAll(first, ",", " "))
	return found && len(cells) > 1 && numeral.Is(cells[0])
}

// bestDialect obeys Excel's "sep=" line, or else takes the separator under which the first rows fit best.
func bestDialect(src string, fit func(r row, separator byte) int) (best dialect, bestFit int) {
	first, _ := text.CutLine(sample(src))
	if declared, found := strings.CutPrefix(strings.Trim(first, `"`), "sep="); found && len(declared) == 1 && declared != " " {
		return dialect{separator: declared[0], skip: 1}, 1
	}
	bestSplit := -1
	for _, separator := range []byte(separators) {
		d, total, split, rows := dialect{separator: separator}, 0, 0, 0
		err := newCutter(sample(src), d).records(func(r row) error {
			if total += fit(r, separator); r.width > 1 {
				split++
			}
			if rows++; rows == sampleRows {
				return errEnough
			}
			return nil
		})
		if err != nil && !errors.Is(err, errEnough) { // a fault, which the reading proper will name
			total, split = total+1, split+1
		}
		if separator == ' ' && bestFit > 0 {
			total -= total % partialFit // weak fits count only where nothing else fits
		}
		// Where nothing fits, the separator that splits most lines gives the clearest refusal.
		if total > bestFit || bestFit == 0 && split > bestSplit {
			best, bestFit, bestSplit = d, total, split
		}
	}
	if bestFit == 0 && bestSplit == 0 {
		best.separator = '\t' // one column
	}
	return best, bestFit
}

// How well a row fits a separator. A whole sample of weak fits is less than one partial fit.
const weakFit, partialFit, fullFit = 1, 2 * sampleRows, 4 * sampleRows

// numericFit is highest for numbers after at most a label, and 0 for a row left whole.
func numericFit(r row, separator byte) int {
	const enough = 50
	cells := r.cells[:min(len(r.cells), enough)]
	filled, values, strays := 0, 0, 0
	for _, cell := range cells {
		if cell == "" {
			continue
		}
		if filled++; isValue(cell) {
			values++
		} else if filled > 1 {
			strays++
		}
	}
	switch {
	case filled < 2 || values == 0:
		return 0
	case separator == ' ' && !isValue(cells[0]) && !all(cells[len(cells)-2:], isValue): // any text has these: "Table 1", "Plan 1  Plan 2"
		return weakFit
	case strays > 0 || separator == ',' && endsInTwoNumbers(cells[0]): // "x 1 2,5" is cut at its decimal comma
		return partialFit
	}
	return fullFit
}

func endsInTwoNumbers(cell string) bool {
	return !isValue(cell) && endsInNumber(cell) && endsInNumber(" "+strings.TrimSpace(cell[:strings.LastIndexByte(cell, ' ')]))
}
