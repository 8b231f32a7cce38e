package format_test

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
)

//go:embed testdata/*.txt
var testdata embed.FS

// A sample is an input and what must come of it. In a file it starts at "=== name", and
// ends in "--- game: " and a summary or "--- refused: " and a part of the message. Each
// "--- warns: " is a part of one warning.
type sample struct {
	name, input, game, refused string
	warns                      []string
}

func samples(t testing.TB, pattern string) (all []sample) {
	t.Helper()
	paths, _ := fs.Glob(testdata, "testdata/"+pattern)
	for _, path := range paths {
		data, _ := testdata.ReadFile(path)
		for _, block := range strings.Split("\n"+strings.ReplaceAll(string(data), "\r\n", "\n"), "\n=== ")[1:] {
			var s sample
			s.name, block, _ = strings.Cut(block, "\n")
			parts := strings.Split(block, "\n--- ")
			s.input = parts[0] + "\n"
			for _, part := range parts[1:] {
				switch key, value, _ := strings.Cut(strings.TrimSpace(part), ": "); key {
				case "game":
					s.game = value
				case "refused":
					s.refused = value
				case "warns":
					s.warns = append(s.warns, value)
				default:
					t.Fatalf("%s: unknown key %q", s.name, key)
				}
			}
			all = append(all, s)
		}
	}
	if len(all) == 0 {
		t.Fatalf("no samples in %s", pattern)
	}
	return all
}

// summary spells a game as `[[0 -1] [1/2 3]] rows ["a" "b"] columns ["c" "d"] chances [1 40%] []`, without what is absent.
func summary(in *format.Imported) string {
	text := fmt.Sprint(in.Spec.Payoffs)
	players := in.Spec.Players
	for side, word := range [2]string{"rows", "columns"} {
		if in.Labelled[side] {
			text += fmt.Sprintf(" %s %q", word, players[side].Actions)
		}
	}
	if players[0].Chances != nil || players[1].Chances != nil {
		text += fmt.Sprint(" chances ", players[0].Chances, players[1].Chances)
	}
	return text
}

func (s sample) check(t *testing.T, in *format.Imported, err error) {
	t.Helper()
	if s.refused != "" {
		wantRefusal(t, err, s.refused)
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := summary(in); got != s.game {
		t.Errorf("read %s\nwant %s", got, s.game)
	}
	wantWarnings(t, in.Warnings, s.warns...)
}

func wantRefusal(t testing.TB, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("the error is %v, want one with %q", err, cause)
	}
}

func wantWarnings(t testing.TB, warnings []string, parts ...string) {
	t.Helper()
	ok := len(warnings) == len(parts)
	for k := 0; ok && k < len(parts); k++ {
		ok = strings.Contains(warnings[k], parts[k])
	}
	if !ok {
		t.Errorf("the warnings are %q, want %q", warnings, parts)
	}
}

func mustRead(t testing.TB, text string) *format.Imported {
	t.Helper()
	in, err := format.Read([]byte(text))
	if err != nil {
		t.Fatalf("%v, reading:\n%.2000s", err, text)
	}
	return in
}

func mustWrite(t testing.TB, spec *game.Spec, as string) (text string, warnings []string) {
	t.Helper()
	var out bytes.Buffer
	warnings, err := format.Write(&out, spec, as)
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), warnings
}

// fleet has both kinds of availability and every spelling of a number.
const fleet = `{
  "gsas": 1,
  "title": "Harbour",
  "notes": "Two lines\nof \"notes\".",
  "players": [
    {
      "name": "Patrol",
      "actions": ["Boat", "Drone"],
      "availability": {"kind": "sets", "sets": [
        {"actions": ["Boat", "Drone"], "probability": "2/3"},
        {"actions": ["Boat"], "probability": "1/3"}
      ]}
    },
    {
      "name": "Smuggler",
      "actions": ["Côte", "Bay", "Reef"],
      "availability": {"kind": "independent", "chances": [1, "50%", 0]}
    }
  ],
  "payoffs": [
    [0, "-1/3", 1.5],
    ["40%", 1e-7, "0.12345678901234567890123"]
  ]
}
`
