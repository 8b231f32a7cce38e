package gametest

import (
	"math/rand/v2"
	"strconv"

	"github.com/gsas-playground/gsas/core/game"
)

// WithRules gives each side a hand, resources, or those together with chances.
func (g Game) WithRules(r *rand.Rand) Game {
	for side, n := range [2]int{len(g.Payoffs), len(g.Payoffs[0])} {
		names := make([]string, n)
		for a := range names {
			names[a] = strconv.Itoa(a)
		}
		for g.Sides[side] = (Side{}); g.Sides[side].Ruled == nil; {
			// Rules that can never leave anything are refused, and drawn again.
			if a, _, err := game.NewAvailability(names, randomRules(r, n)); err == nil {
				g.Sides[side].Ruled = a
			}
		}
	}
	return g
}

func randomRules(r *rand.Rand, n int) (rules []game.Rule) {
	chance := func() game.Number { return game.Float(OneOf(r, 0.25, 0.5, 1, r.Float64())) }
	for k := range r.IntN(3) {
		rules = append(rules, game.Rule{Kind: game.KindResource, Name: strconv.Itoa(k), Chance: chance(), Actions: r.Perm(n)[:1+r.IntN(n)]})
	}
	if rules == nil || r.IntN(2) == 0 {
		hand := game.Rule{Kind: game.KindHand, Size: 1 + r.IntN(n), Blanks: r.IntN(2)}
		for range n {
			hand.Copies = append(hand.Copies, OneOf(r, 0, 1, 1, 1, 3))
		}
		rules = append(rules, hand)
	}
	if r.IntN(4) == 0 {
		own := game.Rule{Kind: game.KindIndependent}
		for range n {
			own.Chances = append(own.Chances, chance())
		}
		rules = append(rules, own)
	}
	return rules
}

// SometimesRuled draws a game from a seed, with rules for every third seed.
func SometimesRuled(draw func(*rand.Rand, int) Game, seed, size int) Game {
	r := Seeded(seed)
	g := draw(r, size)
	if seed%3 == 2 {
		return g.WithRules(r)
	}
	return g
}
