package format_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

func fileOf(t *testing.T, spec *game.Spec) string {
	t.Helper()
	var file bytes.Buffer
	if _, err := format.Write(&file, spec, "json"); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestEveryEditOfEveryExampleTravels(t *testing.T) {
	third, _ := game.ParseNumber("1/3")
	edits := map[string]func(*game.Spec){
		"nothing":   func(*game.Spec) {},
		"a payoff":  func(s *game.Spec) { s.Payoffs[1][0] = third },
		"the title": func(s *game.Spec) { s.Title = "<b>\"é\"</b>\n\u2028" },
		"no notes":  func(s *game.Spec) { s.Notes = "" },
		"another kind": func(s *game.Spec) {
			s.Players[0].SetAvailability([]game.Rule{{Kind: game.KindHand, Size: 1}})
			s.Situations, s.SharedDeck = nil, nil
		},
		"own payoffs": func(s *game.Spec) { s.ColumnPayoffs = s.Payoffs },
		"a new action": func(s *game.Spec) {
			s.Players[0].Actions, s.Situations, s.ColumnPayoffs = append(s.Players[0].Actions, "99"), nil, nil
			s.Players[0].SetAvailability(nil)
			s.SharedDeck = nil
			s.Payoffs = append(s.Payoffs, slices.Clone(s.Payoffs[0]))
		},
	}
	for _, example := range gallery.Examples() {
		for name, edit := range edits {
			origin := gallery.Origin{Name: example.Name}
			spec, _ := origin.Spec()
			edit(spec)
			link, err := format.DecodeLink(mustEncode(t, format.Link{Spec: spec, EditedFrom: &origin}))
			if err != nil || link.Origin != nil || fileOf(t, link.Spec) != fileOf(t, spec) {
				t.Errorf("%s with %s came back as %+v, %v", example.Name, name, link, err)
			}
		}
	}
}

func TestOnlyEditsNeedANewerProgram(t *testing.T) {
	origin := gallery.Origin{Name: "rps"}
	spec, _ := origin.Spec()
	spec.Players[0].Sets[0].Probability, spec.Players[0].Sets[1].Probability = game.Float(0.2), game.Float(0.8)
	if short := mustEncode(t, format.Link{Spec: spec, EditedFrom: &origin}); !strings.HasPrefix(short, "v3.") || len(short) > 180 {
		t.Errorf("one moved slider gives %s", short)
	}
	if whole := mustEncode(t, format.Link{Spec: spec, Chart: "weights", Focus: []byte(`{"side":1}`)}); !strings.HasPrefix(whole, "v1.") {
		t.Errorf("a chart and a focus give %s", whole)
	}
	if unlike := mustEncode(t, format.Link{Spec: spec, EditedFrom: &gallery.Origin{Name: "coast-patrol"}}); !strings.HasPrefix(unlike, "v1.") {
		t.Errorf("a game that keeps nothing of its example gives %s", unlike)
	}
}

func TestFaultyEditsAreRefused(t *testing.T) {
	for header, cause := range map[string]string{
		`{"edits":{}}`: "no origin",
		`{"origin":{"name":"rps"},"edits":{"payoffs":{"3":[1,2,3]}}}`:  `item "3" of a list of 3`,
		`{"origin":{"name":"rps"},"edits":{"payoffs":{"-1":[1,2,3]}}}`: `item "-1"`,
		`{"origin":{"name":"rps"},"edits":{"payoffs":null}}`:           "payoffs",
		`{"origin":{"name":"rps"},"edits":7}`:                          "the link's game",
		`{"origin":{"name":"random","size":2000},"edits":{}}`:          "up to 200 actions",
	} {
		_, err := format.DecodeLink(linkOf(strings.NewReader(header)))
		wantRefusal(t, err, cause)
	}
}
