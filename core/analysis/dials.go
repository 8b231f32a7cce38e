package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

// A dial is a list of knobs, by Index, and the means to turn them.
type dial struct {
	first   Knob
	heading string
	count   int
	fixed   error // why count is 0
	info    func(Knob) KnobInfo
	turn    func(k Knob, x float64, spell func(float64) game.Number) *game.Spec
}

func playerName(s *game.Spec, side game.Side) string {
	names := []string{cmp.Or(s.Players[game.Row].Name, game.Row.String()), cmp.Or(s.Players[game.Column].Name, game.Column.String())}
	return display.ShortNames(names, labelledName)[side]
}

func situationNames(s *game.Spec) (names []string) {
	for _, situation := range s.Situations {
		names = append(names, situation.Name)
	}
	return display.ShortNames(names, labelledName)
}

func situationDial(s *game.Spec) dial {
	names, total := situationNames(s), 0.0
	for _, situation := range s.Situations {
		total += situation.Probability.Value()
	}
	d := dial{
		first: Knob{Kind: KnobSituation}, heading: "the chance of the situation", count: len(names),
		info: func(k Knob) KnobInfo {
			value := s.Situations[k.Index].Probability.Value() / total
			return KnobInfo{Knob: k, Name: names[k.Index], Label: "Chance of " + names[k.Index], Value: value, To: 1, Probability: true}
		},
		turn: func(k Knob, x float64, spell func(float64) game.Number) *game.Spec {
			return s.WithSituationAt(k.Index, x, spell)
		},
	}
	if d.count == 1 {
		d.count, d.fixed = 0, errors.New("there is only one situation, so its probability must be 1; add another")
	}
	return d
}

// ruleDials has a dial for each parameter of a player's own rules, or of theirs in a situation.
func ruleDials(s *game.Spec, side game.Side, situation int) (dials []dial, err error) {
	if situation < 0 || situation > len(s.Situations) {
		return nil, fmt.Errorf("there is no situation %d", situation)
	}
	rules, owner, where := s.Players[side].Availability(), playerName(s, side), ""
	if situation > 0 {
		rules, where = s.Situations[situation-1].Rules[side], "In "+situationNames(s)[situation-1]+": "
	}
	if len(rules) == 0 {
		rules = []game.Rule{{Kind: game.KindAlways}}
	}
	withRule := func(at int, rule game.Rule) *game.Spec {
		changed, rules := *s, slices.Clone(rules)
		if rules[at] = rule; situation == 0 {
			changed.Players[side].SetAvailability(rules)
		} else {
			changed.Situations = slices.Clone(s.Situations)
			changed.Situations[situation-1].Rules[side] = rules
		}
		return &changed
	}
	actions := display.ShortNames(s.Players[side].Actions, labelledName)
	for at, rule := range rules {
		parameters, err := rule.Parameters(actions)
		if err != nil {
			return nil, err
		}
		for _, p := range parameters {
			d := dial{
				first:   Knob{Kind: KnobKind(p.Name), Side: side, Rule: at, Situation: situation},
				heading: where + owner + "'s " + p.Heading, count: p.Count,
				info: func(k Knob) KnobInfo {
					name := p.Item(k.Index)
					value, from, to := p.At(k.Index)
					return KnobInfo{k, name, where + fmt.Sprintf(p.Label, owner, name), value, from, to, p.Whole, !p.Whole}
				},
				turn: func(k Knob, x float64, spell func(float64) game.Number) *game.Spec {
					return withRule(at, p.With(k.Index, x, spell))
				},
			}
			if p.Fixed != "" {
				d.fixed = errors.New(owner + " " + p.Fixed)
			}
			dials = append(dials, d)
		}
	}
	return dials, nil
}

func payoffDials(s *game.Spec) []dial {
	own := func(s *game.Spec) *[][]game.Number { return &s.Payoffs }
	if s.ColumnPayoffs == nil {
		return []dial{payoffDial(s, KnobPayoff, "the payoff of", "Payoff of", own)}
	}
	row, column := playerName(s, game.Row)+"'s payoff for", playerName(s, game.Column)+"'s payoff for"
	return []dial{
		payoffDial(s, KnobPayoff, row, row, own),
		payoffDial(s, KnobColumnPayoff, column, column, func(s *game.Spec) *[][]game.Number { return &s.ColumnPayoffs }),
	}
}

func payoffDial(s *game.Spec, kind KnobKind, heading, label string, matrix func(*game.Spec) *[][]game.Number) dial {
	return dial{
		first: Knob{Kind: kind}, heading: heading,
		info: func(k Knob) KnobInfo {
			name := display.ShortNames(s.Players[game.Row].Actions, labelledName)[k.Index] + " against " +
				display.ShortNames(s.Players[game.Column].Actions, labelledName)[k.Column]
			from, to := payoffSpan(*matrix(s))
			return KnobInfo{Knob: k, Name: name, Label: label + " " + name, Value: (*matrix(s))[k.Index][k.Column].Value(), From: from, To: to}
		},
		turn: func(k Knob, x float64, _ func(float64) game.Number) *game.Spec {
			changed := *s
			rows := slices.Clone(*matrix(s))
			rows[k.Index] = slices.Clone(rows[k.Index])
			rows[k.Index][k.Column], *matrix(&changed) = game.Float(x), rows
			return &changed
		},
	}
}

// payoffSpan is the payoffs and half their range on either side.
func payoffSpan(payoffs [][]game.Number) (from, to float64) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, row := range payoffs {
		for _, x := range row {
			low, high = min(low, x.Value()), max(high, x.Value())
		}
	}
	margin := high/2 - low/2
	if margin == 0 {
		margin = max(1, math.Abs(low))
	}
	return finite.Clamp(low - margin), finite.Clamp(high + margin)
}
