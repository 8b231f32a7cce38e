package analysis_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// tableOf gives the players the same names for their actions if it is a match-up table.
func tableOf(shares [][]float64, trials [][]int, matchUp bool) *game.Spec {
	s := &game.Spec{Trials: trials}
	for i, row := range shares {
		s.Players[game.Row].Actions = append(s.Players[game.Row].Actions, fmt.Sprint("deck ", i))
		s.Payoffs = append(s.Payoffs, nil)
		for _, share := range row {
			s.Payoffs[i] = append(s.Payoffs[i], game.Float(share))
		}
	}
	for j := range shares[0] {
		s.Players[game.Column].Actions = append(s.Players[game.Column].Actions, fmt.Sprint(map[bool]string{true: "deck ", false: "foe "}[matchUp], j))
	}
	return s
}

// A season is a true table of chances to win, and the games played under it so far.
type season struct {
	random      *rand.Rand
	matchUp     bool
	truth       [][]float64
	wins, games [][]int
}

// newSeason draws each chance evenly from within spread of a half.
func newSeason(seed uint64, size int, spread float64, matchUp bool) *season {
	s := &season{random: rand.New(rand.NewPCG(seed, 1)), matchUp: matchUp}
	for range size {
		s.truth = append(s.truth, slices.Repeat([]float64{0.5}, size))
		s.wins, s.games = append(s.wins, make([]int, size)), append(s.games, make([]int, size))
	}
	for _, p := range s.pairs() {
		if s.truth[p[0]][p[1]] += spread * (2*s.random.Float64() - 1); matchUp {
			s.truth[p[1]][p[0]] = 1 - s.truth[p[0]][p[1]]
		}
	}
	return s
}

