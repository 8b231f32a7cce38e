package game

import (
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/rng"
)

// ErrHidden is wrapped by the error of whatever needs independent deals, given a game with signals or a shared deck.
var ErrHidden = errors.New("this game has hidden information (signals or a shared deck)")

// HasHiddenInformation reports whether the game has signals or a shared deck, so that a strategy is a policy for each belief.
func (s *Spec) HasHiddenInformation() bool {
	return s.SharedDeck != nil || slices.ContainsFunc(s.Situations, func(s Situation) bool { return s.Signals != nil })
}

// Hidden is a game with hidden information, as worlds and what each player can believe about them.
// It comes from [Expansion.Hidden], and must not be changed. docs/methods.md has the mathematics.
type Hidden struct {
	Worlds  []World
	Beliefs [2][]Belief // those of one signal stand together

	stated *Game
}

// A World is a state in which the two deals are independent: a situation, or with one deck the first player's hand.
type World struct {
	Situation   int     // its place in the spec, or −1 with one deck
	Probability float64 // above 0
	Game        *Game   // for its payoffs
}

// A Belief is a signal, with those deals after which the player believes the same about the world.
type Belief struct {
	Signal      string
	Probability float64      // of the signal and one of those deals
	Posterior   []WorldShare // in the order of the worlds, without those that are ruled out

	// Availability is the law of the deal, given the belief.
	Availability Availability
	// Deals lists that law, with an action repeated for each copy held. It is nil if the
	// law is the same in every world of the signal, so that a deal tells nothing.
	Deals []Set
}

// A WorldShare is the probability of one world.
type WorldShare struct {
	World       int
	Probability float64
}

// Stated returns the game's names and range of payoffs, and how each player is dealt over all the worlds.
// It treats the deals as independent, so it is for describing the game and not for solving it.
func (h *Hidden) Stated() *Game { return h.stated }

// IsAlone reports whether a belief is the only one of its signal, and so serves every deal.
func (h *Hidden) IsAlone(side Side, belief int) bool {
	beliefs := h.Beliefs[side]
	shares := func(other int) bool {
		return other >= 0 && other < len(beliefs) && beliefs[other].Signal == beliefs[belief].Signal
	}
	return !shares(belief-1) && !shares(belief+1)
}

// Actions returns the actions that can be dealt under the belief, in rising order.
func (b Belief) Actions() (actions []int) {
	for a, presence := range b.Availability.Presence() {
		if presence > 0 {
			actions = append(actions, a)
		}
	}
	return actions
}

// A BeliefShare is the probability of one belief.
type BeliefShare struct {
	Belief      int
	Probability float64
}

// BeliefsByWorld returns the beliefs that a side can have in each world, with their probabilities there.
func (h *Hidden) BeliefsByWorld(side Side) [][]BeliefShare {
	byWorld := make([][]BeliefShare, len(h.Worlds))
	for i, belief := range h.Beliefs[side] {
		for _, share := range belief.Posterior {
			given := belief.Probability * share.Probability / h.Worlds[share.World].Probability // Bayes' rule
			byWorld[share.World] = append(byWorld[share.World], BeliefShare{i, given})
		}
	}
	return byWorld
}

// A JointDeal is one round of a game with hidden information, before anyone moves.
type JointDeal struct {
	World   int
	Beliefs [2]int
	Sets    [2][]int // in rising order, with an action repeated for each copy held
}

// Dealer returns a function that draws a world, and deals to both players in it.
func (h *Hidden) Dealer() func(rand.Source) JointDeal {
	byWorld := [2][][]BeliefShare{h.BeliefsByWorld(Row), h.BeliefsByWorld(Column)}
	return func(src rand.Source) JointDeal {
		deal := JointDeal{World: drawIndex(src, len(h.Worlds), func(w int) float64 { return h.Worlds[w].Probability })}
		for side := range Side(2) {
			shares := byWorld[side][deal.World]
			deal.Beliefs[side] = shares[drawIndex(src, len(shares), func(k int) float64 { return shares[k].Probability })].Belief
			belief := h.Beliefs[side][deal.Beliefs[side]]
			var set []int
			if listed := belief.Deals; listed != nil {
				set = listed[drawIndex(src, len(listed), func(k int) float64 { return listed[k].Probability })].Actions
			} else {
				set = belief.Availability.Sample(src, nil)
			}
			deal.Sets[side] = slices.Sorted(slices.Values(set))
		}
		return deal
	}
}

// drawIndex draws one of n things whose probabilities sum to 1.
func drawIndex(src rand.Source, n int, probability func(int) float64) int {
	left := rng.Unit(src.Uint64())
	for k := range n - 1 {
		if left -= probability(k); left < 0 {
			return k
		}
	}
	return n - 1
}

// Separating returns the same game with a side's beliefs divided, so that deals with different keys have different ones.
// key is called for each deal of the beliefs that divide accepts. It fails if those deals are too many to list.
func (h *Hidden) Separating(side Side, divide func(Belief) bool, key func(signal string, deal []int) int) (*Hidden, error) {
	divided := *h
	divided.Beliefs[side] = nil
	for _, belief := range h.Beliefs[side] {
		if !divide(belief) {
			divided.Beliefs[side] = append(divided.Beliefs[side], belief)
			continue
		}
		deals, err := belief.ListedDeals(maxListedActions)
		if err != nil {
			return nil, err
		}
		var groups [][]Set
		places := map[int]int{}
		for _, deal := range deals {
			k := key(belief.Signal, deal.Actions)
			if _, seen := places[k]; !seen {
				places[k], groups = len(groups), append(groups, nil)
			}
			groups[places[k]] = append(groups[places[k]], Set{deal.Actions, deal.Probability * belief.Probability})
		}
		for _, group := range groups {
			part := listedBelief(belief.Signal, group, h.stated.Len(side), h.stated.Fallback(side))
			part.Posterior = belief.Posterior
			divided.Beliefs[side] = append(divided.Beliefs[side], part)
		}
	}
	return &divided, nil
}

// ListedDeals returns the belief's Deals, and lists them if need be. It fails if they hold over limit actions in all.
func (b Belief) ListedDeals(limit int) ([]Set, error) {
	if b.Deals != nil {
		return b.Deals, nil
	}
	deals, _, ok := AllSets(b.Availability, limit)
	if !ok {
		return nil, errors.New("the deals are too many to list")
	}
	return deals, nil
}
