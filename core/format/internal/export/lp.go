package export

import (
	"fmt"
	"math"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/dealt"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// maxSequences bounds the sum of the sizes of both players' sets: Row's make variables, Column's constraints.
const maxSequences = 2_000_000

// By default HiGHS drops coefficients up to the first of these, and refuses those from the second on.
const smallCoefficient, largeCoefficient = 1e-9, 1e15

const lpKey = `\ The optimum is the value of the game to the first player. Actions and sets count from 1.
\ x_k_i  the chance that the first player is dealt set k and plays action i
\ m_i    the chance that the first player plays action i
\ u_j    the payoff if the second player plays action j
\ v_k    the payoff if the second player is dealt set k and plays its best action
`

// LP writes the sequence-form linear program in CPLEX LP format. With the marginal
// as a variable of its own, each payoff is written once and not once for each pair of sets.
func LP(w text.Writer, s *game.Spec, g *game.Game) (warnings []string, err error) {
	if size := dealt.Size(s, g, game.Row) + dealt.Size(s, g, game.Column); size > maxSequences {
		return nil, fmt.Errorf("the players' sets hold %s actions in all, over the .lp export's limit of %d", dealt.Spell(size), maxSequences)
	}
	rowSets, columnSets := dealt.Sets(g, game.Row), dealt.Sets(g, game.Column)
	w.Print(lpKey)
	for side, letter := range [...]string{"m", "u"} {
		for a, name := range s.Players[side].Actions {
			w.Printf("\\ %s is %.40q\n", lpName(letter, a), name)
		}
	}
	w.Print("Maximize\n")
	objective := startSum(w, "value")
	for k, set := range columnSets {
		objective.add(set.Probability, lpName("v", k))
	}
	w.Print("\nSubject To\n")
	writePlan(w, rowSets, g.Len(game.Row))
	extreme := writePayoffRows(w, g)
	for k, set := range columnSets {
		for _, j := range set.Actions {
			w.Print(" ", lpName("reply", k, j), ": ", lpName("v", k), " - ", lpName("u", j), " <= 0\n")
		}
	}
	w.Print("Bounds\n")
	for j := range g.Len(game.Column) {
		w.Print(" ", lpName("u", j), " free\n")
	}
	for k := range columnSets {
		w.Print(" ", lpName("v", k), " free\n")
	}
	w.Print("End\n")
	if extreme {
		warnings = append(warnings, "some payoffs are not between 1e-9 and 1e15 in size, and LP solvers may drop or refuse them; change their unit")
	}
	return warnings, nil
}

// writePlan splits each set's probability among its actions, and sums each action's shares.
func writePlan(w text.Writer, sets []game.Set, actions int) {
	holding := make([][]int, actions)
	for k, set := range sets {
		sum := startSum(w, lpName("deal", k))
		for _, i := range set.Actions {
			sum.add(1, lpName("x", k, i))
			holding[i] = append(holding[i], k)
		}
		w.Print(" = ", game.Float(set.Probability).String(), "\n")
	}
	for i, ks := range holding {
		sum := startSum(w, lpName("marginal", i))
		for _, k := range ks {
			sum.add(1, lpName("x", k, i))
		}
		sum.add(-1, lpName("m", i))
		w.Print(" = 0\n")
	}
}

// writePayoffRows reports whether some payoff is outside the range that solvers keep.
func writePayoffRows(w text.Writer, g *game.Game) (extreme bool) {
	marginals := make([]string, g.Len(game.Row))
	for i := range marginals {
		marginals[i] = lpName("m", i)
	}
	for j := range g.Len(game.Column) {
		sum := startSum(w, lpName("payoff", j))
		for i, marginal := range marginals {
			if payoff := g.Payoff(i, j); payoff != 0 {
				sum.add(payoff, marginal)
				extreme = extreme || math.Abs(payoff) <= smallCoefficient || math.Abs(payoff) >= largeCoefficient
			}
		}
		sum.add(-1, lpName("u", j))
		w.Print(" = 0\n")
	}
	return extreme
}

func lpName(stem string, indices ...int) string {
	for _, index := range indices {
		stem += "_" + strconv.Itoa(index+1)
	}
	return stem
}

// A linearSum writes a few terms a line, since readers of the format limit a line's length.
type linearSum struct {
	w     text.Writer
	terms int
}

func startSum(w text.Writer, name string) *linearSum {
	w.Print(" ", name, ":")
	return &linearSum{w: w}
}

func (s *linearSum) add(coefficient float64, variable string) {
	const termsPerLine = 5
	if s.terms > 0 && s.terms%termsPerLine == 0 {
		s.w.Print("\n  ")
	}
	if coefficient < 0 {
		s.w.Print(" -")
	} else if s.terms > 0 {
		s.w.Print(" +")
	}
	if size := math.Abs(coefficient); size != 1 {
		s.w.Print(" ", game.Float(size).String())
	}
	s.w.Print(" ", variable)
	s.terms++
}
