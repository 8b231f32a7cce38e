//go:build !engine

package engine

import (
	"slices"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

// A KnowledgeRequest asks what information is worth in the loaded game, given its exact solution.
type KnowledgeRequest struct {
	Solution     solve.Solution `json:"solution"`
	Milliseconds float64        `json:"milliseconds"`
	Percent      bool           `json:"percent"` // the payoffs are shown as percentages
}

// A KnowledgeProgress has each player's figures, and those in sentences, once there is no more to do.
type KnowledgeProgress struct {
	Figures   [2]analysis.Knowledge `json:"figures"`
	Sentences [2]string             `json:"sentences"`
	More      bool                  `json:"more"`
}

// knowledge takes up where it left off, until another game is loaded.
func (s *Session) knowledge(r KnowledgeRequest) (found KnowledgeProgress, err error) {
	if s.spec == nil {
		return found, errNoGame
	}
	if s.pending.knowledge == nil {
		if s.pending.knowledge, err = analysis.NewKnowledgeSolver(s.spec, r.Solution); err != nil {
			return found, err
		}
	}
	if found.More = stepFor(r.Milliseconds, s.pending.knowledge.Step); found.More {
		return found, nil
	}
	words := report.OfExpansion("", s.parts, r.Solution).In(report.Unit{Name: s.spec.Unit, Percent: r.Percent})
	found.Figures = s.pending.knowledge.Finish()
	for side, figures := range found.Figures {
		found.Sentences[side] = words.DescribeKnowledge(s.spec, game.Side(side), figures)
	}
	return found, nil
}

// advisor returns the advice for the situation on show, or with hidden information for the signal and the deal.
func (s *Session) advisor(c Consultation) (*advice.Advisor, error) {
	if s.spec == nil {
		return nil, errNoGame
	}
	h := s.parts.Hidden()
	if h == nil {
		return advice.New(s.game, c.Solution)
	}
	hidden, err := advice.NewHidden(h, c.Solution, c.Side)
	if err != nil {
		return nil, err
	}
	today, err := hidden.Today(c.Signal, orEmpty(c.Available))
	return today.Advisor, err
}

// newMatch takes each side's weights, which with hidden information are those of its policies one after another.
func (s *Session) newMatch(m Match) (*analysis.Match, error) {
	if s.spec == nil {
		return nil, errNoGame
	}
	h := s.parts.Hidden()
	if h == nil {
		return analysis.NewMatch(s.game, m.LogW, m.Visitor, m.Seed)
	}
	var logW [2][][]float64
	for side := range game.Side(2) {
		logW[side] = slices.Collect(slices.Chunk(m.LogW[side], h.Stated().Len(side)))
	}
	return analysis.NewHiddenMatch(h, logW, m.Visitor, m.Seed)
}

// rosterColumns returns the advice for each situation, or with hidden information for each of the player's policies.
func (s *Session) rosterColumns(r RosterRequest) ([]advice.Situation, error) {
	if s.spec == nil || s.parts.Hidden() == nil {
		return advice.Situations(s.parts, r.Solution)
	}
	hidden, err := advice.NewHidden(s.parts.Hidden(), r.Solution, r.Side)
	if err != nil {
		return nil, err
	}
	return hidden.Policies(nil)
}
