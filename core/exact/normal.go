package exact

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
)

const (
	// Conjugate gradients stop once the products x·s miss their targets by this share of their mean.
	productTolerance = 0.1
	// A multiplication in a factoring takes this share of the time of one in a product with a vector.
	factoringCost = 0.15
	// The iterations that may refine a solution once there is a factor.
	mostRefinements = 10
	// A slack counts as at least so many rounding errors, which bounds C.
	leastSlack = 1000
	// This share of the diagonal is added to it, and more if a pivot is still lost to rounding.
	firstRidge = 1e-15
)

// normalEquations solve the linear system of an interior's step. For each side it is
//
//	dx₁ = H₁·(b₁ + G₁·dx₂)        H = L·Lᵀ        L = diag(r)·(I − r·rᵀ/r·r)        r = √(x/s)
//
// in which L keeps the sum of the shares. With side 1 the one that has fewer actions in
// the system, dx₁ = L₁·u and C = L₁ᵀ·G₁·L₂, that leaves (I + C·Cᵀ)·u = L₁ᵀ·(b₁ + G₁·H₂·b₂).
type normalEquations struct {
	*system
	share      vector
	active     [2][]int   // the actions with a share
	root       vector     // r, for each of those
	total      [2]float64 // r·r
	fewer      game.Side
	tolerance  float64 // of the squared residual
	iterations int     // of conjugate gradients, that may yet be taken in this step
	factoring  bool
}

// prepare sets the system up for some slacks, whose products with the shares have the given mean. noise is a gain's rounding error.
func (e *normalEquations) prepare(slack vector, mean, noise float64) {
	for side, shares := range e.share {
		e.active[side], e.root[side] = e.active[side][:0], e.root[side][:0]
		for a, x := range shares {
			if x > 0 {
				e.active[side], e.root[side] = append(e.active[side], a), append(e.root[side], math.Sqrt(x/(slack[side][a]+leastSlack*noise)))
			}
		}
		e.total[side] = dense.Dot(e.root[side], e.root[side])
	}
	if e.fewer = game.Row; len(e.active[game.Column]) < len(e.active[game.Row]) {
		e.fewer = game.Column
	}
	few, many := float64(len(e.active[e.fewer])), float64(len(e.active[e.fewer.Other()]))
	e.tolerance = productTolerance*productTolerance*mean*few + 0.01*noise*noise*e.total[e.fewer]
	iteration := few*float64(len(slack[e.fewer.Other()])) + many*float64(len(slack[e.fewer]))
	// Conjugate gradients may take as long as building and factoring the matrix would.
	e.iterations = int((factoringCost*few*few*(many/2+few/6) + 8*few*many) / iteration)
	if e.factoring {
		e.factor()
	}
}

// mean returns the mean of a number for each action, weighted by r².
func (e *normalEquations) mean(side game.Side, values []float64) (total float64) {
	for i, a := range e.active[side] {
		total += e.root[side][i] * e.root[side][i] * values[a]
	}
	return total / e.total[side]
}

// gather returns Lᵀ·values.
func (e *normalEquations) gather(side game.Side, values []float64) []float64 {
	u, mean := make([]float64, len(e.active[side])), e.mean(side, values)
	for i, a := range e.active[side] {
		u[i] = e.root[side][i] * (values[a] - mean)
	}
	return u
}

// scatter returns L·u.
func (e *normalEquations) scatter(side game.Side, u []float64) []float64 {
	root := e.root[side]
	values, along := make([]float64, len(e.share[side])), dense.Dot(root, u)/e.total[side]
	for i, a := range e.active[side] {
		values[a] = root[i] * (u[i] - along*root[i])
	}
	return values
}

// respond returns H·values.
func (e *normalEquations) respond(side game.Side, values []float64) []float64 {
	return e.scatter(side, e.gather(side, values))
}

// solve returns dx, and the change that it makes in every action's gain. It uses conjugate gradients: alone while that costs
// less than factoring, and then to refine what the factor gives, which lacks the directions in which C is weakest.
func (e *normalEquations) solve(b vector) (shares, gains vector) {
	first, second := e.fewer, e.fewer.Other()
	shares[first], gains[second] = make([]float64, len(b[first])), make([]float64, len(b[second]))
	gains[first] = e.replies(second, e.respond(second, b[second]))
	residual := e.gather(first, sum(b[first], gains[first]))
	direction, before := make([]float64, len(residual)), math.Inf(1)
	for taken := 0; taken == 0 || dense.Dot(residual, residual) > e.tolerance && (!e.factoring || taken < mostRefinements); taken++ {
		if e.iterations--; !e.factoring && e.iterations < 0 {
			e.factor()
			return e.solve(b)
		}
		preferred := slices.Clone(residual)
		if e.factoring {
			e.symmetric.cholesky.Solve(preferred)
		}
		square := dense.Dot(residual, preferred)
		floats.AddScaledTo(direction, preferred, square/before, direction)
		moved := e.scatter(first, direction)
		theirs := e.replies(first, moved)
		own := e.replies(second, e.respond(second, theirs))
		image := floats.SubTo(preferred, direction, e.gather(first, own))
		length := square / dense.Dot(direction, image)
		if before = square; !(length > 0) {
			break // nothing is left but rounding
		}
		floats.AddScaled(shares[first], length, moved)
		floats.AddScaled(gains[second], length, theirs)
		floats.AddScaled(gains[first], length, own)
		floats.AddScaled(residual, -length, image)
	}
	shares[second] = e.respond(second, sum(b[second], gains[second]))
	return shares, gains
}

func sum(x, y []float64) []float64 { return floats.AddTo(make([]float64, len(x)), x, y) }

// factor finds the Cholesky factor of I + C·Cᵀ. Where optimal strategies are many, C has a low rank and grows until
// rounding loses the I. A ridge then takes its place, which only holds back moves among those strategies.
func (e *normalEquations) factor() {
	e.factoring = true
	first, second := e.fewer, e.fewer.Other()
	weights := make([]float64, len(e.share[first]))
	for i, a := range e.active[first] {
		weights[a] = e.root[first][i] * e.root[first][i] / e.total[first]
	}
	// C is G₁ less its weighted means by row and by column, and then scaled.
	c, columnMeans, columns, roots := &e.scratch, e.replies(first, weights), e.active[second], e.root[second]
	c.Resize(len(e.active[first]), len(columns))
	for i, a := range e.active[first] {
		row, gains, scale := c.Row(i), e.gains[first].Row(a), e.root[first][i]
		for j, b := range columns {
			row[j] = scale * roots[j] * (gains[b] + columnMeans[b])
		}
		floats.AddScaled(row, -dense.Dot(row, roots)/e.total[second], roots)
		e.spend(4 * len(row))
	}
	f := &e.symmetric.cholesky
	for ridge := firstRidge; ridge < 1; ridge *= 100 {
		f.Gram(c, e.spend)
		// r itself is a null vector of Cᵀ, and no part of the solution. It is given an eigenvalue of the others' size.
		size := 0.0
		for i, r := range e.root[first] {
			size += f.Row(i)[i] * r * r / e.total[first]
		}
		for i, r := range e.root[first] {
			row := f.Row(i)[:i+1]
			floats.AddScaled(row, size*r/e.total[first], e.root[first][:i+1])
			row[i] += 1 + ridge*row[i]
		}
		if f.Factor(ridge/4, e.spend) {
			return
		}
	}
}
