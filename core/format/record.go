package format

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/game"
)

// ReadRecord reads one cell of wins, losses and perhaps draws, such as 14-10, or a rate with its games, such as 58% (24).
// It reports false for any other text, and for a record of no games.
func ReadRecord(text string) (share game.Number, trials int, ok bool) {
	record, ok := cells.CutRecord(strings.TrimSpace(text))
	if !ok {
		return share, 0, false
	}
	share, err := ReadNumber(record.Payoff())
	return share, record.Trials(), err == nil && share.Value() <= 1
}
