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

// ErrSituations is the error of asking for one plain game where there is one for each situation.
var ErrSituations = errors.New("this game has situations, and so is one plain game for each of them")

// A Situation is something that chance decides before the players are dealt their sets, such as the weather.
type Situation struct {
	Name        string
	Probability Number
	Rules       [2][]Rule // for each player, on top of their own

	// Signals are what each player sees of it, and "" is nothing. Situations with one signal
	// look alike to that player. If it is nil, both see the Name.
	Signals *[2]string
	// Payoffs and ColumnPayoffs each replace the game's own, unless they are nil.
	Payoffs, ColumnPayoffs [][]Number
}

// Signal returns what a side sees in the situation.
func (s Situation) Signal(side Side) string {
	if s.Signals == nil {
		return s.Name
	}
	return s.Signals[side]
}

// HasOwnPayoffs reports whether the situation replaces either player's payoffs.
func (s Situation) HasOwnPayoffs() bool { return s.Payoffs != nil || s.ColumnPayoffs != nil }

// PayoffsIn returns the payoffs that hold in a situation. It panics if there is no such situation.
func (s *Spec) PayoffsIn(index int) (payoffs, columnPayoffs [][]Number) {
	payoffs, columnPayoffs = s.Situations[index].Payoffs, s.Situations[index].ColumnPayoffs
	if payoffs == nil {
		payoffs = s.Payoffs
	}
	if columnPayoffs == nil {
		columnPayoffs = s.ColumnPayoffs
	}
	return payoffs, columnPayoffs
}

// A SituationGame is the plain game of one situation. A game without situations has one, with no Name.
type SituationGame struct {
	Name        string
	Probability float64 // these sum to 1
	Game        *Game
}

// InSituation returns the spec of one situation's plain game, which shares its slices with s.
// It refuses a game with hidden information, whose situations cannot be played apart.
func (s *Spec) InSituation(index int) (*Spec, error) {
	if s == nil {
		return nil, errNoGame
	}
	if index < 0 || index >= len(s.Situations) {
		return nil, fmt.Errorf("there is no situation %d", index+1)
	}
	if s.HasHiddenInformation() {
		return nil, fmt.Errorf("a situation cannot be played apart from the others, since %w", ErrHidden)
	}
	plain := *s
	plain.Situations = nil
	plain.Payoffs, plain.ColumnPayoffs = s.PayoffsIn(index)
	for side, p := range s.Players {
		plain.Players[side].SetAvailability(slices.Concat(p.Availability(), s.Situations[index].Rules[side]))
	}
	return &plain, nil
}

// BuildSituations is Expand with every part built. It refuses a game with hidden information.
func (s *Spec) BuildSituations() (games []SituationGame, warnings []string, err error) {
	x, warnings, err := s.Expand()
	if err != nil {
		return nil, nil, err
	}
	games, err = x.situationGames()
	return games, warnings, err
}

func (x *Expansion) situationGames() ([]SituationGame, error) {
	if x.Hidden() != nil {
		return nil, fmt.Errorf("the players' deals are not independent, since %w; use Spec.Expand", ErrHidden)
	}
	return x.Games(), nil
}

// BuildKeeping is ExpandKeeping with every part built.
func (s *Spec) BuildKeeping(side Side, action int) ([]SituationGame, error) {
	x, err := s.ExpandKeeping(side, action)
	if err != nil {
		return nil, err
	}
	return x.situationGames()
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
		for side := range Side(2) {
			err = cmp.Or(err, checkLength("a signal", situation.Signal(side), MaxNameLength))
		}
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

// withPayoffsOf returns the game with a situation's own payoffs in place of its own.
func (g *Game) withPayoffsOf(s Situation) (_ *Game, err error) {
	changed := *g
	own := func(payoffs [][]Number) (m matrix) {
		if err = cmp.Or(err, checkShape(payoffs, g.players)); err == nil {
			m, err = newMatrix(payoffs, Number.Value)
		}
		return m
	}
	if s.Payoffs != nil {
		changed.matrix = own(s.Payoffs)
	}
	if s.ColumnPayoffs != nil {
		if changed.column = new(own(s.ColumnPayoffs)); g.ZeroSum() {
			err = errors.New(`there are "columnPayoffs", so the game needs its own too`)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("in %q, %w", s.Name, err)
	}
	return &changed, nil
}
