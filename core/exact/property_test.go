package exact

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

var stress = flag.Int("stress", 1, "multiplies the number of games in the tests of the gap")

// solved returns an equilibrium's certificate, after holding it to the promised gap.
func solved(t *testing.T, label any, g *game.Game) ([2][]float64, game.Certificate) {
	t.Helper()
	logW, err := Solve(g)
	if err != nil {
		t.Errorf("game %v: %v", label, err)
	}
	c := testkit.Must(g.Certify(logW))
	if _, radius := g.Scale(); !(c.Gap <= 2e-10*radius) {
		t.Errorf("game %v: the gap is %g of the range", label, c.Gap/radius/2)
	}
	return logW, c
}

func (g testGame) value(t *testing.T, seed int) float64 {
	t.Helper()
	_, c := solved(t, seed, g.build())
	return c.Value
}

func TestGapOnNastyGames(t *testing.T) {
	for size, games := range map[int]int{7: 3000, 20: 250, 60: 15} {
		for seed := range scaled(games) * *stress {
			solved(t, [2]int{size, seed}, nastyGame(seeded(seed), size).build())
		}
	}
}

// Each of these once stalled, or came close to that.
func TestGapOnHardGames(t *testing.T) {
	for _, hard := range []struct {
		draw  func(*rand.Rand, int) testGame
		size  int
		seeds []int
	}{
		{nastyGame, 7, []int{495, 871, 1341, 2875, 4223, 5630, 7951, 8788, 9537, 10442, 11592, 14485, 248649, 251284, 266225}},
		{nastyGame, 20, []int{44, 156, 243, 631, 684, 912, 1100, 1110}},
		{tameGame, 7, []int{19377, 36520, 53489}},
		{tameGame, 20, []int{220, 363, 384, 1294, 1411, 1568}},
	} {
		for _, seed := range hard.seeds {
			g := hard.draw(seeded(seed), hard.size).build()
			_, c := solved(t, [2]int{hard.size, seed}, g)
			if _, radius := g.Scale(); c.Gap > 2e-12*radius {
				t.Errorf("size %d, seed %d: a gap of %g of the range leaves little margin", hard.size, seed, c.Gap/radius/2)
			}
		}
	}
}

func TestGapOnTheFamilies(t *testing.T) {
	for _, family := range gallery.Families() {
		for _, n := range []int{2, 3, 4, 5, 6, 9, 12, 25, 50, 100} {
			if n < family.MinSize || family.Even && n%2 == 1 {
				continue
			}
			for seed := range uint64(*stress) {
				if seed == 0 || family.Seeded {
					solved(t, []any{family.Name, n, seed}, familyGame(family.Name, n, seed))
				}
			}
		}
	}
}

func TestGapAtTheLimits(t *testing.T) {
	solved(t, "many sets", manySets(20, scaled(20_000), 8).build())
	r := seeded(1)
	for _, shape := range [][2]int{{MaxActions, 1}, {3, MaxActions}} {
		g := testGame{payoffs: matrix(shape[0], shape[1], func(_, _ int) float64 { return float64(r.IntN(50)) })}
		for side, n := range shape {
			g.sides[side].chances = slices.Repeat([]float64{0.01}, n)
		}
		solved(t, shape, g.build())
	}
}

func TestValueMatchesLinearProgram(t *testing.T) {
	for seed := range scaled(3000) {
		g := tameGame(seeded(seed), 4+seed%2)
		if got, want := g.value(t, seed), lpValue(g); !(math.Abs(got-want) < 1e-8) {
			t.Errorf("seed %d: the value is %.12g, but the linear program gives %.12g", seed, got, want)
		}
	}
}

func (s testSide) permuted(order []int) (moved testSide) {
	if s.chances != nil {
		for _, old := range order {
			moved.chances = append(moved.chances, s.chances[old])
		}
	}
	for _, set := range s.sets {
		var actions []int
		for _, old := range set.Actions {
			actions = append(actions, slices.Index(order, old))
		}
		moved.sets = append(moved.sets, game.Set{Actions: actions, Probability: set.Probability})
	}
	return moved
}

