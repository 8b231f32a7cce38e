package game

import (
	"fmt"
	"math"
)

// sumTolerance admits probabilities rounded to two digits, such as 0.33 three times.
const sumTolerance = 0.011

// shares are stated probabilities that should sum to 1.
type shares []float64

// sumWithout leaves out the share at an index, or none for −1.
func (s shares) sumWithout(index int) (sum float64) {
	for k, share := range s {
		if k != index {
			sum += share
		}
	}
	return sum
}

// of returns one share, rescaled.
func (s shares) of(index int) float64 { return s[index] / (s[index] + s.sumWithout(index)) }

// with returns two or more shares with one at x. The others divide the rest in proportion, or evenly if all are 0.
func (s shares) with(index int, x float64) shares {
	changed, others := make(shares, len(s)), s.sumWithout(index)
	for k := range s {
		share := 1 / float64(len(s)-1)
		if others > 0 {
			share = s[k] / others
		}
		changed[k] = (1 - x) * share
	}
	changed[index] = x
	return changed
}

// checkSum's warning follows the name of the shares' owner.
func checkSum(what string, s shares) (warning string, err error) {
	const rounding = 1e-9
	sum := s.sumWithout(-1)
	switch off := math.Abs(sum - 1); {
	case !(off <= sumTolerance+rounding):
		return "", fmt.Errorf("the %s sum to %.10g, not 1", what, sum)
	case off > rounding:
		warning = fmt.Sprintf("%s sum to %.10g and were rescaled to 1", what, sum)
	}
	return warning, nil
}

func values(numbers []Number) []float64 {
	list := make([]float64, len(numbers))
	for k, n := range numbers {
		list[k] = n.Value()
	}
	return list
}
