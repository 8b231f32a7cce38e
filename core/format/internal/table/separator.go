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
	d, fit := bestDialect(src, func(r row) int { return numericFit(r.cells) })
	whole := strings.TrimSpace(src)
	oneLine := !strings.ContainsAny(whole, "\r\n")
	switch {
	case d.separator == ';' && oneLine && strings.Contains(whole, ",") && !strings.Contains(whole, `"`):
		return g.errorf(1, "%.40q could be one row with decimal commas, or rows between semicolons; for the latter, put it in [ ]", whole)
	case d.skip == 0 && (d.separator != ';' || fit == 0) && hasMATLABRows(whole):
		return g.splitLiteral("["+src+"]", 0)
	case d.separator == ' ':
		return g.splitSpaced(src)
	}
	return g.splitDelimited(src, d)
}

// hasMATLABRows recognises "1 2; 3 4".
func hasMATLABRows(src string) bool {
	line, _ := text.CutLine(sample(src))
	first, _, found := strings.Cut(line, ";")
	cells := strings.Fields(strings.ReplaceAll(first, ",", " "))
	return found && len(cells) > 1 && numeral.Is(cells[0])
}

// withPlainBars turns a table framed with box-drawing characters into one with pipes.
func withPlainBars(src string) string {
	for _, bar := range [...]string{"│", "┃", "║"} {
		if strings.Contains(sample(src), bar) {
			src = strings.ReplaceAll(src, bar, "|")
		}
	}
	return src
}

// bestDialect obeys Excel's "sep=" line, or else takes the separator under which the first rows fit best.
func bestDialect(src string, fit func(row) int) (best dialect, bestFit int) {
	first, _ := text.CutLine(sample(src))
	if declared, found := strings.CutPrefix(strings.Trim(first, `"`), "sep="); found && len(declared) == 1 && declared != " " {
		return dialect{separator: declared[0], skip: 1}, 1
	}
	bestSplit := -1
	for _, separator := range []byte(separators) {
		d, total, split, rows := dialect{separator: separator}, 0, 0, 0
		err := newCutter(sample(src), d).records(func(r row) error {
			if total += fit(r); r.width > 1 {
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

// numericFit is 2 for numbers after at most a label, 1 for numbers among other text, and 0 for a row left whole.
func numericFit(cells []string) int {
	const enough = 50
	filled, values, strays := 0, 0, 0
	for _, cell := range cells[:min(len(cells), enough)] {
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
	case strays > 0:
		return 1
	}
	return 2
}
