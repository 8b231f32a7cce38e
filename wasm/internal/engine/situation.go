package engine

import (
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A Situation is game.Situation as the page holds it.
type Situation struct {
	Name        string         `json:"name"`
	Probability Cell           `json:"probability"`
	Rules       [2][]Rule      `json:"rules"`
	Signals     *[2]string     `json:"signals,omitempty"`
	Changes     []PayoffChange `json:"changes,omitempty"`
}

// A PayoffChange is a payoff that a situation has in place of the game's own.
type PayoffChange struct {
	To     game.Side `json:"to"` // whose matrix it is in
	Row    int       `json:"row"`
	Column int       `json:"column"`
	Cell   Cell      `json:"cell"`
}

func situationOf(s game.Situation, spec *game.Spec) Situation {
	own := Situation{s.Name, cellOf(s.Probability), [2][]Rule{rulesOf(s.Rules[game.Row]), rulesOf(s.Rules[game.Column])}, s.Signals, nil}
	usual := [2][][]game.Number{spec.Payoffs, spec.ColumnPayoffs}
	for to, payoffs := range [2][][]game.Number{s.Payoffs, s.ColumnPayoffs} {
		for i, row := range payoffs {
			for j, payoff := range row {
				if payoff != usual[to][i][j] {
					own.Changes = append(own.Changes, PayoffChange{game.Side(to), i, j, cellOf(payoff)})
				}
			}
		}
	}
	return own
}

// spec takes the game whose payoffs the changes are to.
func (s Situation) spec(of *game.Spec) (own game.Situation, err error) {
	own = game.Situation{Name: s.Name, Rules: [2][]game.Rule{specRules(s.Rules[game.Row]), specRules(s.Rules[game.Column])}, Signals: s.Signals}
	if own.Probability, err = s.Probability.number(); err != nil {
		return own, err
	}
	for _, change := range s.Changes {
		usual, payoffs := of.Payoffs, &own.Payoffs
		if change.To == game.Column {
			usual, payoffs = of.ColumnPayoffs, &own.ColumnPayoffs
		}
		if change.Row < 0 || change.Row >= len(usual) || change.Column < 0 || change.Column >= len(usual[change.Row]) {
			return own, fmt.Errorf("%.60q changes a payoff that the game lacks", s.Name)
		}
		for len(*payoffs) < len(usual) {
			*payoffs = append(*payoffs, slices.Clone(usual[len(*payoffs)]))
		}
		if (*payoffs)[change.Row][change.Column], err = change.Cell.number(); err != nil {
			return own, err
		}
	}
	return own, nil
}
