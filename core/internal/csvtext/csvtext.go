// Package csvtext keeps users' names from running as formulas when a CSV file is opened in a spreadsheet.
package csvtext

import "strings"

// Protect puts an apostrophe before a name that starts like a formula. So that
// Restore can undo it, such a name gains one even after apostrophes of its own.
func Protect(name string) string {
	if startsLikeFormula(name) {
		return "'" + name
	}
	return name
}

// Restore is the inverse of Protect.
func Restore(cell string) string {
	if startsLikeFormula(cell) {
		return strings.TrimPrefix(cell, "'")
	}
	return cell
}

// startsLikeFormula looks past spaces, which some spreadsheets trim on import.
func startsLikeFormula(text string) bool {
	text = strings.TrimLeft(text, "' ")
	return strings.IndexAny(text, "=+-@\t\r\n＝＋－＠") == 0
}
