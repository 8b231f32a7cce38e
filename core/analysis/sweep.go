package analysis

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

const (
	defaultPoints = 61 // sixtieths land on halves, thirds, quarters, fifths and tenths, where kinks often are
	maxPoints     = 1001
)

// A Range is evenly spaced settings of a knob, both ends included. Left at zero,
// From and To span 0 to 1 for a probability, and for a payoff the game's payoffs
// and half their range on either side; Points is then 61.
type Range struct {
	From   float64 `json:"from"`
	To     float64 `json:"to"`
	Points int     `json:"points"`
}

// A Point is the equilibrium at one setting of a knob.
type Point struct {
	Setting  float64      `json:"setting"`
	Value    float64      `json:"value"`
	Gap      float64      `json:"gap"`
	Marginal [2][]float64 `json:"marginal"`
	Problem  string       `json:"problem,omitempty"` // why no game exists here; only Setting is then filled in
}

// A Curve is a sweep so far.
type Curve struct {
	Range   Range   `json:"range"`
	Current float64 `json:"current"` // the knob's setting in the game itself
	Points  []Point `json:"points"`  // by rising setting
	Total   int     `json:"total"`   // how many points there will be
}

// A Sweep solves a game at each setting of a knob. It takes the current setting
// first and then goes from coarse to fine, so a part of it already spans the range.
type Sweep struct {
	spec    *game.Spec
	knob    Knob
	curve   Curve
	waiting []float64
	solving *equilibrium
}

// NewSweep prepares a sweep. The caller must not change s while it runs.
func NewSweep(s *game.Spec, knob Knob, r Range) (*Sweep, error) {
	g, _, err := s.Build()
	if err != nil {
		return nil, err
	}
	current, err := knob.setting(s)
	if err != nil {
		return nil, err
	}
	if r, err = r.completed(g, knob.Kind); err != nil {
		return nil, err
	}
	if _, err := exact.New(g); err != nil {
		return nil, err
	}
	waiting := r.settings(current)
	return &Sweep{spec: s, knob: knob, waiting: waiting, curve: Curve{r, current, []Point{}, len(waiting)}}, nil
}

func (r Range) completed(g *game.Game, kind KnobKind) (Range, error) {
	if r.From == 0 && r.To == 0 {
		if r.To = 1; kind == KnobPayoff {
			low, high := g.Range()
			_, margin := g.Scale()
			if margin == 0 {
				margin = max(1, math.Abs(low))
			}
			r.From, r.To = finite(low-margin), finite(high+margin)
		}
	}
	r.Points = cmp.Or(r.Points, defaultPoints)
	switch {
	case r.Points < 2 || r.Points > maxPoints:
		return r, fmt.Errorf("a sweep takes 2 to %d points, not %d", maxPoints, r.Points)
	case !(r.From < r.To) || math.IsInf(r.From, 0) || math.IsInf(r.To, 0):
		return r, fmt.Errorf("a sweep must run from a finite number to a greater one, not from %g to %g", r.From, r.To)
	case kind != KnobPayoff && (r.From < 0 || r.To > 1):
		return r, fmt.Errorf("a probability can be swept from 0 to 1, not from %g to %g", r.From, r.To)
	}
	return r, nil
}

// settings lists the current setting if it is in range, the two ends, and then the
// grid by halving strides.
func (r Range) settings(current float64) []float64 {
	var list []float64
	if r.From <= current && current <= r.To {
		list = append(list, current)
	}
	last := r.Points - 1
	add := func(i int) {
		t := float64(i) / float64(last)
		x := max(r.From, min(r.To, r.From*(1-t)+r.To*t))
		if rounding := 1e-12*r.To - 1e-12*r.From; math.Abs(x-current) > rounding && !slices.Contains(list, x) {
			list = append(list, x)
		}
	}
	add(0)
	add(last)
	for stride := 1 << bits.Len(uint(last)); stride > 0; stride /= 2 {
		for i := stride; i < last; i += 2 * stride {
			add(i)
		}
	}
	return list
}

// Step does a small piece of the work and reports whether any is left.
func (s *Sweep) Step() (more bool) {
	if len(s.waiting) == 0 {
		return false
	}
	if s.solving == nil {
		g, _, err := s.knob.turned(s.spec, s.waiting[0]).Build()
		if err == nil {
			s.solving, err = newEquilibrium(g)
		}
		if err != nil {
			s.record(Point{Problem: err.Error()})
		}
	} else if e := s.solving; !e.step() {
		s.record(Point{Value: e.Value, Gap: e.Gap, Marginal: e.Marginal})
	}
	return len(s.waiting) > 0
}

func (s *Sweep) record(p Point) {
	p.Setting, s.waiting, s.solving = s.waiting[0], s.waiting[1:], nil
	at, _ := slices.BinarySearchFunc(s.curve.Points, p, func(a, b Point) int { return cmp.Compare(a.Setting, b.Setting) })
	s.curve.Points = slices.Insert(s.curve.Points, at, p)
}

// Result returns the points solved so far.
func (s *Sweep) Result() Curve {
	curve := s.curve
	curve.Points = slices.Clone(curve.Points)
	for k, p := range curve.Points {
		curve.Points[k].Marginal = clonePair(p.Marginal)
	}
	return curve
}
