package analysis

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	defaultPoints = 61 // sixtieths land on halves, thirds, quarters, fifths and tenths, where kinks often are
	maxPoints     = 1001
	// leastWarmActions, of both players together, let a point start from its neighbour's answer. A smaller game
	// is quick anyway, and where its equilibria are many, it keeps to the one that the exact method gives.
	// So does a general-sum game, whose old equilibrium may live on after the method has turned to another.
	leastWarmActions = 40
	mostPayoffs      = 32 // equilibria whose payoffs a point lists
)

// A Range is evenly spaced settings of a variable, both ends included. Left at zero,
// From and To span 0 to 1 for a probability, and for a payoff the game's payoffs
// and half their range on either side; Points is then 61. A number of cards takes whole
// settings only, and by default the range of its VariableInfo.
type Range struct {
	From   float64 `json:"from"`
	To     float64 `json:"to"`
	Points int     `json:"points"`
}

// A Point is the equilibrium at one setting of a variable.
type Point struct {
	Setting  float64      `json:"setting"`
	Value    float64      `json:"value"`
	Gap      float64      `json:"gap"`
	Marginal [2][]float64 `json:"marginal"`
	Problem  string       `json:"problem,omitempty"` // why no game exists here; only Setting is then filled in

	ColumnValue *float64       `json:"columnValue,omitempty"` // in a general-sum game, Column's payoff beside Value
	Situations  [][2][]float64 `json:"situations,omitempty"`  // each one's marginals, of which Marginal is the mean

	// Jump says that a general-sum game's equilibrium does not move smoothly from the previous
	// point's to this one, or that the sweep could not show that it does.
	Jump bool `json:"jump,omitempty"`
	// A general-sum game's Equilibria are counted last, if it is small enough for a search. 0 means unknown, or Infinite.
	Equilibria int  `json:"equilibria,omitempty"`
	Infinite   bool `json:"infinite,omitempty"`
	// Payoffs has both players' in each of the first 32, unless the game has situations.
	Payoffs [][2]float64 `json:"payoffs,omitempty"`
	// Branches has both players' marginals in those same equilibria.
	Branches [][2][]float64 `json:"branches,omitempty"`
}

// A Curve is a sweep so far.
type Curve struct {
	Range   Range   `json:"range"`
	Current float64 `json:"current"` // the variable's setting in the game itself
	Points  []Point `json:"points"`  // by rising setting
	Total   int     `json:"total"`   // how many points there will be
	// Limits says of each end of Range whether the variable can go no further, as at a chance of 0 or 1.
	// If it can, advice that holds up to that end may hold beyond it.
	Limits [2]bool `json:"limits"`

	// These are found after the points, but a large game's Holds before most of them.
	// The advice is which actions are played, in which tiers.
	Breakpoints []float64   `json:"breakpoints,omitempty"` // where it changes, rising; of cards, the first with the new advice
	Holds       *[2]float64 `json:"holds,omitempty"`       // the settings around Current, within Range, over which it stays as it is
}

// A Sweep solves a game at each setting of a variable. It takes the current setting
// first and then goes from coarse to fine, so a part of it already spans the range.
// It then bisects between points whose advice differs, those nearest the current setting first.
// A change that is undone between two points goes unseen.
//
// In a large zero-sum game, where all that takes long, it first goes outwards from the
// current setting, and bisects at the first change each way. Holds is then known early.
type Sweep struct {
	spec     *game.Spec
	variable VariableInfo
	list     variableList
	curve    Curve
	samples  samples
	waiting  []float64 // the points that are not yet solved
	next     []float64 // the setting that is being solved, or is to be; empty at the end
	large    bool      // zero-sum, and with enough actions for a point to start from its neighbour's answer
	solving  *equilibrium
	latest   *equilibrium // the last that was solved
	picks    []solve.Pick

	uncounted int // points
	counting  *solve.Count
}

