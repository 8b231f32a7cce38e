// Package arclength follows the curve F(x) = 0 of n equations in n + 1 unknowns.
//
// It predicts along the tangent and corrects by Newton's method, at right angles to
// the tangent. No unknown is singled out, so the curve may turn back in any of them.
package arclength

import "math"

// A System is the equations, on points of type P. J is their derivative where
// it was last factored. A direction has an entry for each unknown, and is the tracer's to keep.
type System[P any] interface {
	// Tangent returns a direction t with J·t = 0 and det [J; tᵀ] > 0. p is near where J was factored.
	Tangent(p P) []float64
	// Newton returns a direction d with J·d = −F(p).
	Newton(p P) []float64
	// Dot is the inner product that measures lengths and angles where J was factored.
	Dot(u, v []float64) float64
	// Move returns p + length·d, or false if there is no such point.
	Move(p P, length float64, d []float64) (P, bool)
	// Distance agrees with Dot for close points. It is to be far greater where
	// something that J does not show happens between them.
	Distance(p, q P) float64
	// Accuracy is how near to the curve a point such as p has to be.
	Accuracy(p P) float64
}

// Lengths are in the System's measure, in which the curve should be fairly straight over a length of 1.
const (
	firstStep   = 0.5
	longestStep = 3
	trust       = 2 // how many times its step a prediction may cover

	// The step is sized for these, and refused at the greater.
	usualTurn, maxTurn = 0.25, 0.5 // of the tangent, in radians
	usualRate, maxRate = 0.15, 0.6 // a correction's length over that of the one before
	maxCorrections     = 20

	// As shares of the accuracy:
	forkStep  = 1e-2 // a reversal within so short a step is a fork
	leastStep = 1e-7 // below this the curve is lost
)

// A place is a point of the curve and the way on from it.
type place[P any] struct {
	point       P
	tangent     []float64 // of length 1; nil at the start
	orientation float64   // the sign of det [J; tangentᵀ], which changes only at a fork
	step        float64
}

// A trial is a guess at the next point.
type trial[P any] struct {
	point       P
	tangent     []float64 // where the corrections began
	corrections int
	length      float64 // of the latest correction
	rate        float64 // the worst so far
}

// A Tracer takes steps along a curve. For each, call Predict, factor J at
// the point that it returns, and call Correct until that returns false.
type Tracer[P any] struct {
	system       System[P]
	here, before place[P]
	trial        trial[P]
	failures     int // since the last point was found
}

// New returns a tracer at a point near the curve. It sets out along the System's Tangent.
func New[P any](system System[P], start P) *Tracer[P] {
	return &Tracer[P]{system: system, here: place[P]{point: start, orientation: 1, step: firstStep}}
}

// Point returns the latest point found on the curve, or the start.
func (t *Tracer[P]) Point() P { return t.here.point }

// Lost reports that no step, however short, leads on.
func (t *Tracer[P]) Lost() bool { return t.here.step < leastStep*t.system.Accuracy(t.here.point) }

// checking reports that this step stays where it is. A point and its tangent were found with
// the factors of a prediction, so after every second failure they are checked with their own.
func (t *Tracer[P]) checking() bool {
	return t.here.tangent == nil || t.failures > 0 && t.failures%2 == 0
}

// Predict begins a step.
func (t *Tracer[P]) Predict() P {
	s, here := t.system, &t.here
	t.trial = trial[P]{point: here.point}
	for ; !t.checking() && !t.Lost(); here.step /= 2 {
		if p, ok := s.Move(here.point, here.step, here.tangent); ok && s.Distance(here.point, p) <= trust*here.step {
			t.trial.point = p
			break
		}
	}
	return t.trial.point
}

// Correct takes one Newton step with the factors at hand, and reports whether another is due.
func (t *Tracer[P]) Correct() (more bool) {
	s, try := t.system, &t.trial
	if try.tangent == nil {
		if try.tangent = t.unitTangent(); !t.checking() && !(t.turn(try.tangent) <= maxTurn+usualTurn) {
			t.fail()
			return false
		}
	}
	d := s.Newton(try.point)
	along := s.Dot(d, try.tangent)
	for i, x := range try.tangent {
		d[i] -= along * x
	}
	next, ok := s.Move(try.point, 1, d)
	if !ok {
		t.fail()
		return false
	}
	length := max(s.Distance(try.point, next), math.Sqrt(math.Abs(s.Dot(d, d))))
	if try.corrections++; try.corrections > 1 {
		try.rate = max(try.rate, length/try.length)
	}
	try.point, try.length = next, length
	switch {
	case length <= s.Accuracy(next):
		t.arrive()
	case try.rate <= maxRate && try.corrections < maxCorrections && (length <= t.here.step || t.checking()):
		return true
	default:
		t.fail()
	}
	return false
}

func (t *Tracer[P]) unitTangent() []float64 {
	v := t.system.Tangent(t.trial.point)
	scale(v, t.here.orientation/math.Sqrt(t.system.Dot(v, v)))
	return v
}

// turn returns the angle between the line of the last tangent and that of a unit vector.
func (t *Tracer[P]) turn(v []float64) float64 {
	last := t.here.tangent
	return math.Acos(min(1, math.Abs(t.system.Dot(last, v))/math.Sqrt(t.system.Dot(last, last))))
}

// arrive moves to the corrected trial, unless that seems to lie on another branch.
func (t *Tracer[P]) arrive() {
	next := place[P]{t.trial.point, t.unitTangent(), t.here.orientation, t.here.step}
	if t.here.tangent != nil && t.system.Dot(t.here.tangent, next.tangent) < 0 {
		// The determinant has changed its sign. Either the step has jumped to a branch that
		// runs the other way, and a shorter one will not, or the curve forks: go straight on.
		if t.here.step > forkStep*t.system.Accuracy(t.here.point) {
			t.fail()
			return
		}
		next.orientation *= -1
		scale(next.tangent, -1)
	}
	if !t.checking() {
		turn := t.turn(next.tangent)
		if !(turn <= maxTurn) {
			t.fail()
			return
		}
		slowing := max(turn/usualTurn, t.trial.rate/usualRate, 0.5)
		if t.failures > 0 {
			slowing = max(slowing, 1)
		}
		next.step, t.before = min(next.step/min(slowing, 2), longestStep), t.here
	}
	t.here, t.failures = next, 0
}

// fail halves the step. A point that fails its check was not on the curve, and is given up.
func (t *Tracer[P]) fail() {
	if t.checking() && t.before.tangent != nil {
		t.here, t.before = t.before, place[P]{}
		t.here.step /= 2
	}
	t.here.step /= 2
	t.failures++
}

func scale(v []float64, factor float64) {
	for i := range v {
		v[i] *= factor
	}
}
