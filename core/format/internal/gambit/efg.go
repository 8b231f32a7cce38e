package gambit

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/dealt"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// maxLeaves bounds the tree, which has a leaf for each pair of sets and each pair of actions from them.
const maxLeaves = 1_000_000

// WriteEFG writes the whole game as a tree: chance deals each player a set, and
// each then moves knowing only their own. Information set k of a player is their k-th set.
func WriteEFG(w text.Writer, s *game.Spec, g *game.Game) (warnings []string, err error) {
	if leaves := dealt.Size(s, g, game.Row) * dealt.Size(s, g, game.Column); leaves > maxLeaves {
		return nil, fmt.Errorf("the game tree would have %s leaves, over the .efg export's limit of %d", dealt.Spell(leaves), maxLeaves)
	}
	n := newNames(s, g)
	var sets [2][]game.Set
	var deals [2]string
	var moves [2][]string
	for side := range sets {
		sets[side] = dealt.Sets(g, game.Side(side))
		deals[side] = chanceNode(side, sets[side])
		for k, set := range sets[side] {
			moves[side] = append(moves[side], playerNode(side, k, set, n.actions[side]))
		}
	}
	w.Print("EFG 2 R ", n.title, " { ", n.players[game.Row], " ", n.players[game.Column], " }\n", n.notes, "\n\n", deals[game.Row])
	for k, rowSet := range sets[game.Row] {
		w.Print(deals[game.Column])
		for l, columnSet := range sets[game.Column] {
			w.Print(moves[game.Row][k])
			for _, i := range rowSet.Actions {
				w.Print(moves[game.Column][l])
				for _, j := range columnSet.Actions {
					outcome := strconv.Itoa(i*g.Len(game.Column) + j + 1)
					w.Print(`t "" `, outcome, ` "Outcome `, outcome, `" { `)
					writePayoffs(w, s.Payoffs[i][j], ", ")
					w.Print(" }\n")
				}
			}
		}
	}
	return n.warnings(), nil
}

func chanceNode(side int, sets []game.Set) string {
	var node strings.Builder
	fmt.Fprintf(&node, `c "" %d "Deal %d" {`, side+1, side+1)
	for k, probability := range fractions(sets) {
		fmt.Fprintf(&node, ` "Set %d" %s`, k+1, probability)
	}
	return node.String() + " } 0\n"
}

func playerNode(side, k int, set game.Set, actions []string) string {
	var node strings.Builder
	fmt.Fprintf(&node, `p "" %d %d "Set %d" {`, side+1, k+1, k+1)
	for _, a := range set.Actions {
		node.WriteString(" " + actions[a])
	}
	return node.String() + " } 0\n"
}

// fractions spells the probabilities so that they sum to exactly 1, as Gambit requires:
// over a small common denominator if there is one, and otherwise to 15 decimal places.
func fractions(sets []game.Set) []string {
	const largestSmall, fine, rounding = 100_000, 1e15, 1e-14
	denominator := 1.0
	for slices.ContainsFunc(sets, func(set game.Set) bool {
		share := set.Probability * denominator
		return math.Abs(share-math.Round(share)) > rounding*share
	}) {
		if denominator++; denominator > largestSmall {
			denominator = fine
			break
		}
	}
	numerators, left := make([]int64, len(sets)), int64(denominator)
	for k, set := range sets {
		numerators[k] = int64(math.Round(set.Probability * denominator))
		left -= numerators[k]
	}
	numerators[slices.Index(numerators, slices.Max(numerators))] += left
	spelled := make([]string, len(sets))
	for k, top := range numerators {
		divisor := int64(denominator)
		for rest := top; rest != 0; {
			divisor, rest = rest, divisor%rest
		}
		spelled[k] = strings.TrimSuffix(fmt.Sprintf("%d/%d", top/divisor, int64(denominator)/divisor), "/1")
	}
	return spelled
}
