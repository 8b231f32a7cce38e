// Package gamefile reads and writes the version 1 game file.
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
	return opens && (inside == "" || strings.ContainsRune(`"'}/“`, []rune(inside[:min(len(inside), 4)])[0]) || strings.HasPrefix(inside, "gsas"))
}

// Read parses a game file. What concerns the game and not the file is left to Spec.Build.
func Read(src string) (*game.Spec, error) {
	if err := checkVersion(src); err != nil {
		return nil, err
	}
	s, spec := &scanner{src: src}, &game.Spec{}
	s.object("the game file", []string{"gsas", "players", "payoffs", "title", "notes"}, 3, func(key string) {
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
		}
	})
	if s.peek(); s.at < len(src) {
		s.unexpected("the end of the file")
	}
	return spec, s.err
}

// checkVersion comes first, wherever the key stands: a later version may have keys unknown here.
func checkVersion(src string) error {
	s := &scanner{src: src}
	found := s.lookAhead("a game file", "gsas", func(s *scanner) {
		if version := s.number(); version.Value() != 1 {
			s.fail("this game file has version %.20s, and only version 1 is known", version)
		}
	})
	if !found && s.err == nil {
		return errors.New(`this JSON is not a game file: it has no "gsas": 1`)
	}
	return s.err
}

func (s *scanner) text(what string, limit int) string {
	value := s.string(what)
	if utf8.RuneCountInString(value) > limit {
		s.fail("%s is over the limit of %d characters", what, limit)
		return ""
	}
	return strings.Clone(value)
}

func (s *scanner) numbers(what string, buf []game.Number) []game.Number {
	s.list(what, game.MaxActions, func() { buf = append(buf, s.number()) })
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

func (s *scanner) players() (players [2]game.PlayerSpec) {
	count := 0
	s.sequence("[]", "a list of players in [ ]", func() {
		if count < len(players) {
			players[count] = s.player(game.Side(count))
		} else {
			s.skip(0)
		}
		count++
	})
	if count != len(players) {
		s.fail("a game has 2 players, but this one has %d", count)
	}
	return players
}

func (s *scanner) player(side game.Side) game.PlayerSpec {
	p := game.PlayerSpec{Name: side.String(), Kind: game.KindAlways}
	var later *scanner // availability names actions, which may follow it
	s.object(fmt.Sprintf("player %d", side+1), []string{"actions", "name", "availability"}, 1, func(key string) {
		switch key {
		case "name":
			if name := s.text("a player's name", game.MaxNameLength); name != "" {
				p.Name = name
			}
		case "actions":
			s.list("actions", game.MaxActions, func() {
				p.Actions = append(p.Actions, s.text("an action's name", game.MaxNameLength))
			})
		case "availability":
			later = &scanner{src: s.src, at: s.at}
			s.skip(0)
		}
	})
	if later != nil && s.err == nil {
		p.SetAvailability([]game.Rule{newRuleReader(later, p).rule(p.Name + "'s availability")})
		s.err = later.err
	}
	return p
}

