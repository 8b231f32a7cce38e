package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// maxPrintedLines admits the largest game wrapped at four columns a block.
const maxPrintedLines = maxRows * maxFilled / 4

// A printedLine is a line of a table aligned with spaces, as R, pandas and MATLAB print them.
type printedLine struct {
	number      int
	text        string
	afterGap    bool
	firstColumn int // from the "Columns 7 through 12" above it, or 0
}

// A printout is such a table being read. A wide one comes as blocks of columns, one under another.
type printout struct {
	*grid
	lines []printedLine // those left
	power int           // of MATLAB's common scale factor
	buf   []word
}

func (g *grid) splitSpaced(src string) error {
	g.separator = ' '
	p := &printout{grid: g}
	if err := p.gather(src); err != nil {
		return err
	}
	for first := true; len(p.lines) > 0; first = false {
		if err := p.block(first); err != nil {
			return err
		}
	}
	p.dropDefaultLabels()
	return nil
}

// gather keeps the lines that are part of the table, and takes note of the others.
func (p *printout) gather(src string) error {
	var next printedLine
	underlined := false // MATLAB leaves a gap below the strokes under its names
	for number, line := range text.Lines(src) {
		trimmed := strings.TrimSpace(line)
		power, isScale := scaleFactor(trimmed)
		switch column := columnsHeading(trimmed); {
		case trimmed == "":
			next.afterGap = !underlined
		case isRule(trimmed):
			underlined = len(p.lines) <= 2 && strings.Contains(trimmed, " ")
		case isPrompt(trimmed), strings.HasPrefix(trimmed, "[") && strings.HasSuffix(trimmed, " columns]"):
		case isComment(trimmed, ' '):
			if err := p.passComment(number, trimmed); err != nil {
				return err
			}
		case strings.HasSuffix(trimmed, "=") || isScale:
			if len(p.lines) > 0 && strings.ContainsAny(p.lines[len(p.lines)-1].text, "0123456789") && !isScale {
				return p.errorf(number, "a second matrix starts here; give one at a time")
			}
			if isScale && (p.power != 0 || len(p.lines) > 1) {
				return p.errorf(number, "a scale factor must stand above the whole matrix")
			}
			p.power = power
		case len(p.lines) < 2 && isFactor(trimmed):
			return p.errorf(number, "%.40q is a factor on the matrix; give the numbers themselves", trimmed)
		case strings.Contains(trimmed, "max.print"):
			return p.errorf(number, elided)
		case column > 0:
			next.firstColumn = column
		case len(p.lines) == maxPrintedLines:
			return tooMany(p.unit, number, "rows")
		default:
			next.number, next.text = number, strings.ReplaceAll(line, "|", " ") // a bar between labels and numbers
			p.lines, next, underlined = append(p.lines, next), printedLine{}, false
		}
	}
	return nil
}

var superscripts = strings.NewReplacer("⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")

// scaleFactor reads MATLAB's "1.0e+03 *", and its Live Editor's "10³ ×".
func scaleFactor(line string) (power int, ok bool) {
	if raised, found := strings.CutSuffix(line, " ×"); found && len(raised) > 2 && raised[:2] == "10" && raised[2] >= utf8.RuneSelf {
		line = "1.0e" + superscripts.Replace(raised[2:]) + "*"
	}
	factor, starred := strings.CutSuffix(line, "*")
	mantissa, exponent, _ := strings.Cut(strings.TrimSpace(factor), "e")
	if !starred || strings.TrimRight(mantissa, "0") != "1." {
		return 0, false
	}
	power, err := strconv.Atoi(exponent)
	return power, err == nil && math.Abs(float64(power)) < 400
}

// isFactor recognises the factors that scaleFactor does not read.
func isFactor(line string) bool {
	factor := strings.TrimRight(line, "*×· ")
	return factor != line && startsWithDigit(strings.TrimLeft(factor, "-(")) && !strings.Contains(factor, " ") || strings.Contains(line, "scale factor")
}

// columnsHeading returns the first number of "Columns 7 through 12" or "Column 13", or 0.
func columnsHeading(line string) int {
	if !strings.HasPrefix(line, "Column") || len(line) > len("Columns 10000 through 10000:") {
		return 0
	}
	words := strings.Fields(strings.TrimSuffix(line, ":"))
	if len(words) == 2 || len(words) == 4 && oneOf(words[2], "through", "and") {
		column, _ := strconv.Atoi(words[1])
		return column
	}
	return 0
}

