package split

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// A dialect is a way to cut lines into cells.
type dialect struct {
	separator byte // ' ' stands for any white space
	skip      int  // lines before the table
}

// A cutter reads delimited text. encoding/csv cannot tell which cells were quoted, splits
// (1, -1), knows no lone CR, and builds a whole record before its width can be refused.
type cutter struct {
	rest      string
	line      int
	separator byte
	texts     []string
	passed    func(line int, text string) error // told of comments and rules; may be nil
}

func newCutter(src string, d dialect) *cutter {
	for range d.skip {
		_, src = text.CutLine(src)
	}
	return &cutter{rest: src, line: d.skip + 1, separator: d.separator}
}

func (c *cutter) records(yield func(row) error) error {
	for ; c.rest != ""; c.line++ {
		line, rest := text.CutLine(c.rest)
		var err error
		switch trimmed := strings.TrimSpace(line); {
		case trimmed == "":
			c.rest = rest
		case isComment(trimmed, c.separator) || isRule(trimmed):
			if c.rest = rest; c.passed != nil {
				err = c.passed(c.line, trimmed)
			}
		default:
			var r row
			if r, err = c.record(line, rest); err == nil && !rule.Holds("the types under Polars' names", c.separator == '|' && isTypeRow(r)) {
				err = yield(r)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *cutter) record(line, rest string) (row, error) {
	r := row{Line: c.line}
	c.texts = c.texts[:0]
	if c.separator == ' ' {
		words, err := splitWords(c.line, line, nil)
		c.rest, r.Cells = rest, wordTexts(words)
		return r, err
	}
	for more := true; more; r.Width++ {
		cell, err := c.cell()
		if err != nil {
			return r, err
		}
		if cell != "" {
			if r.Width >= cells.MaxWidth {
				return r, tooMany(r.Line, "columns")
			}
			for len(c.texts) < r.Width {
				c.texts = append(c.texts, "")
			}
			c.texts = append(c.texts, cell)
		}
		if more = c.rest != "" && c.rest[0] == c.separator; more {
			c.rest = c.rest[1:]
		}
	}
	_, c.rest = text.CutLine(c.rest)
	r.Cells = c.texts
	return r, nil
}

// cell reads up to the next separator or line end. Quoted text is kept as it is; other text is trimmed.
func (c *cutter) cell() (string, error) {
	if c.endsCell(c.rest) {
		return "", nil
	}
	c.rest = trimSpaces(c.rest)
	end := 0
	if strings.HasPrefix(c.rest, `"`) {
		value, rest, closed := cutQuoted(c.rest)
		if !closed {
			return "", errorf(c.line, "a quote is opened and never closed")
		}
		if rest = trimSpaces(rest); c.endsCell(rest) {
			c.line += text.LineOf(value, len(value)) - 1
			c.rest = rest
			return value, nil
		}
	} else {
		end = bracketedLength(c.rest)
	}
	for ; !c.endsCell(c.rest[end:]); end++ {
		if c.separator == '|' && strings.HasPrefix(c.rest[end:], `\|`) {
			end++
		}
	}
	cell := strings.TrimSpace(c.rest[:end])
	if c.rest = c.rest[end:]; c.separator == '|' {
		return plainMarkdown(cell), nil
	}
	if c.rest == "" || c.rest[0] != c.separator {
		if value, _, remark := strings.Cut(cell, " # "); rule.Holds("a remark after a number", remark && cells.IsValue(strings.TrimSpace(value))) {
			return strings.TrimSpace(value), nil
		}
	}
	return cell, nil
}

func (c *cutter) endsCell(rest string) bool {
	return rest == "" || rest[0] == c.separator || rest[0] == '\n' || rest[0] == '\r'
}

func trimSpaces(s string) string {
	for s != "" && s[0] == ' ' {
		s = s[1:]
	}
	return s
}

// cutQuoted reads the quoted text at the start of s, in which "" is a quote.
func cutQuoted(s string) (value, rest string, closed bool) {
	for at := 1; ; at++ {
		next := strings.IndexByte(s[at:], '"')
		if next < 0 {
			return "", "", false
		}
		if at += next + 1; !strings.HasPrefix(s[at:], `"`) {
			return strings.ReplaceAll(s[1:at-1], `""`, `"`), s[at:], true
		}
	}
}

// bracketedLength returns the length of the bracketed value at the start of s, or 0.
func bracketedLength(s string) int {
	if !strings.HasPrefix(s, "(") {
		return 0
	}
	end := strings.IndexAny(s[1:min(len(s), cells.LongestPair)], "()\t\r\n") + 2
	if end < 2 || s[end-1] != ')' || !cells.IsValue(s[:end]) {
		return 0
	}
	return end
}

// isComment does not take "#1,0,2" or "#N/A" for comments, which would lose a row.
func isComment(line string, separator byte) bool {
	if line[0] != '#' && line[0] != '%' && !strings.HasPrefix(line, "//") || cells.IsError(line) {
		return false
	}
	rest := strings.TrimLeft(line, "#%/")
	if separator != ' ' {
		return strings.IndexByte(rest, separator) < 0 || rest[0] == ' ' && !strings.HasPrefix(trimSpaces(rest), string(rune(separator)))
	}
	return rest == "" || rest[0] == ' ' || rest[0] == '\t' || !numeral.Is(rest[strings.LastIndexAny(rest, " \t")+1:])
}

// isRule recognises a line drawn across a table.
func isRule(line string) bool {
	drawn := func(r rune) bool { return strings.ContainsRune("-=+:|_ \t", r) || r >= '─' && r <= '╿' }
	if strings.TrimLeftFunc(line, drawn) != "" {
		return false
	}
	for _, stroke := range [...]string{"---", "===", "___", "─", "━", "═", ":-", "-:", "|-|", "|--", "-|-"} {
		if strings.Contains(line, stroke) {
			return true
		}
	}
	return false
}

// plainMarkdown takes emphasis and mathematics off a cell.
func plainMarkdown(cell string) string {
	for _, mark := range [...]string{"**", "__", "*", "_", "`"} {
		if len(cell) > 2*len(mark) && strings.HasPrefix(cell, mark) && strings.HasSuffix(cell, mark) {
			cell = strings.TrimSpace(cell[len(mark) : len(cell)-len(mark)])
		}
	}
	if len(cell) > 2 && cell[0] == '$' && cell[len(cell)-1] == '$' {
		return plainLaTeX(cell)
	}
	if cell == "&nbsp;" {
		return ""
	}
	for _, mark := range [...]string{`\|`, `\$`, `\*`, `\_`, `\-`, `\\`} {
		cell = strings.ReplaceAll(cell, mark, mark[1:])
	}
	return cell
}

func (g *grid) splitDelimited(src string, d dialect) error {
	g.Separator = d.separator
	var rules []int // the rows above each
	c := newCutter(src, d)
	c.passed = func(line int, passed string) error {
		if !isRule(passed) {
			return g.passComment(line, passed)
		}
		rules = g.noteRule(rules)
		return nil
	}
	if err := c.records(g.add); err != nil {
		return err
	}
	g.findRuledLine(rules)
	return nil
}

// noteRule adds the number of rows so far to rules, unless it is there or they are a frame's top or a title.
func (g *grid) noteRule(rules []int) []int {
	if n := len(g.rows); n > 0 && g.rows[n-1].Filled() > 1 && (len(rules) == 0 || rules[len(rules)-1] != n) {
		return append(rules, n)
	}
	return rules
}

func (g *grid) findRuledLine(rules []int) {
	if len(rules) > 0 && rules[len(rules)-1] == len(g.rows) {
		rules = rules[:len(rules)-1]
	}
	if len(rules) == 1 {
		g.Ruled = g.rows[rules[0]-1].Line
	}
}

// passComment warns of a comment that may be a row.
func (g *grid) passComment(line int, comment string) error {
	if strings.Contains(comment, " more row") || strings.Contains(comment, " more variable") { // R's tibbles
		return errorf(line, cells.Elided)
	}
	if g.Warnings.Full() {
		return nil
	}
	tail := comment[max(0, len(comment)-cells.LongestPair):]
	texts := strings.FieldsFunc(tail, func(r rune) bool { return r == rune(g.Separator) })
	if n := len(texts); rule.Holds("a comment that may be a row", n > 2 && cells.IsValue(strings.TrimSpace(texts[n-1])) && cells.IsValue(strings.TrimSpace(texts[n-2]))) {
		g.warnf(line, "%.40q was passed over as a comment", comment)
	}
	return nil
}
