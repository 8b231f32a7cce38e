package analysis

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/game"
)

// A VariableKind is a kind of number that can be swept. That of a rule's number is the Name of its game.VariableList.
type VariableKind string

// The kinds of variable.
const (
	VaryChance   VariableKind = "chance" // an action's chance; a player who always has every action has chances of 1
	VarySet      VariableKind = "set"    // a listed set's probability; the other sets share the rest in proportion
	VaryResource VariableKind = "resource"
	VarySize     VariableKind = "size" // of a hand
	VaryCopies   VariableKind = "copies"
	VaryBlanks   VariableKind = "blanks"

	VaryParameter    VariableKind = "parameter"
	VarySituation    VariableKind = "situation" // its probability; the others share the rest in proportion
	VaryPayoff       VariableKind = "payoff"
	VaryColumnPayoff VariableKind = "columnPayoff"
)

const (
	labelledName = 28  // characters
	mostListed   = 500 // variables in a group; a longer menu is of no use
)

// A Variable names one number of a game, for a sweep to vary.
type Variable struct {
	Kind   VariableKind `json:"kind"`
	Side   game.Side    `json:"side"`   // whose rule
	Index  int          `json:"index"`  // the action, the set, the situation, the parameter, or the payoff's row
	Column int          `json:"column"` // the payoff's column

	Rule      int `json:"rule,omitempty"`      // its place among the player's rules
	Situation int `json:"situation,omitempty"` // whose rules those are, from 1; 0 for the player's own

	// Mirrored makes a payoff move with its mirror, which is the same two actions with the players changed round,
	// so that a symmetric game stays so. In a zero-sum game the two keep their sum, and a win rate runs from 0 to 1.
	Mirrored bool `json:"mirrored,omitempty"`
}

// changes reports whether the variable bears on the plain game of a situation, counted from 0.
func (k Variable) changes(situation int) bool {
	switch k.Kind {
	case VarySituation:
		return false
	case VaryPayoff, VaryColumnPayoff, VaryParameter:
		return true
	}
	return k.Situation == 0 || k.Situation == situation+1
}

// A VariableInfo is a variable as it stands in one game.
type VariableInfo struct {
	Variable Variable `json:"variable"`
	Name     string   `json:"name"`  // within its group, such as "Tails"
	Label    string   `json:"label"` // on its own, such as "Chance that Row has Tails"
	Value    float64  `json:"value"`
	From     float64  `json:"from"` // the range that a sweep takes by default
	To       float64  `json:"to"`

	Whole       bool `json:"whole"` // it counts cards
	Probability bool `json:"probability"`
}

// A VariableGroup is variables that differ only in what they name.
type VariableGroup struct {
	Label     string         `json:"label"`     // such as "Row's chance of"
	Variables []VariableInfo `json:"variables"` // at most 500
	Grid      bool           `json:"grid"`      // payoffs: only the first is listed, and any Index and Column will do
}

// Variables lists all that can be swept in a game: parameters, availability, then situations, then payoffs.
func Variables(s *game.Spec) (groups []VariableGroup, err error) {
	if _, _, err := s.Expand(); err != nil {
		return nil, err
	}
	lists := []variableList{parameterList(s)}
	for situation := range len(s.Situations) + 1 {
		for _, side := range [2]game.Side{game.Row, game.Column} {
			more, err := ruleLists(s, side, situation)
			if err != nil {
				return nil, err
			}
			lists = append(lists, more...)
		}
		if situation == 0 {
			lists = append(lists, situationList(s))
		}
	}
	for _, d := range lists {
		var variables []VariableInfo
		for k := d.first; k.Index < min(d.count, mostListed); k.Index++ {
			if d.ignored == nil || !d.ignored(k.Index) {
				variables = append(variables, d.info(k))
			}
		}
		same := slices.IndexFunc(groups, func(g VariableGroup) bool { return g.Label == d.heading })
		switch {
		case len(variables) == 0:
		case same < 0:
			groups = append(groups, VariableGroup{Label: d.heading, Variables: variables})
		case d.count == 1:
			groups[same].Variables = append(groups[same].Variables, variables...)
		default:
			groups = append(groups, VariableGroup{Label: fmt.Sprintf("%s [rule %d]", d.heading, d.first.Rule+1), Variables: variables})
		}
	}
	for _, d := range payoffLists(s) {
		groups = append(groups, VariableGroup{d.heading, []VariableInfo{d.info(d.first)}, true})
	}
	return groups, nil
}