func TestInvariance(t *testing.T) {
	for seed := range scaled(1500) {
		r := seeded(seed)
		g := tameGame(r, 6)
		n, m := len(g.payoffs), len(g.payoffs[0])
		shift, scale := 1000*r.NormFloat64(), math.Exp(10*r.NormFloat64())
		rows, columns := r.Perm(n), r.Perm(m)
		shifted := testGame{matrix(n, m, func(i, j int) float64 { return g.payoffs[i][j] + shift }), g.sides}
		stretched := testGame{matrix(n, m, func(i, j int) float64 { return g.payoffs[i][j] * scale }), g.sides}
		permuted := testGame{
			matrix(n, m, func(i, j int) float64 { return g.payoffs[rows[i]][columns[j]] }),
			[2]testSide{g.sides[0].permuted(rows), g.sides[1].permuted(columns)},
		}
		swapped := testGame{matrix(m, n, func(j, i int) float64 { return -g.payoffs[i][j] }), [2]testSide{g.sides[1], g.sides[0]}}
		want := g.value(t, seed)
		for change, got := range map[string]float64{
			"shifted":  shifted.value(t, seed) - shift,
			"scaled":   stretched.value(t, seed) / scale,
			"permuted": permuted.value(t, seed),
			"swapped":  -swapped.value(t, seed),
		} {
			if !(math.Abs(got-want) < 1e-10) {
				t.Errorf("seed %d: the value %.14g becomes %.14g when %s", seed, want, got, change)
			}
		}
	}
}

// More availability means that every deal grows: a listed set gains an action,
// or a chance rises while some action is certain, so that nothing is redrawn.
func TestMoreAvailabilityNeverHurts(t *testing.T) {
	for seed := range scaled(3000) {
		r := seeded(seed)
		g, side := tameGame(r, 6), seed%2
		n := [2]int{len(g.payoffs), len(g.payoffs[0])}[side]
		own, a := g.sides[side], r.IntN(n)
		if own.chances != nil {
			own.chances[r.IntN(n)] = 1
		}
		before := g.value(t, seed)
		switch {
		case own.chances != nil:
			own.chances[a] += r.Float64() * (1 - own.chances[a])
		case own.sets == nil:
			continue
		default:
			if set := &own.sets[r.IntN(len(own.sets))]; !slices.Contains(set.Actions, a) {
				set.Actions = append(set.Actions, a)
			}
		}
		if gain := (g.value(t, seed) - before) * float64(1-2*side); gain < -1e-10 {
			t.Errorf("seed %d: more availability costs %v %g", seed, game.Side(side), -gain)
		}
	}
}

// With no certain action, a bad action's chance takes deals that would have been redrawn.
func TestRaisingAChanceCanHurtUnderRedrawing(t *testing.T) {
	for chance, want := range map[float64]float64{0: 1, 0.5: 2.0 / 3, 1: 0.5} {
		g := testGame{[][]float64{{1}, {0}}, [2]testSide{{chances: []float64{0.5, chance}}}}
		if got := g.value(t, 0); math.Abs(got-want) > 1e-12 {
			t.Errorf("with the bad action at %g the value is %g, want %g", chance, got, want)
		}
	}
}

func TestTwinsAreEquallyWeighted(t *testing.T) {
	for seed := range scaled(500) {
		g := tameGame(seeded(seed), 6)
		n := len(g.payoffs)
		g.payoffs = append(g.payoffs, g.payoffs[0])
		g.sides[0] = testSide{chances: slices.Repeat([]float64{0.4}, n+1)}
		if _, c := solved(t, seed, g.build()); math.Abs(c.Marginal[0][0]-c.Marginal[0][n]) > 1e-7 {
			t.Errorf("seed %d: the first and last actions are twins, but are played %v", seed, c.Marginal[0])
		}
	}
}
