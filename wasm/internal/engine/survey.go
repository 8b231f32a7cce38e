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
