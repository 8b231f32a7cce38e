package export

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/format/internal/naming"
	"github.com/gsas-playground/gsas/core/format/internal/split"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// LaTeX writes the payoffs as a tabular, which needs no package.
func LaTeX(w text.Writer, s *game.Spec, g *game.Game) (warnings []string) {
	actions, changed := naming.Actions(s, func(name string) string { return naming.WithoutControls(name, "") })
	rows, columns := actions[game.Row], actions[game.Column]
	w.Printf("\\begin{tabular}{l|*{%d}{r}}\n", g.Len(game.Column))
	for _, name := range columns {
		w.Print(" & ", latexName(name))
	}
	w.Print(" \\\\\n\\hline\n")
	for i, payoffs := range s.Payoffs {
		w.Print(latexName(rows[i]))
		for j, payoff := range payoffs {
			if s.ColumnPayoffs == nil {
				w.Print(" & $", latexNumber(payoff), "$")
			} else {
				w.Print(" & $(", latexNumber(payoff), ", ", latexNumber(s.ColumnPayoffs[i][j]), ")$")
			}
		}
		w.Print(" \\\\\n")
	}
	w.Print("\\end{tabular}\n")
	if unit := naming.WithoutControls(s.Unit, ""); unit != "" {
		w.Print("\\par Payoffs in ", latexName(unit), ".\n")
	}
	if enumerate.Varies(s) {
		warnings = append(warnings, "the LaTeX table leaves "+enumerate.LeftOut(s)+" out")
	}
	if changed {
		warnings = append(warnings, controlsWarning)
	}
	return warnings
}

func latexName(name string) string {
	var out strings.Builder
	// after \\, LaTeX would take [ or * for an option
	if cells.Label(name) != name || strings.IndexAny(name, "[*") == 0 || strings.TrimSpace(name) != name {
		out.WriteString(split.LaTeXVerbatim)
	}
	for at, r := range name {
		symbol := slices.IndexFunc(split.LaTeXSymbols[:], func(symbol [2]string) bool { return symbol[0] == string(r) })
		switch {
		case symbol >= 0:
			out.WriteString(`\` + split.LaTeXSymbols[symbol][1] + "{}")
		case r == '"': // the default font encoding has no \textquotedbl, and babel may take " for a command
			out.WriteString(`\texttt{\symbol{34}}`)
		case strings.ContainsRune("%$&#_{}", r):
			out.WriteString(`\` + string(r))
		case r == ' ' && (at == 0 || at == len(name)-1 || name[at-1] == ' '):
			out.WriteString(`\ {}`)
		case (r == '-' || r == ',') && at > 0 && rune(name[at-1]) == r: // no ligature
			out.WriteString("{}" + string(r))
		default:
			out.WriteRune(r)
		}
	}
	if strings.TrimRightFunc(out.String(), unicode.IsSpace) != out.String() {
		out.WriteString("{}")
	}
	return out.String()
}

func latexNumber(n game.Number) string {
	spelling, sign := n.String(), ""
	if top, bottom, found := strings.Cut(spelling, "/"); found {
		if top[0] == '-' {
			top, sign = top[1:], "-"
		}
		return sign + `\frac{` + top + "}{" + bottom + "}"
	}
	spelling, percent := strings.CutSuffix(spelling, "%")
	if at := strings.IndexAny(spelling, "eE"); at >= 0 {
		spelling = spelling[:at] + `\times10^{` + spelling[at+1:] + "}"
	}
	if percent {
		return spelling + `\%`
	}
	return spelling
}
