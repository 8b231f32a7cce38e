package advice

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A Reply is the best strategy against known habits: play the first available action of a ranking.
type Reply struct {
	Player         string    `json:"player"`
	Ranking        []string  `json:"ranking"`        // every action, best first
	Order          []int     `json:"order"`          // the same, by index
	PayoffIfPlayed []float64 `json:"payoffIfPlayed"` // by action, against the habits
	Played         []float64 `json:"played"`         // by action
	Against        []float64 `json:"against"`        // the habits, as shares of the opponent's actions

	Value           float64 `json:"value"`           // Row's mean payoff, whoever replies
	Payoff          float64 `json:"payoff"`          // of the reply against the habits
	EquilibriumPlay float64 `json:"equilibriumPlay"` // of the equilibrium strategy against the habits
	Gain            float64 `json:"gain"`            // how much better Payoff is than EquilibriumPlay

	Adapted     float64 `json:"adapted"`     // of the reply, once the opponent answers it as well as they can
	Equilibrium float64 `json:"equilibrium"` // when both keep to the equilibrium
	Risk        float64 `json:"risk"`        // how much worse Adapted is than Equilibrium; in a general-sum game it can be negative

	// Policies has, with hidden information, a ranking for each belief. Ranking, Order and PayoffIfPlayed are then empty.
	Policies []PolicyReply `json:"policies,omitempty"`
	Warnings []string      `json:"warnings,omitempty"`
}

// Reply returns a side's best reply to an opponent who was seen to play each action so often.
// The counts are of play over all rounds, so they already reflect what was available.
func (a *Advisor) Reply(side game.Side, counts []float64) (Reply, error) {
	if err := side.Check(); err != nil {
		return Reply{}, err
	} else if a.ofPolicy {
		return Reply{}, errors.New("one policy does not give a reply; ask the HiddenAdvisor")
	}
	other, own, sign := side.Other(), a.solution.Players[side], a.sign(side)
	against, err := shares(counts, a.game.Player(other))
	if err != nil {
		return Reply{}, err
	}
	payoffs := a.ifPlayed(side, side, against)
	order, played := a.best(side, payoffs, own.LogW)
	adapted, _ := a.answered(side, played)
	r := Reply{
		Player: a.game.Player(side).Name, Ranking: pick(a.game.Player(side).Actions, order), Order: order,
		PayoffIfPlayed: scaled(payoffs, sign), Played: played, Against: against,
		Value:  mean(a.ifPlayed(side, game.Row, against), played),
		Payoff: mean(scaled(payoffs, sign), played), EquilibriumPlay: mean(scaled(payoffs, sign), own.Marginal),
		Adapted: adapted, Equilibrium: mean(own.PayoffIfPlayed, own.Marginal),
		Warnings: a.doubts(other, against),
	}
	r.Gain, r.Risk = a.difference(side, r.Payoff, r.EquilibriumPlay), a.difference(side, r.Equilibrium, r.Adapted)
	return r, nil
}

// answered returns the payoff of playing each action so often, against an opponent who knows it and does the
// best for themselves, and that opponent's ranking. One who is indifferent is taken to choose what harms the side most.
func (a *Advisor) answered(side game.Side, played []float64) (payoff float64, ranking []int) {
	other := side.Other()
	harm := a.ifPlayed(other, side, played)
	ranking, answer := a.best(other, a.ifPlayed(other, other, played), scaled(harm, -1))
	return mean(scaled(harm, a.sign(side)), answer), ranking
}

func shares(counts []float64, of game.Player) ([]float64, error) {
	if len(counts) != len(of.Actions) {
		return nil, fmt.Errorf("%s has %s, but there are %s",
			of.Name, display.Counted(int64(len(of.Actions)), "action"), display.Counted(int64(len(counts)), "count"))
	}
	most, total := slices.Max(counts), 0.0
	for k, count := range counts {
		if !(count >= 0 && count <= math.MaxFloat64) {
			return nil, fmt.Errorf("the count of %.40q is %v; it must be 0 or more", of.Actions[k], count)
		}
		total += count / most
	}
	if most == 0 {
		return nil, errors.New("every count is 0")
	}
	shares := make([]float64, len(counts))
	for k, count := range counts {
		shares[k] = count / most / total
	}
	return shares, nil
}

