package faces

import (
	"fmt"
	"math/big"

	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A vertex is one player's marginal that may be part of an extreme equilibrium.
type vertex struct {
	shares   []*big.Int // with no common factor
	total    *big.Int
	marginal []float64 // the shares over their total

	// Only a faceFinder sets these.
	tight   []bool // for each set of actions, whether the marginal plays from it whenever it can
	replies []set  // the opponent's best actions against it, then those and the next best, and so on
}

// A pair has a vertex for each side.
type pair [2]*vertex

// compareShares compares how often two vertices play an action.
func compareShares(v, w *vertex, action int) int {
	return new(big.Int).Mul(v.shares[action], w.total).Cmp(new(big.Int).Mul(w.shares[action], v.total))
}

// A vertexSet holds each marginal once, so that vertices can be compared by their addresses.
type vertexSet map[string]*vertex

// add returns the vertex that plays in proportion to shares, which it keeps.
func (s vertexSet) add(shares []*big.Int) (v *vertex, isNew bool) {
	v = &vertex{shares: shares, total: new(big.Int)}
	factor := new(big.Int)
	for _, share := range shares {
		factor.GCD(nil, nil, factor, share)
	}
	for _, share := range shares {
		v.total.Add(v.total, share.Quo(share, factor))
	}
	key := fmt.Sprintf("%x", shares)
	if known := s[key]; known != nil {
		return known, false
	}
	for _, share := range shares {
		v.marginal = append(v.marginal, quotient(share, v.total))
	}
	s[key] = v
	return v, true
}

// bestFirst orders actions by their payoffs, and keeps the order of ties.
func bestFirst(payoffs []*big.Int) []int {
	order := tiers.Indices(len(payoffs))
	argsort.Stable(order, func(a, b int) int { return payoffs[b].Cmp(payoffs[a]) })
	return order
}
