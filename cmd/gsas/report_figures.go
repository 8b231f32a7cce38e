package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A precision is the power of ten of the last digit that is worth showing.
type precision int

// precisionOf returns the precision of a positive number's first digit.
func precisionOf(x float64) precision {
	_, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', 14, 64), "e") // math.Log10 is inexact at powers of ten
	power, _ := strconv.Atoi(exponent)
	return precision(power)
}

// write rounds x by round, and keeps the zeros that show its precision. It never pads
// with zeros before the point, which would read as digits.
func (p precision) write(x float64, round func(float64) float64) string {
	unit := math.Pow10(int(p))
	steps := round(x / unit)
	if nearest := math.Round(x / unit); math.Abs(x/unit-nearest) < 1e-9 {
		steps = nearest // 0.3/0.1 is just under 3
	}
	if multiple := steps * unit; math.Abs(multiple) <= math.MaxFloat64 {
		x = multiple
	}
	switch {
	case x == 0 && (p >= 0 || p < -12):
		return "0"
	case x == 0:
		x = 0 // never −0
	case p > 0 || math.Abs(x) >= 1e15 || math.Abs(x) < 1e-6 && p < -8 || p < -15:
		return strconv.FormatFloat(x, 'e', max(0, int(precisionOf(math.Abs(x))-p)), 64)
	}
	return strconv.FormatFloat(x, 'f', max(0, int(-p)), 64)
}

// trimmed drops the zeros that end a decimal.
func trimmed(number string) string {
	digits, exponent, scientific := strings.Cut(number, "e")
	if strings.Contains(digits, ".") {
		digits = strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
	}
	if scientific {
		return digits + "e" + exponent
	}
	return digits
}

// atMost writes an upper bound on x, with so many digits, or all that come before the point.
func atMost(x float64, digits int) string {
	if x == 0 {
		return "0"
	}
	last := precisionOf(math.Abs(x)) - precision(digits-1)
	if math.Abs(x) < 1e15 {
		last = min(last, 0)
	}
	return trimmed(last.write(x, math.Ceil))
}

func percent(share float64) string {
	switch {
	case share < 1e-12:
		return "0%"
	case share < 0.0005:
		return "<0.1%"
	case share > 1-1e-12:
		return "100%"
	case share >= 0.9995:
		return ">99.9%"
	}
	return fmt.Sprintf("%.1f%%", 100*share)
}

func counted(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

// grouped writes a count with commas between the thousands.
func grouped(n int64) string {
	if n < 1000 {
		return strconv.FormatInt(n, 10)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}
