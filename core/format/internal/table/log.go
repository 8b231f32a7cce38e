package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/split"
	"github.com/gsas-playground/gsas/core/game"
)

// A Log is the sets in a record of what was available, the most frequent first.
type Log struct {
	Sets     []game.SetSpec
	Rows     int // those counted
	Warnings []string
}

// ReadLog counts the rows of a table with a column for each action.
func ReadLog(src string, actions []string) (*Log, error) {
	r := newLogReader(actions)
	r.Source = split.Delimited(src, func(header row, _ byte) int { return r.matches(header) * r.matches(header) })
	return r.read(r.Rows)
}

// ReadLogRows is ReadLog for a workbook's cells.
func ReadLogRows(rows [][]string, actions []string) (*Log, error) {
	r := newLogReader(actions)
	r.Source = cells.OfSheet(rows)
	return r.read(r.Rows)
}

// A mark is what a cell of a log says.
type mark int

const (
	unknown mark = iota
	blank
	yes
	no
	cross // yes beside blanks, no beside ticks
	marks
)

func markOf(cell string) mark {
	switch strings.ToLower(strings.TrimSuffix(strings.TrimSpace(cell), "\uFE0F")) {
	case "":
		return blank
	case "1", "yes", "y", "true", "t", "on", "available", "✓", "✔", "✅", "☑", "ja", "oui", "sí", "si", "wahr", "vrai":
		return yes
	case "0", "no", "n", "false", "f", "off", "unavailable", "-", "–", "—", "☐", "nein", "non", "falsch", "faux":
		return no
	case "x", "×", "✗", "✘", "❌":
		return cross
	}
	if n, err := numeral.Read(strings.TrimSpace(cell)); err == nil && n.Value() == 1 {
		return yes
	} else if err == nil && n.Value() == 0 {
		return no
	}
	return unknown
}

type logReader struct {
	cells.Source
	actions       []string
	exact, folded map[string]int
	header        row
	columns       []int         // by action
	first         [marks]string // each mark's first place
}

func newLogReader(actions []string) *logReader {
	r := &logReader{actions: actions, exact: map[string]int{}, folded: map[string]int{}}
	for a, name := range actions {
		r.exact[name] = a
		if _, taken := r.folded[fold(name)]; taken {
			a = none
		}
		r.folded[fold(name)] = a
	}
	return r
}

func fold(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(strings.ReplaceAll(name, "_", " ")), " "))
}

// action returns the action that a label names, or none.
func (r *logReader) action(label string) int {
	if a, found := r.exact[cells.NameOf(label)]; found {
		return a
	}
	if a, found := r.exact[label]; found {
		return a
	}
	if a, found := r.folded[fold(label)]; found && label != "" {
		return a
	}
	return none
}

// matches counts the actions that a row names.
func (r *logReader) matches(header row) int {
	named := map[int]bool{}
	for _, label := range header.Cells {
		named[r.action(label)] = true
	}
	delete(named, none)
	return len(named)
}

// read goes through the rows twice: what an x or an empty cell means depends on all the others.
func (r *logReader) read(rows cells.Walk) (*Log, error) {
	if err := r.findHeader(rows); err != nil {
		return nil, err
	}
	before := len(r.Warnings)
	if err := r.eachDay(rows, r.survey); err != nil {
		return nil, err
	}
	r.Warnings = r.Warnings[:before] // the second pass gives the rest again
	present, err := r.meaning()
	if err != nil {
		return nil, err
	}
	return r.count(rows, present)
}

func (r *logReader) findHeader(rows cells.Walk) error {
	best, seen := 0, 0
	err := rows.While(func(candidate row) bool {
		if n := r.matches(candidate); n > best {
			best, r.header = n, candidate
			r.header.Cells = slices.Clone(candidate.Cells)
		}
		seen++
		return best < len(r.actions) && seen < cells.Margin
	})
	if err != nil {
		return err
	}
	if best == 0 {
		return fmt.Errorf("no column is headed by an action's name; a log has a column for each of %s, and a row for each occasion", cells.SomeOf(r.actions))
	}
	r.columns = slices.Repeat([]int{none}, len(r.actions))
	var others, missing []string
	for column, label := range r.header.Cells {
		switch a := r.action(label); {
		case a == none && label != "":
			others = append(others, label)
		case a == none:
		case r.columns[a] != none:
			return r.Unit.Errorf(r.header.Line, "two columns are headed %q", r.actions[a])
		default:
			r.columns[a] = column
		}
	}
	for a, column := range r.columns {
		if column == none {
			missing = append(missing, r.actions[a])
		}
	}
	if len(missing) > 0 {
		return r.Unit.Errorf(r.header.Line, "no column is headed %s; a log has a column for each action, and a row for each occasion", cells.SomeOf(missing))
	}
	if others = slices.DeleteFunc(others, func(label string) bool { return cells.OneOf(label, "date", "day", "time") }); len(others) > 0 {
		r.warnf(r.header.Line, "columns that name no action were passed over: %s", cells.SomeOf(others))
	}
	return nil
}

