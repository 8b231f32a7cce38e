package exact

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func familyGame(name string, n int, seed uint64) *game.Game {
	return testkit.Built(testkit.Must(gallery.Generate(name, n, seed)))
}

// manySets is a random game in which each side is dealt one of many random sets.
func manySets(n, sets, setSize int) gametest.Game {
	r := gametest.Seeded(1)
	g := gametest.Game{Payoffs: gametest.Matrix(n, n, func(_, _ int) float64 { return r.Float64() })}
	for side := range g.Sides {
		for range sets {
			set := game.Set{Actions: r.Perm(n)[:1+r.IntN(setSize)], Probability: r.Float64()}
			g.Sides[side].Sets = append(g.Sides[side].Sets, set)
		}
	}
	return g
}

func benchmarkSolve(b *testing.B, g *game.Game) {
	b.ReportAllocs()
	steps := 0
	for b.Loop() {
		s := testkit.Must(New(g))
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
		{Name: "rbs", Size: 1000},
	} {
		b.Run(fmt.Sprint(o.Name, "-", o.Size), func(b *testing.B) { benchmarkSolve(b, familyGame(o.Name, o.Size, 1)) })
	}
	b.Run("10000-sets-of-50", func(b *testing.B) { benchmarkSolve(b, manySets(50, 10_000, 10).Build()) })
}

// reportSpread is given each job's quickest run, which is the warm, undisturbed one. Use -benchtime 3x or more.
func reportSpread(b *testing.B, times []time.Duration) {
	slices.Sort(times)
	for unit, rank := range map[string]int{"median-ms": len(times) / 2, "p99-ms": len(times) * 99 / 100, "longest-ms": len(times) - 1} {
		b.ReportMetric(times[rank].Seconds()*1000, unit)
	}
}

// BenchmarkFrame times degenerate games of up to 6×6, each of which should take less than a frame.
func BenchmarkFrame(b *testing.B) {
	games, times := make([]*game.Game, 1000), slices.Repeat([]time.Duration{time.Hour}, 1000)
	for seed := range games {
		games[seed] = gametest.Nasty(gametest.Seeded(seed), 6).Build()
	}
	for b.Loop() {
		for i, g := range games {
			start := time.Now()
			testkit.Must(Solve(g))
			times[i] = min(times[i], time.Since(start))
		}
	}
	reportSpread(b, times)
}

// BenchmarkStep times single calls of Step, during which a worker sees no message.
func BenchmarkStep(b *testing.B) {
	for name, build := range map[string]func() *game.Game{
		"random-200":       func() *game.Game { return familyGame("random", 200, 1) },
		"random-500":       func() *game.Game { return familyGame("random", 500, 1) },
		"random-2000":      func() *game.Game { return familyGame("random", 2000, 1) },
		"checkerboard-500": func() *game.Game { return familyGame("checkerboard", 500, 1) },
		"5000-sets-of-300": manySets(300, 5000, 300).Build,
	} {
		b.Run(name, func(b *testing.B) {
			g := build()
			var times []time.Duration
			for b.Loop() {
				for s, call, more := testkit.Must(New(g)), 0, true; more; call++ {
					if call == len(times) {
						times = append(times, time.Hour)
					}
					start := time.Now()
					more = s.Step()
					times[call] = min(times[call], time.Since(start))
				}
			}
			reportSpread(b, times)
		})
	}
}
