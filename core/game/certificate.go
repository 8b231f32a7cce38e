package game

import (
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// estimateDraws puts the standard error of an estimated marginal under 0.002.
const estimateDraws = 1 << 16

// A Certificate says how far a pair of strategies is from equilibrium. Every
// figure is a payoff to Row, in the game's own units.
type Certificate struct {
	Value float64 // the mean payoff when the two strategies meet
	Lower float64 // what Row's strategy guarantees; the game's value is no less
	Upper float64 // what Column's strategy concedes; the game's value is no more
	Gap   float64 // Upper − Lower, the paper's saddle point residual

	Marginal       [2][]float64 // how often each action is played
	PayoffIfPlayed [2][]float64 // each action's mean payoff against the other side's strategy

	// Estimated is set when a side can only be sampled. The figures are then
	// sample means over a fixed stream of draws, and prove nothing.
	Estimated bool
}

// Certify computes the certificate of two compact strategies.
func (g *Game) Certify(logW [2][]float64) (Certificate, error) {
	if err := g.Check(); err != nil {
		return Certificate{}, err
	}
	var marginals [2][]float64
	for side, player := range g.players {
		if err := checkVector(player, "log-weights", logW[side]); err != nil {
			return Certificate{}, err
		}
		if known, ok := g.Known(Side(side)); ok {
			marginals[side] = known.Marginal(logW[side])
			continue
		}
		var err error
		if marginals[side], err = estimateMarginal(player, logW[side]); err != nil {
			return Certificate{}, err
		}
	}
	c, err := g.CertifyMarginals(marginals)
	// No strategy beats a best response, but at an equilibrium rounding can make it seem to.
	c.Lower, c.Upper, c.Gap = min(c.Lower, c.Value), max(c.Upper, c.Value), max(c.Gap, 0)
	return c, err
}

// CertifyMarginals is Certify for marginals. It is a proof only when some strategy
// implements them; a learner's empirical marginals can give a slightly negative gap.
func (g *Game) CertifyMarginals(marginals [2][]float64) (Certificate, error) {
	var c Certificate
	if err := g.Check(); err != nil {
		return c, err
	}
	for side, player := range g.players {
		if err := checkVector(player, "marginals", marginals[side]); err != nil {
			return c, err
		}
		c.Marginal[side] = slices.Clone(marginals[side])
	}
	gains, value := g.unitGains(marginals)
	centre, radius := g.Scale()
	toPayoff := func(unit float64) float64 { return max(g.low, min(g.high, centre+radius*unit)) }
	var best [2]float64
	for side, sign := range [2]float64{1, -1} {
		if known, ok := g.Known(Side(side)); ok {
			best[side] = known.Best(gains[side])
		} else {
			var err error
			if best[side], err = estimateBest(g.players[side], gains[side]); err != nil {
				return Certificate{}, err
			}
			c.Estimated = true
		}
		for _, gain := range gains[side] {
			c.PayoffIfPlayed[side] = append(c.PayoffIfPlayed[side], toPayoff(sign*gain))
		}
	}
	c.Value, c.Upper, c.Lower = toPayoff(value), toPayoff(best[Row]), toPayoff(-best[Column])
	// From the unit figures, so that a large common offset costs the gap no digits.
	c.Gap = finite.Clamp(radius * (best[Row] + best[Column]))
	return c, nil
}

// unitGains returns, on [−1, 1], each action's gain to its owner, and Row's mean payoff.
func (g *Game) unitGains(marginals [2][]float64) (gains [2][]float64, value float64) {
	against, losses := marginals[Column], make([]float64, g.Len(Column))
	gains = [2][]float64{make([]float64, g.Len(Row)), losses}
	row := make([]float64, len(against))
	for i, share := range marginals[Row] {
		g.UnitRow(row, i)
		gain := 0.0
		for j, x := range row {
			gain += x * against[j]
			losses[j] -= x * share
		}
		gains[Row][i] = gain
		value += gain * share
	}
	return gains, value
}

func checkVector(player Player, what string, values []float64) error {
	if len(values) != len(player.Actions) {
		return fmt.Errorf("%s has %d actions but %d %s", player.Name, len(player.Actions), len(values), what)
	}
	for a, x := range values {
		if !isFinite(x) {
			return fmt.Errorf("%s's %s must be finite, but %q has %g", player.Name, what, player.Actions[a], x)
		}
	}
	return nil
}

// eachDraw repeats the same draws at every call, so that an estimated best
// response is never worse than the estimated strategy that it is compared with.
func eachDraw(player Player, visit func(set []int)) error {
	dealer := deal.New(player.Availability, rng.New(0))
	for range estimateDraws {
		set, err := dealer.Next()
		if err != nil {
			return fmt.Errorf("%s's availability: %w", player.Name, err)
		}
		visit(set)
	}
	return nil
}

func estimateMarginal(player Player, logW []float64) ([]float64, error) {
	mu, policy := make([]float64, len(logW)), make([]float64, len(logW))
	err := eachDraw(player, func(set []int) {
		softmaxOn(policy, logW, set)
		for i, a := range set {
			mu[a] += policy[i] / estimateDraws
		}
	})
	return mu, err
}

func estimateBest(player Player, payoffs []float64) (float64, error) {
	total := 0.0
	err := eachDraw(player, func(set []int) { total += maxOn(payoffs, set) })
	return total / estimateDraws, err
}
