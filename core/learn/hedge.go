package learn

import (
	"math"

	"github.com/gsas-playground/gsas/core/internal/kernel"
)

// hedgeRate is η·√t for Hedge with n actions.
func hedgeRate(n int) float64 { return 4 * math.Sqrt(math.Log(float64(n))) }

// fullFeedback is Hedge's rule: every action is charged its true loss.
type fullFeedback struct{ all []int }

func newFullFeedback(n int) fullFeedback {
	f := fullFeedback{make([]int, n)}
	for a := range f.all {
		f.all[a] = a
	}
	return f
}

func (f fullFeedback) reads([]int) []int { return f.all }

func (fullFeedback) charge(totals, losses []float64, _ []int, _ int64) error {
	kernel.Add(totals, losses)
	return nil
}
