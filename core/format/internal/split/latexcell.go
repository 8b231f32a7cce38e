package split

import (
	"slices"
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

// plainLaTeX returns the text that a cell prints.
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

// A command takes so many arguments, and prints its text with the first in place of #1 and the second in place of #2.
var commands = [...]struct {
	names     string
	arguments int
	prints    string
}{
	{" frac dfrac tfrac nicefrac sfrac cfrac ", 2, "#1/#2"},
	{" diagbox backslashbox ", 2, `#1 \ #2`},
	{" multicolumn multirow ", 2, ""},
	{" phantom hphantom cline cmidrule cellcolor rowcolor color textcolor hspace vspace noalign label caption ", 1, ""},
	{" text textbf textit textrm textsf texttt textsc emph mathrm mathbf mathit boldsymbol bm mbox underline boxed num ", 0, ""},
	{" bf it rm bfseries itshape displaystyle textstyle left right relax ( ) ! ", 0, ""},
	{" hline toprule midrule bottomrule addlinespace endhead endfirsthead endfoot endlastfoot ", 0, ""},
	{" , ; : quad qquad ", 0, " "},
	{" dots ldots cdots vdots ddots ", 0, "…"},
	{" textquotedbl ", 0, `"`},
	{" textminus ", 0, "-"},
	{" times ", 0, "×"},
	{" cdot ", 0, "·"},
	{" symbol ", 1, `\symbol#1`},
}

// expandCommand returns what the command at the start of src prints. One that it does not know stays, so that it is no number.
func expandCommand(src string, depth int) (printed, rest string) {
	name, rest := cutCommand(src)
	if at := slices.IndexFunc(LaTeXSymbols[:], func(symbol [2]string) bool { return symbol[1] == name }); at >= 0 {
		return LaTeXSymbols[at][0], rest
	} else if len(name) == 1 && strings.ContainsAny(name, "%$&#_{} ") {
		return strings.ReplaceAll(name, " ", keptSpace), rest
	}
	for _, c := range commands {
		if !strings.Contains(c.names, " "+name+" ") {
			continue
		}
		if c.arguments > 0 || strings.HasPrefix(c.names, " hline ") {
			rest = option.Trim(rest)
		}
		if printed = c.prints; name == "cmidrule" && strings.HasPrefix(rest, "(") {
			_, rest, _ = strings.Cut(rest, ")")
		}
		for _, place := range []string{"#1", "#2"}[:c.arguments] {
			var group string
			group, rest = cutGroup(rest)
			printed = strings.Replace(printed, place, strings.TrimSpace(expand(group, depth+1)), 1)
		}
		if c.prints == "#1/#2" && cells.StartsWithDigit(rest) {
			printed += " "
		}
		return strings.Replace(printed, `\symbol34`, `"`, 1), rest
	}
	return `\` + name, rest
}

// cutCommand splits off the name of the command at the start of src.
func cutCommand(src string) (name, rest string) {
	src = strings.TrimPrefix(src, `\`)
	end := len(src) - len(strings.TrimLeft(src, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"))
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

// option is an optional argument such as [2pt], if there is one.
const option cells.Pattern = `^(\[[^\]\r\n&]{0,98}\])?`
