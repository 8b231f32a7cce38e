package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/format"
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
	for _, path := range slices.Concat(frozen(t, "v1/*.json", 8), frozen(t, "v2/*.json", 8), frozen(t, "4fd2754/*.json", 3), frozen(t, "v3/*.json", 2)) {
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
	for _, path := range slices.Concat(frozen(t, "v1/*.solution", 3), frozen(t, "v2/*.solution", 4), frozen(t, "4fd2754/*.solution", 6),
		frozen(t, "v3/*.solution", 2)) {
		want := decoded[solve.Solution](t, contentOf(t, path))
		name, _, _ := strings.Cut(path, ".")
		out, _ := typeLine(t.Context(), t, exitDone, "check --format json "+name+".json "+path, "")
		if got := decoded[solve.Solution](t, []byte(out)); !floats.EqualApprox(certificateOf(got), certificateOf(want), 1e-12) || got.Version != want.Version {
			t.Errorf("%s now has version %d and the figures %v", path, got.Version, certificateOf(got))
		}
	}
}

func TestFrozenSeededRunsAreRepeated(t *testing.T) {
	for _, path := range frozen(t, "4fd2754/*.[ch]*.solution", 4) {
		want := decoded[solve.Solution](t, contentOf(t, path))
		name, _, _ := strings.Cut(path, ".")
		out := outputOf(t, "solve --format json --rounds 3000 --seed 5 --method "+string(want.Method)+" "+name+".json", "")
		if got := decoded[solve.Solution](t, []byte(out)); !floats.EqualApprox(certificateOf(got), certificateOf(want), 1e-12) {
			t.Errorf("%s now has the figures %v", path, certificateOf(got))
		}
	}
}

func TestAFrozenTalkAndItsScenesOpenWhole(t *testing.T) {
	read := func(name string) *format.Imported {
		in, err := format.Read(contentOf(t, frozen(t, "4fd2754/"+name, 1)[0]))
		mustSucceed(t, err)
		return in
	}
	link := read("edited.link").Link
	const focus = `{"side":1,"knob":{"kind":"columnPayoff","side":0,"index":1,"column":0},` +
		`"picks":[{"situation":0,"logW":[[0,-50],[0,-50]]}],"paused":true}`
	if link.View != "whatif" || link.Chart != "value" || string(link.Focus) != focus || string(link.Settings) != `{"method":"hedge","seed":4}` {
		t.Errorf("the link holds %+v", link)
	}
	ferry := format.Link{Spec: read("ferry.json").Spec, View: "solve", Chart: "weights", Focus: []byte(`{"situation":1,"editor":true}`)}
	want := format.Deck{Title: "Two games", Scenes: []format.Scene{
		{Title: "A hunt", Caption: "It pays {value}.\n\nWhy?", Link: *link}, {Title: "A ferry", Link: ferry},
	}}
	for _, path := range frozen(t, "4fd2754/two-games.*", 2) {
		got, err := format.DecodeDeck(string(contentOf(t, path)))
		mustSucceed(t, err)
		if !reflect.DeepEqual(*got, want) {
			t.Errorf("%s holds %+v", path, *got)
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
