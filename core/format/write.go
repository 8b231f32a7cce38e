package format

import (
	"fmt"
	"io"

	"github.com/gsas-playground/gsas/core/format/internal/export"
	"github.com/gsas-playground/gsas/core/format/internal/gambit"
	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Write writes a game as "json", "csv", "nfg", "efg", "lp" or "latex", with
// warnings about what the format leaves out. A refusal comes before any output.
func Write(w io.Writer, s *game.Spec, format string) (warnings []string, err error) {
	games, _, err := s.BuildSituations()
	if err != nil {
		return nil, err
	}
	if format != "json" && s.Version() > 1 {
		return nil, fmt.Errorf("%.40s cannot hold this game's rules, situations or second payoffs; write it as json", format)
	}
	g := games[0].Game
	out := text.NewWriter(w)
	switch format {
	case "json":
		gamefile.Write(out, s)
	case "csv":
		warnings = export.CSV(out, s, g)
	case "nfg":
		warnings = gambit.WriteNFG(out, s, g)
	case "efg":
		warnings, err = gambit.WriteEFG(out, s, g)
	case "lp":
		warnings, err = export.LP(out, s, g)
	case "latex":
		warnings = export.LaTeX(out, s, g)
	default:
		err = fmt.Errorf("unknown format %.40q; the formats are json, csv, nfg, efg, lp and latex", format)
	}
	if err != nil {
		return nil, err
	}
	return warnings, out.Flush()
}
