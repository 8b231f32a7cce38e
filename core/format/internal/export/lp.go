package export

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/enumerate"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// maxSequences bounds the sum of the sizes of both players' sets: Row's make variables, Column's constraints.
const maxSequences = 2_000_000

// maxPayoffs bounds the payoffs, which are written once for each situation.
const maxPayoffs = 20_000_000

const lpKey = `Actions and sets count from 1.
\ x_k_i  the chance that the first player is dealt set k and plays action i
\ m_i    the chance that the first player plays action i
\ u_j    the payoff if the second player plays action j
\ v_k    the payoff if the second player is dealt set k and plays its best action
`

// LP writes the sequence-form linear program in CPLEX LP format. With the marginal
// as a variable of its own, each payoff is written once and not once for each pair of sets.
func LP(w text.Writer, s *game.Spec, x *game.Expansion) (warnings []string, err error) {
	blocks, err := blocksOf(s, x)
	if err != nil {
		return nil, err
	}
	if s.Unit != "" {
		w.Printf("\\ The game's payoffs are in %q.\n", s.Unit)
	}
	unit := unitOf(x.Stated())
	if explanation := unit.explanation(); explanation == "" {
		w.Print(`\ The optimum is the value of the game to the first player. `)
	} else {
		w.Print(`\ The payoffs are in another unit: `, explanation, ".\n\\ ")
		warnings = append(warnings, "LP solvers fail on payoffs such as these, so they were written in another unit: "+explanation)
	}
	writeKey(w, s)
	writeObjective(w, blocks, unit)
	w.Print("Subject To\n")
	dropped, rare := false, 0.0
	for _, b := range blocks {
		b.writePlan(w)
		dropped = b.writePayoffRows(w, unit) || dropped
		b.writeReplies(w)
		rare += b.rareShare()
	}
	w.Print("Bounds\n")
	for _, b := range blocks {
		b.writeBounds(w)
	}
	if unit.base != 0 && unit.inObjective() {
		w.Print(" one = 1\n")
	}
	w.Print("End\n")
	if dropped {
		warnings = append(warnings, "some payoffs are so much smaller than others that LP solvers may drop them")
	}
	if rare > 10*feasibility {
		warnings = append(warnings, "some sets have probabilities below 1e-7, which LP solvers may take for 0; tighten their tolerances")
	}
	return warnings, nil
}

// A block is one situation's part of the program, which shares no variable with the others.
type block struct {
	game.SituationGame
	index []int // before every other index; empty in a game without situations
	sets  [2][]game.Set
}

func blocksOf(s *game.Spec, x *game.Expansion) (blocks []block, err error) {
	g, left := x.Stated(), maxSequences
	if x.Hidden() != nil {
		return nil, fmt.Errorf("the .lp export needs independent deals, but %w; write it as .efg for Gambit", game.ErrHidden)
	}
	if err := g.NeedZeroSum("the .lp export"); err != nil {
		return nil, fmt.Errorf("%w; write it as .efg or .nfg for Gambit", err)
	}
	if g.Len(game.Row)*g.Len(game.Column) > maxPayoffs/x.Len() {
		return nil, fmt.Errorf("the situations hold more payoffs in all than the .lp export's limit of %d", maxPayoffs)
	}
	for k := range x.Len() {
		b := block{SituationGame: game.SituationGame{Name: x.Name(k), Probability: x.Probability(k), Game: x.Game(k)}}
		if len(s.Situations) > 0 {
			b.index = []int{k}
		}
		for side := range b.sets {
			sets, size, ok := enumerate.Sets(b.Game, game.Side(side), left)
			if !ok {
				return nil, fmt.Errorf("the program lists every set, and these hold more actions in all than the .lp export's limit "+
					"of %d; JSON holds the game", maxSequences)
			}
			b.sets[side], left = sets, left-size
		}
		blocks = append(blocks, b)
	}
	return blocks, nil
}

func (b block) name(stem string, indices ...int) string {
	return lpName(lpName(stem, b.index...), indices...)
}

func writeKey(w text.Writer, s *game.Spec) {
	w.Print(lpKey)
	situation := ""
	if len(s.Situations) > 0 {
		situation = "_s"
		w.Print("\\ Each name has a further first index s, its situation, and the chances are those within it.\n")
	}
	for k, situation := range s.Situations {
		w.Printf("\\ s = %d is %.40q\n", k+1, situation.Name)
	}
	for side, letter := range [...]string{"m", "u"} {
		for a, name := range s.Players[side].Actions {
			w.Printf("\\ %s is %.40q\n", lpName(letter+situation, a), name)
		}
	}
}

func writeObjective(w text.Writer, blocks []block, unit lpUnit) {
	if !unit.inObjective() {
		unit = lpUnit{size: 1}
	}
	w.Print("Maximize\n")
	objective := startSum(w, "value")
	for _, b := range blocks {
		for k, set := range b.sets[game.Column] {
			objective.add(unit.size*b.Probability*set.Probability, b.name("v", k))
		}
	}
	if unit.base != 0 {
		objective.add(unit.base, "one") // not every reader takes a constant
	}
	w.Print("\n")
}

// writePlan splits each set's probability among its actions, and sums each action's shares.
func (b block) writePlan(w text.Writer) {
	holding := make([][]int, b.Game.Len(game.Row))
	for k, set := range b.sets[game.Row] {
		sum := startSum(w, b.name("deal", k))
		for _, i := range set.Actions {
			sum.add(1, b.name("x", k, i))
			holding[i] = append(holding[i], k)
		}
		w.Print(" = ", game.Float(set.Probability).String(), "\n")
	}
	for i, ks := range holding {
		sum := startSum(w, b.name("marginal", i))
		for _, k := range ks {
			sum.add(1, b.name("x", k, i))
		}
		sum.add(-1, b.name("m", i))
		w.Print(" = 0\n")
	}
}

// writePayoffRows reports whether some payoff is too small for solvers to keep.
func (b block) writePayoffRows(w text.Writer, unit lpUnit) (dropped bool) {
	marginals := make([]string, b.Game.Len(game.Row))
	for i := range marginals {
		marginals[i] = b.name("m", i)
	}
	for j := range b.Game.Len(game.Column) {
		sum := startSum(w, b.name("payoff", j))
		for i, marginal := range marginals {
			if payoff := unit.of(b.Game.Payoff(i, j)); payoff != 0 {
				sum.add(payoff, marginal)
				dropped = dropped || math.Abs(payoff) <= leastCoefficient
			}
		}
		sum.add(-1, b.name("u", j))
		w.Print(" = 0\n")
	}
	return dropped
}

func (b block) writeReplies(w text.Writer) {
	for k, set := range b.sets[game.Column] {
		for _, j := range set.Actions {
			w.Print(" ", b.name("reply", k, j), ": ", b.name("v", k), " - ", b.name("u", j), " <= 0\n")
		}
	}
}

func (b block) writeBounds(w text.Writer) {
	for j := range b.Game.Len(game.Column) {
		w.Print(" ", b.name("u", j), " free\n")
	}
	for k := range b.sets[game.Column] {
		w.Print(" ", b.name("v", k), " free\n")
	}
}

// rareShare is the probability of the sets that are each within solvers' tolerance of 0.
func (b block) rareShare() (share float64) {
	for _, set := range slices.Concat(b.sets[:]...) {
		if set.Probability < feasibility {
			share += b.Probability * set.Probability
		}
	}
	return share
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
