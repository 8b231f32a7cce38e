package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// asMatches finds two fields of names, and one that says which of them won.
func (l list) asMatches(listed bool) (matches list, found bool) {
	if l.rowNames != nil && l.columnNames != nil && l.winner != nil {
		l.kind = reading.Matches
		return l, true
	}
	var best []int
	var deciders []*field
	for _, w := range givenOr(l.winner, l.fields) {
		heading := strings.ToLower(w.name)
		named := w == l.winner || strings.Contains(heading, "winner") || strings.Contains(heading, "victor")
		loser, rank := strings.Replace(heading, "winner", "loser", 1), count(named)+rankOfHeading(w)
		example := firstScore(w)
		for a, b := range l.sides {
			texts := count(a.text, b.text)
			if rank < 0 || (w == a || w == b) &&
				!guess.Holds("winners beside losers", w == a && cells.OneOf(b.name, loser) || w == b && cells.OneOf(a.name, loser)) {
				continue
			}
			// Where each pair has one row, 3-1 is its record over four matches.
			scored := example != "" && !a.set[example] && !b.set[example]
			if scored && !named && l.kind != reading.Matches && !guess.Holds("scores of pairs that meet again",
				headed([]*field{w}, "result", "score", "outcome") != nil && countPairs(a, b) < len(l.rows)) {
				continue
			}
			if !named && !scored && cells.IsValue(w.cells[0]) && !guess.Holds("ones and zeros for pairs that meet again",
				asksWhetherWon(w) && len(w.set) == 2 && countPairs(a, b) < len(l.rows)) {
				continue
			}
			seen := firstOutcomes(a, b, w)
			settled := seen[won] + seen[lost] + seen[drawn]
			decided := min(seen[won], seen[lost]) > 0 || (named || listed || rank > 0) && seen[won]+seen[lost] > 0
			if guess.Holds("payoffs against an action called Winner", !listed && texts < 2 && (seen[unclear] > 0 || !l.areIDs(a, b))) {
				continue
			}
			if !guess.Holds("a column of winners", decided && (settled >= 4*seen[unclear] || named && settled >= seen[unclear])) {
				continue
			}
			standing := rank
			if guess.Holds("winners beside losers say it best", w == a || w == b) {
				standing = math.MaxInt
			}
			if score := slices.Concat([]int{standing}, likeSides(a, b, w),
				[]int{settled, texts, count(b.column == a.column+1), len(a.set)}); slices.Compare(score, best) > 0 {
				best, matches = score, list{sample: l.sample, kind: reading.Matches, rowNames: a, columnNames: b, winner: w}
			}
			if !slices.Contains(deciders, w) {
				deciders = append(deciders, w)
			}
		}
	}
	matches.deciders = slices.DeleteFunc(deciders, func(f *field) bool { return f == matches.rowNames || f == matches.columnNames })
	return matches, best != nil
}

// firstScore returns a cell that is spelled as a score, other than the 1-0 and 0-1 that only say who won, or else "".
func firstScore(f *field) string {
	for _, cell := range f.cells {
		if cell != "1-0" && cell != "0-1" && scoreOf(cell) != unclear {
			return cell
		}
	}
	return ""
}

// likeSides scores two fields as the sides of matches. A winner's name tells them, but a result such as W or L fits any two.
func likeSides(a, b, winner *field) []int {
	if guess.Holds("the winners' names tell the sides", countShared(winner.set, a.set)+countShared(winner.set, b.set) > 0) {
		return make([]int, 3)
	}
	return []int{
		-count(guess.Holds("a date is no side", a.dates() || b.dates())),
		count(guess.Holds("the opponent is a side", isOpponent(b))),
		count(guess.Holds("sides that draw on one list", a.text && b.text && oneList(a.set, b.set))),
	}
}

// rankOfHeading is 2 if a heading plainly announces the result, and −1 if its column picks a side for another reason.
func rankOfHeading(f *field) int {
	switch {
	case guess.Holds("a heading that announces the result", cells.OneOf(f.name, "winner", "loser", "result", "outcome", "won")):
		return 2
	case guess.Holds("a side that is picked for another reason",
		cells.OneOf(f.name, "home", "away", "host", "first", "starter", "toss", "server", "serve")):
		return -1
	}
	return 0
}

