package main

import "github.com/gsas-playground/gsas/core/format"

// readWorkbook gives read the named sheet, or else all that might be meant.
func readWorkbook[T any](data []byte, only string, read func(format.Workbook) (*T, error)) (*T, error) {
	book, err := format.OpenWorkbook(data, only)
	if err != nil {
		return nil, err
	}
	return read(book)
}
