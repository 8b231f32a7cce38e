package engine

import (
	"github.com/gsas-playground/gsas/core/format"
)

func (s *Session) read(none) (Imported, error) { return s.imported(format.Read(s.in)) }

// A Block is a paste into the grid. Its values travel as a Game's payoffs do.
type Block struct {
	Spellings [][]string  `json:"spellings"`
	Labelled  [2]bool     `json:"labelled"`
	Actions   [2][]string `json:"actions"`
	Warnings  []string    `json:"warnings"`
	Whole     bool        `json:"whole"` // it holds more than a grid has room for
}

func (s *Session) block(none) (Block, error) {
	read, err := format.ReadBlock(s.in)
	if err != nil {
		return Block{}, err
	}
	block := Block{Labelled: read.Labelled, Actions: read.Actions, Warnings: orEmpty(read.Warnings), Whole: read.Whole}
	block.Spellings, s.out = packPayoffs(read.Cells)
	return block, nil
}

// isWorkbook needs only a file's first few bytes.
func (s *Session) isWorkbook(none) (bool, error) { return format.IsWorkbook(s.in), nil }

func (s *Session) checkWorkbook(none) (none, error) { return none{}, format.CheckWorkbook(s.in) }

// A Sheet is the cells of one sheet of a workbook.
type Sheet struct {
	Name  string     `json:"name"`
	Rows  [][]string `json:"rows"`
	Hides bool       `json:"hides"` // some rows or columns are hidden
}

func workbookOf(sheets []Sheet) format.Workbook {
	book, byName := format.Workbook{Otherwise: "copy the cells of one and paste them here"}, map[string]Sheet{}
	for _, sheet := range sheets {
		book.Sheets, byName[sheet.Name] = append(book.Sheets, sheet.Name), sheet
	}
	book.Cells = func(name string) ([][]string, bool, error) { return byName[name].Rows, byName[name].Hides, nil }
	return book
}

func (s *Session) readSheets(sheets []Sheet) (Imported, error) {
	return s.imported(workbookOf(sheets).Read())
}

// A LogRequest names a player's actions. The log is in Sheets, or else in the request's bytes.
type LogRequest struct {
	Actions []string `json:"actions"`
	Sheets  []Sheet  `json:"sheets,omitempty"`
}

// A Log is format.Log as the page holds it.
type Log struct {
	Sets     []ListedSet `json:"sets"`
	Rows     int         `json:"rows"`
	Warnings []string    `json:"warnings"`
}

func (s *Session) log(r LogRequest) (Log, error) {
	read := func() (*format.Log, error) { return format.ReadLog(s.in, r.Actions) }
	if r.Sheets != nil {
		read = func() (*format.Log, error) { return workbookOf(r.Sheets).ReadLog(r.Actions) }
	}
	log, err := read()
	if err != nil {
		return Log{}, err
	}
	return Log{setsOf(log.Sets), log.Rows, orEmpty(log.Warnings)}, nil
}
