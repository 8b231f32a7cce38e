package verdict

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// rounding is a few errors in the last digit of a float64.
const rounding = 0x1p-51

const (
	rarePlay = 1e-9  // a share that may be too small to show in a payoff
	noPlay   = 1e-20 // a share that is only what finite weights leave of a strict preference
)

// A table is a zero-sum game's payoffs to Row, scaled by a power of 2 so that no sum overflows.
type table struct {
	game        *game.Game
	unit, value float64 // value is the game's, scaled
}

func newTable(g *game.Game, value float64) table {
	low, high := g.Range()
	_, exponent := math.Frexp(max(-low, high))
	unit := math.Ldexp(1, min(1000, -exponent))
	return table{g, unit, unit * value}
}

// at returns Row's payoff when a side plays own and the opponent plays other.
func (t table) at(side game.Side, own, other int) float64 {
	if side == game.Column {
		own, other = other, own
	}
	return t.unit * t.game.Payoff(own, other)
}

// An outcome is what an action gains its owner over the game's value, against the opponent's play.
type outcome struct {
	gain   float64
	spread float64 // the sum of its terms' sizes
	noise  float64 // its rounding error, which counts that of the payoffs themselves
}

func (o *outcome) add(share, gain, payoff float64) {
	o.gain += share * gain
	o.spread += math.Abs(share * gain)
	o.noise += rounding * math.Abs(share) * (math.Abs(gain) + math.Abs(payoff))
}

// outcomes returns those of both sides' actions against a pair of marginals.
func (t table) outcomes(marginals [2][]float64) (of [2][]outcome) {
	of = [2][]outcome{make([]outcome, len(marginals[game.Row])), make([]outcome, len(marginals[game.Column]))}
	against := marginals[game.Column]
	played := slices.DeleteFunc(tiers.Indices(len(against)), func(j int) bool { return math.Abs(against[j]) <= noPlay })
	for i, share := range marginals[game.Row] {
		for _, j := range played {
			payoff := t.unit * t.game.Payoff(i, j)
			of[game.Row][i].add(against[j], payoff-t.value, payoff)
		}
		for j := 0; j < len(against) && math.Abs(share) > noPlay; j++ {
			payoff := t.unit * t.game.Payoff(i, j)
			of[game.Column][j].add(share, t.value-payoff, payoff)
		}
	}
	return of
}

// A link is two actions that an equilibrium mixes, so that play can move between them.
type link struct{ from, to int }

// A ranking is a guess at the tiers of one side's strategy in an equilibrium that mixes all that any does.
type ranking struct {
	levels   [][]int   // the actions that seem to pay the same, best first
	links    []link    // from the heaviest action of each tier to its others
	marginal []float64 // of the strategy, with its actions in that order
	room     []float64 // for each action, a change of its marginal that other weights within the tiers bring about
}

// newRanking orders a strategy's actions by their outcomes. jitter draws from −1 to 1.
func newRanking(a game.Availability, logW []float64, outcomes []outcome, jitter func() float64) (r ranking) {
	const tie = 1e-11 // of the spread; the exact method leaves its ties far closer
	var order []int
	var absent [][]int
	gains := make([]float64, len(logW))
	for action, presence := range a.Presence() {
		gains[action] = outcomes[action].gain
		if presence > 0 {
			order = append(order, action)
		} else {
			absent = append(absent, []int{action})
		}
	}
	argsort.Descending(order, gains)
	start := 0
	for k := 1; k <= len(order); k++ {
		if k < len(order) {
			x, y := outcomes[order[k-1]], outcomes[order[k]]
			if x.gain-y.gain <= tie*(x.spread+y.spread)+4*(x.noise+y.noise) {
				continue
			}
		}
		r.levels, start = append(r.levels, order[start:k]), k
	}
	mixes := tiers.Separate(a, slices.Concat(r.levels, absent))
	// One draw could leave a share nearly as it is, by chance. So each weight is moved far, and both ways.
	up, down := slices.Clone(logW), slices.Clone(logW)
	for _, mix := range mixes {
		argsort.Descending(mix, logW)
		for _, action := range mix[1:] {
			r.links = append(r.links, link{mix[0], action})
			draw := jitter()
			shift := math.Copysign(0.75, draw) + draw/4
			up[action], down[action] = logW[action]+shift, logW[action]-shift
		}
	}
	r.marginal, r.room = a.Marginal(tiers.Stack(mixes, logW)), a.Marginal(tiers.Stack(mixes, up))
	opposite := a.Marginal(tiers.Stack(mixes, down))
	for action, share := range r.marginal {
		r.room[action] = max(math.Abs(r.room[action]-share), math.Abs(opposite[action]-share))
	}
	return r
}

// inPlay returns the actions that are played, or that tie with one that is.
func (r *ranking) inPlay() []int {
	linked := make([]bool, len(r.marginal))
	for _, l := range r.links {
		linked[l.to] = true
	}
	return slices.DeleteFunc(tiers.Indices(len(linked)), func(a int) bool { return !linked[a] && r.marginal[a] <= noPlay })
}

// change returns how the marginal changes when z[k] is moved along link k.
func (r *ranking) change(z []float64) []float64 {
	change := make([]float64, len(r.marginal))
	for k, l := range r.links {
		change[l.to] += z[k]
		change[l.from] -= z[k]
	}
	return change
}

// holds reports whether the mixed actions tie, up to rounding, and each level is clearly above all that follow.
func (r *ranking) holds(outcomes []outcome) bool {
	allowed := 16 + float64(len(r.links))
	for _, l := range r.links {
		x, y := outcomes[l.from], outcomes[l.to]
		if !(math.Abs(x.gain-y.gain) <= allowed*(x.noise+y.noise)) {
			return false
		}
	}
	lowest := math.Inf(1)
	for _, level := range r.levels {
		above := lowest
		for _, a := range level {
			if !(outcomes[a].gain+outcomes[a].noise < above) {
				return false
			}
			lowest = min(lowest, outcomes[a].gain-outcomes[a].noise)
		}
	}
	return true
}
