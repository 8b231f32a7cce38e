package analysis

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

const (
	keptMeans = 512 // even
	normal95  = 1.959963984540054
)

// A runningMean sums one side's payoffs in a match.
type runningMean struct {
	low, high, value float64

	// These are in units of 2^exponent, which loses nothing and cannot overflow.
	exponent       int
	sum, deviation float64 // the deviation is that of one round's payoff

	rounds, stride int // stride is the rounds between means
	means          []Mean
}

// A meeting is a world, in which the two players' actions are independent, and how often each is played there.
type meeting struct {
	game        *game.Game
	probability float64
	marginal    [2][]float64
}

func newRunningMean(g *game.Game, side game.Side, value float64, meetings []meeting) *runningMean {
	l := &runningMean{value: value, stride: 1}
	l.low, l.high = g.RangeOf(side)
	_, l.exponent = math.Frexp(max(-l.low, l.high))
	variance, centre := 0.0, l.scaled(l.value)
	for _, m := range meetings {
		for i, p := range m.marginal[game.Row] {
			for j := 0; j < len(m.marginal[game.Column]) && p > 0; j++ {
				off := l.scaled(m.game.PayoffTo(side, i, j)) - centre
				variance += m.probability * p * m.marginal[game.Column][j] * off * off
			}
		}
	}
	l.deviation = math.Sqrt(variance)
	return l
}

func (l *runningMean) scaled(payoff float64) float64 { return math.Ldexp(payoff, -l.exponent) }
func (l *runningMean) payoff(scaled float64) float64 {
	return finite.Clamp(math.Ldexp(scaled, l.exponent))
}

func (l *runningMean) add(payoff float64) {
	l.rounds++
	l.sum += l.scaled(payoff)
	if l.rounds%l.stride == 0 {
		l.means = append(l.means, l.mean())
	}
	if len(l.means) == keptMeans {
		l.stride *= 2
		l.means = slices.DeleteFunc(l.means, func(p Mean) bool { return p.Round%l.stride != 0 })
	}
}

func (l *runningMean) mean() Mean {
	n, centre := float64(l.rounds), l.scaled(l.value)
	margin := normal95 * l.deviation / math.Sqrt(n)
	return Mean{l.rounds, l.payoff(l.sum / n), max(l.low, l.payoff(centre-margin)), min(l.high, l.payoff(centre+margin))}
}

func (l *runningMean) tally() Tally {
	t := Tally{l.value, l.payoff(l.sum), append([]Mean{}, l.means...)}
	if l.rounds%l.stride != 0 {
		t.Means = append(t.Means, l.mean())
	}
	return t
}
