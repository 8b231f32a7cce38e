package gambit

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/dealt"
	"github.com/gsas-playground/gsas/core/format/internal/naming"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// WriteNFG writes the base game, in which every action is always available.
func WriteNFG(w text.Writer, s *game.Spec, g *game.Game) (warnings []string) {
	n := newNames(s, g)
	w.Print("NFG 1 R ", n.title, " { ", n.players[game.Row], " ", n.players[game.Column], " }\n{\n")
	for _, actions := range n.actions {
		w.Print("{ ", strings.Join(actions, " "), " }\n")
	}
	w.Print("}\n", n.notes, "\n\n")
	for j := range g.Len(game.Column) {
		for _, row := range s.Payoffs {
			writePayoffs(w, row[j], " ")
			w.Print("\n")
		}
	}
	if dealt.Varies(s) {
		warnings = append(warnings, "an .nfg file leaves availability out; .efg and JSON keep it")
	}
	return append(warnings, n.warnings()...)
}

func writePayoffs(w text.Writer, payoff game.Number, between string) {
	spelling := numeral.Portable(payoff)
	if positive, negative := strings.CutPrefix(spelling, "-"); negative || spelling == "0" {
		w.Print(spelling, between, positive)
	} else {
		w.Print(spelling, between, "-", spelling)
	}
}

// names holds a game's texts, quoted for Gambit.
type names struct {
	title, notes string
	players      [2]string
	actions      [2][]string
	changed      bool
}

func newNames(s *game.Spec, g *game.Game) *names {
	n := &names{}
	n.actions, _ = naming.Actions(s, n.safe)
	n.title, n.notes = quote(n.safe(s.Title)), quote(n.safe(s.Notes))
	for side := range n.players {
		n.players[side] = quote(n.safe(g.Player(game.Side(side)).Name))
		for a, action := range n.actions[side] {
			n.actions[side][a] = quote(action)
		}
	}
	return n
}

// safe replaces backslashes, which Gambit's reader mishandles, and what could drive a terminal.
func (n *names) safe(name string) string {
	safe := naming.WithoutControls(strings.ReplaceAll(name, `\`, "/"), "\n\t")
	n.changed = n.changed || safe != name
	return safe
}

func quote(safe string) string { return `"` + strings.ReplaceAll(safe, `"`, `\"`) + `"` }

func (n *names) warnings() []string {
	if !n.changed {
		return nil
	}
	return []string{"Gambit's files cannot hold backslashes or control characters; they were written as / and spaces"}
}
