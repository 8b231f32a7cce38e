package analysis

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/answer"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	resolution = 1e-6 // of a breakpoint, as a share of the range; from 61 points that takes 15 solves
	maxProbes  = 300  // solves beyond the points
	negligible = 1e-7 // as a share of play or of the payoffs; nearer to a tie, an exact answer is no surer than this
	leastJump  = 1e-3 // in a marginal, between settings a resolution apart
)

// A sample is what bisection needs of one setting's equilibrium.
type sample struct {
	setting   float64
	advice    string // empty where no game exists
	marginals []float64
	picks     []solve.Pick // the continuations of the sweep's own
	answer    []solve.Pick // in each part, for a neighbour to start from
}

func sampleOf(e *equilibrium, picks []solve.Pick) (s sample) {
	var advice []byte
	parts := e.solution.Parts()
	for side := range game.Side(2) {
		for g, strategy := range e.solution.Strategies(e.parts, side) {
			advice = fmt.Append(advice, ranking(g, side, strategy))
			s.marginals = append(s.marginals, strategy.Marginal...)
		}
	}
	for _, pick := range picks {
		players := parts[pick.Situation].Players
		pick.LogW = [2][]float64{players[game.Row].LogW, players[game.Column].LogW}
		s.picks = append(s.picks, pick)
	}
	s.advice, s.answer = string(advice), e.asPicks()
	return s
}

// ranking returns the actions that are played, in tiers of equal payoff. Close to a
// breakpoint this is steadier than a reading of the weights, which then nearly tie.
func ranking(g *game.Game, side game.Side, p solve.PlayerSolution) (tiers [][]int) {
	var played []int
	known, _ := g.Known(side) // the exact method needed it
	presence := known.Presence()
	for a, share := range p.Marginal {
		if share > negligible*presence[a] && a != g.Fallback(side) {
			played = append(played, a)
		}
	}
	payoffs := p.PayoffIfPlayed
	argsort.Stable(played, func(a, b int) int { return cmp.Compare(payoffs[a], payoffs[b]) })
	centre, radius := g.ScaleOf(side)
	for i, a := range played {
		if i == 0 || payoffs[a]-payoffs[played[i-1]] > negligible*radius+1e-14*math.Abs(centre) {
			tiers = append(tiers, nil)
		}
		tiers[len(tiers)-1] = append(tiers[len(tiers)-1], a)
	}
	for _, tier := range tiers {
		slices.Sort(tier)
	}
	return tiers
}

// samples are the settings solved so far, in rising order. Interval k is between samples k−1 and k.
type samples struct {
	list     []sample
	span     Range
	variable VariableInfo
	width    float64 // of an interval that is narrow enough
}

func newSamples(r Range, variable VariableInfo) samples {
	s := samples{span: r, variable: variable, width: resolution*r.To - resolution*r.From}
	if variable.Whole {
		s.width = 1
	}
	return s
}

func (s *samples) find(setting float64) (at int, found bool) {
	return slices.BinarySearchFunc(s.list, setting, func(x sample, setting float64) int { return cmp.Compare(x.setting, setting) })
}

func (s *samples) add(setting float64, found sample) {
	at, _ := s.find(setting)
	found.setting = setting
	s.list = slices.Insert(s.list, at, found)
}

// around returns the answers on both sides of a setting, to start from: one if they have the same advice.
func (s *samples) around(setting float64) []solve.Pick {
	at, _ := s.find(setting)
	switch {
	case len(s.list) == 0:
		return nil
	case at == 0 || at == len(s.list):
		return s.list[max(0, at-1)].answer
	case s.changes(at):
		return slices.Concat(s.list[at-1].answer, s.list[at].answer)
	default:
		return s.list[at].answer
	}
}

func (s *samples) changes(k int) bool {
	before, after := s.list[k-1].advice, s.list[k].advice
	return before != after && before != "" && after != ""
}

// middle returns the setting that halves an interval, and whether the interval is wide enough for that.
func (s *samples) middle(k int) (x float64, wide bool) {
	low, high := s.list[k-1].setting, s.list[k].setting
	x = low/2 + high/2
	if s.variable.Whole {
		x = math.Round(x)
	}
	return x, high-low > s.width && low < x && x < high
}

// nextProbe returns the setting to solve next, or none.
func (s *samples) nextProbe() (next []float64) {
	for k := 1; k < len(s.list); k++ {
		x, wide := s.middle(k)
		nearest := next == nil || math.Abs(x-s.variable.Value) < math.Abs(next[0]-s.variable.Value)
		if wide && nearest && s.changes(k) {
			next = []float64{x}
		}
	}
	return next
}

