package main

import (
	"strings"

	"github.com/gsas-playground/gsas/core/display"
)

// printableLines is display.Printable, but keeps line breaks and tabs' indentation.
func printableLines(text string) string {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = display.Printable(strings.ReplaceAll(line, "\t", "  "))
	}
	return strings.Join(lines, "\n")
}
