package analysis

import (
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
	if err := k.Side.Check(); err != nil {
		return 0, err
	}
	p := s.Players[k.Side]
	if p.Name == "" {
		p.Name = k.Side.String()
	}
	switch k.Kind {
	case KnobChance:
		if p.Kind == game.KindSets {
			return 0, fmt.Errorf("%s has listed sets, not chances", p.Name)
		}
		if k.Index < 0 || k.Index >= len(p.Actions) {
			return 0, fmt.Errorf("%s has no action %d", p.Name, k.Index+1)
		}
		return chances(p)[k.Index].Value(), nil
	case KnobSet:
		if p.Kind != game.KindSets || k.Index < 0 || k.Index >= len(p.Sets) {
			return 0, fmt.Errorf("%s has no listed set %d", p.Name, k.Index+1)
		}
		if len(p.Sets) == 1 {
			return 0, fmt.Errorf("%s has only one set, so its probability must be 1; add another", p.Name)
		}
		own := p.Sets[k.Index].Probability.Value()
		return own / (own + otherSets(p, k.Index)), nil
	}
	return 0, fmt.Errorf("unknown knob %.40q; the knobs are chance, set and payoff", k.Kind)
}

// turned returns s with a knob that it has at x. It shares what did not change with s.
func (k Knob) turned(s *game.Spec, x float64) *game.Spec {
	changed := *s
	switch k.Kind {
	case KnobPayoff:
		changed.Payoffs = slices.Clone(s.Payoffs)
		changed.Payoffs[k.Index] = slices.Clone(s.Payoffs[k.Index])
		changed.Payoffs[k.Index][k.Column] = game.Float(x)
	case KnobChance:
		p := &changed.Players[k.Side]
		p.Kind, p.Chances = game.KindIndependent, chances(*p)
		p.Chances[k.Index] = game.Float(x)
	case KnobSet:
		p := &changed.Players[k.Side]
		others := otherSets(*p, k.Index)
		p.Sets = slices.Clone(p.Sets)
		for i := range p.Sets {
			share := 1 / float64(len(p.Sets)-1) // sets that are all at 0 share equally
			if others > 0 {
				share = p.Sets[i].Probability.Value() / others
			}
			p.Sets[i].Probability = game.Float((1 - x) * share)
		}
		p.Sets[k.Index].Probability = game.Float(x)
	}
	return &changed
}

// chances returns a copy of the chances of a player who has no listed sets.
func chances(p game.PlayerSpec) []game.Number {
	if p.Kind == game.KindIndependent {
		return slices.Clone(p.Chances)
	}
	return slices.Repeat([]game.Number{game.Float(1)}, len(p.Actions))
}

func otherSets(p game.PlayerSpec, except int) (probability float64) {
	for i, set := range p.Sets {
		if i != except {
			probability += set.Probability.Value()
		}
	}
	return probability
}
