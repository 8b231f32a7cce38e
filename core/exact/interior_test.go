package exact

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"github.com/gsas-playground/gsas/core/internal/verdict"
)

// duel is the silent duel: an action is the moment to fire one shot, and that is also its chance of hitting.
func duel(n, m int) [][]float64 {
	return gametest.Matrix(n, m, func(i, j int) float64 {
		own, other := float64(i+1)/float64(n), float64(j+1)/float64(m)
		return own - other + float64(cmp.Compare(other, own))*own*other
	})
}

// matrixKinds draw bare matrices: generic, degenerate, badly conditioned and badly scaled.
var matrixKinds = []func(r *rand.Rand, n, m int) [][]float64{
	func(r *rand.Rand, n, m int) [][]float64 { // generic, or with ties
		levels := gametest.OneOf(r, 2, 3, 10, 1<<30)
		return gametest.Matrix(n, m, func(_, _ int) float64 { return float64(r.IntN(levels)) })
	},
	func(_ *rand.Rand, n, m int) [][]float64 { return duel(n, m) },
	func(_ *rand.Rand, n, _ int) [][]float64 { return duel(n, n) },
	func(r *rand.Rand, n, m int) [][]float64 { // twins
		kinds := 2 + r.IntN(80)
		distinct := gametest.Matrix(kinds, kinds, func(_, _ int) float64 { return r.Float64() })
		return gametest.Matrix(n, m, func(i, j int) float64 { return distinct[i%kinds][j%kinds] })
	},
	func(r *rand.Rand, n, m int) [][]float64 { // of low rank
		rank := 1 + r.IntN(8)
		factors := gametest.Matrix(n+m, rank, func(_, _ int) float64 { return float64(r.IntN(7) - 3) })
		return gametest.Matrix(n, m, func(i, j int) (sum float64) {
			for k := range rank {
				sum += factors[i][k] * factors[n+j][k]
			}
			return sum
		})
	},
	func(r *rand.Rand, n, m int) [][]float64 { // guarding sites whose worths span orders of magnitude
		spread := gametest.OneOf(r, 0.01, 0.3, 2, 5)
		worths := gametest.Matrix(1, m, func(_, _ int) float64 { return math.Exp(spread * r.NormFloat64()) })[0]
		return gametest.Matrix(n, m, func(i, j int) float64 { return -worths[j] * float64(min(1, (i-j)*(i-j))) })
	},
	func(r *rand.Rand, n, m int) [][]float64 { // mostly zeros
		density := gametest.OneOf(r, 0.005, 0.02, 0.1)
		return gametest.Matrix(n, m, func(_, _ int) float64 { return math.Floor(r.Float64()+density) * float64(r.IntN(5)-2) })
	},
	func(r *rand.Rand, n, m int) [][]float64 { // each payoff of its own magnitude, or a few huge ones
		share, most := gametest.OneOf(r, 1, 0.0005), gametest.OneOf(r, 3, 6, 12)
		return gametest.Matrix(n, m, func(_, _ int) float64 {
			return r.NormFloat64() * math.Pow10(int(r.Float64()+share)*r.IntN(most+1))
		})
	},
	func(r *rand.Rand, n, m int) [][]float64 { // near ties, perhaps far from 0
		noise, offset := math.Pow10(-3-r.IntN(9)), gametest.OneOf(r, 0, 1e3)
		return gametest.Matrix(n, m, func(i, j int) float64 { return offset + float64((i+2*j)%3) + noise*r.Float64() })
	},
	func(r *rand.Rand, n, m int) [][]float64 { // hiding on a line
		width := gametest.OneOf(r, 0.01, 0.05, 0.3)
		return gametest.Matrix(n, m, func(i, j int) float64 {
			return math.Exp(-math.Abs(float64(i)/float64(n)-float64(j)/float64(m)) / width)
		})
	},
}

