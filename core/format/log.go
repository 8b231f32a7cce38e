package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/logs"
	"github.com/gsas-playground/gsas/core/format/internal/table"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// A Log is a record of what was available, counted into listed sets.
type Log struct {
	Sets     []game.SetSpec // the most frequent first, with probabilities such as 3/20
	Rows     int            // those counted: rows in which nothing was available are not, without a fallback
	Warnings []string
	Name     string             // if the caller sets it, ApplyLogs puts it before the warnings
	Problems []*problem.Problem // the Warnings, for a caller that words them itself

	read *table.Log
}

// ReadLog reads a table with a column for each action and a row for each occasion, or the first
// such sheet of a workbook. It matches columns to actions by name, and passes over the others.
func ReadLog(data []byte, actions []string) (*Log, error) {
	return ReadLogWith(data, actions, reading.Options{})
}

// ReadLogWith is ReadLog with the options Sheet and Encoding. The encoding is for text that is not UTF-8.
func ReadLogWith(data []byte, actions []string, o reading.Options) (*Log, error) {
	if IsWorkbook(data) {
		book, err := OpenWorkbook(data, o.Sheet)
		if err != nil {
			return nil, err
		}
		return book.ReadLog(actions)
	}
	if o.Encoding != "" && utf8.Valid(data) {
		o.Encoding = ""
	}
	src, warnings, err := decodeAs(data, o.Encoding)
	if err != nil {
		return nil, err
	}
	source, err := logSource(src, actions)
	if err != nil {
		return nil, err
	}
	source.Warnings = warnings.With(source.Warnings...)
	return readLog(source, actions)
}

// ReadLogOf is ReadLogWith for a player who may have a fallback. That needs no column, and has the rows in which nothing was available.
func ReadLogOf(data []byte, player game.PlayerSpec, o reading.Options) (*Log, error) {
	fallback := player.FallbackIndex()
	if fallback < 0 {
		return ReadLogWith(data, player.Actions, o)
	}
	log, err := ReadLogWith(data, slices.Delete(slices.Clone(player.Actions), fallback, fallback+1), o)
	if err != nil {
		return nil, err
	}
	return counted(log.read.WithFallback(fallback, len(player.Actions))), nil
}

// ReadLogRows is ReadLog for a workbook's cells.
func ReadLogRows(rows [][]string, actions []string) (*Log, error) {
	return readLog(cells.OfSheet(rows), actions)
}

func readLog(source cells.Source, actions []string) (*Log, error) {
	read, err := table.ReadLog(source, actions)
	if err != nil {
		return nil, err
	}
	return counted(read), nil
}

func counted(read *table.Log) *Log {
	log := &Log{Warnings: problem.Texts(read.Warnings), Problems: read.Warnings, read: read}
	log.Sets, log.Rows = read.Count()
	return log
}

// Logged is a game whose availability was counted from logs.
type Logged struct {
	Spec     *game.Spec         // shares its payoffs with the one given
	Related  bool               // the logs depend on each other and were not grouped, so the game is not the one that they record
	Joint    bool               // they are Related, and would fit the limits as joint deals
	Columns  []string           // those that could group the days, the most telling first; none once they are grouped
	Warnings []string           // with the logs' own
	Problems []*problem.Problem // the Warnings, for a caller that words them itself
}

// ApplyLogs replaces each player's availability with their log, where that is not nil; each must have been read for that
// player's actions. Given the name of a column of either log, it makes a situation of each of that column's values.
// Two logs of the same days are tested for dependence, which a game can hold only as situations.
func ApplyLogs(spec *game.Spec, given [2]*Log, column string) (*Logged, error) {
	return ApplyLogsWith(spec, given, LogOptions{Situations: column})
}

// LogOptions say how the days of logs are counted.
type LogOptions struct {
	Situations string // a column, each of whose values makes a situation that both players see
	// Joint counts the days that two logs share as joint deals, so that a player's own set is a clue
	// to the other's. The result is a game with hidden information, whose situations neither player sees.
	Joint bool
}

