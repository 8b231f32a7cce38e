package game

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A Spec is a game as its author wrote it: what a game file holds.
type Spec struct {
	Title, Notes string
	Players      [2]PlayerSpec
	Payoffs      [][]Number // to the first player, by row and column
}

// A PlayerSpec is one player of a Spec. Of Chances and Sets, only the one that Kind names counts.
type PlayerSpec struct {
	Name    string
	Actions []string
	Kind    Kind
	Chances []Number
	Sets    []SetSpec
}

// Availability returns the player's rules: none if every action is always there.
func (p PlayerSpec) Availability() []Rule {
	if p.Kind == "" || p.Kind == KindAlways {
		return nil
	}
	return []Rule{{Kind: p.Kind, Chances: p.Chances, Sets: p.Sets}}
}

// SetAvailability gives the player these rules in place of any others.
func (p *PlayerSpec) SetAvailability(rules []Rule) {
	p.Kind, p.Chances, p.Sets = KindAlways, nil, nil
	if len(rules) > 0 {
		p.Kind, p.Chances, p.Sets = rules[0].Kind, rules[0].Chances, rules[0].Sets
	}
}

// Build checks the spec and returns its game, with warnings about what was adjusted.
func (s *Spec) Build() (g *Game, warnings []string, err error) {
	if s == nil {
		return nil, nil, errNoGame
	}
	if err := checkLength("the title", s.Title, MaxTextLength); err != nil {
		return nil, nil, err
	}
	if err := checkLength("the notes", s.Notes, MaxTextLength); err != nil {
		return nil, nil, err
	}
	var players [2]Player
	for side, p := range s.Players {
		if p.Name == "" {
			p.Name = Side(side).String()
		}
		if err := p.checkNames(); err != nil {
			return nil, nil, err
		}
		availability, adjusted, err := NewAvailability(p.Actions, p.Availability())
		if err != nil {
			return nil, nil, fmt.Errorf("%s's availability: %w", p.Name, err)
		}
		for _, warning := range adjusted {
			warnings = append(warnings, p.Name+"'s "+warning)
		}
		players[side] = Player{p.Name, p.Actions, availability}
	}
	if err := checkShape(s.Payoffs, players); err != nil {
		return nil, nil, err
	}
	g, err = build(s.Payoffs, Number.Value, players)
	return g, warnings, err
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
	return nil
}
