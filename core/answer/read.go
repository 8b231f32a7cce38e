// Package answer reads a compact strategy as people would: as tiers, fractions and a sentence.
package answer

import (
	"cmp"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// Precision is what to pass to Read for an answer that did not stall.
const Precision = 1e-9

// Below these, a share of play is taken to be noise.
const (
	sampledNoise = 0.01
	// An exact answer has been simplified, so a tiny share that is left has a purpose,
	// such as to guard against a huge payoff.
	exactNoise = 0x1p-52
)

// A Tier is a group of actions that are mixed with each other. A strategy plays
// from the first of its tiers that has an available action, in proportion to the shares.
type Tier struct {
	Actions   []int     `json:"actions"`             // in ascending order
	Shares    []float64 `json:"shares"`              // summing to 1
	Fractions []string  `json:"fractions,omitempty"` // the shares as fractions; nil unless each matches one
	Used      float64   `json:"used"`                // the chance that this tier is the one played
}

// Read returns a compact strategy as tiers, best first. Shares become fractions if they
// are within precision of such, and a tier is left out if, when available, it is reached
// less often than precision. A precision of 0 stands for a sampled answer, which is read
// to 1% and gets no fractions.
//
// An action that is never played is left out too, unless it outranks one that is played:
// then it is a tier of its own, so that the tiers also hold for sets that are never dealt.
// A fallback is in no tier.
//
// Read returns nil unless a is not nil and logW has a finite number for each action.
func Read(a game.Availability, logW []float64, precision float64) []Tier {
	return ReadPlay(a, logW, Play{}, precision)
}

// Play is what else is known of a strategy. A field counts only if it has a number for each action.
type Play struct {
	// Marginal is the strategy's, which then need not be worked out again.
	Marginal []float64
	// Payoffs to the actions' owner put the tiers in order, if that leaves play as it is. They
	// are for weights that were fitted to play, and so say nothing of sets that are never dealt.
	Payoffs []float64
}

// ReadPlay is Read with more to go on.
func ReadPlay(a game.Availability, logW []float64, play Play, precision float64) []Tier {
	if a == nil || len(logW) != a.Len() || slices.ContainsFunc(logW, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
		return nil
	}
	negligible, unreached := sampledNoise, exactNoise
	if precision > 0 {
		negligible, unreached = exactNoise, min(precision, sampledNoise)
	}
	if len(play.Marginal) != len(logW) {
		play.Marginal = a.Marginal(logW)
	}
	used, unused := tiers.Played(a, play.Marginal, negligible)
	fallback, _ := game.FallbackOf(a)
	isFallback := func(action int) bool { return action == fallback.Action }
	used, unused = slices.DeleteFunc(used, isFallback), slices.DeleteFunc(unused, isFallback)
	groups := tiers.Separate(a, tiers.Rank(used, logW, negligible))
	for _, action := range unused {
		groups = append(groups, []int{action})
	}
	// Each group starts with its heaviest action.
	argsort.Stable(groups, func(x, y []int) int { return cmp.Compare(logW[y[0]], logW[x[0]]) })
	marginal := a.Marginal(tiers.Stack(groups, logW))
	if payoffs := play.Payoffs; len(payoffs) == len(logW) {
		sorted := slices.Clone(groups)
		argsort.Stable(sorted, func(x, y []int) int { return cmp.Compare(payoffs[y[0]], payoffs[x[0]]) })
		if !slices.EqualFunc(sorted, groups, slices.Equal) {
			if moved := a.Marginal(tiers.Stack(sorted, logW)); totalChange(marginal, moved) <= negligible {
				groups, marginal = sorted, moved
			}
		}
	}
	presence, kept := a.Presence(), 0
	var all []Tier
	for _, actions := range groups {
		slices.Sort(actions)
		tier, offered := Tier{Actions: actions, Shares: game.Policy(logW, actions)}, 0.0
		for _, action := range actions {
			tier.Used = min(1, tier.Used+marginal[action])
			offered = max(offered, presence[action])
		}
		if offered == 0 {
			continue
		}
		if _, unplayed := slices.BinarySearch(unused, actions[0]); !unplayed && tier.Used > offered*unreached {
			kept = len(all) + 1
		} else if tier.Used <= offered*exactNoise {
			tier.Used = 0
		}
		tier.Fractions = fractions(tier.Shares, precision)
		all = append(all, tier)
	}
	return slices.Clip(all[:kept])
}

func totalChange(from, to []float64) (total float64) {
	for a, x := range from {
		total += math.Abs(to[a] - x)
	}
	return total
}

func fractions(shares []float64, precision float64) []string {
	if !(precision > 0) {
		return nil
	}
	texts := make([]string, len(shares))
	for i, share := range shares {
		var ok bool
		if texts[i], ok = Fraction(share, precision); !ok || texts[i] == "0" || texts[i] == "1" && len(shares) > 1 {
			return nil
		}
	}
	return texts
}
