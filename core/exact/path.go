package exact

import (
	"math"
	"slices"
)

// The path is followed by predicting along its tangent and correcting by Newton's
// method. These were tuned on the tests' seeded games; none affects the answer's accuracy.
const (
	firstLambda = 4
	firstGrowth = 3 // the factor in λ from one point to the next
	mostGrowth  = 8
	safeGrowth  = 2     // up to this a prediction is always tried
	leastGrowth = 1.001 // below this the path is lost
	growthPower = 1.5   // growth is raised to this after an easy point, and the reverse after a hard one

	easyTries = 3 // Newton steps to a point
	hardTries = 10
	mostTries = 40
	// So many links allow twice the tries.
	linksPerDoubling = 400

	// A distance under pathTolerance/λ counts as none: an action that enters play starts
	// to matter at a marginal of about 1/λ. Each failure cuts that tolerance tenfold.
	firstPathTolerance = 4
	leastPathTolerance = 0.01
	strictLinks        = 125  // beyond these the tolerance widens,
	mostLooseness      = 16   // by up to this factor
	greatShift         = 0.25 // in a log-weight; beyond it the linear model is no guide

	maxPredictedDistance = 10 // a prediction this far from the path is not worth correcting
	maxPredictionError   = 8  // nor is one this many times as far as the anchor
)

// A path follows the solution of θ = λ·(each action's gain against the other side) as λ grows.
type path struct {
	*system
	anchor        point   // the last point found on the path
	reached       float64 // its λ
	noise         float64 // the rounding error in a gain there
	tangent       move    // dθ/dλ there
	growth        float64
	pathTolerance float64

	trial point   // the guess at the next point
	goal  float64 // its λ
	tries int
}

func newPath(s *system, start point) *path {
	return &path{system: s, anchor: start, trial: start, goal: firstLambda, growth: firstGrowth, pathTolerance: firstPathTolerance}
}

func (p *path) latest() (point, float64) { return p.anchor, p.reached }

// lost reports that the path cannot be followed further: Newton's method fails
// however short the stride, or rounding leaves λ·gain no digit after the point.
func (p *path) lost() bool { return p.growth < leastGrowth || p.reached*p.noise > 0.1 }

// step takes as much of a Newton step as is safe. If that is none, it shortens the stride.
func (p *path) step() {
	p.factor(p.trial, p.goal)
	newton := p.solve(p.trial, p.goal, -1)
	thetaError := 10 * p.goal * p.noise // what rounding alone does to θ
	tolerance := p.looseness()*p.pathTolerance/p.goal + thetaError*thetaError
	next, length := p.damp(newton, tolerance)
	p.tries++
	switch {
	case length == 1 && distance(p.trial, next) < tolerance && !p.smallShareDominates(newton):
		p.arrive(next)
	case length > 0 && p.tries < p.allowed(mostTries):
		p.trial = next
	default:
		p.growth, p.pathTolerance = math.Sqrt(p.growth), max(p.pathTolerance/10, leastPathTolerance)
		p.predict()
		p.vetPrediction()
	}
}

// looseness widens the tolerance in a large game, since a distance is a sum over all the actions that are mixed.
func (p *path) looseness() float64 {
	links := float64(p.slope[p.small].Rows) / strictLinks
	return max(1, min(mostLooseness, links*links))
}

// allowed raises a number of tries for a large game, in which more actions enter and leave play during a stride.
func (p *path) allowed(tries int) int { return tries + tries*p.slope[p.small].Rows/linksPerDoubling }

// smallShareDominates reports that a step changes a small share by a large factor. The
// distance is tiny, but λ magnifies the change into one that the opponent responds to.
func (p *path) smallShareDominates(m move) bool {
	for side, f := range m.forests {
		for i, a := range f.links {
			if shift := math.Abs(m.by[side][a]); shift > greatShift && shift*p.slope[side].Row(i)[i] > p.pathTolerance {
				return true
			}
		}
	}
	return false
}

func (p *path) arrive(x point) {
	p.anchor, p.reached, p.noise = x, p.goal, p.rounding(x)
	// On the path the gains are θ/λ, and that form has none of the residual in it.
	p.tangent = p.solve(x, 0, 1/p.reached)
	switch {
	case p.tries <= p.allowed(easyTries):
		p.growth = min(math.Pow(p.growth, growthPower), mostGrowth)
	case p.tries >= p.allowed(hardTries):
		p.growth = max(math.Pow(p.growth, 1/growthPower), leastGrowth)
	}
	p.predict()
	// The factors at hand size up a prediction for a small part of a step's cost.
	for p.growth > safeGrowth && p.solveLinks(p.trial, p.reached, -1/p.growth).predictedDistance*p.growth*p.growth > maxPredictedDistance {
		p.growth = math.Pow(p.growth, 1/growthPower)
		p.predict()
	}
	p.vetPrediction()
}

// vetPrediction drops a prediction that changes play far more than the tangent predicted, as
// when a tiny share grows exponentially, or that is farther from the path than the anchor is. From
// the anchor, Newton's method makes the same move, but stops where an action comes into play.
func (p *path) vetPrediction() {
	stride := p.goal - p.reached
	predicted, tolerance := stride*stride*p.tangent.predictedDistance, p.pathTolerance/p.goal
	if distance(p.anchor, p.trial) > trust*predicted+tolerance ||
		p.mixesMany() && p.solveLinks(p.trial, p.goal, -1).predictedDistance > maxPredictionError*predicted+tolerance {
		p.trial = p.anchor
	}
}

func (p *path) predict() {
	p.trial, p.tries = p.anchor, 0
	if p.reached == 0 {
		p.goal /= 2
		return
	}
	p.goal = p.reached * p.growth
	if guess, finite := p.moved(p.anchor, p.tangent, p.goal-p.reached); finite {
		p.trial = guess
	}
	// The tangent takes a share that is falling exponentially to fall below 0. Where
	// that share meets a huge payoff, an unplayed reply would rise to the top.
	if covered := distance(p.anchor, p.trial); covered > farthest {
		if guess, finite := p.moved(p.anchor, p.steadyTangent(), p.goal-p.reached); finite && distance(p.anchor, guess) < covered/2 {
			p.trial = guess
		}
	}
}

// steadyTangent is the tangent with the roots' gains held, so that trees keep their order.
func (p *path) steadyTangent() move {
	m := p.tangent
	for side, f := range m.forests {
		m.by[side] = slices.Clone(m.by[side])
		for a, parent := range f.parent {
			if parent == a {
				m.by[side][a] = p.anchor[side].theta[a].high / p.reached
			}
		}
	}
	return m
}
