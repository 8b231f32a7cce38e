package analysis_test

import (
	"testing"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestAFallbacksOwnNumbersAreNotOffered(t *testing.T) {
	spec := testkit.Must(format.Read([]byte(`{"gsas": 3, "payoffs": [[0, 0, 0], [1, 0, 0], [0, 1, 0]], "players": [
		{"actions": ["Port", "A", "B"], "fallback": "Port", "availability": {"kind": "independent", "chances": [0.1, 0.5, 0.5]}},
		{"actions": ["A", "B", "Port"], "fallback": "Port", "availability": {"kind": "hand", "size": 1, "blanks": 1}}]}`))).Spec
	named := 0
	for _, group := range testkit.Must(analysis.Variables(spec)) {
		for _, info := range group.Variables {
			if info.Name == "Port" {
				t.Errorf("%q is offered", info.Label)
			}
			if info.Name == "B" {
				named++
			}
		}
	}
	if named != 2 {
		t.Errorf("B has %d numbers to vary, not its chance and its cards", named)
	}
	_, err := analysis.Variable{Kind: analysis.VaryChance}.Info(spec)
	testkit.WantError(t, err, "fallback")
}