// NewSweep prepares a sweep. The caller must not change s while it runs.
func NewSweep(s *game.Spec, variable Variable, r Range) (*Sweep, error) {
	x, _, err := s.Expand()
	if err != nil {
		return nil, err
	}
	d, err := variable.listIn(s)
	if err != nil {
		return nil, err
	}
	info := d.info(variable)
	if r, err = r.completed(info); err != nil {
		return nil, err
	}
	if _, err := newEquilibrium(x, solve.Hints{}); err != nil {
		return nil, err
	}
	waiting := r.settings(info)
	sweep := &Sweep{spec: s, variable: info, list: d, samples: newSamples(r, info), waiting: waiting, next: waiting[:1]}
	g := x.Stated()
	sweep.large = g.ZeroSum() && g.Len(game.Row)+g.Len(game.Column) >= leastWarmActions && !info.Whole
	sweep.curve = Curve{Range: r, Current: info.Value, Points: []Point{}, Total: len(waiting)}
	sweep.curve.Limits = [2]bool{sweep.limitAt(r.From, -1), sweep.limitAt(r.To, 1)}
	if x.Hidden() == nil && isCounted(g) {
		sweep.uncounted = len(waiting)
	}
	return sweep, nil
}

// isCounted reports whether a sweep searches for all of a game's equilibria at each setting.
func isCounted(g *game.Game) bool {
	return !g.ZeroSum() && max(g.Len(game.Row), g.Len(game.Column)) <= solve.MaxPlainSearchActions
}

// Follow makes the curve pass through the picked equilibria at the game's own setting, and continue them either way.
// Where one ends, the curve jumps to another. It ignores a pick that is no equilibrium. Call it before the first Step.
func (s *Sweep) Follow(picks []solve.Pick) {
	if len(picks) > 0 {
		x, _, _ := s.spec.Expand() // NewSweep has checked it
		s.picks = holding(x, picks)
	}
	if len(s.picks) > 0 {
		// Each point starts from its neighbour, so they are taken outwards.
		own := s.variable.Value
		argsort.Stable(s.waiting, func(x, y float64) int { return cmp.Compare(math.Abs(x-own), math.Abs(y-own)) })
		s.next = s.waiting[:1]
	}
}

// picksBefore returns the equilibria at the nearest solved setting on the way from the game's own to this one.
func (s *Sweep) picksBefore(setting float64) []solve.Pick {
	picks, nearest := s.picks, s.variable.Value
	for _, solved := range s.samples.list {
		if solved.picks != nil && min(nearest, setting) < solved.setting && solved.setting < max(nearest, setting) {
			picks, nearest = solved.picks, solved.setting
		}
	}
	return picks
}

// limitAt reports that the number cannot go on from a setting in a direction, which is 1 or −1.
func (s *Sweep) limitAt(setting, direction float64) bool {
	next := setting + direction
	switch {
	case s.variable.Probability:
		return setting == max(0, direction)
	case !s.variable.Whole:
		return false
	case next < 0 || next > game.MaxDeck:
		return true
	default:
		_, err := s.gameAt(next)
		return err != nil
	}
}

func (r Range) completed(variable VariableInfo) (Range, error) {
	if r.From == 0 && r.To == 0 {
		r.From, r.To = variable.From, variable.To
	}
	r.Points = cmp.Or(r.Points, defaultPoints)
	switch {
	case r.Points < 2 || r.Points > maxPoints:
		return r, fmt.Errorf("a sweep takes 2 to %d points, not %d", maxPoints, r.Points)
	case variable.Whole && (r.From != math.Round(r.From) || r.To != math.Round(r.To) || r.From < 0 || r.To > game.MaxDeck):
		return r, fmt.Errorf("a number of cards can be swept between whole numbers from 0 to %d, not from %g to %g",
			game.MaxDeck, r.From, r.To)
	case !(r.From < r.To || variable.Whole && r.From == r.To) || math.IsInf(r.From, 0) || math.IsInf(r.To, 0):
		return r, fmt.Errorf("a sweep must run from a finite number to a greater one, not from %g to %g", r.From, r.To)
	case variable.Probability && (r.From < 0 || r.To > 1):
		return r, fmt.Errorf("a probability can be swept from 0 to 1, not from %g to %g", r.From, r.To)
	}
	return r, nil
}

