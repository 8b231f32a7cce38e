package engine

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/gsas-playground/gsas/core/game"
)

// A Game is all of a game but the values of its payoffs, which travel beside
// it as little-endian float64s, row by row.
type Game struct {
	Title     string     `json:"title"`
	Notes     string     `json:"notes"`
	Players   [2]Player  `json:"players"`
	Spellings [][]string `json:"spellings,omitempty"` // a row is empty when its values say it all
}

// A Player is game.PlayerSpec as the page holds it.
type Player struct {
	Name    string      `json:"name"`
	Actions []string    `json:"actions"`
	Kind    game.Kind   `json:"kind"`
	Chances []Cell      `json:"chances,omitempty"`
	Sets    []ListedSet `json:"sets,omitempty"`
}

// A ListedSet is game.SetSpec as the page holds it.
type ListedSet struct {
	Actions     []int `json:"actions"`
	Probability Cell  `json:"probability"`
}

// A Cell is a number, with its spelling when the value does not say it all.
type Cell struct {
	Value float64 `json:"value"`
	Text  string  `json:"text"`
}

func cellOf(n game.Number) Cell {
	if n.Plain() {
		return Cell{Value: n.Value()}
	}
	return Cell{n.Value(), n.String()}
}

func (c Cell) number() (game.Number, error) {
	if c.Text == "" {
		return game.Float(c.Value), nil
	}
	return game.ParseNumber(c.Text)
}

func setsOf(sets []game.SetSpec) (listed []ListedSet) {
	for _, set := range sets {
		listed = append(listed, ListedSet{set.Actions, cellOf(set.Probability)})
	}
	return listed
}

func packGame(spec *game.Spec) (header Game, data []byte) {
	header = Game{Title: spec.Title, Notes: spec.Notes}
	for side, p := range spec.Players {
		player := Player{Name: p.Name, Actions: p.Actions, Kind: p.Kind}
		if player.Name == "" {
			player.Name = game.Side(side).String()
		}
		switch p.Kind {
		case game.KindIndependent:
			for _, chance := range p.Chances {
				player.Chances = append(player.Chances, cellOf(chance))
			}
		case game.KindSets:
			player.Sets = setsOf(p.Sets)
		default:
			player.Kind = game.KindAlways
		}
		header.Players[side] = player
	}
	header.Spellings, data = packPayoffs(spec.Payoffs)
	return header, data
}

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

func (g Game) payoffs(data []byte) ([][]game.Number, error) {
	rows, columns := len(g.Players[game.Row].Actions), len(g.Players[game.Column].Actions)
	if len(data) != 8*rows*columns {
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

// spec passes over the figures of the kinds that are not chosen, which the page keeps for switching back.
func (p Player) spec() (game.PlayerSpec, error) {
	spec := game.PlayerSpec{Name: p.Name, Actions: p.Actions, Kind: p.Kind}
	switch p.Kind {
	case game.KindIndependent:
		for _, cell := range p.Chances {
			chance, err := cell.number()
			if err != nil {
				return spec, err
			}
			spec.Chances = append(spec.Chances, chance)
		}
	case game.KindSets:
		for _, set := range p.Sets {
			probability, err := set.Probability.number()
			if err != nil {
				return spec, err
			}
			spec.Sets = append(spec.Sets, game.SetSpec{Actions: set.Actions, Probability: probability})
		}
	}
	return spec, nil
}

func (g Game) withPayoffs(payoffs [][]game.Number) (spec *game.Spec, err error) {
	spec = &game.Spec{Title: g.Title, Notes: g.Notes, Payoffs: payoffs}
	for side, player := range g.Players {
		if spec.Players[side], err = player.spec(); err != nil {
			return nil, err
		}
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
