package split

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// Only functions and arguments known to leave the numbers as they are written are read.
// Anything else, such as a sign, a factor or a transpose, is refused.

func isKnownFunction(function string) bool {
	if !isName(function) {
		return false
	}
	function = function[strings.LastIndexByte(function, '.')+1:]
	return isScalarFunction(function) || cells.OneOf(function, "array", "asarray", "matrix", "mat", "tensor", "DataFrame",
		"MatrixForm", "TableForm", "c", "list", "structure", "rbind", "cbind", "Fraction", "Rational")
}

func isScalarFunction(function string) bool {
	return cells.OneOf(function, "float64", "float32", "int64", "int32", "Decimal", "Fraction")
}

func isName(word string) bool {
	return word != "" && !cells.StartsWithDigit(word) && strings.TrimFunc(word, func(r rune) bool {
		return r == '_' || r == '.' || r|0x20 >= 'a' && r|0x20 <= 'z' || r >= '0' && r <= '9'
	}) == ""
}

// literalStart returns where a matrix in a program's notation starts, or -1.
func literalStart(src string) int {
	tabular := false // the lines so far could be a table's
	for rest, seen := sample(src), 0; rest != "" && seen < sampleRows; {
		start := len(sample(src)) - len(rest)
		var line string
		line, rest = text.CutLine(rest)
		value := withoutAssignment(line)
		if trimmed := strings.TrimSpace(line); trimmed == "" || isComment(trimmed, ' ') {
			continue
		}
		if opensLiteral(value, tabular) {
			return start + len(line) - len(value)
		}
		words, _ := splitWords(0, strings.NewReplacer(",", " ", ";", " ", "|", " ").Replace(line), nil)
		if countValues(words) > 1 || len(words) > 0 && words[0].isValue() {
			break
		}
		tabular, seen = tabular || strings.ContainsAny(line, ",;|\t"), seen+1
	}
	return -1
}

// withoutAssignment drops a prompt and "A =" from the start of a line.
func withoutAssignment(line string) string {
	line = strings.TrimLeft(line, "> \t")
	for range 2 { // a notebook's "In [1]:", then a name
		at := strings.IndexAny(line, "=:<")
		if at < 0 || strings.ContainsAny(line[:at], ",;|\t(\"") || strings.HasPrefix(line, "[") || strings.HasPrefix(line, "{") {
			break
		}
		line = strings.TrimLeft(strings.TrimLeft(strings.TrimPrefix(line[at:], "<-"), ":="), " \t")
	}
	return line
}

func opensLiteral(value string, tabular bool) bool {
	at := strings.IndexAny(value, "([{")
	if at < 0 {
		return false
	}
	inside := strings.TrimSpace(value[at+1:])
	nested := strings.IndexAny(inside, "([{") == 0
	if at > 0 {
		scaled := value[at] == '[' && strings.ContainsAny(value[at-1:at], "-*") // which outermost refuses by name
		return isKnownFunction(value[:at]) || (nested || scaled) && !strings.ContainsAny(value[:at], ",;|\t\"")
	}
	if function, _, isCall := strings.Cut(inside, "("); nested || inside == "" || isCall && value[0] == '[' && isKnownFunction(function) {
		return true
	}
	first := inside[:max(0, strings.IndexAny(inside+" ", " \t,;]}"))]
	isRLabel := strings.HasPrefix(inside[len(first):], ",]")
	return value[0] != '(' && !tabular && !isRLabel && (numeral.Is(first) || cells.IsMissing(first) || inside == "]")
}

func (g *grid) splitLiteral(src string) error {
	g.Format = "matrix"
	return g.splitLiteralAt(src, literalStart(src))
}

func (g *grid) splitLiteralAt(src string, start int) error {
	p := &literalParser{rest: src[start:], line: text.LineOf(src, start)}
	top, err := p.outermost()
	if err != nil {
		return err
	}
	if p.rest != "" {
		g.leave(p.line, p.rest)
	}
	g.Separator, g.Bare = ',', true
	return g.fromList(top)
}

// outermost reads the one expression, or rows in brackets of their own with nothing around them.
// It stops where a second matrix is given a name.
func (p *literalParser) outermost() (*list, error) {
	rows := &list{line: p.line}
	for {
		start := p.rest
		function := p.word()
		if !p.at("([{") || function != "" && !isKnownFunction(function) {
			p.rest = start
			return nil, p.unexpected()
		}
		l, err := p.list(function, 0)
		if err != nil {
			return nil, err
		}
		rows.items = append(rows.items, l)
		p.rest = strings.TrimLeft(p.rest, ",; \t")
		for _, display := range [...]string{"MatrixForm", "TableForm"} {
			if rest, found := strings.CutPrefix(p.rest, "//"); found && strings.HasPrefix(trimSpaces(rest), display) {
				p.rest = trimSpaces(rest)[len(display):]
			}
		}
		ended := p.skipSpace()
		next, _ := text.CutLine(sample(p.rest))
		value := withoutAssignment(next)
		if rule.Holds("a second named matrix", len(rows.items) == 1 && strings.ContainsAny(next[:len(next)-len(value)], "=<") && literalStart(next) >= 0) {
			return l, nil
		}
		if rule.Holds("code that only shows the matrix", ended && len(rows.items) == 1 && onlyShows(p.rest)) {
			p.rest = ""
		}
		isRow := len(l.items) == 0 && len(l.breaks) == 0 && function == ""
		switch {
		case p.rest == "" && len(rows.items) == 1:
			return l, nil
		case p.rest == "" && isRow:
			return rows, nil
		case !isRow || !ended:
			return nil, p.unexpected()
		}
	}
}

