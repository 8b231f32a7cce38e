package game

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Number is a value together with its spelling, so that 1/3 stays 1/3.
// It may be a formula, whose value is the one that it had when its Spec was last bound. The zero Number is 0.
type Number struct {
	value    float64
	spelling string // empty when the shortest decimal of value loses nothing
}

// Float returns x as a Number.
func Float(x float64) Number {
	if x == 0 {
		return Number{} // never −0
	}
	return Number{value: x}
}

// ParseNumber reads the game file's spellings: a decimal with an optional
// exponent ("0.25", "1e-7"), a fraction of integers ("1/3") or a percentage ("40%").
func ParseNumber(text string) (Number, error) {
	value, plain, ok := parseSpelling(text)
	switch {
	case !ok:
		return Number{}, fmt.Errorf("%.40q is not a number; write it like 0.25, 1e-7, 1/3 or 40%%", text)
	case !isFinite(value):
		return Number{}, fmt.Errorf("%.40q is not a finite number", text)
	}
	n := Float(value)
	if !plain {
		n.spelling = strings.Clone(strings.TrimPrefix(text, "+")) // a substring would keep its whole file alive
	}
	return n, nil
}

// formulaMark starts a formula's spelling, and is no part of what its author wrote.
const formulaMark = "="

// NumberOrFormula reads text as ParseNumber does, and otherwise takes it for a formula, which
// [Spec.Bind] checks. Until then the formula has the value given here.
func NumberOrFormula(text string, value float64) (Number, error) {
	if _, _, isNumber := parseSpelling(text); isNumber {
		return ParseNumber(text)
	}
	return Number{value, formulaMark + text}, nil
}

// IsFormula reports whether the number is a formula, which String then returns.
func (n Number) IsFormula() bool { return n.spelling != "" && n.spelling[0] == formulaMark[0] }

// Value returns the number as a float64.
func (n Number) Value() float64 { return n.value }

// Plain reports whether Float(n.Value()) says all that n does.
func (n Number) Plain() bool { return n.spelling == "" }

// String returns a spelling that NumberOrFormula reads back as n. That of a plain number is valid JSON.
func (n Number) String() string {
	if !n.Plain() {
		return strings.TrimPrefix(n.spelling, formulaMark)
	}
	if size := math.Abs(n.value); size == 0 || (size >= 1e-6 && size < 1e21) {
		return strconv.FormatFloat(n.value, 'f', -1, 64)
	}
	// A strings.Replacer would add 7 KB to the page's first module.
	return strings.Replace(strings.Replace(strconv.FormatFloat(n.value, 'e', -1, 64), "e-0", "e-", 1), "e+", "e", 1)
}

func parseSpelling(text string) (value float64, plain, ok bool) {
	if top, bottom, found := strings.Cut(text, "/"); found {
		if !isDigits(unsigned(top)) || !isDigits(bottom) {
			return 0, false, false
		}
		return parseDecimal(top) / parseDecimal(bottom), false, true
	}
	decimal, percent := strings.CutSuffix(text, "%")
	mantissa, exponent := decimal, "0"
	if at := strings.IndexAny(decimal, "eE"); at >= 0 {
		mantissa, exponent = decimal[:at], decimal[at+1:]
	}
	whole, part, _ := strings.Cut(unsigned(mantissa), ".")
	if whole == "" && part == "" || whole != "" && !isDigits(whole) || part != "" && !isDigits(part) || !isDigits(unsigned(exponent)) {
		return 0, false, false
	}
	if percent {
		// Moving the point, unlike dividing by 100, rounds only once.
		power, _ := strconv.ParseInt(exponent, 10, 32) // saturates when out of range
		return parseDecimal(mantissa + "e" + strconv.FormatInt(power-2, 10)), false, true
	}
	value = parseDecimal(decimal)
	return value, isShortest(value, whole, part), true
}

// parseDecimal reads text whose form is already checked; too large a number gives ±Inf.
func parseDecimal(text string) float64 {
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

// isShortest reports whether the digits are those of value's shortest decimal.
func isShortest(value float64, whole, part string) bool {
	const safeDigits, smallestNormal = 15, 0x1p-1022
	if len(whole)+len(part) <= safeDigits && math.Abs(value) >= smallestNormal {
		return true
	}
	var buf [32]byte
	shortest, _, _ := strings.Cut(string(strconv.AppendFloat(buf[:0], math.Abs(value), 'e', -1, 64)), "e")
	first, rest, _ := strings.Cut(shortest, ".")
	return strings.Trim(first+rest, "0") == strings.Trim(whole+part, "0")
}

func unsigned(text string) string {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}
