// Package finite keeps the solvers' figures finite, so that JSON can carry them.
package finite

import (
	"fmt"
	"math"
)

// maxStep is the greatest factor on a step size. No sum of such steps can overflow.
const maxStep = 1e6

// Clamp holds an overflow at the greatest number.
func Clamp(x float64) float64 { return max(-math.MaxFloat64, min(x, math.MaxFloat64)) }

// CheckStep refuses a factor on a step size that is out of range, calling it what.
func CheckStep(what string, step float64) error {
	if !(step > 0 && step <= maxStep) {
		return fmt.Errorf("%s is %g, but must be above 0 and at most %.0f", what, step, maxStep)
	}
	return nil
}
