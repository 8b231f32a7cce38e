package format

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/export"
	"github.com/gsas-playground/gsas/core/format/internal/gambit"
	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Write writes a game as "json", "csv", "nfg", "efg", "lp" or "latex", with
// warnings about what the format leaves out. A refusal comes before any output.
func Write(w io.Writer, s *game.Spec, format string) (warnings []string, err error) {
	x, _, err := s.Expand()
	if err != nil {
		return nil, err
	}
	g := x.Stated() // for its names
	out := text.NewWriter(w)
	var leftOut []string
	if format != "json" && (len(s.Parameters) > 0 || s.HasFormulas()) {
		s, _ = s.Bind() // as Expand did
		leftOut = []string{formulasLeftOut(s)}
		s = s.WithoutFormulas()
	}
	if format != "json" && s.Trials != nil {
		leftOut = append(leftOut, "this format cannot hold the numbers of games behind the payoffs; the game file (json) keeps them")
	}
	if s.Unit != "" && slices.Contains([]string{"csv", "nfg", "efg"}, format) {
		leftOut = append(leftOut, "this format cannot hold the unit; the game file (json) keeps it")
	}
	switch format {
	case "json":
		gamefile.Write(out, s)
	case "csv":
		warnings = export.CSV(out, s, g)
	case "nfg":
		warnings = gambit.WriteNFG(out, s, g)
	case "efg":
		warnings, err = gambit.WriteEFG(out, s, x)
	case "lp":
		warnings, err = export.LP(out, s, x)
	case "latex":
		warnings = export.LaTeX(out, s, g)
	default:
		err = fmt.Errorf("unknown format %.40q; the formats are json, csv, nfg, efg, lp and latex", format)
	}
	if err != nil {
		return nil, err
	}
	return append(leftOut, warnings...), out.Flush()
}

func formulasLeftOut(s *game.Spec) string {
	warning := "this format cannot hold formulas, so it has their values"
	if len(s.Parameters) > 0 {
		warning += " at " + s.ParameterSettings()
	}
	return warning + "; the game file (json) keeps them"
}

// WithDecimals returns a copy of a game whose payoffs and independent chances have no fractions,
// for a CSV file that a spreadsheet will open: it would take 1/2 for a date.
func WithDecimals(s *game.Spec) *game.Spec {
	changed := *s
	changed.Payoffs, changed.ColumnPayoffs = slices.Clone(s.Payoffs), slices.Clone(s.ColumnPayoffs)
	for _, matrix := range [2][][]game.Number{changed.Payoffs, changed.ColumnPayoffs} {
		for i, numbers := range matrix {
			matrix[i] = withDecimals(numbers)
		}
	}
	for side, p := range s.Players {
		rules := slices.Clone(p.Availability())
		for k := range rules {
			rules[k].Chances = withDecimals(rules[k].Chances)
		}
		changed.Players[side].SetAvailability(rules)
	}
	return &changed
}

func withDecimals(numbers []game.Number) []game.Number {
	isFraction := func(n game.Number) bool { return !n.Plain() && !n.IsFormula() && strings.Contains(n.String(), "/") }
	if !slices.ContainsFunc(numbers, isFraction) {
		return numbers
	}
	numbers = slices.Clone(numbers)
	for k, n := range numbers {
		if isFraction(n) {
			numbers[k] = game.Float(n.Value())
		}
	}
	return numbers
}
