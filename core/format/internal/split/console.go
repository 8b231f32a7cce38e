package split

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// What consoles and notebooks put around a table is blanked, not cut, so that lines keep their numbers.

// withoutCommands blanks the commands typed above a printed matrix. A command that is all there is, stays.
func withoutCommands(src string) string {
	rest, lines := src, 0
	for rest != "" && lines < cells.Margin {
		line, after := text.CutLine(rest)
		line = strings.TrimSpace(line)
		if line != "" && (!isPrompt(line) || strings.HasPrefix(line, "Out[") || !isBalanced(line)) {
			break
		}
		rest, lines = after, lines+1
	}
	if !rule.Holds("commands above the output", strings.TrimSpace(src[:len(src)-len(rest)]) != "" && strings.ContainsAny(rest, "0123456789")) {
		return src
	}
	return strings.Repeat("\n", lines) + rest
}

// isPrompt tells a command from a row whose label starts like one.
func isPrompt(line string) bool {
	if at := strings.LastIndexAny(line, ",;|\t "); rule.Holds("a label that starts like a prompt", at > 0 && !strings.ContainsAny(line, "=<") && cells.IsValue(line[at+1:])) {
		return false
	}
	return line == ">" || strings.HasPrefix(line, ">>") || strings.HasPrefix(line, "> ") && len(line) > 2 && line[2] >= 'A' ||
		strings.HasPrefix(line, "In [") || strings.HasPrefix(line, "In[") || strings.HasPrefix(line, "Out[") || strings.HasPrefix(line, "julia>")
}

func isBalanced(line string) bool {
	return strings.Count(line, "[")+strings.Count(line, "(")+strings.Count(line, "{") ==
		strings.Count(line, "]")+strings.Count(line, ")")+strings.Count(line, "}")
}

// withoutOutputMarks drops the "##" or "#>" that R Markdown puts before every line of output.
func withoutOutputMarks(src string) string {
	mark := strings.TrimSpace(src)
	if mark = mark[:min(len(mark), 2)]; !rule.Holds("marks of R Markdown", mark == "##" || mark == "#>") {
		return src
	}
	var out strings.Builder
	for _, line := range text.Lines(src) {
		rest, marked := strings.CutPrefix(line, mark)
		if !marked && strings.TrimSpace(line) != "" {
			return src
		}
		out.WriteString(strings.TrimPrefix(rest, " "))
		out.WriteByte('\n')
	}
	return out.String()
}

// withoutTibbleMarks blanks the line of types and the row numbers of R's tibbles.
func withoutTibbleMarks(src string) string {
	if !rule.Holds("a tibble", strings.Contains(sample(src), "# A tibble:")) {
		return src
	}
	var out strings.Builder
	belowTypes := false
	for _, line := range text.Lines(src) {
		trimmed := strings.TrimSpace(line)
		if strings.HasPrefix(trimmed, "<") && strings.HasSuffix(trimmed, ">") {
			line, belowTypes = "---", true
		} else if belowTypes {
			texts := strings.TrimLeft(trimSpaces(line), "0123456789")
			line = strings.Repeat(" ", len(line)-len(texts)) + texts
		}
		out.WriteString(line)
		out.WriteByte('\n')
	}
	return out.String()
}

// withPlainBars turns a table framed with box-drawing characters into one with pipes, and blanks SymPy's tall brackets.
func withPlainBars(src string) string {
	const bars, brackets = "│┃║┆", "⎡⎢⎣⎤⎥⎦"
	if !rule.Holds("drawn frames", strings.ContainsAny(sample(src), bars+brackets)) {
		return src
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(bars, r) {
			return '|'
		} else if strings.ContainsRune(brackets, r) {
			return ' '
		}
		return r
	}, src)
}

// isTypeRow recognises the types that Polars prints under the names of the columns.
func isTypeRow(r row) bool {
	return r.Filled() > 1 && cells.All(r.Cells[r.First():], func(cell string) bool { return cells.OneOf(cell, "str", "i32", "i64", "u32", "u64", "f32", "f64") })
}

// onlyShows reports whether the code below a matrix at most prints it.
func onlyShows(code string) bool {
	for _, line := range text.Lines(code) {
		line = strings.Trim(line, ">; \t")
		if rule.Holds("Nashpy's game of both matrices", strings.Contains(line, "Game(") && !strings.ContainsAny(line, "-*/[") && !strings.Contains(line, ".T")) {
			continue
		}
		if call, name, found := strings.Cut(line, "("); found && cells.OneOf(call, "print", "disp", "display", "println") {
			line = strings.TrimSuffix(name, ")")
		}
		if line != "" && (!isName(line) || strings.Contains(line, ".") || cells.IsMissing(line)) {
			return false
		}
	}
	return true
}
