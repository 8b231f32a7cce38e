package solve

import (
	"context"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/faces"
	"github.com/gsas-playground/gsas/core/internal/module"
)

// The most actions a player may have in a Search. If both players always have all of theirs, it takes more: see SearchLimits.
const (
	MaxSearchActions      = faces.MaxActions
	MaxPlainSearchActions = faces.MaxPlainActions // if all are always available
)

// SearchLimits says in words which games a Search takes.
const SearchLimits = faces.Limits

// A Reason is why a list of equilibria is not complete, or a verdict is withheld.
type Reason string

// The reasons.
const (
	ReasonInfinite    Reason = "infinite"    // there are infinitely many; the list has extreme ones, between which the others lie
	ReasonInterrupted Reason = "interrupted" // the search has not ended
	ReasonImprecise   Reason = "imprecise"   // a tie could not be told from rounding
)

// Equilibria is a list of a game's equilibria, each of them exact. Strategies
// with the same marginals count as one.
type Equilibria struct {
	Equilibria []Solution `json:"equilibria"`
	Complete   bool       `json:"complete"`
	Reason     Reason     `json:"reason,omitempty"` // set unless Complete
	// Components has, for each connected set of infinitely many equilibria, the places of its extreme ones in the list.
	// It is set only with ReasonInfinite, and only if the list has every extreme equilibrium.
	Components [][]int `json:"components,omitempty"`
}

// An enumerator is a [faces.Search]. Holding that type itself would link math/big into the page's first module.
type enumerator interface {
	Step() (more bool)
	Fraction() float64
	Len() int
	Infinite() bool
	Components() [][]int
	Sure() bool
	Digits() int
	LogW(k int) [2][]float64
	ShareRange(side game.Side, action int) (least, most float64, differ bool)
}

// A Search finds every equilibrium of a small game, zero-sum or not, a little at
// a time. It is not safe for concurrent use.
type Search struct {
	game      *game.Game
	search    enumerator
	searched  bool
	certified int // of the search's equilibria
	found     []Solution
}

// newEnumerator leaves exact arithmetic out of the page's first module, to which it would add 100 KB.
func newEnumerator(g *game.Game, limit int) (enumerator, error) {
	if !module.Full {
		return nil, module.ErrNeedsFull
	}
	return faces.New(g, limit)
}

// NewSearch refuses a game that is too large, or whose availability can only be sampled.
func NewSearch(g *game.Game) (*Search, error) {
	search, err := newEnumerator(g, faces.MaxExtremes)
	if err != nil {
		return nil, err
	}
	return &Search{game: g, search: search, found: []Solution{}}, nil
}

// FindEquilibria runs a search to its end. Cancelling ctx is no error: it gives the list
// so far. It panics if ctx is nil.
func FindEquilibria(ctx context.Context, g *game.Game) (Equilibria, error) {
	s, err := NewSearch(g)
	if err != nil {
		return Equilibria{}, err
	}
	for more := true; more && ctx.Err() == nil; {
		more = s.Step()
	}
	return s.Result(), nil
}

// Step does under a millisecond of work, and reports whether there is more to do.
func (s *Search) Step() (more bool) {
	switch {
	case !s.searched:
		s.searched = !s.search.Step()
	case !s.done():
		if solution, ok := asEquilibrium(s.game, s.search.LogW(s.certified)); ok {
			s.found = append(s.found, solution)
		}
		s.certified++
	}
	return !s.done()
}

// asEquilibrium returns the solution that two strategies make, if it is exact.
func asEquilibrium(g *game.Game, logW [2][]float64) (_ Solution, ok bool) {
	solution, err := certified(g, logW)
	ok = err == nil && solution.withinTolerance(g) && solution.read(g, preciseWeights) == nil
	solution.Method, solution.Stopped = Exact, StoppedTarget
	return solution, ok
}

func (s *Search) done() bool { return s.searched && s.certified == s.search.Len() }

// Fraction estimates the share of the work that is done. It never falls, and is 1 only at the end.
func (s *Search) Fraction() float64 {
	if s.done() {
		return 1
	}
	return 0.9*s.search.Fraction() + 0.1*float64(s.certified)/float64(s.search.Len()+1)
}

// Result returns the equilibria found so far. Those that play the earlier actions more come first.
func (s *Search) Result() Equilibria {
	list := Equilibria{Equilibria: slices.Clone(s.found)}
	switch {
	case !s.done():
		list.Reason = ReasonInterrupted
	case !s.search.Sure() || len(s.found) < max(1, s.certified):
		list.Reason = ReasonImprecise
	case s.search.Infinite():
		list.Reason, list.Components = ReasonInfinite, s.search.Components()
	default:
		list.Complete = true
	}
	return list
}
