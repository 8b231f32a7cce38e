package engine

import (
	"fmt"

	"github.com/gsas-playground/gsas/core/advice"
)

// Figures is pasted text that gives numbers to actions: by name, or else to those in Order.
type Figures struct {
	Text        string   `json:"text"`
	Actions     []string `json:"actions"`
	Order       []int    `json:"order"`
	Probability bool     `json:"probability"`
}

// A Figure is one action's number.
type Figure struct {
	Action int  `json:"action"`
	Cell   Cell `json:"cell"`
}

func (*Session) figures(f Figures) ([]Figure, error) {
	read, err := advice.ReadFigures(f.Actions, f.Order, f.Text)
	for _, figure := range read {
		if fault := checkProbability(figure.Number); f.Probability && fault != nil {
			return nil, fmt.Errorf("%s: %w", f.Actions[figure.Action], fault)
		}
	}
	return mapped(read, func(figure advice.Figure) Figure { return Figure{figure.Action, cellOf(figure.Number)} }), err
}
