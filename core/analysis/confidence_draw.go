package analysis

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

// A perturbation draws games around a stated one. It is safe for concurrent use.
type perturbation struct {
	spec     *game.Spec // without formulas. With trials, they are what is drawn from
	halfSpan float64    // otherwise each payoff moves by up to this much
	fallback [2]int

	// twin gives, in a match-up table, the place of each action among the other player's. It is −1 for a fallback.
	twin [2][]int
}

// newPerturbation takes a bound spec that has passed its checks. A halfSpan above 0 is used in place of its trials.
func newPerturbation(s *game.Spec, halfSpan float64) perturbation {
	p := perturbation{spec: s.WithoutFormulas(), halfSpan: halfSpan}
	if halfSpan > 0 {
		p.spec.Trials = nil
	}
	for side, player := range s.Players {
		p.fallback[side] = player.FallbackIndex()
	}
	if p.twin = p.twins(); p.twin[game.Row] != nil && !p.mirrorsAgree() {
		p.twin = [2][]int{}
	}
	return p
}

// twins pairs the players' actions by name. It returns nothing unless they have the same ones, apart from fallbacks.
func (p perturbation) twins() (twin [2][]int) {
	for side, player := range p.spec.Players {
		for a, name := range player.Actions {
			other := slices.Index(p.spec.Players[1-side].Actions, name)
			if a == p.fallback[side] {
				other = -1
			} else if other < 0 || other == p.fallback[1-side] {
				return [2][]int{}
			}
			twin[side] = append(twin[side], other)
		}
	}
	return twin
}

// mirrorsAgree reports whether each payoff and its mirror sum to 1, and have the same trials.
func (p perturbation) mirrorsAgree() bool {
	payoffs, trials := p.spec.Payoffs, p.spec.Trials
	for i, row := range payoffs {
		for j, payoff := range row {
			k, l, mirrored := p.mirror(i, j)
			if !mirrored || k == i {
				continue
			}
			if !sumToOne(payoff, payoffs[k][l]) || trials != nil && trials[i][j] != trials[k][l] {
				return false
			}
		}
	}
	return true
}

func (p perturbation) isMatchUp() bool { return p.twin[game.Row] != nil }

// mirror returns the cell of the same two actions with the players changed round, if the table has one.
func (p perturbation) mirror(i, j int) (row, column int, mirrored bool) {
	if !p.isMatchUp() {
		return 0, 0, false
	}
	row, column = p.twin[game.Column][j], p.twin[game.Row][i]
	return row, column, row >= 0 && column >= 0
}

// isDrawn reports whether a cell has a draw of its own. Of two mirrored cells the upper one has, and the diagonal has none.
// Nor has a fallback's payoff with no games behind it, which was stated and not measured.
func (p perturbation) isDrawn(i, j int) bool {
	if k, _, mirrored := p.mirror(i, j); mirrored {
		return i < k
	}
	ofFallback := i == p.fallback[game.Row] || j == p.fallback[game.Column]
	return !ofFallback || p.spec.Trials == nil || p.spec.Trials[i][j] > 0
}

// posterior is the law of a share that was uniform before its games: Beta(wins + 1, losses + 1).
func (p perturbation) posterior(i, j int) beta {
	share, games := p.spec.Payoffs[i][j].Value(), float64(p.spec.Trials[i][j])
	return beta{share*games + 1, (1-share)*games + 1}
}

// variance is that of a drawn cell. With no trials all are alike, so it is given in units of halfSpan²/3.
func (p perturbation) variance(i, j int) float64 {
	if p.spec.Trials == nil {
		return 1
	}
	return p.posterior(i, j).variance()
}

// draw returns one game, which depends on nothing but the seed and its number.
func (p perturbation) draw(seed uint64, number int) *game.Spec {
	source := rand.New(rng.New(seed, uint64(number)))
	drawn := *p.spec
	drawn.Trials, drawn.Payoffs = nil, p.drawPayoffs(source)
	drawn.Situations = slices.Clone(p.spec.Situations)
	for k, situation := range drawn.Situations {
		if situation.Payoffs != nil {
			drawn.Situations[k].Payoffs = p.drawOwnPayoffs(situation.Payoffs, drawn.Payoffs, source)
		}
	}
	return &drawn
}

func cloneMatrix(matrix [][]game.Number) [][]game.Number {
	clone := make([][]game.Number, len(matrix))
	for i, row := range matrix {
		clone[i] = slices.Clone(row)
	}
	return clone
}

func (p perturbation) moved(payoff game.Number, source *rand.Rand) game.Number {
	return game.Float(finite.Clamp(payoff.Value() + p.halfSpan*(2*source.Float64()-1)))
}

func (p perturbation) drawPayoffs(source *rand.Rand) [][]game.Number {
	drawn := cloneMatrix(p.spec.Payoffs)
	for i, row := range p.spec.Payoffs {
		for j, payoff := range row {
			if !p.isDrawn(i, j) {
				continue
			}
			if p.spec.Trials == nil {
				drawn[i][j] = p.moved(payoff, source)
			} else {
				drawn[i][j] = game.Float(p.posterior(i, j).draw(source))
			}
			if k, l, mirrored := p.mirror(i, j); mirrored {
				drawn[k][l] = game.Float(1 - drawn[i][j].Value())
			}
		}
	}
	return drawn
}

// drawOwnPayoffs draws a situation's payoffs, given the draw of the game's. A cell that the situation leaves as it is
// has that same draw. One that it changes has no trials, so only an error moves it.
func (p perturbation) drawOwnPayoffs(own, common [][]game.Number, source *rand.Rand) [][]game.Number {
	drawn := cloneMatrix(own)
	for i, row := range own {
		for j, payoff := range row {
			k, l, mirrored := p.mirror(i, j)
			switch {
			case payoff.Value() == p.spec.Payoffs[i][j].Value():
				drawn[i][j] = common[i][j]
			case mirrored && k < i && sumToOne(payoff, own[k][l]):
				drawn[i][j] = game.Float(1 - drawn[k][l].Value())
			case p.halfSpan > 0:
				drawn[i][j] = p.moved(payoff, source)
			}
		}
	}
	return drawn
}

func sumToOne(a, b game.Number) bool {
	const rounding = 1e-9
	return math.Abs(a.Value()+b.Value()-1) <= rounding
}

// A beta is the Beta distribution, with both shapes 1 or more. Gonum's would add 7 KB to the page's first
// module, which imports this package and so would run the initialisers of gonum/mat.
type beta struct{ a, b float64 }

func (d beta) variance() float64 {
	sum := d.a + d.b
	return d.a * d.b / (sum * sum * (sum + 1))
}

func (d beta) draw(source *rand.Rand) float64 {
	x := drawGamma(d.a, source)
	return x / (x + drawGamma(d.b, source))
}

// drawGamma is the rejection method of Marsaglia and Tsang (2000), for a shape of 1 or more.
func drawGamma(shape float64, source *rand.Rand) float64 {
	d := shape - 1.0/3
	for {
		z := source.NormFloat64()
		root := 1 + z/math.Sqrt(9*d)
		v := root * root * root
		if v > 0 && math.Log(source.Float64()) < z*z/2+d*(1-v+math.Log(v)) {
			return d * v
		}
	}
}
