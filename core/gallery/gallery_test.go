package gallery

import (
	"crypto/sha256"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
)

// digest covers all that a link relies on: names, numbers and spellings, but not the title or notes.
func digest(s *game.Spec) string {
	hash := sha256.New()
	for _, p := range s.Players {
		fmt.Fprintf(hash, "%q %q %s %v\n", p.Name, p.Actions, p.Kind, p.Chances)
		for _, set := range p.Sets {
			fmt.Fprintln(hash, set.Actions, set.Probability)
		}
	}
	fmt.Fprintln(hash, s.Payoffs)
	if s.Version() > 1 {
		pin := func(rules []game.Rule) {
			for _, r := range rules {
				fmt.Fprintln(hash, r.Kind, r.Chances, r.Sets, r.Size, r.Copies, r.Blanks, r.Name, r.Chance, r.Actions)
			}
		}
		pin(slices.Concat(s.Players[game.Row].Rules, s.Players[game.Column].Rules))
		for _, situation := range s.Situations {
			fmt.Fprintln(hash, situation.Name, situation.Probability, len(situation.Rules[game.Row]))
			pin(slices.Concat(situation.Rules[:]...))
		}
		if s.HasHiddenInformation() {
			fmt.Fprintln(hash, s.SharedDeck)
			for _, situation := range s.Situations {
				fmt.Fprintln(hash, situation.Signals, situation.Payoffs, situation.ColumnPayoffs)
			}
		}
		fmt.Fprint(hash, s.ParameterSettings())
		fmt.Fprintln(hash, s.ColumnPayoffs)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// Links name these games for ever. Add to this table, but never change it.
var golden = map[Origin]string{
	{Name: "rps"}:                        "3b6fc11d0f43be33",
	{Name: "pennies"}:                    "ed76711d04fa64d8",
	{Name: "penalty-kicks"}:              "33d96159d761cb4f",
	{Name: "oneill"}:                     "f92a0e4f95cd379b",
	{Name: "bismarck-sea"}:               "5d84a9c1a294dd90",
	{Name: "blotto"}:                     "f7d315961888b9ac",
	{Name: "coast-patrol"}:               "308cf71d59fdd127",
	{Name: "external-regret"}:            "bc23546f70d4754a",
	{Name: "internal-regret"}:            "eb4fd97e0cfed652",
	{Name: "random"}:                     "ac43c64beaf7b745",
	{Name: "rbs"}:                        "0528e3f9215113c4",
	{Name: "checkerboard"}:               "6ec99d5980f6488b",
	{Name: "biased-rps"}:                 "7e9ea27dbe652b20",
	{Name: "biased-pennies"}:             "64f1a00d2ebbbbc2",
	{Name: "card-duel"}:                  "85f153c819f0e753",
	{Name: "meter"}:                      "d728e4cc363eb836",
	{Name: "shared-weather"}:             "9061c8b35fd64a9f",
	{Name: "stag-hunt"}:                  "902c618240e1c0cc",
	{Name: "inspection"}:                 "67f1e099ee954afe",
	{Name: "shapley"}:                    "3781d5e1a7a6d5c9",
	{Name: "hawk-dove"}:                  "0230ea7ee2dec779",
	{Name: "fare-inspection"}:            "e476b6b5f28c7f29",
	{Name: "pennies-slider"}:             "5a7d8fe381a4d607",
	{Name: "silent-duel"}:                "e5fd63d4dd462216",
	{Name: "one-deck"}:                   "c5ea25a21fb26e73",
	{Name: "forecast"}:                   "b9a21d2086908a34",
	{Name: "market-entry"}:               "8f93fcc500939524",
	{"random", 100, 1}:                   "d2f1c075c2996acf",
	{"random", 7, 0}:                     "e52cd7b27a1e7cc9",
	{"random", 10, 18446744073709551615}: "f7e44a4dc4b5a5a8",
	{"rbs", 100, 1}:                      "941c19150dc31ae2",
	{"rbs", 7, 0}:                        "128b7a578e6cb34a",
	{"rbs", 10, 18446744073709551615}:    "1b5d87c93f13d69b",
	{"checkerboard", 100, 1}:             "4dd3695b23ab30de",
	{"checkerboard", 8, 0}:               "ced69b41821994d4",
	{"biased-rps", 100, 1}:               "6677fb8f7bdd8b4d",
	{"biased-rps", 7, 0}:                 "3814f947f33d0591",
	{"biased-pennies", 100, 1}:           "7b7e5147c17736d5",
	{"biased-pennies", 7, 0}:             "ec6d88695da674d5",
}

func TestGamesNeverChange(t *testing.T) {
	for origin, want := range golden {
		s, err := origin.Spec()
		if err != nil {
			t.Fatal(err)
		}
		if got := digest(s); got != want {
			t.Errorf("%+v has digest %s, want %s", origin, got, want)
		}
	}
	for _, e := range Examples() {
		if golden[Origin{Name: e.Name}] == "" {
			t.Errorf("the example %s is not pinned", e.Name)
		}
	}
	for _, f := range Families() {
		if golden[Origin{f.Name, 100, 1}] == "" {
			t.Errorf("the family %s is not pinned", f.Name)
		}
	}
}

func TestExamplesBuildCleanlyAndAreFresh(t *testing.T) {
	for _, e := range Examples() {
		s, err := Example(e.Name)
		if err != nil {
			t.Fatal(err)
		}
		if _, warnings, err := s.Expand(); err != nil || len(warnings) > 0 {
			t.Errorf("%s: %v %v", e.Name, err, warnings)
		}
		if s.Title != e.Title || s.Notes != e.Story+"\n\nTry: "+e.Try {
			t.Errorf("%s has title %q and notes %q", e.Name, s.Title, s.Notes)
		}
		before := digest(s)
		s.Payoffs[0][0], s.Players[game.Row].Actions[0] = game.Float(99), "changed"
		if again, _ := Example(e.Name); digest(again) != before {
			t.Errorf("editing %s changed the next copy", e.Name)
		}
	}
}

func generate(t *testing.T, family string, n int, seed uint64) *game.Spec {
	t.Helper()
	s, err := Generate(family, n, seed)
	if err != nil {
		t.Fatal(err)
	}
	_, warnings, err := s.Build()
	if n == 1 { // the chance of a player's only action is void
		warnings = slices.DeleteFunc(warnings, func(warning string) bool { return strings.Contains(warning, "is void") })
	}
	if err != nil || len(warnings) > 0 {
		t.Fatalf("%s %d: %v %v", family, n, err, warnings)
	}
	return s
}

func TestFamiliesAtEverySmallSize(t *testing.T) {
	for _, f := range Families() {
		for n := f.MinSize; n <= 24; n++ {
			if f.Even && n%2 == 1 {
				continue
			}
			one, two := generate(t, f.Name, n, 1), generate(t, f.Name, n, 2)
			onlyPennies := f.Name == "rbs" && n == 2
			if differs := digest(one) != digest(two); differs != (f.Seeded && !onlyPennies) {
				t.Errorf("%s %d: the seed matters: %t", f.Name, n, differs)
			}
		}
	}
}

func TestFixedFamiliesAreThePapers(t *testing.T) {
	for _, c := range []struct {
		family        string
		n             int
		payoffs, sets string
	}{
		{"checkerboard", 4, "[[1 -1 1 -1] [-1 1 -1 1] [1 -1 1 -1] [-1 1 -1 1]]", "[{[0 1 3] 1/2} {[1 2 3] 1/2}]"},
		{"biased-rps", 4, "[[0 -1 0 1] [1 0 -1 0] [0 1 0 -1] [-1 0 1 0]]", "[{[0] 1/2} {[0 1 2 3] 1/2}]"},
		{"biased-rps", 3, "[[0 -1 1] [1 0 -1] [-1 1 0]]", "[{[0] 2/3} {[0 1 2] 1/3}]"},
		{"biased-pennies", 5, "[[1 0 0 0 0] [0 1 0 0 0] [0 0 1 0 0] [0 0 0 1 0] [0 0 0 0 1]]", "[{[0 1 2] 4/5} {[1 2 3 4] 1/5}]"},
	} {
		s := generate(t, c.family, c.n, 1)
		got := []string{fmt.Sprint(s.Payoffs), fmt.Sprint(s.Players[game.Row].Sets), string(s.Players[game.Column].Kind)}
		if want := []string{c.payoffs, c.sets, "always"}; !reflect.DeepEqual(got, want) {
			t.Errorf("%s %d is %v, want %v", c.family, c.n, got, want)
		}
	}
}

func checkUniform(t *testing.T, what string, sample []game.Number, low, high float64) {
	t.Helper()
	var quarters [4]float64
	for _, x := range sample {
		if x.Value() < low || x.Value() > high {
			t.Fatalf("%s: %v is outside %g to %g", what, x, low, high)
		}
		quarters[min(3, int(4*(x.Value()-low)/(high-low)))]++
	}
	n := float64(len(sample))
	for _, count := range quarters {
		if math.Abs(count-n/4) > 4*math.Sqrt(n*3/16) {
			t.Errorf("%s: the quarters of the range hold %v", what, quarters)
		}
	}
}

func TestSeededFamiliesHaveThePapersLaws(t *testing.T) {
	for _, c := range []struct {
		family    string
		fixed     int
		low, high float64
	}{{"random", 0, 0.3, 0.5}, {"rbs", 2, 0.01, 0.02}} {
		s := generate(t, c.family, 300, 1)
		var payoffs []game.Number
		for _, row := range s.Payoffs[c.fixed:] {
			payoffs = append(payoffs, row...)
		}
		checkUniform(t, c.family+" payoffs", payoffs, -1, 1)
		for _, p := range s.Players {
			checkUniform(t, c.family+" chances", p.Chances[c.fixed:], c.low, c.high)
		}
	}
	s := generate(t, "rbs", 3, 1)
	got := fmt.Sprint(s.Payoffs[0][:2], s.Payoffs[1][:2], s.Players[0].Chances[:2], s.Players[1].Chances[:2])
	if got != "[1 0] [0 1] [1 1] [1 1]" {
		t.Errorf("RBS's pennies and their chances are %s", got)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for origin, want := range map[Origin]string{
		{Name: "chess"}:                   "rps, pennies",
		{Name: "rps", Size: 3}:            "random, rbs",
		{Name: "random", Size: -1}:        "at least 1",
		{Name: "random", Size: 1 << 30}:   "limit of 2000",
		{Name: "checkerboard", Size: 5}:   "even",
		{Name: "biased-pennies", Size: 2}: "at least 3",
	} {
		if _, err := origin.Spec(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", origin, err, want)
		}
	}
}

func BenchmarkGenerate2000(b *testing.B) {
	for _, f := range Families() {
		b.Run(f.Name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Generate(f.Name, game.MaxActions, 1); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
