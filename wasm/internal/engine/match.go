//go:build !engine

package engine

import (
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/game"
)

// A Match is all that has happened in one. It is replayed at each request, so a lost worker loses nothing.
type Match struct {
	LogW    [2][]float64 `json:"logW"`
	Visitor game.Side    `json:"visitor"`
	Seed    uint64       `json:"seed"`
	Moves   []Move       `json:"moves"`
	Learns  bool         `json:"learns,omitempty"` // the opponent learns the visitor's habits
}

func (s *Session) play(m Match) (score analysis.Score, err error) {
	match, err := s.newMatch(m)
	if err != nil {
		return score, err
	}
	if m.Learns {
		match.Learn()
	}
	for _, move := range m.Moves {
		if move.Auto > 0 {
			err = match.Auto(move.Auto)
		} else {
			err = match.Move(move.Action)
		}
		if err != nil {
			return score, err
		}
	}
	score = match.Score()
	score.History, score.Means = orEmpty(score.History), orEmpty(score.Means)
	return score, nil
}
