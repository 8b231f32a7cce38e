package game

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Spec is a game as its author wrote it: what a game file holds.
type Spec struct {
	Title, Notes string
	Players      [2]PlayerSpec
	Payoffs      [][]Number // to the first player, by row and column

	ColumnPayoffs [][]Number // to the second player, likewise; nil in a zero-sum game
	Situations    []Situation
	Parameters    []ParameterSpec
	SharedDeck    *SharedDeck

	// Trials are how many games stand behind each payoff, which is then a share from 0 to 1. They may be nil.
	Trials [][]int
	Unit   string // shown with payoffs, such as "£k"
}

// A PlayerSpec is one player of a Spec. Of Chances, Sets and Rules, only the one that Kind
// names counts. Availability and SetAvailability treat all kinds alike.
type PlayerSpec struct {
	Name    string
	Actions []string
	Kind    Kind // a hand or a resource is KindRules, with one rule
	Chances []Number
	Sets    []SetSpec
	Rules   []Rule

	// Fallback names the action that is played when, and only when, the rules leave no other. What they say of it is ignored.
	// If it is "", a deal that leaves nothing is made again.
	Fallback string
}

// Availability returns the player's rules: none if every action is always there.
func (p PlayerSpec) Availability() []Rule {
	if p.Kind == KindRules {
		return limiting(p.Rules)
	}
	return limiting([]Rule{{Kind: p.Kind, Chances: p.Chances, Sets: p.Sets}})
}

// SetAvailability gives the player these rules in place of any others.
func (p *PlayerSpec) SetAvailability(rules []Rule) {
	*p = PlayerSpec{Name: p.Name, Actions: p.Actions, Kind: KindAlways, Fallback: p.Fallback}
	rules = limiting(rules)
	switch {
	case versionOf(rules) > 1:
		p.Kind, p.Rules = KindRules, rules
	case len(rules) == 1:
		p.Kind, p.Chances, p.Sets = rules[0].Kind, rules[0].Chances, rules[0].Sets
	}
}

// limiting returns a copy of the rules without those of KindAlways.
func limiting(rules []Rule) (kept []Rule) {
	for _, r := range rules {
		if cmp.Or(r.Kind, KindAlways) != KindAlways {
			kept = append(kept, r)
		}
	}
	return kept
}

// Version returns the least version of the game file that can hold the spec. It panics if s is nil.
func (s *Spec) Version() int {
	if len(s.Parameters) > 0 || s.Players[Row].Fallback != "" || s.Players[Column].Fallback != "" || s.HasFormulas() {
		return 3
	}
	if s.Trials != nil || s.Unit != "" || s.HasHiddenInformation() || slices.ContainsFunc(s.Situations, Situation.HasOwnPayoffs) {
		return 3
	}
	version := max(versionOf(s.Players[Row].Availability()), versionOf(s.Players[Column].Availability()))
	if s.ColumnPayoffs != nil || len(s.Situations) > 0 {
		version = max(version, 2)
	}
	for _, situation := range s.Situations {
		version = max(version, versionOf(situation.Rules[Row]), versionOf(situation.Rules[Column]))
	}
	return version
}

func versionOf(rules []Rule) int {
	version := min(2, max(1, len(rules)))
	for _, r := range rules {
		if k, err := r.Kind.record(); err == nil {
			version = max(version, k.version)
		} else {
			version = max(version, 2) // so that it is kept whole, to be refused
		}
	}
	return version
}

// Build checks the spec and returns its game, with warnings about what was adjusted.
// A spec with situations gets ErrSituations, and one with a shared deck ErrHidden; see Expand.
func (s *Spec) Build() (g *Game, warnings []string, err error) {
	if s != nil && len(s.Situations) > 0 {
		return nil, nil, ErrSituations
	}
	games, warnings, err := s.BuildSituations()
	if err != nil {
		return nil, nil, err
	}
	return games[0].Game, warnings, nil
}

