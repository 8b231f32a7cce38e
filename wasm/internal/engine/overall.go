//go:build !engine

package engine

import (
	"github.com/gsas-playground/gsas/core/solve"
)

// An OverallRequest asks for some work on an Overall, in which the picks that are still equilibria are played.
type OverallRequest struct {
	Milliseconds float64      `json:"milliseconds"`
	Picks        []solve.Pick `json:"picks"`
}

// An Overall is the exact answer over all the situations, once there is one.
type Overall struct {
	Solution *solve.Solution `json:"solution,omitempty"`
	Ended    []int           `json:"ended"` // the situations whose picks are no longer equilibria
	More     bool            `json:"more"`
}

// overall takes up where it left off, until another game is loaded.
func (s *Session) overall(r OverallRequest) (_ Overall, err error) {
	if s.spec == nil {
		return Overall{}, errNoGame
	}
	if s.pending.overall == nil {
		if s.pending.overall, err = solve.Start(s.parts, solve.Options{Method: solve.Exact}); err != nil {
			return Overall{}, err
		}
	}
	run := s.pending.overall
	if stepFor(r.Milliseconds, func() bool { return run.Step(largestSeed) }) {
		return Overall{Ended: []int{}, More: true}, nil
	}
	solution := run.Solution()
	ended := []int{}
	for _, pick := range r.Picks {
		if !pick.Holds(s.parts) {
			ended = append(ended, pick.Situation)
		}
		solution = solution.WithPicks(s.parts, pick)
	}
	return Overall{Solution: &solution, Ended: ended}, run.Err()
}

// A Search is the equilibria found so far, or why the game cannot be searched.
type Search struct {
	Found   solve.Equilibria `json:"found"`
	Refusal string           `json:"refusal"`
	More    bool             `json:"more"`
}

// search takes up where it left off, until another game is loaded.
func (s *Session) search(milliseconds float64) (result Search, _ error) {
	if s.spec == nil {
		return result, errNoGame
	}
	if s.game == nil {
		result.Refusal = "they cannot be listed for a game with hidden information"
	} else if s.pending.search == nil {
		var refusal error
		if s.pending.search, refusal = solve.NewSearch(s.game); refusal != nil {
			result.Refusal = refusal.Error()
		}
	}
	if search := s.pending.search; search != nil {
		result.More = stepFor(milliseconds, search.Step)
		result.Found = search.Result()
	}
	result.Found.Equilibria = orEmpty(result.Found.Equilibria)
	return result, nil
}
