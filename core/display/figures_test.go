package display_test

import (
	_ "embed"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/display"
)

func TestFigures(t *testing.T) {
	for want, got := range map[string]string{
		"0.000":                         display.Precision(-3).Write(-0.0001, math.Round),
		"-0.001":                        display.Precision(-3).Write(-0.0001, math.Floor),
		"0.3":                           display.Precision(-1).Write(0.3, math.Floor),
		"1.23e+04":                      display.Precision(2).Write(12345, math.Round),
		"12346":                         display.AtMost(12345.6, 3),
		"1.20e-20":                      display.Precision(-22).Write(1.2e-20, math.Round),
		"0":                             display.Precision(-300).Write(0, math.Round),
		"0.00417":                       display.AtMost(0.004161, 3),
		"0.001":                         display.AtMost(0.001, 3),
		"6e-15":                         display.AtMost(5.55e-15, 1),
		"-0.25":                         display.AtMost(-0.2509, 3),
		"<0.1%":                         display.Percent(1e-4),
		">99.9%":                        display.Percent(0.9999),
		"1,000,020":                     display.Grouped(1_000_020),
		"a, b and c":                    display.List([]string{"a", "b", "c"}),
		"1, 2, 3, 4, 5, 6 and 3 others": display.List(strings.Split("123456789", "")),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// The page rounds its charts' labels itself, since it cannot wait for a worker while it draws. Its tests read this table too.
//
//go:embed testdata/rounding.txt
var rounding string

func TestRoundingIsThePages(t *testing.T) {
	for line := range strings.Lines(rounding) {
		var style, want string
		var x float64
		if _, err := fmt.Sscan(line, &style, &x, &want); err != nil {
			t.Fatal(err)
		}
		if got := map[string]string{"percent": display.Percent(x), "bound": display.AtMost(x, 2)}[style]; got != want {
			t.Errorf("the %s of %g is %q, want %q", style, x, got, want)
		}
	}
}
