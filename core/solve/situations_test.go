package solve_test

import (
	"context"
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// seenCoin is pennies in which both see whether the coin is stuck: worth 0 if it is free, and −1 if not.
func seenCoin() *game.Spec {
	s := testkit.Must(gallery.Example("pennies"))
	s.Players[game.Row].SetAvailability(nil)
	stuck := game.Rule{Kind: game.KindSets, Sets: []game.SetSpec{{Actions: []int{0}, Probability: game.Float(1)}}}
	s.Situations = []game.Situation{
		{Name: "Free", Probability: game.Float(0.75)},
		{Name: "=Stuck", Probability: game.Float(0.25), Rules: [2][]game.Rule{{stuck}}},
	}
	return s
}

func finished(t testing.TB, s *game.Spec, o solve.Options) solve.Solution {
	return testkit.Must(testkit.Must(solve.NewSituations(testkit.Situations(s), o)).Finish(t.Context(), nil))
}

func TestEachSituationHasItsPlainGamesRun(t *testing.T) {
	spec := seenCoin()
	for _, o := range everyKindOfRun {
		got, gap := finished(t, spec, o), 0.0
		for k, situation := range spec.Situations {
			want := solved(t, testkit.Built(testkit.Must(spec.InSituation(k))), o)
			if want.Name, want.Probability = situation.Name, new(situation.Probability.Value()); asJSON(got.Situations[k]) != asJSON(want) {
				t.Fatalf("%+v:\ngot  %s\nwant %s", o, asJSON(got.Situations[k]), asJSON(want))
			}
			if want.Gap != nil {
				gap += *want.Probability * *want.Gap
			}
		}
		if o.Fit != solve.FitNone && (*got.Gap != gap || got.ValueBounds[0] > -0.25+1e-12 || got.ValueBounds[1] < -0.25-1e-12) || got.Version != 2 || got.Stopped == "" {
			t.Errorf("%+v gave %s", o, asJSON(got))
		}
		o.Watch = true
		run := testkit.Must(solve.NewSituations(testkit.Situations(spec), o))
		for round := int64(0); !run.Done(); round += 7 + round/3 {
			stepTo(run, round)
			run.Solution()
		}
		if asJSON(run.Solution()) != asJSON(got) {
			t.Errorf("%+v: batching and watching changed the answer", o)
		}
	}
	if s := finished(t, spec, solve.Options{Method: solve.Exact}); s.ValueFraction != "-1/4" || !s.Exact || math.Abs(s.Players[game.Row].Marginal[0]-0.625) > 1e-9 {
		t.Errorf("the exact answer is %s", asJSON(s))
	}
	plain := testkit.Must(gallery.Example("rps"))
	if o := (solve.Options{Rounds: 100}); asJSON(finished(t, plain, o)) != asJSON(solved(t, testkit.Built(plain), o)) {
		t.Error("a game without situations has another solution than its own")
	}
}

func TestEverySituationIsAnsweredHoweverTheRunEnds(t *testing.T) {
	const limit = 40 * time.Millisecond
	spec := testkit.Must(gallery.Generate("random", 20, 1))
	for k := range 4 {
		spec.Situations = append(spec.Situations, game.Situation{Name: strconv.Itoa(k), Probability: game.Float(0.25)})
	}
	for _, o := range []solve.Options{{}, {Watch: true}, {Method: solve.Hedge}, {Method: solve.Exact}} {
		for _, want := range []solve.Stop{solve.StoppedTime, solve.StoppedInterrupted} {
			synctest.Test(t, func(t *testing.T) {
				ctx, cancel := context.WithCancel(t.Context())
				defer cancel()
				o.Time = limit
				start, latest := time.Now(), 0.0
				s := testkit.Must(testkit.Must(solve.NewSituations(testkit.Situations(spec), o)).Finish(ctx, func(p solve.Progress) {
					if time.Sleep(time.Millisecond); want == solve.StoppedInterrupted {
						cancel() // before the later situations have begun
					}
					if p.Fraction < latest {
						t.Errorf("%+v: the progress fell", o)
					}
					latest = p.Fraction
				}))
				if s.Stopped != want || s.Gap == nil || want == solve.StoppedTime && time.Since(start) > limit+limit/10 {
					t.Errorf("%+v: stopped by %q after %v, with the gap %v", o, s.Stopped, time.Since(start), s.Gap)
				}
				if first := s.Situations[0].Rounds; want == solve.StoppedTime && s.Rounds < first/2 {
					t.Errorf("%+v: one situation had %d rounds, and another %d", o, first, s.Rounds)
				}
			})
		}
	}
}

func TestCheckSituations(t *testing.T) {
	games := testkit.Situations(seenCoin())
	const even, tails = `"players": [{"w": [1, 1]}, {"w": [1, 1]}]`, `"players": [{"w": [1, 1]}, {"w": [0, 1]}]`
	for claim, gap := range map[string]float64{
		asJSON(finished(t, seenCoin(), solve.Options{Method: solve.Exact})):                   0,
		`{"situations": [{` + even + `}, {` + tails + `}]}`:                                   0,
		`{"situations": [{"name": "=Stuck", ` + tails + `}, {"name": "Free", ` + even + `}]}`: 0,
		`{` + even + `}`: 0.25,
	} {
		if s := testkit.Must(solve.CheckSituations(games, []byte(claim))); math.Abs(*s.Gap-gap) > 1e-12 {
			t.Errorf("%s has the gap %g, want %g", claim, *s.Gap, gap)
		}
	}
	for claim, words := range map[string]string{
		`{"situations": [{` + even + `}]}`:                                 "has 1 situations, but the game has 2",
		`{"situations": [{"name": "Hail", ` + even + `}, {` + even + `}]}`: `does not name the game's situation "Free"`,
		`{"situations": [{` + even + `}, {}]}`:                             `in "=Stuck", the solution has 0 players`,
	} {
		_, err := solve.CheckSituations(games, []byte(claim))
		testkit.WantError(t, err, words)
	}
	_, err := solve.Check(games[0].Game, []byte(`{"situations": [{`+even+`}], `+even+`}`))
	testkit.WantError(t, err, "the game has none")
	for words, games := range map[string][]game.SituationGame{
		"must be 0 or more": {{Name: "Debt", Probability: -0.25, Game: games[0].Game}, games[0]},
		"no game":           nil, "sum to 0.75": games[:1], "another shape": {games[0], {Name: "Other", Probability: 0.25, Game: testkit.Game("rps", 0)}},
	} {
		_, err := solve.NewSituations(games, solve.Options{})
		testkit.WantError(t, err, words)
	}
}

func TestTablesNameTheirSituations(t *testing.T) {
	general := seenCoin()
	general.ColumnPayoffs = general.Payoffs
	for want, spec := range map[string]*game.Spec{
		"marginalGap situation probability overallValue overallGap":              seenCoin(),
		"marginalGap payoff gain situation probability overallPayoff overallGap": general,
	} {
		run := testkit.Must(solve.NewSituations(testkit.Situations(spec), solve.Options{Rounds: 50, Watch: true}))
		s := testkit.Must(run.Finish(t.Context(), nil))
		var table, trace strings.Builder
		if s.WriteCSV(&table) != nil || run.WriteTrace(&trace) != nil {
			t.Fatal("cannot write")
		}
		rows := testkit.Must(csv.NewReader(strings.NewReader(table.String())).ReadAll())
		overall := s.Value
		if overall == nil {
			overall = s.Players[game.Column].Payoff
		}
		last := ",'=Stuck,0.25," + game.Float(*overall).String() + "," + game.Float(*s.Gap).String() + "\n"
		if len(rows) != 9 || strings.Join(rows[0][13:], " ") != want || !strings.HasSuffix(table.String(), last) {
			t.Errorf("the table is\n%s", table.String())
		}
		if text := trace.String(); !strings.Contains(text, ",situation\n") || !strings.Contains(text, ",Free\n") || !strings.HasSuffix(text, ",'=Stuck\n") {
			t.Errorf("the trace is\n%s", text)
		}
	}
}

// BenchmarkHand solves a random game exactly, with each side dealt 5 of 52 cards.
func BenchmarkHand(b *testing.B) {
	spec := testkit.Must(gallery.Generate("random", 52, 1))
	for side := range spec.Players {
		spec.Players[side].SetAvailability([]game.Rule{{Kind: game.KindHand, Size: 5}})
	}
	var s solve.Solution
	for b.Loop() {
		s = finished(b, spec, solve.Options{Method: solve.Exact})
	}
	b.ReportMetric(float64(s.Steps), "steps")
	b.ReportMetric(*s.Gap, "gap")
}
