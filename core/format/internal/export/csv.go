// Package export writes games as CSV, as LaTeX and as a linear program.
package export

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/format/internal/naming"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// CSV writes the payoffs under their labels, in pairs if the game is general-sum, and independent chances in a last column and row.
func CSV(w text.Writer, s *game.Spec, g *game.Game) (warnings []string) {
	chances, warnings := chancesOf(s, g)
	actions, changed := naming.Actions(s, func(name string) string { return naming.WithoutControls(name, "\t\r\n") })
	label := func(name string) string { return csvField(cells.Label(name)) }
	if slices.ContainsFunc(slices.Concat(actions[:]...), func(name string) bool { return utf8.RuneCountInString(name) < len(name) }) {
		w.Print("\uFEFF") // without the mark, Excel reads UTF-8 as its own code page
	}
	for _, name := range actions[game.Column] {
		w.Print(",", label(name))
	}
	corner := ""
	if chances[game.Row] != nil {
		w.Print(",", cells.Available)
		corner = ","
	}
	w.Print("\n")
	for i, payoffs := range s.Payoffs {
		w.Print(label(actions[game.Row][i]))
		if s.ColumnPayoffs == nil {
			writeNumbers(w, payoffs)
		} else {
			for j, payoff := range payoffs {
				w.Print(`,"(`, csvNumber(payoff), ", ", csvNumber(s.ColumnPayoffs[i][j]), `)"`)
			}
		}
		if chances[game.Row] != nil {
			writeNumbers(w, chances[game.Row][i:i+1])
		}
		w.Print("\n")
	}
	if chances[game.Column] != nil {
		w.Print(cells.Available)
		writeNumbers(w, chances[game.Column])
		w.Print(corner, "\n")
	}
	if changed {
		warnings = append(warnings, controlsWarning)
	}
	return warnings
}

// chancesOf returns each side's first rule of independent chances, and warns of all the rest.
func chancesOf(s *game.Spec, g *game.Game) (chances [2][]game.Number, warnings []string) {
	for side, p := range s.Players {
		var others []string
		for _, rule := range p.Availability() {
			if rule.Kind == game.KindIndependent && chances[side] == nil {
				chances[side] = rule.Chances
			} else {
				words, _ := p.InForce(rule).Describe(p.Actions) // the game was built
				others = append(others, words)
			}
		}
		if p.Fallback != "" {
			warnings = append(warnings, fmt.Sprintf("CSV has %s's fallback, %.40q, as an action like any other; JSON keeps it",
				g.Player(game.Side(side)).Name, p.Fallback))
		}
		if others != nil {
			warnings = append(warnings, fmt.Sprintf("CSV leaves out what limits %s (%.300s); JSON keeps it",
				g.Player(game.Side(side)).Name, strings.Join(others, "; ")))
		}
	}
	if own := enumerate.OfSituations(s); own != "" {
		warnings = append(warnings, "CSV leaves out the situations, with their "+own+" and their availability; JSON keeps them")
	} else if len(s.Situations) > 0 {
		warnings = append(warnings, "CSV leaves out the situations and their availability; JSON keeps them")
	}
	if s.SharedDeck != nil {
		warnings = append(warnings, "CSV leaves out the shared deck; JSON keeps it")
	}
	return chances, warnings
}

func writeNumbers(w text.Writer, numbers []game.Number) {
	for _, n := range numbers {
		w.Print(",", csvNumber(n))
	}
}

func csvNumber(n game.Number) string {
	spelling := n.String()
	for len(spelling) > 1 && spelling[0] == '0' && unicode.IsDigit(rune(spelling[1])) { // 1,007% could be a thousand percent
		spelling = spelling[1:]
	}
	return spelling
}

// csvField quotes more than encoding/csv does: whatever a reader might take for a comment, a pair or padding.
func csvField(label string) string {
	plain := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .-_", r) }
	if first, _ := utf8.DecodeRuneInString(label); strings.TrimFunc(label, plain) == "" &&
		first != '_' && strings.TrimSpace(label) == label {
		return label
	}
	return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
}

const controlsWarning = "control characters in names were written as spaces; JSON keeps them"
