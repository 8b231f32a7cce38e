package analysis

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

var paperLogW = [2][]float64{{math.Log(3), math.Log(2), 0}, {math.Log(2), math.Log(2), 0}}

func rpsMatch(visitor game.Side, seed uint64) *Match {
	return testkit.Must(NewMatch(testkit.Built(example("rps")), paperLogW, visitor, seed))
}

func auto(t *testing.T, m *Match, rounds int) Score {
	t.Helper()
	if err := m.Auto(rounds); err != nil {
		t.Fatal(err)
	}
	return m.Score()
}

func TestMatchKeepsScore(t *testing.T) {
	g := testkit.Built(example("rps"))
	for _, visitor := range []game.Side{game.Row, game.Column} {
		m, total := rpsMatch(visitor, 7), 0.0
		for round := 1; round <= 30; round++ {
			hand := m.Score().Hand
			if err := m.Move(hand[0]); err != nil {
				t.Fatal(err)
			}
			score := m.Score()
			turn := score.History[round-1]
			total += g.Payoff(turn.Actions[game.Row], turn.Actions[game.Column])
			if turn.Round != round || turn.Auto || turn.Actions[visitor] != hand[0] || score.Total != total || score.Means[round-1].Mean != total/float64(round) {
				t.Fatalf("after %+v the score is %+v", turn, score)
			}
			for side, set := range turn.Sets {
				if !slices.Contains(set, turn.Actions[side]) || !slices.Equal(set, testkit.Must(Deal(g, game.Side(side), 7, uint64(round)))) {
					t.Fatalf("%+v was not dealt", turn)
				}
			}
		}
	}
}

func TestMatchDependsOnItsSeedAlone(t *testing.T) {
	whole, pieces, manual := auto(t, rpsMatch(game.Row, 1), 60), rpsMatch(game.Row, 1), rpsMatch(game.Row, 1)
	auto(t, pieces, 13)
	if !reflect.DeepEqual(auto(t, pieces, 47), whole) {
		t.Error("playing in pieces changed the match")
	}
	if reflect.DeepEqual(auto(t, rpsMatch(game.Row, 2), 60).History, whole.History) {
		t.Error("the seed changed nothing")
	}
	for k, want := range whole.History {
		if err := manual.Move(2); err != nil {
			t.Fatal(err)
		}
		if got := manual.Score().History[k]; !reflect.DeepEqual(got.Sets, want.Sets) || got.Actions[game.Column] != want.Actions[game.Column] {
			t.Fatalf("the visitor's moves turned %+v into %+v", want, got)
		}
	}
}

func TestBandHoldsNineteenMatchesInTwenty(t *testing.T) {
	const matches, rounds = 1000, 200
	inside := 0.0
	for seed := range uint64(matches) {
		last := auto(t, rpsMatch(game.Side(seed%2), seed), rounds).Means[rounds-1]
		// Row plays (1/4, 1/2, 1/4) and Column evenly, so the payoff's variance is 5/12.
		near(t, "the band's top", last.High, normal95*math.Sqrt(5.0/12/rounds))
		if last.Low <= last.Mean && last.Mean <= last.High {
			inside++
		}
	}
	if math.Abs(inside/matches-0.95) > 3*math.Sqrt(0.95*0.05/matches) {
		t.Errorf("%g of %d matches ended in the band", inside, matches)
	}
}

func TestLongMatchIsBounded(t *testing.T) {
	score := auto(t, rpsMatch(game.Row, 1), 9999)
	if len(score.History) != 100 || score.History[0].Round != 9900 {
		t.Errorf("%d turns from round %d", len(score.History), score.History[0].Round)
	}
	if n := len(score.Means); n < 256 || n > 512 || score.Means[n-1].Round != 9999 || score.Means[1].Round != 2*score.Means[0].Round {
		t.Errorf("the means are %v", score.Means)
	}
}

func TestMatchWithHugePayoffsStaysFinite(t *testing.T) {
	g := testkit.Must(game.New([][]float64{{math.MaxFloat64, math.MaxFloat64, -math.MaxFloat64}}, game.Player{}, game.Player{}))
	if _, err := json.Marshal(auto(t, testkit.Must(NewMatch(g, [2][]float64{{0}, {0, 0, 0}}, game.Row, 1)), 100)); err != nil {
		t.Error(err)
	}
}

func TestMatchRefusals(t *testing.T) {
	m := rpsMatch(game.Column, 1)
	missing := 1 - m.Score().Hand[0] // Column has Rock or Paper, never both
	refused(t, m.Move(missing), "was not dealt")
	refused(t, m.Move(3), "no action 4")
	refused(t, m.Auto(0), "1 to 10000")
	if m.Score().Rounds != 0 {
		t.Error("a refused move was played")
	}
	_, err := NewMatch(m.game, [2][]float64{}, game.Row, 1)
	refused(t, err, "0 log-weights")
	_, err = Deal(m.game, -1, 1, 1)
	refused(t, err, "no side")
}
