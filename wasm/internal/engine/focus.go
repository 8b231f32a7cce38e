package engine

import (
	"encoding/json"
	"slices"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// A Focus is the page's selection as links, scenes and saved work hold it: all that the user has
// chosen about a game, with each thing named by its place in that game. Its keys are released.
type Focus struct {
	Side      game.Side          `json:"side,omitempty"`
	Situation int                `json:"situation,omitempty"`
	Variable  *analysis.Variable `json:"knob,omitempty"`  // as released links spell it
	Range     *[2]float64        `json:"range,omitempty"` // of the variable
	Picks     []solve.Pick       `json:"picks,omitempty"`
	Notes     []Notes            `json:"notes,omitempty"`
	Switches  map[string]any     `json:"switches,omitempty"` // the page names them, and checks their values

	Against      *analysis.Variable `json:"against,omitempty"` // the second parameter of a map
	AgainstRange *[2]float64        `json:"againstRange,omitempty"`
	PinnedAt     []PinnedParameter  `json:"pinnedAt,omitempty"` // where the parameters stood when the answer was pinned

	Costs  bool `json:"costs,omitempty"`  // the payoffs were read as losses
	Paused bool `json:"paused,omitempty"` // the run waits at its start
	Editor bool `json:"editor,omitempty"` // a scene shows the game's pane
}

// Notes are what has been entered for one player in one situation.
type Notes struct {
	Situation int       `json:"situation,omitempty"`
	Side      game.Side `json:"side,omitempty"`

	Missing []int    `json:"missing,omitempty"` // the actions that are not available today
	Hand    []int    `json:"hand,omitempty"`    // a set to show the play from
	Counts  []Figure `json:"counts,omitempty"`  // how often the player was seen to play each action

	Preset  string      `json:"preset,omitempty"` // the user's own strategy, by name or else by its weights
	Weights []OwnWeight `json:"weights,omitempty"`

	Match *PlayedMatch `json:"match,omitempty"`

	Pinned *PinnedPlay `json:"pinned,omitempty"`
}

// A PinnedPlay is one player's part of an earlier answer, kept for comparison.
type PinnedPlay struct {
	Shares []float64 `json:"shares"` // how often each action was played
	Payoff float64   `json:"payoff"` // the player's own
	Chance float64   `json:"chance"` // of the situation
}

// A PinnedParameter is the value that a parameter had.
type PinnedParameter struct {
	Index int     `json:"index"`
	Value float64 `json:"value"`
}

// An OwnWeight is Level + Rest within its tier, or a last resort if Level is 0.
type OwnWeight struct {
	Level int     `json:"level"`          // where its slider stands
	Rest  float64 `json:"rest,omitempty"` // what the slider's whole steps cannot show
	Tier  int     `json:"tier,omitempty"`
}

// A PlayedMatch is the user's moves, and a fingerprint of the game and the deals that they were made in.
type PlayedMatch struct {
	Fingerprint string `json:"fingerprint"`
	Number      int    `json:"number,omitempty"` // how many matches came before it, which moves the seed on
	Moves       []Move `json:"moves"`
}

// encoded returns nil if nothing has been chosen.
func (f Focus) encoded() json.RawMessage {
	encoded, err := json.Marshal(f)
	if err != nil || string(encoded) == "{}" {
		return nil
	}
	return encoded
}

// linkFocus leaves out what it cannot read, since that costs only a choice that can be made again.
// The page leaves out places that the game lacks.
func linkFocus(encoded json.RawMessage) (focus Focus) {
	if json.Unmarshal(encoded, &focus) != nil || focus.Side.Check() != nil || focus.Situation < 0 {
		return Focus{}
	}
	focus.Picks = slices.DeleteFunc(focus.Picks, func(p solve.Pick) bool {
		return len(p.LogW[game.Row]) == 0 || len(p.LogW[game.Column]) == 0
	})
	focus.Notes = slices.DeleteFunc(focus.Notes, func(n Notes) bool {
		return n.Side.Check() != nil || n.Match != nil && n.Match.Moves == nil || n.Pinned != nil && n.Pinned.Shares == nil
	})
	return focus
}

// A Move is a number of rounds played for the visitor, or else the visitor's action.
type Move struct {
	Auto   int `json:"auto,omitempty"`
	Action int `json:"action,omitempty"`
}
