package exact

import (
	"cmp"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// Precision is what to pass to Read for an answer that did not stall.
const Precision = 1e-9

// Below these, a share of play is taken to be noise.
const (
	sampledNoise = 0.01
	// An exact answer has been tidied, so a tiny share that is left has a purpose,
	// such as to guard against a huge payoff.
	exactNoise = 0x1p-52
)

// strictJump is the jump in log-weight between tiers: a preference to 22 digits.
const strictJump = 50

// A Tier is a group of actions that are mixed with each other. A strategy plays
// from the first of its tiers that has an available action, in proportion to the shares.
type Tier struct {
	Actions   []int     `json:"actions"`             // in ascending order
	Shares    []float64 `json:"shares"`              // summing to 1
	Fractions []string  `json:"fractions,omitempty"` // the shares as fractions; nil unless each matches one
	Used      float64   `json:"used"`                // the chance that this tier is the one played
}

// Read returns a compact strategy as tiers, best first, without the actions that
// it never plays. Shares become fractions if they are within precision of such, and
// a tier is left out if, when available, it is reached less often than precision.
// A precision of 0 stands for a sampled answer, which is read to 1% and gets no fractions.
// Read returns nil unless logW has a finite number for each action.
func Read(a game.Availability, logW []float64, precision float64) []Tier {
	if len(logW) != a.Len() || slices.ContainsFunc(logW, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
		return nil
	}
	negligible, unreached := sampledNoise, exactNoise
	if precision > 0 {
		negligible, unreached = exactNoise, min(precision, sampledNoise)
	}
	used, unused := played(a, logW, negligible)
	groups := separate(a, rank(used, logW, negligible))
	marginal := a.Marginal(stack(append(slices.Clip(groups), rank(unused, logW, negligible)...), logW))
	presence := a.Presence()
	var tiers []Tier
	for _, actions := range groups {
		slices.Sort(actions)
		tier, offered := Tier{Actions: actions, Shares: game.Policy(logW, actions)}, 0.0
		for _, action := range actions {
			tier.Used = min(1, tier.Used+marginal[action])
			offered = max(offered, presence[action])
		}
		if tier.Used > offered*unreached {
			tier.Fractions = fractions(tier.Shares, precision)
			tiers = append(tiers, tier)
		}
	}
	return tiers
}

// played sets aside the actions that are hardly ever taken when they are
// available. Together those make up less than a negligible share of play.
func played(a game.Availability, logW []float64, negligible float64) (used, unused []int) {
	presence, setSize := a.Presence(), 0.0
	for _, q := range presence {
		setSize += q
	}
	for action, mu := range a.Marginal(logW) {
		if presence[action] > 0 && mu/presence[action] > negligible/setSize {
			used = append(used, action)
		} else {
			unused = append(unused, action)
		}
	}
	return used, unused
}

// rank sorts actions by weight, and cuts them below each one that outweighs all
// that follow it together by a factor of 1/negligible.
func rank(actions []int, logW []float64, negligible float64) (groups [][]int) {
	slices.SortStableFunc(actions, func(a, b int) int { return cmp.Compare(logW[b], logW[a]) })
	end, below := len(actions), 0.0 // the weight after position i, over the weight at i
	for i := end - 1; i >= 0; i-- {
		if i > 0 {
			below = (1 + below) * math.Exp(logW[actions[i]]-logW[actions[i-1]])
		}
		if i == 0 || below < negligible {
			groups, end = append(groups, actions[i:end:end]), i
		}
	}
	slices.Reverse(groups)
	return groups
}

// stack returns the log-weights that play the groups strictly in order, and mix within each as logW does.
func stack(groups [][]int, logW []float64) []float64 {
	stacked, level := make([]float64, len(logW)), 0.0
	for _, group := range groups {
		top := logW[slices.MaxFunc(group, func(a, b int) int { return cmp.Compare(logW[a], logW[b]) })]
		bottom := level
		for _, a := range group {
			stacked[a] = level + (logW[a] - top)
			bottom = min(bottom, stacked[a])
		}
		level = math.Floor(bottom) - strictJump
	}
	return stacked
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
