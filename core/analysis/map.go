package analysis

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/solve"
)

// The cells of a map that are in no region.
const (
	Unsolved = -1
	NoGame   = -2 // a formula fails there
)

// A MapRegion is the settings at which the same actions are played, in the same order of preference.
type MapRegion struct {
	// Tiers has the actions that each player plays, the most preferred first. Those in one tier are mixed.
	// With situations there is one tier, of all that is played in any.
	Tiers [2][][]int `json:"tiers"`
}

// A MapResult is a Map so far.
type MapResult struct {
	Axes     [2]Axis      `json:"axes"`
	Settings [2][]float64 `json:"settings"` // along each axis
	// Cells has each point's place in Regions, or Unsolved or NoGame. The first axis changes fastest.
	Cells   []int       `json:"cells"`
	Values  []float64   `json:"values"` // the first player's payoff at each point
	Regions []MapRegion `json:"regions"`
	// Stride says that each point whose steps are both multiples of it is solved. It is 0 until the first is.
	Stride int `json:"stride"`
	// Problems has, by cell, why there is no game. It is nil while every solved point has one.
	Problems []string `json:"problems,omitempty"`
}

// A Map finds what is played at each setting of two parameters, from a coarse grid to a fine one.
// In a general-sum game it shows the equilibrium that the exact method reaches.
type Map struct {
	grid
	result  MapResult
	known   map[string]int // each region's place
	waiting [][2]int       // steps along the two axes
	solving *equilibrium
	answers [][]solve.Pick // by cell, for its neighbours to start from
}

// NewMap prepares a map with so many points on each axis. The caller must not change s while it runs.
func NewMap(s *game.Spec, axes [2]Axis, points int) (*Map, error) {
	g, err := newGrid(s, axes[:], points)
	if err != nil {
		return nil, err
	}
	m := &Map{grid: g, known: map[string]int{}, answers: make([][]solve.Pick, points*points)}
	m.result = MapResult{Axes: axes, Cells: slices.Repeat([]int{Unsolved}, points*points), Values: make([]float64, points*points), Regions: []MapRegion{}}
	for step := range points {
		for axis := range axes {
			m.result.Settings[axis] = append(m.result.Settings[axis], g.setting(axis, step))
		}
		for other := range points {
			m.waiting = append(m.waiting, [2]int{other, step})
		}
	}
	argsort.Stable(m.waiting, func(a, b [2]int) int { return m.strideOf(b) - m.strideOf(a) })
	return m, nil
}

// strideOf returns the coarsest grid that has a point, as the power of 2 that divides both of its steps.
func (m *Map) strideOf(steps [2]int) int {
	return 1 << min(bits.TrailingZeros(uint(steps[0]|steps[1])), bits.Len(uint(m.points)))
}

// Step does a small piece of the work and reports whether any is left.
func (m *Map) Step() (more bool) {
	switch {
	case len(m.waiting) == 0:
	case m.solving == nil:
		var err error
		steps := m.waiting[0]
		if m.solving, err = m.start(exactFigures, m.near(steps), m.result.Settings[0][steps[0]], m.result.Settings[1][steps[1]]); err != nil {
			if m.result.Problems == nil {
				m.result.Problems = make([]string, len(m.result.Cells))
			}
			m.result.Problems[m.cellAt(steps)] = err.Error()
			m.record(NoGame, 0)
		}
	case !m.solving.step():
		m.answers[m.cellAt(m.waiting[0])] = m.solving.asPicks()
		m.record(m.regionOf(m.solving), m.solving.payoff[game.Row])
	}
	return len(m.waiting) > 0
}

func (m *Map) cellAt(steps [2]int) int { return steps[1]*m.points + steps[0] }

// near returns an answer to start from, if the points of the coarser grid around a point are all in one region.
func (m *Map) near(steps [2]int) []solve.Pick {
	stride := m.strideOf(steps)
	low := [2]int{steps[0] - steps[0]%(2*stride), steps[1] - steps[1]%(2*stride)}
	high := [2]int{2*steps[0] - low[0], 2*steps[1] - low[1]}
	if max(high[0], high[1]) >= m.points {
		return nil
	}
	for _, corner := range [...][2]int{{low[0], high[1]}, {high[0], low[1]}, high} {
		if m.result.Cells[m.cellAt(corner)] != m.result.Cells[m.cellAt(low)] {
			return nil
		}
	}
	return m.answers[m.cellAt(low)]
}

func (m *Map) record(region int, value float64) {
	steps := m.waiting[0]
	at := m.cellAt(steps)
	m.result.Cells[at], m.result.Values[at] = region, value
	if m.waiting, m.solving = m.waiting[1:], nil; len(m.waiting) == 0 || m.strideOf(m.waiting[0]) < m.strideOf(steps) {
		m.result.Stride = m.strideOf(steps)
	}
}

func (m *Map) regionOf(e *equilibrium) int {
	var region MapRegion
	for side := range game.Side(2) {
		var played []int
		for g, strategy := range e.solution.Strategies(e.parts, side) {
			region.Tiers[side] = ranking(g, side, strategy)
			played = append(played, slices.Concat(region.Tiers[side]...)...)
		}
		if slices.Sort(played); !e.parts.Plain() {
			region.Tiers[side] = [][]int{slices.Compact(played)}
		} else if side == game.Row || !e.game.ZeroSum() { // who prefers the higher payoffs
			slices.Reverse(region.Tiers[side])
		}
	}
	key := fmt.Sprint(region.Tiers)
	if _, seen := m.known[key]; !seen {
		m.known[key] = len(m.result.Regions)
		m.result.Regions = append(m.result.Regions, region)
	}
	return m.known[key]
}

// Result returns the map so far. Its settings and regions are shared, and must not be changed.
func (m *Map) Result() MapResult {
	result := m.result
	result.Cells, result.Values = slices.Clone(result.Cells), slices.Clone(result.Values)
	result.Problems = slices.Clone(result.Problems)
	return result
}
