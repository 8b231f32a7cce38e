// Package logs works on records of what was available: it counts their sets, finds the days
// that two have in common, tests those for dependence, and groups them into situations.
package logs

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// idle stands for the set of a day on which nothing was available.
const idle = -1

// A Log is a player's days, in order. The zero value has none.
type Log struct {
	Columns []*Column // those that name no action

	days  []int32  // each day's set
	sets  []string // distinct, with a bit for each action
	index map[string]int32
}

// A Column is something else that a log notes, such as the date or the weather.
type Column struct {
	Name string

	days   []int32  // each day's value
	values []string // as first spelled
	keys   []string // folded
	index  map[string]int32
}

// Fold makes equal the spellings of a name that differ in case, spaces, underscores and Unicode form.
func Fold(name string) string {
	name = norm.NFC.String(name)
	if !strings.ContainsFunc(name, func(r rune) bool { return r == '_' || unicode.IsSpace(r) }) {
		return strings.ToLower(name)
	}
	return strings.ToLower(strings.Join(strings.Fields(strings.ReplaceAll(name, "_", " ")), " "))
}

// Add adds a day, given a bit for each action and the cell of each column. It returns the number of distinct sets.
func (l *Log) Add(set []byte, cell func(column int) string) (sets int) {
	if l.index == nil {
		l.index = map[string]int32{string(make([]byte, len(set))): idle}
	}
	at, seen := l.index[string(set)]
	if !seen {
		at, l.sets = int32(len(l.sets)), append(l.sets, string(set))
		l.index[l.sets[at]] = at
	}
	l.days = append(l.days, at)
	for k, c := range l.Columns {
		c.add(cell(k))
	}
	return len(l.sets)
}

func (c *Column) add(cell string) {
	if c.index == nil {
		c.index = map[string]int32{}
	}
	key := Fold(cell)
	at, seen := c.index[key]
	if !seen {
		at, c.values = int32(len(c.values)), append(c.values, strings.Clone(strings.TrimSpace(cell)))
		c.keys = append(c.keys, strings.Clone(key))
		c.index[c.keys[at]] = at
	}
	c.days = append(c.days, at)
}

func (c *Column) key(day int) string { return c.keys[c.days[day]] }

// column returns the column of a name, or nil.
func (l *Log) column(name string) *Column {
	if l != nil && name != "" {
		if at := slices.IndexFunc(l.Columns, func(c *Column) bool { return Fold(c.Name) == Fold(name) }); at >= 0 {
			return l.Columns[at]
		}
	}
	return nil
}

func has(set string, action int) bool { return set[action/8]>>(action%8)&1 == 1 }

// Count returns the sets, the most frequent first, and the number of days that are not idle.
func (l *Log) Count() (sets []game.SetSpec, days int) { return l.count(l.days) }

func (l *Log) count(dealt []int32) (sets []game.SetSpec, days int) {
	counts := map[int32]int{}
	var order []int32
	for _, set := range dealt {
		if set == idle {
			continue
		}
		if counts[set]++; counts[set] == 1 {
			order = append(order, set)
		}
		days++
	}
	argsort.Stable(order, func(a, b int32) int { return counts[b] - counts[a] })
	for _, at := range order {
		set := game.SetSpec{Probability: share(counts[at], days)}
		for a := range 8 * len(l.sets[at]) {
			if has(l.sets[at], a) {
				set.Actions = append(set.Actions, a)
			}
		}
		sets = append(sets, set)
	}
	return sets, days
}

func share(count, total int) game.Number {
	n, _ := game.ParseNumber(strconv.Itoa(count) + "/" + strconv.Itoa(total)) // total is not 0
	return n
}
