package solve

import (
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

// overall weighs the solutions of the situations. A figure that one of them lacks is left out.
func overall(games []game.SituationGame, answers []Solution) Solution {
	mean := func(figure func(Solution) *float64) *float64 {
		sum := 0.0
		for k, answer := range answers {
			x := figure(answer)
			if x == nil {
				return nil
			}
			sum = finite.Clamp(sum + games[k].Probability**x)
		}
		return &sum
	}
	s, first := blank(games[0].Game), answers[0]
	s.Version, s.Situations, s.Exact = latestVersion, answers, true
	s.Method, s.Seed, s.Fit, s.Rounds = first.Method, first.Seed, first.Fit, first.Rounds
	for k := range answers {
		answer := &answers[k]
		answer.Name, answer.Probability = games[k].Name, new(games[k].Probability)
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
		for a := 0; s.Gap != nil && a < len(p.Actions); a++ {
			p.Marginal = append(p.Marginal, *mean(func(s Solution) *float64 { return &s.Players[side].Marginal[a] }))
		}
	}
	if s.Exact && (s.Method == "" || s.Method == Exact) {
		s.readFractions(games[0].Game)
	}
	return s
}

// WithEquilibrium returns the exact solution of the games of [game.Spec.BuildSituations] with other strategies
// in situation k, which is 0 in a plain game. If they are no equilibrium there, it returns s.
func (s Solution) WithEquilibrium(games []game.SituationGame, k int, logW [2][]float64) Solution {
	if checkGames(games) != nil || k < 0 || k >= len(games) || !isPlain(games) && len(s.Situations) != len(games) {
		return s
	}
	other, ok := asEquilibrium(games[k].Game, logW)
	if !ok {
		return s
	} else if isPlain(games) {
		return other
	}
	answers := slices.Clone(s.Situations)
	answers[k] = other
	return overall(games, answers)
}

// CheckSituations is Check for the games of [game.Spec.BuildSituations]. The solution has its
// "situations" in the game's order, or by "name". If it has none, its "players" play alike in all.
func CheckSituations(games []game.SituationGame, solutionJSON []byte) (Solution, error) {
	if err := checkGames(games); err != nil {
		return Solution{}, err
	}
	if isPlain(games) {
		return Check(games[0].Game, solutionJSON)
	}
	c, err := readClaim(solutionJSON)
	if err != nil {
		return Solution{}, err
	}
	if c.Situations != nil && len(c.Situations) != len(games) {
		return Solution{}, fmt.Errorf("the solution has %d situations, but the game has %d", len(c.Situations), len(games))
	}
	answers := make([]Solution, len(games))
	for k, situation := range games {
		own := c
		if c.Situations != nil {
			at := k
			if c.Situations[k].Name != "" {
				at = slices.IndexFunc(c.Situations, func(c claim) bool { return c.Name == situation.Name })
			}
			if at < 0 {
				return Solution{}, fmt.Errorf("the solution does not name the game's situation %q", situation.Name)
			}
			own = c.Situations[at]
		}
		if answers[k], err = own.check(situation.Game); err != nil {
			return Solution{}, fmt.Errorf("in %q, %w", situation.Name, err)
		}
	}
	return overall(games, answers), nil
}
