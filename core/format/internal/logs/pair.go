package logs

import "slices"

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

// partnersByKey returns for each of a's days its place in b, by the columns that share the most values, dates before others.
func partnersByKey(a, b *Log) (best []int) {
	var most []int
	try := func(dated int, x, y *Column, xKeys, yKeys []string) {
		if partners, shared := partnersBy(x, y, xKeys, yKeys); shared > 1 && slices.Compare([]int{dated, shared}, most) > 0 {
			best, most = partners, []int{dated, shared}
		}
	}
	for _, x := range a.Columns {
		if y := b.column(x.Name); y != nil && len(x.keys) == len(x.days) && len(y.keys) == len(y.days) {
			try(0, x, y, x.keys, y.keys)
		}
	}
	for _, x := range a.dated() {
		for _, y := range b.dated() {
			yReadings := y.readings()
			for _, xKeys := range x.readings() {
				for _, yKeys := range yReadings {
					try(1, x, y, xKeys, yKeys)
				}
			}
		}
	}
	return best
}

// partnersBy pairs the days on which two columns' keys agree, in order where one comes again. It counts the keys that they share.
func partnersBy(x, y *Column, xKeys, yKeys []string) (partners []int, shared int) {
	waiting, met := map[string][]int{}, map[string]bool{}
	for day, value := range y.days {
		waiting[yKeys[value]] = append(waiting[yKeys[value]], day)
	}
	delete(waiting, "")
	partners = slices.Repeat([]int{absent}, len(x.days))
	for day, value := range x.days {
		if key := xKeys[value]; len(waiting[key]) > 0 {
			partners[day], waiting[key], met[key] = waiting[key][0], waiting[key][1:], true
		}
	}
	return partners, len(met)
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
