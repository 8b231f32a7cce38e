package game_test

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/combin"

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
	game.KindHand: {
		func(r *rand.Rand, n int) game.Rule {
			rule, cards := game.Rule{Kind: game.KindHand, Blanks: r.IntN(2) * r.IntN(4)}, n
			if r.IntN(3) > 0 {
				cards = 0
				for a := range n {
					rule.Copies = append(rule.Copies, max(1-a, r.IntN(2+6/n)))
					cards += rule.Copies[a]
				}
			}
			rule.Size = 1 + r.IntN(cards+rule.Blanks)
			return rule
		},
		func(rule game.Rule, n int) []float64 {
			deck := make([]int, rule.Blanks) // each card's action, as a bit
			for a := range n {
				copies := 1
				if rule.Copies != nil {
					copies = rule.Copies[a]
				}
				deck = append(deck, slices.Repeat([]int{1 << a}, copies)...)
			}
			law := make([]float64, 1<<n)
			for _, hand := range combin.Combinations(len(deck), rule.Size) {
				mask := 0
				for _, card := range hand {
					mask |= deck[card]
				}
				law[mask]++
			}
			return normalised(law)
		},
	},
	game.KindResource: {
		func(r *rand.Rand, n int) game.Rule {
			return game.Rule{Kind: game.KindResource, Name: "Fuel", Chance: game.Float(someChance(r)), Actions: r.Perm(n)[:1+r.IntN(n)]}
		},
		func(rule game.Rule, n int) []float64 {
			law, all := make([]float64, 1<<n), 1<<n-1
			law[all] += rule.Chance.Value()
			law[all&^bitsOf(rule.Actions)] += 1 - rule.Chance.Value()
			return law
		},
	},
}

func someChance(r *rand.Rand) float64 {
	return []float64{r.Float64(), r.Float64(), 0.5, 1, 0}[r.IntN(5)]
}

// allowedBy returns the law of what all the rules allow, the empty set included.
func allowedBy(rules []game.Rule, n int) []float64 {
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
	return law
}

// lawOf is allowedBy given that something is allowed; nil if nothing ever is.
func lawOf(rules []game.Rule, n int) []float64 {
	law := allowedBy(rules, n)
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
