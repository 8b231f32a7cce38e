package report

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"github.com/gsas-playground/gsas/core/solve"
)

// pagedPolicies is how many of a player's policies a page lists. Hands of 3 from 16 cards have 560.
const pagedPolicies = 600

// HasPolicies reports whether the solution is of a game with hidden information, and has weights.
func (r Report) HasPolicies() bool { return r.Players[game.Row].Policies != nil }

func checkPolicies(g *game.Game, s solve.Solution) error {
	for side, p := range s.Players {
		if p.Policies == nil || s.Gap == nil || len(p.Marginal) != g.Len(game.Side(side)) || g.ZeroSum() != (p.Payoff == nil) {
			return errors.New("the report needs a solution of this game, with policies")
		}
	}
	return nil
}

// LikeliestPolicies returns up to limit of a side's policies, in their own order.
func (r Report) LikeliestPolicies(side game.Side, limit int) (policies []solve.Policy) {
	all := r.Players[side].Policies
	order, probabilities := tiers.Indices(len(all)), make([]float64, len(all))
	for k, policy := range all {
		probabilities[k] = float64(float32(policy.Probability)) // so that rounding does not order hands that are equally likely
	}
	argsort.Descending(order, probabilities)
	for _, k := range slices.Sorted(slices.Values(order[:min(limit, len(order))])) {
		policies = append(policies, all[k])
	}
	return policies
}

// DescribeKnowledge says what a side's information is worth, and what it would cost them to overlook it.
func (r Report) DescribeKnowledge(spec *game.Spec, side game.Side, k analysis.Knowledge) string {
	name, payoff := r.PlayerName(side), *cmp.Or(r.Players[side].Payoff, r.Value)
	amount := func(gain float64) string {
		return r.difference(r.Payee(side), gain, max(math.Abs(gain), math.Abs(payoff)))
	}
	worth := func(subject string, gain float64, is, costs string) string {
		switch {
		case gain > 0:
			return fmt.Sprintf("%s %s %s a round to %s.", subject, is, amount(gain), name)
		case gain < 0:
			return fmt.Sprintf("%s %s %s %s a round, since the other knows of it.", subject, costs, name, amount(gain))
		}
		return fmt.Sprintf("%s %s nothing to %s.", subject, is, name)
	}
	var sentences []string
	if k.Signal != nil {
		sentences = append(sentences, worth("The signal", *k.Signal, "is worth", "costs"))
	}
	if k.Seeing != nil && k.Signal != nil {
		sentences = append(sentences, worth("Seeing the situation itself", *k.Seeing, "would add", "would cost"))
	} else if k.Seeing != nil {
		sentences = append(sentences, worth("Seeing the situation", *k.Seeing, "would be worth", "would cost"))
	}
	advice, loss := "Advice that treats the deals as independent, and ignores any signal,", "nothing"
	if spec.SharedDeck != nil {
		advice = "Advice for two separate decks"
	}
	if k.Overlooking > 0 {
		loss = amount(k.Overlooking) + " a round"
	}
	return strings.Join(append(sentences, fmt.Sprintf("%s would lose %s %s.", advice, name, loss)), " ")
}

// KnowledgeOf is DescribeKnowledge for both sides of a spec's exact solution. It solves up to five more games.
func (r Report) KnowledgeOf(spec *game.Spec) (sentences [2]string, err error) {
	solver, err := analysis.NewKnowledgeSolver(spec, r.Solution)
	if err != nil {
		return sentences, err
	}
	for side, knowledge := range solver.Finish() {
		sentences[side] = r.DescribeKnowledge(spec, game.Side(side), knowledge)
	}
	return sentences, nil
}

// writePolicies lists what a side plays on each signal and deal, and what knowing those is worth.
func (p *page) writePolicies(side game.Side) {
	policies := p.LikeliestPolicies(side, pagedPolicies)
	if len(policies) == 1 {
		p.add("<p>%s</p>\n", display.Printable(policies[0].Answer))
	} else {
		p.add("<table class=\"policies\">\n")
		for _, policy := range policies {
			p.add("<tr><th scope=\"row\">%s</th><td class=\"quiet\">%s</td><td>%s</td></tr>\n",
				display.Printable(policy.When), display.Percent(policy.Probability), display.Printable(policy.Answer))
		}
		p.add("</table>\n")
		p.explain("Beside each case is its share of all rounds.")
	}
	if others := len(p.Players[side].Policies) - len(policies); others > 0 {
		p.add("<p class=\"quiet\">And %s, which the solution's file has.</p>\n", display.Counted(int64(others), "rarer case"))
	}
	if p.knowledge[side] != "" {
		p.add("<p>%s</p>\n", p.knowledge[side])
	}
}

// overallColumns stand in for those of a situation, in a game with hidden information.
func (p *page) overallColumns(side game.Side) (columns []column) {
	known, _ := p.Game.Known(side) // a spec's availability is always known
	presence, played := known.Presence(), p.played(side)
	limited := slices.Min(presence) < 1-1e-12
	if limited {
		columns = append(columns, column{"Available", func(a int) markup { return tag("%s", display.Percent(presence[a])) }})
	}
	p.explain(aboutPlayed)
	return append(columns,
		column{"Played", func(a int) markup { return tag("%s", display.Percent(played[a])) }},
		p.barColumn(side, limited, func(a int) advice.Action { return advice.Action{Available: presence[a], Played: played[a]} }))
}

// describeSignals says what each player sees in a situation.
func (p *page) describeSignals(s game.Situation) string {
	var seen []string
	for side := range game.Side(2) {
		signal := "nothing"
		if s.Signal(side) != "" {
			signal = "“" + shortName(s.Signal(side)) + "”"
		}
		seen = append(seen, p.PlayerName(side)+" sees "+signal)
	}
	return strings.Join(seen, ", and ") + "."
}
