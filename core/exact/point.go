package exact

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// longestJump is the longest jump kept between neighbouring log-weights, since a
// longer one would cost lower tiers their last digits. The slope across it is an
// artefact of the cap, so it must be one that no λ can magnify into significance.
const longestJump = 100

// unplayed is a share of play that no sum can feel.
const unplayed = 1e-40

// roundingError is the relative error of a computed gain.
const roundingError = 0x1p-51

// A problem is a game with each side's payoffs divided by their range.
type problem struct {
	coroutine
	availability [2]game.Availability
	zeroSum      bool
	gains        [2]dense.Matrix // to each side, by its own action and then the opponent's
	radius       [2]float64      // half of that range
	typical      [2]float64      // the median size of the gains that are not 0
	shrunk       [2]float64      // a further factor on the gains; 1 but on a general-sum path
}

func newProblem(g *game.Game, availability [2]game.Availability) *problem {
	p := &problem{availability: availability, zeroSum: g.ZeroSum(), shrunk: [2]float64{1, 1}}
	rows, columns := &p.gains[game.Row], &p.gains[game.Column]
	p.normalise(g, game.Row, rows)
	if p.zeroSum {
		columns.Transpose(rows)
		for k := range columns.Data {
			columns.Data[k] *= -1
		}
		p.radius[game.Column], p.typical[game.Column] = p.radius[game.Row], p.typical[game.Row]
	} else {
		var own dense.Matrix
		p.normalise(g, game.Column, &own)
		columns.Transpose(&own)
	}
	// An action that is never available may have any weight. Ranked last, it takes none of w.
	for side, a := range availability {
		for action, q := range a.Presence() {
			for b := 0; q == 0 && b < p.gains[side].Cols; b++ {
				if p.gains[side].Row(action)[b] = -2; p.zeroSum {
					p.gains[1-side].Row(b)[action] = 2
				}
			}
		}
	}
	return p
}

// normalise sets m to a side's payoffs, by Row's action and then Column's. They are
// measured from their median, so that one huge payoff costs the others no digits.
func (p *problem) normalise(g *game.Game, side game.Side, m *dense.Matrix) {
	m.Reset(g.Len(game.Row), g.Len(game.Column))
	_, radius := g.ScaleOf(side)
	if p.radius[side], p.typical[side] = radius, 1; radius == 0 {
		return
	}
	for i := range m.Rows {
		row := m.Row(i)
		for j := range row {
			row[j] = g.PayoffTo(side, i, j) / 2
		}
	}
	centre, differing := median(sample(m.Data, len(m.Data), math.NaN())), 0
	for k, half := range m.Data {
		if m.Data[k] = (half - centre) / radius; m.Data[k] != 0 {
			differing++
		}
	}
	sizes := sample(m.Data, differing, 0)
	for k, gain := range sizes {
		sizes[k] = math.Abs(gain)
	}
	p.typical[side] = median(sizes)
}

// sample returns the count values that are not omitted, or of very many, some thousands evenly spaced.
func sample(values []float64, count int, omitted float64) (some []float64) {
	skip, wait := 2*(count/20_000), 0
	some = make([]float64, 0, count/(skip+1)+1)
	for _, x := range values {
		if x == omitted {
			continue
		}
		if wait--; wait < 0 {
			some, wait = append(some, x), skip
		}
	}
	return some
}

// median returns the lower median by Hoare's selection, which reorders values.
func median(values []float64) float64 {
	middle := (len(values) - 1) / 2
	for low, high := 0, len(values)-1; low < high; {
		pivot, i, j := values[middle], low, high
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for values[j] > pivot {
				j--
			}
			if i <= j {
				values[i], values[j] = values[j], values[i]
				i, j = i+1, j-1
			}
		}
		if j < middle {
			low = i
		}
		if i > middle {
			high = j
		}
	}
	return values[middle]
}

// A doubleDouble is the unevaluated sum of two floats. Along the path θ grows to
// 1e12 and beyond, while differences within a tier still matter to the last digit.
type doubleDouble struct{ high, low float64 }

func (w doubleDouble) plus(x float64) doubleDouble {
	sum := w.high + x
	part := sum - w.high
	low := w.low + ((w.high - (sum - part)) + (x - part))
	high := sum + low
	return doubleDouble{high, low - (high - sum)}
}

func (w doubleDouble) minus(v doubleDouble) float64 { return (w.high - v.high) + (w.low - v.low) }

// descending returns the indices of w, from its greatest entry to its least.
func descending(w []doubleDouble) []int {
	order, highs, lows := tiers.Indices(len(w)), make([]float64, len(w)), make([]float64, len(w))
	for a, x := range w {
		highs[a], lows[a] = x.high, x.low
	}
	argsort.Descending(order, highs)
	start := 0
	for i, a := range order {
		if i+1 == len(order) || highs[order[i+1]] != highs[a] {
			argsort.Descending(order[start:i+1], lows)
			start = i + 1
		}
	}
	return order
}

// A strategy is one side's θ and what follows from it alone.
type strategy struct {
	theta    []doubleDouble
	logW     []float64 // θ with its top at 0 and no jump longer than longestJump
	marginal []float64
	replies  []float64 // the gain of each of the opponent's actions
	shrunk   float64   // the problem's factor on those at the time
	concedes *float64  // nil until asked for: most strategies are probes whose gap is never needed
}

