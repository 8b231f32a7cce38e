package game_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/rng"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func someRules(r *rand.Rand, n, count int) (rules []game.Rule) {
	for _, k := range r.Perm(len(definitions))[:count] {
		rules = append(rules, definitions[game.Kinds()[k]].some(r, n))
	}
	return rules
}

// lawWithFallback enumerates the definition. It is nil if a deck is too small without the fallback's cards.
func lawWithFallback(rules []game.Rule, n, fallback int) []float64 {
	rules = slices.Clone(rules)
	for k, rule := range rules {
		if rule.Kind != game.KindHand {
			continue
		}
		copies, cards := slices.Repeat([]int{1}, n), rule.Blanks
		copy(copies, rule.Copies)
		copies[fallback] = 0
		for _, count := range copies {
			cards += count
		}
		if rules[k].Copies = copies; cards < rule.Size {
			return nil
		}
	}
	law := make([]float64, 1<<n)
	for mask, p := range allowedBy(rules, n) {
		if mask &^= 1 << fallback; mask == 0 {
			mask = 1 << fallback
		}
		law[mask] += p
	}
	return law
}

func TestAFallbackConforms(t *testing.T) {
	r := rand.New(rand.NewPCG(24, 1))
	for trial := range gametest.Scaled(600) {
		n := 1 + r.IntN(6)
		rules, fallback := someRules(r, n, trial%5), r.IntN(n)
		own := r.IntN(len(rules) + 1)
		spec := loneSpec(n, rules[:own])
		spec.Players[game.Row].Fallback = actionNames(n)[fallback]
		spec.Situations = []game.Situation{{Name: "Fog", Probability: game.Float(1), Rules: [2][]game.Rule{rules[own:]}}}
		law := lawWithFallback(rules, n, fallback)
		x, warnings, err := spec.Expand()
		if (err != nil) != (law == nil) || len(warnings) > 0 {
			t.Fatalf("%+v with the fallback %d has the law %v, the error %v and the warnings %q", rules, fallback, law, err, warnings)
		} else if err != nil {
			continue
		}
		known, _ := x.Game(0).Known(game.Row)
		m := model{known, law}
		problems := []error{m.checkNumbers(someLogW(r, n)), m.checkLikeliest(), m.checkChoices(r)}
		if trial < gametest.Scaled(40) {
			problems = append(problems, m.checkSampler(rng.New(r.Uint64()), 20_000))
		}
		for _, err := range problems {
			if err != nil {
				t.Fatalf("%+v with the fallback %d, and the law %v: %v", rules, fallback, law, err)
			}
		}
		if got, want := x.Game(0).EmptyChance(game.Row), law[1<<fallback]; !(math.Abs(got-want) <= 1e-12*want) {
			t.Fatalf("%+v leave nothing with chance %g, want %g", rules, got, want)
		}
	}
}

// A rule is void if the law is the same without it, although it can leave nothing.
func TestEmptyDealsWithoutAFallback(t *testing.T) {
	r, warned := rand.New(rand.NewPCG(24, 2)), 0
	for trial := range gametest.Scaled(600) {
		n := 1 + r.IntN(5)
		rules := someRules(r, n, 1+trial%3)
		g, warnings, err := loneSpec(n, rules).Build()
		if err != nil {
			continue
		}
		empty := allowedBy(rules, n)[0]
		if got := g.EmptyChance(game.Row); !(math.Abs(got-empty) <= 1e-12*empty) {
			t.Fatalf("%+v leave nothing with chance %g, want %g", rules, got, empty)
		}
		lists := slices.DeleteFunc(slices.Clone(rules), func(r game.Rule) bool { return r.Kind != game.KindResource && r.Kind != game.KindSets })
		isWarned := slices.ContainsFunc(warnings, func(w string) bool { return strings.Contains(w, "void") })
		if allowedBy(lists, n)[0] > 0 && !isWarned || empty == 0 && isWarned {
			t.Fatalf("%+v leave nothing with chance %g, and the warnings are %q", rules, empty, warnings)
		}
		for k, rule := range rules {
			words := testkit.Must(rule.Describe(actionNames(n)))
			isNamed := slices.ContainsFunc(warnings, func(w string) bool { return strings.Contains(w, words) && strings.Contains(w, "fallback") })
			others := slices.Delete(slices.Clone(rules), k, k+1)
			same := slices.EqualFunc(lawOf(rules, n), lawOf(others, n), func(p, q float64) bool { return math.Abs(p-q) <= 1e-9*q })
			if isVoid := same && allowedBy(others, n)[0] < empty*(1-1e-9); rule.Kind == game.KindResource && isVoid && !isNamed {
				t.Fatalf("rule %d of %+v is void, and the warnings are %q", k+1, rules, warnings)
			}
			if isNamed && (empty == 0 || rule.Kind == game.KindResource && !same) {
				t.Fatalf("rule %d of %+v is not void, and the warnings are %q", k+1, rules, warnings)
			} else if isNamed {
				warned++
			}
		}
	}
	if warned == 0 {
		t.Error("no rule was void")
	}
}

func TestAFallbackIsKeptOrNamedByEveryFormat(t *testing.T) {
	spec := loneSpec(3, nil)
	spec.Players[game.Row].Fallback = actionNames(3)[1]
	spec.Players[game.Row].SetAvailability([]game.Rule{chancesOf(3, 0.5)})
	if spec.Version() != 3 {
		t.Errorf("the version is %d", spec.Version())
	}
	var file bytes.Buffer
	testkit.Must(format.Write(&file, spec, "json"))
	link := testkit.Must(format.EncodeLink(format.Link{Spec: spec}))
	for _, back := range []*game.Spec{testkit.Must(format.Read(file.Bytes())).Spec, testkit.Must(format.DecodeLink(link)).Spec} {
		if !reflect.DeepEqual(back, spec) {
			t.Errorf("got back %+v", back)
		}
	}
	for _, name := range []string{"csv", "nfg", "latex"} {
		if warnings := testkit.Must(format.Write(&file, spec, name)); !strings.Contains(strings.Join(warnings, "\n"), "fallback") {
			t.Errorf("%s warns only %q", name, warnings)
		}
	}
	spec.Players[game.Row].Fallback = "Harbour"
	if _, _, err := spec.Expand(); err == nil || !strings.Contains(err.Error(), "Harbour") {
		t.Errorf("an unknown fallback gives %v", err)
	}
}

func TestKeepingAnActionBesideAFallback(t *testing.T) {
	spec := loneSpec(3, []game.Rule{chancesOf(3, 0.5)})
	spec.Players[game.Row].Fallback = actionNames(3)[2]
	for kept, want := range [][]float64{{1, 0.5, 0}, {0.5, 1, 0}, {0.5, 0.5, 1}} {
		if got := testkit.Must(testkit.Must(spec.ExpandKeeping(game.Row, kept)).Presence(game.Row)); !slices.Equal(got, want) {
			t.Errorf("keeping %d gives %v, want %v", kept, got, want)
		}
	}
}
