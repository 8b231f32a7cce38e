package table

import (
	"errors"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

const targetsAdvice = "; if these are targets and their losses, give {{layout targets}}"

// readTargets makes a game of a list of targets. The first player guards one and the second attacks one,
// and the first loses what that target is worth, guarded or not. The unguarded loss may have a column for each situation.
func readTargets(src cells.Source, o reading.Options) (t Table, err error) {
	if src.AsMatrix != nil {
		if src, err = src.AsMatrix(); err != nil {
			return t, err
		}
	}
	src.Labelled, src.Bare = true, false
	if src.Aligned == 0 {
		src.Aligned = headingsOfTargets(src)
	}
	l, err := layOutMatrix(src, o)
	if err != nil {
		return t, err
	}
	headings := l.actions[game.Column]
	situations := situationsOf(headings)
	guardedColumn := max(1, len(situations))
	if l.actions[game.Row] == nil || l.size[game.Column] > guardedColumn+1 || l.chances[game.Column] {
		return t, errors.New("a list of targets has a row for each: its name, its loss, " +
			"and perhaps its loss if guarded and the guard's chance")
	}
	given, names, width := l.cell, l.actions[game.Row], l.size[game.Column]
	l.cell = func(i, j int) string {
		switch cell := given(i, j); {
		case j < guardedColumn || !cells.IsBlank(cell):
			return cell
		case j == width:
			return "1" // the chance
		}
		return "0"
	}
	l.actions[game.Column], l.sides, o.Fill = nil, reading.Different, ""
	if t, err = l.numbers(o); err != nil {
		return t, err
	}
	if t.ColumnPayoffs != nil {
		return t, errors.New("a target's loss is one number, not a pair")
	}
	losses := t.Payoffs
	t.Players, t.Actions = [2]string{"Guard", "Attacker"}, [2][]string{names, slices.Clone(names)}
	t.Payoffs, t.Trials = payoffsOfTargets(losses, 0, guardedColumn), nil
	if len(situations) > 0 {
		if t, err = t.withSituations(situations, losses); err != nil {
			return t, err
		}
	}
	if len(headings) > guardedColumn && !guess.Holds("a heading of guarded losses", saysGuarded(headings[guardedColumn])) {
		t.Warnings = t.Warnings.Withf("the column %.40q was read as the loss if guarded; if the columns are situations, "+
			`end each heading with its probability, as in "Calm 70%%"`, headings[guardedColumn])
	}
	for attacked, loss := range losses {
		guarded := append(slices.Clip(loss), game.Float(0))[guardedColumn].Value()
		if at := slices.IndexFunc(loss[:guardedColumn], func(n game.Number) bool { return n.Value() < guarded }); at >= 0 {
			const warning = "the loss is greater if the target is guarded; give the unguarded loss first, and losses as positive numbers"
			t.Warnings = t.Warnings.With(l.place(attacked, at).problem(warning))
		}
	}
	return t, nil
}

// payoffsOfTargets makes the guard's payoffs from two columns of losses. Without the second, a guarded target loses nothing.
func payoffsOfTargets(losses [][]game.Number, unguardedColumn, guardedColumn int) [][]game.Number {
	payoffs := matrixOf[game.Number]([2]int{len(losses), len(losses)})
	for attacked, loss := range losses {
		loss = append(slices.Clip(loss), game.Float(0))
		unguarded := numeral.Negate(loss[unguardedColumn])
		for guarded := range payoffs {
			payoffs[guarded][attacked] = unguarded
		}
		payoffs[attacked][attacked] = numeral.Negate(loss[guardedColumn])
	}
	return payoffs
}

func saysGuarded(heading string) bool {
	return slices.ContainsFunc(wordsOf(heading), func(word string) bool {
		return cells.OneOf(word, "guarded", "guard", "defended", "protected", "patrolled", "patrol", "covered", "caught")
	})
}

// headingsOfTargets returns the line of the first row with several cells, if those are words, or else 0.
// A later row of words is a target whose loss is missing or unreadable.
func headingsOfTargets(src cells.Source) (line int) {
	_ = src.Rows.While(func(r row) bool { // an error comes again when the rows are read
		if r.Filled() > 1 && !r.HasValue() {
			line = r.Line
		}
		return r.Filled() < 2
	})
	return line
}

// withTargetColumns takes a third column of numbers, counting all situations as one, or a last one that is headed so, for the guard's chances.
func (f frame) withTargetColumns() (frame, error) {
	heading := strings.ToLower(f.header.Cell(f.lastColumn()))
	likeChance := strings.Contains(heading, "avail") || strings.Contains(heading, "chance") || strings.HasPrefix(heading, "prob")
	afterLosses := len(f.columns) - max(1, len(situationsOf(pick(f.header, f.columns))))
	if f.chanceColumn == none && (afterLosses == 2 || afterLosses == 1 && likeChance) {
		f.chanceColumn, f.columns = f.lastColumn(), f.columns[:len(f.columns)-1]
	}
	if loss := f.header.Cell(f.columns[0]); guess.Holds("headings that may be a target",
		hasDigit(loss) && statedSituation.Find(loss) == nil || cells.IsMissing(loss)) {
		f = f.warnf(f.header.Line, "this row was read as headings, not as a target")
	}
	return f, nil
}

// mayBeTargets warns of a matrix that is only names with a number each, or is headed as a list of targets is.
func (s sample) mayBeTargets(t Table) *problem.Problem {
	if t.Actions[game.Row] == nil || len(t.Payoffs) < 2 || t.ColumnPayoffs != nil || t.Chances[game.Column] != nil {
		return nil
	}
	cornerless := t.Actions[game.Column] != nil && s.source.Separator != ' ' && len(s.rows) > 0 && s.header.Cell(s.rows[0].First()) == ""
	switch {
	case guess.Holds("names with one number each", len(t.Payoffs[0]) == 1 && !cornerless):
		return problem.New("each name has one number, so the second player has only one action").Advise(targetsAdvice)
	case s.headsTargets():
		return problem.New("the headings were read as the second player's actions").Advise(targetsAdvice)
	}
	return nil
}

func (s sample) headsTargets() bool {
	words := wordsOf(strings.Join(s.header.Cells, " "))
	return guess.Holds("the headings of targets", s.header.Filled() <= 4 && slices.ContainsFunc(words, func(word string) bool {
		return cells.OneOf(word, "guarded", "unguarded", "defended", "undefended", "protected", "unprotected", "unpatrolled")
	}))
}
