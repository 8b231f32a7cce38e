package faces

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/dense"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// A vertex is a marginal that is fixed by its face and by the ties that it leaves the opponent.
type vertex struct {
	marginal []float64
	tight    []bool // as polytope.tight gives
	replies  []set  // the opponent's best actions against it, then those and the next best, and so on
}

// isBestReplyTo reports whether v takes the best available action against w.
func (v *vertex) isBestReplyTo(w *vertex) bool {
	for _, level := range w.replies {
		if !v.tight[level] {
			return false
		}
	}
	return true
}

// A player collects one side's vertices.
type player struct {
	*polytope
	faces    []face
	ties     [][]face     // by number of links, one face for each way to group the actions
	payoffs  dense.Matrix // by own action and then the opponent's, scaled by a power of 2
	vertices []*vertex
	seen     map[[MaxPlainActions]int64]bool
	lu       dense.LU
}

func newPlayer(g *game.Game, side game.Side) *player {
	known, _ := g.Known(side)
	p := &player{polytope: newPolytope(known), ties: make([][]face, MaxPlainActions), seen: make(map[[MaxPlainActions]int64]bool)}
	p.faces = p.polytope.faces()
	grouped := make(map[string]bool)
	for _, f := range p.faces {
		if key := fmt.Sprint(slices.Sorted(slices.Values(f.mixed))); !grouped[key] {
			grouped[key], p.ties[len(f.links)] = true, append(p.ties[len(f.links)], f)
		}
	}
	_, radius := g.ScaleOf(side)
	_, exponent := math.Frexp(radius)
	p.payoffs.Reset(g.Len(side), g.Len(side.Other()))
	for k := range p.payoffs.Data {
		var cell [2]int
		cell[side], cell[side.Other()] = k/p.payoffs.Cols, k%p.payoffs.Cols
		p.payoffs.Data[k] = math.Ldexp(g.PayoffTo(side, cell[game.Row], cell[game.Column]), -exponent)
	}
	return p
}

// isFine reports whether two payoffs differ by too little, beside the range, for ties to be told from rounding.
func (p *player) isFine() bool {
	for k, x := range p.payoffs.Data {
		for other := k % p.payoffs.Cols; other < k; other += p.payoffs.Cols {
			if y := p.payoffs.Data[other]; x != y && math.Abs(x-y) < leastDifference {
				return true
			}
		}
	}
	return false
}

// advantage returns by how much action a beats b against a marginal, or 0 if that may be rounding.
func (p *player) advantage(a, b int, against []float64) float64 {
	total, size, ofA, ofB := 0.0, 0.0, p.payoffs.Row(a), p.payoffs.Row(b)
	for i, share := range against {
		if share != 0 {
			total, size = total+share*(ofA[i]-ofB[i]), size+math.Abs(ofA[i]-ofB[i])
		}
	}
	if math.Abs(total) <= shareTolerance*size {
		return 0
	}
	return total
}

// levels returns the best actions against a marginal, then those and the next best, and so on.
func (p *player) levels(against []float64) (levels []set) {
	order := tiers.Indices(p.payoffs.Rows)
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(p.advantage(b, a, against), 0) })
	var level set
	for i, a := range order {
		if level |= 1 << a; i+1 == len(order) || p.advantage(a, order[i+1], against) != 0 {
			levels = append(levels, level)
		}
	}
	return levels
}

// reaches reports whether a best reply can come to choose within each of the groups.
func (p *player) reaches(levels, groups []set) bool {
	for _, group := range groups {
		k := slices.IndexFunc(levels, func(level set) bool { return level&group != 0 })
		if k > 0 && p.meets[levels[k-1]] >= p.meets[p.all] {
			return false
		}
	}
	return true
}

// visit collects the vertices on a face: for each way to leave the opponent as many ties as it has links.
func (p *player) visit(f face, opponent *player) {
	for _, ties := range opponent.ties[len(f.links)] {
		marginal := p.solve(f, ties.links, &opponent.payoffs)
		if marginal == nil {
			continue
		}
		var key [MaxPlainActions]int64
		for a, share := range marginal {
			key[a] = int64(math.Round(share / shareTolerance))
		}
		if p.seen[key] {
			continue
		}
		if replies := opponent.levels(marginal); opponent.reaches(replies, ties.mixed) {
			if tight := p.tight(marginal); tight != nil {
				p.seen[key], p.vertices = true, append(p.vertices, &vertex{marginal, tight, replies})
			}
		}
	}
}

// solve returns the one marginal of a face that leaves the ties, or nil if there is none or it has a negative share.
func (p *player) solve(f face, ties []link, payoffs *dense.Matrix) []float64 {
	const singular = 1e-13 // a pivot, beside the greatest entry of its row
	var room [2][MaxPlainActions]float64
	moved, marginal := room[0][:len(ties)], append(room[1][:0], f.corner...)
	p.lu.Reset(len(ties), len(ties))
	for i, tie := range ties {
		first, second, row, size := payoffs.Row(tie.leader), payoffs.Row(tie.other), p.lu.Row(i), 0.0
		for a, share := range f.corner {
			moved[i] -= share * (first[a] - second[a])
		}
		for j, l := range f.links {
			row[j] = (first[l.other] - second[l.other]) - (first[l.leader] - second[l.leader])
			size = max(size, math.Abs(row[j]))
		}
		moved[i] /= size
		for j := range row {
			row[j] /= size
		}
	}
	p.lu.Factor(nil)
	p.lu.Solve(moved)
	for j, l := range f.links {
		if !(math.Abs(p.lu.Row(j)[j]) > singular) {
			return nil
		}
		marginal[l.other], marginal[l.leader] = moved[j], marginal[l.leader]-moved[j]
	}
	if !(slices.Min(marginal) >= -shareTolerance) {
		return nil
	}
	return slices.Clone(marginal)
}
