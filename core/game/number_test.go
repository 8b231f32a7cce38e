package game_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestNumbersKeepValueAndSpelling(t *testing.T) {
	for _, c := range []struct {
		text, written string
		value         float64
	}{
		{"0.25", "0.25", 0.25}, {"+.50", "0.5", 0.5}, {"5.", "5", 5}, {"-0", "0", 0}, {"007", "7", 7},
		{"1E-07", "1e-7", 1e-7}, {"1e+21", "1e21", 1e21}, {"12e2", "1200", 1200},
		{"1/3", "1/3", 1.0 / 3}, {"+2/4", "2/4", 0.5}, {"-1/2", "-1/2", -0.5}, {"-0/5", "-0/5", 0},
		{"40%", "40%", 0.4}, {"0.7%", "0.7%", 0.007}, {"1e2%", "1e2%", 1}, {"1e-99999999999%", "1e-99999999999%", 0},
		{"0.30000000000000004", "0.30000000000000004", 0.30000000000000004},
		{"9007199254740993", "9007199254740993", 1 << 53}, {"1e-400", "1e-400", 0},
	} {
		n, err := game.ParseNumber(c.text)
		if err != nil || math.Float64bits(n.Value()) != math.Float64bits(c.value) || n.String() != c.written {
			t.Errorf("%s: value %g, written %s, error %v", c.text, n.Value(), n, err)
		}
	}
}

func TestNumberRefusals(t *testing.T) {
	for _, text := range []string{
		"", " 1", "1 ", "-", ".", "--1", "1,5", "1_000", "0x10", "NaN", "Inf", "1e", "e5", "1e1.5", "1.2.3",
		"%", "5%%", "1/2%", "1.5/2", "1/-2", "1/", "/2", "1/2/3", "−1", "٣",
	} {
		_, err := game.ParseNumber(text)
		testkit.WantError(t, err, "is not a number")
	}
	for _, text := range []string{"1e309", "-1e400", "1/0", "0/0", "1e99999999999%", strings.Repeat("9", 5000)} {
		_, err := game.ParseNumber(text)
		if testkit.WantError(t, err, "is not a finite number"); err != nil && len(err.Error()) > 100 {
			t.Errorf("the message has %d bytes", len(err.Error()))
		}
	}
}

func TestEveryFloatRoundTripsAsJSON(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		x := []float64{math.Float64frombits(r.Uint64()), r.NormFloat64() * math.Pow10(r.IntN(32)-9), math.Float64frombits(r.Uint64N(1000))}[r.IntN(3)]
		if math.IsNaN(x) || math.IsInf(x, 0) {
			continue
		}
		n := game.Float(x)
		if back, err := game.ParseNumber(n.String()); err != nil || back != n || !back.Plain() || !json.Valid([]byte(n.String())) {
			t.Fatalf("%g is written %s, and read as %v, %v", x, n, back, err)
		}
	}
}