func (p *problem) newStrategy(side game.Side, theta []doubleDouble) *strategy {
	n := len(theta)
	s := &strategy{theta: theta, shrunk: p.shrunk[side.Other()], logW: make([]float64, n)}
	order := descending(theta)
	leader, above := order[0], order[0]
	for _, a := range order {
		if theta[above].minus(theta[a]) >= longestJump {
			leader, s.logW[a] = a, math.Floor(s.logW[above])-longestJump
		}
		s.logW[a] = s.logW[leader] + theta[a].minus(theta[leader])
		above = a
	}
	s.marginal = p.availability[side].Marginal(s.logW)
	p.pauseIfLarge()
	s.replies = p.replies(side, s.marginal)
	return s
}

// replies returns the gain of each of the opponent's actions against a side's actions, so weighted.
func (p *problem) replies(side game.Side, weights []float64) []float64 {
	gains := make([]float64, p.gains[side].Cols)
	if !p.zeroSum {
		p.gains[side.Other()].AddProduct(gains, 1, weights)
		return gains
	}
	// The opponent gains what this side loses, and the rows of unplayed actions are skipped.
	weights = slices.Clone(weights)
	for a, weight := range weights {
		if math.Abs(weight) < unplayed {
			weights[a] = 0
		}
	}
	p.gains[side].AddCombination(gains, -1, weights)
	p.spend(len(p.gains[side].Data))
	return gains
}

// concedes returns the gain of the opponent's best response to a side's strategy.
func (p *problem) concedes(side game.Side, s *strategy) float64 {
	if s.concedes == nil {
		best := p.availability[side.Other()].Best(s.replies)
		s.concedes = &best
	}
	return *s.concedes
}

// A point is a strategy for each side.
type point [2]*strategy

// A vector has a number for each action of each side.
type vector [2][]float64

// gap is the saddle point residual, or in a general-sum game the greater of the
// two sides' shortfalls, as a share of the payoff range.
func (p *problem) gap(x point) float64 {
	if p.zeroSum {
		return p.concedes(game.Row, x[game.Row]) + p.concedes(game.Column, x[game.Column])
	}
	return max(p.shortfall(x, game.Row), p.shortfall(x, game.Column))
}

// shortfall is what a best response would add to a side's mean gain.
func (p *problem) shortfall(x point, side game.Side) float64 {
	other := side.Other()
	return max(0, p.concedes(other, x[other])-dense.Dot(x[side].marginal, x[other].replies)) / x[other].shrunk
}

// gapInPayoffs is the certificate's gap, in the game's own units.
func (p *problem) gapInPayoffs(x point) float64 {
	if p.zeroSum {
		return finite.Clamp(p.radius[game.Row] * (2 * max(0, p.gap(x))))
	}
	return finite.Clamp(p.radius[game.Row]*(2*p.shortfall(x, game.Row)) + p.radius[game.Column]*(2*p.shortfall(x, game.Column)))
}

// moved returns x + length·m, or false when that is not finite.
func (p *problem) moved(x point, m move, length float64) (y point, ok bool) {
	return p.pointAt(m.from(x, length))
}

// from returns the θ of x + length·m.
func (m move) from(x point, length float64) (theta [2][]doubleDouble) {
	for side, s := range x {
		theta[side] = m.forests[side].add(s.theta, length, m.by[side])
	}
	return theta
}

func (p *problem) pointAt(theta [2][]doubleDouble) (x point, finite bool) {
	for side := range game.Side(2) {
		if slices.ContainsFunc(theta[side], func(w doubleDouble) bool { return !(math.Abs(w.high) < 1e100) }) {
			return x, false
		}
		x[side] = p.newStrategy(side, theta[side])
	}
	return x, true
}

// distance is ΔlogW·Δμ, which is the symmetrised relative entropy between the
// policies of x and y, averaged over the sets dealt. It ignores changes to θ that
// leave play as it is, and sees an action come into play from however far down.
func distance(x, y point) float64 {
	total := 0.0
	for side, s := range x {
		t := y[side]
		for a, mu := range s.marginal {
			if change := t.marginal[a] - mu; math.Abs(change) > 1e-12*mu { // not mere rounding
				total += change * (t.logW[a] - s.logW[a])
			}
		}
	}
	return math.Abs(total)
}

// rounding returns the size of the rounding error in the gap at x.
func (p *problem) rounding(x point) float64 {
	if p.zeroSum {
		return p.roundingOf(x, game.Row)
	}
	return max(p.roundingOf(x, game.Row), p.roundingOf(x, game.Column))
}

// heldGainError is that error in the gains as they are held, which λ turns into one in θ.
func (p *problem) heldGainError(x point) float64 {
	return max(p.roundingOf(x, game.Row)*p.shrunk[game.Row], p.roundingOf(x, game.Column)*p.shrunk[game.Column])
}

func (p *problem) roundingOf(x point, side game.Side) float64 {
	size, against := 0.0, x[side.Other()].marginal
	for a, mu := range x[side].marginal {
		if mu < unplayed {
			continue
		}
		mean := 0.0
		for b, gain := range p.gains[side].Row(a) {
			mean += against[b] * math.Abs(gain)
		}
		size += mu * mean
	}
	return roundingError * max(size/p.shrunk[side], p.typical[side])
}
