// Package naming keeps actions' names distinct and harmless in other programs' formats.
package naming

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/gsas-playground/gsas/core/game"
)

// WithoutControls turns into spaces the characters that could drive a terminal, but for those kept.
func WithoutControls(name, kept string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !strings.ContainsRune(kept, r) {
			return ' '
		}
		return r
	}, name)
}

// Actions returns both sides' actions as safe spells them, still distinct, and whether that changed any.
func Actions(s *game.Spec, safe func(string) string) (actions [2][]string, changed bool) {
	for side, p := range s.Players {
		for _, name := range p.Actions {
			actions[side] = append(actions[side], safe(name))
		}
		Apart(actions[side], game.Side(side).DefaultAction)
		changed = changed || !slices.Equal(actions[side], p.Actions)
	}
	return actions, changed
}

// Apart replaces empty and repeated names, and counts them.
func Apart(names []string, byDefault func(place int) string) (renamed int) {
	owner := make(map[string]int, len(names))
	for a := len(names) - 1; a >= 0; a-- {
		owner[names[a]] = a
	}
	for a, name := range names {
		if strings.TrimSpace(name) == "" {
			name = byDefault(a)
		} else if owner[name] == a {
			continue
		}
		const suffixRoom = 10
		stem := []rune(name)
		stem = stem[:min(len(stem), game.MaxNameLength-suffixRoom)]
		for k := a + 1; ; k += len(names) {
			if _, taken := owner[name]; !taken {
				break
			}
			name = fmt.Sprintf("%s (%d)", string(stem), k)
		}
		names[a], owner[name] = name, a
		renamed++
	}
	return renamed
}
