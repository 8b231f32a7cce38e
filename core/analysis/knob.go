package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A KnobKind is a kind of number that can be swept.
type KnobKind string

// The kinds of knob.
const (
	KnobChance KnobKind = "chance" // an action's chance; a player who always has every action has chances of 1
	KnobSet    KnobKind = "set"    // a listed set's probability; the other sets share the rest in proportion
	KnobPayoff KnobKind = "payoff"
)

// A Knob names one number of a game.
type Knob struct {
	Kind   KnobKind  `json:"kind"`
	Side   game.Side `json:"side"`   // whose chance or set
	Index  int       `json:"index"`  // the action, the set, or the payoff's row
	Column int       `json:"column"` // the payoff's column
}

// setting returns the knob's number in a spec that builds, or says why it has none.
func (k Knob) setting(s *game.Spec) (float64, error) {
	if k.Kind == KnobPayoff {
		if k.Index < 0 || k.Index >= len(s.Payoffs) || k.Column < 0 || k.Column >= len(s.Payoffs[0]) {
			return 0, fmt.Errorf("there is no payoff in row %d, column %d", k.Index+1, k.Column+1)
		}
		return s.Payoffs[k.Index][k.Column].Value(), nil
	}
	p, err := k.parameter(s)
	if err != nil {
		return 0, err
	}
	value, _, _ := p.At(k.Index)
	return value, nil
}

func (k Knob) parameter(s *game.Spec) (game.Parameter, error) {
	if err := k.Side.Check(); err != nil {
		return game.Parameter{}, err
	}
	player := s.Players[k.Side]
	name := cmp.Or(player.Name, k.Side.String())
	parameters, err := append(player.Availability(), game.Rule{})[0].Parameters(player.Actions)
	if err != nil {
		return game.Parameter{}, err
	}
	for _, p := range parameters {
		switch {
		case p.Name != string(k.Kind):
		case p.Fixed != "":
			return p, fmt.Errorf("%s %s", name, p.Fixed)
		case k.Index >= 0 && k.Index < p.Count:
			return p, nil
		}
	}
	return game.Parameter{}, fmt.Errorf("%s's availability has no %.40s %d to vary", name, k.Kind, k.Index+1)
}

// turned returns s with a knob that it has at x. It shares what did not change with s.
func (k Knob) turned(s *game.Spec, x float64) *game.Spec {
	changed := *s
	if k.Kind == KnobPayoff {
		changed.Payoffs = slices.Clone(s.Payoffs)
		changed.Payoffs[k.Index] = slices.Clone(s.Payoffs[k.Index])
		changed.Payoffs[k.Index][k.Column] = game.Float(x)
		return &changed
	}
	p, _ := k.parameter(s)
	changed.Players[k.Side].SetAvailability([]game.Rule{p.With(k.Index, x, game.Float)})
	return &changed
}
