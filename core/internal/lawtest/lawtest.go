// Package lawtest tells, for tests, whether counts of draws follow a stated law.
package lawtest

import (
	"fmt"

	"gonum.org/v1/gonum/mathext"
)

const (
	leastExpected = 10   // rarer outcomes are pooled, for the χ² law to hold
	significance  = 1e-5 // the tests make some hundreds of comparisons
)

// Compare applies Pearson's χ² test to the counts of outcomes with the given probabilities.
func Compare(counts []int, law []float64) error {
	draws := 0.0
	for _, count := range counts {
		draws += float64(count)
	}
	if draws == 0 || len(counts) != len(law) {
		return fmt.Errorf("%g draws of %d outcomes, for a law of %d", draws, len(counts), len(law))
	}
	var statistic, cells, rareSeen, rareExpected float64
	for k, p := range law {
		switch seen, expected := float64(counts[k]), p*draws; {
		case p == 0 && seen > 0:
			return fmt.Errorf("outcome %d cannot happen, but did %g times", k, seen)
		case expected < leastExpected:
			rareSeen, rareExpected = rareSeen+seen, rareExpected+expected
		default:
			statistic += (seen - expected) * (seen - expected) / expected
			cells++
		}
	}
	statistic += (rareSeen - rareExpected) * (rareSeen - rareExpected) / max(rareExpected, 1)
	if chance := mathext.GammaIncRegComp(max(cells, 1)/2, statistic/2); !(chance > significance) {
		return fmt.Errorf("χ² is %.1f over %g outcomes, which has the chance %.2g", statistic, cells, chance)
	}
	return nil
}
