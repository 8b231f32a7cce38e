package exact

import (
	"fmt"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

func familyGame(name string, n int, seed uint64) *game.Game {
	g, _, err := must(gallery.Generate(name, n, seed)).Build()
	return must(g, err)
}

// manySets is a random game in which each side is dealt one of many random sets.
func manySets(n, sets, setSize int) testGame {
	r := seeded(1)
	g := testGame{payoffs: matrix(n, n, func(_, _ int) float64 { return r.Float64() })}
	for side := range g.sides {
		for range sets {
			set := game.Set{Actions: r.Perm(n)[:1+r.IntN(setSize)], Probability: r.Float64()}
			g.sides[side].sets = append(g.sides[side].sets, set)
		}
	}
	return g
}

func benchmarkSolve(b *testing.B, games ...*game.Game) {
	b.ReportAllocs()
	steps := 0
	for i := 0; b.Loop(); i++ {
		s := must(New(games[i%len(games)]))
		for s.Step() {
		}
		if steps += s.Steps(); s.Stalled() {
			b.Fatal("stalled at a gap of", s.Gap())
		}
	}
	b.ReportMetric(float64(steps)/float64(b.N), "steps/op")
}

func BenchmarkSolve(b *testing.B) {
	for _, o := range []gallery.Origin{
		{Name: "random", Size: 6}, {Name: "random", Size: 11}, {Name: "rbs", Size: 100},
		{Name: "random", Size: 200}, {Name: "biased-rps", Size: 100},
	} {
		b.Run(fmt.Sprint(o.Name, "-", o.Size), func(b *testing.B) { benchmarkSolve(b, familyGame(o.Name, o.Size, 1)) })
	}
	b.Run("nasty-up-to-6", func(b *testing.B) {
		games := make([]*game.Game, 200)
		for seed := range games {
			games[seed] = nastyGame(seeded(seed), 6).build()
		}
		benchmarkSolve(b, games...)
	})
	b.Run("10000-sets-of-50", func(b *testing.B) { benchmarkSolve(b, manySets(50, 10_000, 10).build()) })
}
