package table

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

// A matchUp is a table seen by name. If both sides draw on one list, a cell and its mirror may sum to a constant.
type matchUp struct {
	Table
	names []string // of both sides; nil unless they draw on one list
	place [2][]int // of each name on each side, or none
}

func newMatchUp(t Table) matchUp {
	m := matchUp{Table: t}
	if !oneList(setOf(t.Actions[0]), setOf(t.Actions[1])) {
		return m
	}
	index := map[string]int{}
	for side, actions := range t.Actions {
		for a, name := range actions {
			if _, known := index[name]; !known {
				index[name], m.names = len(m.names), append(m.names, name)
				m.place = [2][]int{append(m.place[0], none), append(m.place[1], none)}
			}
			m.place[side][index[name]] = a
		}
	}
	return m
}

// of returns the payoff of one name against another, by their places in names.
func (m matchUp) of(a, b int) (n game.Number, given bool) {
	if a == none || m.place[0][a] == none || m.place[1][b] == none {
		return n, false
	}
	n = m.Payoffs[m.place[0][a]][m.place[1][b]]
	return n, !isLacking(n)
}

func isLacking(n game.Number) bool { return math.IsNaN(n.Value()) }

// nearestConstant returns the one of 0, 1, 10 and 100 to which a cell and its mirror come nearest to summing, and how far they
// stray from it on average, which is NaN if no cell has a mirror. It also returns the least and the greatest payoff.
func (m matchUp) nearestConstant() (c, stray, low, high float64) {
	constants := [...]float64{0, 1, 10, 100}
	var strays [len(constants)]float64
	low, high, pairs := math.Inf(1), math.Inf(-1), 0.0
	for a := range m.names {
		for b := range m.names {
			n, given := m.of(a, b)
			if !given {
				continue
			}
			low, high = min(low, n.Value()), max(high, n.Value())
			if mirror, given := m.of(b, a); given {
				pairs++
				for k, c := range constants {
					strays[k] += math.Abs(n.Value() + mirror.Value() - c)
				}
			}
		}
	}
	least := slices.Min(strays[:])
	return constants[slices.Index(strays[:], least)], least / pairs, low, high
}

// constant returns what a cell and its mirror sum to, if on average they stray from it by at most a tenth of the range.
// Where no cell has a mirror, the size of the numbers tells.
func (m matchUp) constant() (c float64, found bool) {
	const rounding = 1e-9
	switch c, stray, low, high := m.nearestConstant(); {
	case low > high:
		return 0, false
	case !math.IsNaN(stray):
		return c, rule.Holds("mirrored pairs show their sum", stray <= (high-low)/10+rounding)
	case rule.Holds("a negative number means a sum of 0", low < 0):
		return 0, true
	case rule.Holds("shares sum to 1", high <= 1):
		return 1, true
	default:
		return 100, rule.Holds("numbers up to 100 sum to 100", high <= 100)
	}
}

// sides returns the actions of each side as places in names, or as none for a table that is no match-up.
// Both get every name, unless the table is a few names against a wider field, and nearly whole.
func (m matchUp) sides(lacking int, fixed bool) (sides [2][]int) {
	rows, columns := len(m.Payoffs), len(m.Payoffs[0])
	same := rows == len(m.names) && columns == len(m.names)
	few := rule.Holds("a few names against the field", max(rows, columns) == len(m.names) && 4*(lacking-min(rows, columns)) < rows*columns-min(rows, columns))
	for side, size := range [2]int{rows, columns} {
		sides[side] = slices.Repeat([]int{none}, size)
		for at, a := range m.place[side] {
			if a != none {
				sides[side][a] = at
			}
		}
	}
	if m.names == nil || m.Chances[0] != nil || m.Chances[1] != nil || !same && (few || fixed) {
		return sides
	}
	all := make([]int, len(m.names))
	for at := range all {
		all[at] = at
	}
	return [2][]int{all, all}
}