// ifPlayed returns what each of a side's actions pays to the payee, when the other side plays these shares.
func (a *Advisor) ifPlayed(side, payee game.Side, against []float64) []float64 {
	payoffs := make([]float64, a.game.Len(side))
	for i := range a.game.Len(game.Row) {
		for j := range a.game.Len(game.Column) {
			at := [2]int{i, j}
			payoffs[at[side]] += a.game.PayoffTo(payee, i, j) * against[at[side.Other()]]
		}
	}
	for k, payoff := range payoffs {
		payoffs[k] = finite.Clamp(payoff)
	}
	return payoffs
}

// best ranks a side's actions by payoff, those that tie by preference, and a fallback last.
// It also returns how often each is then played.
func (a *Advisor) best(side game.Side, payoffs, preference []float64) (order []int, played []float64) {
	order = a.ranked(side, tiers.Indices(len(payoffs)), payoffs, preference)
	return order, a.known[side].Marginal(tiers.Stack(slices.Collect(slices.Chunk(order, 1)), make([]float64, len(order))))
}

// ranked sorts some of a side's actions as best does.
func (a *Advisor) ranked(side game.Side, order []int, payoffs, preference []float64) []int {
	argsort.Descending(order, payoffs)
	for rest := order; len(rest) > 0; {
		tied := 1
		for tied < len(rest) && payoffs[rest[0]]-payoffs[rest[tied]] <= a.noise(side) {
			tied++
		}
		argsort.Descending(rest[:tied], preference)
		rest = rest[tied:]
	}
	if at := slices.Index(order, a.game.Fallback(side)); at >= 0 {
		order = append(slices.Delete(order, at, at+1), a.game.Fallback(side))
	}
	return order
}

// doubts warns of habits that the availability does not allow.
func (a *Advisor) doubts(side game.Side, played []float64) []string {
	const slack = 0.05
	for k, presence := range a.known[side].Presence() {
		// A fallback is played whenever it is available.
		if player := a.game.Player(side); played[k] > presence+slack || k == a.game.Fallback(side) && played[k] < presence-slack {
			return []string{fmt.Sprintf("%s played %.40q in %s of the rounds, but it is available in %s; "+
				"check the counts and the availability",
				player.Name, player.Actions[k], display.Percent(played[k]), display.Percent(presence))}
		}
	}
	return nil
}

func scaled(values []float64, by float64) []float64 {
	result := make([]float64, len(values))
	for k, x := range values {
		result[k] = by*x + 0 // never −0
	}
	return result
}

func mean(values, shares []float64) (sum float64) {
	for k, share := range shares {
		sum += values[k] * share
	}
	return finite.Clamp(sum)
}

// WriteCSV writes a row for each action, best first, or for each under each policy. Every row repeats the value, the gain and the risk.
func (r Reply) WriteCSV(w io.Writer) error {
	table := [][]any{{"player", "rank", "action", "payoffIfPlayed", "played", "value", "gain", "risk"}}
	for rank, k := range r.Order {
		table = append(table, []any{r.Player, float64(rank + 1), r.Ranking[rank], r.PayoffIfPlayed[k], r.Played[k], r.Value, r.Gain,
			r.Risk})
	}
	if r.Policies != nil {
		table = [][]any{{"player", "rank", "action", "value", "gain", "risk", "policy", "signal", "when"}}
	}
	for k, policy := range r.Policies {
		for rank, name := range policy.Ranking {
			table = append(table, []any{r.Player, float64(rank + 1), name, r.Value, r.Gain, r.Risk, float64(k + 1), policy.Signal, policy.When})
		}
	}
	return format.WriteTable(w, table)
}
