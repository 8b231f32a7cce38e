package gambit

import (
	"fmt"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/game"
)

// maxLeaves bounds the tree, which has a leaf for each pair of sets and each pair of actions from them.
const maxLeaves = 1_000_000

var errTooManyLeaves = fmt.Errorf("the game tree lists every pair of sets, "+
	"and would have more leaves than the .efg export's limit of %d; JSON holds the game", maxLeaves)

// A world is a first move of chance, after which the players are dealt independently.
type world struct {
	name        string
	situation   int // −1 if it is none
	probability float64
	signals     [2]string
	sets        [2][]game.Set // with an action repeated for each copy held
}

// worldsOf returns a game's situations, or the first player's hands from a shared deck, or else one world with no name.
func worldsOf(s *game.Spec, x *game.Expansion) (worlds []world, err error) {
	setsIn := func(w int, side game.Side, limit int) ([]game.Set, int, bool) {
		return enumerate.Sets(x.Game(w), side, limit)
	}
	if h := x.Hidden(); h != nil {
		setsIn = hiddenSets(h)
		for w, own := range h.Worlds {
			worlds = append(worlds, world{name: "Hand " + strconv.Itoa(w+1), situation: own.Situation, probability: own.Probability})
		}
	} else {
		for k := range x.Len() {
			worlds = append(worlds, world{situation: min(k, len(s.Situations)-1), probability: x.Probability(k)})
		}
	}
	left := maxLeaves
	for w := range worlds {
		own, leaves := &worlds[w], 1
		for side := range game.Side(2) {
			if own.situation >= 0 {
				own.name, own.signals[side] = s.Situations[own.situation].Name, s.Situations[own.situation].Signal(side)
			}
			sets, size, ok := setsIn(w, side, left/leaves)
			if !ok {
				return nil, errTooManyLeaves
			}
			own.sets[side], leaves = sets, leaves*size
		}
		left -= leaves
	}
	return worlds, nil
}

// hiddenSets returns a function that lists a side's deals in a world, as enumerate.Sets does.
func hiddenSets(h *game.Hidden) func(world int, side game.Side, limit int) (sets []game.Set, size int, ok bool) {
	byWorld := [2][][]game.BeliefShare{h.BeliefsByWorld(game.Row), h.BeliefsByWorld(game.Column)}
	return func(world int, side game.Side, limit int) (sets []game.Set, size int, ok bool) {
		for _, share := range byWorld[side][world] {
			deals, err := h.Beliefs[side][share.Belief].ListedDeals(limit)
			if err != nil {
				return nil, 0, false
			}
			for _, deal := range deals {
				sets = append(sets, game.Set{Actions: deal.Actions, Probability: share.Probability * deal.Probability})
				size += len(deal.Actions)
			}
		}
		return sets, size, size <= limit
	}
}
