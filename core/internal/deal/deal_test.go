package deal

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/internal/rng"
)

// fixed deals its own slice, as a caller's sampler may.
type fixed []int

func (fixed) Len() int                          { return 3 }
func (f fixed) Sample(rand.Source, []int) []int { return f }

func TestBadSetsAreNamed(t *testing.T) {
	for want, set := range map[string]fixed{"empty set": {}, "action 3, which is outside 0 to 2": {0, 3}, "action -1": {-1}, "action 1 twice": {1, 0, 1}} {
		if _, err := New(set, rng.New(1)).Next(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("set %v: error %v, want %q", set, err, want)
		}
	}
}

func TestASetOutlastsItsSamplersSlice(t *testing.T) {
	own := fixed{2, 0}
	dealer := New(own, rng.New(1))
	for range 2 {
		own[0] = 2
		set, err := dealer.Next()
		if own[0] = 1; err != nil || !slices.Equal(set, []int{2, 0}) {
			t.Errorf("dealt %v, %v", set, err)
		}
	}
}
