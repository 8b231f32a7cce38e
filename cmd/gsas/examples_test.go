package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
)

func TestExamplesListsNamesThatItPrints(t *testing.T) {
	out, _ := typeLine(t.Context(), t, exitDone, "examples", "")
	lines := slices.Collect(strings.Lines(out))
	if len(lines) != len(gallery.Examples()) || strings.Join(strings.Fields(lines[5]), " ") != "blotto 5×4 Colonel Blotto, 4 against 3" {
		t.Fatalf("the list is\n%s", out)
	}
	for _, line := range lines {
		name := strings.Fields(line)[0]
		wantGalleryGame(t, "examples "+name, gallery.Origin{Name: name})
	}
}

func TestExamplesRefusals(t *testing.T) {
	wantUsageErrors(t, map[string]string{"examples chess": "rps, pennies", "examples rps pennies": "unexpected argument"})
}
