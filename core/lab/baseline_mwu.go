package lab

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/gsas-playground/gsas/core/game"
)

const (
	mwuEpsilon = 0.3 // the paper's; it is also the gap at which the method stops
	mwuThreads = 4   // ⌈1/ε⌉
	// maxMWUPairs bounds sets times actions, so that a large game is refused before its
	// sets fill the memory. No family's game is past it and within game.MaxSets.
	maxMWUPairs = 1 << 21
)

// A multiScale is one player of Peng and Rubinstein's multi-scale multiplicative
// weights, on the Bayesian game that has a type for each set. Every set runs the
// same threads over its own actions and plays their uniform mixture. Thread k, from
// 0, updates once in H^k rounds on the mean payoffs since, and restarts after H
// updates. An action's payoff does not depend on the set, so the sets share a
// thread's sums; each still normalises its own weights, which is the cost.
type multiScale struct {
	sets    game.Availability
	horizon int64 // H
	step    float64
	threads [mwuThreads]mwuThread
}

type mwuThread struct{ logW, pending, marginal []float64 }

func newMultiScale(n int, sets []game.Set, horizon int64) (*multiScale, error) {
	listed, err := game.Listed(n, sets)
	if err != nil {
		return nil, err
	}
	// √(8 ln n / H) over the payoff range of 2 minimises Hedge's regret bound.
	m := &multiScale{sets: listed, horizon: horizon, step: math.Sqrt(2 * math.Log(float64(n)) / float64(horizon))}
	for k := range m.threads {
		logW := make([]float64, n)
		m.threads[k] = mwuThread{logW, make([]float64, n), listed.Marginal(logW)}
	}
	return m, nil
}

func (m *multiScale) marginal() []float64 {
	mixture := make([]float64, m.sets.Len())
	for _, thread := range m.threads {
		floats.AddScaled(mixture, 1.0/mwuThreads, thread.marginal)
	}
	return mixture
}

// update takes each action's gain, on [−1, 1], in a round counted from 1.
func (m *multiScale) update(round int64, gains []float64) {
	period := int64(1)
	for k := range m.threads {
		thread := &m.threads[k]
		floats.Add(thread.pending, gains)
		if round%period == 0 {
			floats.AddScaled(thread.logW, m.step/float64(period), thread.pending)
			clear(thread.pending)
			if round%(period*m.horizon) == 0 {
				clear(thread.logW)
			}
			thread.marginal = m.sets.Marginal(thread.logW)
		}
		period *= m.horizon
	}
}

// solveMultiScale runs self-play until the average play's gap is at most target.
// Play repeats itself after H^4 rounds, when the slowest thread restarts, so it ends there.
func solveMultiScale(g *game.Game, target float64, stop func() error) (c game.Certificate, rounds int64, err error) {
	n := max(g.Len(game.Row), g.Len(game.Column), 2)
	sets, err := allSets(g, min(game.MaxSets, maxMWUPairs/n))
	if err != nil {
		return c, 0, err
	}
	horizon := int64(math.Ceil(math.Log(float64(n)) / (mwuEpsilon * mwuEpsilon)))
	var players [2]*multiScale
	var average [2][]float64
	for side := range players {
		average[side] = make([]float64, g.Len(game.Side(side)))
		if players[side], err = newMultiScale(len(average[side]), sets[side], horizon); err != nil {
			return c, 0, err
		}
	}
	for last := int64(math.Pow(float64(horizon), mwuThreads)); rounds < last; {
		if err := stop(); err != nil {
			return c, rounds, err
		}
		rounds++
		play := [2][]float64{players[game.Row].marginal(), players[game.Column].marginal()}
		for side, gains := range unitGains(g, play) {
			players[side].update(rounds, gains)
			floats.Scale(1-1/float64(rounds), average[side])
			floats.AddScaled(average[side], 1/float64(rounds), play[side])
		}
		if rounds%horizon == 0 {
			if c, err = g.CertifyMarginals(average); err != nil || c.Gap <= target {
				return c, rounds, err
			}
		}
	}
	return c, rounds, fmt.Errorf("it ended at a gap of %.3g, above its target of %g", c.Gap, target)
}

// unitGains returns what each action gains its owner against the other's play, on [−1, 1].
func unitGains(g *game.Game, play [2][]float64) (gains [2][]float64) {
	row := make([]float64, g.Len(game.Column))
	gains = [2][]float64{make([]float64, g.Len(game.Row)), make([]float64, len(row))}
	for i, share := range play[game.Row] {
		g.UnitRow(row, i)
		gains[game.Row][i] = floats.Dot(row, play[game.Column])
		floats.AddScaled(gains[game.Column], -share, row)
	}
	return gains
}
