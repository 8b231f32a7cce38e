// Package faces finds every equilibrium of a small game.
//
// Each order of a player's actions into tiers is a face of their playable marginals. A
// vertex is the point of a face with d links that leaves the opponent d ties, and the
// extreme equilibria are the pairs of vertices that are best replies to each other. Every
// other equilibrium lies between extreme ones that share a vertex. With everything always
// available, and no ties in the payoffs, this is support enumeration.
package faces

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// The most actions a player may have.
const (
	MaxActions      = 6  // they have up to 4,683 faces
	MaxPlainActions = 10 // if all are always available; they have 1,023
)

// MaxExtremes is the most that are listed of infinitely many equilibria.
const MaxExtremes = 100

const (
	shareTolerance  = 1e-12 // the rounding error allowed in a marginal
	distinct        = 1e-9  // marginals that differ by less are the same
	leastDifference = 1e-7  // between two payoffs, as a share of the range, or two chances, for the list to be sure
)

// Check returns an error unless g can be searched.
func Check(g *game.Game) error {
	if err := g.Check(); err != nil {
		return err
	}
	for side := range game.Side(2) {
		name, n := g.Player(side).Name, g.Len(side)
		a, known := g.Known(side)
		if !known {
			return fmt.Errorf("finding every equilibrium needs the law of %s's availability, which can only be sampled", name)
		}
		if n > MaxPlainActions || n > MaxActions && slices.Min(a.Presence()) < 1 {
			return fmt.Errorf("%s has %d actions, but finding every equilibrium has a limit of %d, or %d if all are always available; the exact method finds one",
				name, n, MaxActions, MaxPlainActions)
		}
	}
	return nil
}

// A Search finds the extreme equilibria a little at a time.
type Search struct {
	players          [2]*player
	visited, matched int // faces of both sides, and Row's vertices
	found            [][2]*vertex
	infinite         bool
}

// New returns a search that has not yet taken a step.
func New(g *game.Game) (*Search, error) {
	if err := Check(g); err != nil {
		return nil, err
	}
	return &Search{players: [2]*player{newPlayer(g, game.Row), newPlayer(g, game.Column)}}, nil
}

// Step visits one face or matches one vertex, and reports whether there is more to do.
func (s *Search) Step() (more bool) {
	row, column := s.players[game.Row], s.players[game.Column]
	switch {
	case s.visited < len(row.faces):
		row.visit(row.faces[s.visited], column)
		s.visited++
	case s.visited < len(row.faces)+len(column.faces):
		column.visit(column.faces[s.visited-len(row.faces)], row)
		s.visited++
	case s.matched < len(row.vertices) && !s.full():
		x := row.vertices[s.matched]
		for _, y := range column.vertices {
			if x.isBestReplyTo(y) && y.isBestReplyTo(x) && !s.full() {
				s.add([2]*vertex{x, y})
			}
		}
		s.matched++
	default:
		slices.SortFunc(s.found, func(x, y [2]*vertex) int {
			return cmp.Or(compare(y[game.Row], x[game.Row]), compare(y[game.Column], x[game.Column]))
		})
		return false
	}
	return true
}

func (s *Search) full() bool { return s.infinite && len(s.found) >= MaxExtremes }

func (s *Search) add(pair [2]*vertex) {
	shared := false
	for _, earlier := range s.found {
		sameRow, sameColumn := compare(pair[game.Row], earlier[game.Row]) == 0, compare(pair[game.Column], earlier[game.Column]) == 0
		if sameRow && sameColumn {
			return
		}
		shared = shared || sameRow || sameColumn
	}
	s.found, s.infinite = append(s.found, pair), s.infinite || shared
}

func compare(v, w *vertex) int {
	for a, share := range v.marginal {
		if math.Abs(share-w.marginal[a]) > distinct {
			return cmp.Compare(share, w.marginal[a])
		}
	}
	return 0
}

// Fraction estimates the share of the steps that are done.
func (s *Search) Fraction() float64 {
	row, column := s.players[game.Row], s.players[game.Column]
	return 0.9*float64(s.visited)/float64(len(row.faces)+len(column.faces)) + 0.1*float64(s.matched)/float64(len(row.vertices)+1)
}

// Len returns the number of equilibria found. Those that play the earlier actions more come first.
func (s *Search) Len() int { return len(s.found) }

// Infinite reports that there are more equilibria between those found.
func (s *Search) Infinite() bool { return s.infinite }

// Sure reports that the game's payoffs and chances are coarse enough for ties to be told from rounding.
func (s *Search) Sure() bool {
	return !slices.ContainsFunc(s.players[:], func(p *player) bool { return p.isFine() || p.hasRareAction() })
}

// LogW returns the strategies of equilibrium k.
func (s *Search) LogW(k int) (logW [2][]float64) {
	for side, p := range s.players {
		logW[side] = p.strategy(s.found[k][side], s.found[k][1-side].replies)
	}
	return logW
}
