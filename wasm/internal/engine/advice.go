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

	Available []int     `json:"available,omitempty"`
	Days      int       `json:"days,omitempty"`
	Counts    []float64 `json:"counts,omitempty"` // of the opponent's actions
}

func consult[R any](answer func(*Session, *advice.Advisor, Consultation) (R, error)) operation {
	return op(func(s *Session, c Consultation) (result R, err error) {
		if s.game == nil {
			return result, errNoGame
		}
		advisor, err := advice.New(s.game, c.Solution)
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

// roster writes CSV, and returns the seed that it was drawn from.
func (s *Session) roster(a *advice.Advisor, c Consultation) (uint64, error) {
	var file bytes.Buffer
	roster, err := a.Roster(c.Side, c.Days, advice.NewSeed(), nil)
	if err == nil {
		err = roster.WriteCSV(&file)
	}
	s.out = file.Bytes()
	return roster.Seed, err
}

func (*Session) reply(a *advice.Advisor, c Consultation) (advice.Reply, error) {
	return a.Reply(c.Side, c.Counts)
}
