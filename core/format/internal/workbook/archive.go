package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

const maxParts = 10_000

var errCutShort = errors.New("the workbook is cut short or damaged")

func damaged(cause error) error { return fmt.Errorf("the workbook is damaged: %w", cause) }

// Is reports whether data starts as a zip archive does.
func Is(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// An archive holds a workbook's parts, by partKey.
type archive map[string]*zip.File

// partKey makes equal the names that Office takes for the same part.
func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// openArchive can go by the declared sizes, since archive/zip fails a part that inflates past its own.
func openArchive(data []byte) (archive, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the workbook is over the limit of %d MB", MaxBytes>>20)
	}
	if bytes.Count(data, []byte("PK\x01\x02")) > maxParts { // the marks of the directory, which NewReader loads whole
		return nil, fmt.Errorf("the workbook has more parts than the limit of %d", maxParts)
	}
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to a path
		return nil, errCutShort
	}
	a := archive{}
	var inflated, packed uint64
	for _, part := range r.File {
		a[partKey(part.Name)] = part
		inflated += min(part.UncompressedSize64, MaxBytes+1)
		packed += min(part.CompressedSize64, MaxBytes+1)
	}
	if inflated > MaxBytes {
		return nil, fmt.Errorf("the workbook, once inflated, is over the limit of %d MB", MaxBytes>>20)
	}
	if packed > uint64(len(data)) { // parts overlap
		return nil, errCutShort
	}
	return a, nil
}

func (a archive) has(name string) bool { return a[partKey(name)] != nil }

func (a archive) isOpenDocument() bool { return a.has("mimetype") || a.has(odsManifest) }

// errNoWorkbook says what the archive is instead.
func (a archive) errNoWorkbook() error {
	for name := range a {
		switch {
		case strings.HasSuffix(name, "/workbook.bin"):
			return errors.New("this is a binary (.xlsb) workbook; save it as .xlsx or CSV")
		case strings.HasSuffix(name, ".npy"):
			return errors.New("this is an archive of NumPy arrays (.npz); write the payoffs alone with numpy.save")
		}
	}
	return errors.New("this archive is not an .xlsx workbook or an .ods one; unpack it, or save the table as .xlsx or CSV")
}

// CheckXLSX refuses what is not a whole .xlsx file. It keeps nothing of what it inflates.
func CheckXLSX(data []byte) error {
	a, err := openArchive(data)
	if err != nil {
		return err
	}
	if a.isOpenDocument() {
		return errors.New("this is an OpenDocument file, not an .xlsx workbook")
	}
	if _, err := a.mainPart(); err != nil {
		return err
	}
	for _, part := range a {
		content, err := part.Open()
		if err == nil {
			_, err = io.Copy(io.Discard, content)
			content.Close()
		}
		if err != nil {
			return errCutShort
		}
	}
	return nil
}
