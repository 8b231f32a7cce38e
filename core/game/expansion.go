package game

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/module"
)

// maxMembers limits the sum of the sizes of all situations' listed sets, which each hold their own.
const maxMembers = 200_000_000

// An Expansion is a game as the plain games that solvers take, which are its parts: one for each situation, or else
// the game itself. With hidden information the one part is the reduced game, whose actions are pairs of a belief and an action.
// A part is built when it is first asked for, so an Expansion is not safe for concurrent use.
// Its methods panic on a part that it lacks.
type Expansion struct {
	parts []SituationGame // a Game is nil until built
	build func(part int) *Game

	widest *Game // one whose range holds the payoffs of all the parts; nil without situations
	hidden *Hidden
}

// Expand checks any spec, and returns its parts with warnings about what was adjusted. It counts the
// parts' sets against the limits without building them. The spec's rules must not change afterwards.
func (s *Spec) Expand() (x *Expansion, warnings []string, err error) {
	return s.expand([2]int{noAction, noAction})
}

// ExpandKeeping is Expand with one action always available, whatever the rules say.
// It takes no room in a hand, where its cards become blanks.
func (s *Spec) ExpandKeeping(side Side, action int) (*Expansion, error) {
	if s == nil || side.Check() != nil || action < 0 || action >= len(s.Players[side].Actions) {
		return nil, fmt.Errorf("there is no action %d on side %d", action+1, int(side))
	}
	kept := [2]int{noAction, noAction}
	kept[side] = action
	x, _, err := s.expand(kept)
	return x, err
}

func (s *Spec) expand(kept [2]int) (x *Expansion, warnings []string, err error) {
	if s, err = s.Bind(); err != nil {
		return nil, nil, err
	}
	sumWarning, err := s.checkSituations()
	if err != nil {
		return nil, nil, err
	}
	base, own, err := s.buildBase(kept)
	if err != nil {
		return nil, nil, err
	}
	warnings = slices.Concat(own[Row], own[Column])
	if sumWarning != "" {
		warnings = append(warnings, "the "+sumWarning)
	}
	if !module.Full && s.HasHiddenInformation() {
		return nil, nil, module.ErrNeedsFull
	}
	x = &Expansion{}
	payoffs := slices.Repeat([]*Game{base}, max(1, len(s.Situations)))
	for k, situation := range s.Situations {
		if payoffs[k], err = base.withPayoffsOf(situation); err != nil {
			return nil, nil, err
		}
		x.widest = cmp.Or(x.widest, payoffs[k]).withRangeOf(payoffs[k])
	}
	x.build = partBuilder(payoffs, s.Players, s.Situations, kept)
	if len(s.Situations) == 0 {
		x.parts = []SituationGame{{Probability: 1}}
	}
	total, members := s.situationShares().sumWithout(-1), 0
	for _, situation := range s.Situations {
		for side, rules := range situation.Rules {
			if len(rules) == 0 {
				continue
			}
			held, adjusted, err := s.Players[side].measure(Side(side), rules, kept[side])
			if err != nil {
				return nil, nil, fmt.Errorf("in %q, %w", situation.Name, err)
			}
			for _, warning := range without(adjusted, own[side]) {
				warnings = append(warnings, fmt.Sprintf("in %q, %s", situation.Name, warning))
			}
			members += held
		}
		if members > maxMembers {
			return nil, nil, fmt.Errorf(
				"the situations' combinations of resources and listed sets hold over the limit of %d actions in all", maxMembers)
		}
		x.parts = append(x.parts, SituationGame{Name: situation.Name, Probability: situation.Probability.Value() / total})
	}
	if module.Full && s.HasHiddenInformation() {
		if x, err = s.expandHidden(x, kept); err != nil {
			return nil, nil, err
		}
	}
	return x, warnings, nil
}

// expandHidden takes the expansion that the game would have if all were seen.
func (s *Spec) expandHidden(seen *Expansion, kept [2]int) (_ *Expansion, err error) {
	var h *Hidden
	switch {
	case s.SharedDeck == nil:
		h, err = hiddenSituations(s, seen)
	case kept != [2]int{noAction, noAction}:
		err = errors.New("a card of a shared deck cannot be kept always available, since the other player is dealt from the rest")
	default:
		if err = s.checkSharedDeck(); err == nil {
			h = hiddenDeck(s.SharedDeck, seen.Game(0))
		}
	}
	if err != nil {
		return nil, err
	}
	return h.Expansion(), nil
}

// Expansion returns the game's expansion, whose one part is the reduced game.
func (h *Hidden) Expansion() *Expansion {
	return &Expansion{parts: []SituationGame{{Probability: 1}}, build: func(int) *Game { return h.reduced() }, hidden: h}
}

