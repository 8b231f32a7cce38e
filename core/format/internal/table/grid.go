package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/game"
)

// Bounds on a grid: the largest game, with room for what stands around it and an empty column after each of its own.
const (
	margin      = 100
	maxRows     = game.MaxActions + margin
	maxFilled   = game.MaxActions + margin
	maxWidth    = 2*game.MaxActions + margin
	maxWarnings = 10
)

type row struct {
	line  int
	cells []string // without the empty ones at the end
	width int      // with them; 0 where unknown
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// first returns the column of the first cell that is not empty.
func (r row) first() int { return slices.IndexFunc(r.cells, func(c string) bool { return c != "" }) }

func (r row) filled() (count int) {
	for _, cell := range r.cells {
		if cell != "" {
			count++
		}
	}
	return count
}

func (r row) hasValue() bool { return slices.ContainsFunc(r.cells, isValue) }

func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// A grid is the rows that are not empty, and what their splitter knows about them.
type grid struct {
	rows      []row
	unit      string // what a row's number counts: "line" or "row"
	title     string
	separator byte // 0 where cells are not cut at a character
	workbook  bool
	bare      bool // there are no labels
	headed    bool // the first row holds the labels
	labelled  bool // the first column holds the labels
	ruled     int  // the line above the table's one inner rule, or 0
	warnings  []string
}

// add copies a row into the grid.
func (g *grid) add(r row) error {
	r.cells = trimEmpty(r.cells)
	switch {
	case len(r.cells) == 0:
		return nil
	case len(g.rows) == maxRows:
		return tooMany(g.unit, r.line, "rows")
	case len(r.cells) > maxWidth || r.filled() > maxFilled:
		return tooMany(g.unit, r.line, "columns")
	}
	r.cells = slices.Clone(r.cells)
	g.rows = append(g.rows, r)
	return nil
}

func tooMany(unit string, line int, what string) error {
	return fmt.Errorf("%s %d: there are too many %s; the limit is %d actions a player", unit, line, what, game.MaxActions)
}

func (g *grid) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s %d: %w", g.unit, line, fmt.Errorf(format, args...))
}

func (g *grid) warnf(line int, format string, args ...any) {
	g.warn(fmt.Sprintf("%s %d: %s", g.unit, line, fmt.Sprintf(format, args...)))
}

func (g *grid) warn(warning string) {
	switch {
	case warning == "":
	case len(g.warnings) < maxWarnings:
		g.warnings = append(g.warnings, warning)
	case len(g.warnings) == maxWarnings:
		g.warnings = append(g.warnings, "further warnings are left out")
	}
}

// columnName counts as the source does: in letters for a workbook.
func (g *grid) columnName(column int) string {
	if !g.workbook {
		return strconv.Itoa(column + 1)
	}
	name := ""
	for ; column >= 0; column = column/26 - 1 {
		name = string(rune('A'+column%26)) + name
	}
	return name
}

// isValue reports whether a cell is a number or a pair of them.
func isValue(cell string) bool {
	if cell == "" {
		return false
	}
	if numeral.Is(cell) {
		return true
	}
	_, ok := cutPair(cell)
	return ok
}

func isText(cell string) bool { return cell != "" && !isValue(cell) }

// isMissing recognises what programs print in place of a number.
func isMissing(cell string) bool {
	return isError(cell) || oneOf(cell, "na", "n/a", "<na>", "none", "null", "missing", "true", "false", "-", "--", "–", "—", "?", ".")
}

// uncalculated stands in a workbook's cell for a formula without a saved result.
const uncalculated = "#FORMULA"

// isError recognises what stands in place of a number and is never a name.
func isError(cell string) bool {
	for _, start := range [...]string{"#DIV", "#N/A", "#NAME", "#NULL", "#NUM", "#REF", "#VALUE", "#SPILL", "#CALC", "#ERROR", uncalculated, "###"} {
		if strings.HasPrefix(cell, start) && !strings.HasPrefix(cell, "### ") {
			return true
		}
	}
	return cell == "NaN" || oneOf(strings.TrimLeft(cell, "+-−"), "inf", "infinity", "∞") || cell == "nan"
}

func isElision(cell string) bool { return oneOf(cell, "...", "..", "…", "⋯", "⋮", "⋱") }

const elided = "the matrix was printed with rows or columns left out; print or save all of it"

func oneOf(cell string, words ...string) bool {
	cell = strings.TrimSpace(cell)
	for _, word := range words {
		if strings.EqualFold(cell, word) {
			return true
		}
	}
	return false
}

// counts reports whether the cells are consecutive whole numbers, as default labels and years are.
func counts(cells []string) bool {
	start := 0
	for k, cell := range cells {
		n, err := strconv.Atoi(cell)
		if k == 0 {
			start = n
		}
		if err != nil || !numeral.IsDigits(cell) || n != start+k {
			return false
		}
	}
	return len(cells) > 0
}
