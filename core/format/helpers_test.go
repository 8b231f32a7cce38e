package format_test

import (
	"bytes"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

//go:embed testdata/*.txt
var testdata embed.FS

// A sample is an input and what must come of it. In a file it starts at "=== name", and
// ends in "--- game: " and a summary or "--- refused: " and a part of the message. Each
// "--- warns: " is a part of one warning. "--- with: " gives options in JSON, and "--- names: " the title and the players.
type sample struct {
	name, input, game, refused, names string
	options                           reading.Options
	warns                             []string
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
				case "names":
					s.names = value
				case "with":
					if err := json.Unmarshal([]byte(value), &s.options); err != nil {
						t.Fatalf("%s: %v", s.name, err)
					}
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
	if in.Spec.ColumnPayoffs != nil {
		text += fmt.Sprint(" against ", in.Spec.ColumnPayoffs)
	}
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
	if fault := s.fault(in, err); fault != "" {
		t.Error(fault)
	}
}

// fault says how a reading departs from what the sample asks, if it does.
func (s sample) fault(in *format.Imported, err error) string {
	switch {
	case s.refused != "" && err != nil && strings.Contains(err.Error(), s.refused):
		return ""
	case err != nil:
		return fmt.Sprintf("the error is %v, want %s%q", err, s.game, s.refused)
	case summary(in) != s.game:
		return fmt.Sprintf("read %s\nwant %s%s", summary(in), s.game, s.refused)
	case !slices.EqualFunc(in.Warnings, s.warns, strings.Contains):
		return fmt.Sprintf("the warnings are %q, want %q", in.Warnings, s.warns)
	}
	if names := fmt.Sprintf("%q", []string{in.Spec.Title, in.Spec.Players[0].Name, in.Spec.Players[1].Name}); s.names != "" && names != s.names {
		return fmt.Sprintf("the names are %s, want %s", names, s.names)
	}
	return ""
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
