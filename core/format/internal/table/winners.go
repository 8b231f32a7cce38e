package table

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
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

// reversedIf returns the outcome for the other side, if asked to.
func (o outcome) reversedIf(reverse bool) outcome {
	if reverse && o < drawn {
		return 1 - o
	}
	return o
}

// A winnerReader reads a column of winners: one of the two names, one of their headings or a
// part that tells those apart, or a word for the result.
type winnerReader struct {
	headings   [2]string
	words      [2][]string
	initials   bool // a heading's initial names its side
	namesLoser bool
	yesOrNo    bool // the column says whether a side won
	ofSecond   bool // and its heading starts with the second side, as "away win" does
	blackFirst bool // the second side is White, to whom 1-0 is a win
	scores     bool // the column may hold scores, such as 2-1
}

func newWinnerReader(a, b, winner *field) winnerReader {
	r := winnerReader{headings: [2]string{a.name, b.name}, words: [2][]string{wordsOf(a.name), wordsOf(b.name)}}
	heading := wordsOf(winner.name)
	r.initials = !guess.Holds("W and L before initials", slices.ContainsFunc([]string{"W", "L", "w", "l"}, func(letter string) bool {
		return winner.set[letter] && !a.set[letter] && !b.set[letter] && !cells.OneOf(letter, a.name[:1], b.name[:1])
	}))
	r.namesLoser = guess.Holds("a column of losers", slices.Contains(heading, "loser"))
	r.yesOrNo = guess.Holds("a column that says whether a side won", asksWhetherWon(winner))
	r.ofSecond = guess.Holds("whether the second side won",
		slices.ContainsFunc(heading[:max(0, len(heading)-1)], func(word string) bool { return r.names(1, word) }))
	r.blackFirst = guess.Holds("White has the first score", r.names(1, "white"))
	r.scores = !r.namesLoser && !slices.Contains(heading, "winner") // beside a winner, the higher score comes first
	return r
}

func asksWhetherWon(f *field) bool { return headed([]*field{f}, "won", "win") != nil }

// names reports whether a text is one side's heading, or a part of it that the other's lacks.
func (r winnerReader) names(side int, text string) bool {
	tells := func(side int) bool {
		return cells.OneOf(text, r.words[side]...) || guess.Holds("the number of a heading names the winner",
			cells.OneOf(text, "1", "2") && strings.HasSuffix(r.headings[side], text))
	}
	return cells.OneOf(text, r.headings[side]) || guess.Holds("a word of a heading names the winner", tells(side) && !tells(1-side))
}

func (r winnerReader) decide(a, b, winner string) outcome {
	initial := func(side int) bool { return cells.OneOf(winner, r.headings[side][:1]) }
	switch {
	case winner == a, winner == b:
		return won.reversedIf(winner != a).reversedIf(r.namesLoser)
	case isDraw(winner):
		return drawn
	case r.yesOrNo && cells.OneOf(winner, "1", "true", "yes"):
		return won.reversedIf(r.ofSecond)
	case r.yesOrNo && cells.OneOf(winner, "0", "false", "no"):
		return lost.reversedIf(r.ofSecond)
	case cells.OneOf(winner, a) || r.names(0, winner):
		return won.reversedIf(r.namesLoser)
	case cells.OneOf(winner, b) || r.names(1, winner):
		return lost.reversedIf(r.namesLoser)
	case guess.Holds("the initial of a heading names the winner", r.initials && initial(0) != initial(1)):
		return won.reversedIf(initial(1)).reversedIf(r.namesLoser)
	case guess.Holds("the score of a game of chess", winner == "1-0" || winner == "0-1"):
		return won.reversedIf(winner == "0-1").reversedIf(r.blackFirst)
	case guess.Holds("the score of a match", r.scores && scoreOf(winner) != unclear):
		return scoreOf(winner).reversedIf(r.blackFirst)
	case guess.Holds("a word for the first side's win", cells.OneOf(winner, "w", "win", "won")):
		return won.reversedIf(r.ofSecond)
	case guess.Holds("a word for the first side's loss", cells.OneOf(winner, "l", "loss", "lose", "lost")):
		return lost.reversedIf(r.ofSecond)
	case guess.Holds("a letter for a draw", cells.OneOf(winner, "d", "t")):
		return drawn
	case sameName(winner, a), sameName(winner, b):
		return won.reversedIf(!sameName(winner, a)).reversedIf(r.namesLoser)
	case looseName(winner) == looseName(a), looseName(winner) == looseName(b):
		return won.reversedIf(looseName(winner) != looseName(a)).reversedIf(r.namesLoser)
	}
	return unclear
}

// scoreOf reads the score of one match, with the first side's first: 2-1, 0:3, or 1-1-1 with its drawn games.
func scoreOf(cell string) outcome {
	record, ok := cells.CutRecord(cell)
	switch own, other := record.Outcomes[won], record.Outcomes[lost]; {
	case !ok || record.Rate != "":
		return unclear
	case own == other:
		return drawn
	default:
		return won.reversedIf(own < other)
	}
}

func isDraw(cell string) bool {
	word, _, _ := strings.Cut(cell, " (") // "tie (both bad)"
	return cells.OneOf(word, "draw", "drawn", "tie", "tied", "=", "1/2-1/2", "½-½")
}
