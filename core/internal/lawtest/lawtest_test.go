package lawtest

import "testing"

func TestCompare(t *testing.T) {
	law := []float64{0.5, 0.5, 1e-9, 0}
	if err := Compare([]int{50_100, 49_900, 0, 0}, law); err != nil {
		t.Errorf("ordinary counts: %v", err)
	}
	for name, counts := range map[string][]int{
		"a bias of 1%":          {51_000, 49_000, 0, 0},
		"a rare outcome, often": {50_000, 50_000, 8, 0},
		"an impossible outcome": {50_000, 50_000, 0, 1},
		"no draws":              {0, 0, 0, 0},
	} {
		if Compare(counts, law) == nil {
			t.Errorf("%s passed", name)
		}
	}
}
