// Package faces finds every equilibrium of a small game, in exact arithmetic.
//
// It lists the extreme equilibria, which are pairs of vertices of the players' polytopes. Every other
// equilibrium lies between extreme ones that share a vertex.
package faces

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// The most actions a player may have, unless both players always have all of theirs: then maxPlainWork is the limit.
const (
	MaxActions      = 6  // they have up to 4,683 faces
	MaxPlainActions = 10 // if all are always available; they have 1,023
)

// MaxExtremes is the most that are listed of infinitely many equilibria.
const MaxExtremes = 100

// Limits says in words which games can be searched.
const Limits = "a player may have 6 actions, or 10 if all are always available; " +
	"if both players' are, the game may be as large as 12×12, 6×40 or 2×1000"

// alwaysHasAll reports whether a side whose law is known is always dealt every action.
func alwaysHasAll(g *game.Game, side game.Side) bool {
	known, _ := g.Known(side)
	sets, complete := known.Likeliest(1)
	return complete && len(sets[0].Actions) == g.Len(side)
}

func isPlain(g *game.Game) bool { return alwaysHasAll(g, game.Row) && alwaysHasAll(g, game.Column) }

// Check returns an error unless g can be searched.
func Check(g *game.Game) error {
	if err := g.Check(); err != nil {
		return err
	}
	for side := range game.Side(2) {
		if _, known := g.Known(side); !known {
			return fmt.Errorf("finding every equilibrium needs the law of %s's availability, which can only be sampled",
				g.Player(side).Name)
		}
	}
	const refusal = "too many for finding every equilibrium: " + Limits + ". The exact method finds one"
	if isPlain(g) {
		rows, columns := g.Len(game.Row), g.Len(game.Column)
		if plainWork(rows, columns) > maxPlainWork {
			return fmt.Errorf("the game has %d×%d actions, which is "+refusal, rows, columns)
		}
		return nil
	}
	for side := range game.Side(2) {
		if n := g.Len(side); n > MaxPlainActions || n > MaxActions && !alwaysHasAll(g, side) {
			return fmt.Errorf("%s has %d actions, which is "+refusal, g.Player(side).Name, n)
		}
	}
	return nil
}

// A finder comes upon each extreme equilibrium at least once.
type finder interface {
	// step does a small piece of the work, and reports whether there is more.
	step(found func(pair)) (more bool)
	// fraction estimates the share of the work that is done. It never falls, and stays below 1.
	fraction() float64
	// sure reports that no rounding can have changed the list.
	sure() bool
	// strategy returns a side's log-weights in an equilibrium.
	strategy(side game.Side, p pair) []float64
}

// A Search finds the extreme equilibria a little at a time.
type Search struct {
	limit    int
	finder   finder
	digits   int // binary, of the longest payoff
	found    []pair
	listed   map[pair]bool
	used     map[*vertex]bool
	infinite bool
}

// New returns a search that has not yet taken a step. Of infinitely many equilibria, it stops at limit extreme ones.
func New(g *game.Game, limit int) (s *Search, err error) {
	if err := Check(g); err != nil {
		return nil, err
	}
	payoffs := [2]payoffTable{newPayoffTable(g, game.Row), newPayoffTable(g, game.Column)}
	s = &Search{limit: limit, listed: map[pair]bool{}, used: map[*vertex]bool{}}
	s.digits = slices.MaxFunc(slices.Concat(slices.Concat(payoffs[:]...)...), (*big.Int).Cmp).BitLen()
	if isPlain(g) {
		s.finder = newPlainFinder(g, payoffs)
	} else {
		s.finder, err = newFaceFinder(g, payoffs)
	}
	return s, err
}

// Digits returns how many binary digits the payoffs need as whole numbers. The work grows with its square.
func (s *Search) Digits() int { return s.digits }

// Step does a small piece of the work, and reports whether there is more to do.
func (s *Search) Step() (more bool) {
	if !s.full() && s.finder.step(s.add) {
		return true
	}
	argsort.Stable(s.found, func(x, y pair) int {
		byRow := slices.Compare(y[game.Row].marginal, x[game.Row].marginal)
		return cmp.Or(byRow, slices.Compare(y[game.Column].marginal, x[game.Column].marginal))
	})
	return false
}

func (s *Search) full() bool { return s.infinite && len(s.found) >= s.limit }

func (s *Search) add(p pair) {
	if s.listed[p] || s.full() {
		return
	}
	s.found, s.listed[p] = append(s.found, p), true
	for _, v := range p {
		s.infinite = s.infinite || s.used[v]
		s.used[v] = true
	}
}

// Fraction estimates the share of the steps that are done.
func (s *Search) Fraction() float64 { return s.finder.fraction() }

// Len returns the number of equilibria found. Those that play the earlier actions more come first.
func (s *Search) Len() int { return len(s.found) }

// Infinite reports that there are more equilibria between those found.
func (s *Search) Infinite() bool { return s.infinite }

// Components groups the equilibria found, by their places, into those that are joined by chains of shared vertices.
// It is nil if the search stopped at its limit, since an equilibrium that is not listed could join two.
func (s *Search) Components() (components [][]int) {
	if s.full() {
		return nil
	}
	placed := make([]bool, len(s.found))
	for first := range s.found {
		if placed[first] {
			continue
		}
		members := []int{first}
		placed[first] = true
		for next := 0; next < len(members); next++ {
			member := s.found[members[next]]
			for k, p := range s.found {
				if !placed[k] && (p[game.Row] == member[game.Row] || p[game.Column] == member[game.Column]) {
					members, placed[k] = append(members, k), true
				}
			}
		}
		slices.Sort(members)
		components = append(components, members)
	}
	return components
}

// Sure is false if a tie could not be told from the rounding of the chances.
func (s *Search) Sure() bool { return s.finder.sure() }

// LogW returns the strategies of equilibrium k.
func (s *Search) LogW(k int) [2][]float64 {
	return [2][]float64{s.finder.strategy(game.Row, s.found[k]), s.finder.strategy(game.Column, s.found[k])}
}

// ShareRange returns the least and the most that an action is played in the equilibria found, and
// whether those differ at all. It panics if none was found.
func (s *Search) ShareRange(side game.Side, action int) (least, most float64, differ bool) {
	compare := func(x, y pair) int { return compareShares(x[side], y[side], action) }
	low, high := slices.MinFunc(s.found, compare), slices.MaxFunc(s.found, compare)
	return low[side].marginal[action], high[side].marginal[action], compare(low, high) != 0
}
