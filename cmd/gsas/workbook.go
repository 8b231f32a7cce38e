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
)

// A workbook is an open .xlsx file.
type workbook struct {
	*excelize.File
	archive *zip.Reader
	parts   map[string]string // each worksheet's file in the archive, by its name
	texts   []string          // shared among the cells
	dates   map[int]bool      // by style, as far as they have been met
}

// readWorkbookGame reads the named sheet, or else the first that holds a game of 4 payoffs or more.
// It passes over no faulty table, since the next might be read in its place unnoticed.
func readWorkbookGame(data []byte, name string) (in *format.Imported, warnings []string, err error) {
	warnings, err = searchWorkbook(data, name, func(s *sheet) (final bool, err error) {
		in, err = format.ReadRows(s.rows)
		return s.numbers >= 3 && err != nil || err == nil && len(in.Spec.Payoffs)*len(in.Spec.Payoffs[0]) >= 4, err
	})
	return in, warnings, err
}

// readWorkbookLog reads the named sheet, or else the first that is a log of these actions.
func readWorkbookLog(data []byte, name string, actions []string) (log *format.Log, warnings []string, err error) {
	warnings, err = searchWorkbook(data, name, func(s *sheet) (final bool, err error) {
		log, err = format.ReadLogRows(s.rows, actions)
		return err == nil, err
	})
	return log, warnings, err
}

// searchWorkbook reads sheets until one gives a final answer.
func searchWorkbook(data []byte, only string, read func(*sheet) (final bool, err error)) (warnings []string, err error) {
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
	var faults []error
	for _, name := range names {
		s, err := book.sheet(name)
		if err != nil {
			return nil, fmt.Errorf("sheet %.40q: %w", name, err)
		}
		final, err := read(s)
		if err == nil && (final || len(names) == 1) {
			return s.warnings(name, names), nil
		} else if err == nil {
			err = errors.New("it holds fewer than 4 payoffs")
		}
		if faults = append(faults, fmt.Errorf("sheet %.40q: %w", name, err)); final {
			faults = faults[len(faults)-1:]
			break
		}
	}
	if len(faults) == 0 {
		return nil, errors.New("the workbook is empty")
	}
	if faults = faults[:min(len(faults), namesShown)]; len(names) > 1 {
		faults = append(faults, errors.New(howToChoose(names)))
	}
	return nil, errors.Join(faults...)
}

func (s *sheet) warnings(name string, among []string) (warnings []string) {
	if len(among) > 1 {
		warnings = append(warnings, fmt.Sprintf("sheet %.40q was read; %s", name, howToChoose(among)))
	}
	if s.hides {
		warnings = append(warnings, fmt.Sprintf("sheet %.40q has hidden rows or columns, which were read too", name))
	}
	return warnings
}

// namesShown bounds the sheets that a message lists.
const namesShown = 10

func howToChoose(names []string) string {
	return fmt.Sprintf("to choose among the sheets %.40q, write FILE:SHEET", names[:min(len(names), namesShown)])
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
		return nil, fmt.Errorf("there is no sheet %.40q; %s", only, howToChoose(names))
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