// otherWinner warns of a column that could as well say who won, and says otherwise.
func (l list) otherWinner() *problem.Problem {
	for _, f := range l.deciders {
		own, other := newWinnerReader(l.rowNames, l.columnNames, l.winner), newWinnerReader(l.rowNames, l.columnNames, f)
		for i, a := range l.rowNames.cells {
			b := l.columnNames.cells[i]
			if result := other.decide(a, b, f.cells[i]); guess.Holds("another column of winners",
				result != unclear && result != own.decide(a, b, l.winner.cells[i])) {
				return problem.New("column %.40q could say who won too, and differs", f.name).Advise("; {{winner}} chooses")
			}
		}
	}
	return nil
}

// counts returns the field that says how many matches each row stands for, or nil.
func (l list) counts() *field {
	for _, f := range l.fields {
		if guess.Holds("a column that counts like matches", f.numeric && !cells.IsIndex(f.cells) &&
			(cells.OneOf(f.name, "count", "frequency", "freq") || f.name == "n" && f == l.fields[len(l.fields)-1])) {
			return f
		}
	}
	return nil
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
	decide := newWinnerReader(a, b, winner).decide
	for i := 0; i < min(len(a.cells), looked) && seen[unclear] <= looked/5; i++ {
		if a.cells[i] != b.cells[i] {
			seen[decide(a.cells[i], b.cells[i], winner.cells[i])]++
		}
	}
	return seen
}

func (l list) firstScorer() *field {
	if newWinnerReader(l.rowNames, l.columnNames, l.winner).blackFirst {
		return l.columnNames
	}
	return l.rowNames
}

// winRates lays out a list of matches. Where both sides draw on one list, a match counts for both orders.
func (l list) winRates(laid layout, x index) (layout, error) {
	width := len(x[game.Column].names)
	tallies := make([][unclear]uint32, len(x[game.Row].names)*width)
	decide, counts := newWinnerReader(l.rowNames, l.columnNames, l.winner).decide, l.counts()
	_, err := l.records(func(r row) error {
		a, b, winner := l.rowNames.of(r), l.columnNames.of(r), l.winner.of(r)
		result := decide(a, b, winner)
		if result == unclear {
			return l.place(r, l.winner).problem(`the winner %.40q is not %.40q, %.40q or "draw"`, winner, a, b)
		}
		tally, times := &tallies[l.cellOf(r, x)][result], uint64(1)
		if counts != nil {
			var err error
			if times, err = strconv.ParseUint(counts.of(r), 10, 31); err != nil || uint64(*tally)+times > math.MaxInt32 {
				return l.place(r, counts).problem("%.40q is not a count of matches, or takes their sum past %d",
					counts.of(r), math.MaxInt32)
			}
		}
		*tally += uint32(times)
		return nil
	})
	recordOf := func(i, j int) cells.Record {
		own, mirror := tallies[i*width+j], [unclear]uint32{}
		if x.pooled() {
			mirror = tallies[j*width+i]
		}
		return cells.RecordOf([3]float64{float64(own[won] + mirror[lost]),
			float64(own[lost] + mirror[won]), float64(own[drawn] + mirror[drawn])})
	}
	laid.cell = func(i, j int) string { return recordOf(i, j).Payoff() }
	laid.trials = func(i, j int) int { return trialsOf(recordOf(i, j).Games, x.pooled() && i == j) }
	if x.pooled() {
		laid.means = []string{"a match counts for its mirror too"}
	}
	if score := firstScore(l.winner); score != "" && !l.rowNames.set[score] && !l.columnNames.set[score] {
		laid.warnings = laid.warnings.With(problem.New("a score such as %.40q counts as one match, with the score of %.40q first",
			score, l.firstScorer().name).Advise("; if it is a record of several, give {{layout long}} and {{average}}"))
	}
	if l.namesWinnerAndLoser() {
		laid.sides = reading.Same
	} else if x.pooled() && laid.sides == "" {
		laid.warnings = laid.warnings.With(problem.New("the two sides have the same names, so each match counts for its mirror too").
			Advise("; if they are different roles, such as kicker and keeper, give {{sides different}}"))
	}
	return laid, err
}
