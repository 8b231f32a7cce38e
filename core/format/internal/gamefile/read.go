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
	s, found := &scanner{src: src}, errors.New("found")
	s.sequence("{}", "a game file in { }", func() {
		if s.key() != "gsas" {
			s.skip(0)
		} else if version := s.number(); version.Value() != 1 {
			s.fail("this game file has version %.20s, and only version 1 is known", version)
		} else if s.err == nil {
			s.err = found
		}
	})
	if s.err == nil {
		return errors.New(`this JSON is not a game file: it has no "gsas": 1`)
	} else if errors.Is(s.err, found) {
		return nil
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
		later.availability(&p)
		s.err = later.err
	}
	return p
}

func (s *scanner) availability(p *game.PlayerSpec) {
	what := p.Name + "'s availability"
	var lists []string
	s.object(what, []string{"kind", "chances", "sets"}, 1, func(key string) {
		switch key {
		case "kind":
			p.Kind = game.Kind(s.text("the kind", game.MaxNameLength))
			return
		case "chances":
			p.Chances = s.numbers("chances", nil)
		case "sets":
			p.Sets = s.sets(p)
		}
		lists = append(lists, key)
	})
	needs, known := map[game.Kind]string{game.KindAlways: "", game.KindIndependent: "chances", game.KindSets: "sets"}[p.Kind]
	if !known {
		s.fail("%s has the unknown kind %.40q; the kinds are always, independent and sets", what, p.Kind)
	}
	for _, key := range lists {
		if key != needs {
			s.fail("%s is of kind %q, which takes no %q", what, p.Kind, key)
		}
	}
	if needs != "" && len(lists) == 0 {
		s.fail("%s is of kind %q, but has no %q", what, p.Kind, needs)
	}
}

func (s *scanner) sets(p *game.PlayerSpec) (sets []game.SetSpec) {
	index := make(map[string]int, len(p.Actions))
	for a, name := range p.Actions {
		index[name] = a
	}
	var buf []int
	s.list("listed sets", game.MaxSets, func() {
		var set game.SetSpec
		what := fmt.Sprintf("%s's set %d", p.Name, len(sets)+1)
		s.object(what, []string{"actions", "probability"}, 2, func(key string) {
			if key == "probability" {
				set.Probability = s.number()
				return
			}
			buf = buf[:0]
			s.list("actions", game.MaxActions, func() {
				name := s.string("an action's name")
				a, known := index[name]
				if !known {
					s.fail("%s has the unknown action %.60q", what, name)
				}
				buf = append(buf, a)
			})
			set.Actions = slices.Clone(buf)
		})
		sets = append(sets, set)
	})
	return sets
}
