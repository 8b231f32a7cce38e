package cells

import (
	"fmt"
	"slices"
	"strings"
)

const maxWarnings = 10

// Warnings are at most a screenful.
type Warnings []string

// With returns the warnings and those of more that are not empty. It leaves w as it is.
func (w Warnings) With(more ...string) Warnings {
	for _, warning := range more {
		if len(w) == maxWarnings && warning != "" {
			warning = "further warnings are left out"
		}
		if warning != "" && !w.Full() {
			w = append(slices.Clip(w), warning)
		}
	}
	return w
}

// Full reports whether With would add nothing.
func (w Warnings) Full() bool { return len(w) > maxWarnings }

// SomeOf quotes the first few names, for a message.
func SomeOf(names []string) string {
	const shown = 8
	var quoted []string
	for _, name := range names[:min(len(names), shown)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > shown {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-shown))
	}
	return strings.Join(quoted, ", ")
}
