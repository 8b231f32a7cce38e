package gamefile

import (
	"fmt"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

func (s *scanner) situations(players [2]game.PlayerSpec) (situations []game.Situation) {
	readers := [2]*ruleReader{newRuleReader(s, players[game.Row]), newRuleReader(s, players[game.Column])}
	s.list("situations", game.MaxSituations, func() {
		var situation game.Situation
		what := fmt.Sprintf("situation %d", len(situations)+1)
		s.object(what, []string{"name", "probability", "availability", "signals", "payoffs", "columnPayoffs"}, 2, func(key string) {
			switch key {
			case "name":
				situation.Name = s.text("a situation's name", game.MaxNameLength)
			case "probability":
				situation.Probability = s.numberOrFormula()
			case "availability":
				if count := s.pair("each player's availability", func(side game.Side) {
					situation.Rules[side] = readers[side].availability(players[side].Name + "'s availability in " + what)
				}); count != len(players) {
					s.Fail("%s needs an availability for each of the 2 players, but has %d", what, count)
				}
			case "signals":
				situation.Signals = new([2]string)
				if count := s.pair("signals", func(side game.Side) {
					situation.Signals[side] = s.text("a signal", game.MaxNameLength)
				}); count != len(players) {
					s.Fail(`%s needs 2 "signals", one for each player, but has %d; "" is nothing`, what, count)
				}
			case "payoffs":
				situation.Payoffs = s.optionalPayoffs()
			case "columnPayoffs":
				situation.ColumnPayoffs = s.optionalPayoffs()
			}
		})
		situations = append(situations, situation)
	})
	return situations
}

func writeSituation(w text.Writer, s game.Situation, names [2][]string) {
	w.Printf(`{"name": %s, "probability": %s`, quote(s.Name), spell(s.Probability))
	if s.Signals != nil {
		w.Print(`, "signals": `)
		writeList(w, s.Signals[:], quote)
	}
	if len(s.Rules[game.Row])+len(s.Rules[game.Column]) > 0 {
		w.Print(`, "availability": `)
		writeLines(w, "    ", len(s.Rules), func(side int) { writeAvailability(w, "      ", s.Rules[side], names[side]) })
	}
	own := func(key string, payoffs [][]game.Number) {
		if payoffs != nil {
			w.Printf(`, %q: `, key)
			writeLines(w, "    ", len(payoffs), func(i int) { writeList(w, payoffs[i], spell) })
		}
	}
	own("payoffs", s.Payoffs)
	own("columnPayoffs", s.ColumnPayoffs)
	w.Print("}")
}

func (s *scanner) sharedDeck() *game.SharedDeck {
	const what = "the shared deck"
	var d game.SharedDeck
	s.object(what, []string{"hands", "copies", "blanks"}, 1, func(key string) {
		switch key {
		case "hands":
			if count := s.pair("the hands' sizes", func(side game.Side) { d.Hands[side] = s.count(what, key) }); count != len(d.Hands) {
				s.Fail(`the shared deck needs 2 "hands", the number of cards that each player holds, but has %d`, count)
			}
		case "copies":
			s.list("numbers of copies", game.MaxActions, func() { d.Copies = append(d.Copies, s.count(what, key)) })
		case "blanks":
			d.Blanks = s.count(what, key)
		}
	})
	return &d
}

func writeSharedDeck(w text.Writer, d *game.SharedDeck) {
	w.Print(`{"hands": `)
	writeList(w, d.Hands[:], strconv.Itoa)
	if len(d.Copies) > 0 {
		w.Print(`, "copies": `)
		writeList(w, d.Copies, strconv.Itoa)
	}
	if d.Blanks > 0 {
		w.Printf(`, "blanks": %d`, d.Blanks)
	}
	w.Print("}")
}
