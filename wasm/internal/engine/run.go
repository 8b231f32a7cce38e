package engine

import (
	"errors"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

var errNoRun = errors.New("no run has been started")

type activeRun struct {
	*solve.Run
	likeliest [2][]game.Set
	complete  [2]bool
	// An unwatched run is the exact answer behind the charts' marks, and solves the base game for them too.
	triangles [2]*analysis.Triangle
	watched   bool
}

// A Start asks for a run on the loaded game.
type Start struct {
	Options solve.Options `json:"options"`
	Watch   bool          `json:"watch"`
}

func (s *Session) start(request Start) (progress solve.Progress, err error) {
	if s.spec == nil {
		return progress, errNoGame
	}
	s.run, request.Options.Watch = nil, request.Watch
	run := &activeRun{watched: request.Watch}
	if s.parts.Hidden() != nil {
		run.Run, err = solve.Start(s.parts, request.Options)
	} else {
		run.Run, err = solve.New(s.game, request.Options)
	}
	if err != nil {
		return progress, err
	}
	for side := game.Row; side <= game.Column && s.game != nil; side++ {
		availability, _ := s.game.Known(side)
		run.likeliest[side], run.complete[side] = availability.Likeliest(setsShown)
		if s.game.Len(side) == 3 {
			if run.triangles[side], err = analysis.NewTriangle(s.game, side); err != nil {
				return progress, err
			}
		}
	}
	s.run = run
	return run.Progress(), nil
}

// A Batch asks for a bounded spell of work that plays no round past UpTo.
type Batch struct {
	UpTo         int64   `json:"upTo"`
	Milliseconds float64 `json:"milliseconds"`
}

// An Advance is where a batch left the run. More says that it ran out of time, not of work.
type Advance struct {
	Round int64 `json:"round"`
	More  bool  `json:"more"`
	Done  bool  `json:"done"`
}

func (s *Session) advance(batch Batch) (Advance, error) {
	run := s.run
	if run == nil {
		return Advance{}, errNoRun
	}
	more := stepFor(batch.Milliseconds, func() bool { return run.Step(batch.UpTo) || run.stepTriangles() })
	return Advance{Round: run.Progress().Round, More: more, Done: run.Done() && !more}, run.Err()
}

func (r *activeRun) stepTriangles() (more bool) {
	for _, triangle := range r.triangles {
		if !r.watched && triangle != nil && triangle.Step() {
			return true
		}
	}
	return false
}

// A Deal asks for one of a side's sets; each Draw gives another.
type Deal struct {
	Side game.Side `json:"side"`
	Seed uint64    `json:"seed"`
	Draw uint64    `json:"draw"`
}

func (s *Session) deal(d Deal) ([]int, error) {
	if s.game == nil {
		return nil, errNoGame
	}
	return analysis.Deal(s.game, d.Side, d.Seed, d.Draw)
}
