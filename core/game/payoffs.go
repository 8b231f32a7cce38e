package game

import (
	"errors"
	"fmt"
	"math"
)

// ErrGeneralSum is wrapped by the error of whatever needs a zero sum, given a game without one.
var ErrGeneralSum = errors.New("each player has their own payoffs in this game")

// A matrix is one player's payoffs.
type matrix struct {
	payoffs       []float64 // row by row
	height, width int
	low, high     float64
}

func newMatrix[T any](rows [][]T, value func(T) float64) (matrix, error) {
	m := matrix{height: len(rows), width: len(rows[0]), low: math.Inf(1), high: math.Inf(-1)}
	m.payoffs = make([]float64, 0, m.height*m.width)
	for i, row := range rows {
		if len(row) != m.width {
			return m, fmt.Errorf("payoff row %d has %d entries, but row 1 has %d", i+1, len(row), m.width)
		}
		for j, cell := range row {
			x := value(cell)
			if !isFinite(x) {
				return m, fmt.Errorf("the payoff in row %d, column %d is %g; payoffs must be finite", i+1, j+1, x)
			}
			if x < m.low {
				m.low = x
			}
			if x > m.high {
				m.high = x
			}
			m.payoffs = append(m.payoffs, x)
		}
	}
	return m, nil
}

func (m *matrix) row(i int) []float64 {
	if i < 0 || i >= m.height { // a huge i would wrap round in the product
		panic("game: a row is out of range") // a formatted message would keep this from being inlined
	}
	return m.payoffs[i*m.width : (i+1)*m.width]
}

// NewGeneral returns the general-sum game in which Row receives payoffs[i][j] and Column
// columnPayoffs[i][j]. It is so whatever they sum to; with nil columnPayoffs it is New.
func NewGeneral(payoffs, columnPayoffs [][]float64, row, column Player) (*Game, error) {
	return buildGeneral(payoffs, columnPayoffs, func(x float64) float64 { return x }, [2]Player{row, column})
}

func buildGeneral[T any](payoffs, columnPayoffs [][]T, value func(T) float64, players [2]Player) (*Game, error) {
	g, err := build(payoffs, value, players)
	if err != nil || columnPayoffs == nil {
		return g, err
	}
	owner, rival := g.players[Column].Name, g.players[Row].Name
	if len(columnPayoffs) != g.height {
		return nil, fmt.Errorf("%s's payoffs have %d rows, but %s's have %d", owner, len(columnPayoffs), rival, g.height)
	}
	if width := len(columnPayoffs[0]); width != g.width {
		return nil, fmt.Errorf("%s's payoffs have %d columns, but %s's have %d", owner, width, rival, g.width)
	}
	own, err := newMatrix(columnPayoffs, value)
	if err != nil {
		return nil, fmt.Errorf("%s's payoffs: %w", owner, err)
	}
	g.column = &own
	return g, nil
}

// ZeroSum reports whether Column pays what Row receives, and has no payoffs of their own.
func (g *Game) ZeroSum() bool { return g.column == nil }

// NeedZeroSum returns nil for a zero-sum game. For a general-sum one its error wraps
// ErrGeneralSum, and names what cannot be had, such as "a linear program".
func (g *Game) NeedZeroSum(what string) error {
	if err := g.Check(); err != nil || g.ZeroSum() {
		return err
	}
	return fmt.Errorf("%s needs a zero-sum game, but %w", what, ErrGeneralSum)
}

// payoffsOf returns the matrix that, times sign, has a side's payoffs.
func (g *Game) payoffsOf(side Side) (m *matrix, sign float64) {
	switch {
	case side.Other() == Column:
		return &g.matrix, 1
	case g.ZeroSum():
		return &g.matrix, -1
	}
	return g.column, 1
}

// PayoffTo returns what a side receives when row meets column. It panics if either is out of range.
func (g *Game) PayoffTo(side Side, row, column int) float64 {
	m, sign := g.payoffsOf(side)
	if sign < 0 {
		return 0 - m.row(row)[column] // never −0
	}
	return m.row(row)[column]
}

// RangeOf returns the least and the greatest of a side's payoffs.
func (g *Game) RangeOf(side Side) (low, high float64) {
	m, sign := g.payoffsOf(side)
	if sign < 0 {
		return 0 - m.high, 0 - m.low
	}
	return m.low, m.high
}

// ScaleOf is Scale for a side's own payoffs.
func (g *Game) ScaleOf(side Side) (centre, radius float64) {
	low, high := g.RangeOf(side)
	return low/2 + high/2, high/2 - low/2
}

// UnitRowOf is UnitRow for a side's own payoffs. For either side, row is an action of Row's.
func (g *Game) UnitRowOf(side Side, dst []float64, row int) {
	centre, _ := g.ScaleOf(side)
	g.rowAround(centre, side, dst, row)
}

// rowAround is UnitRowOf with another centre.
func (g *Game) rowAround(centre float64, side Side, dst []float64, row int) {
	m, sign := g.payoffsOf(side)
	_, radius := g.ScaleOf(side)
	if radius == 0 {
		radius = math.Inf(1)
	}
	for j, x := range m.row(row) {
		dst[j] = (sign*x - centre) / radius
	}
}

// withRangeOf returns the game with its range of payoffs widened to hold another's.
func (g *Game) withRangeOf(other *Game) *Game {
	widened := *g
	widened.low, widened.high = min(g.low, other.low), max(g.high, other.high)
	if !g.ZeroSum() {
		widened.column = new(*g.column)
		widened.column.low, widened.column.high = min(g.column.low, other.column.low), max(g.column.high, other.column.high)
	}
	return &widened
}
