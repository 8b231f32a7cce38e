package game_test

import (
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
)

// definitions say what each kind means, by enumeration.
var definitions = map[game.Kind]struct {
	some func(r *rand.Rand, n int) game.Rule
	law  func(rule game.Rule, n int) []float64 // of what the rule allows, by bits; the empty set included
}{
	game.KindAlways: {
		func(*rand.Rand, int) game.Rule { return game.Rule{Kind: game.KindAlways} },
		func(_ game.Rule, n int) []float64 { return append(make([]float64, 1<<n-1), 1) },
	},
	game.KindIndependent: {
		func(r *rand.Rand, n int) game.Rule {
			rule, scale := game.Rule{Kind: game.KindIndependent}, []float64{1, 1, 1e-7}[r.IntN(3)]
			for range n {
				rule.Chances = append(rule.Chances, game.Float(scale*someChance(r)))
			}
			return rule
		},
		func(rule game.Rule, n int) []float64 {
			law := make([]float64, 1<<n)
			for mask := range law {
				law[mask] = 1
				for a, p := range rule.Chances {
					law[mask] *= []float64{1 - p.Value(), p.Value()}[mask>>a&1]
				}
			}
			return law
		},
	},
	game.KindSets: {
		func(r *rand.Rand, n int) game.Rule {
			rule, shares := game.Rule{Kind: game.KindSets}, make([]float64, 1+r.IntN(12))
			for k := range shares {
				shares[k] = r.Float64() * float64(1-k%4/3)
			}
			for _, p := range normalised(shares) {
				rule.Sets = append(rule.Sets, game.SetSpec{Actions: r.Perm(n)[:1+r.IntN(n)], Probability: game.Float(p)})
			}
			return rule
		},
		func(rule game.Rule, n int) []float64 {
			law := make([]float64, 1<<n)
			for _, set := range rule.Sets {
				law[bitsOf(set.Actions)] += set.Probability.Value()
			}
			return law
		},
	},
}

func someChance(r *rand.Rand) float64 {
	return []float64{r.Float64(), r.Float64(), 0.5, 1, 0}[r.IntN(5)]
}

// lawOf returns the law of what all the rules allow, given that it is something; nil if it never is.
func lawOf(rules []game.Rule, n int) []float64 {
	law := definitions[game.KindAlways].law(game.Rule{}, n)
	for _, rule := range rules {
		both := make([]float64, 1<<n)
		for allowed, q := range definitions[rule.Kind].law(rule, n) {
			for mask, p := range law {
				both[mask&allowed] += p * q
			}
		}
		law = both
	}
	if law[0] = 0; floats.Sum(law) == 0 {
		return nil
	}
	return normalised(law)
}

// someModel returns an availability of any kind.
func someModel(r *rand.Rand, n int) model {
	for kinds := game.Kinds(); ; {
		rules := []game.Rule{definitions[kinds[r.IntN(len(kinds))]].some(r, n)}
		if availability, _, err := game.NewAvailability(actionNames(n), rules); err == nil {
			return model{availability, lawOf(rules, n)}
		}
	}
}
