package answer_test

import (
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestBeliefsAreWordedByWhatSetsThemApart(t *testing.T) {
	const (
		chances = `{"kind": "independent", "chances": [0.5, 0.5, 0.5]}`
		start   = `{"gsas": 3, "payoffs": [[0], [0], [0]], "players": [{"actions": ["A", "B", "C"], "availability": ` + chances + `}, {"actions": ["X"]}],
			"situations": [{"name": "Calm", "probability": 0.5, "signals": ["", ""]}, {"name": "Storm", "probability": 0.5, `
	)
	only := func(actions string) string {
		return `"signals": ["", ""], "availability": [{"kind": "sets", "sets": [{"actions": [` + actions + `], "probability": 1}]}, {"kind": "always"}]}]}`
	}
	for rest, want := range map[string]string{
		`"signals": ["", "Storm"]}]}`:  "Always",
		`"signals": ["Clouds", ""]}]}`: "If you see nothing; If you see Clouds",
		only(`"A", "B"`):               "If you lack C; If you have C",
		only(`"A"`):                    "If you have none of B and C; If you have B or C",
	} {
		h := testkit.Expanded(testkit.Must(format.Read([]byte(start + rest))).Spec).Hidden()
		if got := strings.Join(answer.DescribeBeliefs(h, game.Row), "; "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
