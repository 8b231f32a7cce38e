// Package export writes games as CSV, as LaTeX and as a linear program.
package export

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/naming"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// CSV writes the payoffs under their labels, and independent chances in a last column and row.
func CSV(w text.Writer, s *game.Spec, g *game.Game) (warnings []string) {
	row, column := s.Players[game.Row], s.Players[game.Column]
	actions, changed := naming.Actions(s, func(name string) string { return naming.WithoutControls(name, "\t\r\n") })
	label := func(name string) string { return csvField(cells.Label(name)) }
	if slices.ContainsFunc(slices.Concat(actions[:]...), func(name string) bool { return utf8.RuneCountInString(name) < len(name) }) {
		w.Print("\uFEFF") // without the mark, Excel reads UTF-8 as its own code page
	}
	for _, name := range actions[game.Column] {
		w.Print(",", label(name))
	}
	corner := ""
	if row.Kind == game.KindIndependent {
		w.Print(",", cells.Available)
		corner = ","
	}
	w.Print("\n")
	for i, payoffs := range s.Payoffs {
		w.Print(label(actions[game.Row][i]))
		if writeNumbers(w, payoffs); row.Kind == game.KindIndependent {
			writeNumbers(w, row.Chances[i:i+1])
		}
		w.Print("\n")
	}
	if column.Kind == game.KindIndependent {
		w.Print(cells.Available)
		writeNumbers(w, column.Chances)
		w.Print(corner, "\n")
	}
	for side, p := range s.Players {
		if p.Kind == game.KindSets {
			warnings = append(warnings, fmt.Sprintf("CSV leaves out %s's listed sets; JSON keeps them", g.Player(game.Side(side)).Name))
		}
	}
	if changed {
		warnings = append(warnings, controlsWarning)
	}
	return warnings
}

func writeNumbers(w text.Writer, numbers []game.Number) {
	for _, n := range numbers {
		spelling := n.String()
		for len(spelling) > 1 && spelling[0] == '0' && unicode.IsDigit(rune(spelling[1])) { // 1,007% could be a thousand percent
			spelling = spelling[1:]
		}
		w.Print(",", spelling)
	}
}

// csvField quotes more than encoding/csv does: whatever a reader might take for a comment, a pair or padding.
func csvField(label string) string {
	plain := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .-_", r) }
	if first, _ := utf8.DecodeRuneInString(label); strings.TrimFunc(label, plain) == "" && first != '_' && strings.TrimSpace(label) == label {
		return label
	}
	return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
}

const controlsWarning = "control characters in names were written as spaces; JSON keeps them"
