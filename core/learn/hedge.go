package learn

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// hedgeRate is η·√t for Hedge with n actions.
func hedgeRate(n int) float64 { return 4 * math.Sqrt(math.Log(float64(n))) }

// fullFeedback is Hedge's rule: every action is charged its true loss.
type fullFeedback struct{}

func (fullFeedback) charge(totals, losses []float64, _ []int, _ int64) error {
	floats.Add(totals, losses)
	return nil
}
