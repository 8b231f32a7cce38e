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
)

// mostTried bounds the fields that are tried as names, and the rows in which a winner is looked for.
const mostTried, winnerRows = 24, 200

// A list is a source with a role for some of its fields.
type list struct {
	sample
	kind  reading.Layout
	roles map[reading.Role]*field
}

// list gives the fields their roles. Its kind is Matrix if the source is no list.
func (s sample) list(o reading.Options) (l list, err error) {
	l = list{s, reading.Matrix, map[reading.Role]*field{}}
	listed := isListed(s.source, o)
	if listed {
		l.kind = cmp.Or(o.Layout, reading.Long)
		if len(s.fields) < 2 {
			return l, cmp.Or(s.fault, errors.New("a list needs two columns of names, and a row for each pair or match"))
		}
	}
	for k, name := range [...]string{o.Rows, o.Columns, o.Payoff, o.Winner} {
		role := [...]reading.Role{reading.Rows, reading.Columns, reading.Payoff, reading.Winner}[k]
		if l.roles[role] = s.field(name); name != "" && l.roles[role] == nil {
			return l, fmt.Errorf("--%s: there is no column %.40q, only %s", role, name, cells.SomeOf(namesOf(s.fields)))
		}
	}
	if o.Layout != reading.Long && o.Payoff == "" {
		if a, b, winner := l.bestWinner(listed); winner != nil {
			return list{s, reading.Matches, map[reading.Role]*field{reading.Rows: a, reading.Columns: b, reading.Winner: winner}}, nil
		}
		if o.Layout == reading.Matches || o.Winner != "" {
			l.kind = reading.Matches
			return l, fmt.Errorf("no column tells which of two others won; name them with --rows, --columns and --winner, among %s", cells.SomeOf(namesOf(s.fields)))
		}
	}
	a, b := l.bestNames(listed)
	if a == nil && listed {
		return l, errors.New("a long table needs two columns of names, and another of payoffs")
	} else if a == nil {
		return l, nil
	}
	long := list{s, reading.Long, map[reading.Role]*field{reading.Rows: a, reading.Columns: b, reading.Payoff: l.roles[reading.Payoff]}}
	if o.Payoff != "" {
		return long, nil
	}
	numbers := slices.DeleteFunc(slices.Clone(s.withoutIndex()), func(f *field) bool { return !f.numeric || f == a || f == b })
	wins, losses := headed(numbers, "wins", "win", "won", "w"), headed(numbers, "losses", "loss", "lost", "l")
	switch {
	case rule.Holds("columns of wins and losses", wins != nil && losses != nil):
		long.roles[reading.Wins], long.roles[reading.Losses] = wins, losses
		long.roles[reading.Draws] = headed(numbers, "draws", "draw", "drawn", "d", "ties", "tie", "tied", "t")
	case len(numbers) == 1:
		long.roles[reading.Payoff] = numbers[0]
	case !listed && len(numbers) == 0:
		return l, nil
	case len(numbers) == 0:
		return long, errors.New("no column holds numbers; name the payoffs with --payoff, or the winners with --winner")
	default:
		return long, fmt.Errorf("several columns could be the payoff: %s; name one with --payoff", cells.SomeOf(namesOf(numbers)))
	}
	return long, nil
}

// field finds a field by its name, or its name in another case, or its number or letter.
func (s sample) field(name string) *field {
	for _, is := range [...]func(*field) bool{
		func(f *field) bool { return f.name == name },
		func(f *field) bool { return cells.OneOf(name, f.name) },
		func(f *field) bool {
			return cells.OneOf(name, strconv.Itoa(f.column+1), s.source.Unit.ColumnName(f.column))
		},
	} {
		if at := slices.IndexFunc(s.fields, is); at >= 0 {
			return s.fields[at]
		}
	}
	return nil
}

// headed returns the one field whose heading ends in one of the words.
func headed(fields []*field, words ...string) (found *field) {
	for _, f := range fields {
		if heading := wordsOf(f.name); len(heading) > 0 && slices.Contains(words, heading[len(heading)-1]) {
			if found != nil {
				return nil
			}
			found = f
		}
	}
	return found
}

// sides yields the pairs of fields that could name the two sides, from the left.
func (l list) sides(yield func(a, b *field) bool) {
	free := slices.DeleteFunc(slices.Clone(l.withoutIndex()), func(f *field) bool { return f == l.roles[reading.Payoff] })
	if len(free) > mostTried {
		free = slices.DeleteFunc(free, func(f *field) bool { return !f.text })
		free = free[:min(len(free), mostTried)]
	}
	either := func(role reading.Role) []*field {
		if f := l.roles[role]; f != nil {
			return []*field{f}
		}
		return free
	}
	ordered := l.roles[reading.Rows] == nil && l.roles[reading.Columns] == nil
	for _, a := range either(reading.Rows) {
		for _, b := range either(reading.Columns) {
			if (a.column < b.column || a != b && !ordered) && !yield(a, b) {
				return
			}
		}
	}
}

