package gallery_test

import (
	"context"
	"math"
	"testing"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// These tests hold what the stories with hidden information, and the tour's scene of one deck, say.

func exactly(s *game.Spec) solve.Solution {
	return testkit.Must(solve.SolveSpec(context.Background(), s, solve.Options{Method: solve.Exact}))
}

func knowledgeOf(s *game.Spec) [2]analysis.Knowledge {
	return testkit.Must(analysis.NewKnowledgeSolver(s, exactly(s))).Finish()
}

func TestOneDeckHasNoRankingOfCards(t *testing.T) {
	s := testkit.Must(gallery.Example("one-deck"))
	ada := exactly(s).Players[game.Row]
	const spy, queen, king = 0, 2, 3
	for _, hand := range [][2]int{{king, spy}, {spy, queen}, {queen, king}} {
		policy := ada.Policies[testkit.Must(ada.PolicyFor("", []string{ada.Actions[hand[0]], ada.Actions[hand[1]]}))]
		if *policy.PayoffIfPlayed[hand[0]] < *policy.PayoffIfPlayed[hand[1]]+0.1 {
			t.Errorf("%s: %s", policy.When, policy.Answer)
		}
	}
	if loss := knowledgeOf(s)[game.Row].Overlooking; math.Abs(loss-0.42) > 0.005 {
		t.Errorf("advice for two decks loses %g", loss)
	}
}

func TestTheForecastsWorth(t *testing.T) {
	s := testkit.Must(gallery.Example("forecast"))
	value, worth := *exactly(s).Value, *knowledgeOf(s)[game.Row].Signal
	if math.Abs(value+3.44) > 0.005 || math.Abs(value-worth+3.69) > 0.005 {
		t.Errorf("the value is %g, and the forecast is worth %g", value, worth)
	}
}

func TestEntryEndsWhereLowCostsAreLikelier(t *testing.T) {
	s := testkit.Must(gallery.Example("market-entry"))
	for chance, want := range map[float64]float64{0.05: 2.0 / 3, 0.3: 2.0 / 3, 0.49: 2.0 / 3, 0.51: 0, 0.9: 0} {
		if enters := exactly(s.WithSituationAt(0, chance, game.Float)).Players[game.Row].Marginal[0]; math.Abs(enters-want) > 1e-9 {
			t.Errorf("with low costs %g of the time, the newcomer enters %g of the time", chance, enters)
		}
	}
}
