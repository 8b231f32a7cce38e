package exact

import (
	"fmt"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

func TestRockPaperScissors(t *testing.T) {
	g := gametest.Game{
		Payoffs: [][]float64{{0, -1, 1}, {1, 0, -1}, {-1, 1, 0}},
		Sides:   [2]gametest.Side{{Sets: []game.Set{{Actions: []int{0, 1, 2}, Probability: 1}, {Actions: []int{1, 2}, Probability: 1}}}},
	}
	// Row needs Rock a third of the time, and has it only half of the time.
	logW, _ := solved(t, "rock, paper, scissors", g.Build())
	for side, want := range [2][]float64{{2.0 / 3, 1.0 / 6, 1.0 / 6}, {1.0 / 3, 1.0 / 3, 1.0 / 3}} {
		if got := game.Weights(logW[side]); !slices.EqualFunc(got, want, func(x, y float64) bool { return math.Abs(x-y) < 1e-14 }) {
			t.Errorf("%v's weights are %v, want %v", game.Side(side), got, want)
		}
	}
}

// The promised gap alone would allow any answer here.
func TestOneHugePayoffCostsTheOthersNoDigits(t *testing.T) {
	for huge := 1e3; huge < 1e15; huge *= 10 {
		g := gametest.Game{Payoffs: [][]float64{{0, -1, huge}, {1, 0, -1}, {-1, 1, 0}}}.Build()
		logW, _ := solved(t, huge, g)
		want := []float64{3 / (3*huge + 6), (2*huge + 1) / (3*huge + 6), (huge + 2) / (3*huge + 6)}
		if got := game.Weights(logW[game.Row]); !slices.EqualFunc(got, want, func(x, y float64) bool { return math.Abs(x/y-1) < 1e-10 }) {
			t.Errorf("beside %g Row plays %v, want %v", huge, got, want)
		}
	}
}

// An overshooting prediction doubles the steps in this game, and stalls it at 500 actions.
func TestNearTiesTakeFewSteps(t *testing.T) {
	s := testkit.Must(New(familyGame("rbs", 100, 19)))
	if _, err := s.finish(); err != nil || s.Steps() > 130 {
		t.Errorf("%d steps; error: %v", s.Steps(), err)
	}
}

// With straight steps under the natural monotonicity test this takes 160, some of them in cycles.
func TestWidelyMixedGamesTakeFewSteps(t *testing.T) {
	s := testkit.Must(New(familyGame("rbs", 250, 1)))
	if _, err := s.finish(); err != nil || s.Steps() > 125 {
		t.Errorf("%d steps; error: %v", s.Steps(), err)
	}
}

func TestTheSymmetricFormSolvesTheSameSystem(t *testing.T) {
	forms := make(map[bool]int) // by whether they factor
	for seed, g := range []*game.Game{familyGame("random", 320, 1), widelyMixedGame(1).Build(), widelyMixedGame(2).Build(), widelyMixedGame(3).Build()} {
		s := testkit.Must(New(g))
		if s.fallback != nil {
			s.fallBack()
		}
		for range 8 {
			s.newtonStep()
			p := s.route.(*path)
			if p.factor(p.trial, p.goal); p.form != &p.symmetric {
				continue
			}
			got := p.solve(p.trial, p.goal, -1)
			forms[p.symmetric.factoring]++
			p.general.factor(p.system)
			p.form = &p.general
			want := p.solve(p.trial, p.goal, -1)
			if miss := got.predictedDistance - 2*p.innerProduct(want, got) + want.predictedDistance; !(math.Abs(miss) < 0.01*want.predictedDistance) {
				t.Errorf("game %d, step %d: a Newton step of squared length %g is off by %g", seed, s.Steps(), want.predictedDistance, miss)
			}
		}
	}
	if forms[false] < 1 || forms[true] < 5 {
		t.Errorf("%d systems were solved by conjugate gradients, and %d by Cholesky factors", forms[false], forms[true])
	}
}

// Without them the first steps are a plain iteration, which in a checkerboard of 2,000 does not converge.
func TestManyWeakLinksAreKept(t *testing.T) {
	s := testkit.Must(New(familyGame("random", 500, 1)))
	if s.newtonStep(); len(s.system.forests[game.Row].links) != 499 {
		t.Errorf("the first step has %d links", len(s.system.forests[game.Row].links))
	}
}

// Hiding the list of sets takes a bare matrix through the Jacobian and Prim's method.
func TestOneSetIsOnlyAShortcut(t *testing.T) {
	type unlisted struct{ game.Availability }
	for seed := range 4 {
		payoffs := widelyMixedGame(seed).Payoffs
		row, column := game.Player{Availability: unlisted{game.Always(len(payoffs))}}, game.Player{Availability: unlisted{game.Always(len(payoffs[0]))}}
		_, got := finished(t, gametest.Game{Payoffs: payoffs}.Build(), true)
		_, want := finished(t, testkit.Must(game.New(payoffs, row, column)), true)
		if !slices.EqualFunc(got.Marginal[0], want.Marginal[0], func(x, y float64) bool { return math.Abs(x-y) < 1e-5 }) {
			t.Errorf("seed %d: Row plays %v, want %v", seed, got.Marginal[0], want.Marginal[0])
		}
	}
}

// In these a vanishing share meets a huge payoff. The plain tangent takes 78 and 154 steps.
func TestAFallingShareDoesNotSpoilThePrediction(t *testing.T) {
	for _, name := range []string{"falling-share-1", "falling-share-2"} {
		s := testkit.Must(New(gameFile("testdata/hard/" + name + ".json")))
		if _, err := s.finish(); err != nil || s.Steps() > 50 {
			t.Errorf("%s: %d steps; error: %v", name, s.Steps(), err)
		}
	}
}

func TestRefusals(t *testing.T) {
	type onlySampled struct{ game.Sampler }
	sampled := testkit.Must(game.New([][]float64{{1, 2}}, game.Player{}, game.Player{Availability: onlySampled{game.Always(2)}}))
	for want, g := range map[string]*game.Game{
		"Column's availability, which can only be sampled":                                              sampled,
		"Column has 301 actions, over the exact method's limit of 300 in a general-sum game; use hedge": testkit.WideGeneralSum(),
	} {
		if _, err := Solve(g); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTheAnswerSoFarIsHonest(t *testing.T) {
	for seed := range gametest.Scaled(300) {
		g := gametest.Nasty(gametest.Seeded(seed), 7).Build()
		_, radius := g.Scale()
		s, slack := testkit.Must(New(g)), 1e-13*radius
		for more := true; more; {
			gap, fraction := s.Gap(), s.Fraction()
			more = s.Step()
			if certified := testkit.Must(g.Certify(s.LogW())).Gap; !(math.Abs(certified-s.Gap()) <= slack) || s.Gap()-gap > slack {
				t.Fatalf("seed %d: the gap goes from %g to %g, and is really %g", seed, gap, s.Gap(), certified)
			}
			if !(s.Fraction() >= fraction) || (s.Fraction() == 1) == more || s.Stalled() {
				t.Fatalf("seed %d: progress goes from %g to %g; more %v, stalled %v", seed, fraction, s.Fraction(), more, s.Stalled())
			}
		}
		if steps := s.Steps(); s.Step() || s.Steps() != steps {
			t.Fatalf("seed %d: the solver goes on after its end", seed)
		}
	}
}

func TestAStallIsReportedWithItsGap(t *testing.T) {
	g := familyGame("random", 20, 1)
	s := testkit.Must(New(g))
	s.steps = s.maxSteps - 3 // no game is known to stall by itself
	logW, err := s.finish()
	gap := testkit.Must(g.Certify(logW)).Gap
	if !s.Stalled() || gap < 1e-6 || math.Abs(s.Gap()-gap) > 1e-13 {
		t.Errorf("stalled: %v, at a stated gap of %g and a true one of %g", s.Stalled(), s.Gap(), gap)
	}
	if want := fmt.Sprintf("stalled at a gap of %.3g", gap); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestPiecesChangeNoResult(t *testing.T) {
	for _, g := range []*game.Game{familyGame("checkerboard", 180, 1), manySets(60, 6000, 60).Build(), gametest.Game{Payoffs: duel(1500, 1500)}.Build()} {
		pieces, whole := testkit.Must(New(g)), testkit.Must(New(g))
		calls := 0
		for range 4 {
			whole.newtonStep()
			for ; pieces.Steps() < whole.Steps(); calls++ {
				pieces.Step()
			}
			if !reflect.DeepEqual(pieces.LogW(), whole.LogW()) {
				t.Fatalf("the strategies differ after %d steps", whole.Steps())
			}
		}
		if calls < 10*whole.Steps() {
			t.Errorf("%d Newton steps came in only %d pieces", whole.Steps(), calls)
		}
	}
}

func TestADroppedSolverLeavesNoGoroutine(t *testing.T) {
	s := testkit.Must(New(familyGame("random", 100, 1)))
	s.Step()
	ended := s.system.paused
	if s.Steps() > 0 {
		t.Fatal("the first Newton step did not pause")
	}
	for range 1000 {
		runtime.GC()
		select {
		case <-ended:
			return
		case <-time.After(10 * time.Millisecond):
		}
	}
	t.Error("the step is still paused")
}

type panicking struct{ game.Availability }

func (panicking) Jacobian([]float64) (_, _ []float64) { panic("no Jacobian") }

func TestAPanicReachesTheCallerOfStep(t *testing.T) {
	g := testkit.Must(game.New([][]float64{{1, 2}}, game.Player{}, game.Player{Availability: panicking{game.Always(2)}}))
	defer func() {
		if got := recover(); got != "no Jacobian" {
			t.Errorf("recovered %v", got)
		}
	}()
	testkit.Must(New(g)).Step()
}

func TestMedian(t *testing.T) {
	r := gametest.Seeded(1)
	for range 2000 {
		kinds := 1 + r.IntN(30)
		values := gametest.Matrix(1, 1+r.IntN(30), func(_, _ int) float64 { return float64(r.IntN(kinds)) })[0]
		sorted := slices.Sorted(slices.Values(values))
		if got := median(values); got != sorted[(len(values)-1)/2] {
			t.Fatalf("the median of %v is not %g", sorted, got)
		}
	}
}
