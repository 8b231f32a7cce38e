package analysis

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

const (
	strictJump  = 100   // in log-weight: a strict preference to machine precision
	sameCorner  = 1e-12 // the error of a computed marginal is far smaller
	onTheBorder = 1e-7  // allows for the error of the base game's equilibrium
)

// rankings go round the hull: each differs from the next by one swap of neighbours,
// which moves the marginal parallel to one side of the triangle.
var rankings = [6][3]int{{0, 1, 2}, {1, 0, 2}, {1, 2, 0}, {2, 1, 0}, {2, 0, 1}, {0, 2, 1}}

// A Corner is the marginal of always playing the highest-ranked action available.
type Corner struct {
	Marginal [3]float64 `json:"marginal"`
	Ranking  [3]int     `json:"ranking"` // the favourite first; one of those that give this corner
}

// A Region is what a player with three actions can do.
type Region struct {
	// Polygon holds the corners of the implementable marginals, in order round the
	// hull. There are one to six.
	Polygon []Corner `json:"polygon"`
	// Base is the player's equilibrium marginal when both sides always have every
	// action. It is absent until solved, and when the game is too large for the exact method.
	Base []float64 `json:"base,omitempty"`
	// Inside says whether Base is in the polygon or on its border.
	Inside bool `json:"inside"`
}

// A Triangle works out a Region. The polygon is ready before the first step.
type Triangle struct {
	side    game.Side
	polygon []Corner
	base    *equilibrium // nil when the game is too large
}

// NewTriangle prepares the region of a player who has exactly three actions.
func NewTriangle(g *game.Game, side game.Side) (*Triangle, error) {
	if err := cmp.Or(g.Check(), side.Check()); err != nil {
		return nil, err
	}
	if n := g.Len(side); n != 3 {
		return nil, fmt.Errorf("the triangle needs 3 actions, but %s has %d", g.Player(side).Name, n)
	}
	known, ok := g.Known(side)
	if !ok {
		return nil, fmt.Errorf("the triangle needs known availability, but %s's can only be sampled", g.Player(side).Name)
	}
	t := &Triangle{side: side}
	for _, ranking := range rankings {
		logW := make([]float64, 3)
		for place, a := range ranking {
			logW[a] = float64(-strictJump * place)
		}
		corner := Corner{[3]float64(known.Marginal(logW)), ranking}
		if !slices.ContainsFunc(t.polygon, corner.coincides) {
			t.polygon = append(t.polygon, corner)
		}
	}
	t.base, _ = newBaseEquilibrium(g) // the polygon is worth having without it
	return t, nil
}

func (c Corner) coincides(other Corner) bool {
	return math.Abs(c.Marginal[0]-other.Marginal[0]) <= sameCorner && math.Abs(c.Marginal[1]-other.Marginal[1]) <= sameCorner
}

// Step does a small piece of the work and reports whether any is left.
func (t *Triangle) Step() (more bool) { return t.base != nil && t.base.step() }

// Result returns the region as far as it is known.
func (t *Triangle) Result() Region {
	region := Region{Polygon: slices.Clone(t.polygon)}
	if t.base != nil && t.base.done() {
		region.Base = slices.Clone(t.base.marginal[t.side])
		region.Inside = t.holds(region.Base)
	}
	return region
}

// holds needs only each action's least and greatest share, as every edge keeps one share constant.
func (t *Triangle) holds(marginal []float64) bool {
	for a, share := range marginal {
		least, greatest := 1.0, 0.0
		for _, corner := range t.polygon {
			least, greatest = min(least, corner.Marginal[a]), max(greatest, corner.Marginal[a])
		}
		if share < least-onTheBorder || share > greatest+onTheBorder {
			return false
		}
	}
	return true
}
