package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

const tooLong = "there are %d cells, but the table has %d columns; put quotes around a cell that holds a separator"

// read walks the list twice: for the names, so that too many are refused before their matrix is made, and for the cells.
func (l list) read(o reading.Options) (Table, error) {
	x, warnings, err := l.index(o, map[string]string{})
	if err == nil && l.kind == reading.Matches && x.hasVariants() {
		spellings, warning := l.usualSpellings()
		x, warnings, err = l.index(o, spellings)
		warnings = warnings.With(warning)
	}
	if err != nil {
		return Table{}, err
	}
	rows, columns := x[game.Row].names, x[game.Column].names
	laid := layout{
		kind: l.kind, source: l.source, title: clip(l.source.Title), sides: o.Sides,
		actions: [2][]string{rows, slices.Clone(columns)}, size: [2]int{len(rows), len(columns)},
		place: func(i, j int) place { return l.place(l.firstOf(i*len(columns)+j, x), cmp.Or(l.payoff, l.rowNames)) },
	}
	laid.warnings = l.source.Warnings.With(l.account(), l.otherWinner()).With(warnings...).With(cmp.Or(nearNames(rows), nearNames(columns)))
	if len(l.titles) > 0 {
		laid.title = cmp.Or(laid.title, clip(joined(l.titles[0], " ")))
	}
	switch {
	case l.kind == reading.Matches:
		laid, err = l.winRates(laid, x)
	case o.Average:
		laid, err = l.averages(laid, x, o.Decimal)
		o.Decimal = "" // the means are spelled anew
	default:
		laid, err = l.payoffs(laid, x)
	}
	if err != nil {
		return Table{}, err
	}
	return laid.numbers(o)
}

// records visits the rows of pairs or matches, and returns warnings of the others.
func (l list) records(visit func(row) error) (warnings cells.Warnings, err error) {
	unit, seen := l.source.Unit, 0
	err = l.source.Rows(func(r row) error {
		switch seen++; {
		case seen <= len(l.titles) && guess.Holds("a title that may be a record", r.HasValue()):
			warnings = warnings.With(unit.Problem(r.Line, "%.40q was passed over as a title", joined(r, " ")))
		case seen <= l.skip, len(r.Cells) == 0, guess.Holds("a header that comes again", slices.Equal(r.Cells, l.header.Cells)):
		case slices.ContainsFunc(r.Cells, cells.IsElision):
			return unit.Errorf(r.Line, cells.Elided)
		case guess.Holds("a note or a total in a list", r.Filled() == 1 || l.columnNames.of(r) == "" && cells.IsSummary(r.Cell(r.First()))):
			if !warnings.Full() {
				warnings = warnings.With(unit.Problem(r.Line, "%.40q was passed over as a note", joined(r, " ")))
			}
		case l.source.Separator == ' ' && len(r.Cells) != l.width, l.source.Separator != 0 &&
			l.header.Cells != nil && len(r.Cells) > l.width:
			return unit.Errorf(r.Line, tooLong, len(r.Cells), l.width)
		default:
			return visit(r)
		}
		return nil
	})
	return warnings, err
}

func (l list) place(r row, f *field) place {
	return place{line: r.Line, column: f.column + 1, words: fmt.Sprintf("%s %d, column %.40q", l.source.Unit, r.Line, f.name)}
}

// An index holds the names of the two sides. Both are one side where a match or a trial counts for its mirror too.
type index [2]*side

func (x index) pooled() bool { return x[game.Row] == x[game.Column] }

func (l list) namesWinnerAndLoser() bool { return l.winner == l.rowNames || l.winner == l.columnNames }

func (l list) index(o reading.Options, spellings map[string]string) (x index, warnings cells.Warnings, err error) {
	sides := newSides(3, spellings)
	x, both := index(sides), sides[2]
	last := 0 // the line of the last new name
	warnings, err = l.records(func(r row) error {
		for k, f := range [2]*field{l.rowNames, l.columnNames} {
			if known, err := x[k].add(l.source.Unit, r, f.column); err != nil {
				return err
			} else if len(x[k].names) > game.MaxActions {
				return l.source.Unit.TooMany(r.Line, fmt.Sprintf("names in column %.40q", f.name))
			} else if !known {
				last = r.Line
			}
			_, _ = both.add(l.source.Unit, r, f.column) // a known name may come in a new spelling
		}
		return nil
	})
	pools := l.winner != nil || o.Average && o.Sides == reading.Same
	if l.namesWinnerAndLoser() || pools && areOneList(o.Sides, x[0].names, x[1].names) {
		x = index{both, both}
	} else {
		x[game.Column].takeOrderOf(x[game.Row])
	}
	if len(x[0].names) > game.MaxActions {
		err = cmp.Or(err, l.source.Unit.TooMany(last, "names"))
	} else if both.names == nil {
		err = cmp.Or(err, errors.New("the list is empty"))
	}
	return x, warnings, err
}

// nearNames warns of two names that a slip of typing may have made of one.
func nearNames(names []string) *problem.Problem {
	seen := map[string]string{}
	for _, name := range names {
		key := strings.Join(wordsOf(name), " ")
		if other := seen[key]; guess.Holds("names that are nearly the same", other != "" && len(key) > 1 && !numeral.Is(name)) {
			return problem.New("%.40q and %.40q were read as different actions", other, name)
		}
		seen[key] = name
	}
	return nil
}

// cellOf returns the place of a record's pair in the matrix, row by row.
func (l list) cellOf(r row, x index) int {
	return x[game.Row].at[l.rowNames.of(r)]*len(x[game.Column].names) + x[game.Column].at[l.columnNames.of(r)]
}

// firstOf finds the line of a pair again, which spares keeping those of all.
func (l list) firstOf(cell int, x index) (first row) {
	_, _ = l.records(func(r row) error {
		if l.cellOf(r, x) != cell {
			return nil
		}
		first.Line = r.Line
		return io.EOF
	})
	return first
}

// account says how the list was read.
func (l list) account() *problem.Problem {
	kind, payoffs := "a long table", ""
	switch {
	case l.kind == reading.Matches:
		kind, payoffs = "a list of matches", fmt.Sprintf("win rates from %.40q, with a draw as half a win", l.winner.name)
		if counts := l.counts(); counts != nil {
			payoffs += fmt.Sprintf(", and each line as often as %.40q says", counts.name)
		}
	case l.payoff == nil:
		payoffs = fmt.Sprintf("win rates from %.40q and %.40q, with a draw as half a win", l.record[0].name, l.record[1].name)
		if draws := l.record[drawn]; draws != nil && draws.set[""] {
			payoffs += ", and an empty cell of draws as none"
		}
	case slices.ContainsFunc(l.payoff.cells, cells.IsRecord):
		payoffs = fmt.Sprintf("payoffs from %.40q, where %s", l.payoff.name, howRecordsWereRead(l.payoff.cells))
	default:
		payoffs = fmt.Sprintf("payoffs from %.40q", l.payoff.name)
	}
	if l.columnPayoff != nil {
		payoffs += fmt.Sprintf("; the columns' are from %.40q", l.columnPayoff.name)
	}
	account := problem.New("this was read as %s: rows from column %.40q, columns from %.40q, and the rows' %s",
		kind, l.rowNames.name, l.columnNames.name, payoffs)
	if !l.rowNames.text && !l.columnNames.text {
		return account.Advise("; if all the numbers are payoffs, give {{layout matrix}}")
	}
	return account
}
