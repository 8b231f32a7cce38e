package engine

import (
	"errors"

	"github.com/gsas-playground/gsas/core/analysis"
)

// studies are the what-if questions under way on the loaded game.
type studies struct {
	sweep     *analysis.Sweep
	neglect   *analysis.Neglect
	appraisal *analysis.Appraisal
}

// sweep starts a sweep of the loaded game over the knob's whole range, in place of any other.
func (s *Session) sweep(knob analysis.Knob) (_ none, err error) {
	if s.game == nil {
		return none{}, errNoGame
	}
	s.studies.sweep, err = analysis.NewSweep(s.spec, knob, analysis.Range{})
	return none{}, err
}

// A SweepProgress is a sweep so far.
type SweepProgress struct {
	Curve analysis.Curve `json:"curve"`
	More  bool           `json:"more"`
}

func (s *Session) advanceSweep(milliseconds float64) (SweepProgress, error) {
	sweep := s.studies.sweep
	if sweep == nil {
		return SweepProgress{}, errors.New("no sweep has been started")
	}
	more := stepFor(milliseconds, sweep.Step)
	curve := sweep.Result()
	curve.Points = orEmpty(curve.Points)
	return SweepProgress{curve, more}, nil
}

// An Appraisal is what availability is worth in the loaded game, as far as it is known.
type Appraisal struct {
	Cost   *analysis.Cost  `json:"cost,omitempty"`
	Worths analysis.Worths `json:"worths"`
	More   bool            `json:"more"`
}

// appraise takes up where it left off, until another game is loaded.
func (s *Session) appraise(milliseconds float64) (_ Appraisal, err error) {
	if s.game == nil {
		return Appraisal{}, errNoGame
	}
	at := &s.studies
	if at.appraisal == nil {
		if at.neglect, err = analysis.NewNeglect(s.game); err != nil {
			return Appraisal{}, err
		}
		if at.appraisal, err = analysis.NewAppraisal(s.spec); err != nil {
			return Appraisal{}, err
		}
	}
	more := stepFor(milliseconds, func() bool { return at.neglect.Step() || at.appraisal.Step() })
	worths := at.appraisal.Result()
	worths.Actions = orEmpty(worths.Actions)
	return Appraisal{at.neglect.Result(), worths, more}, nil
}
