package logs

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
)

// absent stands for the place of a day that a log does not have.
const absent = -1

// A Pair is the two players' logs, of which one may be nil.
type Pair struct {
	logs [2]*Log
	days [][2]int // the places in each log of every day in either
	// byOrder is set when no column told the days, and rows were paired because the logs have equally many.
	byOrder bool
	actions map[string]bool // folded; one table can be the log of both players
}

// NewPair finds the days that the logs share: by a column of dates or the like, or else by their order.
func NewPair(logs [2]*Log, actions []string) *Pair {
	p := &Pair{logs: logs, actions: map[string]bool{}}
	for _, name := range actions {
		p.actions[Fold(name)] = true
	}
	var partners []int
	if a, b := logs[0], logs[1]; a != nil && b != nil {
		if partners = partnersByKey(a, b); partners == nil && len(a.days) == len(b.days) {
			p.byOrder = true
			for day := range a.days {
				partners = append(partners, day)
			}
		}
	}
	p.join(partners)
	return p
}

// join lists the days, given the place in the second log of each of the first's, or nil.
func (p *Pair) join(partners []int) {
	p.days = nil
	paired := map[int]bool{}
	for side, log := range p.logs {
		for day := 0; log != nil && day < len(log.days); day++ {
			places := [2]int{absent, absent}
			if places[side] = day; side == 0 && partners != nil {
				places[1], paired[partners[day]] = partners[day], true
			}
			if side == 0 || !paired[day] {
				p.days = append(p.days, places)
			}
		}
	}
}

func (c *Column) isDated() bool {
	return slices.ContainsFunc(strings.Fields(Fold(c.Name)), func(word string) bool {
		return cells.OneOf(word, "date", "day", "time", "timestamp", "datetime", "datum", "jour", "fecha")
	})
}

// partnersByKey returns for each of a's days its place in b, by the columns that pair the most days, dates before others.
func partnersByKey(a, b *Log) (best []int) {
	var most []int
	for _, x := range a.Columns {
		for _, y := range b.Columns {
			dated, unique := 0, len(x.values) == len(x.days) && len(y.values) == len(y.days)
			if x.isDated() && y.isDated() {
				dated = 1
			} else if !unique || Fold(x.Name) != Fold(y.Name) {
				continue
			}
			partners, values := partnersBy(x, y)
			if score := []int{dated, values}; values > 1 && slices.Compare(score, most) > 0 {
				best, most = partners, score
			}
		}
	}
	return best
}

// partnersBy pairs the days on which two columns agree, in order where a value comes again. It counts the values that they share.
func partnersBy(x, y *Column) (partners []int, shared int) {
	waiting := make([][]int, len(x.values))
	for day := range y.days {
		if value, found := x.index[y.key(day)]; found && y.key(day) != "" {
			if waiting[value] == nil {
				shared++
			}
			waiting[value] = append(waiting[value], day)
		}
	}
	partners = slices.Repeat([]int{absent}, len(x.days))
	for day, value := range x.days {
		if queue := waiting[value]; len(queue) > 0 {
			partners[day], waiting[value] = queue[0], queue[1:]
		}
	}
	return partners, shared
}

// set returns what a side had on a day. It is idle if the log lacks the day too.
func (p *Pair) set(side int, day [2]int) int32 {
	if day[side] == absent {
		return idle
	}
	return p.logs[side].days[day[side]]
}

// played reports whether both had something.
func (p *Pair) played(day [2]int) bool { return p.set(0, day) != idle && p.set(1, day) != idle }
