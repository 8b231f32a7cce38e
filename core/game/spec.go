package game

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"
)

// sumTolerance admits probabilities rounded to two digits, such as 0.33 three times.
const sumTolerance = 0.011

// A Kind is a way to state availability.
type Kind string

// The kinds of availability. The empty Kind means KindAlways.
const (
	KindAlways      Kind = "always"
	KindIndependent Kind = "independent"
	KindSets        Kind = "sets"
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

// A SetSpec is one listed set, as indices of the player's actions.
type SetSpec struct {
	Actions     []int
	Probability Number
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
		availability, warning, err := p.availability()
		if err != nil {
			return nil, nil, fmt.Errorf("%s's availability: %w", p.Name, err)
		}
		if warning != "" {
			warnings = append(warnings, warning)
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

func (p PlayerSpec) availability() (availability Availability, warning string, err error) {
	switch p.Kind {
	case "", KindAlways:
		return Always(len(p.Actions)), "", nil
	case KindIndependent:
		availability, err = p.independent()
		return availability, "", err
	case KindSets:
		return p.listed()
	}
	return nil, "", fmt.Errorf("unknown kind %.40q; the kinds are always, independent and sets", p.Kind)
}

func (p PlayerSpec) independent() (Availability, error) {
	if len(p.Chances) != len(p.Actions) {
		return nil, fmt.Errorf("there are %d chances for %d actions", len(p.Chances), len(p.Actions))
	}
	chances := make([]float64, len(p.Chances))
	for a, chance := range p.Chances {
		if chances[a] = chance.Value(); !isChance(chances[a]) {
			return nil, fmt.Errorf("the chance of %q is %.40s, which is not between 0 and 1", p.Actions[a], chance)
		}
	}
	return Independent(chances)
}

func (p PlayerSpec) listed() (availability Availability, warning string, err error) {
	sets, sum := make([]Set, len(p.Sets)), 0.0
	lastSeenIn := make([]int, len(p.Actions))
	for k, set := range p.Sets {
		for _, a := range set.Actions {
			if a < 0 || a >= len(lastSeenIn) {
				continue // Listed names it
			}
			if lastSeenIn[a] == k+1 {
				return nil, "", fmt.Errorf("set %d repeats the action %q", k+1, p.Actions[a])
			}
			lastSeenIn[a] = k + 1
		}
		sets[k] = Set{set.Actions, set.Probability.Value()}
		sum += sets[k].Probability
	}
	if availability, err = Listed(len(p.Actions), sets); err != nil {
		return nil, "", err
	}
	const rounding = 1e-9
	switch off := math.Abs(sum - 1); {
	case off > sumTolerance+rounding:
		return nil, "", fmt.Errorf("the set probabilities sum to %.10g, not 1", sum)
	case off > rounding:
		warning = fmt.Sprintf("%s's set probabilities sum to %.10g and were rescaled to 1", p.Name, sum)
	}
	return availability, warning, nil
}
