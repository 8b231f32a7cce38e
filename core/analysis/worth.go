package analysis

import (
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

const redrawNote = "With this action always there, an empty hand is no longer dealt again, so the other actions turn up less often."

// A Worth says what having one action always would be worth to its owner.
type Worth struct {
	Side     game.Side `json:"side"`
	Action   int       `json:"action"`
	Presence float64   `json:"presence"`       // how often the action is there now
	Value    float64   `json:"value"`          // the value of the game in which it is always there
	Gain     float64   `json:"gain"`           // to its owner
	Gap      float64   `json:"gap"`            // how far Value may be out
	Note     string    `json:"note,omitempty"` // explains a negative gain
}

// Worths is an appraisal so far.
type Worths struct {
	Value   *float64 `json:"value,omitempty"` // of the game as it is, once solved
	Actions []Worth  `json:"actions"`         // Row's in order, then Column's
	Total   int      `json:"total"`           // how many actions there will be
}

// An Appraisal finds the worth of always having each action, one at a time: the
// action's chance is set to 1, or it joins every listed set.
type Appraisal struct {
	spec          *game.Spec
	asIs, solving *equilibrium
	actions       []Worth
	finished      int
}

// NewAppraisal prepares an appraisal. The caller must not change s while it runs.
func NewAppraisal(s *game.Spec) (*Appraisal, error) {
	g, _, err := s.Build()
	if err != nil {
		return nil, err
	}
	a := &Appraisal{spec: s}
	if a.asIs, err = newEquilibrium(g); err != nil {
		return nil, err
	}
	for _, side := range [2]game.Side{game.Row, game.Column} {
		known, _ := g.Known(side) // a spec's availability always is
		for action, presence := range known.Presence() {
			a.actions = append(a.actions, Worth{Side: side, Action: action, Presence: presence})
		}
	}
	return a, nil
}

// Step does a small piece of the work and reports whether any is left.
func (a *Appraisal) Step() (more bool) {
	if a.asIs.step() || a.finished == len(a.actions) {
		return a.finished < len(a.actions)
	}
	w := &a.actions[a.finished]
	if a.solving == nil {
		a.solving = a.withAlways(w.Side, w.Action)
	}
	if e := a.solving; !e.step() {
		w.Value, w.Gap, w.Gain = e.Value, e.Gap, gain(e.game, w.Side, a.asIs.Value, e.Value)
		if w.Gain < 0 && a.spec.Players[w.Side].Kind == game.KindIndependent {
			w.Note = redrawNote
		}
		a.solving = nil
		a.finished++
	}
	return a.finished < len(a.actions)
}

// withAlways returns the equilibrium to find, which is the one in hand when nothing changes.
func (a *Appraisal) withAlways(side game.Side, action int) *equilibrium {
	changed, p := *a.spec, a.spec.Players[side]
	lacks := func(set game.SetSpec) bool { return !slices.Contains(set.Actions, action) }
	switch {
	case p.Kind == game.KindIndependent && p.Chances[action].Value() < 1:
		changed = *Knob{Kind: KnobChance, Side: side, Index: action}.turned(a.spec, 1)
	case p.Kind == game.KindSets && slices.ContainsFunc(p.Sets, lacks):
		sets := slices.Clone(p.Sets)
		for k, set := range sets {
			if lacks(set) {
				sets[k].Actions = append(slices.Clip(set.Actions), action)
			}
		}
		changed.Players[side].Sets = sets
	default:
		return a.asIs
	}
	// Neither can fail: the game is of the same size as one that passed, and has more to deal.
	g, _, _ := changed.Build()
	e, _ := newEquilibrium(g)
	return e
}

// Result returns the actions appraised so far.
func (a *Appraisal) Result() Worths {
	worths := Worths{Actions: slices.Clone(a.actions[:a.finished]), Total: len(a.actions)}
	if a.asIs.done {
		worths.Value = new(a.asIs.Value)
	}
	return worths
}