// without removes from a list, in place, one of each of some others.
func without(list, others []string) []string {
	for _, other := range others {
		if at := slices.Index(list, other); at >= 0 {
			list = slices.Delete(list, at, at+1)
		}
	}
	return list
}

// partBuilder takes rules that have been checked. It holds no Spec, whose payoffs are large, and can so be freed during a run.
func partBuilder(payoffs []*Game, players [2]PlayerSpec, situations []Situation, kept [2]int) func(part int) *Game {
	type law struct {
		availability Availability
		empty        float64
	}
	rules := make([][2][]Rule, len(payoffs))
	for k, situation := range situations {
		rules[k] = situation.Rules
	}
	var shared [2]law // by the situations that add no rules
	return func(part int) *Game {
		g := *payoffs[part]
		for side, p := range players {
			further, dealt := rules[part][side], shared[side]
			if dealt.availability == nil || len(further) > 0 {
				all, _, _ := p.combine(further, kept[side])
				dealt.availability, _ = all.availability()
				dealt.empty = all.emptyChance()
			}
			if len(further) == 0 {
				shared[side] = dealt
			}
			g.players[side].Availability, g.empty[side] = dealt.availability, dealt.empty
		}
		return &g
	}
}

// ExpansionOf takes games that are already built: one with no Name, or one of the same shape for each situation.
func ExpansionOf(games ...SituationGame) (*Expansion, error) {
	if len(games) == 0 {
		return nil, errNoGame
	}
	x, total, first := &Expansion{parts: slices.Clone(games)}, 0.0, games[0].Game
	for _, situation := range games {
		g := situation.Game
		if err := g.Check(); err != nil {
			return nil, err
		}
		if g.Len(Row) != first.Len(Row) || g.Len(Column) != first.Len(Column) || g.ZeroSum() != first.ZeroSum() {
			return nil, fmt.Errorf("the game of the situation %q is of another shape than the first", situation.Name)
		}
		if situation.Probability < 0 {
			return nil, fmt.Errorf("the situation %q has probability %g, but it must be 0 or more", situation.Name, situation.Probability)
		}
		total += situation.Probability
	}
	if x.Plain() {
		x.parts[0].Probability = 1
	} else if !(math.Abs(total-1) <= 1e-9) {
		return nil, fmt.Errorf("the situations' probabilities sum to %g, not 1", total)
	}
	return x, nil
}

// Check returns an error if x is nil or the zero Expansion.
func (x *Expansion) Check() error {
	if x == nil || len(x.parts) == 0 {
		return errNoGame
	}
	return nil
}

// Len returns the number of parts.
func (x *Expansion) Len() int { return len(x.parts) }

// Plain reports that the game has no situations and no hidden information, so that its one part is the whole.
func (x *Expansion) Plain() bool {
	return len(x.parts) == 1 && x.parts[0].Name == "" && x.hidden == nil
}

// Hidden returns the game's worlds and beliefs, or nil if it has no hidden information.
func (x *Expansion) Hidden() *Hidden {
	if !module.Full {
		return nil
	}
	return x.hidden
}

// Stated returns a game with the players, actions and fallbacks as they were stated, and a range that holds the payoffs of
// every situation. It is for naming things and judging their size; only that of a Plain game is there to be solved.
func (x *Expansion) Stated() *Game {
	switch {
	case x.hidden != nil:
		return x.hidden.stated
	case x.widest != nil:
		return x.Game(0).withRangeOf(x.widest)
	}
	return x.Game(0)
}

// Name returns the name of a part's situation.
func (x *Expansion) Name(part int) string { return x.parts[part].Name }

// Probability returns how often a part is the one played.
func (x *Expansion) Probability(part int) float64 { return x.parts[part].Probability }

// Game returns a part.
func (x *Expansion) Game(part int) *Game {
	p := &x.parts[part]
	if p.Game == nil {
		p.Game = x.build(part)
	}
	return p.Game
}

// Games builds every part.
func (x *Expansion) Games() []SituationGame {
	for part := range x.parts {
		x.Game(part)
	}
	return slices.Clone(x.parts)
}

// Presence returns how often each of a side's actions is available, over all the parts.
func (x *Expansion) Presence(side Side) ([]float64, error) {
	parts := []SituationGame{{Probability: 1, Game: x.Stated()}}
	if x.hidden == nil {
		parts = x.Games()
	}
	presence := make([]float64, parts[0].Game.Len(side))
	for _, part := range parts {
		known, ok := part.Game.Known(side)
		if !ok {
			return nil, errors.New("the availability can only be sampled")
		}
		for a, q := range known.Presence() {
			presence[a] = min(1, presence[a]+part.Probability*q)
		}
	}
	return presence, nil
}
