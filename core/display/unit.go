package display

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// WithUnit writes a figure in a unit: "£k" gives £86k, "US$" US$86, "%" 86% and "points" 86 points.
// The page's withUnit does the same.
func WithUnit(figure, unit string) string {
	if unit = Printable(strings.TrimSpace(unit)); unit == "" {
		return figure
	} else if unit[0] == '%' {
		return strings.TrimSuffix(figure, "%") + unit
	}
	const longestCountry = 3
	afterCountry := strings.TrimLeftFunc(unit, func(r rune) bool { return 'A' <= r && r <= 'Z' })
	country := unit[:len(unit)-len(afterCountry)]
	symbol, size := utf8.DecodeRuneInString(afterCountry)
	rest := afterCountry[size:]
	next, _ := utf8.DecodeRuneInString(rest)
	isMoney := unicode.Is(unicode.Sc, symbol) && (country == "" || symbol == '$' && len(country) <= longestCountry && country != "M" && country != "K")
	// The rest of "£000" would read as digits of the figure.
	if !isMoney || strings.HasSuffix(figure, "%") || rest != "" && !unicode.IsLetter(next) && next != ' ' && next != '/' {
		return figure + " " + unit
	}
	digits := strings.TrimPrefix(figure, "-")
	return figure[:len(figure)-len(digits)] + unit[:len(unit)-len(rest)] + digits + rest
}

// Headed adds a unit to the heading of a column of figures.
func Headed(heading, unit string) string {
	if unit = strings.TrimSpace(unit); unit == "" {
		return heading
	}
	return heading + " (" + Printable(unit) + ")"
}