// buildBase checks the players' own rules, and returns the names and payoffs that all parts share.
func (s *Spec) buildBase(kept [2]int) (g *Game, warnings [2][]string, err error) {
	if err := cmp.Or(checkLength("the title", s.Title, MaxTextLength), checkLength("the notes", s.Notes, MaxTextLength)); err != nil {
		return nil, warnings, err
	}
	if err := checkLength("the unit", s.Unit, MaxUnitLength); err != nil {
		return nil, warnings, err
	}
	var players [2]Player
	for side, p := range s.Players {
		p.Name = cmp.Or(p.Name, Side(side).String())
		if err := p.checkNames(); err != nil {
			return nil, warnings, err
		}
		players[side] = Player{Name: p.Name, Actions: p.Actions}
		if _, warnings[side], err = p.measure(Side(side), nil, kept[side]); err != nil {
			return nil, warnings, err
		}
	}
	if err := checkShape(s.Payoffs, players); err != nil {
		return nil, warnings, err
	}
	if s.ColumnPayoffs != nil {
		if err := checkShape(s.ColumnPayoffs, players); err != nil {
			return nil, warnings, fmt.Errorf("%s's own payoffs: %w", players[Column].Name, err)
		}
	}
	if err := s.checkTrials(players); err != nil {
		return nil, warnings, err
	}
	g, err = buildGeneral(s.Payoffs, s.ColumnPayoffs, Number.Value, players)
	return g, warnings, err
}

// measure checks the player's availability under further rules, and returns its size as combination.measure does.
func (p PlayerSpec) measure(side Side, further []Rule, kept int) (members int, warnings []string, err error) {
	name := cmp.Or(p.Name, side.String())
	all, warnings, err := p.combine(further, kept)
	if err == nil {
		members, err = all.measure()
	}
	switch nothingLeft := errors.Is(err, errNothingLeft); {
	case nothingLeft && all.fallback == noAction:
		return 0, nil, fmt.Errorf("%s's availability: %w; to make that an outcome, give the player a fallback", name, err)
	case err != nil && !nothingLeft:
		return 0, nil, fmt.Errorf("%s's availability: %w", name, err)
	}
	warnings = append(warnings, all.voidWarnings(p.Actions)...)
	for k, warning := range warnings {
		warnings[k] = name + "'s " + warning
	}
	return members, warnings, nil
}

func checkLength(what, text string, limit int) error {
	if n := utf8.RuneCountInString(text); n > limit {
		return fmt.Errorf("%s: %d characters are over the limit of %d", what, n, limit)
	}
	return nil
}

func checkShape(payoffs [][]Number, players [2]Player) error {
	row, column := players[Row], players[Column]
	if len(payoffs) != len(row.Actions) {
		return fmt.Errorf("the payoffs have %d rows, but %s has %d actions", len(payoffs), row.Name, len(row.Actions))
	}
	for i, cells := range payoffs {
		if len(cells) != len(column.Actions) {
			return fmt.Errorf("payoff row %d (%q) has %d entries, but %s has %d actions",
				i+1, row.Actions[i], len(cells), column.Name, len(column.Actions))
		}
	}
	return nil
}

func (p PlayerSpec) checkNames() error {
	if err := checkLength("a player's name", p.Name, MaxNameLength); err != nil {
		return err
	}
	if len(p.Actions) == 0 {
		return fmt.Errorf("%s has no actions", p.Name)
	}
	if err := checkActionCount(p.Name, len(p.Actions)); err != nil {
		return err
	}
	seen := make(map[string]bool, len(p.Actions))
	for a, name := range p.Actions {
		if err := checkLength("its name", name, MaxNameLength); err != nil {
			return fmt.Errorf("%s's action %d, %w", p.Name, a+1, err)
		}
		if strings.TrimSpace(name) == "" {
			return fmt.Errorf("%s's action %d has an empty name", p.Name, a+1)
		}
		if seen[name] {
			return fmt.Errorf("%s has two actions named %q", p.Name, name)
		}
		seen[name] = true
	}
	if p.Fallback != "" && !seen[p.Fallback] {
		return fmt.Errorf("%s's fallback is %.200q, which is not one of their actions", p.Name, p.Fallback)
	}
	return nil
}
