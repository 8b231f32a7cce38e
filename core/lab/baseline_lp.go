package lab

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

const (
	// maxLPRows admits Random 8×8, which has 1,279. lp.Simplex factorises its dense
	// basis afresh at every pivot, so this also bounds the time between looks at the clock.
	maxLPRows = 1300
	// maxLPPlays bounds the variables x, of which Checkerboard has many to a row.
	maxLPPlays = 4 * maxLPRows
	// lpJitter loosens each constraint by a different amount, at most this much. Sets
	// that share actions tie all the time, and lp.Simplex is slow and fragile on ties.
	lpJitter    = 1e-8
	lpTolerance = 1e-10 // on reduced costs
)

// solveSequenceForm returns the game's value and Row's marginal, from the linear
// program over every set that can be dealt. With payoffs A mapped to [1, 3], x(S,a)
// the chance of playing a from Row's set S, and v(T) the payoff when Column holds T:
//
//	maximise Σ ρ(T) v(T) over x, v ≥ 0, subject to
//	Σ_a x(S,a) = 1                       for each S
//	v(T) ≤ Σ_S Σ_a ρ(S) x(S,a) A(a,b)    for each T and each b in T
func solveSequenceForm(g *game.Game, stop func() error) (value float64, marginal []float64, err error) {
	sets, err := allSets(g, maxLPRows)
	if err != nil {
		return 0, nil, err
	}
	rowSets, columnSets := sets[game.Row], sets[game.Column]
	plays, replies := countPairs(rowSets), countPairs(columnSets)
	rows := len(rowSets) + replies
	if rows > maxLPRows || plays > maxLPPlays {
		return 0, nil, errTooLarge
	}

	// The columns are x, then v, then a slack for each inequality. The first basis
	// plays each set's first action, with v = 0.
	firstSlack := plays + len(columnSets)
	a := mat.NewDense(rows, firstSlack+replies, nil)
	b, cost, basis := make([]float64, rows), make([]float64, firstSlack+replies), make([]int, rows)
	var replyAction []int
	jitter := rng.New(0)
	for t, set := range columnSets {
		cost[plays+t] = -set.Probability
		for _, action := range set.Actions {
			row, slack := len(rowSets)+len(replyAction), firstSlack+len(replyAction)
			a.Set(row, plays+t, 1)
			a.Set(row, slack, 1)
			b[row], basis[row] = lpJitter*jitter.Float64(), slack
			replyAction = append(replyAction, action)
		}
	}
	column, unit := 0, make([]float64, g.Len(game.Column))
	for s, set := range rowSets {
		b[s], basis[s] = 1, column
		for _, action := range set.Actions {
			a.Set(s, column, 1)
			g.UnitRow(unit, action)
			for r, reply := range replyAction {
				a.Set(len(rowSets)+r, column, -set.Probability*(unit[reply]+2))
			}
			column++
		}
	}

	optimum, x, err := simplex(cost, watchedMatrix{a, stop}, b, basis)
	if err != nil {
		return 0, nil, err
	}
	marginal = make([]float64, g.Len(game.Row))
	for _, set := range rowSets {
		for i, action := range set.Actions {
			marginal[action] += set.Probability * x[i]
		}
		x = x[len(set.Actions):]
	}
	centre, radius := g.Scale()
	return centre + radius*(-optimum-2), marginal, nil
}

func countPairs(sets []game.Set) (pairs int) {
	for _, set := range sets {
		pairs += len(set.Actions)
	}
	return pairs
}

// A watchedMatrix is the way out of lp.Simplex, which has no way to be cancelled but
// reads a column of its matrix at every pivot. A test holds it to that.
type watchedMatrix struct {
	matrix mat.Matrix
	stop   func() error
}

type stopped struct{ error }

func (w watchedMatrix) Dims() (rows, columns int) { return w.matrix.Dims() }
func (w watchedMatrix) T() mat.Matrix             { return mat.Transpose{Matrix: w} }

func (w watchedMatrix) At(row, column int) float64 {
	if row == 0 {
		if err := w.stop(); err != nil {
			panic(stopped{err})
		}
	}
	return w.matrix.At(row, column)
}

func simplex(cost []float64, a watchedMatrix, b []float64, basis []int) (optimum float64, x []float64, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stopped:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	if optimum, x, err = lp.Simplex(cost, a, b, lpTolerance, basis); err != nil {
		err = fmt.Errorf("gonum's simplex failed: %w", err)
	}
	return optimum, x, err
}

// allSets lists every set that each player can be dealt, if neither has more than limit.
func allSets(g *game.Game, limit int) (sets [2][]game.Set, err error) {
	for side := range sets {
		known, ok := g.Known(game.Side(side))
		if !ok {
			return sets, errors.New("the baselines need known availability")
		}
		if sets[side], ok = known.Likeliest(limit); !ok {
			return sets, errTooLarge
		}
	}
	return sets, nil
}
