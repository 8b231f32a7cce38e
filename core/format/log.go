package format

import (
	"github.com/gsas-playground/gsas/core/format/internal/table"
	"github.com/gsas-playground/gsas/core/game"
)

// A Log is a record of what was available, counted into listed sets.
type Log struct {
	Sets     []game.SetSpec // the most frequent first, with probabilities such as 3/20
	Rows     int            // those counted: rows in which nothing was available are not
	Warnings []string
}

// ReadLog reads a table with a column for each action and a row for each occasion.
// It matches columns to actions by name, and passes over the others.
func ReadLog(data []byte, actions []string) (*Log, error) {
	if IsWorkbook(data) {
		book, err := OpenWorkbook(data, "")
		if err != nil {
			return nil, err
		}
		return book.ReadLog(actions)
	}
	src, warnings, err := decode(data)
	if err != nil {
		return nil, err
	}
	log, err := table.ReadLog(src, actions)
	if err != nil {
		return nil, err
	}
	log.Warnings = append(warnings, log.Warnings...)
	return (*Log)(log), nil
}

// ReadLogRows is ReadLog for a workbook's cells.
func ReadLogRows(rows [][]string, actions []string) (*Log, error) {
	log, err := table.ReadLogRows(rows, actions)
	return (*Log)(log), err
}