// settings lists the current setting if it is in range, the two ends, and then the
// grid by halving strides.
func (r Range) settings(variable VariableInfo) (list []float64) {
	current := variable.Value
	if r.From <= current && current <= r.To {
		list = append(list, current)
	}
	last := r.Points - 1
	add := func(i int) {
		t := float64(i) / float64(last)
		x := max(r.From, min(r.To, r.From*(1-t)+r.To*t))
		if variable.Whole {
			x = math.Round(x)
		}
		rounding := 1e-12*r.To - 1e-12*r.From
		if math.Abs(x-current) > rounding && !slices.Contains(list, x) {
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
	switch {
	case len(s.next) == 0:
		if s.uncounted > 0 {
			s.count()
		}
	case s.solving == nil:
		if err := s.begin(s.next[0]); err != nil {
			s.record(Point{Problem: err.Error()}, sample{})
		}
	case !s.solving.step():
		s.latest = s.solving
		s.record(pointOf(s.latest), sampleOf(s.latest, s.picks))
	}
	return len(s.next) > 0 || s.uncounted > 0
}

func (s *Sweep) gameAt(setting float64) (*game.Expansion, error) {
	x, _, err := s.list.with(s.variable.Variable, setting, game.Float).Expand()
	return x, err
}

// begin starts on a setting. It takes over the equilibria of the situations that the variable leaves alone.
func (s *Sweep) begin(setting float64) error {
	x, err := s.gameAt(setting)
	if err != nil {
		return err
	}
	hints := solve.Hints{Picks: s.picksBefore(setting), Solved: map[int]solve.Solution{}}
	if s.large {
		hints.Near = s.samples.around(setting)
	}
	if s.latest != nil {
		for k, solved := range s.latest.solution.Situations {
			if !s.variable.Variable.changes(k) {
				hints.Solved[k] = solved
			}
		}
	}
	s.solving, err = newEquilibrium(x, hints)
	return err
}

func pointOf(e *equilibrium) Point {
	p := Point{Value: e.payoff[game.Row], ColumnValue: e.columnValue(e.game), Gap: e.gap, Marginal: e.marginal}
	for _, part := range e.solution.Situations {
		p.Situations = append(p.Situations, [2][]float64{part.Players[game.Row].Marginal, part.Players[game.Column].Marginal})
	}
	return p
}

// count does a small piece of the counting of the next point's equilibria.
func (s *Sweep) count() {
	p := &s.curve.Points[len(s.curve.Points)-s.uncounted]
	if s.counting == nil {
		x, err := s.gameAt(p.Setting)
		if err != nil { // the point has this as its Problem
			s.uncounted--
			return
		}
		s.counting = solve.NewCount(x)
	}
	if s.counting.Step() {
		return
	}
	p.Equilibria, p.Infinite = s.counting.Equilibria, s.counting.Infinite
	for _, found := range s.counting.Listed[:min(len(s.counting.Listed), mostPayoffs)] {
		p.Payoffs = append(p.Payoffs, [2]float64{*found.Players[game.Row].Payoff, *found.Players[game.Column].Payoff})
		p.Branches = append(p.Branches, [2][]float64{found.Players[game.Row].Marginal, found.Players[game.Column].Marginal})
	}
	s.counting = nil
	s.uncounted--
}

func (s *Sweep) record(p Point, found sample) {
	p.Setting, s.solving = s.next[0], nil
	if k := slices.Index(s.waiting, p.Setting); k >= 0 {
		s.waiting = slices.Delete(s.waiting, k, k+1)
		at, _ := slices.BinarySearchFunc(s.curve.Points, p, func(a, b Point) int { return cmp.Compare(a.Setting, b.Setting) })
		s.curve.Points = slices.Insert(s.curve.Points, at, p)
	}
	s.samples.add(p.Setting, found)
	s.next = s.chooseNext()
}

// chooseNext returns the setting to solve next, or none.
func (s *Sweep) chooseNext() []float64 {
	if s.large {
		if next := s.samples.nextOutwards(s.waiting); next != nil {
			return next
		}
	}
	switch {
	case len(s.waiting) > 0:
		return s.waiting[:1]
	case len(s.samples.list) < s.curve.Total+maxProbes:
		return s.samples.nextProbe()
	}
	return nil
}

// Result returns the points solved so far.
func (s *Sweep) Result() Curve {
	curve := s.curve
	curve.Points = slices.Clone(curve.Points)
	for k, p := range curve.Points {
		curve.Points[k].Marginal, curve.Points[k].Situations = clonePair(p.Marginal), nil
		for _, marginal := range p.Situations {
			curve.Points[k].Situations = append(curve.Points[k].Situations, clonePair(marginal))
		}
	}
	if len(s.waiting) == 0 {
		curve.Breakpoints = s.samples.breakpoints()
	}
	if len(s.waiting) == 0 || s.large && s.samples.nextOutwards(s.waiting) == nil {
		curve.Holds = s.samples.holds()
	}
	if len(s.next) == 0 && s.spec.ColumnPayoffs != nil {
		for k := 1; k < len(curve.Points); k++ {
			curve.Points[k].Jump = s.samples.jumps(curve.Points[k-1].Setting, curve.Points[k].Setting)
		}
	}
	return curve
}
