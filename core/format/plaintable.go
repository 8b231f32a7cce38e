package format

import (
	"encoding/csv"
	"fmt"
	"io"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/csvtext"
)

// WriteTable writes any table as CSV. A cell is a float64, nil for an empty
// one, or a string, which a spreadsheet will not take for a formula.
func WriteTable(w io.Writer, rows [][]any) error {
	records := make([][]string, len(rows))
	for i, row := range rows {
		records[i] = make([]string, len(row))
		for j, cell := range row {
			switch cell := cell.(type) {
			case nil:
			case float64:
				records[i][j] = game.Float(cell).String()
			case string:
				records[i][j] = csvtext.Protect(cell)
			default:
				return fmt.Errorf("row %d, column %d is a %T, not a float64 or a string", i+1, j+1, cell)
			}
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}
