package advice

import "github.com/gsas-playground/gsas/core/game"

// An Action is a row of the table of a player's actions.
type Action struct {
	Name        string  `json:"name"`
	Available   float64 `json:"available"`   // how often it is dealt
	Played      float64 `json:"played"`      // how often it is played
	WhenHeld    float64 `json:"whenHeld"`    // how often it is played, of the rounds in which it is dealt
	Tier        int     `json:"tier"`        // from 1; 0 if it is never, or hardly ever, played, and for a fallback
	Weight      float64 `json:"weight"`      // its share within the tier
	Payoff      float64 `json:"payoff"`      // its mean against the other player's strategy
	Shortfall   float64 `json:"shortfall"`   // how much worse that is than the best action's that can be dealt
	DominatedBy *int    `json:"dominatedBy"` // an action that is strictly better against everything, if the solution names one
}

// Actions returns a row for each of a side's actions, in the game's order.
func (a *Advisor) Actions(side game.Side) []Action {
	p, presence, best := a.solution.Players[side], a.known[side].Presence(), -1
	for k, payoff := range p.PayoffIfPlayed {
		isChoice := k != a.game.Fallback(side) || presence[k] == 1
		if presence[k] > 0 && isChoice && (best < 0 || a.sign(side)*payoff > a.sign(side)*p.PayoffIfPlayed[best]) {
			best = k
		}
	}
	rows := make([]Action, len(presence))
	for k, name := range a.game.Player(side).Actions {
		rows[k] = Action{
			Name: name, Available: presence[k], Played: p.Marginal[k], Payoff: p.PayoffIfPlayed[k],
			WhenHeld:  WhenHeld(p.Marginal[k], presence[k]),
			Shortfall: max(0, a.difference(side, p.PayoffIfPlayed[best], p.PayoffIfPlayed[k])),
		}
	}
	for k, by := range p.DominatedBy {
		rows[k].DominatedBy = by
	}
	for rank, tier := range p.Tiers {
		for i, k := range tier.Actions {
			rows[k].Tier, rows[k].Weight = rank+1, tier.Shares[i]
		}
	}
	return rows
}

// WhenHeld returns the share of an action's deals in which it is played, or 0 if it is never dealt.
func WhenHeld(played, available float64) float64 {
	if available == 0 {
		return 0
	}
	return min(1, played/available)
}

// DiffersWhenHeld reports whether some action is played visibly more often when it is held than over all rounds.
// The fallback, which is −1 if there is none, does not count: it is never a choice.
func DiffersWhenHeld(played, available []float64, fallback int) bool {
	const visible = 0.0005
	for a := range played {
		if a != fallback && WhenHeld(played[a], available[a])-played[a] > visible {
			return true
		}
	}
	return false
}
