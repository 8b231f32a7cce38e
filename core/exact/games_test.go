package exact

import (
	"math"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

// A testGame is a game in a form that is easy to transform.
type testGame struct {
	payoffs [][]float64
	sides   [2]testSide
}

// A testSide has chances, or sets, or neither when all is always available.
type testSide struct {
	chances []float64
	sets    []game.Set
}

func (s testSide) availability(n int) game.Availability {
	switch {
	case s.chances != nil:
		return testkit.Must(game.Independent(s.chances))
	case s.sets != nil:
		return testkit.Must(game.Listed(n, s.sets))
	}
	return game.Always(n)
}

func (g testGame) build() *game.Game {
	return testkit.Must(game.New(g.payoffs,
		game.Player{Availability: g.sides[0].availability(len(g.payoffs))},
		game.Player{Availability: g.sides[1].availability(len(g.payoffs[0]))}))
}

// scaled returns the number of games for a property test: fewer where they are slower.
func scaled(games int) int {
	if runtime.GOARCH == "wasm" || testing.Short() {
		return games / 5
	}
	return games
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func oneOf[T any](r *rand.Rand, values ...T) T { return values[r.IntN(len(values))] }

func matrix(n, m int, entry func(i, j int) float64) [][]float64 {
	payoffs := make([][]float64, n)
	for i := range payoffs {
		payoffs[i] = make([]float64, m)
		for j := range payoffs[i] {
			payoffs[i][j] = entry(i, j)
		}
	}
	return payoffs
}

// tameGame has up to size actions a side, often ties and twins, and numbers of one magnitude.
func tameGame(r *rand.Rand, size int) testGame {
	n, m := 1+r.IntN(size), 1+r.IntN(size)
	g := testGame{payoffs: matrix(n, m, oneOf(r,
		func(_, _ int) float64 { return 2*r.Float64() - 1 },
		func(_, _ int) float64 { return float64(r.IntN(2)) },
		func(_, _ int) float64 { return float64(r.IntN(3) - 1) },
		func(_, _ int) float64 { return float64(r.IntN(10)) / 10 },
		func(i, j int) float64 { return float64(r.IntN(4) * max(0, 1-(i-j)*(i-j))) },
	))}
	if r.IntN(4) == 0 {
		copy(g.payoffs[r.IntN(n)], g.payoffs[r.IntN(n)])
		j, twin := r.IntN(m), r.IntN(m)
		for _, row := range g.payoffs {
			row[j] = row[twin]
		}
	}
	chance := oneOf(r, r.Float64, func() float64 { return oneOf(r, 0, 0.25, 0.5, 0.5, 1) })
	g.sides = [2]testSide{randomSide(r, n, chance), randomSide(r, m, chance)}
	return g
}

func randomSide(r *rand.Rand, n int, chance func() float64) (s testSide) {
	possible := func() float64 {
		for {
			if p := chance(); p > 0 {
				return p
			}
		}
	}
	switch r.IntN(5) {
	case 0, 1:
		for range n {
			s.chances = append(s.chances, chance())
		}
		s.chances[r.IntN(n)] = possible()
	case 2, 3:
		largest := 1 + r.IntN(n)
		for range 1 + r.IntN(2*n) {
			s.sets = append(s.sets, game.Set{Actions: r.Perm(n)[:1+r.IntN(largest)], Probability: possible()})
		}
	}
	return s
}

// nastyGame is a tameGame with extreme chances, and payoffs of many magnitudes.
func nastyGame(r *rand.Rand, size int) testGame {
	g := tameGame(r, size)
	n, m := len(g.payoffs), len(g.payoffs[0])
	power := func(least, most int) float64 { return math.Pow10(least + r.IntN(most-least+1)) }
	if r.IntN(2) == 0 {
		chance := oneOf(r,
			func() float64 { return oneOf(r, 0, 1e-7, 0.5, 1-1e-7, 1) },
			func() float64 { return power(-12, 0) },
			func() float64 { return r.Float64() * 1e-7 },
			func() float64 { return oneOf(r, 0.5, 1.0/3, 0.25) + oneOf(r, -1.0, 0, 1)*power(-12, -4) })
		g.sides = [2]testSide{randomSide(r, n, chance), randomSide(r, m, chance)}
	}
	change := func(f func(x float64, i, j int) float64) {
		g.payoffs = matrix(n, m, func(i, j int) float64 { return f(g.payoffs[i][j], i, j) })
	}
	switch factor := power(3, 13); r.IntN(8) {
	case 0, 1:
		for range 1 + r.IntN(2) {
			g.payoffs[r.IntN(n)][r.IntN(m)] = oneOf(r, -factor, factor)
		}
	case 2:
		change(func(x float64, _, _ int) float64 { return x + factor })
	case 3:
		change(func(x float64, _, _ int) float64 { return x + r.Float64()/factor })
	case 4:
		change(func(x float64, _, _ int) float64 { return x * power(-6, 6) })
	case 5:
		unit := oneOf(r, 1e-300, 5e307, 0)
		change(func(x float64, _, _ int) float64 { return x * unit })
	}
	return g
}
