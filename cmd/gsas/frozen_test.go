package main

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/solve"
)

// The files in testdata/frozen are what users of earlier releases hold. They are never
// regenerated: when one of these tests fails, mend the code or add a migration.

func frozen(t *testing.T, pattern string, count int) []string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("testdata", "frozen", "v1", pattern))
	if len(paths) != count {
		t.Fatalf("%d frozen files match %s, want %d", len(paths), pattern, count)
	}
	return paths
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	mustSucceed(t, err)
	return content
}

func decoded[T any](t *testing.T, text []byte) (value T) {
	t.Helper()
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	mustSucceed(t, decoder.Decode(&value))
	return value
}

func TestFrozenGameFilesAndLinksOpenWhole(t *testing.T) {
	for _, path := range frozen(t, "*.json", 8) {
		want := decoded[map[string]any](t, contentOf(t, path))
		link := contentOf(t, strings.TrimSuffix(path, ".json")+".link")
		for _, source := range []string{path, string(link)} {
			out, warnings := typeLine(t.Context(), t, exitDone, "convert --to json "+source, "")
			if got := decoded[map[string]any](t, []byte(out)); !reflect.DeepEqual(got, want) || warnings != "" {
				t.Errorf("%s opened as %s%s", source, out, warnings)
			}
		}
	}
}

func TestFrozenSolutionsKeepTheirFieldsAndTheirCertificates(t *testing.T) {
	for _, path := range frozen(t, "harbour.*.solution", 3) {
		want := decoded[solve.Solution](t, contentOf(t, path))
		out, _ := typeLine(t.Context(), t, exitDone, "check --format json "+frozen(t, "harbour.json", 1)[0]+" "+path, "")
		got := decoded[solve.Solution](t, []byte(out))
		if math.Abs(*got.Value-*want.Value) > 1e-12 || math.Abs(*got.Gap-*want.Gap) > 1e-12 {
			t.Errorf("%s now has the value %g and the gap %g", path, *got.Value, *got.Gap)
		}
	}
}
