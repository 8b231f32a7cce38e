package solve_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

func solved(t testing.TB, g *game.Game, o solve.Options) solve.Solution {
	t.Helper()
	s, err := solve.Solve(t.Context(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// asJSON keeps every bit of every number, and fails on one that is not finite.
func asJSON(v any) string { return string(testkit.Must(json.Marshal(v))) }

func stepTo(r *solve.Run, round int64) {
	for more := true; more; {
		more = r.Step(round)
	}
}

var everyKindOfRun = []solve.Options{
	{Rounds: 3000},
	{Rounds: 3000, Access: solve.AccessSamples},
	{Rounds: 3000, Fit: solve.FitScale},
	{Target: 0.15},
	{Target: 0.15, Fit: solve.FitNone},
	{Target: 1e-9, Rounds: 2000},
	{Method: solve.Hedge, Target: 0.05},
	{Method: solve.Hedge, Rounds: 3000, Fit: solve.FitSA},
	{Method: solve.Exact},
}

func TestBatchingAndWatchingChangeNothing(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, g := range []*game.Game{testkit.Game("rps", 0), testkit.Game("blotto", 0), testkit.Game("random", 20)} {
		for _, o := range everyKindOfRun {
			o.Seed = r.Uint64()
			want := asJSON(solved(t, g, o))
			var traces []string
			for _, stride := range []int64{3, 700} {
				for _, o.Watch = range []bool{false, true} {
					run, fraction := testkit.Must(solve.New(g, o)), 0.0
					for upTo := int64(0); !run.Done(); upTo += 1 + r.Int64N(stride) {
						stepTo(run, upTo)
						p := run.Progress()
						if p.Fraction < fraction || p.Fraction > 1 || p.Round > upTo || !run.Done() && p.Round != upTo {
							t.Fatalf("%+v: asked for round %d after the fraction %g, got %+v", o, upTo, fraction, p)
						}
						if fraction = p.Fraction; r.Int64N(100) < stride {
							run.Solution()
							run.LastRound()
						}
					}
					if got := asJSON(run.Solution()); got != want {
						t.Fatalf("%+v in strides of %d:\ngot  %s\nwant %s", o, stride, got, want)
					}
					traces = append(traces, asJSON([]any{run.Trace(), run.FitPath()}))
				}
			}
			if traces[1] != traces[3] || traces[0] == traces[1] {
				t.Errorf("%+v: the trace must depend on watching, and not on batching", o)
			}
		}
	}
}

func TestALongerRunContinuesAShorterOne(t *testing.T) {
	g := testkit.Game("random", 8)
	short, long := solved(t, g, solve.Options{Rounds: 500}), testkit.Must(solve.New(g, solve.Options{Rounds: 900}))
	stepTo(long, 500)
	if got := long.Solution(); *got.MarginalGap != *short.MarginalGap || got.Stopped != "" {
		t.Errorf("at round 500 the marginals' gap is %g, want %g; stopped %q", *got.MarginalGap, *short.MarginalGap, got.Stopped)
	}
	if other := solved(t, g, solve.Options{Rounds: 500, Seed: 2}); *other.MarginalGap == *short.MarginalGap {
		t.Error("another seed gave the same run")
	}
}

func TestBoundsHoldTheValueAndFollowFromLogW(t *testing.T) {
	for _, name := range []string{"rps", "penalty-kicks", "coast-patrol"} {
		g := testkit.Game(name, 0)
		value := *solved(t, g, solve.Options{Method: solve.Exact}).Value
		for _, o := range everyKindOfRun {
			_, radius := g.Scale()
			o.Target *= radius
			s := solved(t, g, o)
			if o.Fit == solve.FitNone {
				continue
			}
			c := testkit.Must(g.Certify([2][]float64{s.Players[0].LogW, s.Players[1].LogW}))
			if *s.Gap != c.Gap || *s.ValueBounds != [2]float64{c.Lower, c.Upper} || value < c.Lower-1e-9 || value > c.Upper+1e-9 {
				t.Errorf("%s, %+v: bounds %v and gap %g; the value is %g and the certificate %+v", name, o, *s.ValueBounds, *s.Gap, value, c)
			}
		}
	}
}

func TestWhyRunsStop(t *testing.T) {
	g := testkit.Game("rps", 0)
	for _, c := range []struct {
		options solve.Options
		stopped solve.Stop
		fit     solve.Fit
		rounds  int64 // 0 for any
	}{
		{solve.Options{}, solve.StoppedRounds, solve.FitSA, solve.DefaultRounds},
		{solve.Options{Rounds: 1}, solve.StoppedRounds, solve.FitSA, 1},
		{solve.Options{Target: 1e-9, Rounds: 50}, solve.StoppedRounds, solve.FitSA, 50},
		{solve.Options{Target: 0.02}, solve.StoppedTarget, solve.FitSA, 0},
		{solve.Options{Target: 0.02, Fit: solve.FitNone}, solve.StoppedTarget, solve.FitNone, 0},
		{solve.Options{Target: 0.02, Method: solve.Hedge}, solve.StoppedTarget, solve.FitScale, 0},
		{solve.Options{Rounds: 9, Method: solve.Hedge, Access: solve.AccessSamples}, solve.StoppedRounds, solve.FitSA, 9},
		{solve.Options{Target: 0.02, Method: solve.Exact}, solve.StoppedTarget, "", 0},
	} {
		s := solved(t, g, c.options)
		if s.Stopped != c.stopped || s.Fit != c.fit || c.rounds > 0 && s.Rounds != c.rounds {
			t.Errorf("%+v: stopped by %q after %d rounds, with the fit %q", c.options, s.Stopped, s.Rounds, s.Fit)
		}
		gap := s.Gap
		if c.fit == solve.FitNone {
			if gap = s.MarginalGap; s.Gap != nil || s.Value != nil || s.Players[0].LogW != nil {
				t.Errorf("without a fit there is %s", asJSON(s))
			}
		}
		if (*gap <= c.options.Target) != (s.Stopped == solve.StoppedTarget) {
			t.Errorf("%+v: stopped by %q at the gap %g", c.options, s.Stopped, *gap)
		}
	}
}

func TestDegenerateGames(t *testing.T) {
	const huge = math.MaxFloat64
	for name, c := range map[string]struct {
		payoffs [][]float64
		value   float64
	}{
		"one cell":     {[][]float64{{5}}, 5},
		"one row":      {[][]float64{{3, 1, 2}}, 1},
		"one column":   {[][]float64{{3}, {1}}, 3},
		"all equal":    {[][]float64{{-2, -2}, {-2, -2}}, -2},
		"widest range": {[][]float64{{huge, -huge}, {-huge, huge}}, 0},
	} {
		g := testkit.Must(game.New(c.payoffs, game.Player{}, game.Player{}))
		_, radius := g.Scale()
		for _, o := range everyKindOfRun {
			o.Target, o.Watch = o.Target*radius, true
			run := testkit.Must(solve.New(g, o))
			s := testkit.Must(run.Finish(t.Context(), nil))
			if _, err := json.Marshal([]any{s, run.Trace(), run.FitPath()}); err != nil {
				t.Errorf("%s, %+v: %v", name, o, err)
			}
			if s.Gap != nil && (*s.Gap > 0.2*radius || math.Abs(*s.Value-c.value) > 0.2*radius) {
				t.Errorf("%s, %+v: value %g, gap %g", name, o, *s.Value, *s.Gap)
			}
		}
	}
}

func TestTraceOfAWatchedRun(t *testing.T) {
	const rounds = 5000
	g := testkit.Game("penalty-kicks", 0)
	run := testkit.Must(solve.New(g, solve.Options{Rounds: rounds, Watch: true}))
	s, trace, path := testkit.Must(run.Finish(t.Context(), nil)), run.Trace(), run.FitPath()
	_, radius := g.Scale()
	for k, c := range trace {
		if k > 0 && c.Round <= trace[k-1].Round || math.Abs((c.Regret[0]+c.Regret[1])/float64(c.Round)-c.MarginalGap) > 1e-9 {
			t.Errorf("checkpoint %d is %+v", k, c)
		}
		if want := radius * 8 * math.Sqrt(3*float64(c.Round)*math.Log(3)); math.Abs(c.RegretBound[0]/want-1) > 1e-12 || math.Abs(c.RegretBoundHigh[1]/want-80) > 1e-9 {
			t.Errorf("round %d has the bounds %v and %v; the first should be %g", c.Round, c.RegretBound, c.RegretBoundHigh, want)
		}
	}
	if last := trace[len(trace)-1]; trace[0].Round != 1 || last.Round != rounds || *last.Gap != *s.Gap || len(trace) > 100 {
		t.Errorf("%d checkpoints run from round %d to %+v", len(trace), trace[0].Round, last)
	}
	if last := path[len(path)-1]; last.Step != rounds || !slices.Equal(last.W[0], s.Players[0].W) {
		t.Errorf("the fit's path ends at %+v", last)
	}
	if last, ok := run.LastRound(); !ok || last.Round != rounds || !slices.Contains(last.Sets[0], last.Actions[0]) {
		t.Errorf("the last round is %+v", last)
	}
}

func TestASnapshotStaysAsItIs(t *testing.T) {
	run := testkit.Must(solve.New(testkit.Game("rps", 0), solve.Options{Rounds: 2000, Watch: true}))
	stepTo(run, 100)
	last, _ := run.LastRound()
	snapshot := []any{run.Solution(), run.Trace(), run.FitPath(), last}
	before := asJSON(snapshot)
	stepTo(run, solve.Unlimited)
	if after := asJSON(snapshot); after != before {
		t.Errorf("it was %s\nand is %s", before, after)
	}
}

func TestMemoryDoesNotGrowWithRounds(t *testing.T) {
	run := testkit.Must(solve.New(testkit.Game("random", 5), solve.Options{Rounds: solve.Unlimited}))
	stepTo(run, 1000)
	if size := testkit.AllocatedBytes(func() { stepTo(run, 1_000_000) }); size != 0 {
		t.Errorf("a million rounds allocated %d bytes", size)
	}
}

func TestOptionRefusals(t *testing.T) {
	for words, o := range map[string]solve.Options{
		`unknown method "lp"`:     {Method: "lp"},
		`unknown fit "best"`:      {Fit: "best"},
		`unknown access "oracle"`: {Access: "oracle"},
		"rounds is -1":            {Rounds: -1},
		"time is -1ns":            {Time: -1},
		"target gap is -1":        {Target: -1},
		"target gap is NaN":       {Target: math.NaN()},
		"target gap is +Inf":      {Target: math.Inf(1)},
		"fit step is -1":          {FitStep: -1},
		"step scale is 1e+07":     {StepScale: 1e7},
		"exact method needs":      {Method: solve.Exact, Access: solve.AccessSamples},
		"scaling fit needs":       {Fit: solve.FitScale, Access: solve.AccessSamples},
	} {
		_, err := solve.New(testkit.Game("rps", 0), o)
		testkit.WantError(t, err, words)
	}
	_, err := solve.New(testkit.WideGeneralSum(), solve.Options{Method: solve.Exact})
	testkit.WantError(t, err, "hedge")
}

// An ownSampler deals as another does, until it has dealt so many sets; then it deals bad.
type ownSampler struct {
	game.Sampler
	good *int
	bad  []int
}

func (s ownSampler) Sample(src rand.Source, buf []int) []int {
	if *s.good--; *s.good < 0 {
		return s.bad
	}
	return s.Sampler.Sample(src, buf)
}

func withOwnSampler(good *int, bad []int) *game.Game {
	g := testkit.Game("rps", 0)
	return testkit.Must(g.WithAvailability(game.Column, ownSampler{g.Player(game.Column).Availability, good, bad}))
}

func TestOwnSamplerIsLearnedAsWithAccessBySamples(t *testing.T) {
	g := withOwnSampler(new(math.MaxInt32), nil)
	for _, method := range []solve.Method{solve.CATFTPL, solve.Hedge} {
		o := solve.Options{Method: method, Rounds: 5000, Access: solve.AccessSamples}
		own, known := solved(t, g, o), solved(t, testkit.Game("rps", 0), o)
		if !own.Estimated || known.Estimated || !reflect.DeepEqual(own.Players[1].LogW, known.Players[1].LogW) || math.Abs(*own.Gap-*known.Gap) > 0.01 {
			t.Errorf("%s:\nown   %s\nknown %s", method, asJSON(own), asJSON(known))
		}
	}
	_, err := solve.New(g, solve.Options{Fit: solve.FitScale})
	testkit.WantError(t, err, "only be sampled")
	_, err = solve.New(g, solve.Options{Method: solve.Exact})
	testkit.WantError(t, err, "sampled")
}

func TestAMisbehavingSamplerIsAnErrorInEveryPhase(t *testing.T) {
	o, left := solve.Options{Rounds: 100}, math.MaxInt32
	solved(t, withOwnSampler(&left, nil), o)
	draws := math.MaxInt32 - left
	const estimate = 1 << 16 // draws
	faults := []struct {
		set   []int
		words string
	}{{nil, "an empty set"}, {[]int{3}, "action 3"}, {[]int{1, 1}, "action 1 twice"}}
	// In play, in resampling, in the marginals' gap, in the fit, twice in the certificate, and in reading the tiers.
	for k, good := range []int{0, 1, 1000, draws - 2*estimate - 2048 - 50, draws - 2*estimate, draws - estimate, draws - 1} {
		fault := faults[k%len(faults)]
		t.Run(fmt.Sprint(good), func(t *testing.T) {
			run := testkit.Must(solve.New(withOwnSampler(&good, fault.set), o))
			_, err := run.Finish(t.Context(), nil)
			testkit.WantError(t, err, "Column's availability: the sampler dealt "+fault.words)
			if !run.Done() || run.Err() == nil || run.Step(solve.Unlimited) {
				t.Error("the run goes on")
			}
		})
	}
}

func TestALongFitTrailsTheRoundsAndKeepsItsNumbers(t *testing.T) {
	testkit.NativeOnly(t)
	g, o := testkit.Game("random", 200), solve.Options{Rounds: solve.Unlimited, Watch: true}
	run := testkit.Must(solve.New(g, o))
	waits := 0 // steps in which the rounds stand still
	for run.Solution().FitRound < 90_000 {
		for range 100 {
			run.Step(solve.Unlimited)
			if p := run.Progress(); p.Round > 90_000 && p.Phase == solve.PhaseFit {
				waits++
			}
		}
	}
	if waits > 10 {
		t.Errorf("the rounds waited %d steps for a fit", waits)
	}
	got := run.Solution()
	if want := solved(t, g, solve.Options{Rounds: got.FitRound}); *got.Gap != *want.Gap || got.Rounds < 7*got.FitRound {
		t.Errorf("at round %d the fit of round %d has the gap %g, want %g", got.Rounds, got.FitRound, *got.Gap, *want.Gap)
	}
}
