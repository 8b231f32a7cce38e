// Package gamefile reads and writes the game file.
package gamefile

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Is reports whether src is meant as a JSON object, even one with comments or wrong quotes.
func Is(src string) bool {
	for src = strings.TrimSpace(src); strings.HasPrefix(src, "//"); src = strings.TrimSpace(src) {
		_, src = text.CutLine(src)
	}
	inside, opens := strings.CutPrefix(src, "{")
	inside = strings.TrimSpace(inside)
	return opens &&
		(inside == "" || strings.ContainsRune(`"'}/“`, []rune(inside[:min(len(inside), 4)])[0]) || strings.HasPrefix(inside, "gsas"))
}

// Read parses a game file, and binds its formulas. What concerns the game and not the file is left to Spec.Build.
func Read(src string) (*game.Spec, error) {
	version, err := readVersion(src)
	if err != nil {
		return nil, err
	}
	var situations *scanner // they name actions, which may follow them
	s, spec := newScanner(src), &game.Spec{}
	s.formulas = version >= 3
	keys := []string{"gsas", "players", "payoffs", "title", "notes", "columnPayoffs", "situations", "parameters", "trials", "unit", "sharedDeck"}
	s.object("the game file", keys, 3, func(key string) {
		switch key {
		case "gsas":
			s.skip(0)
		case "title":
			spec.Title = s.text("the title", game.MaxTextLength)
		case "notes":
			spec.Notes = s.text("the notes", game.MaxTextLength)
		case "players":
			spec.Players = s.players()
		case "payoffs":
			spec.Payoffs = s.payoffs()
		case "columnPayoffs":
			spec.ColumnPayoffs = s.optionalPayoffs()
		case "parameters":
			spec.Parameters = s.parameters()
		case "trials":
			spec.Trials = s.trials()
		case "unit":
			spec.Unit = s.text("the unit", game.MaxUnitLength)
		case "sharedDeck":
			spec.SharedDeck = s.sharedDeck()
		case "situations":
			situations = new(*s)
			s.skip(0)
		}
	})
	if s.Peek(); s.At < len(src) {
		s.Unexpected("the end of the file")
	}
	if situations != nil && s.Err == nil {
		spec.Situations = situations.situations(spec.Players)
		s.Err = situations.Err
	}
	if needed := spec.Version(); needed > version && s.Err == nil {
		return nil, fmt.Errorf(`this game file has version %d, which cannot hold its game; write "gsas": %d`, version, needed)
	}
	if s.Err != nil {
		return spec, s.Err
	}
	return spec.Bind()
}

// Latest is the latest version of the game file.
const Latest = 3

// readVersion comes first, wherever the key stands: a later version may have keys unknown here.
func readVersion(src string) (version int, err error) {
	s := newScanner(src)
	found := s.lookAhead("a game file", "gsas", func(s *scanner) {
		n := s.number()
		if version = int(max(0, min(Latest, n.Value()))); version == 0 || float64(version) != n.Value() {
			s.Fail("this game file has version %.20s, and only versions up to %d are known", n, Latest)
		}
	})
	if !found && s.Err == nil {
		return 0, errors.New(`this JSON is not a game file: it has no "gsas": 1`)
	}
	return version, s.Err
}

func (s *scanner) text(what string, limit int) string {
	value := s.string(what)
	if utf8.RuneCountInString(value) > limit {
		s.Fail("%s is over the limit of %d characters", what, limit)
		return ""
	}
	return strings.Clone(value)
}

func (s *scanner) numbers(what string, buf []game.Number) []game.Number {
	s.list(what, game.MaxActions, func() { buf = append(buf, s.numberOrFormula()) })
	return buf
}

func (s *scanner) payoffs() (rows [][]game.Number) {
	var buf []game.Number
	s.list("payoff rows", game.MaxActions, func() {
		buf = s.numbers("payoffs in a row", buf[:0])
		rows = append(rows, slices.Clone(buf))
	})
	return rows
}

func (s *scanner) trials() [][]int {
	rows := [][]int{} // an empty list is a fault, not a game without trials
	s.list("rows of trials", game.MaxActions, func() {
		var row []int
		s.list("trials in a row", game.MaxActions, func() {
			n := s.number()
			count := int(max(0, min(game.MaxTrials, n.Value())))
			if float64(count) != n.Value() {
				s.Fail("trials are whole numbers from 0 to %d, not %.20s", game.MaxTrials, n)
			}
			row = append(row, count)
		})
		rows = append(rows, row)
	})
	return rows
}

// optionalPayoffs is never nil, so that an empty list is a fault and not the same as no key.
func (s *scanner) optionalPayoffs() [][]game.Number { return append([][]game.Number{}, s.payoffs()...) }

// pair reads a list that should have an item for each side, and returns its length.
func (s *scanner) pair(what string, item func(game.Side)) (count int) {
	s.sequence("[]", "a list of "+what+" in [ ]", func() {
		if count < 2 {
			item(game.Side(count))
		} else {
			s.skip(0)
		}
		count++
	})
	return count
}

func (s *scanner) players() (players [2]game.PlayerSpec) {
	if count := s.pair("players", func(side game.Side) { players[side] = s.player(side) }); count != len(players) {
		s.Fail("a game has 2 players, but this one has %d", count)
	}
	return players
}

func (s *scanner) player(side game.Side) game.PlayerSpec {
	p := game.PlayerSpec{Name: side.String(), Kind: game.KindAlways}
	var later *scanner // availability names actions, which may follow it
	s.object(fmt.Sprintf("player %d", side+1), []string{"actions", "name", "availability", "fallback"}, 1, func(key string) {
		switch key {
		case "name":
			if name := s.text("a player's name", game.MaxNameLength); name != "" {
				p.Name = name
			}
		case "actions":
			s.list("actions", game.MaxActions, func() {
				p.Actions = append(p.Actions, s.text("an action's name", game.MaxNameLength))
			})
		case "fallback":
			if p.Fallback = s.text("a fallback", game.MaxNameLength); p.Fallback == "" {
				s.Fail("a fallback must be the name of one of the player's actions")
			}
		case "availability":
			later = new(*s)
			s.skip(0)
		}
	})
	if later != nil && s.Err == nil {
		p.SetAvailability(newRuleReader(later, p).availability(p.Name + "'s availability"))
		s.Err = later.Err
	}
	return p
}
