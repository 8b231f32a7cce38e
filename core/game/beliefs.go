package game

import (
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
)

const (
	// MaxBeliefActions limits each player's pairs of a belief and an action, which are the actions of the reduced game.
	MaxBeliefActions = MaxActions

	// maxListedActions limits the sum of the sizes of the deals that are listed to find one player's beliefs.
	maxListedActions = 2_000_000

	// samePosterior is the relative difference up to which two probabilities of a world are taken to differ only by rounding.
	samePosterior = 1e-12
)

// hiddenSituations finds the beliefs of a game with signals. x has a part for each situation.
func hiddenSituations(s *Spec, x *Expansion) (*Hidden, error) {
	h, stated := &Hidden{}, x.Stated()
	for k := range s.Situations {
		if p := x.Probability(k); p > 0 {
			h.Worlds = append(h.Worlds, World{k, p, x.Game(k)})
		}
	}
	for side := range Side(2) {
		var signals []string
		worldsOf := map[string][]int{}
		for w, world := range h.Worlds {
			signal := s.Situations[world.Situation].Signal(side)
			if worldsOf[signal] == nil {
				signals = append(signals, signal)
			}
			worldsOf[signal] = append(worldsOf[signal], w)
		}
		finder := beliefFinder{spec: s, worlds: h.Worlds, side: side, room: maxListedActions}
		pairs := 0
		for _, signal := range signals {
			beliefs, count, err := finder.beliefs(signal, worldsOf[signal])
			if err != nil {
				return nil, err
			}
			h.Beliefs[side], pairs = append(h.Beliefs[side], beliefs...), pairs+count
		}
		if pairs > MaxBeliefActions {
			return nil, fmt.Errorf("%s has %d pairs of a belief and an action, over the limit of %d; with %d actions, about %d beliefs "+
				"would fit, so let %[1]s see fewer signals, or let fewer of their rules differ between situations that look alike",
				stated.Player(side).Name, pairs, MaxBeliefActions, stated.Len(side), MaxBeliefActions/stated.Len(side))
		}
	}
	return h.completed(stated), nil
}

// completed sets the stated game, in which each player is dealt as they are over all their beliefs.
func (h *Hidden) completed(base *Game) *Hidden {
	stated := *base
	for side, beliefs := range h.Beliefs {
		stated.players[side].Availability = overallAvailability(beliefs)
		stated.empty[side] = 0
		for _, world := range h.Worlds {
			stated.empty[side] += world.Probability * world.Game.empty[side]
		}
	}
	h.stated = &stated
	return h
}

// A beliefFinder finds one player's beliefs in a game with signals.
type beliefFinder struct {
	spec   *Spec
	worlds []World
	side   Side
	room   int // what is left of maxListedActions
}

// beliefs returns those of one signal, and counts their pairs with an action. Past the limit, it only counts.
func (f *beliefFinder) beliefs(signal string, worlds []int) (beliefs []Belief, pairs int, err error) {
	rulesIn := func(w int) []Rule { return f.spec.Situations[f.worlds[w].Situation].Rules[f.side] }
	first := f.worlds[worlds[0]].Game
	if !slices.ContainsFunc(worlds, func(w int) bool { return !sameRules(rulesIn(w), rulesIn(worlds[0])) }) {
		var joint []WorldShare
		for _, w := range worlds {
			joint = append(joint, WorldShare{w, f.worlds[w].Probability})
		}
		belief := Belief{Signal: signal}
		belief.Availability, _ = first.Known(f.side) // a spec's availability is always known
		belief.Posterior, belief.Probability = normalised(joint)
		return []Belief{belief}, len(belief.Actions()), nil
	}
	var deals jointDeals
	for _, w := range worlds {
		availability, _ := f.worlds[w].Game.Known(f.side)
		sets, size, ok := AllSets(availability, f.room)
		if !ok {
			return nil, 0, fmt.Errorf("%s's rules differ between %.60q and the situations that look the same, so each deal is a clue "+
				"and must be listed, but the deals hold over the limit of %d actions in all; chances for up to 16 actions would fit, "+
				"as would any rules if %[1]s could tell those situations apart",
				first.Player(f.side).Name, f.spec.Situations[f.worlds[w].Situation].Name, maxListedActions)
		}
		f.room -= size
		for _, set := range sets {
			deals.add(set.Actions, w, f.worlds[w].Probability*set.Probability)
		}
	}
	beliefs, pairs = deals.beliefs(signal, first.Len(f.side), first.Fallback(f.side))
	return beliefs, pairs, nil
}