// words splits one of the lines left. The result is its own, unlike that of split.
func (p *printout) words(k int) []word {
	if k < 0 || k >= len(p.lines) {
		return nil
	}
	words, _ := p.split(k) // block meets any error again
	return slices.Clone(words)
}

func (p *printout) split(k int) (words []word, err error) {
	line := p.lines[k]
	p.buf, err = splitWords(line.number, strings.TrimSuffix(strings.TrimRight(line.text, " "), ` \`), p.buf[:0])
	return p.buf, err
}

// block reads one block of columns, and sets it beside those before it.
func (p *printout) block(first bool) error {
	if column := p.lines[0].firstColumn; column > 0 && (first && column > 1 || !first && column != len(p.rows[0].cells)+1) {
		return p.errorf(p.lines[0].number, "this block starts at column %d, so some columns are missing or repeated", column)
	}
	h, err := p.heading()
	if err != nil {
		return err
	}
	block := &grid{unit: p.unit}
	if err := block.add(row{line: h.line, cells: h.names}); err != nil {
		return err
	}
	k, firstLabel := 0, ""
	for ; k < len(p.lines) && (k == 0 || !p.startsBlock(k, h, firstLabel)); k++ {
		words, err := p.split(k)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(words, func(w word) bool { return !w.quoted && isElision(w.text) }) {
			return p.errorf(p.lines[k].number, elided)
		}
		cells := p.scaled(h.cells(words))
		if k == 0 && len(cells) > 0 {
			firstLabel = cells[0]
		}
		if err := block.add(row{line: p.lines[k].number, cells: cells}); err != nil {
			return err
		}
	}
	if p.lines = p.lines[k:]; h.continued && len(p.lines) == 0 {
		return p.errorf(h.line, `the \ says that more columns follow, but none do`)
	}
	if len(block.rows) == 0 {
		return p.errorf(h.line, "no numbers follow")
	}
	if first {
		p.rows, p.headed = block.rows, h.names != nil
		return nil
	}
	return p.setBeside(block.rows)
}

func (p *printout) startsBlock(k int, h heading, firstLabel string) bool {
	if p.lines[k].firstColumn > 0 || h.continued && p.lines[k].afterGap {
		return true
	}
	if !h.labelsRows() || !strings.HasPrefix(p.lines[k].text, " ") || k+1 == len(p.lines) ||
		!strings.HasPrefix(strings.TrimSpace(p.lines[k+1].text), firstLabel) {
		return false
	}
	here, next := p.words(k), p.words(k+1)
	return len(here) > 0 && len(next) > 0 && here[0].start >= next[0].end && h.cells(next)[0] == firstLabel
}

func (p *printout) scaled(cells []string) []string {
	if p.power != 0 {
		for k, cell := range cells {
			if numeral.Is(cell) {
				cells[k] = numeral.Shift(cell, p.power)
			}
		}
	}
	return cells
}

func (p *printout) setBeside(block []row) error {
	if len(block) != len(p.rows) {
		return p.errorf(block[0].line, "this block of columns has %d lines, but the first has %d", len(block), len(p.rows))
	}
	width := len(p.rows[0].cells)
	for i, r := range block {
		left, cells := &p.rows[i], r.cells
		if len(cells) != len(block[0].cells) || len(left.cells) != width {
			return p.errorf(r.line, "this row has another number of cells than the first")
		}
		if p.headed {
			if cells[0] != left.cells[0] {
				return p.errorf(r.line, "this row is labelled %.40q here, but %.40q in the first block", cells[0], left.cells[0])
			}
			cells = cells[1:]
		}
		if width+len(cells) > maxFilled {
			return tooMany(p.unit, r.line, "columns")
		}
		left.cells = append(left.cells, cells...)
	}
	return nil
}

// dropDefaultLabels removes R's [,1] and [1,], which name nothing.
func (p *printout) dropDefaultLabels() {
	if !p.headed || len(p.rows) < 2 || p.rows[0].cell(0) != "" {
		return
	}
	if p.labelled = p.rows[1].cell(0) != "[1,]"; !p.labelled {
		for i := range p.rows {
			if i == 0 || strings.HasSuffix(p.rows[i].cell(0), ",]") {
				p.rows[i].cells = p.rows[i].cells[1:]
			}
		}
	}
	if header := p.rows[0]; header.cell(header.first()) == "[,1]" {
		p.rows, p.headed = p.rows[1:], false
	}
	p.rows = slices.DeleteFunc(p.rows, func(r row) bool { return len(r.cells) == 0 })
}