// ApplyLogsWith is ApplyLogs with options.
func ApplyLogsWith(spec *game.Spec, given [2]*Log, o LogOptions) (_ *Logged, err error) {
	column := o.Situations
	if o.Joint && column != "" {
		return nil, problem.New("{{joint}} does not go with {{situations}}")
	}
	var read [2]*logs.Log
	for side, log := range given {
		if log != nil && log.read == nil {
			return nil, errors.New("a log must come from ReadLog")
		} else if log != nil {
			read[side] = log.read.Log
		}
	}
	if spec == nil || read == [2]*logs.Log{} {
		return nil, errors.New("there is no game, or no log")
	}
	spec = spec.WithSeparateDecks()
	changed := *spec
	result := &Logged{Spec: &changed}
	changed.Situations = slices.Clone(spec.Situations)
	for side, log := range given {
		if log == nil {
			continue
		}
		for k := range changed.Situations {
			changed.Situations[k].Rules[side] = nil
		}
		if changed.Players[side].SetAvailability(nil); column == "" {
			changed.Players[side].SetAvailability([]game.Rule{{Kind: game.KindSets, Sets: log.Sets}})
		}
	}
	limits := func(s *game.Spec) bool {
		return limitedBySituations(s, game.Row) || limitedBySituations(s, game.Column)
	}
	if limits(spec) && !limits(&changed) && !slices.ContainsFunc(spec.Situations, game.Situation.HasOwnPayoffs) {
		changed.Situations = nil
	}
	pair := logs.NewPair(read, slices.Concat(spec.Players[game.Row].Actions, spec.Players[game.Column].Actions))
	switch {
	case o.Joint:
		err = result.join(pair)
	case column != "":
		err = result.group(pair, column)
	default:
		column = result.relate(pair)
	}
	if err != nil {
		return nil, err
	}
	result.Problems = append(result.Problems, logWarnings(spec, given, column)...)
	result.Warnings = problem.Texts(result.Problems)
	if _, _, err := changed.Expand(); err != nil {
		return nil, err
	}
	return result, nil
}

func limitedBySituations(spec *game.Spec, side game.Side) bool {
	return slices.ContainsFunc(spec.Situations, func(s game.Situation) bool { return len(s.Rules[side]) > 0 })
}

// logWarnings returns the logs' own, but for passing over a column that is spoken of, and says what they replace.
func logWarnings(spec *game.Spec, given [2]*Log, column string) (warnings []*problem.Problem) {
	for side, log := range given {
		if log == nil {
			continue
		}
		var own []*problem.Problem
		if p := spec.Players[side]; len(p.Availability()) > 0 || limitedBySituations(spec, game.Side(side)) {
			own = append(own,
				problem.New("the log replaces the availability that the game gave %s", cmp.Or(p.Name, game.Side(side).String())))
		}
		for _, warning := range log.Problems {
			if warning.Error() != log.read.PassedOver("") {
				own = append(own, warning)
			} else if others := log.read.PassedOver(column); others != "" {
				own = append(own, problem.New("%s", others).At(warning.Line, 0))
			}
		}
		for _, warning := range own {
			if log.Name != "" {
				warning = warning.After(log.Name + ": ")
			}
			if !slices.Contains(problem.Texts(warnings), warning.Error()) {
				warnings = append(warnings, warning)
			}
		}
	}
	return warnings
}

// relate tests the logs, and returns the column that its warning names, if any.
func (l *Logged) relate(pair *logs.Pair) (column string) {
	related := problem.New("the two logs are related: what one player has goes with what the other has on the same day. " +
		"The game deals to each alone, so its answer may be wrong")
	var explains bool
	l.Related, l.Columns, explains = pair.Relation()
	if l.Related {
		l.Joint = (&Logged{Spec: new(*l.Spec)}).join(pair) == nil
	}
	switch {
	case explains:
		l.Problems = append(l.Problems, related.Advise("; group the days by what both see, as with {{situations %q}}", l.Columns[0]))
		return l.Columns[0]
	case l.Related:
		related = related.And(". A column of what both see, such as the weather, could group the days")
		if related = related.Advise(", with {{situations COLUMN}}"); l.Joint {
			related = related.Advise("; or count them as the joint deals that they are, with {{joint}}")
		}
		l.Problems = append(l.Problems, related)
	}
	return ""
}

func (l *Logged) group(pair *logs.Pair, column string) error {
	situations, warnings, err := pair.Situations(column)
	if err != nil {
		return err
	}
	warnings = l.replaceSituations(situations, warnings)
	if pair.RelatedWithin(column) {
		const related = "the two logs are related even among days of the same %.40q, so the answer may still be wrong"
		warnings = append(warnings, fmt.Sprintf(related, column))
	}
	l.Problems = problem.FromTexts(warnings)
	return nil
}

func (l *Logged) join(pair *logs.Pair) error {
	situations, warnings, err := pair.Joint()
	if err != nil {
		return err
	}
	l.Problems = problem.FromTexts(l.replaceSituations(situations, warnings))
	for side := range l.Spec.Players {
		l.Spec.Players[side].SetAvailability(nil)
	}
	if _, _, err := l.Spec.Expand(); err != nil {
		return fmt.Errorf("as joint deals, %w", err)
	}
	return nil
}

// replaceSituations adds a warning if the game had some.
func (l *Logged) replaceSituations(situations []game.Situation, warnings []string) []string {
	if l.Spec.Situations != nil {
		warnings = append(warnings, "these situations replace those that the game had")
	}
	l.Spec.Situations = situations
	return warnings
}
