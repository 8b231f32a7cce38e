package gambit

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// WriteNFG writes the base game, in which every action is always available.
func WriteNFG(w text.Writer, s *game.Spec, g *game.Game) (warnings []string) {
	l := newLabels(s, g)
	w.Print("NFG 1 R ", quote(l.title), " ", braced(l.players), "\n{\n")
	w.Print(braced(l.actions[game.Row]), "\n", braced(l.actions[game.Column]), "\n}\n", quote(l.notes), "\n\n")
	for j := range g.Len(game.Column) {
		for i := range s.Payoffs {
			writePayoffs(w, s, i, j, " ")
			w.Print("\n")
		}
	}
	if enumerate.Varies(s) {
		warnings = append(warnings, "an .nfg file leaves "+enumerate.LeftOut(s)+" out; .efg and JSON hold the whole game")
	}
	return append(warnings, l.warnings()...)
}

func writePayoffs(w text.Writer, s *game.Spec, i, j int, between string) {
	spelling := numeral.Portable(s.Payoffs[i][j])
	switch positive, negative := strings.CutPrefix(spelling, "-"); {
	case s.ColumnPayoffs != nil:
		w.Print(spelling, between, numeral.Portable(s.ColumnPayoffs[i][j]))
	case negative || spelling == "0":
		w.Print(spelling, between, positive)
	default:
		w.Print(spelling, between, "-", spelling)
	}
}
