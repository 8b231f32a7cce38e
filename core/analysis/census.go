package analysis

import (
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	mostCounted = 1 << 30
	mostPayoffs = 32
)

// A census counts a game's equilibria. One of a game with situations is any choice of one for each.
type census struct {
	waiting  []game.SituationGame
	search   *solve.Search
	count    float64 // 0 if unknown
	infinite bool
	payoffs  [][2]float64 // in each equilibrium of the last situation searched
}

func (c *census) step() (more bool) {
	if c.search == nil {
		var err error
		if c.search, err = solve.NewSearch(c.waiting[0].Game); err != nil { // the game is too large
			c.count = 0
			return false
		}
	}
	if c.search.Step() {
		return true
	}
	list := c.search.Result()
	c.payoffs = nil
	for _, s := range list.Equilibria[:min(len(list.Equilibria), mostPayoffs)] {
		c.payoffs = append(c.payoffs, [2]float64{*s.Players[game.Row].Payoff, *s.Players[game.Column].Payoff})
	}
	if c.count *= float64(len(list.Equilibria)); !list.Complete || c.count > mostCounted {
		c.count, c.infinite = 0, list.Reason == solve.ReasonInfinite
		return false
	}
	c.waiting, c.search = c.waiting[1:], nil
	return len(c.waiting) > 0
}

// count does a small piece of the counting of the next point's equilibria.
func (s *Sweep) count() {
	p := &s.curve.Points[len(s.curve.Points)-s.uncounted]
	if s.census == nil {
		games, err := s.gamesAt(p.Setting)
		if err != nil { // the point has this as its Problem
			s.uncounted--
			return
		}
		s.census = &census{waiting: games, count: 1}
	}
	if !s.census.step() {
		p.Equilibria, p.Infinite = int(s.census.count), s.census.infinite
		if len(s.spec.Situations) == 0 {
			p.Payoffs = s.census.payoffs
		}
		s.census = nil
		s.uncounted--
	}
}