// bestNames returns the two fields whose values repeat while their pairs do not. Of a list it returns the nearest to that.
func (l list) bestNames(listed bool) (bestA, bestB *field) {
	var best []int
	for a, b := range l.sides {
		texts, shared := count(a.text, b.text), countShared(a.set, b.set)
		repeats := func(f *field) bool { return len(f.set) > 1 && (len(f.set) < len(f.cells) || shared > 0) }
		long := repeats(a) && repeats(b) && (rule.Holds("two columns of names", texts == 2) || rule.Holds("numbers that list every pair", l.listsEveryPair(a, b)))
		if !long && !listed {
			continue
		}
		pairs := countPairs(a, b)
		score := []int{count(long), count(texts == 2 && oneList(a.set, b.set)), count(pairs == len(a.cells)), texts, count(repeats(a), repeats(b)), pairs}
		if slices.Compare(score, best) > 0 {
			best, bestA, bestB = score, a, b
		}
	}
	return bestA, bestB
}

// listsEveryPair tells numbers that name actions from payoffs. Few payoffs may list every pair by chance, so those must come first.
func (l list) listsEveryPair(a, b *field) bool {
	fields, rows := l.withoutIndex(), len(l.rows)
	isLabels := func(f *field) bool {
		return len(f.set) == rows && !cells.All(f.cells, numeral.Is) && (f.text || f == l.fields[0])
	}
	if l.header.Cells == nil || rows <= len(fields) || isLabels(l.fields[0]) || isLabels(fields[len(fields)-1]) || !a.text && !a.mayNumber() || !b.text && !b.mayNumber() {
		return false
	}
	leading, n := a == fields[0] && b == fields[1], len(a.set)+len(b.set)-countShared(a.set, b.set)
	complete := rows == len(a.set)*len(b.set) && (leading || rows > 8 || a.text || b.text)
	matchUp := leading && n > 3 && slices.Contains([]int{n * (n - 1), n * (n - 1) / 2, n * (n + 1) / 2}, rows)
	return (l.whole && (complete || matchUp) || rows > cells.MaxRows) && countPairs(a, b) == rows && !l.likeLog()
}

// bestWinner finds two fields of names, and one that says which of them won.
func (l list) bestWinner(listed bool) (bestA, bestB, winner *field) {
	var best []int
	given := l.roles[reading.Winner]
	for a, b := range l.sides {
		for _, w := range l.fields {
			heading := strings.ToLower(w.name)
			named := w == given || strings.Contains(heading, "winner") || strings.Contains(heading, "victor")
			beside := func(loser *field) bool {
				return named && cells.OneOf(loser.name, strings.Replace(heading, "winner", "loser", 1))
			}
			settled := given != nil && a == l.roles[reading.Rows] && b == l.roles[reading.Columns]
			if given != nil && w != given || !named && (cells.IsValue(w.cells[0]) || !listed && count(a.text, b.text) < 2) || (w == a || w == b) && !settled && !rule.Holds("winners beside losers", beside(a) && w == b || beside(b) && w == a) {
				continue
			}
			var seen [outcomes]int
			decide := referee(a.name, b.name)
			for i := 0; i < min(len(a.cells), winnerRows) && seen[unclear] <= winnerRows/5; i++ {
				if a.cells[i] != b.cells[i] {
					seen[decide(a.cells[i], b.cells[i], w.cells[i])]++
				}
			}
			clear := seen[won] + seen[lost] + seen[drawn]
			decided := min(seen[won], seen[lost]) > 0 || (named || listed) && seen[won]+seen[lost] > 0
			score := []int{clear, count(named), count(a.text, b.text), len(a.set)}
			if (settled || rule.Holds("a column of winners", decided && clear >= 4*seen[unclear])) && slices.Compare(score, best) > 0 {
				best, bestA, bestB, winner = score, a, b, w
			}
		}
	}
	return bestA, bestB, winner
}

func count(conditions ...bool) (n int) {
	for _, holds := range conditions {
		if holds {
			n++
		}
	}
	return n
}

// summary tells the roles, and the options that change them.
func (l list) summary() reading.Summary {
	s := reading.Summary{Layout: l.kind}
	if l.kind == reading.Matrix {
		return s
	}
	for _, f := range l.fields {
		role := reading.Unused
		for _, r := range [...]reading.Role{reading.Winner, reading.Payoff, reading.Wins, reading.Losses, reading.Draws, reading.Rows, reading.Columns} {
			if l.roles[r] == f {
				role = r
			}
		}
		s.Fields = append(s.Fields, reading.Field{Name: f.name, Role: role})
	}
	outcome := reading.Choice{Option: string(reading.Winner), Candidates: namesOf(l.fields)}
	if l.kind == reading.Long {
		numbers := slices.DeleteFunc(slices.Clone(l.fields), func(f *field) bool { return !f.numeric || f == l.roles[reading.Rows] || f == l.roles[reading.Columns] })
		outcome = reading.Choice{Option: string(reading.Payoff), Candidates: namesOf(numbers)}
	}
	s.Choices = []reading.Choice{outcome, {Option: string(reading.Rows), Candidates: namesOf(l.fields)}, {Option: string(reading.Columns), Candidates: namesOf(l.fields)}, layoutChoice()}
	return s
}
