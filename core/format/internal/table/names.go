package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

// A side is one player's actions, in the order in which they first come.
type side struct {
	names     []string
	at        map[string]int    // by label
	spellings map[string]string // of the names in the table so far, by their composed Unicode form
}

// newSides returns sides that spell a name as the table first did, where it comes both composed and decomposed.
// They start from some spellings, by the composed form of the label that each replaces.
func newSides(n int, spellings map[string]string) (sides []*side) {
	for range n {
		sides = append(sides, &side{at: map[string]int{}, spellings: spellings})
	}
	return sides
}

// add reads the label in a column of a row, unless it has come before.
func (s *side) add(unit cells.Unit, r row, column int) (known bool, err error) {
	label := r.Cell(column)
	if _, known = s.at[label]; known {
		return true, nil
	}
	composed := norm.NFC.String(label)
	first := cmp.Or(s.spellings[composed], label)
	if at, known := s.at[first]; known {
		s.at[label] = at
		return true, nil
	}
	name := cells.NameOf(first)
	if strings.TrimSpace(name) == "" {
		return false, labelPlace(unit, r, column).problem("the label in column %s is missing", unit.ColumnName(column))
	}
	if utf8.RuneCountInString(name) > game.MaxNameLength {
		return false, labelPlace(unit, r, column).problem("the label %.40q is over the limit of %d characters", name, game.MaxNameLength)
	}
	s.spellings[composed], s.at[label], s.at[first] = first, len(s.names), len(s.names)
	s.names = append(s.names, strings.Clone(name))
	return false, nil
}

// takeOrderOf puts a side's names in the order of another's, if they are the same names.
func (s *side) takeOrderOf(other *side) {
	if len(s.names) != len(other.names) || countShared(setOf(s.names), setOf(other.names)) < len(s.names) {
		return
	}
	for label, at := range s.at {
		s.at[label] = slices.Index(other.names, s.names[at])
	}
	s.names = other.names
}

// sameName reports whether two names are equal but for their Unicode forms.
func sameName(a, b string) bool { return norm.NFC.String(a) == norm.NFC.String(b) }

// areOneList reports whether equal names on the two sides are one thing: as the user said, or else if most are shared.
func areOneList(sides string, rows, columns []string) bool {
	if sides != "" {
		return sides == reading.Same && rows != nil && columns != nil
	}
	return oneList(setOf(rows), setOf(columns))
}

func sidesChoice(same bool) reading.Choice {
	value := map[bool]string{true: reading.Same, false: reading.Different}[same]
	return reading.Choice{Option: "sides", Candidates: []string{reading.Same, reading.Different}, Value: value}
}
