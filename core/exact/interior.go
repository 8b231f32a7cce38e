package exact

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
)

// A game with no more actions than this on one side keeps to the logit path.
const leastInteriorActions = 100

// These were tuned on the benchmark's matrices and the tests' seeded games; none affects the answer's accuracy.
const (
	startMargin = 0.5  // of the first levels above the best gains, in units of the gains' spread
	toBoundary  = 0.95 // a step goes at least this share of the way to the first 0

	// An action is set aside when its slack is expected to move by less than leaveBelow of itself, if dropping its share
	// shifts the opponent's gains by less than mostShift gaps. It is taken back above enterAbove.
	leaveBelow, enterAbove = 0.3, 0.6
	mostShift              = 10
	movementMemory         = 0.3 // the share of a slack's expected movement that is expected again

	noiseMatters      = 1e-8 // the gap from which its rounding error is measured
	mostInteriorSteps = 100
	interiorPatience  = 6 // steps in a row that may make no progress
	interiorGap       = 8 // rounding errors; a gap this small needs no polish
)

// suitsInterior reports that a game is a zero-sum matrix, over a size: each action is always available, or never.
func (p *problem) suitsInterior(mostForPath int) bool {
	sometimes := func(presence float64) bool { return presence != 0 && presence != 1 }
	for _, a := range p.availability {
		if !p.zeroSum || a.Len() <= mostForPath || slices.ContainsFunc(a.Presence(), sometimes) {
			return false
		}
	}
	return true
}

// An interior is a primal-dual interior-point method for a bare matrix. Each side has shares x, and slacks
// s = v − gains below a level v. Newton's method drives every product x·s to 0 together, by the predictor
// and corrector of Mehrotra (1992), and a further corrector of Gondzio (1996).
//
// The logit path cannot foresee an action coming into play, since it has no slope there. Here its slack gives warning.
// An action whose slack has settled is set aside, with a share of 0, and so costs the linear system nothing.
// No step may use up its slack, and it is taken back if that starts to move.
type interior struct {
	normalEquations
	current  point
	level    [2]float64
	earned   vector // each action's gain against current
	slack    vector // apart from level − earned, which it only tends to
	movement vector // the change expected in each slack
	noise    float64

	steps, idle int
	record      float64 // the gap to beat
	solved      bool    // current needs no polish
	ended       bool
}

// A direction is a change in an interior's variables.
type direction struct {
	share, slack vector
	level        [2]float64
	// How far each side's shares can move, up to 1, before one of them or of the opponent's slacks is 0.
	lengths [2]float64
}

// A target gives the product x·s that an action is to have.
type target func(side, action int) float64

func newInterior(s *system, start point) *interior {
	return &interior{normalEquations: normalEquations{system: s}, current: start, record: math.Inf(1)}
}

// latest gives the λ at which the logit path would have about as small a gap.
func (m *interior) latest() (point, float64) { return m.current, 1 / max(m.record, roundingError) }

func (m *interior) lost() bool { return m.ended }

// start plays every action equally, with levels well above the gains.
func (m *interior) start() {
	spread := 0.0
	for side := range game.Side(2) {
		n := m.availability[side].Len()
		m.share[side], m.movement[side] = slices.Repeat([]float64{1 / float64(n)}, n), make([]float64, n)
		gains := m.replies(side, m.share[side])
		m.earned[side.Other()], spread = gains, spread+slices.Max(gains)-slices.Min(gains)
	}
	m.noise = roundingError * m.typical[game.Row]
	for side, gains := range m.earned {
		m.level[side] = slices.Max(gains) + startMargin*spread + m.noise
		for _, gain := range gains {
			m.slack[side] = append(m.slack[side], max(m.level[side]-gain, m.noise))
		}
	}
}

func (m *interior) step() {
	if m.steps++; m.steps == 1 {
		m.start()
	}
	mean := m.meanProduct()
	m.prepare(m.slack, mean, m.noise)
	// The predictor aims at products of 0. How near it comes sets the corrector's aim, and how far its second-order term is trusted.
	predictor := m.newton(func(int, int) float64 { return 0 })
	aim := mean * math.Pow(m.meanProductAfter(predictor)/mean, 3)
	trusted := min(1, 2*math.Sqrt(predictor.lengths[0]*predictor.lengths[1]))
	corrected := func(side, a int) float64 { return aim - trusted*predictor.share[side][a]*predictor.slack[side][a] }
	d := m.newton(corrected)
	if m.factoring { // so another solve is cheap
		d = m.lengthened(d, corrected, aim)
	}
	part := min(1-1e-6, max(toBoundary, 1-m.meanProductAfter(d)/mean))
	for side, length := range d.lengths {
		floats.AddScaled(m.share[side], part*length, d.share[side])
		floats.AddScaled(m.slack[1-side], part*length, d.slack[1-side])
		m.level[1-side] += part * length * d.level[1-side]
	}
	m.chooseActions(predictor, d)
	m.evaluate()
}

