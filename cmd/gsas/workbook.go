package main

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/gsas-playground/gsas/core/format"
)

// Excelize loads these parts whole, at many times their size.
var loadedParts = [...]string{"workbook", "styles", "theme", "calcchain", "content_types", ".rels"}

const (
	maxLoadedPart = 16 << 20
	maxSheets     = 1000
	sheetsNamed   = 10 // in one message
)

// A workbook is an open .xlsx file.
type workbook struct {
	*excelize.File
	archive *zip.Reader
	parts   map[string]string // each worksheet's file in the archive, by its name
	texts   []string          // shared among the cells
	dates   map[int]bool      // by style, as far as they have been met
}

// readWorkbook gives read the named sheet, or else all that might be meant.
func readWorkbook[T any](data []byte, only string, read func(format.Workbook) (*T, error)) (_ *T, err error) {
	defer func() {
		if fault := recover(); fault != nil { // excelize indexes by numbers that it takes from the file
			err = damaged(fmt.Errorf("%v", fault))
		}
	}()
	book, err := openWorkbook(data)
	if err != nil {
		return nil, err
	}
	defer book.Close()
	names, err := book.candidates(only)
	if err != nil {
		return nil, err
	}
	return read(format.Workbook{Sheets: names, Cells: book.cells, Otherwise: "write FILE:SHEET"})
}

func openWorkbook(data []byte) (*workbook, error) {
	if err := format.CheckWorkbook(data); err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	for _, part := range archive.File {
		loaded := func(name string) bool { return strings.Contains(strings.ToLower(part.Name), name) }
		if part.UncompressedSize64 > maxLoadedPart && slices.ContainsFunc(loadedParts[:], loaded) {
			return nil, fmt.Errorf("the workbook's %.60q is over the limit of %d MB; save the table as CSV", part.Name, maxLoadedPart>>20)
		}
	}
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: format.MaxBytes})
	if err != nil {
		if file != nil {
			_ = file.Close() // removes its temporary files
		}
		return nil, damaged(err)
	}
	return &workbook{File: file, archive: archive, parts: map[string]string{}, dates: map[int]bool{}}, nil
}

// candidates returns the sheet asked for, or else the visible ones that are not blank.
func (b *workbook) candidates(only string) ([]string, error) {
	names := b.GetSheetList()
	if err := b.findParts(); err != nil {
		return nil, err
	}
	if names = slices.DeleteFunc(names, func(name string) bool { return b.parts[name] == "" }); len(names) > maxSheets {
		return nil, fmt.Errorf("the workbook has more sheets than the limit of %d", maxSheets)
	}
	if only == "" {
		seen := map[string]bool{} // a part that many sheets name is read once
		return slices.DeleteFunc(names, func(name string) bool {
			visible, err := b.GetSheetVisible(name)
			repeated := seen[b.parts[name]]
			seen[b.parts[name]] = true
			return err == nil && !visible || repeated || b.isBlank(name)
		}), nil
	}
	at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, only) })
	if at < 0 {
		return nil, fmt.Errorf("there is no sheet %.40q among %.40q", only, names[:min(len(names), sheetsNamed)])
	}
	return names[at : at+1], nil
}

func (b *workbook) isBlank(name string) bool {
	found := errors.New("a value")
	return b.walk(b.parts[name], func(_ *xmlPart, element xml.StartElement) error {
		if slices.Contains([]string{"v", "is", "f"}, element.Name.Local) {
			return found
		}
		return nil
	}) == nil
}
