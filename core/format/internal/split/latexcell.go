package split

import (
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
)

// longestLaTeXCell is room for the longest name with every character escaped.
const longestLaTeXCell = 5000

// LaTeXVerbatim starts a cell that holds an action's name whatever it says, even "available". It prints nothing.
const LaTeXVerbatim = `\relax{}`

// LaTeXSymbols pairs characters with the commands that print them.
var LaTeXSymbols = [...][2]string{
	{`\`, "textbackslash"}, {"~", "textasciitilde"}, {"^", "textasciicircum"}, {"<", "textless"}, {">", "textgreater"},
	{"|", "textbar"}, {"`", "textasciigrave"}, {"'", "textquotesingle"},
}

// keptSpace stands for "\ " while the white space around it is tidied.
const keptSpace = "\x00"

// plainLaTeX returns the text that a cell prints. Commands that it does not know stay, so that they are no number.
func plainLaTeX(cell string) string {
	if cell = strings.TrimSpace(cell); len(cell) > longestLaTeXCell || !strings.ContainsAny(cell, "\\${}~\r\n") {
		return cell
	}
	plain := strings.Join(strings.FieldsFunc(expand(cell, 0), func(r rune) bool { return r > 0 && r <= ' ' }), " ")
	if plain = strings.ReplaceAll(plain, keptSpace, " "); strings.Contains(cell, LaTeXVerbatim) {
		return cells.Label(plain)
	}
	return plain
}

func expand(src string, depth int) string {
	if depth > maxDepth {
		return `\` + src
	}
	var out strings.Builder
	for src != "" {
		switch src[0] {
		case '\\':
			var printed string
			printed, src = expandCommand(src, depth)
			if strings.Contains(printed, "/") && out.Len() > 0 && cells.StartsWithDigit(out.String()[out.Len()-1:]) {
				out.WriteByte(' ') // 1\frac{1}{2} is not 11/2
			}
			out.WriteString(printed)
			continue
		case '$', '{', '}':
		case '~':
			out.WriteByte(' ')
		default:
			out.WriteByte(src[0])
		}
		src = src[1:]
	}
	return out.String()
}

func expandCommand(src string, depth int) (printed, rest string) {
	name, rest := cutCommand(src)
	argument := func() string {
		var group string
		group, rest = cutGroup(rest)
		return strings.TrimSpace(expand(group, depth+1))
	}
	for _, symbol := range LaTeXSymbols {
		if name == symbol[1] {
			return symbol[0], rest
		}
	}
	switch name {
	case "frac", "dfrac", "tfrac", "nicefrac", "sfrac", "cfrac":
		printed = argument() + "/"
		if printed += argument(); cells.StartsWithDigit(rest) {
			printed += " "
		}
		return printed, rest
	case "multicolumn", "multirow":
		rest = withoutOption(rest)
		argument()
		argument()
	case "phantom", "hphantom", "cline", "cellcolor", "rowcolor", "color", "textcolor", "hspace", "vspace", "noalign", "label", "caption":
		rest = withoutOption(rest)
		argument()
	case "cmidrule":
		if strings.HasPrefix(rest, "(") {
			_, rest, _ = strings.Cut(rest, ")")
		}
		argument()
	case "toprule", "midrule", "bottomrule", "addlinespace":
		rest = withoutOption(rest)
	case "diagbox", "backslashbox":
		printed = argument() + ` \ `
		printed += argument()
	case "text", "textbf", "textit", "textrm", "textsf", "texttt", "textsc", "emph", "mathrm", "mathbf", "mathit", "boldsymbol", "bm", "mbox",
		"underline", "boxed", "num", "bf", "it", "rm", "bfseries", "itshape", "displaystyle", "textstyle", "left", "right", "relax",
		"hline", "endhead", "endfirsthead", "endfoot", "endlastfoot", "(", ")", "!":
	case ",", ";", ":", "quad", "qquad":
		printed = " "
	case " ":
		printed = keptSpace
	case "%", "$", "&", "#", "_", "{", "}":
		printed = name
	case "textquotedbl":
		printed = `"`
	case "symbol":
		if printed = `\symbol` + argument(); printed == `\symbol34` {
			printed = `"`
		}
	case "textminus":
		printed = "-"
	case "times":
		printed = "×"
	case "cdot":
		printed = "·"
	case "dots", "ldots", "cdots", "vdots", "ddots":
		printed = "…"
	default:
		printed = `\` + name
	}
	return printed, rest
}

// cutCommand splits off the name of the command at the start of src.
func cutCommand(src string) (name, rest string) {
	src = strings.TrimPrefix(src, `\`)
	end := 0
	for end < len(src) && src[end]|0x20 >= 'a' && src[end]|0x20 <= 'z' {
		end++
	}
	if end == 0 {
		_, end = utf8.DecodeRuneInString(src)
	}
	return src[:end], src[end:]
}

// cutGroup splits off a command's argument: a group in braces, or else one character.
func cutGroup(src string) (group, rest string) {
	if src = strings.TrimLeft(src, " \t\r\n"); !strings.HasPrefix(src, "{") {
		_, size := utf8.DecodeRuneInString(src)
		return src[:size], src[size:]
	}
	for at, depth := 0, 0; at < len(src); at++ {
		switch src[at] {
		case '\\':
			at++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return src[1:at], src[at+1:]
			}
		}
	}
	return src[1:], ""
}

// withoutOption drops an optional argument such as [2pt].
func withoutOption(src string) string {
	if end := strings.IndexAny(src[:min(len(src), cells.Margin)], "]\r\n&"); strings.HasPrefix(src, "[") && end > 0 && src[end] == ']' {
		return src[end+1:]
	}
	return src
}
