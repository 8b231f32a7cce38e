package lab

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func never() error { return nil }

// stopAt returns a stop that says the budget is spent from its nth call on, and its count of calls.
func stopAt(n int) (stop func() error, calls *int) {
	calls = new(int)
	return func() error {
		if *calls++; *calls >= n {
			return errOutOfBudget
		}
		return nil
	}, calls
}

// smallGames are the families' games up to a size, with three seeds where the seed matters.
func smallGames(maxSize int) (origins []gallery.Origin) {
	for _, family := range gallery.Families() {
		for size := family.MinSize; size <= maxSize; size++ {
			for seed := uint64(1); family.CheckSize(size) == nil && (seed == 1 || family.Seeded && seed <= 3); seed++ {
				origins = append(origins, gallery.Origin{Name: family.Name, Size: size, Seed: seed})
			}
		}
	}
	return origins
}

func exactCertificate(g *game.Game) game.Certificate {
	return testkit.Must(g.Certify(testkit.Must(exact.Solve(g))))
}

func TestLPAgreesWithTheExactMethod(t *testing.T) {
	origins := smallGames(5)
	for _, name := range []string{"rps", "pennies", "penalty-kicks", "oneill", "bismarck-sea", "blotto", "external-regret", "internal-regret"} {
		origins = append(origins, gallery.Origin{Name: name})
	}
	for _, o := range origins {
		g := build(o.Name, o.Size, o.Seed)
		value, marginal, err := solveSequenceForm(g, never)
		if err != nil {
			t.Fatalf("%+v: %v", o, err)
		}
		want := exactCertificate(g)
		_, radius := g.Scale()
		tolerance := 2*lpJitter*radius + 1e-15
		near(t, fmt.Sprintf("%+v: the value", o), value, want.Value, tolerance)
		guaranteed := testkit.Must(g.CertifyMarginals([2][]float64{marginal, want.Marginal[game.Column]})).Lower
		near(t, fmt.Sprintf("%+v: what the LP's strategy guarantees", o), guaranteed, want.Value, tolerance)
	}
}

// Should gonum come to copy its matrix before pivoting, the LP could no longer be stopped.
func TestLPCanBeStoppedAtEveryPivot(t *testing.T) {
	g := build("random", 3, 1)
	stop, calls := stopAt(math.MaxInt)
	if _, _, err := solveSequenceForm(g, stop); err != nil {
		t.Fatal(err)
	}
	// Before it pivots, the simplex reads each column's top at most twice, and the top row once.
	// Each of Column's sets then takes a pivot, to bring its v into the basis.
	const columns, columnSets = 12 + 7 + 12, 7
	if *calls < 2*columns+1+columnSets {
		t.Errorf("the simplex looked at the clock only %d times", *calls)
	}
	for n := 1; n <= *calls; n++ {
		stop, made := stopAt(n)
		if _, _, err := solveSequenceForm(g, stop); !errors.Is(err, errOutOfBudget) || *made != n {
			t.Fatalf("told to stop at look %d, it made %d and returned %v", n, *made, err)
		}
	}
}

func TestMWUReachesItsGap(t *testing.T) {
	learned := 0
	larger := []gallery.Origin{{Name: "checkerboard", Size: 10}, {Name: "random", Size: 10, Seed: 2}, {Name: "random", Size: 12, Seed: 1}, {Name: "random", Size: 12, Seed: 2}}
	for _, o := range append(smallGames(6), larger...) {
		g := build(o.Name, o.Size, o.Seed)
		c, _, err := solveMultiScale(g, mwuEpsilon, never)
		value := exactCertificate(g).Value
		if err != nil || c.Gap > 0.3 || c.Lower > value+1e-9 || c.Upper < value-1e-9 {
			t.Errorf("%+v has value %g; MWU ends between %g and %g, with error %v", o, value, c.Lower, c.Upper, err)
		}
		if testkit.Must(g.Certify([2][]float64{make([]float64, o.Size), make([]float64, o.Size)})).Gap > mwuEpsilon {
			learned++
		}
	}
	if learned < 10 {
		t.Errorf("even play misses the target in only %d of the games, so they show little learning", learned)
	}
}

func TestMWUSaysWhenItFallsShort(t *testing.T) {
	_, rounds, err := solveMultiScale(build("pennies", 0, 0), 1e-6, never)
	if err == nil || rounds != 8*8*8*8 { // H = ⌈ln 2 / 0.09⌉
		t.Errorf("after %d rounds the error is %v", rounds, err)
	}
}

func TestMWUThreadsKeepTheirOwnTime(t *testing.T) {
	const horizon = 3
	m := testkit.Must(newMultiScale(2, []game.Set{{Actions: []int{0, 1}, Probability: 1}}, horizon))
	for round := int64(1); round <= horizon*horizon*horizon*horizon; round++ {
		m.update(round, []float64{1, 0})
		first := 0.0
		for _, period := range []int64{1, 3, 9, 27} {
			updates := float64(round / period % horizon)
			first += 1 / (1 + math.Exp(-updates*math.Sqrt(2*math.Ln2/horizon))) / 4
		}
		near(t, fmt.Sprint("the first action's share after round ", round), m.marginal()[0], first, 1e-12)
	}
}

func TestEveryMethodStopsWhenTold(t *testing.T) {
	for _, method := range scalingMethods {
		g := build("checkerboard", 8, 1)
		if method == methodExact {
			g = build("random", 50, 1)
		}
		stop, calls := stopAt(2)
		_, err := Task{Experiment: Scaling, Method: method, Seed: 1}.solve(g, stop)
		if !errors.Is(err, errOutOfBudget) || *calls != 2 {
			t.Errorf("%s looked at the clock %d times and returned %v", method, *calls, err)
		}
	}
}

func TestSizeLimits(t *testing.T) {
	testkit.NativeOnly(t)
	for _, c := range []struct {
		method      Method
		family      string
		fits, fails int
	}{
		{methodLP, "random", 8, 9},
		{methodLP, "checkerboard", 142, 144},
		{methodMWU, "random", 16, 17},
		{methodMWU, "rbs", 18, 19},
		{methodMWU, "random", 1, 600},
	} {
		var tooLarge []bool
		for _, size := range []int{c.fits, c.fails} {
			stop, _ := stopAt(1)
			_, err := Task{Experiment: Scaling, Method: c.method}.solve(build(c.family, size, 1), stop)
			tooLarge = append(tooLarge, errors.Is(err, errTooLarge))
		}
		if !slices.Equal(tooLarge, []bool{false, true}) {
			t.Errorf("%+v: too large: %v", c, tooLarge)
		}
	}
}
