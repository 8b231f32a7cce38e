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
	current point
	noise   float64 // the rounding error in a gain

	steps, idle int
	record      float64 // the gap to beat
	solved      bool    // current needs no polish
	ended       bool
}

// An interiorSide is one side's variables.
type interiorSide struct {
	share    []float64
	level    float64
	earned   []float64 // each action's gain against the opponent's shares
	slack    []float64 // which only tends to level − earned
	movement []float64 // the change expected in each slack

	// The current step, and the parts of it that can be taken before a share or a slack is 0.
	shareChange, slackChange []float64
	levelChange              float64
	shareLength, slackLength float64

	target []float64 // of each product x·s
	root   diagonalRoot
}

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
		m.sides[side] = &interiorSide{share: slices.Repeat([]float64{1 / float64(n)}, n), movement: make([]float64, n)}
	}
	for side, v := range m.sides {
		v.earned = m.replies(game.Side(1-side), m.sides[1-side].share)
		v.level = v.earned[floats.MaxIdx(v.earned)]
		spread += v.level - slices.Min(v.earned)
	}
	m.noise = roundingError * m.typical[game.Row]
	for _, v := range m.sides {
		v.level += startMargin*spread + m.noise
		for _, gain := range v.earned {
			v.slack = append(v.slack, max(v.level-gain, m.noise))
		}
	}
}

func (m *interior) step() {
	if m.steps++; m.steps == 1 {
		m.start()
	}
	row, column := m.sides[game.Row], m.sides[game.Column]
	mean := m.meanProduct(0)
	m.prepare(mean, m.noise)
	// The predictor aims at products of 0. How near it comes sets the corrector's aim, and how far its second-order term is trusted.
	row.target, column.target = make([]float64, len(row.share)), make([]float64, len(column.share))
	m.newton()
	aim := mean * math.Pow(m.meanProduct(1)/mean, 3)
	trusted := min(1, 2*math.Sqrt(row.shareLength*column.shareLength))
	for _, v := range m.sides {
		for a, ds := range v.slackChange {
			v.target[a] = aim - trusted*v.shareChange[a]*ds
			v.movement[a] = max(math.Abs(ds), movementMemory*v.movement[a])
		}
	}
	if m.newton(); m.factoring && row.shareLength+column.shareLength < 1.8 { // another solve is cheap, and may gain much
		m.lengthen(aim)
	}
	part := min(1-1e-6, max(toBoundary, 1-m.meanProduct(1)/mean))
	for _, v := range m.sides {
		floats.AddScaled(v.share, part*v.shareLength, v.shareChange)
		floats.AddScaled(v.slack, part*v.slackLength, v.slackChange)
		v.level += part * v.slackLength * v.levelChange
	}
	if mean = m.meanProduct(0); m.steps > 1 {
		row.chooseActions(mean, m.typical[game.Row])
		column.chooseActions(mean, m.typical[game.Column])
	}
	m.evaluate()
}

// newton finds the step by which, to first order, each product x·s reaches its target and each slack its true value.
func (m *interior) newton() {
	row, column := m.sides[game.Row], m.sides[game.Column]
	b := vector{row.rightSide(), column.rightSide()}
	changes, gains := m.solve(b)
	for side, v := range m.sides {
		v.setStep(changes[side], gains[side], v.root.mean(b[side]), m.factoring)
	}
	// A side's shares move with the opponent's slacks.
	row.shareLength, column.shareLength = min(row.shareLength, column.slackLength), min(column.shareLength, row.slackLength)
	row.slackLength, column.slackLength = column.shareLength, row.shareLength
}