// filled gives a table the payoffs that it lacks. A list's columns also take the order of its rows.
func (l layout) filled(t Table, fillText string) (Table, error) {
	lacking, first := 0, [2]int{}
	for i, numbers := range t.Payoffs {
		for j, n := range numbers {
			if isLacking(n) {
				if lacking++; lacking == 1 {
					first = [2]int{i, j}
				}
			}
		}
	}
	keyed := l.kind != reading.Matrix || l.source.Stored && l.source.Labelled
	if lacking == 0 && (!keyed || slices.Equal(t.Actions[0], t.Actions[1]) || !maps.Equal(setOf(t.Actions[0]), setOf(t.Actions[1]))) {
		return t, nil
	}
	m := newMatchUp(t)
	c, summed := m.constant()
	if !summed && fillText == "" && l.kind == reading.Matrix && lacking > 0 {
		return t, l.unreadable(first[0], first[1])
	}
	sides := m.sides(lacking, !summed)
	if len(sides[0]) > game.MaxActions {
		return t, fmt.Errorf("the two sides have %d names together; the limit is %d actions a player", len(sides[0]), game.MaxActions)
	}
	fill, _ := numeral.Read(fillText)
	inPercent := slices.ContainsFunc(slices.Concat(t.Payoffs[0], t.Payoffs[len(t.Payoffs)-1]), numeral.IsPercentage)
	half := numeral.Rounded(c/2, c, inPercent)
	var onSide [2][]bool
	for side := 0; side < len(sides) && m.names != nil; side++ {
		t.Actions[side], onSide[side] = pick(row{Cells: m.names}, sides[side]), make([]bool, len(m.names))
		for _, at := range sides[side] {
			onSide[side][at] = true
		}
	}
	var counts [reading.Fill + 1]int
	unmet, example := 0, ""
	t.Payoffs, t.Summary.Filled = make([][]game.Number, len(sides[0])), make([][]reading.Origin, len(sides[0]))
	for i, a := range sides[0] {
		numbers, origins := make([]game.Number, len(sides[1])), make([]reading.Origin, len(sides[1]))
		for j, b := range sides[1] {
			n, given := m.of(a, b)
			if m.names == nil {
				n, given = m.Payoffs[i][j], !isLacking(m.Payoffs[i][j])
			}
			switch mirror, mirrored := m.of(b, a); {
			case given:
				numbers[j] = n
			case summed && a == b:
				numbers[j], origins[j] = half, reading.Diagonal
			case summed && mirrored:
				numbers[j], origins[j] = numeral.Complement(c, mirror), reading.Mirror
			default:
				numbers[j], origins[j] = fill, reading.Fill
				if example == "" && t.Actions[0] != nil && t.Actions[1] != nil {
					example = fmt.Sprintf(", such as %.40q and %.40q", t.Actions[0][i], t.Actions[1][j])
				}
				unmet += count(!summed || a < b || !onSide[0][b] || !onSide[1][a])
			}
			counts[origins[j]]++
		}
		t.Payoffs[i], t.Summary.Filled[i] = numbers, origins
	}
	if lacking == 0 {
		t.Summary.Filled = nil
	}
	if n := counts[reading.Mirror]; n > 0 {
		t.Warnings = t.Warnings.With(fmt.Sprintf("a cell and its mirror were taken to sum to %v, which filled in %s", c, several(n, "missing payoff")))
	}
	if n := counts[reading.Diagonal]; n > 0 {
		t.Warnings = t.Warnings.With(fmt.Sprintf("%s of the diagonal, where an action meets itself, got %v", several(n, "cell"), half))
	}
	if unmet == 0 {
		return t, nil
	}
	choice, advice := option("fill"), "--fill"
	if summed {
		choice.Candidates, advice = []string{half.String()}, fmt.Sprintf("--fill, such as --fill %v for an even match", half)
	}
	if fillText == "" {
		return t, need(fmt.Errorf("%s never met%s; give their payoff with %s", several(unmet, "pair"), example, advice), choice)
	}
	t.Warnings = t.Warnings.With(fmt.Sprintf("%s never met%s, and got %.40s", several(unmet, "pair"), example, fill))
	if rule.Holds("a bare fill among percentages", inPercent && !numeral.IsPercentage(fill) && math.Abs(fill.Value()) > 1) {
		t.Warnings = t.Warnings.With("--fill " + bareWarning(fill))
	}
	t.Summary.Choices = append(slices.Clip(t.Summary.Choices), choice)
	return t, nil
}

func several(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
