// Package report puts a solution in words, and writes it as a page to print.
package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	longestTitle  = 100 // characters
	longestPlayer = 32
)

// A Report words a solution. Names in what it returns have passed display.Printable.
// The methods that describe figures panic on a solution without weights.
type Report struct {
	Title string
	Game  *game.Game // with situations or hidden information, only for its names and its range of payoffs
	solve.Solution
	Parts []Report // one for each situation
	Unit  Unit
}

// New takes the games of [game.Spec.BuildSituations] and their solution. It panics if there are too few games.
func New(title string, games []game.SituationGame, s solve.Solution) Report {
	r := Report{Title: title, Game: games[0].Game, Solution: s}
	for k, situation := range s.Situations {
		r.Parts = append(r.Parts, Report{Game: games[k].Game, Solution: situation})
	}
	return r
}

// OfExpansion is New for any game. It builds every part.
func OfExpansion(title string, x *game.Expansion, s solve.Solution) Report {
	r := Report{Title: title, Solution: s}
	if s.Situations != nil {
		r = New(title, x.Games(), s)
	}
	r.Game = x.Stated()
	return r
}

// PlayerName returns a player's name, shortened.
func (r Report) PlayerName(side game.Side) string {
	return display.ShownNames([]string{r.Players[game.Row].Name, r.Players[game.Column].Name}, longestPlayer)[side]
}

// Heading returns the title and the size.
func (r Report) Heading() string {
	title := display.Printable(display.Cut(cmp.Or(r.Title, "Untitled game"), longestTitle))
	if size := fmt.Sprintf(" %d×%d", r.Game.Len(game.Row), r.Game.Len(game.Column)); !strings.Contains(title+",", size+",") {
		title += " (" + size[1:] + ")"
	}
	return title
}

// Payee is whose payoffs are shown beside a side's actions.
func (r Report) Payee(side game.Side) game.Side {
	if r.Game.ZeroSum() {
		return game.Row
	}
	return side
}

func (r Report) radius(side game.Side) float64 {
	_, radius := r.Game.ScaleOf(side)
	return radius
}

// HowFound names the method, and says how the run ended.
func (r Report) HowFound() string {
	var how string
	switch r.Method {
	case "":
		return "The given strategies, checked"
	case solve.Exact:
		how = "Exact method, " + display.Counted(r.Steps, "Newton step")
		if r.Stopped == solve.StoppedTarget && (r.Exact || r.Game.ZeroSum() && *r.Gap/2 <= game.Tolerance*r.radius(game.Row)) {
			return how
		}
	default:
		how = fmt.Sprintf("%s, %s, seed %d", r.Method.Label(), display.Counted(r.Rounds, "round"), *cmp.Or(r.Seed, new(uint64)))
	}
	how += map[solve.Stop]string{
		solve.StoppedTarget:      "; reached the target",
		solve.StoppedTime:        "; stopped at the time limit",
		solve.StoppedInterrupted: "; interrupted",
		solve.StoppedStalled:     "; stalled",
	}[r.Stopped]
	if r.Fit == solve.FitSA && r.FitSteps < r.FitRound {
		how += "; the fit was cut short after " + display.Counted(r.FitSteps, "step")
	}
	return how
}

// precision shows two digits of the gap, ten of the value at most, and none of mere rounding.
// Only rounding can cut into the digits before the point.
func (r Report) precision(side game.Side) display.Precision {
	p := r.Players[side]
	gap, size := *cmp.Or(p.Gain, r.Gap), math.Abs(*cmp.Or(p.Payoff, r.Value))
	noise := min(gap/10, 1)
	if r.Exact {
		noise = gap * 10
	} else if !r.Game.ZeroSum() {
		noise = max(noise, min(1e-4*r.Game.OrdinaryRadius(side), 1)) // a player who gains nothing may face an opponent who does
	}
	if radius := r.radius(side); radius > 0 {
		size = min(size, radius) // a common offset takes up no digits
	}
	const leastShown = 1e-300
	return display.PrecisionOf(max(noise, min(1e-9*size, 1), p.Rounding, leastShown))
}

// DescribeValue gives a zero-sum game's value, with its bounds unless it is exact.
func (r Report) DescribeValue() string {
	if r.Exact {
		return r.DescribePayoff(game.Row)
	}
	digits := r.precision(game.Row)
	return fmt.Sprintf("%s; the game's exact value is between %s and %s", r.DescribePayoff(game.Row),
		r.withUnit(digits.Write(r.ValueBounds[0], math.Floor)), r.withUnit(digits.Write(r.ValueBounds[1], math.Ceil)))
}

func (r Report) withUnit(figure string) string { return display.WithUnit(figure, r.Unit.OfFigures()) }

