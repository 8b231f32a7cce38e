// Package analysis answers what-if questions about a game, and plays it against a visitor.
//
// Whatever needs an equilibrium is stepped: each call of Step takes one short step
// of the exact method, the results so far can be read between calls, and to cancel
// is to stop calling. Payoffs and values are Row's, in the game's own units, unless they
// are named as Column's. What takes a Spec gives the mean over its situations; what takes a Game is
// for one situation. A general-sum game's equilibrium is the one that the exact method reaches,
// unless another is picked.
package analysis

import (
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"github.com/gsas-playground/gsas/core/solve"
)

// noise is the share of the payoff range within which two exact values cannot be told apart.
const noise = 2 * game.Tolerance

// An outcome is what a pair of strategies gives.
type outcome struct {
	payoff   [2]float64 // to each side
	gap      float64
	marginal [2][]float64
	ifPlayed [2][]float64 // as in a solution
}

// An equilibrium is the exact solution of any game, in the making.
type equilibrium struct {
	parts *game.Expansion // nil if it was made from a plain game
	game  *game.Game      // as it was stated, for its names and its range of payoffs
	run   *solve.Run      // nil once done

	solution solve.Solution
	logW     [2][]float64 // of a plain game
	outcome
}

var exactFigures = solve.Options{Method: solve.Exact, FiguresOnly: true}

func newEquilibrium(x *game.Expansion, hints solve.Hints) (*equilibrium, error) {
	return startEquilibrium(x, exactFigures, hints)
}

func startEquilibrium(x *game.Expansion, o solve.Options, hints solve.Hints) (*equilibrium, error) {
	run, err := solve.StartExact(x, o, hints)
	if err != nil {
		return nil, err
	}
	return &equilibrium{parts: x, game: x.Stated(), run: run}, nil
}

func newPlainEquilibrium(g *game.Game) (*equilibrium, error) {
	run, err := solve.New(g, exactFigures)
	if err != nil {
		return nil, err
	}
	return &equilibrium{game: g, run: run}, nil
}

// asPicks returns the answer in each part.
func (e *equilibrium) asPicks() (picks []solve.Pick) {
	for k, part := range e.solution.Parts() {
		picks = append(picks, solve.Pick{Situation: k, LogW: [2][]float64{part.Players[game.Row].LogW, part.Players[game.Column].LogW}})
	}
	return picks
}

func (e *equilibrium) done() bool { return e.run == nil }

// step advances the run, and fills in the outcome when that ends.
func (e *equilibrium) step() (more bool) {
	if e.done() || e.run.Step(solve.Unlimited) {
		return !e.done()
	}
	s := e.run.Solution() // the exact method cannot fail once it has begun
	e.solution, e.run, e.gap = s, nil, *s.Gap
	for side, p := range s.Players {
		e.logW[side], e.marginal[side], e.ifPlayed[side] = p.LogW, p.Marginal, p.PayoffIfPlayed
	}
	e.payoff = payoffsOf(s)
	return false
}

// payoffsOf returns each side's own payoff in a solution with weights.
func payoffsOf(s solve.Solution) [2]float64 {
	if s.Value != nil {
		return [2]float64{*s.Value, -*s.Value}
	}
	return [2]float64{*s.Players[game.Row].Payoff, *s.Players[game.Column].Payoff}
}

func outcomeOf(g *game.Game, logW [2][]float64) (outcome, error) {
	if err := g.Check(); err != nil {
		return outcome{}, err
	}
	if g.ZeroSum() {
		c, err := g.Certify(logW)
		return outcome{[2]float64{c.Value, -c.Value}, c.Gap, c.Marginal, c.PayoffIfPlayed}, err
	}
	c, err := g.CertifyGains(logW)
	return outcome{c.Payoff, c.Gap, c.Marginal, c.PayoffIfPlayed}, err
}

// columnValue is Column's payoff where it says more than Row's, and otherwise nil.
func (o outcome) columnValue(g *game.Game) *float64 {
	if g.ZeroSum() {
		return nil
	}
	return &o.payoff[game.Column]
}

// holding returns the picks that are equilibria.
func holding(x *game.Expansion, picks []solve.Pick) []solve.Pick {
	return slices.DeleteFunc(slices.Clone(picks), func(p solve.Pick) bool { return !p.Holds(x) })
}

// newBaseEquilibrium is for g with every action always available, which leaves a fallback unplayed.
func newBaseEquilibrium(g *game.Game) (e *equilibrium, err error) {
	for _, side := range [2]game.Side{game.Row, game.Column} {
		var always game.Sampler
		if fallback, n := g.Fallback(side), g.Len(side); fallback >= 0 && n > 1 {
			always, _ = game.Listed(n, []game.Set{{Actions: slices.Delete(tiers.Indices(n), fallback, fallback+1), Probability: 1}})
		}
		if g, err = g.WithAvailability(side, always); err != nil {
			return nil, err
		}
	}
	return newPlainEquilibrium(g)
}

// gain returns what side gains when its payoff moves from one figure to another.
func gain(g *game.Game, side game.Side, from, to float64) float64 {
	if _, radius := g.ScaleOf(side); math.Abs(to-from) <= 2*noise*radius {
		return 0
	}
	return finite.Clamp(to - from)
}

func clonePair[T any](pair [2][]T) [2][]T {
	return [2][]T{slices.Clone(pair[0]), slices.Clone(pair[1])}
}