func (g *grid) fromList(l *list) error {
	switch {
	case cells.OneOf(l.function, "rbind", "cbind"):
		return g.fromBound(l)
	case l.function == "structure":
		return g.fromStructure(l)
	case l.function == "matrix" && l.firstArgument().function == "c":
		return g.fromRMatrix(l)
	case l.function != "" && l.function != "c":
		return g.fromCall(l)
	case len(l.named) > 0 || len(l.items) > 0 && len(l.texts) > 0:
		return errorf(l.line, "numbers stand beside the rows of this matrix")
	case len(l.items) == 0:
		return g.fromFlat(l)
	}
	if len(l.items) > 1 && l.open == '[' && slices.ContainsFunc(l.breaks, func(b rowBreak) bool { return b.firm }) &&
		!slices.ContainsFunc(l.items, func(item *list) bool { return item.open == '[' }) {
		return errorf(l.line, "write each row of pairs in brackets of its own")
	}
	for _, item := range l.items {
		if err := g.addList(item); err != nil {
			return err
		}
	}
	return nil
}

func (l *list) firstArgument() *list {
	if data := l.argument("data"); data != nil {
		return data
	} else if len(l.items) > 0 {
		return l.items[0]
	}
	return &list{}
}

func (l *list) argument(name string) *list {
	for _, a := range l.named {
		if a.name == name {
			return a.value
		}
	}
	return nil
}

func (l *list) checkArguments(known ...string) error {
	for _, a := range l.named {
		if !slices.Contains(known, a.name) {
			return errorf(a.value.line, "the argument %.40q is not understood; give the numbers themselves", a.name)
		}
	}
	return nil
}

// addList adds a list as one row.
func (g *grid) addList(l *list) error {
	if cells.OneOf(l.function, "array", "tensor") && len(l.items) == 1 && len(l.texts) == 0 {
		l = l.items[0]
	}
	if len(l.items) > 0 || len(l.named) > 0 || slices.ContainsFunc(l.breaks, func(b rowBreak) bool { return b.firm }) {
		return errorf(l.line, "this is not a plain row of numbers; a game is one matrix, of two dimensions")
	}
	if len(cells.TrimEmpty(l.texts)) == 0 {
		return errorf(l.line, "this row is empty")
	}
	g.Bare = g.Bare && (!l.quoted || cells.All(l.texts, cells.IsValue))
	texts := l.texts
	l.texts = nil
	return g.add(row{Line: l.line, Cells: texts})
}

// fromFlat reads MATLAB's rows, between semicolons or line ends.
func (g *grid) fromFlat(l *list) error {
	from, line := 0, l.line
	for _, b := range append(l.breaks, rowBreak{count: len(l.texts)}) {
		if err := g.add(row{Line: line, Cells: l.texts[from:b.count]}); err != nil {
			return err
		}
		from, line = b.count, b.line
	}
	return nil
}

// fromCall reads np.array([...]) and its like, with the labels of a DataFrame.
func (g *grid) fromCall(l *list) error {
	if err := l.checkArguments("data", "dtype", "device", "requires_grad", "grad_fn", "index", "columns"); err != nil {
		return err
	}
	data := l.firstArgument()
	if data.open == 0 || len(l.items) > 1 || len(l.texts) > 0 {
		return errorf(l.line, "%s should hold one matrix in brackets", l.function)
	}
	if err := g.fromList(data); err != nil {
		return err
	}
	return g.label(l.line, l.argument("index"), l.argument("columns"))
}

// label sets names, either of which may be absent, around a bare matrix.
func (g *grid) label(line int, rows, columns *list) error {
	var corner []string
	if rows != nil && len(rows.texts) > 0 {
		if len(rows.texts) != len(g.rows) {
			return errorf(line, "there are %d names for %d rows", len(rows.texts), len(g.rows))
		}
		corner = []string{""}
		for i, name := range rows.texts {
			g.rows[i].Cells = append([]string{name}, g.rows[i].Cells...)
		}
		g.Bare, g.Labelled = false, true
	}
	if columns != nil && len(columns.texts) > 0 {
		g.rows = append([]row{{Line: line, Cells: append(corner, columns.texts...)}}, g.rows...)
		g.Bare, g.Headed = false, true
	}
	return nil
}

// unescape reads the escapes of a quoted name where Go has the same ones.
func unescape(quoted string) string {
	if !strings.Contains(quoted, `\`) {
		return quoted
	}
	quoted = strings.NewReplacer(`\\`, `\\`, `\'`, `'`, `\/`, `/`).Replace(quoted)
	if value, err := strconv.Unquote(`"` + quoted + `"`); err == nil {
		return strings.ToValidUTF8(value, "\uFFFD")
	}
	return quoted
}
