package engine

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// A Game is all of a game but the values of its payoffs, which travel beside it as little-endian
// float64s, row by row. In a general-sum game the column player's rows follow the row player's.
type Game struct {
	Title      string      `json:"title"`
	Notes      string      `json:"notes"`
	Players    [2]Player   `json:"players"`
	Situations []Situation `json:"situations,omitempty"`
	Parameters []Parameter `json:"parameters,omitempty"`
	Trials     [][]int     `json:"trials,omitempty"`
	Unit       string      `json:"unit,omitempty"`
	OneDeck    bool        `json:"oneDeck,omitempty"`   // the players' hands, which are their only rules, come from the first player's deck
	Spellings  [][]string  `json:"spellings,omitempty"` // a row is empty when its values say it all
	Shown      int         `json:"shown,omitempty"`     // the situation that runs and matches are in
}

// A Player is game.PlayerSpec as the page holds it.
type Player struct {
	Name     string   `json:"name"`
	Actions  []string `json:"actions"`
	Rules    []Rule   `json:"rules"`
	Fallback *int     `json:"fallback,omitempty"` // by its place, so that it follows a change of name
}

// headerOf leaves out the payoffs, with their spellings and trials.
func headerOf(spec *game.Spec) Game {
	header := Game{Title: spec.Title, Notes: spec.Notes, Unit: spec.Unit, Parameters: mapped(spec.Parameters, parameterOf)}
	header.OneDeck = spec.SharedDeck != nil
	for side, p := range spec.WithSeparateDecks().Players {
		header.Players[side] = Player{
			cmp.Or(p.Name, game.Side(side).String()), p.Actions, rulesOf(p.Availability()), ifAny(p.FallbackIndex(), p.FallbackIndex() >= 0),
		}
	}
	header.Situations = mapped(spec.Situations, func(s game.Situation) Situation { return situationOf(s, spec) })
	return header
}

func packGame(spec *game.Spec) (header Game, data []byte) {
	header = headerOf(spec)
	header.Trials = spec.Trials
	header.Spellings, data = packPayoffs(stacked(spec))
	return header, data
}

func stacked(spec *game.Spec) [][]game.Number { return slices.Concat(spec.Payoffs, spec.ColumnPayoffs) }

func packPayoffs(payoffs [][]game.Number) (spellings [][]string, data []byte) {
	data = make([]byte, 0, 8*len(payoffs)*len(payoffs[0]))
	for _, row := range payoffs {
		texts := []string{}
		for j, n := range row {
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(n.Value()))
			if n.Plain() {
				continue
			}
			if len(texts) == 0 {
				texts = make([]string, len(row))
			}
			texts[j] = n.String()
		}
		spellings = append(spellings, texts)
	}
	return spellings, data
}

// payoffs returns the rows of one matrix, or of two.
func (g Game) payoffs(data []byte) ([][]game.Number, error) {
	rows, columns := len(g.Players[game.Row].Actions), len(g.Players[game.Column].Actions)
	if len(data) == 16*rows*columns {
		rows *= 2
	} else if len(data) != 8*rows*columns {
		return nil, fmt.Errorf("%d bytes are not the payoffs of a %d×%d game", len(data), rows, columns)
	}
	payoffs := make([][]game.Number, rows)
	for i := range payoffs {
		payoffs[i] = make([]game.Number, columns)
		for j := range columns {
			cell := Cell{Value: math.Float64frombits(binary.LittleEndian.Uint64(data[8*(i*columns+j):]))}
			if i < len(g.Spellings) && j < len(g.Spellings[i]) {
				cell.Text = g.Spellings[i][j]
			}
			var err error
			if payoffs[i][j], err = cell.number(); err != nil {
				return nil, err
			}
		}
	}
	return payoffs, nil
}

func (g Game) withPayoffs(stacked [][]game.Number) (*game.Spec, error) {
	spec := &game.Spec{Title: g.Title, Notes: g.Notes, Unit: g.Unit, Trials: g.Trials, Payoffs: stacked}
	var err error
	if spec.Parameters, err = parameterSpecs(g.Parameters); err != nil {
		return nil, err
	}
	if rows := len(g.Players[game.Row].Actions); len(stacked) > rows {
		spec.Payoffs, spec.ColumnPayoffs = stacked[:rows:rows], stacked[rows:]
	}
	for side, p := range g.Players {
		spec.Players[side] = game.PlayerSpec{Name: p.Name, Actions: p.Actions}
		spec.Players[side].SetAvailability(specRules(p.Rules))
		if p.Fallback == nil {
			continue
		}
		if *p.Fallback < 0 || *p.Fallback >= len(p.Actions) {
			return nil, fmt.Errorf("%s has no action %d to be the fallback", p.Name, *p.Fallback+1)
		}
		spec.Players[side].Fallback = p.Actions[*p.Fallback]
	}
	for _, s := range g.Situations {
		situation, err := s.spec(spec)
		if err != nil {
			return nil, err
		}
		spec.Situations = append(spec.Situations, situation)
	}
	if g.OneDeck {
		return spec.WithOneDeck()
	}
	return spec, nil
}

func (g Game) spec(data []byte) (*game.Spec, error) {
	payoffs, err := g.payoffs(data)
	if err != nil {
		return nil, err
	}
	return g.withPayoffs(payoffs)
}

// withoutPayoffs is for questions about availability alone. Every payoff is 0, also in the situations that have their own.
func (g Game) withoutPayoffs() (*game.Spec, error) {
	g.Situations = slices.Clone(g.Situations)
	for k, situation := range g.Situations {
		g.Situations[k].Changes = make([]PayoffChange, min(1, len(situation.Changes)))
	}
	zeros := make([]game.Number, len(g.Players[game.Column].Actions))
	return g.withPayoffs(slices.Repeat([][]game.Number{zeros}, len(g.Players[game.Row].Actions)))
}
