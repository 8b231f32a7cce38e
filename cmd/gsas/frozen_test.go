package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/solve"
)

// The files in testdata/frozen are what users of earlier releases hold. They are never
// regenerated: when one of these tests fails, mend the code or add a migration.

func frozen(t *testing.T, pattern string, count int) []string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("testdata", "frozen", pattern))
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
	for _, path := range append(frozen(t, "v1/*.json", 8), frozen(t, "v2/*.json", 8)...) {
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
	for _, path := range append(frozen(t, "v1/*.solution", 3), frozen(t, "v2/*.solution", 4)...) {
		want := decoded[solve.Solution](t, contentOf(t, path))
		name, _, _ := strings.Cut(path, ".")
		out, _ := typeLine(t.Context(), t, exitDone, "check --format json "+name+".json "+path, "")
		if got := decoded[solve.Solution](t, []byte(out)); !floats.EqualApprox(certificateOf(got), certificateOf(want), 1e-12) || got.Version != want.Version {
			t.Errorf("%s now has version %d and the figures %v", path, got.Version, certificateOf(got))
		}
	}
}

func certificateOf(s solve.Solution) (figures []float64) {
	for _, figure := range []*float64{s.Value, s.Gap, s.Probability, s.Players[0].Payoff, s.Players[1].Payoff, s.Players[0].Gain, s.Players[1].Gain} {
		if figure != nil {
			figures = append(figures, *figure)
		}
	}
	for _, situation := range s.Situations {
		figures = append(figures, certificateOf(situation)...)
	}
	return figures
}

func TestAGameIsWrittenInTheVersionThatItCameIn(t *testing.T) {
	for _, version := range []string{"v1", "v2"} {
		for _, path := range frozen(t, version+"/*.json", 8) {
			if link := outputOf(t, "link "+path, ""); !strings.Contains(link, "#"+version+".") {
				t.Errorf("%s has the link %s", path, link)
			}
		}
	}
}
