package game

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// MaxSituations is the most situations that a game may have.
const MaxSituations = 1000

// maxMembers limits the sum of the sizes of all situations' listed sets, which each hold their own.
const maxMembers = 200_000_000

// ErrSituations is the error of asking for one plain game where there is one for each situation.
var ErrSituations = errors.New("this game has situations, and so is one plain game for each of them")

// A Situation is something that both players see before they are dealt their sets, such as the weather.
type Situation struct {
	Name        string
	Probability Number
	Rules       [2][]Rule // for each player, on top of their own
}

// A SituationGame is the plain game of one situation. A game without situations has one, with no Name.
type SituationGame struct {
	Name        string
	Probability float64 // these sum to 1
	Game        *Game
}

// InSituation returns the spec of one situation's plain game, which shares its slices with s.
func (s *Spec) InSituation(index int) (*Spec, error) {
	if s == nil {
		return nil, errNoGame
	}
	if index < 0 || index >= len(s.Situations) {
		return nil, fmt.Errorf("there is no situation %d", index+1)
	}
	plain := *s
	plain.Situations = nil
	for side, p := range s.Players {
		plain.Players[side].SetAvailability(slices.Concat(p.Availability(), s.Situations[index].Rules[side]))
	}
	return &plain, nil
}

// BuildSituations checks any spec and returns the game of each situation, with warnings
// about what was adjusted. The games share their payoffs.
func (s *Spec) BuildSituations() (games []SituationGame, warnings []string, err error) {
	return s.buildSituations([2]int{noAction, noAction})
}

// BuildKeeping is BuildSituations with one action always available, whatever the rules say.
// It takes no room in a hand, where its cards become blanks.
func (s *Spec) BuildKeeping(side Side, action int) ([]SituationGame, error) {
	if s == nil || side.Check() != nil || action < 0 || action >= len(s.Players[side].Actions) {
		return nil, fmt.Errorf("there is no action %d on side %d", action+1, int(side))
	}
	kept := [2]int{noAction, noAction}
	kept[side] = action
	games, _, err := s.buildSituations(kept)
	return games, err
}

func (s *Spec) buildSituations(kept [2]int) (games []SituationGame, warnings []string, err error) {
	if s == nil {
		return nil, nil, errNoGame
	}
	warning, err := s.checkSituations()
	if err != nil {
		return nil, nil, err
	}
	base, own, err := s.buildBase(kept)
	if err != nil {
		return nil, nil, err
	}
	if warnings = slices.Concat(own[Row], own[Column]); len(s.Situations) == 0 {
		return []SituationGame{{Probability: 1, Game: base}}, warnings, nil
	}
	if warning != "" {
		warnings = append(warnings, "the "+warning)
	}
	total, members := s.situationShares().sumWithout(-1), 0
	for _, situation := range s.Situations {
		g := *base
		for side, rules := range situation.Rules {
			if len(rules) == 0 {
				continue
			}
			availability, adjusted, err := s.Players[side].build(Side(side), rules, kept[side])
			if err != nil {
				return nil, nil, fmt.Errorf("in %q, %w", situation.Name, err)
			}
			for _, warning := range adjusted[len(own[side]):] {
				warnings = append(warnings, fmt.Sprintf("in %q, %s", situation.Name, warning))
			}
			if members += heldMembers(availability); members > maxMembers {
				return nil, nil, fmt.Errorf("the situations' combinations of resources and listed sets hold over the limit of %d actions in all", maxMembers)
			}
			g.players[side].Availability = availability
		}
		games = append(games, SituationGame{situation.Name, situation.Probability.Value() / total, &g})
	}
	return games, warnings, nil
}

// heldMembers measures an availability's memory, in the members of sets that would take as much.
func heldMembers(a Availability) (members int) {
	switch a := a.(type) {
	case *listed:
		for _, set := range a.sets {
			members += 4 + len(set.Actions)
		}
	case *mixture:
		members = 8 * len(a.parts) * a.n
	}
	return members
}

func (s *Spec) checkSituations() (warning string, err error) {
	switch n := len(s.Situations); {
	case n == 0:
		return "", nil
	case n > MaxSituations:
		return "", fmt.Errorf("%d situations are over the limit of %d", n, MaxSituations)
	}
	seen := make(map[string]bool)
	for k, situation := range s.Situations {
		switch name := situation.Name; {
		case strings.TrimSpace(name) == "":
			return "", fmt.Errorf("situation %d has an empty name", k+1)
		case seen[name]:
			return "", fmt.Errorf("two situations are named %.200q", name)
		case situation.Probability.Value() < 0:
			return "", fmt.Errorf("the situation %.200q has probability %.40s, but it must be 0 or more", name, situation.Probability)
		}
		seen[situation.Name] = true
		err = cmp.Or(err, checkLength("a situation's name", situation.Name, MaxNameLength))
	}
	if err != nil {
		return "", err
	}
	return checkSum("situations' probabilities", s.situationShares())
}

func (s *Spec) situationShares() shares {
	probabilities := make(shares, len(s.Situations))
	for k, situation := range s.Situations {
		probabilities[k] = situation.Probability.Value()
	}
	return probabilities
}

// WithSituationAt returns the spec with one of two or more situations at a probability. The others
// share the rest in proportion. spell is given each probability. It panics if there is no such situation.
func (s *Spec) WithSituationAt(index int, probability float64, spell func(float64) Number) *Spec {
	changed := *s
	changed.Situations = slices.Clone(s.Situations)
	for k, share := range s.situationShares().with(index, probability) {
		changed.Situations[k].Probability = spell(share)
	}
	return &changed
}
