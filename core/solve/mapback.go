package solve

import (
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

// mapBack makes the solution of a game with situations from those of its parts. Both players see the situation,
// so the certificate of the whole is the mean of the parts' own. A figure that one of them lacks is left out.
func mapBack(x *game.Expansion, answers []Solution) Solution {
	if x.Plain() {
		return answers[0]
	}
	mean := func(figure func(Solution) *float64) *float64 {
		sum := 0.0
		for k, answer := range answers {
			value := figure(answer)
			if value == nil {
				return nil
			}
			sum = finite.Clamp(sum + x.Probability(k)**value)
		}
		return &sum
	}
	s, first := blank(x.Game(0)), answers[0]
	s.Version, s.Situations, s.Exact = situationsVersion, answers, true
	s.Method, s.Seed, s.Fit, s.Rounds = first.Method, first.Seed, first.Fit, first.Rounds
	for k := range answers {
		answer := &answers[k]
		answer.Name, answer.Probability = x.Name(k), new(x.Probability(k))
		s.Rounds, s.Steps = min(s.Rounds, answer.Rounds), s.Steps+answer.Steps
		s.Exact, s.Estimated = s.Exact && answer.Exact, s.Estimated || answer.Estimated
	}
	s.Gap = mean(func(s Solution) *float64 { return s.Gap })
	s.MarginalGap = mean(func(s Solution) *float64 { return s.MarginalGap })
	if s.Value = mean(func(s Solution) *float64 { return s.Value }); s.Value != nil {
		bound := func(end int) float64 { return *mean(func(s Solution) *float64 { return &s.ValueBounds[end] }) }
		s.ValueBounds = &[2]float64{bound(0), bound(1)}
	}
	for side := range s.Players {
		p := &s.Players[side]
		p.Payoff = mean(func(s Solution) *float64 { return s.Players[side].Payoff })
		p.Gain = mean(func(s Solution) *float64 { return s.Players[side].Gain })
		p.Rounding = *mean(func(s Solution) *float64 { return &s.Players[side].Rounding })
		for a := 0; s.Gap != nil && a < len(p.Actions); a++ {
			p.Marginal = append(p.Marginal, *mean(func(s Solution) *float64 { return &s.Players[side].Marginal[a] }))
		}
	}
	if s.Exact && (s.Method == "" || s.Method == Exact) {
		s.readFractions(x.Stated())
	}
	return s
}