// newton returns the direction in which, to first order, each product x·s reaches its target and each slack its true value.
func (m *interior) newton(goal target) direction {
	var b vector
	for side, active := range m.active {
		b[side] = make([]float64, len(m.share[side]))
		for _, a := range active {
			b[side][a] = goal(side, a)/m.share[side][a] - (m.level[side] - m.earned[side][a])
		}
	}
	changes, gains := m.solve(b)
	d := direction{share: changes, lengths: [2]float64{1, 1}}
	for side, shares := range m.share {
		d.level[side] = m.mean(game.Side(side), b[side]) + m.mean(game.Side(side), gains[side])
		d.slack[side] = make([]float64, len(shares))
		for a, x := range shares {
			s, dx := m.slack[side][a], d.share[side][a]
			ds := (m.level[side] - m.earned[side][a] - s) + (d.level[side] - gains[side][a])
			if m.factoring && x > 0 {
				ds = (goal(side, a)-s*dx)/x - s // the same, but it keeps its digits when s is tiny
			}
			if d.slack[side][a] = ds; s+d.lengths[1-side]*ds < 0 {
				d.lengths[1-side] = -s / ds
			}
			if x+d.lengths[side]*dx < 0 {
				d.lengths[side] = -x / dx
			}
		}
	}
	return d
}

// lengthened corrects a short direction so that, somewhat further along it, each product is within a factor of 10 of the aim.
func (m *interior) lengthened(d direction, goal target, aim float64) direction {
	total, further := d.lengths[0]+d.lengths[1], d
	if total > 1.8 {
		return d
	}
	for side, length := range d.lengths {
		further.lengths[side] = min(1, 1.2*length+0.2)
	}
	better := m.newton(func(side, a int) float64 {
		product := m.productAfter(&further, side, a)
		return goal(side, a) + max(-10*aim, max(aim/10, min(10*aim, product))-product)
	})
	if better.lengths[0]+better.lengths[1] > total {
		return better
	}
	return d
}

func (m *interior) productAfter(d *direction, side, a int) float64 {
	return (m.share[side][a] + d.lengths[side]*d.share[side][a]) * (m.slack[side][a] + d.lengths[1-side]*d.slack[side][a])
}

// meanProductAfter returns the mean of x·s after a whole move, over the actions that are not set aside.
func (m *interior) meanProductAfter(d direction) float64 {
	total, count := 0.0, 0.0
	for side, shares := range m.share {
		for a, x := range shares {
			if x > 0 {
				total, count = total+m.productAfter(&d, side, a), count+1
			}
		}
	}
	return total / count
}

func (m *interior) meanProduct() float64 {
	return m.meanProductAfter(direction{share: m.share, slack: m.slack}) // of length 0
}

// chooseActions sets actions aside and takes others back. A predictor takes the slack of a
// played action nearly to 0, and hardly changes that of an unplayed one.
func (m *interior) chooseActions(predictor, corrector direction) {
	mean := m.meanProduct()
	for side, shares := range m.share {
		top, droppable := floats.MaxIdx(shares), mostShift*mean*float64(len(m.active[side]))/m.typical[side]
		for a, s := range m.slack[side] {
			movement := max(math.Abs(predictor.slack[side][a]), math.Abs(corrector.slack[side][a]), movementMemory*m.movement[side][a])
			switch m.movement[side][a] = movement; {
			case movement < leaveBelow*s && shares[a] < droppable && a != top && m.steps > 1:
				shares[a] = 0
			case movement > enterAbove*s && shares[a] == 0:
				shares[a] = min(mean/s, shares[top])
			}
		}
		floats.Scale(1/floats.Sum(shares), shares)
	}
}

// evaluate turns the shares into strategies, and sees whether to go on.
func (m *interior) evaluate() {
	var theta [2][]doubleDouble
	separated := true // every action has either no share or no slack, so that the ties can be read from the answer
	for side, shares := range m.share {
		theta[side] = make([]doubleDouble, len(shares))
		for a, x := range shares {
			s := m.slack[side][a]
			if theta[side][a].high = math.Log(x); x == 0 {
				theta[side][a].high = -longestJump * (2 + s)
			}
			separated = separated && min(x*m.typical[side], s) <= m.noise
		}
	}
	x, finite := m.pointAt(theta)
	if !finite {
		m.ended = true
		return
	}
	m.current, m.earned = x, vector{x[game.Column].replies, x[game.Row].replies}
	gap := m.gap(x)
	if gap < noiseMatters {
		m.noise = m.rounding(x)
	}
	exact := gap <= interiorGap*m.noise
	if m.idle++; gap < 0.9*m.record || exact {
		m.record, m.idle = min(gap, m.record), 0
	}
	m.solved = exact && separated
	m.ended = m.solved || m.idle >= interiorPatience || m.steps >= mostInteriorSteps
}
