//go:build !engine

package engine

import (
	"bytes"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// A Consultation asks for advice to one player of the loaded game. Each operation reads the details that it needs.
type Consultation struct {
	Solution solve.Solution `json:"solution"`
	Side     game.Side      `json:"side"`

	Signal    string    `json:"signal,omitempty"`    // that the player sees, with hidden information
	Available []int     `json:"available,omitempty"` // with a shared deck, once for each copy held
	Counts    []float64 `json:"counts,omitempty"`    // of the opponent's actions
}

func consult[R any](answer func(*Session, *advice.Advisor, Consultation) (R, error)) operation {
	return op(func(s *Session, c Consultation) (result R, err error) {
		advisor, err := s.advisor(c)
		if err != nil {
			return result, err
		}
		return answer(s, advisor, c)
	})
}

func (*Session) odds(a *advice.Advisor, c Consultation) ([]float64, error) {
	return a.Odds(c.Side, c.Available)
}

// draw names the action to play today.
func (*Session) draw(a *advice.Advisor, c Consultation) (string, error) {
	roster, err := a.Roster(c.Side, 1, advice.NewSeed(), c.Available)
	if err != nil {
		return "", err
	}
	return roster.Days[0].Play, nil
}

func (s *Session) reply(c Consultation) (advice.Reply, error) {
	if s.spec != nil && s.parts.Hidden() != nil {
		hidden, err := advice.NewHidden(s.parts.Hidden(), c.Solution, c.Side)
		if err != nil {
			return advice.Reply{}, err
		}
		return hidden.Reply(c.Counts)
	}
	a, err := s.advisor(c)
	if err != nil {
		return advice.Reply{}, err
	}
	return a.Reply(c.Side, c.Counts)
}

// A RosterRequest asks for a dated roster. Its solution is of the whole loaded game.
type RosterRequest struct {
	Solution solve.Solution `json:"solution"`
	Side     game.Side      `json:"side"`
	From     string         `json:"from"`
	Days     int            `json:"days"`
}

// roster writes CSV, and returns the seed that it was drawn from.
func (s *Session) roster(r RosterRequest) (uint64, error) {
	situations, err := s.rosterColumns(r)
	if err != nil {
		return 0, err
	}
	from, err := advice.ParseDate(r.From)
	if err != nil {
		return 0, err
	}
	roster, err := advice.DatedRoster(situations, r.Side, from, r.Days, advice.NewSeed())
	if err != nil {
		return 0, err
	}
	var file bytes.Buffer
	err = roster.WriteCSV(&file)
	s.out = file.Bytes()
	return roster.Seed, err
}

// A PracticeRequest asks what the solution of the whole loaded game gains over a player's own counts.
type PracticeRequest struct {
	Solution solve.Solution `json:"solution"`
	Side     game.Side      `json:"side"`
	Counts   [][]float64    `json:"counts"` // by situation and action
}

func (s *Session) practice(r PracticeRequest) (advice.Practice, error) {
	situations, err := advice.Situations(s.parts, r.Solution)
	if err != nil {
		return advice.Practice{}, err
	}
	return advice.Compare(situations, r.Side, r.Counts)
}
