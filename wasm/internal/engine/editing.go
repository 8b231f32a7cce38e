package engine

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// mostRestatedSets lists every set of up to six uncertain actions.
const mostRestatedSets = 64

// A Typed is text from one cell of the page.
type Typed struct {
	Text        string `json:"text"`
	Probability bool   `json:"probability"`
}

func (*Session) number(typed Typed) (Cell, error) {
	if strings.TrimSpace(typed.Text) == "" {
		return Cell{}, errors.New("this is empty; type a number such as 0.5 or 1/3")
	}
	n, err := format.ReadNumber(typed.Text)
	if err != nil {
		return Cell{}, err
	}
	if typed.Probability && (n.Value() < 0 || n.Value() > 1) {
		return Cell{}, fmt.Errorf("%.40s is not between 0 and 1; for a percentage add %%", n)
	}
	return cellOf(n), nil
}

func tidy(p float64) Cell { return cellOf(analysis.SpellProbability(p)) }

// A Rescaling asks for probabilities to be scaled so that they sum to 1, all but the one at Hold.
type Rescaling struct {
	Values []float64 `json:"values"`
	Hold   *int      `json:"hold,omitempty"`
}

func (*Session) rescale(r Rescaling) ([]Cell, error) {
	held, left, free, sum := -1, 1.0, len(r.Values), 0.0
	if r.Hold != nil && free > 1 {
		held = *r.Hold
		left, free = 1-r.Values[held], free-1
	}
	for k, p := range r.Values {
		if k != held {
			sum += p
		}
	}
	cells := make([]Cell, len(r.Values))
	for k, p := range r.Values {
		switch {
		case k == held:
			cells[k] = Cell{Value: p}
		case sum == 0:
			cells[k] = tidy(left / float64(free))
		default:
			cells[k] = tidy(left * (p / sum))
		}
	}
	return cells, nil
}

// A Restatement is one player's chances as sets, or sets as chances.
type Restatement struct {
	Chances []Cell      `json:"chances,omitempty"`
	Sets    []ListedSet `json:"sets,omitempty"`
	Loss    string      `json:"loss"` // what the new kind cannot say
}

func (*Session) restate(p Player) (r Restatement, err error) {
	availability, err := p.availability()
	if err != nil {
		return r, err
	}
	sets, complete := availability.Likeliest(mostRestatedSets)
	if p.Kind == game.KindSets {
		for _, q := range availability.Presence() {
			r.Chances = append(r.Chances, tidy(q))
		}
		if len(sets) > 1 {
			r.Loss = "Each chance is how often the sets held that action. Which actions came together is not kept."
		}
		return r, nil
	}
	covered := 0.0
	for _, set := range sets {
		covered += set.Probability
	}
	for _, set := range sets {
		share := 1 / float64(len(sets)) // among very many actions, even the likeliest set's probability underflows
		if covered > 0 {
			share = set.Probability / covered
		}
		r.Sets = append(r.Sets, ListedSet{set.Actions, tidy(share)})
	}
	if !complete {
		r.Loss = fmt.Sprintf("These chances deal too many sets to list. The likeliest %d are kept, scaled to sum to 1.", len(sets))
	}
	return r, nil
}

// availability builds the player into a game against one action, to have it checked as any other.
func (p Player) availability() (game.Availability, error) {
	spec := game.Spec{Players: [2]game.PlayerSpec{game.Column: {Actions: []string{"any"}}}}
	var err error
	if spec.Players[game.Row], err = p.spec(); err != nil {
		return nil, err
	}
	for range p.Actions {
		spec.Payoffs = append(spec.Payoffs, []game.Number{{}})
	}
	g, _, err := spec.Build()
	if err != nil {
		return nil, err
	}
	availability, _ := g.Known(game.Row)
	return availability, nil
}

func (*Session) checkOptions(options solve.Options) (none, error) { return none{}, options.Validate() }
