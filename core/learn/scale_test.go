package learn_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/learn"
	"github.com/gsas-playground/gsas/core/solve"
)

// scaled runs a fit to its end, and returns the total error in its marginal.
func scaled(t testing.TB, a game.Availability, target []float64) (miss float64, steps int) {
	t.Helper()
	s := learn.NewScaling(a, target)
	for steps = 1; s.Step(); steps++ {
		if steps > 1000 {
			t.Fatal("the fit does not end")
		}
	}
	logW := s.LogW()
	for action, mu := range a.Marginal(logW) {
		if x := logW[action]; math.IsNaN(x) || math.IsInf(x, 0) {
			t.Fatalf("target %v gave the log-weights %v", target, logW)
		}
		miss += math.Abs(mu - target[action])
	}
	return miss, steps
}

func someAvailability(t testing.TB, r *rand.Rand, n, sets int) game.Availability {
	t.Helper()
	chances, listed := make([]float64, n), make([]game.Set, sets)
	for a := range chances {
		chances[a] = []float64{r.Float64(), r.Float64(), 0.02, 1, 0}[r.IntN(4+min(a, 1))]
	}
	for k := range listed {
		for range 1 + r.IntN(min(n, 20)) {
			if a := r.IntN(n); !slices.Contains(listed[k].Actions, a) {
				listed[k].Actions = append(listed[k].Actions, a)
			}
		}
		listed[k].Probability = r.Float64()
	}
	a, err := game.Independent(chances)
	if sets > 0 {
		a, err = game.Listed(n, listed)
	}
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// someMarginal is implementable. A wide spread makes it nearly a strict ranking's.
func someMarginal(r *rand.Rand, a game.Availability, spread float64) []float64 {
	logW := make([]float64, a.Len())
	for action := range logW {
		logW[action] = spread * r.Float64()
	}
	return a.Marginal(logW)
}

func TestScalingReachesImplementableTargets(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 600 {
		a := someAvailability(t, r, 1+r.IntN(12), r.IntN(2)*r.IntN(20))
		target := someMarginal(r, a, []float64{1, 10, 1000}[r.IntN(3)])
		if miss, steps := scaled(t, a, target); miss > 2e-3 {
			t.Errorf("missed %v by %g after %d steps", target, miss, steps)
		}
	}
}

// Momentum that is never dropped circles an easy target, and takes 14 steps on average here.
func TestScalingDropsMomentumThatPointsUphill(t *testing.T) {
	const fits = 300
	r, total := rand.New(rand.NewPCG(1, 2)), 0
	for range fits {
		a := someAvailability(t, r, 1+r.IntN(12), r.IntN(2)*r.IntN(20))
		_, steps := scaled(t, a, someMarginal(r, a, 1))
		total += steps
	}
	if total > 11*fits {
		t.Errorf("a fit takes %.1f steps on average", float64(total)/fits)
	}
}

func TestScalingComesCloseToTargetsOutOfReach(t *testing.T) {
	either, err := game.Listed(2, []game.Set{{Actions: []int{0}, Probability: 0.3}, {Actions: []int{0, 1}, Probability: 0.7}})
	if err != nil {
		t.Fatal(err)
	}
	// The second action can be played 0.7 of the time at most.
	for _, wanted := range []float64{0, 0.7, 0.701, 0.75, 1} {
		least := 2 * max(0, wanted-0.7)
		if miss, _ := scaled(t, either, []float64{1 - wanted, wanted}); miss > least+5e-4 {
			t.Errorf("asked for %g, missed by %g where %g is possible", wanted, miss, least)
		}
	}
	r := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		a := someAvailability(t, r, 2+r.IntN(12), r.IntN(2)*r.IntN(20))
		target, noise := someMarginal(r, a, 1000), 0.0
		for action := range target {
			change := 0.05 * target[action] * (2*r.Float64() - 1)
			target[action] += change
			noise += math.Abs(change)
		}
		if miss, _ := scaled(t, a, target); miss > noise+2e-3 {
			t.Errorf("missed %v by %g, though a marginal lies within %g", target, miss, noise)
		}
	}
}

func TestScalingSurvivesNonsense(t *testing.T) {
	scaled(t, game.Always(4), []float64{math.NaN(), -1, math.Inf(1), 0})
	scaled(t, game.Always(2), []float64{0, 0})
}

func TestScalingAtTheLimits(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for _, sets := range []int{0, game.MaxSets} {
		a := someAvailability(t, r, game.MaxActions, sets)
		if miss, _ := scaled(t, a, someMarginal(r, a, 3)); miss > 1e-3 {
			t.Errorf("with %d sets, missed by %g", sets, miss)
		}
	}
}

func solveFamily(t testing.TB, family string, n int, o solve.Options) solve.Solution {
	t.Helper()
	spec, err := gallery.Generate(family, n, o.Seed)
	if err != nil {
		t.Fatal(err)
	}
	g, _, err := spec.Build()
	if err != nil {
		t.Fatal(err)
	}
	solution, err := solve.Solve(t.Context(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

// With -v this prints the manual's table.
func TestScalingAgainstAlgorithm2(t *testing.T) {
	const seeds = 3
	families := gallery.Families()
	for _, family := range families[:max(1, gametest.Scaled(len(families)))] {
		for _, o := range []solve.Options{{Method: solve.CATFTPL, Rounds: 100_000}, {Method: solve.Hedge, Rounds: 20_000}} {
			var marginals, scaling, algorithm2 float64
			for seed := range seeds {
				o.Seed, o.Fit = uint64(seed+1), solve.FitScale
				solution := solveFamily(t, family.Name, 100, o)
				marginals += *solution.MarginalGap / seeds
				scaling += *solution.Gap / seeds
				o.Fit = solve.FitSA
				algorithm2 += *solveFamily(t, family.Name, 100, o).Gap / seeds
			}
			row := fmt.Sprintf("| %s | %s | %.4f | %.4f | %.4f |", family.Title, o.Method, marginals, scaling, algorithm2)
			t.Log(row)
			if scaling > 1.1*marginals+0.002 {
				t.Error("the scaling fit is far worse than the marginals:", row)
			}
			// An exact fit has the marginals' own gap. Algorithm 2's error can fall on the
			// lucky side of that, which no fit that sees only its target could match.
			if exact := math.Abs(scaling-marginals) < 2e-5; scaling > algorithm2 && !exact {
				t.Error("the scaling fit is worse than Algorithm 2:", row)
			}
		}
	}
}

func BenchmarkScaling(b *testing.B) {
	for _, o := range []gallery.Origin{{Name: "random", Size: 200}, {Name: "rbs", Size: 100}, {Name: "random", Size: 2000}} {
		b.Run(fmt.Sprint(o.Name, "-", o.Size), func(b *testing.B) {
			solution := solveFamily(b, o.Name, o.Size, solve.Options{Method: solve.Hedge, Rounds: 5000, Fit: solve.FitNone})
			spec, _ := o.Spec()
			g, _, _ := spec.Build()
			a, _ := g.Known(game.Row)
			steps := 0
			for b.Loop() {
				_, steps = scaled(b, a, solution.Players[game.Row].EmpiricalMarginal)
			}
			b.ReportMetric(float64(steps), "steps")
		})
	}
}