// largeMatrix is just large enough for the interior-point method. One in four is lopsided.
func largeMatrix(seed int) gametest.Game {
	r := gametest.Seeded(seed)
	sizes := []int{leastInteriorActions + 1 + r.IntN(40), leastInteriorActions + 1 + r.IntN(gametest.OneOf(r, 40, 40, 40, 700))}
	if r.IntN(2) == 0 {
		slices.Reverse(sizes)
	}
	return gametest.Game{Payoffs: matrixKinds[seed%len(matrixKinds)](r, sizes[0], sizes[1])}
}

// finished solves a large matrix, by the path alone or else in the usual way.
func finished(t *testing.T, g *game.Game, byPath bool) (*Solver, game.Certificate) {
	t.Helper()
	s := testkit.Must(New(g))
	if s.fallback == nil {
		t.Fatal("the interior-point method is not tried")
	}
	if byPath {
		s.fallBack()
	}
	logW, err := s.finish()
	if err != nil && !byPath { // the path alone stalls on a few of these
		t.Error(err)
	}
	return s, testkit.Must(g.Certify(logW))
}

// movable returns the verdict on a finished solver's answer, as package solve finds it.
func movable(g *game.Game, s *Solver, c game.Certificate) (actions [2][]int, decided bool) {
	for _, logW := range [][2][]float64{s.LogW(), s.UnroundedLogW()} {
		u := verdict.NewUniqueness(g, logW, c.Value)
		for u.Step() {
		}
		if u.Describes(game.Row, c.Marginal[game.Row]) && u.Describes(game.Column, c.Marginal[game.Column]) {
			return u.Movable, true
		}
	}
	return actions, false
}

func TestTheInteriorAgreesWithThePath(t *testing.T) {
	games, fellBack, verdictsLost := gametest.Scaled(50)**stress, 0, 0
	for seed := range games {
		g := largeMatrix(seed).Build()
		s, got := finished(t, g, false)
		byPath, want := finished(t, g, true)
		_, radius := g.Scale()
		rounding := g.Rounding(game.Row, got.Marginal, got.Value)
		if !(got.Gap <= max(2*rounding, 10*want.Gap)) || got.Gap > 2e-10*radius || math.Abs(got.Value-want.Value) > got.Gap+want.Gap+rounding {
			t.Errorf("seed %d: the value is %.15g with a gap of %g; by the path, %.15g with %g", seed, got.Value, got.Gap, want.Value, want.Gap)
		}
		// A chain of near ties is ranked as one tie.
		checkRanking(t, seed, g, s.LogW(), 2*clearlyBetter*float64(max(g.Len(game.Row), g.Len(game.Column))))
		if s.fallback == nil {
			fellBack++
		}
		moves, decided := movable(g, s, got)
		wanted, known := movable(g, byPath, want)
		if known && !decided {
			verdictsLost++
		}
		for side := 0; side < 2 && known && decided; side++ {
			if !slices.Equal(moves[side], wanted[side]) {
				t.Errorf("seed %d: %v's movable actions are %v; by the path, %v", seed, game.Side(side), moves[side], wanted[side])
			}
			for a, share := range got.Marginal[side] {
				if !slices.Contains(moves[side], a) && math.Abs(share-want.Marginal[side][a]) > 2*verdict.SameShare {
					t.Errorf("seed %d: %v plays action %d %g of the time; by the path, %g", seed, game.Side(side), a, share, want.Marginal[side][a])
				}
			}
		}
	}
	// Near ties, which are a tenth of the games, are beyond it.
	if fellBack == 0 || fellBack > games/8 || verdictsLost > games/25 {
		t.Errorf("of %d games, %d fell back to the path, and %d lost the verdict that the path gives", games, fellBack, verdictsLost)
	}
}

// The path takes over 400 steps, as a hundred moments leave play one at a time. The verdict must see a share of 2e-12.
func TestTheDuelTakesFewSteps(t *testing.T) {
	testkit.NativeOnly(t)
	g := gametest.Game{Payoffs: duel(500, 500)}.Build()
	s, c := finished(t, g, false)
	moves, decided := movable(g, s, c)
	if s.Steps() > 50 || c.Gap > 1e-14 || !decided || len(moves[0])+len(moves[1]) > 0 {
		t.Errorf("%d steps to a gap of %g; decided %v, with movable actions %v", s.Steps(), c.Gap, decided, moves)
	}
}