// DescribePayoff gives a side's payoff: in a zero-sum game, Row's.
func (r Report) DescribePayoff(side game.Side) string {
	p := r.Players[side]
	fraction := cmp.Or(p.PayoffFraction, r.ValueFraction)
	decimal, whose := r.precision(side).Write(*cmp.Or(p.Payoff, r.Value), math.Round), " to "+r.PlayerName(side)
	switch {
	case !r.Exact:
		return r.withUnit(decimal) + whose
	case strings.Contains(fraction, "/"):
		return fmt.Sprintf("%s (%s)%s", fraction, r.withUnit(display.Trimmed(decimal)), whose)
	}
	return r.withUnit(cmp.Or(fraction, display.Trimmed(decimal))) + whose
}

// DescribeGap gives the gap, and what it proves.
func (r Report) DescribeGap() string {
	atMost := func(x float64, digits int) string { return r.withUnit(display.AtMost(x, digits)) }
	switch {
	case *r.Gap == 0:
		return "0; neither player can gain by changing strategy"
	case r.Exact:
		return fmt.Sprintf("under %s; up to rounding, neither player can gain by changing strategy", display.AtMost(*r.Gap, 1))
	case !r.Game.ZeroSum():
		return fmt.Sprintf("%s; by changing strategy %s could gain %s, and %s %s", atMost(*r.Gap, 3),
			r.PlayerName(game.Row), atMost(*r.Players[game.Row].Gain, 3), r.PlayerName(game.Column), atMost(*r.Players[game.Column].Gain, 3))
	}
	return fmt.Sprintf("%s (%s%% of the payoff range); neither player can gain more by changing strategy",
		atMost(*r.Gap, 3), display.AtMost(*r.Gap/r.radius(game.Row)*50, 2))
}

// What the columns of a table of actions mean.
const (
	aboutWeights   = "Each round, pick among the available actions in proportion to their weights."
	aboutTiers     = "Each round, take the first tier with an available action, and pick in proportion to the weights."
	aboutPayoff    = "An action's payoff is its mean against the other player's strategy."
	aboutDominated = "A dominated action is worse than another against everything, so it is only a last resort for when that one is missing."
	aboutFallback  = "A fallback is played only when no other action is left, so it has no weight."
)

// Legend explains the columns whose headings cannot.
func (r Report) Legend() []string {
	if r.Gap == nil || r.HasPolicies() {
		return nil
	}
	legend := []string{r.howToPlay(), aboutPayoff}
	if r.hasDominated(game.Row) || r.hasDominated(game.Column) {
		legend = append(legend, aboutDominated)
	}
	if r.Game.Fallback(game.Row) >= 0 || r.Game.Fallback(game.Column) >= 0 {
		legend = append(legend, aboutFallback)
	}
	return legend
}

func (r Report) howToPlay() string {
	tiered := func(r Report) bool {
		return len(r.Players[game.Row].Tiers) > 1 || len(r.Players[game.Column].Tiers) > 1
	}
	if tiered(r) || slices.ContainsFunc(r.Parts, tiered) {
		return aboutTiers
	}
	return aboutWeights
}

func (r Report) hasDominated(side game.Side) bool {
	return slices.ContainsFunc(r.Players[side].DominatedBy, func(by *int) bool { return by != nil }) ||
		slices.ContainsFunc(r.Parts, func(part Report) bool { return part.hasDominated(side) })
}

// PayoffDigits is the precision of the payoffs of a side's actions.
func (r Report) PayoffDigits(side game.Side) display.Precision {
	return r.precision(r.Payee(side)).ForColumn(r.Game.OrdinaryRadius(r.Payee(side)), r.Players[side].PayoffIfPlayed)
}

// Verdicts says whether the equilibrium is the only one, and if not, which shares can move. It is nil if the solution does not tell.
func (r Report) Verdicts() (verdicts []string) {
	a, err := advice.New(r.Game, r.Solution)
	row, column := r.Players[game.Row].Unique, r.Players[game.Column].Unique
	switch {
	case err != nil || a.Verdict(game.Row) == "" || a.Verdict(game.Column) == "":
		return nil
	case row == nil && column == nil:
		return []string{"Whether this equilibrium is the only one is left open: " + advice.WhyUndecided + "."}
	case row != nil && column != nil && *row && *column:
		return []string{"This equilibrium is the only one, in how often each action is played."}
	}
	return []string{display.Printable(a.Verdict(game.Row)), display.Printable(a.Verdict(game.Column))}
}

// MostPlayed returns the actions to show: all in the game's order if there are at most limit, or else the few most played.
func MostPlayed(played []float64, limit, few int) []int {
	order := tiers.Indices(len(played))
	if len(order) <= limit {
		return order
	}
	argsort.Descending(order, played)
	return order[:min(few, len(order))]
}
