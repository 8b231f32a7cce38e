package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/problem"
)

// A list of matches is often typed a line at a time, so one name comes in several cases and spacings. Read as different
// actions, the stray ones would have a game or two each, and would win or lose them all.

// looseName is the same for all variants of a name. Letters and short codes, such as a and A, keep their case.
func looseName(name string) string {
	const longestCode = 2
	name = strings.Join(strings.Fields(norm.NFC.String(name)), " ")
	if utf8.RuneCountInString(name) <= longestCode {
		return name
	}
	return strings.ToLower(name)
}

func (x index) hasVariants() bool {
	seen := map[string]string{}
	for _, name := range slices.Concat(x[0].names, x[1].names) {
		if other, known := seen[looseName(name)]; known && other != name {
			return true
		}
		seen[looseName(name)] = name
	}
	return false
}

// usualSpellings gives each label the commonest of its variants, in the form that newSides takes.
func (l list) usualSpellings() (spellings map[string]string, warning *problem.Problem) {
	var labels []string
	counts := map[string]int{}
	_, _ = l.records(func(r row) error { // the list has been walked once without a fault
		for _, label := range [2]string{l.rowNames.of(r), l.columnNames.of(r)} {
			if counts[label]++; counts[label] == 1 {
				labels = append(labels, label)
			}
		}
		return nil
	})
	usual := map[string]string{}
	for _, label := range labels {
		if key := looseName(label); counts[label] > counts[usual[key]] {
			usual[key] = label
		}
	}
	spellings = map[string]string{}
	var replaced []string
	for _, label := range labels {
		spelling := usual[looseName(label)]
		if spellings[norm.NFC.String(label)] = spelling; !sameName(label, spelling) {
			replaced = append(replaced, label)
		}
	}
	return spellings, problem.New("names that differ only in case or spacing were read as their commonest spelling: %s", cells.SomeOf(replaced))
}
