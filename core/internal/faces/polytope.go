package faces

import (
	"math"
	"math/bits"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A set has a bit for each action.
type set uint

func (s set) size() int { return bits.OnesCount(uint(s)) }

func (s set) first() int { return bits.TrailingZeros(uint(s)) }

func (s set) actions() (actions []int) {
	for ; s != 0; s &= s - 1 {
		actions = append(actions, s.first())
	}
	return actions
}

// A polytope is the marginals that a player can play: those with μ(T) ≤ P(S meets T) for every set T.
type polytope struct {
	availability game.Availability
	meets        []float64 // P(S meets T), by T
	all          set
}

func newPolytope(a game.Availability) *polytope {
	p := &polytope{availability: a, meets: make([]float64, 1<<a.Len()), all: 1<<a.Len() - 1}
	member := make([]float64, a.Len())
	for t := range p.meets {
		for action := range member {
			member[action] = float64(t >> action & 1)
		}
		p.meets[t] = a.Best(member)
	}
	return p
}

// hasRareAction reports whether an action is there, or missing, too seldom for what is then played to show in the marginals.
func (p *polytope) hasRareAction() bool {
	return slices.ContainsFunc(p.availability.Presence(), func(there float64) bool {
		return there > 0 && there < leastDifference || 1-there > shareTolerance && 1-there < leastDifference
	})
}

// A link is two actions that are mixed, or that a player is indifferent between.
type link struct{ leader, other int }

// A face is the marginals of one order of tiers: corner, with any play moved along the links.
type face struct {
	corner []float64 // each tier's play on its leader
	links  []link
	mixed  []set // the tiers that have links
}

// faces returns a face for each order of tiers, leaving out the tiers that are never reached.
func (p *polytope) faces() (faces []face) {
	var extend func(above set, f face)
	extend = func(above set, f face) {
		rest := p.all &^ above
		if p.meets[above] >= p.meets[p.all] {
			faces = append(faces, f)
			return
		}
		for tier := rest; tier != 0; tier = (tier - 1) & rest {
			if p.splits(above, tier) {
				continue
			}
			next := face{slices.Clone(f.corner), slices.Clip(f.links), slices.Clip(f.mixed)}
			next.corner[tier.first()] = p.meets[above|tier] - p.meets[above]
			for _, a := range tier.actions()[1:] {
				next.links = append(next.links, link{tier.first(), a})
			}
			if tier.size() > 1 {
				next.mixed = append(next.mixed, tier)
			}
			extend(above|tier, next)
		}
	}
	extend(0, face{corner: make([]float64, p.all.size())})
	return faces
}

// splits reports whether a tier has two parts that are never dealt together without an action from above.
// No play can move between those, so two tiers give the same face.
func (p *polytope) splits(above, tier set) bool {
	for part := (tier - 1) & tier; part != 0; part = (part - 1) & tier {
		if together := p.meets[above|part] + p.meets[above|tier&^part] - p.meets[above|tier] - p.meets[above]; together <= shareTolerance {
			return true
		}
	}
	return false
}

// tight returns for each T whether μ plays from T whenever it can, or nil if μ cannot be played.
func (p *polytope) tight(marginal []float64) []bool {
	tight, total := make([]bool, len(p.meets)), make([]float64, len(p.meets))
	for t := set(1); t <= p.all; t++ {
		total[t] = total[t&(t-1)] + marginal[t.first()]
		if total[t] > p.meets[t]+shareTolerance {
			return nil
		}
		tight[t] = total[t] >= p.meets[t]-shareTolerance
	}
	return tight
}

// strategy returns the log-weights that play a vertex's marginal and rank the actions as levels does.
func (p *polytope) strategy(v *vertex, levels []set) []float64 {
	// Cut at every tight set, each tier has the marginal strictly inside its reach, and so finite weights.
	var groups, absent [][]int
	var above set
	for _, level := range levels {
		for above != level {
			rest := level &^ above
			tier := rest
			for t := rest; t != 0; t = (t - 1) & rest {
				if v.tight[above|t] && t.size() <= tier.size() {
					tier = t
				}
			}
			if above |= tier; p.meets[tier] > 0 {
				groups = append(groups, tier.actions())
			} else {
				absent = append(absent, tier.actions()) // ranked last, it takes none of w
			}
		}
	}
	return p.fit(append(groups, absent...), v.marginal)
}

// fit solves μ(θ) = target within the groups by Newton's method. A step d of spread r is
// cut to d·ln(1 + r)/r, which is safe since μ's derivative changes by at most the factor eʳ.
func (p *polytope) fit(groups [][]int, target []float64) []float64 {
	const maxSteps, converged = 100, 1e-9 // the step after one so short is below rounding
	n := len(target)
	logW := make([]float64, n)
	var free []int
	for _, group := range groups {
		free = append(free, group[1:]...)
	}
	logW = tiers.Stack(groups, logW)
	var lu dense.LU
	for range maxSteps {
		marginal, jacobian := p.availability.Jacobian(logW)
		lu.Reset(len(free), len(free))
		d := make([]float64, len(free))
		for i, a := range free {
			d[i] = target[a] - marginal[a]
			for j, b := range free {
				lu.Row(i)[j] = jacobian[a*n+b]
			}
		}
		lu.Factor(nil)
		lu.Solve(d)
		spread := slices.Max(append(d, 0)) - slices.Min(append(d, 0))
		if !(spread > 0 && spread < math.MaxFloat64) {
			break
		}
		for i, a := range free {
			logW[a] += d[i] * (math.Log1p(spread) / spread)
		}
		if logW = tiers.Stack(groups, logW); spread < converged {
			break
		}
	}
	return logW
}
