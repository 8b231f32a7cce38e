package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"

	"github.com/gsas-playground/gsas/core/game"
)

// Excelize streams values without their types, so that a date or TRUE looks like any
// number, and it takes broken XML for the sheet's end. Its other way, loading the whole
// sheet, needs many times the memory. So the types come from a second pass over the XML.

// uncalculated is what format.ReadRows takes for a formula without a result.
const uncalculated = "#FORMULA"

// A storedCell is what the XML says of a cell besides its value.
type storedCell struct {
	row, column int // from 1
	kind        string
	style       int
}

// respell replaces the stored values that mean something else than they say.
func (b *workbook) respell(name string, s *sheet) error {
	part, err := b.sheetPart(name)
	if err != nil {
		return err
	}
	defer part.Close()
	var cell storedCell
	var formulas []*string
	var value *string
	for decoder := xml.NewDecoder(part); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			b.markUncalculated(formulas)
			return nil
		} else if err != nil {
			return fmt.Errorf("the workbook is damaged: %w", err)
		}
		switch element, _ := token.(xml.StartElement); element.Name.Local {
		case "row":
			row, err := strconv.Atoi(attribute(element, "r"))
			if err != nil {
				row = cell.row + 1
			} else if row <= cell.row {
				return fmt.Errorf("the workbook is damaged: row %d follows row %d", row, cell.row)
			}
			cell = storedCell{row: row}
			s.hides = s.hides || isHidden(element) && row <= len(s.rows)
		case "col":
			s.hides = s.hides || isHidden(element)
		case "c":
			if err := cell.advance(element); err != nil {
				return err
			}
			if value = s.at(cell); value != nil {
				b.respellCell(cell, value, s)
			}
		case "f":
			if value != nil && cell.kind != "str" && element.Name.Space != extensionSpace {
				formulas = append(formulas, value)
			}
		}
	}
}

// extensionSpace has an "f" too, in data validations and conditional formats.
const extensionSpace = "http://schemas.microsoft.com/office/excel/2006/main"

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isHidden(element xml.StartElement) bool {
	hidden, _ := strconv.ParseBool(attribute(element, "hidden"))
	return hidden
}

func (c *storedCell) advance(element xml.StartElement) error {
	column := c.column + 1
	if name := attribute(element, "r"); name != "" {
		if column, _, _ = excelize.CellNameToCoordinates(name); column <= c.column {
			return fmt.Errorf("the workbook is damaged: cell %.20q is out of order", name)
		}
	}
	c.column, c.kind = column, attribute(element, "t")
	c.style, _ = strconv.Atoi(attribute(element, "s")) // 0 when absent
	return nil
}

func (s *sheet) at(c storedCell) *string {
	if c.row < 1 || c.row > len(s.rows) || c.column > len(s.rows[c.row-1]) {
		return nil
	}
	return &s.rows[c.row-1][c.column-1]
}

func (b *workbook) respellCell(cell storedCell, value *string, s *sheet) {
	number, err := strconv.ParseFloat(*value, 64)
	switch {
	case err != nil:
	case cell.kind == "b":
		*value = strings.ToUpper(strconv.FormatBool(number != 0))
	case cell.kind != "" && cell.kind != "n":
	case b.isDate(cell.style):
		properties, _ := b.GetWorkbookProps()
		date, _ := excelize.ExcelDateToTime(number, properties.Date1904 != nil && *properties.Date1904)
		*value = strings.TrimSuffix(date.Format(time.DateTime), " 00:00:00")
	default:
		*value = game.Float(number).String() // Excel stores 0.58 as 0.57999999999999996
		s.numbers++
	}
}

// markUncalculated finds the formulas that a program wrote and no spreadsheet has run. They
// have no result, or else all have 0 and the workbook asks to be calculated when opened.
func (b *workbook) markUncalculated(formulas []*string) {
	properties, _ := b.GetCalcProps()
	placeholders := properties.FullCalcOnLoad != nil && *properties.FullCalcOnLoad &&
		!slices.ContainsFunc(formulas, func(result *string) bool { return *result != "0" && *result != "" })
	for _, result := range formulas {
		if *result == "" || placeholders {
			*result = uncalculated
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

// sheetPart opens a sheet's XML, which the workbook's relationships name.
func (b *workbook) sheetPart(name string) (io.ReadCloser, error) {
	var id string
	for _, s := range b.WorkBook.Sheets.Sheet {
		if s.Name == name {
			id = s.ID
		}
	}
	var relationships struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		}
	}
	list, err := b.archive.Open("xl/_rels/workbook.xml.rels")
	if err == nil {
		defer list.Close()
		err = xml.NewDecoder(list).Decode(&relationships)
	}
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	for _, r := range relationships.Relationship {
		if absolute, found := strings.CutPrefix(r.Target, "/"); r.ID == id && found {
			return b.archive.Open(absolute)
		} else if r.ID == id {
			return b.archive.Open(path.Join("xl", r.Target))
		}
	}
	return nil, errors.New("the workbook is damaged: the sheet's cells are missing")
}
