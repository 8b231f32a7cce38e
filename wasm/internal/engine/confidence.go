//go:build !engine

package engine

import (
	"errors"

	"github.com/gsas-playground/gsas/core/analysis"
)

// A ConfidenceRequest has the trials beside the options, since a game is loaded without them.
type ConfidenceRequest struct {
	Options analysis.ConfidenceOptions `json:"options"`
	Trials  [][]int                    `json:"trials,omitempty"`
}

// startConfidence is about the whole of the loaded game.
func (s *Session) startConfidence(r ConfidenceRequest) (_ none, err error) {
	if s.spec == nil {
		return none{}, errNoGame
	}
	spec := *s.spec
	spec.Trials = r.Trials
	s.pending.confidence, err = analysis.NewConfidenceRun(&spec, r.Options)
	return none{}, err
}

// A ConfidenceProgress has the figures of the draws so far.
type ConfidenceProgress struct {
	Confidence analysis.Confidence `json:"confidence"`
	More       bool                `json:"more"`
}

func (s *Session) advanceConfidence(milliseconds float64) (ConfidenceProgress, error) {
	run := s.pending.confidence
	if run == nil {
		return ConfidenceProgress{}, errors.New("no draws have been started")
	}
	more := stepFor(milliseconds, run.Step)
	return ConfidenceProgress{run.Result(), more}, run.Err()
}
