package gamefile

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Write writes a valid spec with one set or payoff row a line, in the least version that holds it.
func Write(w text.Writer, s *game.Spec) {
	w.Printf("{\n  \"gsas\": %d,\n", s.Version())
	if s.Title != "" {
		w.Printf("  \"title\": %s,\n", quote(s.Title))
	}
	if s.Notes != "" {
		w.Printf("  \"notes\": %s,\n", quote(s.Notes))
	}
	if s.Unit != "" {
		w.Printf("  \"unit\": %s,\n", quote(s.Unit))
	}
	if len(s.Parameters) > 0 {
		w.Print(`  "parameters": `)
		writeLines(w, "  ", len(s.Parameters), func(k int) { writeParameter(w, s.Parameters[k]) })
		w.Print(",\n")
	}
	var names [2][]string
	for side, p := range s.Players {
		for _, name := range p.Actions {
			names[side] = append(names[side], quote(name))
		}
	}
	w.Print(`  "players": `)
	writeLines(w, "  ", len(s.Players), func(side int) { writePlayer(w, s.Players[side], game.Side(side), names[side]) })
	if len(s.Situations) > 0 {
		w.Print(",\n  \"situations\": ")
		writeLines(w, "  ", len(s.Situations), func(k int) { writeSituation(w, s.Situations[k], names) })
	}
	if s.SharedDeck != nil {
		w.Print(",\n  \"sharedDeck\": ")
		writeSharedDeck(w, s.SharedDeck)
	}
	writePayoffs(w, "payoffs", s.Payoffs)
	if s.ColumnPayoffs != nil {
		writePayoffs(w, "columnPayoffs", s.ColumnPayoffs)
	}
	if s.Trials != nil {
		w.Print(",\n  \"trials\": ")
		writeLines(w, "  ", len(s.Trials), func(i int) { writeList(w, s.Trials[i], strconv.Itoa) })
	}
	w.Print("\n}\n")
}

func writePlayer(w text.Writer, p game.PlayerSpec, side game.Side, names []string) {
	w.Printf("{\n      \"name\": %s,\n      \"actions\": [%s],\n      \"availability\": ",
		quote(cmp.Or(p.Name, side.String())), strings.Join(names, ", "))
	writeAvailability(w, "      ", p.Availability(), names)
	if p.Fallback != "" {
		w.Print(",\n      \"fallback\": ", quote(p.Fallback))
	}
	w.Print("\n    }")
}

func writePayoffs(w text.Writer, key string, payoffs [][]game.Number) {
	w.Printf(",\n  %q: ", key)
	writeLines(w, "  ", len(payoffs), func(i int) { writeList(w, payoffs[i], spell) })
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
	return quote(n.String())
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
