package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// Of returns the report of a spec's solution, in the spec's unit. x is its expansion.
func Of(spec *game.Spec, x *game.Expansion, s solve.Solution) Report {
	return OfExpansion(spec.Title, x, s).In(UnitOf(spec))
}

// A Unit is what payoffs are written in.
type Unit struct {
	Name    string // the game's own, such as "£k"
	Percent bool   // the payoffs are shares, which sentences give as percentages
}

// UnitOf returns a game's unit. Its payoffs are shares if they have trials, or if most of the first few are typed as percentages.
func UnitOf(spec *game.Spec) Unit {
	const sampled = 24
	balance := 0
	for _, row := range spec.Payoffs[:min(len(spec.Payoffs), sampled)] {
		for _, payoff := range row[:min(len(row), sampled)] {
			if !payoff.IsFormula() && strings.HasSuffix(payoff.String(), "%") {
				balance++
			} else if payoff.Value() != 0 {
				balance--
			}
		}
	}
	return Unit{strings.TrimSpace(spec.Unit), balance > 0 || spec.Trials != nil}
}

// OfFigures is the unit of payoffs that are written as they are held. A share of 0.55 is not 0.55%.
func (u Unit) OfFigures() string {
	if u.Percent && strings.HasPrefix(u.Name, "%") {
		return ""
	}
	return u.Name
}

// In returns the report with its payoffs in a unit.
func (r Report) In(unit Unit) Report {
	r.Unit, r.Parts = unit, slices.Clone(r.Parts)
	for k := range r.Parts {
		r.Parts[k].Unit = unit
	}
	return r
}

// amount writes a payoff for a sentence.
func (r Report) amount(payee game.Side, x float64, round func(float64) float64) string {
	return display.WithUnit(r.figure(payee, x, x, round), r.Unit.Name)
}

// figure writes x to the precision of like: its three digits, or more where the payoffs differ only in later ones.
func (r Report) figure(payee game.Side, x, like float64, round func(float64) float64) string {
	span, factor, sign := 2*r.Game.OrdinaryRadius(payee), 1.0, ""
	if r.Unit.Percent {
		factor, sign = 100, "%"
	}
	if math.Abs(x) <= game.Tolerance*span {
		return "0" + sign
	}
	size := math.Abs(like)
	if span > 0 {
		size = min(size, span)
	}
	digits := min(display.PrecisionOf(factor*size)-2, display.PrecisionOf(factor*math.Abs(x)))
	if math.Abs(x) < 1e15 {
		digits = min(digits, 0)
	}
	return display.GroupedFigure(display.Trimmed(digits.Write(factor*x, round))) + sign
}

// difference writes the size of a gain, no finer than payoffs as large as like. Between percentages it is in points.
func (r Report) difference(payee game.Side, gain, like float64) string {
	figure := r.figure(payee, math.Abs(gain), like, math.Round)
	if r.Unit.Percent || strings.HasPrefix(r.Unit.Name, "%") {
		return strings.TrimSuffix(figure, "%") + " percentage points"
	}
	return display.WithUnit(figure, r.Unit.Name)
}

func (r Report) isLoss(payee game.Side, payoff float64) bool {
	return payoff < -2*game.Tolerance*r.Game.OrdinaryRadius(payee)
}

// outcome words a payoff as "Row gets 3" or "Patrol loses £86k".
func (r Report) outcome(payee game.Side, payoff float64) string {
	if r.isLoss(payee, payoff) {
		return r.PlayerName(payee) + " loses " + r.amount(payee, -payoff, math.Round)
	}
	return r.PlayerName(payee) + " gets " + r.amount(payee, payoff, math.Round)
}

// outcomes words what the two strategies give when they meet.
func (r Report) outcomes() string {
	if r.Game.ZeroSum() {
		return r.outcome(game.Row, *r.Value)
	}
	return r.outcome(game.Row, *r.Players[game.Row].Payoff) + " and " + r.outcome(game.Column, *r.Players[game.Column].Payoff)
}

// Lead says in one sentence, in decimals and in the game's unit, what a side comes to by following the advice.
func (r Report) Lead(side game.Side) string {
	row, column := r.PlayerName(game.Row), r.PlayerName(game.Column)
	switch {
	case !r.Game.ZeroSum() && r.Exact:
		return fmt.Sprintf("If both follow this advice, %s a round on average, and neither can do better by changing alone.", r.outcomes())
	case !r.Game.ZeroSum():
		return fmt.Sprintf("If both follow this advice, %s a round on average.", r.outcomes())
	case r.Exact && side == game.Row:
		return fmt.Sprintf("With this advice, %s a round on average, and nothing that %s does can make that worse.", r.outcomes(), column)
	case r.Exact:
		return fmt.Sprintf("If %s follows this advice, %s a round on average, and can do nothing to better that.", column, r.outcomes())
	}
	// Only the bound is certain, and it is rounded outwards.
	bound, verb, isFloor := r.ValueBounds[side], "gets", side == game.Row
	if r.isLoss(game.Row, bound) {
		bound, verb, isFloor = -bound, "loses", !isFloor
	}
	limit := "at most " + r.amount(game.Row, bound, math.Ceil)
	if isFloor {
		limit = "at least " + r.amount(game.Row, bound, math.Floor)
	}
	return fmt.Sprintf("If %s follows this advice, %s %s %s a round on average, whatever %s does.",
		r.PlayerName(side), row, verb, limit, r.PlayerName(side.Other()))
}

// DescribePractice says what the advice gains over what a side does now.
func (r Report) DescribePractice(side game.Side, p advice.Practice) string {
	payee, verdict := r.Payee(side), "The advice does no better."
	size := max(math.Abs(p.Payoff), math.Abs(p.Advice))
	if p.Gain > 0 {
		verdict = fmt.Sprintf("The advice is better by %s a round.", r.difference(payee, p.Gain, size))
	} else if p.Gain < 0 {
		verdict = fmt.Sprintf("The advice is worse by %s a round.", r.difference(payee, p.Gain, size))
	}
	return fmt.Sprintf("With what %s does now, once %s has learned it, %s a round. %s",
		r.PlayerName(side), r.PlayerName(side.Other()), r.outcome(payee, p.Payoff), verdict)
}

// DescribeAsWeights says where a practice's shares could not be played as given. It is "" if they could.
func DescribeAsWeights(p advice.Practice) string {
	var names []string
	for _, in := range p.Situations {
		if in.AsWeights {
			names = append(names, in.Name)
		}
	}
	where := ""
	if names == nil {
		return ""
	} else if names[0] != "" {
		where = " in " + display.Printable(display.List(names))
	}
	return "Availability does not allow today's shares" + where + ", so they were taken as weights among whatever is available."
}
