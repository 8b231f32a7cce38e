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
	leastSlackErrors = 1000
	// This share of the diagonal is added to it, and more if a pivot is still lost to rounding.
	firstRidge = 1e-15
)

// A diagonalRoot is L = diag(r)·(I − r·rᵀ/r·r), with r = √(x/s) for the actions that have a share.
// Its second factor keeps the sum of the shares.
type diagonalRoot struct {
	actions int
	active  []int
	r       []float64 // for each of those
	total   float64   // r·r
}

func newDiagonalRoot(shares, slacks []float64, leastSlack float64) (l diagonalRoot) {
	l.actions = len(shares)
	for a, x := range shares {
		if x > 0 {
			ratio := x / (slacks[a] + leastSlack)
			l.active, l.r, l.total = append(l.active, a), append(l.r, math.Sqrt(ratio)), l.total+ratio
		}
	}
	return l
}

// mean returns the mean of a number for each action, weighted by r².
func (l *diagonalRoot) mean(values []float64) (total float64) {
	for i, r := range l.r {
		total += r * r * values[l.active[i]]
	}
	return total / l.total
}

// gather returns Lᵀ·values.
func (l *diagonalRoot) gather(values []float64) []float64 {
	u, mean := make([]float64, len(l.r)), l.mean(values)
	for i, r := range l.r {
		u[i] = r * (values[l.active[i]] - mean)
	}
	return u
}

// scatter returns L·u.
func (l *diagonalRoot) scatter(u []float64) []float64 {
	values, along := make([]float64, l.actions), dense.Dot(l.r, u)/l.total
	for i, r := range l.r {
		values[l.active[i]] = r * (u[i] - along*r)
	}
	return values
}

// normalEquations solve the linear system of an interior's step. For each side it is dx₁ = H₁·(b₁ + G₁·dx₂), where
// H = L·Lᵀ for a diagonalRoot. With the first side the one that has fewer actions in the system, dx₁ = L₁·u and
// C = L₁ᵀ·G₁·L₂, that leaves
//
//	(I + C·Cᵀ)·u = L₁ᵀ·(b₁ + G₁·H₂·b₂)
type normalEquations struct {
	*system
	sides         [2]*interiorSide
	fewer, more   game.Side
	first, second *diagonalRoot // theirs
	tolerance     float64       // of the squared residual
	iterations    int           // of conjugate gradients, that may yet be taken in this step
	factoring     bool
}

// prepare sets the system up. mean is that of the products x·s, and noise is a gain's rounding error.
func (e *normalEquations) prepare(mean, noise float64) {
	for _, v := range e.sides {
		v.root = newDiagonalRoot(v.share, v.slack, leastSlackErrors*noise)
	}
	e.fewer, e.more, e.first, e.second = game.Row, game.Column, &e.sides[game.Row].root, &e.sides[game.Column].root
	if len(e.second.r) < len(e.first.r) {
		e.fewer, e.more, e.first, e.second = e.more, e.fewer, e.second, e.first
	}
	few, many := float64(len(e.first.r)), float64(len(e.second.r))
	e.tolerance = productTolerance * productTolerance * (mean*few + noise*noise*e.first.total)
	// Conjugate gradients may take as long as building and factoring the matrix would.
	iteration := few*float64(e.second.actions) + many*float64(e.first.actions)
	e.iterations = int((factoringCost*few*few*(many/2+few/6) + 8*few*many) / iteration)
	if e.factoring {
		e.factor()
	}
}

// respond returns H₂·values.
func (e *normalEquations) respond(values []float64) []float64 {
	return e.second.scatter(e.second.gather(values))
}

// solve returns dx, and the change that it makes in every action's gain.
func (e *normalEquations) solve(b vector) (shares, gains vector) {
	right := e.replies(e.more, e.respond(b[e.more]))
	floats.Add(right, b[e.fewer])
	own := e.first.scatter(e.iterate(e.first.gather(right)))
	theirGains := e.replies(e.fewer, own)
	theirs := e.respond(floats.AddScaledTo(make([]float64, len(theirGains)), b[e.more], 1, theirGains))
	shares[e.fewer], shares[e.more], gains[e.fewer], gains[e.more] = own, theirs, e.replies(e.more, theirs), theirGains
	return shares, gains
}

// iterate returns u by conjugate gradients: alone while that costs less than factoring, and then to
// refine what the factor gives, which lacks the directions in which C is weakest. It overwrites residual.
func (e *normalEquations) iterate(residual []float64) []float64 {
	u, direction, before := make([]float64, len(residual)), make([]float64, len(residual)), math.Inf(1)
	for refined := 0; refined < mostRefinements; {
		if e.iterations--; !e.factoring && e.iterations < 0 {
			e.factor()
			before = math.Inf(1) // so the directions start again
		}
		preferred := slices.Clone(residual)
		if e.factoring {
			e.symmetric.cholesky.Solve(preferred)
			refined++
		}
		square := dense.Dot(residual, preferred)
		floats.AddScaledTo(direction, preferred, square/before, direction)
		// The image is (I + C·Cᵀ)·direction, and G₁ = −G₂ᵀ.
		image := e.first.gather(e.replies(e.more, e.respond(e.replies(e.fewer, e.first.scatter(direction)))))
		floats.AddScaledTo(image, direction, -1, image)
		length := square / dense.Dot(direction, image)
		if before = square; !(length > 0) {
			break // nothing is left but rounding
		}
		floats.AddScaled(u, length, direction)
		floats.AddScaled(residual, -length, image)
		if dense.Dot(residual, residual) <= e.tolerance {
			break
		}
	}
	return u
}

// factor finds the Cholesky factor of I + C·Cᵀ. Where optimal strategies are many, C has a low rank and grows until
// rounding loses the I. A ridge then takes its place, which only holds back moves among those strategies.
func (e *normalEquations) factor() {
	e.factoring = true
	f, c, roots, total := &e.symmetric.cholesky, e.coupling(), e.first.r, e.first.total
	for ridge := firstRidge; ridge < 1; ridge *= 100 {
		f.Gram(c, e.spend)
		// r itself is a null vector of Cᵀ, and no part of the solution. It is given an eigenvalue of the others' size.
		size := 0.0
		for i, r := range roots {
			size += f.Data[i*f.Cols+i] * r * r / total
		}
		for i, r := range roots {
			row := f.Row(i)
			floats.AddScaled(row, size*r/total, roots)
			row[i] += 1 + ridge*row[i]
		}
		if f.Factor(ridge/4, e.spend) {
			return
		}
	}
}

// coupling returns C, which is G₁ less its weighted means by row and by column, and then scaled.
func (e *normalEquations) coupling() *dense.Matrix {
	first, second, weights := e.first, e.second, make([]float64, e.first.actions)
	for i, r := range first.r {
		weights[first.active[i]] = r * r / first.total
	}
	c, gains, lessColumnMeans := &e.scratch, &e.gains[e.fewer], e.replies(e.fewer, weights)
	c.Resize(len(first.r), len(second.r))
	for i, scale := range first.r {
		row, own := c.Row(i), gains.Row(first.active[i])
		for j, b := range second.active {
			row[j] = scale * second.r[j] * (own[b] + lessColumnMeans[b])
		}
		floats.AddScaled(row, -dense.Dot(row, second.r)/second.total, second.r)
		e.spend(4 * len(row))
	}
	return c
}
