package display

import "testing"

// web/src/ui/numbers.test.ts has the same cases.
func TestWithUnit(t *testing.T) {
	for unit, want := range map[string]string{
		"": "-86", "£k": "-£86k", "$": "-$86", "US$": "-US$86", "$ million": "-$86 million", "€/day": "-€86/day", "k€": "-86 k€",
		"M$": "-86 M$", "£000": "-86 £000", "%": "-86%", "% of stock": "-86% of stock", " points ": "-86 points", "USD": "-86 USD",
	} {
		if got := WithUnit("-86", unit); got != want {
			t.Errorf("%q gives %q, want %q", unit, got, want)
		}
	}
	if got := WithUnit("55%", "%") + " " + WithUnit("55%", "$"); got != "55% 55% $" {
		t.Errorf("a percentage gives %q", got)
	}
}

func TestGroupedFigure(t *testing.T) {
	for figure, want := range map[string]string{"-123": "-123", "-1234.5678": "-1,234.5678", "123456": "123,456", "1e+300": "1e+300"} {
		if got := GroupedFigure(figure); got != want {
			t.Errorf("%s gives %s", figure, got)
		}
	}
}
