package engine

import (
	"github.com/gsas-playground/gsas/core/solve"
)

// An Overall is the exact answer over all the situations, once there is one.
type Overall struct {
	Solution *solve.Solution `json:"solution,omitempty"`
	More     bool            `json:"more"`
}

// overall takes up where it left off, until another game is loaded.
func (s *Session) overall(milliseconds float64) (_ Overall, err error) {
	if s.game == nil {
		return Overall{}, errNoGame
	}
	if s.studies.overall == nil {
		if s.studies.overall, err = solve.NewSituations(s.situations, solve.Options{Method: solve.Exact}); err != nil {
			return Overall{}, err
		}
	}
	run := s.studies.overall
	if stepFor(milliseconds, func() bool { return run.Step(largestSeed) }) {
		return Overall{More: true}, nil
	}
	return Overall{Solution: new(run.Solution())}, run.Err()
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
