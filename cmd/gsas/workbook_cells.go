package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
)

// Excelize reads a workbook's sheets, styles and settings, but not its cells. Its stream of
// rows has no types, so that a date or TRUE looks like any number, and it takes broken XML
// for the sheet's end. Loading a whole sheet instead allocates it before any limit applies.

// maxSheetCells bounds a sheet's cells, counting the empty ones before the last of each row.
const maxSheetCells = 10_000_000

// uncalculated is what format.ReadRows takes for a formula without a result.
const uncalculated = "#FORMULA"

// A sheetReader gathers cells as they are stored, not as they are displayed.
type sheetReader struct {
	rows         [][]string
	hides        bool // some rows or columns are hidden
	book         *workbook
	row, column  int // of the last cell, from 1
	cells, bytes int
	formulas     [][2]int // those whose result is not text
}

func (b *workbook) cells(name string) (rows [][]string, hides bool, err error) {
	r := &sheetReader{book: b}
	if err := b.walk(b.parts[name], r.visit); err != nil {
		return nil, false, err
	}
	r.markUncalculated()
	return r.rows, r.hides, nil
}

func (r *sheetReader) visit(part *xmlPart, element xml.StartElement) error {
	hidden := attribute(element, "hidden") == "1" || attribute(element, "hidden") == "true"
	switch element.Name.Local {
	case "col":
		r.hides = r.hides || hidden
	case "row":
		row, err := strconv.Atoi(attribute(element, "r"))
		if err != nil {
			row = r.row + 1
		}
		if row <= r.row || row > excelize.TotalRows {
			return damaged(fmt.Errorf("row %d follows row %d", row, r.row))
		}
		r.row, r.column, r.hides = row, 0, r.hides || hidden
	case "c":
		return r.cell(part, element)
	}
	return nil
}

func (r *sheetReader) cell(part *xmlPart, element xml.StartElement) error {
	column, name := r.column+1, attribute(element, "r")
	if name != "" {
		column, _, _ = excelize.CellNameToCoordinates(name) // −1 if it is no name
	}
	if column <= r.column || r.row == 0 {
		return damaged(fmt.Errorf("cell %.20q is out of order", name))
	}
	r.column = column
	stored, formula, err := part.content()
	if err != nil {
		return err
	}
	kind := attribute(element, "t")
	style, _ := strconv.Atoi(attribute(element, "s")) // 0 when absent
	value, err := r.value(stored, kind, style)
	if formula && kind != "str" {
		r.formulas = append(r.formulas, [2]int{r.row - 1, column - 1})
	} else if value == "" {
		return err
	}
	return errors.Join(err, r.set(value))
}

func (r *sheetReader) set(value string) error {
	r.rows = append(r.rows, make([][]string, r.row-len(r.rows))...)
	row := &r.rows[r.row-1]
	if r.cells += r.column - len(*row); r.cells > maxSheetCells {
		return fmt.Errorf("it has more cells than the limit of %d", maxSheetCells)
	}
	if r.bytes += len(value); r.bytes > format.MaxBytes { // many cells may share one long text
		return fmt.Errorf("its text is over the limit of %d MB", format.MaxBytes>>20)
	}
	*row = append(append(*row, make([]string, r.column-1-len(*row))...), value)
	return nil
}

func (r *sheetReader) value(stored, kind string, style int) (string, error) {
	number, err := strconv.ParseFloat(stored, 64)
	switch {
	case kind == "s" && stored != "":
		index, err := strconv.Atoi(stored)
		if err != nil || index < 0 || index >= len(r.book.texts) {
			return "", damaged(fmt.Errorf("there is no text %.20q", stored))
		}
		return r.book.texts[index], nil
	case err == nil && kind == "b":
		return strings.ToUpper(strconv.FormatBool(number != 0)), nil
	case err != nil || kind != "" && kind != "n":
		return stored, nil
	case r.book.isDate(style):
		properties, _ := r.book.GetWorkbookProps()
		date, _ := excelize.ExcelDateToTime(number, properties.Date1904 != nil && *properties.Date1904)
		return strings.TrimSuffix(date.Format(time.DateTime), " 00:00:00"), nil
	}
	return game.Float(number).String(), nil // or ReadRows would hold a second, shortened copy
}

// markUncalculated finds the formulas that a program wrote and no spreadsheet has run. They
// have no result, or else all have 0 and the workbook asks to be calculated when opened.
func (r *sheetReader) markUncalculated() {
	result := func(at [2]int) *string { return &r.rows[at[0]][at[1]] }
	properties, _ := r.book.GetCalcProps()
	placeholders := properties.FullCalcOnLoad != nil && *properties.FullCalcOnLoad &&
		!slices.ContainsFunc(r.formulas, func(at [2]int) bool { return *result(at) != "0" && *result(at) != "" })
	for _, at := range r.formulas {
		if *result(at) == "" || placeholders {
			*result(at) = uncalculated
		}
	}
}

// builtInDates are the ranges of number formats that ECMA-376 reserves for dates and times.
var builtInDates = [...][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}}

func (b *workbook) isDate(styleID int) bool {
	is, known := b.dates[styleID]
	if known {
		return is
	}
	if style, err := b.GetStyle(styleID); err == nil && style.CustomNumFmt != nil {
		parser := nfp.NumberFormatParser()
		is = slices.ContainsFunc(parser.Parse(*style.CustomNumFmt), func(section nfp.Section) bool {
			return slices.ContainsFunc(section.Items, func(t nfp.Token) bool {
				return t.TType == nfp.TokenTypeDateTimes || t.TType == nfp.TokenTypeElapsedDateTimes
			})
		})
	} else if err == nil {
		is = slices.ContainsFunc(builtInDates[:], func(ids [2]int) bool { return style.NumFmt >= ids[0] && style.NumFmt <= ids[1] })
	}
	b.dates[styleID] = is
	return is
}
