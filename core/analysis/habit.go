package analysis

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A custom is what Row does with one hand, when Column plays one action: any of plays, at random.
type custom struct {
	against     int
	hand, plays []int
}

// A Custom is how Row plays one hand, in the rounds in which Column plays one action.
type Custom struct {
	Against int `json:"against"`
	HandPlay
}

// habitOf returns the play of the paper's counterexample that the gallery has under a name.
// In both, Column goes through its actions in turn.
func habitOf(name string) []custom {
	switch name {
	case "external-regret":
		return []custom{{0, []int{0, 1}, []int{0, 1}}, {0, []int{1, 2}, []int{2}}}
	case "internal-regret":
		return []custom{
			{0, []int{0, 1}, []int{0}}, {0, []int{0, 1, 2}, []int{1}},
			{1, []int{0, 1}, []int{1}}, {1, []int{0, 1, 2}, []int{0}},
		}
	}
	return nil
}

// A Regret is what the best change of one kind would gain Row a round, which is 0 if none gains.
type Regret struct {
	Gain    float64 `json:"gain"`
	Actions []int   `json:"actions"` // that name the change; empty if none gains
}

// Regrets measure a habit of Row's in three ways. They are expectations, not samples.
type Regrets struct {
	Habit  []Custom `json:"habit"`
	Payoff float64  `json:"payoff"` // a round

	External Regret `json:"external"` // sleeping: play one action whenever it is there
	Internal Regret `json:"internal"` // sleeping: where the first action was played, play the second if it is there
	Ranking  Regret `json:"ranking"`  // play the first available action of an order
}

// Counterexample measures the bad habit of the gallery's external-regret or internal-regret in g, which is
// that game with any payoffs and probabilities. In a share reform of the rounds, Row follows the best ranking instead.
func Counterexample(name string, g *game.Game, reform float64) (Regrets, error) {
	habit := habitOf(name)
	if habit == nil {
		return Regrets{}, fmt.Errorf("%.40q is no counterexample; they are external-regret and internal-regret", name)
	}
	if !(reform >= 0 && reform <= 1) {
		return Regrets{}, fmt.Errorf("the share of reformed rounds is %g, but must be from 0 to 1", reform)
	}
	chances, err := chancesOf(habit, g)
	if err != nil {
		return Regrets{}, err
	}
	n, m := g.Len(game.Row), g.Len(game.Column)
	means, order := make([]float64, n), tiers.Indices(n)
	for a := range n {
		for b := range m {
			means[a] += g.Payoff(a, b) / float64(m)
		}
	}
	argsort.Descending(order, means)

	var r Regrets
	swaps, external, byRanking := make([]float64, n*n), make([]float64, n), 0.0
	for k, c := range habit {
		first := order[slices.IndexFunc(order, func(a int) bool { return slices.Contains(c.hand, a) })]
		shares := make([]float64, len(c.hand))
		r.Habit = append(r.Habit, Custom{c.against, HandPlay{c.hand, shares}})
		play := func(a int, ofHand float64) {
			shares[slices.Index(c.hand, a)] += ofHand
			share := chances[k] * ofHand
			payoff := g.Payoff(a, c.against)
			r.Payoff += share * payoff
			byRanking += share * (g.Payoff(first, c.against) - payoff)
			for _, instead := range c.hand {
				gain := share * (g.Payoff(instead, c.against) - payoff)
				swaps[a*n+instead] += gain
				external[instead] += gain
			}
		}
		play(first, reform)
		for _, a := range c.plays {
			play(a, (1-reform)/float64(len(c.plays)))
		}
	}
	regret := func(gain float64, actions ...int) Regret {
		if _, radius := g.ScaleOf(game.Row); gain <= game.Tolerance*radius {
			return Regret{Actions: []int{}}
		}
		return Regret{gain, actions}
	}
	action, swap := floats.MaxIdx(external), floats.MaxIdx(swaps)
	r.External, r.Internal, r.Ranking = regret(external[action], action), regret(swaps[swap], swap/n, swap%n), regret(byRanking, order...)
	return r, nil
}

// chancesOf returns the share of all rounds in which each custom applies.
func chancesOf(habit []custom, g *game.Game) ([]float64, error) {
	if err := g.Check(); err != nil {
		return nil, err
	}
	changed := errors.New("the game's actions or hands have changed, and the counterexample's habit no longer fits it")
	availability, known := g.Known(game.Row)
	if !known || g.Len(game.Column) != habit[len(habit)-1].against+1 || g.Len(game.Row) != 3 {
		return nil, changed
	}
	sets, _ := availability.Likeliest(1 << 3)
	chances := make([]float64, len(habit))
	for k, c := range habit {
		for _, set := range sets {
			if slices.Equal(set.Actions, c.hand) {
				chances[k] = set.Probability / float64(g.Len(game.Column))
			}
		}
	}
	if floats.Sum(chances) < 1-game.Tolerance {
		return nil, changed
	}
	return chances, nil
}
