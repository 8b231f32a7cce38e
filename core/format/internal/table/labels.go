package table

import (
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/csvtext"
)

// Available labels the row and the column of independent chances.
const Available = "available"

func isAvailable(label string) bool { return oneOf(label, Available, "availability") }

func isSummary(label string) bool {
	return oneOf(strings.TrimSuffix(label, ":"), "total", "totals", "sum", "grand total", "row total", "column total",
		"row min", "row minimum", "row minima", "col max", "column max", "column maximum", "column maxima")
}

func mayBeSummary(label string) bool {
	return oneOf(label, "average", "mean", "min", "max", "minimum", "maximum", "maximin", "minimax", "all")
}

func isKeyword(label string) bool {
	label = strings.TrimLeft(label, "'")
	return isAvailable(label) || isSummary(label)
}

// Label returns the label that reads back as an action's name. An apostrophe keeps a name
// from being taken for a formula, or for a word that means something in a table.
func Label(name string) string {
	if isKeyword(name) {
		return "'" + name
	}
	return csvtext.Protect(name)
}

// nameOf is the inverse of Label.
func nameOf(label string) string {
	if isKeyword(label) {
		return strings.TrimPrefix(label, "'")
	}
	return csvtext.Restore(label)
}

// actions reads the labels of both sides.
func (l *layout) actions() (actions [2][]string, err error) {
	if len(l.body) > game.MaxActions {
		return actions, tooMany(l.unit, l.body[game.MaxActions].line, "rows")
	}
	if len(l.columns) > game.MaxActions {
		return actions, tooMany(l.unit, l.body[0].line, "columns")
	}
	seen := [2]map[string]bool{{}, {}}
	add := func(side game.Side, r row, column int) error {
		name := nameOf(r.cell(column))
		switch {
		case strings.TrimSpace(name) == "":
			return l.errorf(r.line, "the label in column %s is missing", l.columnName(column))
		case utf8.RuneCountInString(name) > game.MaxNameLength:
			return l.errorf(r.line, "the label %.40q is over the limit of %d characters", name, game.MaxNameLength)
		case seen[side][name]:
			return l.errorf(r.line, "the label %.40q is repeated; each action needs a name of its own", name)
		}
		seen[side][name] = true
		actions[side] = append(actions[side], strings.Clone(name))
		return nil
	}
	for j := 0; j < len(l.columns) && l.header.cells != nil && err == nil; j++ {
		err = add(game.Column, l.header, l.columns[j])
	}
	for i := 0; i < len(l.body) && l.labelColumn != none && err == nil; i++ {
		err = add(game.Row, l.body[i], l.labelColumn)
	}
	return actions, err
}
