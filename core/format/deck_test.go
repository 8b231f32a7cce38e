package format_test

import (
	"embed"
	"encoding/binary"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// harbourTalk is what testdata/frozen/deck-v1.* hold. Those files are never regenerated.
func harbourTalk(t *testing.T) format.Deck {
	t.Helper()
	pennies, generated := gallery.Origin{Name: "pennies"}, gallery.Origin{Name: "rbs", Size: 20, Seed: 3}
	edited, _ := pennies.Spec()
	edited.Payoffs[0][1] = game.Float(-3)
	return format.Deck{Title: "Harbours & <coins>", Scenes: []format.Scene{
		{Title: "By name", Caption: "The value is {value}.\n\n<img src=x> “Ω”", Link: format.Link{Origin: &generated, View: "solve", Chart: "weights", Settings: []byte(`{"seed":7}`)}},
		{Title: "Edited", Link: format.Link{Spec: edited, EditedFrom: &pennies, View: "whatif", Chart: "value", Focus: []byte(`{"side":1,"editor":true}`)}},
		{Caption: "Whole", Link: format.Link{Spec: mustRead(t, `{"gsas": 1, "players": [{"name": "Pilot", "actions": ["In", "Out"]}, {"name": "Tide", "actions": ["High"]}], "payoffs": [["1/3"], ["40%"]]}`).Spec}},
	}}
}

func wantDeck(t *testing.T, src string, want format.Deck) {
	t.Helper()
	got, err := format.DecodeDeck(src)
	if err != nil || !format.IsDeck(src) {
		t.Fatalf("%.60s was not read: %v", src, err)
	}
	for k, scene := range got.Scenes {
		if scene.Link.Origin != nil {
			got.Scenes[k].Link.Spec = nil
		}
	}
	if !reflect.DeepEqual(*got, want) {
		t.Errorf("%.60s holds %+v", src, *got)
	}
}

func TestDeckHoldsEverything(t *testing.T) {
	file, fragment, err := format.EncodeDeck(harbourTalk(t))
	if err != nil {
		t.Fatal(err)
	}
	wide := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(string(file))) {
		wide = binary.LittleEndian.AppendUint16(wide, unit)
	}
	for _, src := range []string{
		string(file), string(wide), "\uFEFF" + strings.ReplaceAll(string(file), "\n", "\r\n"),
		fragment, "https://example.org/a.b/#" + fragment[:60] + "\r\n" + fragment[60:] + "\n",
	} {
		wantDeck(t, src, harbourTalk(t))
		_, err := format.Read([]byte(src))
		wantRefusal(t, err, "open it in the playground")
	}
}

//go:embed testdata/frozen
var frozenDecks embed.FS

func TestFrozenDeckOpensWhole(t *testing.T) {
	for _, path := range []string{"testdata/frozen/deck-v1.json", "testdata/frozen/deck-v1.link"} {
		src, err := frozenDecks.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		wantDeck(t, string(src), harbourTalk(t))
	}
}

func TestEveryCutDeckIsRefused(t *testing.T) {
	file, fragment, _ := format.EncodeDeck(harbourTalk(t))
	for _, whole := range []string{strings.TrimSpace(string(file)), "#" + fragment} {
		for at := range len(whole) {
			_, err := format.DecodeDeck(whole[:at])
			wantRefusal(t, err, "cut short")
		}
	}
}

func TestGamesAreNoDecks(t *testing.T) {
	for _, src := range []string{fleet, `{"title": "\"gsasDeck\":"}`, `{"title": "gsasDeck"}`, `"gsasDeck":,1`, "v3.deck.json", mustEncode(t, format.Link{Origin: &gallery.Origin{Name: "rps"}})} {
		if format.IsDeck(src) {
			t.Errorf("%.60s was taken for a deck", src)
		}
	}
}

func TestDeckRefusals(t *testing.T) {
	const rps = `{"origin": {"name": "rps"}}`
	deckOf := func(scenes ...string) string { return `{"gsasDeck": 1, "scenes": [` + strings.Join(scenes, ",") + "]}" }
	for src, cause := range map[string]string{
		`{"slides": [], "gsasDeck": 2}`:                       "needs a newer program",
		"{\"gsasDeck\": 1, \"title\": \"Caf\xe9\"}":           "save it as UTF-8",
		`{"gsasDeck": "1"}`:                                   `"gsasDeck" cannot be a JSON string`,
		deckOf():                                              "from 1 to 100 scenes, not 0",
		deckOf(slices.Repeat([]string{rps}, 101)...):          "not 101",
		deckOf(rps) + "\n]":                                   "line 2",
		deckOf(rps, `{"title": "No game"}`):                   `scene 2: it needs either a "game" or an "origin"`,
		deckOf(`{"origin": {"name": "rps"}, "captoin": ""}`):  `unknown field "captoin"`,
		deckOf(`{"origin": {"name": "rps"}, "caption": [1]}`): `"caption" cannot be a JSON array`,
		deckOf(`{"origin": {"name": "nothing"}}`):             "nothing",
		deckOf(`{"game": {"gsas": 1}}`):                       "players",
		deckOf(`{"origin": {"name": "rps"}, "caption": "` + strings.Repeat("é", 1001) + `"}`): "the limit is 1000",
		deckOf(`{"origin": {"name": "random", "size": 9000000000}}`):                          "5000000 payoffs",
		deckOf(rps) + strings.Repeat(" ", format.MaxDeckBytes):                                "limit of 4 MB",
	} {
		_, err := format.DecodeDeck(src)
		wantRefusal(t, err, cause)
	}
}
