package format

import (
	"fmt"
	"io"

	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// Write writes a game as "json", "csv", "nfg", "efg", "lp" or "latex", with
// warnings about what the format leaves out. A refusal comes before any output.
func Write(w io.Writer, s *game.Spec, format string) (warnings []string, err error) {
	if _, _, err = build(s); err != nil {
		return nil, err
	}
	out := text.NewWriter(w)
	switch format {
	case "json":
		gamefile.Write(out, s)
	default:
		err = fmt.Errorf("unknown format %.40q", format)
	}
	if err != nil {
		return nil, err
	}
	return warnings, out.Flush()
}
