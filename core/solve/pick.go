package solve

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A Pick is the equilibrium that is preferred to the exact method's own in one situation, which is 0 in a plain game.
type Pick struct {
	Situation int          `json:"situation"`
	LogW      [2][]float64 `json:"logW"`
}

func (p Pick) solution(x *game.Expansion) (_ Solution, holds bool) {
	if x.Check() != nil || x.Hidden() != nil || p.Situation < 0 || p.Situation >= x.Len() {
		return Solution{}, false
	}
	return asEquilibrium(x.Game(p.Situation), p.LogW)
}

// Holds reports whether the pick is an equilibrium of its situation.
func (p Pick) Holds(x *game.Expansion) bool {
	_, holds := p.solution(x)
	return holds
}

// WithPicks returns an exact solution of x with the picks played in their situations. It ignores those that do not hold.
func (s Solution) WithPicks(x *game.Expansion, picks ...Pick) Solution {
	for _, pick := range picks {
		picked, holds := pick.solution(x)
		if answers := slices.Clone(s.Parts()); holds && len(answers) == x.Len() {
			answers[pick.Situation] = picked
			s = mapBack(x, answers)
		}
	}
	return s
}

// WithEquilibrium is WithPicks for the games of [game.Spec.BuildSituations], and one pick.
func (s Solution) WithEquilibrium(games []game.SituationGame, k int, logW [2][]float64) Solution {
	x, _ := game.ExpansionOf(games...) // no pick holds in a nil one
	return s.WithPicks(x, Pick{k, logW})
}
