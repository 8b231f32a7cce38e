package answer

import (
	"math"
	"strconv"

	"github.com/gsas-playground/gsas/core/internal/tiers"
)

const (
	// About 0.6·q²·tolerance of all numbers lie within tolerance of a fraction
	// with a denominator up to q. Fractions are offered only while q²·tolerance is below this.
	coincidence = 1e-3
	// Longer denominators tell a reader less than a decimal does.
	maxDenominator = 10_000
)

// Fraction returns x as a fraction in lowest terms, such as "-2/3" or "4", if one
// lies within tolerance and is too simple to be there by chance.
func Fraction(x, tolerance float64) (string, bool) {
	size := math.Abs(x)
	tolerance = max(tolerance, size*0x1p-52)
	p, q, ok := tiers.Convergent(size, tolerance, min(maxDenominator, math.Sqrt(coincidence/tolerance)))
	if !ok {
		return "", false
	}
	text := strconv.FormatFloat(p, 'f', 0, 64)
	if x < 0 && p > 0 {
		text = "-" + text
	}
	if q > 1 {
		text += "/" + strconv.Itoa(int(q))
	}
	return text, true
}
