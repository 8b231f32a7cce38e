package engine

import (
	"errors"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// checkLog refuses the request's bytes unless they are a log of some actions.
func (s *Session) checkLog(actions []string) (none, error) {
	_, err := format.ReadLog(s.in, actions)
	return none{}, err
}

// A LogsRequest gives players logs, which follow one another in the request's bytes. The game has no payoffs.
type LogsRequest struct {
	Game   Game      `json:"game"`
	Files  []LogFile `json:"files"`
	Column string    `json:"column"`          // to group the days by, or ""
	Joint  bool      `json:"joint,omitempty"` // count the days as joint deals
}

// A LogFile is one player's log.
type LogFile struct {
	Side  game.Side `json:"side"`
	Name  string    `json:"name"`
	Bytes int       `json:"bytes"`
}

// Logged is format.Logged as the page holds it.
type Logged struct {
	Game     Game              `json:"game"`
	Rows     [2]int            `json:"rows"` // those counted of each side's log
	Columns  []string          `json:"columns"`
	Related  bool              `json:"related"`
	Joint    bool              `json:"joint"` // they are related, and would fit as joint deals
	Warnings []problem.Problem `json:"warnings"`
}

func (s *Session) logs(r LogsRequest) (result Logged, err error) {
	spec, err := r.Game.withoutPayoffs()
	if err != nil {
		return result, err
	}
	var logs [2]*format.Log
	rest := s.in
	for _, file := range r.Files {
		if file.Side.Check() != nil || file.Bytes < 0 || file.Bytes > len(rest) {
			return result, errors.New("a log is not in the request")
		}
		log, err := format.ReadLogOf(rest[:file.Bytes], spec.Players[file.Side], reading.Options{})
		if err != nil {
			return result, err
		}
		log.Name, logs[file.Side], result.Rows[file.Side], rest = file.Name, log, log.Rows, rest[file.Bytes:]
	}
	logged, err := format.ApplyLogsWith(spec, logs, format.LogOptions{Situations: r.Column, Joint: r.Joint})
	if err != nil {
		return result, err
	}
	return Logged{headerOf(logged.Spec), result.Rows, orEmpty(logged.Columns), logged.Related, logged.Joint, problemsOf(logged.Problems)}, nil
}