// lengthen corrects the step so that, somewhat further along it, each product is within a factor of 10 of the aim.
func (m *interior) lengthen(aim float64) {
	row, column := m.sides[game.Row], m.sides[game.Column]
	before := [2]interiorSide{*row, *column}
	for _, v := range m.sides {
		ofShares, ofSlacks := min(1, 1.2*v.shareLength+0.2), min(1, 1.2*v.slackLength+0.2)
		for a, x := range v.share {
			product := (x + ofShares*v.shareChange[a]) * (v.slack[a] + ofSlacks*v.slackChange[a])
			v.target[a] += max(-10*aim, max(aim/10, min(10*aim, product))-product)
		}
	}
	if m.newton(); row.shareLength+column.shareLength <= before[game.Row].shareLength+before[game.Column].shareLength {
		*row, *column = before[game.Row], before[game.Column]
	}
}

// rightSide returns the b of the normal equations.
func (v *interiorSide) rightSide() []float64 {
	b := make([]float64, len(v.share))
	for _, a := range v.root.active {
		b[a] = v.target[a]/v.share[a] - (v.level - v.earned[a])
	}
	return b
}

// setStep completes a step from the changes in the shares and in the gains.
func (v *interiorSide) setStep(shareChange, gainChange []float64, meanOfB float64, factored bool) {
	v.shareChange, v.slackChange, v.levelChange = shareChange, gainChange, meanOfB+v.root.mean(gainChange)
	v.shareLength, v.slackLength = 1, 1
	for a, x := range v.share {
		s, dx := v.slack[a], shareChange[a]
		ds := (v.level - v.earned[a] - s) + (v.levelChange - gainChange[a])
		if factored && x > 0 {
			ds = (v.target[a]-s*dx)/x - s // the same, but it keeps its digits when s is tiny
		}
		if v.slackChange[a] = ds; s+v.slackLength*ds < 0 {
			v.slackLength = -s / ds
		}
		if x+v.shareLength*dx < 0 {
			v.shareLength = -x / dx
		}
	}
}

// meanProduct returns the mean of x·s after a part of the longest step, over the actions that are not set aside.
func (m *interior) meanProduct(part float64) float64 {
	total, count := 0.0, 0.0
	for _, v := range m.sides {
		for a, x := range v.share {
			if x == 0 {
				continue
			}
			s := v.slack[a]
			if part > 0 {
				x, s = x+part*v.shareLength*v.shareChange[a], s+part*v.slackLength*v.slackChange[a]
			}
			total, count = total+x*s, count+1
		}
	}
	return total / count
}

// chooseActions sets actions aside and takes others back. A predictor takes the slack of a
// played action nearly to 0, and hardly changes that of an unplayed one.
func (v *interiorSide) chooseActions(meanProduct, typicalGain float64) {
	shares := v.share
	greatest, droppable := shares[floats.MaxIdx(shares)], mostShift*meanProduct*float64(len(v.root.active))/typicalGain
	for a, s := range v.slack {
		movement := max(v.movement[a], math.Abs(v.slackChange[a]))
		switch v.movement[a] = movement; {
		case movement < leaveBelow*s && shares[a] < min(droppable, greatest):
			shares[a] = 0
		case movement > enterAbove*s && shares[a] == 0:
			shares[a] = min(meanProduct/s, greatest)
		}
	}
	floats.Scale(1/floats.Sum(shares), shares)
}

// evaluate turns the shares into strategies, and sees whether to go on.
func (m *interior) evaluate() {
	var theta [2][]doubleDouble
	separated := true // every action has either no share or no slack, so that the ties can be read from the answer
	for side, v := range m.sides {
		logs := make([]doubleDouble, len(v.share))
		for a, x := range v.share {
			s := v.slack[a]
			if logs[a].high = math.Log(x); x == 0 {
				logs[a].high = -longestJump * (2 + s)
			}
			separated = separated && min(x*m.typical[game.Row], s) <= m.noise
		}
		theta[side] = logs
	}
	x, finite := m.pointAt(theta)
	if !finite {
		m.ended = true
		return
	}
	m.current, m.sides[game.Row].earned, m.sides[game.Column].earned = x, x[game.Column].replies, x[game.Row].replies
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
