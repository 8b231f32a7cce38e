package report

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// longestAction is the room for a name in characters, beside one situation, two, and so on.
var longestAction = [sideBySide]int{52, 34, 34, 20}

// label numbers Row's actions and letters Column's, so that the matrix and "Dominated by" need no long names.
func label(side game.Side, action int) (text string) {
	if side == game.Row {
		return strconv.Itoa(action + 1)
	}
	for ; action >= 0; action = action/26 - 1 {
		text = string(rune('A'+action%26)) + text
	}
	return text
}

// labels stand for names in a sentence.
func (p *page) labels(side game.Side) (labels []string) {
	for a := range p.Game.Len(side) {
		labels = append(labels, "["+label(side, a)+"]")
	}
	return labels
}

func (p *page) roomForNames() int { return longestAction[min(len(p.parts), sideBySide)-1] }

// sharedStart returns the words with which all of a side's names start, if leaving them out makes room that is needed.
func (p *page) sharedStart(side game.Side) string {
	const worthwhile = 10 // bytes
	names := p.Game.Player(side).Actions
	start := names[0]
	for _, name := range names {
		for start != "" && (!strings.HasPrefix(name, start) || name == start) {
			start = start[:strings.LastIndexByte(start[:len(start)-1], ' ')+1]
		}
	}
	if len(start) < worthwhile || len(names) == 1 || !slices.ContainsFunc(names, func(name string) bool { return utf8.RuneCountInString(name) > p.roomForNames() }) {
		return ""
	}
	return start
}

// names shortens a side's names to a number of characters.
func (p *page) names(side game.Side, limit int) []string {
	names, start := slices.Clone(p.Game.Player(side).Actions), p.sharedStart(side)
	for a := 0; a < len(names) && start != ""; a++ {
		names[a] = "…" + names[a][len(start):]
	}
	return display.ShownNames(names, limit)
}
