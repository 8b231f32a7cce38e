package analysis

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

// A variableList is variables that differ only in their Index, and the means to set them.
type variableList struct {
	first   Variable
	heading string
	count   int
	fixed   error                // why count is 0
	ignored func(index int) bool // the game does not read that number; it may be nil
	info    func(Variable) VariableInfo
	with    func(k Variable, x float64, spell func(float64) game.Number) *game.Spec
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

func parameterList(s *game.Spec) variableList {
	return variableList{
		first: Variable{Kind: VaryParameter}, heading: "the parameter", count: len(s.Parameters),
		info: func(k Variable) VariableInfo {
			p := s.Parameters[k.Index]
			from, to := p.Range()
			return VariableInfo{Variable: k, Name: p.Name, Label: p.Name, Value: p.Value.Value(), From: from, To: to}
		},
		with: func(k Variable, x float64, _ func(float64) game.Number) *game.Spec {
			return s.WithParameter(k.Index, game.Float(x))
		},
	}
}

func situationList(s *game.Spec) variableList {
	names, total := situationNames(s), 0.0
	for _, situation := range s.Situations {
		total += situation.Probability.Value()
	}
	d := variableList{
		first: Variable{Kind: VarySituation}, heading: "the chance of the situation", count: len(names),
		info: func(k Variable) VariableInfo {
			value := s.Situations[k.Index].Probability.Value() / total
			return VariableInfo{Variable: k, Name: names[k.Index], Label: "Chance of " + names[k.Index], Value: value, To: 1,
				Probability: true}
		},
		with: func(k Variable, x float64, spell func(float64) game.Number) *game.Spec {
			return s.WithSituationAt(k.Index, x, spell)
		},
	}
	if d.count == 1 {
		d.count, d.fixed = 0, errors.New("there is only one situation, so its probability must be 1; add another")
	}
	return d
}

// ruleLists has a variableList for each kind of number in a player's own rules, or of theirs in a situation.
func ruleLists(s *game.Spec, side game.Side, situation int) (lists []variableList, err error) {
	if situation < 0 || situation > len(s.Situations) {
		return nil, fmt.Errorf("there is no situation %d", situation)
	}
	if s.SharedDeck != nil {
		return deckLists(s, side)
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
		rules[at] = rule
		if situation == 0 {
			changed.Players[side].SetAvailability(rules)
		} else {
			changed.Situations = slices.Clone(s.Situations)
			changed.Situations[situation-1].Rules[side] = rules
		}
		return &changed
	}
	actions := display.ShortNames(s.Players[side].Actions, labelledName)
	for at, rule := range rules {
		numbers, err := s.Players[side].InForce(rule).Variables(actions)
		if err != nil {
			return nil, err
		}
		for _, p := range numbers {
			d := variableList{
				first:   Variable{Kind: VariableKind(p.Name), Side: side, Rule: at, Situation: situation},
				heading: where + owner + "'s " + p.Heading, count: p.Count,
				info: func(k Variable) VariableInfo {
					name := p.Item(k.Index)
					value, from, to := p.At(k.Index)
					return VariableInfo{k, name, where + fmt.Sprintf(p.Label, owner, name), value, from, to, p.Whole, !p.Whole}
				},
				with: func(k Variable, x float64, spell func(float64) game.Number) *game.Spec {
					return withRule(at, p.With(k.Index, x, spell))
				},
			}
			if fallback := s.Players[side].FallbackIndex(); d.first.Kind == VaryChance || d.first.Kind == VaryCopies {
				d.ignored = func(action int) bool { return action == fallback }
			}
			if p.Fixed != "" {
				d.fixed = errors.New(owner + " " + p.Fixed)
			}
			lists = append(lists, d)
		}
	}
	return lists, nil
}

// deckLists is ruleLists with a shared deck. Its copies and blanks are listed as the first player's.
func deckLists(s *game.Spec, side game.Side) ([]variableList, error) {
	lists, err := ruleLists(s.WithSeparateDecks(), side, 0)
	lists = slices.DeleteFunc(lists, func(d variableList) bool { return side == game.Column && d.first.Kind != VarySize })
	owners := strings.NewReplacer(playerName(s, side)+"'s deck", "the deck", playerName(s, side)+"'s copies", "the deck's copies")
	for k, separate := range lists {
		lists[k].heading = owners.Replace(separate.heading)
		lists[k].info = func(k Variable) VariableInfo {
			info := separate.info(k)
			info.Label = owners.Replace(info.Label)
			return info
		}
		lists[k].with = func(k Variable, x float64, spell func(float64) game.Number) *game.Spec {
			shared, _ := separate.with(k, x, spell).WithOneDeck() // each still has a hand alone
			return shared
		}
	}
	return lists, err
}

func payoffLists(s *game.Spec) []variableList {
	if s.ColumnPayoffs == nil {
		return []variableList{payoffList(s, VaryPayoff, "the payoff of", "Payoff of", game.Row)}
	}
	row, column := playerName(s, game.Row)+"'s payoff for", playerName(s, game.Column)+"'s payoff for"
	return []variableList{
		payoffList(s, VaryPayoff, row, row, game.Row),
		payoffList(s, VaryColumnPayoff, column, column, game.Column),
	}
}

func payoffList(s *game.Spec, kind VariableKind, heading, label string, side game.Side) variableList {
	payoffs := [2][][]game.Number{s.Payoffs, s.ColumnPayoffs}[side]
	return variableList{
		first: Variable{Kind: kind}, heading: heading,
		info: func(k Variable) VariableInfo {
			name := display.ShortNames(s.Players[game.Row].Actions, labelledName)[k.Index] + " against " +
				display.ShortNames(s.Players[game.Column].Actions, labelledName)[k.Column]
			from, to := payoffSpan(payoffs)
			return VariableInfo{Variable: k, Name: name, Label: label + " " + name, Value: payoffs[k.Index][k.Column].Value(),
				From: from, To: to}
		},
		with: func(k Variable, x float64, _ func(float64) game.Number) *game.Spec {
			return withPayoff(s, side, k.Index, k.Column, x)
		},
	}
}

// withPayoff returns the game with one of a side's payoffs changed, sharing the other rows.
// A situation with payoffs of its own follows, unless it has changed that one.
func withPayoff(s *game.Spec, side game.Side, row, column int, x float64) *game.Spec {
	changed := *s
	changed.Situations = slices.Clone(s.Situations)
	matrices := []*[][]game.Number{[2]*[][]game.Number{&changed.Payoffs, &changed.ColumnPayoffs}[side]}
	for k := range changed.Situations {
		matrices = append(matrices, [2]*[][]game.Number{&changed.Situations[k].Payoffs, &changed.Situations[k].ColumnPayoffs}[side])
	}
	before := (*matrices[0])[row][column]
	for _, matrix := range matrices {
		if *matrix != nil && (*matrix)[row][column] == before {
			rows := slices.Clone(*matrix)
			rows[row] = slices.Clone(rows[row])
			rows[row][column], *matrix = game.Float(x), rows
		}
	}
	return &changed
}

// withMirrors returns a list of payoffs in which each moves with its mirror, or says why the one that is asked for cannot.
func withMirrors(alone variableList, s *game.Spec, asked Variable) (variableList, error) {
	switch {
	case len(s.Payoffs) != len(s.Payoffs[0]):
		return alone, errors.New("a payoff has a mirror only where the players have the same actions")
	case s.ColumnPayoffs == nil && asked.Index == asked.Column:
		return alone, errors.New("in a zero-sum game, an action's payoff against itself is its own mirror")
	}
	sum := func(k Variable) float64 {
		return s.Payoffs[k.Index][k.Column].Value() + s.Payoffs[k.Column][k.Index].Value()
	}
	d := alone
	d.info = func(k Variable) VariableInfo {
		info := alone.info(k)
		info.Label += ", with its mirror"
		low, high := payoffBounds(s.Payoffs)
		for _, certain := range []float64{1, 100} { // win rates, as shares or in points
			if s.ColumnPayoffs == nil && math.Abs(sum(k)-certain) <= 1e-12*certain && low >= 0 && high <= certain {
				info.From, info.To, info.Probability = 0, certain, certain == 1
			}
		}
		return info
	}
	d.with = func(k Variable, x float64, spell func(float64) game.Number) *game.Spec {
		changed := alone.with(k, x, spell)
		switch {
		case s.ColumnPayoffs == nil:
			return withPayoff(changed, game.Row, k.Column, k.Index, finite.Clamp(sum(k)-x))
		case k.Kind == VaryPayoff:
			return withPayoff(changed, game.Column, k.Column, k.Index, x)
		default:
			return withPayoff(changed, game.Row, k.Column, k.Index, x)
		}
	}
	return d, nil
}

func payoffBounds(payoffs [][]game.Number) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, row := range payoffs {
		for _, x := range row {
			low, high = min(low, x.Value()), max(high, x.Value())
		}
	}
	return low, high
}

// payoffSpan is the payoffs and half their range on either side.
func payoffSpan(payoffs [][]game.Number) (from, to float64) {
	low, high := payoffBounds(payoffs)
	margin := high/2 - low/2
	if margin == 0 {
		margin = max(1, math.Abs(low))
	}
	return finite.Clamp(low - margin), finite.Clamp(high + margin)
}
