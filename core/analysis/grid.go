package analysis

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

// MaxSweepPoints is the most points that a ParameterSweep or a Map may have.
const MaxSweepPoints = 100_000

// An Axis is the range over which one parameter is varied.
type Axis struct {
	Name string  `json:"name"`
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

// ParseAxes reads the values of --vary, each as NAME=FROM:TO. A name alone takes the range of the parameter's slider.
func ParseAxes(texts []string, s *game.Spec) (axes []Axis, err error) {
	for _, text := range texts {
		name, span, hasSpan := strings.Cut(text, "=")
		axis := Axis{Name: strings.TrimSpace(name)}
		index, err := s.ParameterIndex(axis.Name)
		if err != nil {
			return nil, err
		}
		if axis.From, axis.To = s.Parameters[index].Range(); hasSpan {
			first, last, _ := strings.Cut(span, ":")
			from, fromErr := game.ParseNumber(strings.TrimSpace(first))
			to, toErr := game.ParseNumber(strings.TrimSpace(last))
			if fromErr != nil || toErr != nil {
				return nil, problem.New("{{vary}} needs a name and two numbers, such as fine=0:40, not %.60q", text)
			}
			axis.From, axis.To = from.Value(), to.Value()
		}
		axes = append(axes, axis)
	}
	return axes, nil
}

// A grid is the settings of one or two parameters, evenly spaced with both ends included.
type grid struct {
	spec       *game.Spec
	axes       []Axis
	parameters []int // each axis's place in the spec
	points     int   // on each axis
}

func newGrid(s *game.Spec, axes []Axis, points int) (grid, error) {
	g := grid{spec: s, axes: axes, points: points}
	if _, _, err := s.Expand(); err != nil {
		return g, err
	}
	switch {
	case len(axes) < 1 || len(axes) > 2:
		return g, fmt.Errorf("a sweep varies one or two parameters, not %d", len(axes))
	case len(axes) == 2 && axes[0].Name == axes[1].Name:
		return g, fmt.Errorf("%.60s is varied twice", axes[0].Name)
	case points < 2:
		return g, fmt.Errorf("a sweep takes 2 points or more, not %d", points)
	case points > MaxSweepPoints || points > MaxSweepPoints/points && len(axes) == 2:
		return g, fmt.Errorf("the sweep's %.0f points are over the limit of %d", math.Pow(float64(points), float64(len(axes))), MaxSweepPoints)
	}
	for _, axis := range axes {
		index, err := s.ParameterIndex(axis.Name)
		if err != nil {
			return g, err
		}
		if !(axis.From < axis.To) || math.IsInf(axis.From, 0) || math.IsInf(axis.To, 0) {
			return g, fmt.Errorf("%s must run from a finite number to a greater one, not from %g to %g", axis.Name, axis.From, axis.To)
		}
		g.parameters = append(g.parameters, index)
	}
	return g, nil
}

// setting returns an axis's setting at a step, without the rounding that would make 0.3 into 0.30000000000000004.
func (g grid) setting(axis, step int) float64 {
	a, t := g.axes[axis], float64(step)/float64(g.points-1)
	x := a.From*(1-t) + a.To*t
	if step == 0 || step == g.points-1 {
		return x
	}
	noise := 4e-16 * max(math.Abs(a.From), math.Abs(a.To))
	if math.Abs(x) <= noise {
		return 0
	}
	if short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 11, 64), 64); math.Abs(short-x) <= noise {
		return short
	}
	return x
}

func (g grid) gameAt(settings ...float64) (*game.Expansion, error) {
	s := g.spec
	for axis, x := range settings {
		s = s.WithParameter(g.parameters[axis], game.Float(x))
	}
	x, _, err := s.Expand()
	return x, err
}

func (g grid) start(o solve.Options, near []solve.Pick, settings ...float64) (*equilibrium, error) {
	x, err := g.gameAt(settings...)
	if err != nil {
		return nil, err
	}
	run, err := solve.StartExact(x, o, solve.Hints{Near: near})
	if err != nil {
		return nil, err
	}
	return &equilibrium{parts: x, game: x.Stated(), run: run}, nil
}