// FirstVariable returns the variable to offer first: a parameter, or else one that limits availability, if any does. It panics if there are none.
func FirstVariable(groups []VariableGroup) VariableInfo {
	for _, group := range groups {
		for _, info := range group.Variables {
			if info.Variable.Kind == VaryParameter || info.Whole || info.Probability && info.Value < 1 {
				return info
			}
		}
	}
	return groups[0].Variables[0]
}

// Info returns the variable as it stands in a game, or says why the game has no such variable.
func (k Variable) Info(s *game.Spec) (VariableInfo, error) {
	if _, _, err := s.Expand(); err != nil {
		return VariableInfo{}, err
	}
	d, err := k.listIn(s)
	if err != nil {
		return VariableInfo{}, err
	}
	return d.info(k), nil
}

// Set returns the game with the variable at x, sharing what did not change. A count is rounded.
// The result may not build, as when the last chance above 0 is set to 0.
func (k Variable) Set(s *game.Spec, x float64) (*game.Spec, error) {
	info, err := k.Info(s)
	switch {
	case err != nil:
		return nil, err
	case info.Probability && !(x >= 0 && x <= 1):
		return nil, fmt.Errorf("a probability is between 0 and 1, not %g", x)
	case info.Whole && !(x >= 0 && x <= game.MaxDeck):
		return nil, fmt.Errorf("a number of cards is between 0 and %d, not %g", game.MaxDeck, x)
	case math.IsNaN(x) || math.IsInf(x, 0):
		return nil, fmt.Errorf("a payoff or a parameter must be finite, not %g", x)
	case info.Whole:
		x = math.Round(x)
	}
	d, _ := k.listIn(s)
	if k.Kind == VaryParameter {
		return d.with(k, x, nil).Bind()
	}
	return d.with(k, x, SpellProbability), nil
}

// SpellProbability spells a computed probability as a person would: a short decimal, else a fraction, else twelve digits.
func SpellProbability(p float64) game.Number {
	const rounding = 1e-13
	short := math.Round(p*1e6) / 1e6
	if math.Abs(short-p) <= rounding*p {
		return game.Float(short)
	}
	if text, ok := answer.Fraction(p, rounding*p); ok {
		if n, err := game.ParseNumber(text); err == nil {
			return n
		}
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(p, 'e', 11, 64), 64)
	return game.Float(rounded)
}

// listIn finds the variable in a spec that builds.
func (k Variable) listIn(s *game.Spec) (variableList, error) {
	for _, d := range payoffLists(s) {
		if d.first.Kind == k.Kind {
			if k.Index < 0 || k.Index >= len(s.Payoffs) || k.Column < 0 || k.Column >= len(s.Payoffs[0]) {
				return d, fmt.Errorf("there is no payoff in row %d, column %d", k.Index+1, k.Column+1)
			}
			if k.Mirrored {
				return withMirrors(d, s, k)
			}
			return d, nil
		}
	}
	lists, owner := []variableList{situationList(s), parameterList(s)}, "the game"
	if k.Kind != VarySituation && k.Kind != VaryParameter && k.Kind != VaryColumnPayoff {
		err := k.Side.Check()
		if err == nil {
			lists, err = ruleLists(s, k.Side, k.Situation)
		}
		if err != nil {
			return variableList{}, err
		}
		owner = playerName(s, k.Side) + "'s availability"
	}
	for _, d := range lists {
		if d.first.Kind == k.Kind && d.first.Rule == k.Rule && d.ignored != nil && d.ignored(k.Index) && k.Index >= 0 {
			return d, errors.New("the rules say nothing of a fallback, so it has no number to vary")
		}
		if d.first.Kind == k.Kind && d.first.Rule == k.Rule && (d.fixed != nil || k.Index >= 0 && k.Index < d.count) {
			return d, d.fixed
		}
	}
	return variableList{}, fmt.Errorf("%s has no %.40s %d to vary", owner, k.Kind, k.Index+1)
}