// nextOutwards returns the setting to solve next to learn how far the current advice holds, or none if that is known.
// It is one of the waiting points, or halves the interval in which the advice first changes.
func (s *samples) nextOutwards(waiting []float64) (next []float64) {
	current, found := s.find(s.variable.Value)
	for step := -1; step <= 1 && found && next == nil; step += 2 {
		last := current // with the same advice
		for s.hasGame(last+step) && !s.changes(max(last, last+step)) {
			last += step
		}
		ahead := func(x float64) float64 { return float64(step) * (x - s.variable.Value) }
		limit := math.Inf(1)
		if last+step >= 0 && last+step < len(s.list) {
			limit = ahead(s.list[last+step].setting)
		}
		for _, x := range waiting {
			if 0 < ahead(x) && ahead(x) < limit {
				next, limit = []float64{x}, ahead(x)
			}
		}
		if next == nil && s.hasGame(last+step) {
			if x, wide := s.middle(max(last, last+step)); wide {
				next = []float64{x}
			}
		}
	}
	return next
}

func (s *samples) hasGame(k int) bool { return k >= 0 && k < len(s.list) && s.list[k].advice != "" }

// located returns the breakpoint in a narrow interval: a simple fraction if one is there, as
// kinks often are, and otherwise the shortest decimal.
func (s *samples) located(k int) (x float64, fraction bool) {
	if s.variable.Whole {
		return s.list[k].setting, false
	}
	x, _ = s.middle(k)
	if text, ok := answer.Fraction(x, s.width); ok {
		if n, err := game.ParseNumber(text); err == nil {
			return n.Value(), true
		}
	}
	for digits := 0; ; digits++ { // 17 are exact
		short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits, 64), 64)
		if math.Abs(short-x) <= s.width*3/4 {
			return short, false
		}
	}
}

// together reports whether two settings are one breakpoint. At a tie, and just
// beside one where there are many equilibria, the advice can differ from that on both sides.
func (s *samples) together(x, y float64) bool {
	return x == y || !s.variable.Whole && math.Abs(x-y) <= 20*s.width
}

// atEnd reports a change at an end of the range. A probability of 0 or 1 makes one by taking an action or a last resort out of play.
func (s *samples) atEnd(x float64) bool {
	return !s.variable.Whole && (s.together(x, s.span.From) || s.together(x, s.span.To))
}

func (s *samples) breakpoints() (list []float64) {
	for k := 1; k < len(s.list); k++ {
		if _, wide := s.middle(k); wide || !s.changes(k) {
			continue
		}
		x, fraction := s.located(k)
		switch {
		case s.atEnd(x):
		case list == nil || !s.together(x, list[len(list)-1]):
			list = append(list, x)
		case fraction:
			list[len(list)-1] = x
		}
	}
	return list
}

// holds returns nil until both ends are known, and if the current setting is out of range.
func (s *samples) holds() *[2]float64 {
	current, found := s.find(s.variable.Value)
	if !found {
		return nil
	}
	from, fromKnown := s.reach(current, -1)
	to, toKnown := s.reach(current, 1)
	if !fromKnown || !toKnown {
		return nil
	}
	return &[2]float64{from, to}
}

// reach walks from a sample, one way, for as long as its advice holds.
func (s *samples) reach(at, step int) (setting float64, known bool) {
	for ; s.hasGame(at + step); at += step {
		k := max(at, at+step)
		if !s.changes(k) {
			continue
		}
		_, wide := s.middle(k)
		if wide || s.variable.Whole {
			return s.list[at].setting, !wide
		}
		x, _ := s.located(k)
		if !s.atEnd(x) {
			return s.snapped(x), true
		}
	}
	return s.list[at].setting, true
}

// snapped returns the current setting or the listed breakpoint that x is one with, or else x.
func (s *samples) snapped(x float64) float64 {
	for _, known := range append([]float64{s.variable.Value}, s.breakpoints()...) {
		if s.together(x, known) {
			return known
		}
	}
	return x
}

// jumps reports whether play jumps between two samples. While the advice stays the same it moves
// smoothly, since the same equations hold. Between numbers of cards there is nothing to follow.
func (s *samples) jumps(from, to float64) bool {
	first, _ := s.find(from)
	last, _ := s.find(to)
	for k := first + 1; k <= last && !s.variable.Whole; k++ {
		near := func(x, y float64) bool { return math.Abs(x-y) < leastJump }
		if s.changes(k) && !slices.EqualFunc(s.list[k-1].marginals, s.list[k].marginals, near) {
			return true
		}
	}
	return false
}
