package advice

import (
	"errors"
	"fmt"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

// A Situation is the advice for one part of a game. A game without situations has one, with no Name.
type Situation struct {
	Name        string
	Probability float64
	*Advisor
}

// Situations takes a whole game and its solution, and returns the advice for each situation.
// It refuses a game with hidden information, which takes a HiddenAdvisor.
func Situations(x *game.Expansion, s solve.Solution) ([]Situation, error) {
	if err := x.Check(); err != nil {
		return nil, err
	}
	if x.Hidden() != nil {
		return nil, errNeedsIndependence
	}
	answers := s.Situations
	if x.Plain() && answers == nil {
		answers = []solve.Solution{s}
	} else if x.Plain() || len(answers) != x.Len() {
		return nil, errors.New("the solution is of a game with other situations")
	}
	situations := make([]Situation, len(answers))
	for k, answer := range answers {
		advisor, err := New(x.Game(k), answer)
		if err != nil {
			return nil, err
		}
		situations[k] = Situation{x.Name(k), x.Probability(k), advisor}
	}
	return situations, nil
}

var (
	errNoSituations      = errors.New("there is no game to advise on")
	errNeedsIndependence = fmt.Errorf("this needs the players' deals to be independent, but %w", game.ErrHidden)
)

// ChooseSituation returns the game as it is in the named situation, and that name as the game spells it.
// The name may be nil if there is no choice to make.
func ChooseSituation(spec *game.Spec, name *string) (chosen *game.Spec, spelled string, err error) {
	if spec.HasHiddenInformation() {
		return nil, "", errNeedsIndependence
	}
	var names []string
	for _, situation := range spec.Situations {
		names = append(names, situation.Name)
	}
	at := 0
	switch {
	case name == nil && names == nil:
		return spec, "", nil
	case names == nil:
		return nil, "", problem.New("{{situation}} was given, but the game has no situations")
	case name == nil && len(names) > 1:
		return nil, "", problem.New("the answer depends on the situation").
			Advise("; give {{situation}}, with one of %s", display.List(names))
	case name != nil:
		var found bool
		if at, found = Find(names, *name); !found {
			return nil, "", problem.New("there is no situation %.40q, only %s", *name, display.List(names))
		}
	}
	chosen, err = spec.InSituation(at)
	return chosen, names[at], err
}
