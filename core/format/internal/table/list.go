package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

const recordsWarning = "wins, losses and draws were read as win rates, with a draw as half a win"

// An outcome is how a match ended for the first side.
type outcome int

const (
	won outcome = iota
	lost
	drawn
	unclear
	outcomes
)

// referee returns what reads a winner: one of the two names, one of their headings or a word that tells those apart, or a draw.
func referee(headingA, headingB string) func(a, b, winner string) outcome {
	wordsA, wordsB := wordsOf(headingA), wordsOf(headingB)
	names := func(winner, heading string, own, other []string) bool {
		return cells.OneOf(winner, heading) || rule.Holds("a word of a heading names the winner", cells.OneOf(winner, own...) && !cells.OneOf(winner, other...))
	}
	return func(a, b, winner string) outcome {
		switch {
		case winner == a:
			return won
		case winner == b:
			return lost
		case isDraw(winner):
			return drawn
		case cells.OneOf(winner, a, "1-0") || names(winner, headingA, wordsA, wordsB):
			return won
		case cells.OneOf(winner, b, "0-1") || names(winner, headingB, wordsB, wordsA):
			return lost
		}
		return unclear
	}
}

func isDraw(cell string) bool {
	word, _, _ := strings.Cut(cell, " (") // "tie (both bad)"
	return cells.OneOf(word, "draw", "drawn", "tie", "tied", "=", "1/2-1/2", "½-½")
}

// winRate spells wins, losses and draws as one number, exactly.
func winRate(record [3]float64) string {
	points, total := 2*record[0]+record[2], 2*(record[0]+record[1]+record[2])
	if total == 0 {
		return "-"
	}
	top, bottom := int64(points), int64(total)
	if float64(top) != points || float64(bottom) != total || total > 1e12 || top*10_000%bottom == 0 {
		return game.Float(points / total).String()
	}
	divisor := bottom
	for rest := top; rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	return strconv.FormatInt(top/divisor, 10) + "/" + strconv.FormatInt(bottom/divisor, 10)
}

// records visits the rows of pairs or matches, and returns warnings of the others.
func (l list) records(visit func(row) error) (warnings cells.Warnings, err error) {
	unit, seen := l.source.Unit, 0
	err = l.source.Rows(func(r row) error {
		seen++
		switch first := r.Cell(r.First()); {
		case seen <= len(l.titles) && rule.Holds("a title that may be a record", r.Filled() > 1 && r.HasValue()):
			warnings = warnings.With(unit.Sprintf(r.Line, "%.40q was passed over as a title", joined(r, " ")))
		case seen <= l.skip, len(r.Cells) == 0, rule.Holds("a header that comes again", slices.Equal(r.Cells, l.header.Cells)):
		case slices.ContainsFunc(r.Cells, cells.IsElision):
			return unit.Errorf(r.Line, cells.Elided)
		case rule.Holds("a note or a total in a list", r.Filled() == 1 || r.Cell(l.roles[reading.Columns].column) == "" && cells.IsSummary(first)):
			warnings = warnings.With(unit.Sprintf(r.Line, "%.40q was passed over as a note", joined(r, " ")))
		case l.source.Separator == ' ' && len(r.Cells) != l.width, l.source.Separator != 0 && l.header.Cells != nil && len(r.Cells) > l.width:
			return unit.Errorf(r.Line, "there are %d cells, but the table has %d columns; put quotes around a cell that holds a separator", len(r.Cells), l.width)
		default:
			return visit(r)
		}
		return nil
	})
	return warnings, err
}

func (l list) place(r row, role reading.Role) place {
	f := l.roles[role]
	return place{line: r.Line, column: f.column + 1, words: fmt.Sprintf("%s %d, column %.40q", l.source.Unit, r.Line, f.name)}
}

func (l list) cell(r row, role reading.Role) string { return r.Cell(l.roles[role].column) }

// A side is the names in one field, in the order in which they first come.
type side struct {
	names []string
	index map[string]int // by label
}

func (s *side) add(unit cells.Unit, r row, f *field) error {
	if _, known := s.index[r.Cell(f.column)]; known {
		return nil
	}
	if len(s.names) == game.MaxActions {
		return unit.TooMany(r.Line, fmt.Sprintf("names in column %.40q", f.name))
	}
	name, err := actionName(unit, r, f.column)
	s.index[r.Cell(f.column)], s.names = len(s.names), append(s.names, name)
	return err
}

func (l list) read(o reading.Options) (Table, error) {
	laid, err := l.layOut()
	if err != nil {
		return Table{}, err
	}
	return laid.numbers(o)
}