// sameRules reports whether two lists of rules have the same numbers, however they are spelled.
func sameRules(a, b []Rule) bool {
	sameNumber := func(x, y Number) bool { return x.Value() == y.Value() }
	sameSet := func(x, y SetSpec) bool {
		return sameNumber(x.Probability, y.Probability) && slices.Equal(x.Actions, y.Actions)
	}
	return slices.EqualFunc(limiting(a), limiting(b), func(x, y Rule) bool {
		return x.Kind == y.Kind && slices.EqualFunc(x.Chances, y.Chances, sameNumber) && slices.EqualFunc(x.Sets, y.Sets, sameSet) &&
			x.Size == y.Size && slices.Equal(x.Copies, y.Copies) && x.Blanks == y.Blanks &&
			sameNumber(x.Chance, y.Chance) && slices.Equal(x.Actions, y.Actions)
	})
}

// normalised divides joint probabilities by their sum, in place, and also returns that.
func normalised(joint []WorldShare) (posterior []WorldShare, total float64) {
	for _, share := range joint {
		total += share.Probability
	}
	for k := range joint {
		joint[k].Probability /= total
	}
	return joint, total
}

// jointDeals gathers the probability of each deal together with each world.
type jointDeals struct {
	deals  []jointDeal
	places map[string]int
}

type jointDeal struct {
	actions []int
	joint   []WorldShare
}

// add takes a sorted deal. The worlds must come in order.
func (j *jointDeals) add(actions []int, world int, probability float64) {
	if j.places == nil {
		j.places = map[string]int{}
	}
	key := appendKey(make([]byte, 0, 64), actions)
	at, seen := j.places[string(key)]
	if !seen {
		at, j.places[string(key)] = len(j.deals), len(j.deals)
		j.deals = append(j.deals, jointDeal{actions: actions})
	}
	if probability > 0 {
		j.deals[at].joint = append(j.deals[at].joint, WorldShare{world, probability})
	}
}

// beliefs groups the deals by their posteriors, in the order of their actions, and counts
// the pairs of a belief and an action. If those are over the limit, it returns no beliefs.
func (j *jointDeals) beliefs(signal string, actions, fallback int) (beliefs []Belief, pairs int) {
	type group struct {
		posterior []WorldShare
		deals     []Set
	}
	var groups []*group
	byHash := map[int64][]*group{}
	argsort.Stable(j.deals, func(x, y jointDeal) int { return slices.Compare(x.actions, y.actions) })
	for _, deal := range j.deals {
		if len(deal.joint) == 0 {
			continue
		}
		posterior, probability := normalised(deal.joint)
		hash := hashOf(posterior)
		near := slices.Concat(byHash[hash-1], byHash[hash], byHash[hash+1])
		at := slices.IndexFunc(near, func(g *group) bool { return slices.EqualFunc(g.posterior, posterior, sameShare) })
		if at < 0 {
			at, near = len(near), append(near, &group{posterior: posterior})
			groups, byHash[hash] = append(groups, near[at]), append(byHash[hash], near[at])
		}
		near[at].deals = append(near[at].deals, Set{deal.actions, probability})
	}
	lastGroup := make([]int, actions) // from 1
	for k, g := range groups {
		for _, deal := range g.deals {
			for _, a := range deal.Actions {
				if lastGroup[a] != k+1 {
					lastGroup[a], pairs = k+1, pairs+1
				}
			}
		}
	}
	for k := 0; k < len(groups) && pairs <= MaxBeliefActions; k++ {
		beliefs = append(beliefs, listedBelief(signal, groups[k].deals, actions, fallback))
		beliefs[k].Posterior = groups[k].posterior
	}
	return beliefs, pairs
}

func sameShare(x, y WorldShare) bool {
	return x.World == y.World && math.Abs(x.Probability-y.Probability) <= samePosterior*x.Probability
}

// hashOf gives the same or neighbouring numbers to posteriors that are the same but for rounding.
// It is the mean of a number between 0 and 1 for each world, to ten places.
func hashOf(posterior []WorldShare) int64 {
	mean := 0.0
	for _, share := range posterior {
		mean += share.Probability * math.Mod(math.Phi*float64(share.World*share.World+1), 1)
	}
	return int64(mean * 1e10)
}

// listedBelief takes distinct deals with their probabilities in the whole game. It leaves the Posterior to the caller.
func listedBelief(signal string, deals []Set, actions, fallback int) Belief {
	belief, empty := Belief{Signal: signal}, 0.0
	for _, deal := range deals {
		belief.Probability += deal.Probability
	}
	var sets []Set
	for _, deal := range deals {
		deal.Probability /= belief.Probability
		belief.Deals = append(belief.Deals, deal)
		if deal.Actions[0] == fallback {
			empty = deal.Probability
		} else {
			sets = append(sets, Set{slices.Compact(slices.Clone(deal.Actions)), deal.Probability})
		}
	}
	if len(sets) > 0 {
		belief.Availability = mergedList(actions, sets)
	}
	if fallback != noAction {
		belief.Availability = newWithFallback(belief.Availability, actions, Fallback{Action: fallback, Chance: empty}, 1-empty)
	}
	return belief
}
