package engine

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/solve"
)

// A Picked is the equilibrium that the user prefers in one situation, or in a plain game.
type Picked struct {
	Situation int          `json:"situation"`
	LogW      [2][]float64 `json:"logW"`
}

// An OverallRequest asks for some work on an Overall, in which the picks that are still equilibria are played.
type OverallRequest struct {
	Milliseconds float64  `json:"milliseconds"`
	Picks        []Picked `json:"picks"`
}

// An Overall is the exact answer over all the situations, once there is one.
type Overall struct {
	Solution *solve.Solution `json:"solution,omitempty"`
	OffPath  bool            `json:"offPath"` // the picks make it differ from the exact method's own
	More     bool            `json:"more"`
}

// overall takes up where it left off, until another game is loaded.
func (s *Session) overall(r OverallRequest) (_ Overall, err error) {
	if s.game == nil {
		return Overall{}, errNoGame
	}
	if s.studies.overall == nil {
		if s.studies.overall, err = solve.NewSituations(s.situations, solve.Options{Method: solve.Exact}); err != nil {
			return Overall{}, err
		}
	}
	run := s.studies.overall
	if stepFor(r.Milliseconds, func() bool { return run.Step(largestSeed) }) {
		return Overall{More: true}, nil
	}
	solution := run.Solution()
	own := solution.Players
	for _, pick := range r.Picks {
		solution = solution.WithEquilibrium(s.situations, pick.Situation, pick.LogW)
	}
	alike := func(side int) bool {
		return slices.EqualFunc(own[side].Marginal, solution.Players[side].Marginal, func(x, y float64) bool { return math.Abs(x-y) < 1e-6 })
	}
	return Overall{Solution: &solution, OffPath: !alike(0) || !alike(1)}, run.Err()
}

// A Search is the equilibria found so far, or why the game cannot be searched.
type Search struct {
	Found   solve.Equilibria `json:"found"`
	Refusal string           `json:"refusal"`
	More    bool             `json:"more"`
}

// search takes up where it left off, until another game is loaded.
func (s *Session) search(milliseconds float64) (result Search, _ error) {
	if s.game == nil {
		return result, errNoGame
	}
	if s.studies.search == nil {
		var refusal error
		if s.studies.search, refusal = solve.NewSearch(s.game); refusal != nil {
			result.Refusal = refusal.Error()
		}
	}
	if search := s.studies.search; search != nil {
		result.More = stepFor(milliseconds, search.Step)
		result.Found = search.Result()
	}
	result.Found.Equilibria = orEmpty(result.Found.Equilibria)
	return result, nil
}