// layOut walks the list twice: for the names, so that too many are refused before their matrix is made, and for the cells.
func (l list) layOut() (layout, error) {
	unit, a, b := l.source.Unit, l.roles[reading.Rows], l.roles[reading.Columns]
	rows, columns := &side{index: map[string]int{}}, &side{index: map[string]int{}}
	if winner := l.roles[reading.Winner]; winner == a || winner == b || winner != nil && oneList(a.set, b.set) {
		columns = rows
	}
	warnings, err := l.records(func(r row) error { return cmp.Or(rows.add(unit, r, a), columns.add(unit, r, b)) })
	if err == nil && len(rows.names) == 0 {
		err = errors.New("the list is empty")
	}
	if err != nil {
		return layout{}, err
	}
	laid := layout{
		kind: l.kind, source: l.source, title: clip(l.source.Title), actions: [2][]string{rows.names, slices.Clone(columns.names)},
		size: [2]int{len(rows.names), len(columns.names)}, warnings: l.source.Warnings.With(l.account()).With(warnings...),
	}
	if len(l.titles) > 0 && laid.title == "" {
		laid.title = clip(joined(l.titles[0], " "))
	}
	width := laid.size[1]
	at := func(r row) int { return rows.index[r.Cell(a.column)]*width + columns.index[r.Cell(b.column)] }
	first := func(cell int) (found row) {
		_, _ = l.records(func(r row) error {
			if found.Line == 0 && at(r) == cell {
				found.Line = r.Line
			}
			return nil
		})
		return found
	}
	laid.place = func(i, j int) place {
		role := reading.Payoff
		if l.roles[role] == nil {
			role = reading.Rows
		}
		return l.place(first(i*width+j), role)
	}
	if l.kind == reading.Matches {
		tallies, err := l.tally(laid.size, at)
		laid.cell = func(i, j int) string {
			own, mirror := tallies[i*width+j], [unclear]uint32{}
			if columns == rows {
				mirror = tallies[j*width+i]
			}
			return winRate([3]float64{float64(own[won] + mirror[lost]), float64(own[lost] + mirror[won]), float64(own[drawn] + mirror[drawn])})
		}
		return laid, err
	}
	texts := make([]string, laid.size[0]*width)
	laid.cell = func(i, j int) string { return texts[i*width+j] }
	_, err = l.records(func(r row) (err error) {
		cell := at(r)
		if texts[cell] != "" {
			return unit.Errorf(r.Line, "the pair %.40q, %.40q is given twice, here and in %s %d", r.Cell(a.column), r.Cell(b.column), unit, first(cell).Line)
		}
		texts[cell], err = l.payoff(r)
		return err
	})
	return laid, err
}

func (l list) tally(size [2]int, at func(row) int) ([][unclear]uint32, error) {
	tallies := make([][unclear]uint32, size[0]*size[1])
	decide := referee(l.roles[reading.Rows].name, l.roles[reading.Columns].name)
	_, err := l.records(func(r row) error {
		a, b, winner := l.cell(r, reading.Rows), l.cell(r, reading.Columns), l.cell(r, reading.Winner)
		result := decide(a, b, winner)
		if result == unclear {
			return l.place(r, reading.Winner).errorf(`the winner %.40q is not %.40q, %.40q or "draw"`, winner, a, b)
		}
		tallies[at(r)][result]++
		return nil
	})
	return tallies, err
}

// payoff returns a record's payoff, which is never empty.
func (l list) payoff(r row) (string, error) {
	if f := l.roles[reading.Payoff]; f != nil {
		if record, ok := cells.CutRecord(r.Cell(f.column)); ok {
			return winRate(record), nil
		}
		return cmp.Or(r.Cell(f.column), "-"), nil
	}
	var record [3]float64
	for k, role := range [...]reading.Role{reading.Wins, reading.Losses, reading.Draws} {
		if l.roles[role] == nil {
			continue
		}
		n, err := numeral.Read(l.cell(r, role))
		if record[k] = n.Value(); err != nil || record[k] < 0 {
			return "", l.place(r, role).errorf("%.40q is not a count of %s", l.cell(r, role), role)
		}
	}
	return winRate(record), nil
}

// account says how the list was read.
func (l list) account() string {
	kind, payoffs := "a long table", ""
	switch payoff := l.roles[reading.Payoff]; {
	case l.kind == reading.Matches:
		kind, payoffs = "a list of matches", fmt.Sprintf("win rates from %.40q, with a draw as half a win", l.roles[reading.Winner].name)
	case payoff == nil:
		payoffs = fmt.Sprintf("win rates from %.40q and %.40q, with a draw as half a win", l.roles[reading.Wins].name, l.roles[reading.Losses].name)
	case slices.ContainsFunc(payoff.cells, cells.IsRecord):
		payoffs = fmt.Sprintf("payoffs from %.40q, where %s", payoff.name, recordsWarning)
	default:
		payoffs = fmt.Sprintf("payoffs from %.40q", payoff.name)
	}
	return fmt.Sprintf("this was read as %s: rows from column %.40q, columns from %.40q, and %s", kind, l.roles[reading.Rows].name, l.roles[reading.Columns].name, payoffs)
}
