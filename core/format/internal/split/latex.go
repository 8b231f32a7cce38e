package split

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// findEnvironment returns the offset and the name of the first matrix or table, or -1.
func findEnvironment(src string) (at int, name string) {
	for from := 0; ; from = at + 1 {
		next := strings.Index(src[from:], `\begin{`)
		if next < 0 {
			return -1, ""
		}
		at = from + next
		name, _, _ = strings.Cut(src[at+len(`\begin{`):min(len(src), at+cells.Margin)], "}")
		if plain := strings.ToLower(strings.TrimSuffix(name, "*")); strings.HasSuffix(plain, "matrix") || strings.HasSuffix(plain, "array") || isTabular(plain) {
			return at, name
		}
	}
}

func isTabular(name string) bool {
	return strings.Contains(name, "tabular") || cells.OneOf(name, "longtable", "game", "tblr")
}

func isLaTeX(src string) bool {
	src = sample(src)
	if at, _ := findEnvironment(src); at >= 0 || strings.Contains(src, `\bordermatrix{`) {
		return true
	}
	first, _ := text.CutLine(strings.TrimSpace(src))
	return rule.Holds("rows without their environment", strings.Contains(first, "&") && strings.Contains(first, `\\`))
}

// withoutComments blanks from each unescaped % to the end of its line.
func withoutComments(src string) string {
	if !strings.Contains(src, "%") {
		return src
	}
	var out strings.Builder
	out.Grow(len(src) + 1)
	for _, line := range text.Lines(src) {
		lastMark := strings.LastIndexAny(line, `&\`)
		for at := 0; at < len(line); at++ {
			switch {
			case line[at] == '\\':
				at++
			case line[at] != '%':
			case rule.Holds("a percent sign inside a row", at > 0 && at < lastMark && cells.StartsWithDigit(line[at-1:])): // 40% & ..., as people mean it; LaTeX would lose the rest of the row
			default:
				line = line[:at]
			}
		}
		out.WriteString(line)
		out.WriteByte('\n')
	}
	return out.String()
}

func (g *grid) splitLaTeX(src string) error {
	src, g.Format = withoutComments(src), "LaTeX"
	start, name := findEnvironment(src)
	body, after := src, ""
	if start >= 0 {
		var closed bool
		if body, after, closed = strings.Cut(src[start+len(`\begin{}`)+len(name)-1:], `\end{`+name+"}"); !closed {
			return errorf(text.LineOf(src, start), `\begin{%.40s} has no \end`, name)
		}
		body = withoutArguments(strings.TrimPrefix(body, "}"), name)
	} else if start = strings.Index(src, `\bordermatrix{`); start >= 0 {
		body, after = cutGroup(src[start+len(`\bordermatrix`):])
	}
	end := len(src) - len(after)
	if next, _ := findEnvironment(after); next >= 0 {
		from := strings.LastIndexByte(after[:next], '=') + 1
		if from == 0 {
			return errorf(text.LineOf(src, end+next), "a second matrix starts here; give one at a time, or name one for each player, as in A = and B =")
		}
		g.leave(text.LineOf(src, end+from), after[from:])
	}
	if start >= 0 && !isTabular(name) && isOperand(src[:start], after) {
		return errorf(text.LineOf(src, start), "this matrix has a sign, a factor or an exponent; give the numbers themselves")
	}
	if _, caption, found := strings.Cut(src, `\caption`); found {
		caption, _ = cutGroup(caption)
		g.Title = plainLaTeX(caption)
	}
	rules, err := g.splitLaTeXRows(body, text.LineOf(src, end)-text.LineOf(body, len(body))+1)
	if isTabular(name) && len(g.rows) > 2 {
		g.findRuledLine(rules)
	}
	g.Bare = strings.HasSuffix(name, "matrix") && !slices.ContainsFunc(g.rows, func(r row) bool { return r.Cells[0] == "" })
	return err
}

// withoutArguments drops an environment's options, width and column types.
func withoutArguments(body, name string) string {
	groups := 0
	if strings.HasPrefix(name, "tabular") && name != "tabular" || name == "game" {
		groups = 2
	} else if !strings.Contains(strings.ToLower(name), "matrix") {
		groups = 1
	}
	if body = withoutOption(body); groups == 2 {
		_, body = cutGroup(body)
	}
	if groups > 0 && strings.HasPrefix(strings.TrimSpace(body), "{") {
		_, body = cutGroup(body)
	}
	if name == "game" { // the players and the caption
		body = withoutOption(withoutOption(withoutOption(body)))
	}
	return body
}

// isOperand reports whether the text around a matrix changes its numbers.
func isOperand(before, after string) bool {
	before = strings.TrimSpace(before)
	for _, opener := range [...]string{"(", "[", `\left`} {
		before = strings.TrimSpace(strings.TrimSuffix(before, opener))
	}
	after = strings.TrimSpace(after)
	for _, closer := range [...]string{`\right`, ")", "]"} {
		after = strings.TrimSpace(strings.TrimPrefix(after, closer))
	}
	if strings.IndexAny(after, "^'/+-") == 0 || strings.HasPrefix(after, `\cdot`) || strings.HasPrefix(after, `\times`) {
		return true
	}
	before = before[strings.LastIndexAny(before, "=$\r\n")+1:]
	return before != "" && strings.ContainsAny(before[len(before)-1:], "-−0123456789") ||
		slices.ContainsFunc([]string{"frac", `\cdot`, `\times`, `\sqrt`, `\over`}, func(mark string) bool { return strings.Contains(before, mark) })
}

func (g *grid) splitLaTeXRows(body string, line int) (rules []int, err error) {
	r, from := row{}, 0
	endCell := func(at int) {
		raw := body[from:at]
		if len(r.Cells) == 0 && (strings.Contains(raw, `\hline`) || strings.Contains(raw, `\midrule`)) {
			if rule.Holds("the name of the index in LaTeX", len(g.rows) == 2 && len(g.rows[1].Cells) == 1 && cells.IsText(g.rows[1].Cells[0]) && strings.Contains(raw, `\midrule`)) {
				g.rows, g.rows[0].Cells[0] = g.rows[:1], "" // pandas names the index on a line of its own
			}
			rules = g.noteRule(rules)
		}
		if number, dashed := strings.CutPrefix(strings.TrimSpace(raw), "--"); rule.Holds("an en dash for a minus", dashed && cells.StartsWithDigit(number)) {
			r.Cells = append(r.Cells, plainLaTeX("-"+number))
		} else {
			r.Cells = append(r.Cells, plainLaTeX(raw))
		}
		for range spannedColumns(raw) - 1 {
			r.Cells = append(r.Cells, "")
		}
		if r.Line == 0 {
			r.Line = line - text.LineOf(raw[len(strings.TrimRight(raw, " \t\r\n")):], len(raw)-len(strings.TrimRight(raw, " \t\r\n"))) + 1
		}
	}
	for at := 0; at <= len(body); at++ {
		rest := body[at:]
		switch {
		case len(r.Cells) > cells.MaxWidth:
			return nil, tooMany(line, "columns")
		case rest == "" || strings.HasPrefix(rest, `\\`) || strings.HasPrefix(rest, `\cr`) || strings.HasPrefix(rest, `\tabularnewline`):
			endCell(at)
			if r.Width = len(r.Cells); r.Line == 0 {
				r.Line = line
			}
			if err := g.add(r); err != nil {
				return nil, err
			}
			_, rest = cutCommand(rest)
			r, from = row{Cells: r.Cells[:0]}, len(body)-len(withoutOption(strings.TrimPrefix(rest, "*")))
			at = max(at, from-1)
		case rest[0] == '&':
			endCell(at)
			from = at + 1
		case rest[0] == '\\' && len(rest) > 1 && rest[1] > ' ':
			at++
		case rest[0] == '\n' || rest[0] == '\r' && !strings.HasPrefix(rest, "\r\n"):
			line++
		}
	}
	return rules, nil
}

func spannedColumns(raw string) int {
	_, arguments, found := strings.Cut(raw, `\multicolumn`)
	if !found {
		return 1
	}
	count, _ := cutGroup(arguments)
	n, _ := strconv.Atoi(count)
	return min(max(n, 1), cells.MaxWidth)
}
