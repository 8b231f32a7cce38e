package game

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// withResources has so many resources, each needed by a few of the actions.
func withResources(source *rand.Rand, actions, resources int) (p PlayerSpec) {
	for a := range actions {
		p.Actions = append(p.Actions, Row.DefaultAction(a))
	}
	var rules []Rule
	for range resources {
		rules = append(rules, Rule{Kind: KindResource, Chance: Float(source.Float64()), Actions: source.Perm(actions)[:1+source.IntN(3)]})
	}
	p.SetAvailability(rules)
	return p
}

func TestBundledSetsBehaveAsTheirList(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	const n = 90
	for trial := range 3 {
		p := withResources(source, n, 11)
		got, _, _ := newAvailability(p.Actions, p.Rules, trial-1)
		if _, is := got.(*bundled); !is {
			t.Fatalf("the availability is a %T", got)
		}
		all, _, _ := combine(p.Actions, p.Rules, trial-1)
		x, _ := all.intersect()
		var sets []Set
		for k, probability := range x.probabilities {
			sets = append(sets, Set{x.actions(k), probability})
		}
		want, _ := Listed(n, sets)
		same := func(what string, got, want []float64) {
			t.Helper()
			if !floats.EqualApprox(got, want, 1e-12) {
				t.Errorf("trial %d: the %s differs by %g", trial, what, floats.Distance(got, want, 1))
			}
		}
		same("presence", got.Presence(), want.Presence())
		for _, spread := range []float64{1, 60, 1e18} {
			logW := make([]float64, n)
			for a := range logW {
				logW[a] = -spread * float64(1+source.IntN(40))
			}
			logW[p.Rules[0].Actions[0]] = 0
			mu, jacobian := got.Jacobian(logW)
			wantMu, wantJacobian := want.Jacobian(logW)
			same("marginal", slices.Concat(mu, got.Marginal(logW)), slices.Concat(wantMu, wantMu))
			same("Jacobian", jacobian, wantJacobian)
			same("best", []float64{got.Best(logW)}, []float64{want.Best(logW)})
		}
		first, second := rand.NewPCG(3, 4), rand.NewPCG(3, 4)
		for range 100 {
			if a, b := got.Sample(first, nil), want.Sample(second, nil); !slices.Equal(a, b) {
				t.Fatalf("dealt %v, want %v", a, b)
			}
		}
		groups := [][]int{p.Rules[0].Actions, slices.DeleteFunc(indices(n), func(a int) bool { return slices.Contains(p.Rules[0].Actions, a) })}
		seen := func(a Availability) (choices []Choice, likeliest []Set) {
			EachChoice(a, groups, func(c Choice) {
				choices = append(choices, Choice{c.Group, slices.Sorted(slices.Values(c.Actions)), c.Whole})
			})
			likeliest, _ = a.Likeliest(5)
			return choices, likeliest
		}
		choices, likeliest := seen(got)
		if wantChoices, wantLikeliest := seen(want); !reflect.DeepEqual(choices, wantChoices) || !reflect.DeepEqual(likeliest, wantLikeliest) {
			t.Errorf("trial %d: the choices or the likeliest sets differ", trial)
		}
	}
}

func TestExpandCountsWithoutBuilding(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	s := &Spec{Players: [2]PlayerSpec{withResources(source, MaxActions, 10), {Actions: []string{"C1"}}}}
	s.Payoffs = slices.Repeat([][]Number{{Float(0)}}, MaxActions)
	expand := func(situations int) (x *Expansion, megabytes uint64, err error) {
		s.Situations = nil
		for k := range situations {
			rules := [2][]Rule{{{Kind: KindResource, Chance: Float(0.5), Actions: []int{k}}}}
			s.Situations = append(s.Situations, Situation{Name: fmt.Sprint(k), Probability: Float(1 / float64(situations)), Rules: rules})
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		x, _, err = s.Expand()
		runtime.ReadMemStats(&after)
		return x, (after.TotalAlloc - before.TotalAlloc) >> 20, err
	}
	// Each situation's sets, written out, would take 32 MB.
	x, megabytes, err := expand(40)
	if err != nil || megabytes > 100 || slices.ContainsFunc(x.parts, func(p SituationGame) bool { return p.Game != nil }) {
		t.Fatalf("checking took %d MB, with the error %v", megabytes, err)
	}
	if known, _ := x.Game(7).Known(Row); known.Presence()[7] > 0.51 || x.parts[6].Game != nil {
		t.Errorf("part 7 has its action %g of the time, or came with others", known.Presence()[7])
	}
	if _, megabytes, err = expand(200); err == nil || !strings.Contains(err.Error(), "200000000 actions in all") || megabytes > 100 {
		t.Errorf("refusing took %d MB, with the error %v", megabytes, err)
	}
}