func (r *logReader) warnf(line int, format string, args ...any) {
	r.Warnings = r.Warnings.With(r.Unit.Sprintf(line, format, args...))
}

// eachDay visits the rows below the header, but for totals and repeats of the header.
func (r *logReader) eachDay(rows cells.Walk, visit func(row) error) error {
	width := max(r.header.Width, len(r.header.Cells))
	extra := none // R and pandas put no name above the rows' own labels
	return rows(func(day row) error {
		if day.Line <= r.header.Line || slices.Equal(day.Cells, r.header.Cells) {
			return nil
		}
		if label := day.Cell(day.First()); cells.IsSummary(label) {
			r.warnf(day.Line, "the row %.40q was left out as a summary", label)
			return nil
		}
		if r.Separator == ' ' && extra == none && len(day.Cells) >= width {
			extra = min(len(day.Cells)-width, 1)
		}
		if r.Separator == ' ' && len(day.Cells) != width+extra || !r.Stored && len(day.Cells) > width+max(extra, 0) {
			return r.Unit.Errorf(day.Line, "there are %d cells under %d headings", len(day.Cells), width)
		}
		day.Cells = day.Cells[max(extra, 0):]
		return visit(day)
	})
}

func (r *logReader) survey(day row) error {
	if len(day.Cells) == 0 {
		return nil
	}
	for a, column := range r.columns {
		if m := markOf(day.Cell(column)); r.first[m] == "" {
			r.first[m] = fmt.Sprintf("%s %d, column %.40q", r.Unit, day.Line, r.actions[a])
			if m == unknown {
				return fmt.Errorf("%s: %.40q does not say whether the action was available; write 1 or 0, yes or no, or x or nothing", r.first[m], day.Cell(column))
			}
		}
	}
	return nil
}

// meaning decides which marks say that an action was available.
func (r *logReader) meaning() (present [marks]bool, err error) {
	has := func(m mark) bool { return r.first[m] != "" }
	present[yes], present[cross] = true, !has(yes)
	switch {
	case has(blank) && has(no):
		err = fmt.Errorf("%s: the cell is empty, which could mean unavailable or not recorded, since %s spells out a no", r.first[blank], r.first[no])
	case has(cross) && has(yes) && (has(blank) || has(no)):
		err = fmt.Errorf("%s: the x could mean available or unavailable, since %s spells a yes otherwise", r.first[cross], r.first[yes])
	case has(cross) && has(yes):
		r.Warnings = r.Warnings.With(fmt.Sprintf("%s: an x was read as unavailable, since %s spells a yes otherwise", r.first[cross], r.first[yes]))
	}
	return present, err
}

func (r *logReader) count(rows cells.Walk, present [marks]bool) (*Log, error) {
	log, position := &Log{}, map[string]int{}
	var tallies []tally
	var idle, firstIdle, bare int // bare: rows of nothing but separators, which at the end are no days
	key := make([]byte, (len(r.actions)+7)/8)
	err := r.eachDay(rows, func(day row) error {
		clear(key)
		some := false
		for a, column := range r.columns {
			if present[markOf(day.Cell(column))] {
				key[a/8], some = key[a/8]|1<<(a%8), true
			}
		}
		if len(day.Cells) == 0 && r.first[no] != "" {
			return nil
		}
		if !some && idle+bare == 0 {
			firstIdle = day.Line
		}
		if len(day.Cells) == 0 {
			bare++
			return nil
		}
		if idle, bare = idle+bare, 0; !some {
			idle++
			return nil
		}
		at, seen := position[string(key)]
		if !seen {
			if at = len(tallies); at == game.MaxSets {
				return r.Unit.Errorf(day.Line, "the log has more different sets than the limit of %d", game.MaxSets)
			}
			tallies = append(tallies, tally{members: string(key)})
			position[tallies[at].members] = at
		}
		tallies[at].rows++
		log.Rows++
		return nil
	})
	if err != nil {
		return nil, err
	}
	if log.Rows == 0 {
		return nil, r.Unit.Errorf(r.header.Line, "no row below has an available action")
	}
	if idle > 0 {
		r.warnf(firstIdle, "nothing was available; such rows were left out (%d of %d)", idle, idle+log.Rows)
	}
	slices.SortStableFunc(tallies, func(a, b tally) int { return b.rows - a.rows })
	for _, t := range tallies {
		log.Sets = append(log.Sets, t.set(log.Rows))
	}
	log.Warnings = r.Warnings
	return log, nil
}

// A tally is a set, as one bit an action, and the number of rows that show it.
type tally struct {
	members string
	rows    int
}

func (t tally) set(total int) (set game.SetSpec) {
	for a := range 8 * len(t.members) {
		if t.members[a/8]>>(a%8)&1 == 1 {
			set.Actions = append(set.Actions, a)
		}
	}
	set.Probability, _ = game.ParseNumber(strconv.Itoa(t.rows) + "/" + strconv.Itoa(total)) // total is not 0
	return set
}
