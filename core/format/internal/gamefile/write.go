package gamefile

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Write writes a valid spec with one set or payoff row a line.
func Write(w text.Writer, s *game.Spec) {
	w.Print("{\n  \"gsas\": 1,\n")
	if s.Title != "" {
		w.Printf("  \"title\": %s,\n", quote(s.Title))
	}
	if s.Notes != "" {
		w.Printf("  \"notes\": %s,\n", quote(s.Notes))
	}
	w.Print(`  "players": `)
	writeLines(w, "  ", len(s.Players), func(side int) { writePlayer(w, s.Players[side], game.Side(side)) })
	w.Print(",\n  \"payoffs\": ")
	writeLines(w, "  ", len(s.Payoffs), func(i int) { writeList(w, s.Payoffs[i], spell) })
	w.Print("\n}\n")
}

func writePlayer(w text.Writer, p game.PlayerSpec, side game.Side) {
	names := make([]string, len(p.Actions))
	for a, name := range p.Actions {
		names[a] = quote(name)
	}
	w.Printf("{\n      \"name\": %s,\n      \"actions\": [%s],\n      \"availability\": ", quote(cmp.Or(p.Name, side.String())), strings.Join(names, ", "))
	writeRule(w, "      ", game.Rule{Kind: p.Kind, Chances: p.Chances, Sets: p.Sets}, names)
	w.Print("\n    }")
}

func writeLines(w text.Writer, indent string, count int, item func(int)) {
	w.Print("[")
	for k := range count {
		if k > 0 {
			w.Print(",")
		}
		w.Print("\n  ", indent)
		item(k)
	}
	w.Print("\n" + indent + "]")
}

func writeList[T any](w text.Writer, items []T, spell func(T) string) {
	w.Print("[")
	for k, item := range items {
		if k > 0 {
			w.Print(", ")
		}
		w.Print(spell(item))
	}
	w.Print("]")
}

// spell quotes every number of which a reader that holds float64s would lose something.
func spell(n game.Number) string {
	if n.Plain() {
		return n.String()
	}
	return `"` + n.String() + `"`
}

// quote differs from encoding/json in escaping every character that could drive a terminal, and no HTML.
func quote(value string) string {
	out := []byte{'"'}
	for _, r := range value {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r == '\n':
			out = append(out, `\n`...)
		case unicode.IsControl(r) || r == '\u2028' || r == '\u2029':
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = append(out, string(r)...)
		}
	}
	return string(append(out, '"'))
}
