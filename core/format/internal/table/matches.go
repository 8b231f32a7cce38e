package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/rule"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

// An outcome is how a match ended for the first side.
type outcome int

const (
	won outcome = iota
	lost
	drawn
	unclear
	outcomes
)

// referee returns what reads a winner: one of the two names, one of their headings or a part that tells those apart, or a word for the result.
func referee(headingA, headingB string) func(a, b, winner string) outcome {
	wordsA, wordsB := wordsOf(headingA), wordsOf(headingB)
	initialA, initialB := headingA[:1], headingB[:1]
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
		case cells.OneOf(winner, a) || names(winner, headingA, wordsA, wordsB):
			return won
		case cells.OneOf(winner, b) || names(winner, headingB, wordsB, wordsA):
			return lost
		case rule.Holds("the initial of a heading names the winner", cells.OneOf(winner, initialA) != cells.OneOf(winner, initialB)):
			return outcome(count(cells.OneOf(winner, initialB)))
		case rule.Holds("a word for the first side's win", cells.OneOf(winner, "1-0", "w", "win", "won")):
			return won
		case rule.Holds("a word for the first side's loss", cells.OneOf(winner, "0-1", "l", "loss", "lose", "lost")):
			return lost
		case rule.Holds("a letter for a draw", cells.OneOf(winner, "d", "t")):
			return drawn
		}
		return unclear
	}
}

func isDraw(cell string) bool {
	word, _, _ := strings.Cut(cell, " (") // "tie (both bad)"
	return cells.OneOf(word, "draw", "drawn", "tie", "tied", "=", "1/2-1/2", "½-½")
}

// asMatches finds two fields of names, and one that says which of them won.
func (l list) asMatches(listed bool) (matches list, found bool) {
	if l.rowNames != nil && l.columnNames != nil && l.winner != nil {
		l.kind = reading.Matches
		return l, true
	}
	var best []int
	for _, w := range givenOr(l.winner, l.fields) {
		heading := strings.ToLower(w.name)
		named := w == l.winner || strings.Contains(heading, "winner") || strings.Contains(heading, "victor")
		loser := strings.Replace(heading, "winner", "loser", 1)
		for a, b := range l.sides {
			texts := count(a.text, b.text)
			if !named && cells.IsValue(w.cells[0]) || (w == a || w == b) && !rule.Holds("winners beside losers", w == a && cells.OneOf(b.name, loser) || w == b && cells.OneOf(a.name, loser)) {
				continue
			}
			seen := firstOutcomes(a, b, w)
			settled := seen[won] + seen[lost] + seen[drawn]
			decided := min(seen[won], seen[lost]) > 0 || (named || listed) && seen[won]+seen[lost] > 0
			if rule.Holds("payoffs against an action called Winner", !listed && texts < 2 && (seen[unclear] > 0 || !l.areIDs(a, b))) {
				continue
			}
			score := []int{settled, count(named), texts, len(a.set)}
			if rule.Holds("a column of winners", decided && (settled >= 4*seen[unclear] || named && settled >= seen[unclear])) && slices.Compare(score, best) > 0 {
				best, matches = score, list{sample: l.sample, kind: reading.Matches, rowNames: a, columnNames: b, winner: w}
			}
		}
	}
	return matches, best != nil
}

// areIDs reports whether numbers stand for the players of matches. They are whole, and a short list has nothing else.
func (l list) areIDs(a, b *field) bool {
	const fewRows = 20
	for i, id := range a.cells {
		if !numeral.IsDigits(id) || !numeral.IsDigits(b.cells[i]) || id == b.cells[i] && len(l.rows) <= fewRows {
			return false
		}
	}
	return len(l.rows) > fewRows || len(l.withoutIndex()) <= 3 && len(l.rows) > 2
}

// firstOutcomes counts how the first matches between different names ended, if a and b name the sides.
func firstOutcomes(a, b, winner *field) (seen [outcomes]int) {
	const looked = 200
	decide := referee(a.name, b.name)
	for i := 0; i < min(len(a.cells), looked) && seen[unclear] <= looked/5; i++ {
		if a.cells[i] != b.cells[i] {
			seen[decide(a.cells[i], b.cells[i], winner.cells[i])]++
		}
	}
	return seen
}

// winRates returns each pair's. Where both sides draw on one list, a match counts for both orders.
func (l list) winRates(x index) (cell func(i, j int) string, err error) {
	width := len(x[game.Column].names)
	tallies := make([][unclear]uint32, len(x[game.Row].names)*width)
	decide := referee(l.rowNames.name, l.columnNames.name)
	_, err = l.records(func(r row) error {
		a, b, winner := l.rowNames.of(r), l.columnNames.of(r), l.winner.of(r)
		result := decide(a, b, winner)
		if result == unclear {
			return l.place(r, l.winner).errorf(`the winner %.40q is not %.40q, %.40q or "draw"`, winner, a, b)
		}
		tallies[l.cellOf(r, x)][result]++
		return nil
	})
	return func(i, j int) string {
		own, mirror := tallies[i*width+j], [unclear]uint32{}
		if x[game.Row] == x[game.Column] {
			mirror = tallies[j*width+i]
		}
		return winRate([3]float64{float64(own[won] + mirror[lost]), float64(own[lost] + mirror[won]), float64(own[drawn] + mirror[drawn])})
	}, err
}

// winRate spells wins, losses and draws as one number, exactly if they are whole.
func winRate(record [3]float64) string {
	points, total := 2*record[0]+record[2], 2*(record[0]+record[1]+record[2])
	if total == 0 {
		return "-"
	}
	top, bottom := int64(points), int64(total)
	if float64(top) != points || float64(bottom) != total || total > 1e12 {
		return numeral.Rounded(points/total, 1, false).String()
	} else if top*10_000%bottom == 0 {
		return game.Float(points / total).String()
	}
	divisor := bottom
	for rest := top; rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	return strconv.FormatInt(top/divisor, 10) + "/" + strconv.FormatInt(bottom/divisor, 10)
}
