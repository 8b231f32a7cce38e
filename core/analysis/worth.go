package analysis

import (
	"errors"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	redrawNote   = "With this action always there, an empty hand is no longer dealt again, so the other actions turn up less often."
	fallbackNote = "With this action always there, the fallback is never played, and it did better."
	responseNote = "The other player knows that this action is always there, and plays differently."
)

// A Worth says what having one action always would be worth to its owner.
type Worth struct {
	Side     game.Side `json:"side"`
	Action   int       `json:"action"`
	Presence float64   `json:"presence"`       // how often the action is there now
	Value    float64   `json:"value"`          // the value of the game in which it is always there
	Gain     float64   `json:"gain"`           // to its owner
	Gap      float64   `json:"gap"`            // how far Value may be out
	Note     string    `json:"note,omitempty"` // explains a negative gain

	ColumnValue *float64 `json:"columnValue,omitempty"` // in a general-sum game, Column's payoff beside Value
}

// Worths is what a WorthSolver has found so far.
type Worths struct {
	Value   *float64 `json:"value,omitempty"` // of the game as it is, once solved
	Actions []Worth  `json:"actions"`         // Row's in order, then Column's
	Total   int      `json:"total"`           // how many actions there will be

	ColumnValue *float64 `json:"columnValue,omitempty"` // in a general-sum game, Column's payoff beside Value
}

// A WorthSolver finds the worth of always having each action, one at a time: its chance
// is 1, it joins every listed set, it needs no resource, and it comes on top of a hand.
// To have a fallback always is to be free to choose it.
type WorthSolver struct {
	spec          *game.Spec
	picks         []solve.Pick
	asIs, solving *equilibrium
	actions       []Worth
	finished      int
}

// NewWorthSolver returns one that has not yet taken a step. The caller must not change s while it runs.
func NewWorthSolver(s *game.Spec) (*WorthSolver, error) {
	x, _, err := s.Expand()
	if err != nil {
		return nil, err
	}
	if s.SharedDeck != nil {
		return nil, errors.New("the worth of always having a card needs separate decks: from a shared one, the other player would lose it too")
	}
	a := &WorthSolver{spec: s}
	if a.asIs, err = newEquilibrium(x, solve.Hints{}); err != nil {
		return nil, err
	}
	for _, side := range [2]game.Side{game.Row, game.Column} {
		presence, _ := x.Presence(side) // a spec's availability is always known
		for action, q := range presence {
			a.actions = append(a.actions, Worth{Side: side, Action: action, Presence: q})
		}
	}
	return a, nil
}

// Follow makes the picked equilibria those of the game as it is, and their continuations those of the
// changed games. It ignores a pick that is no equilibrium. Call it before the first Step.
func (a *WorthSolver) Follow(picks []solve.Pick) {
	a.picks = holding(a.asIs.parts, picks)
	a.asIs, _ = newEquilibrium(a.asIs.parts, solve.Hints{Picks: a.picks}) // it has passed once
}

// Step does a small piece of the work and reports whether any is left.
func (a *WorthSolver) Step() (more bool) {
	if a.asIs.step() || a.finished == len(a.actions) {
		return a.finished < len(a.actions)
	}
	w := &a.actions[a.finished]
	if a.solving == nil {
		a.solving = a.keeping(w)
	}
	if !a.solving.step() {
		g, then := a.asIs.game, a.solving
		w.Value, w.ColumnValue, w.Gap = then.payoff[game.Row], then.columnValue(g), then.gap
		w.Gain = gain(g, w.Side, a.asIs.payoff[w.Side], then.payoff[w.Side])
		switch {
		case w.Gain < 0 && g.ZeroSum() && g.Fallback(w.Side) >= 0:
			w.Note = fallbackNote
		case w.Gain < 0 && g.ZeroSum():
			w.Note = redrawNote
		case w.Gain < 0:
			w.Note = responseNote
		}
		a.solving = nil
		a.finished++
	}
	return a.finished < len(a.actions)
}

// keeping returns the equilibrium of the game in which the action is always there.
// If the action is never missing, that is the game as it is, which has been solved.
func (a *WorthSolver) keeping(w *Worth) *equilibrium {
	if w.Presence > 1-1e-14 {
		return a.asIs
	}
	x, err := a.spec.ExpandKeeping(w.Side, w.Action)
	if err != nil { // a combination that left nothing now counts, and can pass a limit
		w.Note = err.Error()
		return a.asIs
	}
	e, _ := newEquilibrium(x, solve.Hints{Picks: a.picks}) // it is of the size of the one that passed
	return e
}

// Result returns the worths found so far.
func (a *WorthSolver) Result() Worths {
	worths := Worths{Actions: slices.Clone(a.actions[:a.finished]), Total: len(a.actions)}
	if a.asIs.done() {
		worths.Value, worths.ColumnValue = new(a.asIs.payoff[game.Row]), a.asIs.columnValue(a.asIs.game)
	}
	return worths
}
