package split

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// maxPrintedLines admits the largest game wrapped at four columns a block.
const maxPrintedLines = cells.MaxRows * cells.MaxFilled / 4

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

	titles []row
}

func (g *grid) splitSpaced(src string) error {
	g.Separator = ' '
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
	p.rows = append(p.titles, p.rows...)
	return nil
}

// gather keeps the lines that are part of the table, and takes note of the others.
func (p *printout) gather(src string) error {
	var next printedLine
	underlined := false // MATLAB leaves a gap below the strokes under its names
	for number, rest := 1, src; rest != ""; number++ {
		from := rest
		var line string
		line, rest = text.CutLine(rest)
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
				p.leave(number, from)
				return nil
			}
			if isScale && (p.power != 0 || len(p.lines) > 1) {
				return errorf(number, "a scale factor must stand above the whole matrix")
			}
			p.power = power
		case rule.Holds("a factor that is not read", len(p.lines) < 2 && isFactor(trimmed)):
			return errorf(number, "%.40q is a factor on the matrix; give the numbers themselves", trimmed)
		case strings.Contains(trimmed, "max.print"):
			return errorf(number, cells.Elided)
		case column > 0:
			next.firstColumn = column
		case len(p.lines) == maxPrintedLines:
			return tooMany(number, "rows")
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
	return factor != line && cells.StartsWithDigit(strings.TrimLeft(factor, "-(")) && !strings.Contains(factor, " ") || strings.Contains(line, "scale factor")
}

// columnsHeading returns the first number of "Columns 7 through 12" or "Column 13", or 0.
func columnsHeading(line string) int {
	if !strings.HasPrefix(line, "Column") || len(line) > len("Columns 10000 through 10000:") {
		return 0
	}
	words := strings.Fields(strings.TrimSuffix(line, ":"))
	if len(words) == 2 || len(words) == 4 && cells.OneOf(words[2], "through", "and") {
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
	if column := p.lines[0].firstColumn; column > 0 && (first && column > 1 || !first && column != len(p.rows[0].Cells)+1) {
		return errorf(p.lines[0].number, "this block starts at column %d, so some columns are missing or repeated", column)
	}
	h, err := p.heading()
	if err != nil {
		return err
	}
	block := &grid{}
	if err := block.add(row{Line: h.line, Cells: h.names}); err != nil {
		return err
	}
	k, firstLabel := 0, ""
	for ; k < len(p.lines) && (k == 0 || !p.startsBlock(k, h, firstLabel)); k++ {
		words, err := p.split(k)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(words, func(w word) bool { return !w.quoted && cells.IsElision(w.text) }) {
			return errorf(p.lines[k].number, cells.Elided)
		}
		texts := p.scaled(h.cut(words))
		if k == 0 && len(texts) > 0 {
			firstLabel = texts[0]
		}
		if err := block.add(row{Line: p.lines[k].number, Cells: texts}); err != nil {
			return err
		}
	}
	if p.lines = p.lines[k:]; h.continued && len(p.lines) == 0 {
		return errorf(h.line, `the \ says that more columns follow, but none do`)
	}
	if len(block.rows) == 0 {
		return errorf(h.line, "no numbers follow")
	}
	if first {
		if p.rows = block.rows; h.names != nil {
			p.Aligned = h.line
		}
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
	return rule.Holds("a block with the same labels", len(here) > 0 && len(next) > 0 && here[0].start >= next[0].end && h.cut(next)[0] == firstLabel)
}

func (p *printout) scaled(texts []string) []string {
	if p.power != 0 {
		for k, cell := range texts {
			if numeral.Is(cell) {
				texts[k] = numeral.Shift(cell, p.power)
			}
		}
	}
	return texts
}

func (p *printout) setBeside(block []row) error {
	if len(block) != len(p.rows) {
		return errorf(block[0].Line, "this block of columns has %d lines, but the first has %d", len(block), len(p.rows))
	}
	width := len(p.rows[0].Cells)
	for i, r := range block {
		left, texts := &p.rows[i], r.Cells
		if len(texts) != len(block[0].Cells) || len(left.Cells) != width {
			return errorf(r.Line, "this row has another number of cells than the first")
		}
		if p.Aligned > 0 {
			if texts[0] != left.Cells[0] {
				return errorf(r.Line, "this row is labelled %.40q here, but %.40q in the first block", texts[0], left.Cells[0])
			}
			texts = texts[1:]
		}
		if width+len(texts) > cells.MaxFilled {
			return tooMany(r.Line, "columns")
		}
		left.Cells = append(left.Cells, texts...)
	}
	return nil
}

// dropDefaultLabels removes R's [,1] and [1,], which name nothing.
func (p *printout) dropDefaultLabels() {
	if !rule.Holds("the default labels of R", p.Aligned > 0 && len(p.rows) > 1 && p.rows[0].Cell(0) == "") {
		return
	}
	if p.Labelled = p.rows[1].Cell(0) != "[1,]"; !p.Labelled {
		for i := range p.rows {
			if i == 0 || strings.HasSuffix(p.rows[i].Cell(0), ",]") {
				p.rows[i].Cells = p.rows[i].Cells[1:]
			}
		}
	}
	if header := p.rows[0]; header.Cell(header.First()) == "[,1]" {
		p.rows, p.Aligned = p.rows[1:], 0
	}
	p.rows = slices.DeleteFunc(p.rows, func(r row) bool { return len(r.Cells) == 0 })
}