func TestTheInteriorPlaysTwinsEqually(t *testing.T) {
	for seed := range gametest.Scaled(10) {
		g := largeMatrix(seed)
		g.Payoffs = append(g.Payoffs, g.Payoffs...)
		_, c := finished(t, g.Build(), false)
		shares := c.Marginal[game.Row]
		if !slices.EqualFunc(shares[:len(shares)/2], shares[len(shares)/2:], func(x, y float64) bool { return math.Abs(x-y) < 1e-7 }) {
			t.Errorf("seed %d: the halves are twins, but are played %v", seed, shares)
		}
	}
}

func TestTheInteriorLeavesOutActionsThatAreNeverDealt(t *testing.T) {
	for seed := range gametest.Scaled(10) {
		g := largeMatrix(seed)
		n, m := len(g.Payoffs)-20, len(g.Payoffs[0])-30
		for side, dealt := range [2]int{n, m} {
			g.Sides[side].Sets = []game.Set{{Actions: tiers.Indices(dealt), Probability: 1}}
		}
		built := g.Build()
		_, got := finished(t, built, false)
		_, radius := built.Scale()
		want := value(t, gametest.Game{Payoffs: gametest.Matrix(n, m, func(i, j int) float64 { return g.Payoffs[i][j] })}, seed)
		if math.Abs(got.Value-want) > 1e-11*radius {
			t.Errorf("seed %d: the value is %g, want %g", seed, got.Value, want)
		}
	}
}

func TestTheInteriorTakesGamesWithNothingToSolve(t *testing.T) {
	for want, payoff := range map[float64]func(i, j int) float64{
		7:   func(_, _ int) float64 { return 7 },
		0.5: func(i, j int) float64 { return float64((i + j) % 2) },
		119: func(i, j int) float64 { return float64(i + j) },
	} {
		s, c := finished(t, gametest.Game{Payoffs: gametest.Matrix(120, 120, payoff)}.Build(), false)
		if math.Abs(c.Value-want) > 1e-12 || s.fallback == nil {
			t.Errorf("the value is %g, want %g; fell back: %v", c.Value, want, s.fallback == nil)
		}
	}
}

func TestSmallGamesAndChancesKeepToThePath(t *testing.T) {
	for _, g := range []*game.Game{gametest.Game{Payoffs: duel(leastInteriorActions, 300)}.Build(), familyGame("random", 150, 1)} {
		if _, onPath := testkit.Must(New(g)).route.(*path); !onPath {
			t.Errorf("a game of %d×%d does not start on the path", g.Len(game.Row), g.Len(game.Column))
		}
	}
}

func TestAnInteriorAnswerIsAWarmStart(t *testing.T) {
	r := gametest.Seeded(1)
	g := gametest.Game{Payoffs: gametest.Matrix(120, 130, func(_, _ int) float64 { return r.Float64() })}
	s, _ := finished(t, g.Build(), false)
	for _, row := range g.Payoffs {
		for j := range row {
			row[j] += 1e-6 * r.Float64()
		}
	}
	if _, found := Refine(g.Build(), s.LogW()); !found {
		t.Error("the answer was not refined to that of a game close by")
	}
}

func TestTheInteriorTakesSmallNastyGames(t *testing.T) {
	for seed := range gametest.Scaled(1000) * *stress {
		g := gametest.Game{Payoffs: gametest.Nasty(gametest.Seeded(seed), 12).Payoffs}.Build()
		logW, err := testkit.Must(NewForAny(g)).finish()
		if _, radius := g.Scale(); err != nil || !(testkit.Must(g.Certify(logW)).Gap <= 2e-10*radius) {
			t.Errorf("seed %d: the gap is over the tolerance; error: %v", seed, err)
		}
	}
}
