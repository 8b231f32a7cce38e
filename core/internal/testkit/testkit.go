// Package testkit holds what the tests of several packages share.
package testkit

import (
	"runtime"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// Must returns value, and panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// WantError fails the test unless err has the words in it.
func WantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("error %v, want one with %q", err, words)
	}
}

// Built returns the game of a spec that has no fault.
func Built(spec *game.Spec) *game.Game {
	g, _, err := spec.Build()
	return Must(g, err)
}

// Game returns an example when size is 0, and otherwise a family's game for seed 1.
func Game(name string, size int) *game.Game {
	return Built(Must(gallery.Origin{Name: name, Size: size, Seed: 1}.Spec()))
}

// Situations returns the games of a spec that has no fault.
func Situations(spec *game.Spec) []game.SituationGame {
	games, _, err := spec.BuildSituations()
	return Must(games, err)
}

// WideGeneralSum returns a 3×301 game, which is beyond the exact method.
func WideGeneralSum() *game.Game {
	payoffs := [][]float64{make([]float64, 301), make([]float64, 301), make([]float64, 301)}
	payoffs[0][0] = 1
	return Must(game.NewGeneral(payoffs, payoffs, game.Player{}, game.Player{}))
}

// NativeOnly skips under WebAssembly a long test of something that is the same on every platform.
func NativeOnly(t *testing.T) {
	t.Helper()
	if runtime.GOARCH == "wasm" {
		t.Skip("the native run covers this")
	}
}

// Expanded returns a spec's expansion, and panics if it has none.
func Expanded(spec *game.Spec) *game.Expansion {
	x, _, err := spec.Expand()
	return Must(x, err)
}
