package solve

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

type claimedPolicy struct {
	Signal string     `json:"signal"`
	Deals  [][]string `json:"deals"`
	claimedPlayer
}

// checkHidden certifies each player's "policies", or else their one set of weights, played whatever they see.
func (c claim) checkHidden(h *game.Hidden) (_ Solution, err error) {
	if c.Situations != nil {
		return Solution{}, fmt.Errorf(`the solution has "situations", which both players must see, but %w; give each player "policies"`,
			game.ErrHidden)
	}
	if err := c.orderPlayers(h.Stated()); err != nil {
		return Solution{}, err
	}
	var logW [2][][]float64
	for side, claimed := range c.Players {
		name := h.Stated().Player(game.Side(side)).Name
		if h, logW[side], err = claimed.byBelief(h, game.Side(side)); err != nil {
			return Solution{}, fmt.Errorf("%s's strategy: %w", name, err)
		}
	}
	s, err := certifiedHidden(h, logW)
	if err == nil {
		s.readPolicies(h, s.reading())
	}
	return s, err
}

// byBelief returns a player's weights for each belief. Where their policies tell apart deals of one belief, it divides that.
func (p claimedPlayer) byBelief(h *game.Hidden, side game.Side) (divided *game.Hidden, logW [][]float64, err error) {
	player, policies := h.Stated().Player(side), p.Policies
	if policies == nil {
		policies = []claimedPolicy{{claimedPlayer: p}}
	}
	weights := make([][]float64, len(policies))
	for k, policy := range policies {
		if policy.LogW == nil && policy.W == nil {
			return nil, nil, errors.New(`with hidden information it needs "policies", each with "logW" or "w", or else one of those for all`)
		}
		policy.Actions, policy.Policies = p.Actions, nil
		if weights[k], err = policy.strategy(player); err != nil {
			return nil, nil, err
		}
	}
	if p.Policies == nil {
		return h, slices.Repeat(weights, len(h.Beliefs[side])), nil
	}
	served, err := newPolicyIndex(policies, player.Actions)
	if err != nil {
		return nil, nil, err
	}
	byDeal := func(b game.Belief) bool { return len(served[b.Signal].byDeal) > 0 }
	if divided, err = h.Separating(side, byDeal, served.find); err != nil {
		return nil, nil, fmt.Errorf(`its policies have "deals", but %w`, err)
	}
	for _, belief := range divided.Beliefs[side] {
		var deal []int
		if byDeal(belief) {
			deal = belief.Deals[0].Actions
		}
		k := served.find(belief.Signal, deal)
		if k < 0 && deal == nil {
			return nil, nil, fmt.Errorf("no policy serves the signal %.60q", belief.Signal)
		} else if k < 0 {
			return nil, nil, fmt.Errorf("no policy serves the deal of %s with the signal %.60q",
				display.List(named(player.Actions, deal)), belief.Signal)
		}
		logW = append(logW, weights[k])
	}
	return divided, logW, nil
}

// A policyIndex has, by signal, the places of the policies that serve it.
type policyIndex map[string]signalPolicies

type signalPolicies struct {
	byDeal map[string]int
	others *int // the one without deals
}

func newPolicyIndex(policies []claimedPolicy, actions []string) (policyIndex, error) {
	index := policyIndex{}
	for k, policy := range policies {
		own := index[policy.Signal]
		if own.byDeal == nil {
			own.byDeal = map[string]int{}
		}
		if policy.Deals == nil && own.others != nil {
			return nil, fmt.Errorf("policies %d and %d both serve every deal of the signal %.60q", *own.others+1, k+1, policy.Signal)
		} else if policy.Deals == nil {
			own.others = &k
		}
		for _, names := range policy.Deals {
			deal := make([]int, len(names))
			for i, name := range names {
				if deal[i] = slices.Index(actions, name); deal[i] < 0 {
					return nil, fmt.Errorf("a deal of policy %d has %.60q, which is not one of the actions", k+1, name)
				}
			}
			slices.Sort(deal)
			if other, seen := own.byDeal[fmt.Sprint(deal)]; seen && other != k {
				return nil, fmt.Errorf("policies %d and %d both serve the deal of %s", other+1, k+1, display.List(names))
			}
			own.byDeal[fmt.Sprint(deal)] = k
		}
		index[policy.Signal] = own
	}
	return index, nil
}

// find returns the place of the policy that serves a signal and a sorted deal, or −1.
func (index policyIndex) find(signal string, deal []int) int {
	own := index[signal]
	if k, listed := own.byDeal[fmt.Sprint(deal)]; listed {
		return k
	}
	if own.others != nil {
		return *own.others
	}
	return -1
}
