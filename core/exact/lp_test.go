package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/gametest"
)

// lpValue finds a game's value with none of the solver's mathematics. A best
// response is a ranking of the actions, so the game has the value of the matrix
// game between rankings, whose marginals are summed here over every set.
func lpValue(g gametest.Game) float64 {
	rows, columns := rankingMarginals(g.Sides[0], len(g.Payoffs)), rankingMarginals(g.Sides[1], len(g.Payoffs[0]))
	const lift = 2 // makes a tame game's payoffs positive
	return simplexValue(gametest.Matrix(len(rows), len(columns), func(r, c int) float64 {
		payoff := float64(lift)
		for i, x := range rows[r] {
			for j, y := range columns[c] {
				payoff += x * y * g.Payoffs[i][j]
			}
		}
		return payoff
	})) - lift
}

func rankingMarginals(s gametest.Side, n int) (marginals [][]float64) {
	sets, total := s.EverySet(n), 0.0
	for _, set := range sets {
		total += set.Probability
	}
	for _, ranking := range permutations(n) {
		mu := make([]float64, n)
		for _, set := range sets {
			first := slices.IndexFunc(ranking, func(a int) bool { return slices.Contains(set.Actions, a) })
			mu[ranking[first]] += set.Probability / total
		}
		if !slices.ContainsFunc(marginals, func(seen []float64) bool { return slices.Equal(seen, mu) }) {
			marginals = append(marginals, mu)
		}
	}
	return marginals
}

func permutations(n int) (all [][]int) {
	if n == 0 {
		return [][]int{nil}
	}
	for _, shorter := range permutations(n - 1) {
		for at := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), at, n-1))
		}
	}
	return all
}

// simplexValue solves a positive matrix game: maximise Σy subject to payoffs·y ≤ 1 and y ≥ 0.
func simplexValue(payoffs [][]float64) float64 {
	n, m := len(payoffs), len(payoffs[0])
	t := gametest.Matrix(n+1, m+1, func(i, j int) float64 {
		switch {
		case i < n && j < m:
			return payoffs[i][j]
		case i < n:
			return 1 + 1e-11*math.Sin(float64(i)) // no ties, so no cycling
		case j < m:
			return -1
		}
		return 0
	})
	for {
		column := slices.Index(t[n], slices.Min(t[n][:m]))
		if t[n][column] > -1e-11 {
			return 1 / t[n][m]
		}
		row := -1
		for i := range n {
			if t[i][column] > 1e-10 && (row < 0 || t[i][m]/t[i][column] < t[row][m]/t[row][column]) {
				row = i
			}
		}
		old, pivot := t, t[row][column]
		t = gametest.Matrix(n+1, m+1, func(i, j int) float64 {
			switch {
			case i == row && j == column:
				return 1 / pivot
			case i == row:
				return old[i][j] / pivot
			case j == column:
				return -old[i][j] / pivot
			}
			return old[i][j] - old[i][column]*old[row][j]/pivot
		})
	}
}
