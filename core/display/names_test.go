package display_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/display"
)

func TestShortNamesKeepWhatDiffers(t *testing.T) {
	got := display.ShortNames([]string{
		"Rest", "Patrol the northern approach at dawn", "Patrol the northern approach at dusk",
		"Search every container on pier 12 before the morning shift", "Search every container on pier 13 before the morning shift",
		"Wait in the harbour until the fog lifts",
	}, 20)
	want := []string{"Rest", "Patrol…roach at dawn", "Patrol…roach at dusk", "Search…12 before th…", "Search…13 before th…", "Wait in the harbour…"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestShortNamesAreAlikeOnlyIfTheNamesAre(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	parts := []string{"a", "é", " ", "…", "#2", strings.Repeat("x", 7), strings.Repeat("long ", 5)}
	for range 2000 {
		names, limit := make([]string, 1+r.IntN(30)), 8+r.IntN(25)
		for k := range names {
			for range 1 + r.IntN(5) {
				names[k] += parts[r.IntN(len(parts))]
			}
		}
		short := display.ShortNames(names, limit)
		for k, name := range names {
			fits := utf8.RuneCountInString(name) <= limit
			if utf8.RuneCountInString(short[k]) > limit || fits && short[k] != name || slices.Index(short, short[k]) != slices.Index(names, name) {
				t.Fatalf("%q within %d became %q", names, limit, short)
			}
		}
	}
}