func (s *season) pairs() (pairs [][2]int) {
	for i := range s.truth {
		for j := range s.truth {
			if !s.matchUp || i < j {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	return pairs
}

func (s *season) play(i, j, games int) {
	for range games {
		if s.games[i][j]++; s.random.Float64() < s.truth[i][j] {
			s.wins[i][j]++
		}
	}
	if s.matchUp {
		s.games[j][i], s.wins[j][i] = s.games[i][j], s.games[i][j]-s.wins[i][j]
	}
}

func (s *season) playAll(games int) *season {
	for _, p := range s.pairs() {
		s.play(p[0], p[1], games)
	}
	return s
}

func (s *season) table() *game.Spec {
	shares := make([][]float64, len(s.truth))
	for i, row := range s.games {
		shares[i] = slices.Repeat([]float64{0.5}, len(row))
		for j, games := range row {
			if games > 0 {
				shares[i][j] = float64(s.wins[i][j]) / float64(games)
			}
		}
	}
	return tableOf(shares, s.games, s.matchUp)
}

// guarantee is what a mix of rows really wins against the best reply.
func (s *season) guarantee(mix []float64) float64 {
	least := 1.0
	for j := range s.truth {
		sum := 0.0
		for i, share := range mix {
			sum += share * s.truth[i][j]
		}
		least = min(least, sum)
	}
	return least
}

func solvedExactly(s *game.Spec) solve.Solution {
	return testkit.Must(solve.SolveSpec(context.Background(), s, solve.Options{Method: solve.Exact, FiguresOnly: true}))
}

func confidenceOf(s *game.Spec, o analysis.ConfidenceOptions) analysis.Confidence {
	return testkit.Must(testkit.Must(analysis.NewConfidenceRun(s, o)).Finish(context.Background(), nil))
}

// coverage returns the share of simulated tables whose ranges hold the true guarantee, the true value, and the first action's true marginal.
func coverage(tables, size int, spread float64, matchUp bool, o analysis.ConfidenceOptions) (shares [3]float64) {
	for seed := range uint64(tables) {
		s := newSeason(seed, size, spread, matchUp).playAll(20)
		o.Seed = seed
		c, truth := confidenceOf(s.table(), o), solvedExactly(tableOf(s.truth, nil, matchUp))
		row := c.Players[game.Row]
		truths := [3]float64{s.guarantee(row.Stated), *truth.Value, truth.Players[game.Row].Marginal[0]}
		for k, r := range [3]analysis.Interval{row.Guarantee, c.Value, row.Marginal[0]} {
			if r.Low-1e-8 <= truths[k] && truths[k] <= r.High+1e-8 {
				shares[k] += 1 / float64(tables)
			}
		}
	}
	return shares
}

// A truth that comes from the prior is one more draw, so it falls between two of n draws' quantiles with the chance level·(n−1)/(n+1).
// A figure with an atom, as a marginal has at 0 and a match-up's guarantee at a half, is held more often.
func TestRangesCoverAKnownTruth(t *testing.T) {
	testkit.NativeOnly(t)
	const tables, draws, level = 300, 21, 0.8
	want := level * (draws - 1) / (draws + 1)
	slack := 3 * math.Sqrt(want*(1-want)/tables)
	for _, matchUp := range []bool{false, true} {
		got := coverage(tables, 3, 0.5, matchUp, analysis.ConfidenceOptions{Draws: draws, Level: level})
		t.Logf("match-up %v: %.3f, against %.3f", matchUp, got, want)
		if slices.Min(got[:]) < want-slack || !matchUp && max(got[0], got[1]) > want+slack {
			t.Errorf("match-up %v: the guarantee, value and marginal are covered in %.3f of the tables, want %.3f", matchUp, got, want)
		}
	}
}

func TestOneCellHasItsKnownLaw(t *testing.T) {
	// Four wins of four give Beta(5, 1), whose quantile at p is the fifth root of p.
	fifthRoots := [3]float64{math.Pow(0.05, 0.2), math.Pow(0.5, 0.2), math.Pow(0.95, 0.2)}
	for _, c := range []struct {
		trials   int
		halfSpan float64
		want     [3]float64
	}{{4, 0, fifthRoots}, {0, 0, [3]float64{0.05, 0.5, 0.95}}, {4, 0.5, [3]float64{0.55, 1, 1.45}}} {
		got := confidenceOf(tableOf([][]float64{{1}}, [][]int{{c.trials}}, false), analysis.ConfidenceOptions{Draws: 4000, Error: c.halfSpan}).Value
		if max(math.Abs(got.Low-c.want[0]), math.Abs(got.Median-c.want[1]), math.Abs(got.High-c.want[2])) > 0.025 {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestConfidenceIsTheSameHoweverItIsDriven(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	s, o := newSeason(1, 5, 0.2, true).playAll(20).table(), analysis.ConfidenceOptions{Draws: 40, Seed: 3}
	stepped := testkit.Must(analysis.NewConfidenceRun(s, o))
	for stepped.Step() {
		testkit.Must(json.Marshal(stepped.Result()))
	}
	for _, cores := range []int{1, 5} {
		runtime.GOMAXPROCS(cores)
		run := testkit.Must(analysis.NewConfidenceRun(s, o))
		for run.Fraction() < 0.1 {
			run.Step()
		}
		ctx, cancel := context.WithCancel(t.Context())
		part := testkit.Must(run.Finish(ctx, func(float64) { cancel() }))
		if fewer := confidenceOf(s, analysis.ConfidenceOptions{Draws: part.Draws, Seed: 3}); part.Draws < 4 || !reflect.DeepEqual(part.Players, fewer.Players) {
			t.Errorf("on %d cores, %d draws before a cancel are not the first ones", cores, part.Draws)
		}
		if got := testkit.Must(run.Finish(t.Context(), nil)); !got.Complete || !reflect.DeepEqual(got, stepped.Result()) {
			t.Errorf("%d cores give %+v, and steps %+v", cores, got, stepped.Result())
		}
		cancel()
	}
	if o.Seed++; reflect.DeepEqual(confidenceOf(s, o).Players, stepped.Result().Players) {
		t.Error("another seed gave the same draws")
	}
}

func TestAMatchUpTableStaysOne(t *testing.T) {
	for name, c := range map[string]struct {
		edit    func(*game.Spec)
		matchUp bool
	}{
		"as it is": {func(*game.Spec) {}, true},
		"columns reordered": {func(s *game.Spec) {
			slices.Reverse(s.Players[game.Column].Actions)
			for i := range s.Payoffs {
				slices.Reverse(s.Payoffs[i])
				slices.Reverse(s.Trials[i])
			}
		}, true},
		"a fallback": {func(s *game.Spec) {
			s.Players[game.Row].Actions, s.Players[game.Row].Fallback = append(s.Players[game.Row].Actions, "forfeit"), "forfeit"
			s.Payoffs, s.Trials = append(s.Payoffs, make([]game.Number, 3)), append(s.Trials, make([]int, 3))
		}, true},
		"other names":  {func(s *game.Spec) { s.Players[game.Column].Actions[0] = "new" }, false},
		"other counts": {func(s *game.Spec) { s.Trials[0][1]++ }, false},
		"other shares": {func(s *game.Spec) { s.Payoffs[0][1] = game.Float(0.123) }, false},
	} {
		s := newSeason(2, 3, 0.2, true).playAll(10).table()
		c.edit(s)
		got := confidenceOf(s, analysis.ConfidenceOptions{Draws: 20})
		if fair := math.Abs(got.Value.Low-0.5)+math.Abs(got.Value.High-0.5) < 1e-8; got.MatchUp != c.matchUp || fair != c.matchUp {
			t.Errorf("%s: match-up %v, with the value %v", name, got.MatchUp, got.Value)
		}
	}
}

func TestConfidenceWeighsSituationsAndLeavesAFallbackAsStated(t *testing.T) {
	s := tableOf([][]float64{{1}, {0}}, [][]int{{4}, {0}}, false)
	counted := confidenceOf(tableOf([][]float64{{1}}, [][]int{{4}}, false), analysis.ConfidenceOptions{Draws: 30})
	s.Players[game.Row].Fallback = "deck 1"
	s.Situations = []game.Situation{{Name: "Calm", Probability: game.Float(0.5)}, {Name: "Storm", Probability: game.Float(0.5)}}
	s.Situations[1].Rules[game.Row] = []game.Rule{{Kind: game.KindResource, Chance: game.Float(0.5), Actions: []int{0}}}
	got := confidenceOf(s, analysis.ConfidenceOptions{Draws: 30})
	if want := 0.75 * counted.Value.Low; math.Abs(got.Value.Low-want)+math.Abs(got.Players[game.Row].Guarantee.Low-want) > 1e-9 {
		t.Errorf("got %+v, want a low end of %v", got, want)
	}
}

func TestASituationsOwnPayoffsAreDrawn(t *testing.T) {
	for _, c := range []struct {
		own, halfSpan, low float64
	}{
		{own: 0.5, low: 0.05},                    // as the game's, with its draw: uniform
		{own: 1, low: 0.525},                     // changed, and not counted: half of it stays
		{own: 0.5, halfSpan: 1, low: -0.4},       // one error for both situations
		{own: 1, halfSpan: 1, low: 0.75 - 0.684}, // the mean of two errors is triangular, with 5% below √0.1 − 1
	} {
		s := tableOf([][]float64{{0.5}}, [][]int{{0}}, false)
		s.Situations = []game.Situation{
			{Name: "Calm", Probability: game.Float(0.5)},
			{Name: "Storm", Probability: game.Float(0.5), Payoffs: [][]game.Number{{game.Float(c.own)}}},
		}
		if got := confidenceOf(s, analysis.ConfidenceOptions{Draws: 1000, Error: c.halfSpan}).Value.Low; math.Abs(got-c.low) > 0.06 {
			t.Errorf("%+v: the low end is %v", c, got)
		}
	}
}

func TestConfidenceUnderHiddenInformation(t *testing.T) {
	signals, deck := newSeason(3, 3, 0.3, true).playAll(30).table(), newSeason(3, 4, 0.3, true).playAll(30).table()
	signals.Situations = []game.Situation{
		{Name: "Calm", Probability: game.Float(0.5), Signals: &[2]string{"Calm", ""}},
		{Name: "Storm", Probability: game.Float(0.5), Signals: &[2]string{"Storm", ""}, Payoffs: newSeason(4, 3, 0.3, true).playAll(30).table().Payoffs},
	}
	deck.SharedDeck = &game.SharedDeck{Hands: [2]int{2, 1}}
	for _, s := range []*game.Spec{signals, deck} {
		value := *solvedExactly(s).Value
		near, counted := confidenceOf(s, analysis.ConfidenceOptions{Draws: 10, Error: 1e-6}), confidenceOf(s, analysis.ConfidenceOptions{Draws: 30})
		for side, p := range near.Players {
			if math.Abs(p.Guarantee.Median-value) > 2e-6 || len(p.Marginal) != len(p.Actions) {
				t.Errorf("side %d of a game whose value is %v has %+v", side, value, p)
			}
		}
		row, column, drawn := counted.Players[game.Row].Guarantee, counted.Players[game.Column].Guarantee, counted.Value
		if row.Low > drawn.Low+1e-9 || drawn.High > column.High+1e-9 || drawn.High-drawn.Low < 0.01 {
			t.Errorf("the guarantees %v and %v do not enclose a range of values %v", row, column, drawn)
		}
	}
}

func TestThinPairsAndContendersAreNamed(t *testing.T) {
	// Rock, paper and scissors are well known. The fourth deck seems to lose narrowly to each, but has met Paper only twice.
	// The fifth has met no one often, and lost every time.
	s := tableOf(
		[][]float64{{0.5, 0.3, 0.7, 0.52, 1}, {0.7, 0.5, 0.3, 0.5, 1}, {0.3, 0.7, 0.5, 0.52, 1}, {0.48, 0.5, 0.48, 0.5, 1}, {0, 0, 0, 0, 0.5}},
		[][]int{{0, 900, 900, 900, 20}, {900, 0, 900, 2, 20}, {900, 900, 0, 900, 20}, {900, 2, 900, 0, 1}, {20, 20, 20, 1, 0}}, true)
	c := confidenceOf(s, analysis.ConfidenceOptions{Draws: 100})
	if best := c.PlayMore[0]; best.Row != 1 || best.Column != 3 || *best.Trials != 2 || !slices.Equal(c.Players[game.Row].Contenders, []int{3}) {
		t.Errorf("got the pairs %+v and the contenders %v", c.PlayMore, c.Players[game.Row].Contenders)
	}
}

func TestConfidenceRefusals(t *testing.T) {
	plain, general, wide := tableOf([][]float64{{1}}, nil, false), tableOf([][]float64{{1}}, nil, false), tableOf([][]float64{make([]float64, 999)}, nil, false)
	general.ColumnPayoffs = general.Payoffs
	for want, c := range map[string]struct {
		spec    *game.Spec
		options analysis.ConfidenceOptions
	}{
		"with --error":    {plain, analysis.ConfidenceOptions{}},
		"zero-sum":        {general, analysis.ConfidenceOptions{Error: 1}},
		"limit of 100000": {plain, analysis.ConfidenceOptions{Error: 1, Draws: analysis.MaxDraws + 1}},
		"limit of 40000":  {wide, analysis.ConfidenceOptions{Error: 1, Draws: analysis.MaxDraws}},
		"--level is 90":   {plain, analysis.ConfidenceOptions{Error: 1, Level: 90}},
		"--error is NaN":  {plain, analysis.ConfidenceOptions{Error: math.NaN()}},
		"no game":         {nil, analysis.ConfidenceOptions{Error: 1}},
	} {
		_, err := analysis.NewConfidenceRun(c.spec, c.options)
		testkit.WantError(t, err, want)
	}
}

// BenchmarkCoverage measures the usual ranges on tables of 20 games a pair, whose true chances lie within 50 or 15 points of a half.
func BenchmarkCoverage(b *testing.B) {
	for _, matchUp := range []bool{true, false} {
		for _, spread := range []float64{0.5, 0.15} {
			b.Run(fmt.Sprintf("matchUp=%v/spread=%v", matchUp, spread), func(b *testing.B) {
				for k, share := range coverage(200, 5, spread, matchUp, analysis.ConfidenceOptions{}) {
					b.ReportMetric(100*share, [3]string{"%guarantee", "%value", "%marginal"}[k])
				}
			})
		}
	}
}

// BenchmarkPlayMore starts from 20 games a pair, and doubles the games in two ways: evenly, and 20 at a time on the pair that is named.
// It reports the mean of the points of win rate that the advice then gives away in the true game.
func BenchmarkPlayMore(b *testing.B) {
	const seasons, batch = 100, 20
	for _, c := range []struct {
		size    int
		spread  float64
		matchUp bool
	}{{6, 0.15, true}, {6, 0.35, true}, {4, 0.35, false}} {
		b.Run(fmt.Sprintf("size=%d/spread=%v/matchUp=%v", c.size, c.spread, c.matchUp), func(b *testing.B) {
			var before, evenly, named, squares float64
			for seed := range uint64(seasons) {
				start := func() *season { return newSeason(seed, c.size, c.spread, c.matchUp).playAll(batch) }
				s := start()
				value := *solvedExactly(tableOf(s.truth, nil, c.matchUp)).Value
				loss := func(s *season) float64 {
					return 100 * (value - s.guarantee(solvedExactly(s.table()).Players[game.Row].Marginal))
				}
				before += loss(s)
				for turn := range s.pairs() {
					pairs := confidenceOf(s.table(), analysis.ConfidenceOptions{Draws: 40, Seed: uint64(turn)}).PlayMore
					if len(pairs) > 0 {
						s.play(pairs[0].Row, pairs[0].Column, batch)
					}
				}
				even, own := loss(start().playAll(batch)), loss(s)
				evenly, named, squares = evenly+even, named+own, squares+(even-own)*(even-own)
			}
			b.ReportMetric(before/seasons, "before")
			b.ReportMetric(evenly/seasons, "evenly")
			b.ReportMetric(named/seasons, "named")
			b.ReportMetric(math.Sqrt(squares-(evenly-named)*(evenly-named)/seasons)/seasons, "error-of-difference")
		})
	}
}

func TestTheQuickWayFindsTheUsualEquilibriumOfADrawnGame(t *testing.T) {
	for seed := range uint64(60) {
		s := tableOf(newSeason(seed, 2+int(seed%15), 0.3, seed%2 == 0).truth, nil, false)
		quick := testkit.Must(solve.SolveSpec(t.Context(), s, solve.Options{Method: solve.Exact, FiguresOnly: true, AnyEquilibrium: true}))
		for side, usual := range solvedExactly(s).Players {
			if !quick.Exact || !floats.EqualApprox(quick.Players[side].Marginal, usual.Marginal, 1e-8) {
				t.Errorf("seed %d: got %v, want %v", seed, quick.Players[side].Marginal, usual.Marginal)
			}
		}
	}
}
