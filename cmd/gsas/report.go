package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

const (
	reportedTitle = 100 // characters
	reportedName  = 32

	roundingGap = 1e-13 // the share of a payoff that rounding alone can change
)

// A report is a solution written for people.
type report struct {
	title string
	game  *game.Game // with situations, the first one's, for what they share
	solve.Solution
	situations []report
}

func newReport(title string, games []game.SituationGame, s solve.Solution) report {
	r := report{title: title, game: games[0].Game, Solution: s}
	for k, situation := range s.Situations {
		r.situations = append(r.situations, report{game: games[k].Game, Solution: situation})
	}
	return r
}

func (r report) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s\n\n", r.heading(), r.howFound())
	if r.situations == nil {
		r.writeAnswer(&out)
	} else {
		fmt.Fprintf(&out, "Overall, in %s that both players see\n", counted(int64(len(r.situations)), "situation"))
		r.writeFigures(&out)
	}
	for _, situation := range r.situations {
		fmt.Fprintf(&out, "\n== %s (%s of the time) ==\n", printable(situation.Name), percent(*situation.Probability))
		if how := situation.howFound(); how != r.howFound() && (r.Method != solve.Exact || !situation.Exact) {
			fmt.Fprintln(&out, how)
		}
		situation.writeAnswer(&out)
	}
	if notes := slices.Concat(r.legend(), r.advice()); len(notes) > 0 {
		fmt.Fprintf(&out, "\n%s\n", strings.Join(notes, "\n"))
	}
	return out.String()
}

func (r report) heading() string {
	title := printable(display.Cut(cmp.Or(r.title, "Untitled game"), reportedTitle))
	if size := fmt.Sprintf(" %d×%d", r.game.Len(game.Row), r.game.Len(game.Column)); !strings.Contains(title+",", size+",") {
		title += " (" + size[1:] + ")"
	}
	return title
}

func (r report) writeFigures(out *strings.Builder) {
	switch {
	case r.Gap == nil:
		fmt.Fprintf(out, "Gap of the marginals  %s\n", atMost(*r.MarginalGap, 3))
	case r.game.ZeroSum():
		fmt.Fprintf(out, "Value  %s\nGap    %s\n", r.describeValue(), r.describeGap())
	default:
		fmt.Fprintf(out, "Payoffs  %s, %s\nGap      %s\n", r.describePayoff(game.Row), r.describePayoff(game.Column), r.describeGap())
	}
}

func (r report) writeAnswer(out *strings.Builder) {
	if r.writeFigures(out); r.NearEven {
		fmt.Fprintf(out, "\n%s\n", r.describeNearEven())
	}
	for side, aim := range [2]string{" (maximises)", " (minimises)"} {
		p := r.Players[side]
		if !r.game.ZeroSum() {
			aim = ""
		}
		fmt.Fprintf(out, "\n%s%s\n", printable(p.Name), aim)
		if p.Answer != "" {
			fmt.Fprintf(out, "  %s\n\n", printable(p.Answer))
		}
		r.writeActions(out, game.Side(side))
	}
}

// payee is whose payoffs are shown beside a side's actions.
func (r report) payee(side game.Side) game.Side {
	if r.game.ZeroSum() {
		return game.Row
	}
	return side
}

func (r report) radius(side game.Side) float64 {
	_, radius := r.game.ScaleOf(side)
	return radius
}

func (r report) howFound() string {
	var how string
	switch r.Method {
	case solve.CATFTPL:
		how = fmt.Sprintf("CAT-FTPL, %s, seed %d", counted(r.Rounds, "round"), *r.Seed)
	case solve.Hedge:
		how = fmt.Sprintf("Hedge, %s, seed %d", counted(r.Rounds, "round"), *r.Seed)
	case solve.Exact:
		how = "Exact method, " + counted(r.Steps, "Newton step")
		if r.Stopped == solve.StoppedTarget && (r.Exact || r.game.ZeroSum() && *r.Gap/2 <= game.Tolerance*r.radius(game.Row)) {
			return how
		}
	default:
		return "The given strategies, checked"
	}
	how += map[solve.Stop]string{
		solve.StoppedTarget:      "; reached the target",
		solve.StoppedTime:        "; stopped at the time limit",
		solve.StoppedInterrupted: "; interrupted",
		solve.StoppedStalled:     "; stalled",
	}[r.Stopped]
	if r.Fit == solve.FitSA && r.FitSteps < r.FitRound {
		how += "; the fit was cut short after " + counted(r.FitSteps, "step")
	}
	return how
}

// precision shows two digits of the gap, ten of the value at most, and none of mere rounding.
// Only rounding can cut into the digits before the point.
func (r report) precision(side game.Side) precision {
	p := r.Players[side]
	gap, size := *cmp.Or(p.Gain, r.Gap), math.Abs(*cmp.Or(p.Payoff, r.Value))
	noise := min(gap/10, 1)
	if r.Exact {
		noise = gap * 10
	} else if !r.game.ZeroSum() {
		noise = max(noise, min(1e-4*r.radius(side), 1)) // a player who gains nothing may face an opponent who does
	}
	if radius := r.radius(side); radius > 0 {
		size = min(size, radius) // a common offset takes up no digits
	}
	low, high := r.game.RangeOf(side)
	const leastShown = 1e-300
	return precisionOf(max(noise, min(1e-9*size, 1), roundingGap*max(-low, high), leastShown))
}

func (r report) describeValue() string {
	if r.Exact {
		return r.describePayoff(game.Row)
	}
	digits := r.precision(game.Row)
	return fmt.Sprintf("%s; the game's exact value is between %s and %s", r.describePayoff(game.Row),
		digits.write(r.ValueBounds[0], math.Floor), digits.write(r.ValueBounds[1], math.Ceil))
}

// describePayoff gives a side's payoff: in a zero-sum game, Row's.
func (r report) describePayoff(side game.Side) string {
	p := r.Players[side]
	fraction := cmp.Or(p.PayoffFraction, r.ValueFraction)
	decimal, whose := r.precision(side).write(*cmp.Or(p.Payoff, r.Value), math.Round), " to "+r.shownName(side)
	switch {
	case !r.Exact:
		return decimal + whose
	case strings.Contains(fraction, "/"):
		return fmt.Sprintf("%s (%s)%s", fraction, trimmed(decimal), whose)
	}
	return cmp.Or(fraction, trimmed(decimal)) + whose
}

func (r report) describeGap() string {
	switch {
	case *r.Gap == 0:
		return "0; neither player can gain by changing strategy"
	case r.Exact:
		return fmt.Sprintf("under %s; up to rounding, neither player can gain by changing strategy", atMost(*r.Gap, 1))
	case !r.game.ZeroSum():
		return fmt.Sprintf("%s; by changing strategy %s could gain %s, and %s %s", atMost(*r.Gap, 3),
			r.shownName(game.Row), atMost(*r.Players[game.Row].Gain, 3), r.shownName(game.Column), atMost(*r.Players[game.Column].Gain, 3))
	}
	return fmt.Sprintf("%s (%s%% of the payoff range); neither player can gain more by changing strategy",
		atMost(*r.Gap, 3), atMost(*r.Gap/r.radius(game.Row)*50, 2))
}

// describeNearEven says that the run has gained little, and what to try.
func (r report) describeNearEven() string {
	var remedies []string
	if r.Method == solve.CATFTPL && r.game.ZeroSum() {
		remedies = append(remedies, "--method hedge")
	}
	if r.Method != solve.Exact && max(r.game.Len(game.Row), r.game.Len(game.Column)) <= exact.Limit(r.game) {
		remedies = append(remedies, "--method exact")
	}
	return fmt.Sprintf("This run has gained little on playing evenly among the available actions, whose gap is %s.\nTry %s.",
		atMost(r.EvenGap, 3), strings.Join(append(remedies, "a longer run"), ", or "))
}

// legend explains the columns whose headings cannot.
func (r report) legend() []string {
	if r.Gap == nil {
		return nil
	}
	rule := "Each round, pick among the available actions in proportion to their weights."
	tiered := func(r report) bool {
		return len(r.Players[game.Row].Tiers) > 1 || len(r.Players[game.Column].Tiers) > 1
	}
	if tiered(r) || slices.ContainsFunc(r.situations, tiered) {
		rule = "Each round, take the first tier with an available action, and pick in proportion to the weights."
	}
	return []string{rule, "An action's payoff is its mean against the other player's strategy."}
}

func (r report) advice() []string {
	switch {
	case r.Stopped == solve.StoppedStalled:
		return []string{fmt.Sprintf("The exact method could not bring the gap below %s. These are the best strategies it found.", atMost(*r.Gap, 3))}
	case r.Exact && !r.game.ZeroSum() && (r.Method == "" || r.Method == solve.Exact):
		return []string{"This game can have other equilibria, with other payoffs; gsas equilibria lists those of a small game."}
	case r.Exact && (r.Method == "" || r.Method == solve.Exact):
		return []string{"A game can have other equilibria; they all have the same value."}
	case r.Method == "" || r.Method == solve.Exact:
		return nil
	}
	caveat := "This answer was sampled, so it depends on the seed."
	if r.Gap == nil {
		caveat = "Without weights this is only a record of play, and its gap proves nothing."
	}
	if !r.game.ZeroSum() {
		caveat += "\nIn a game that is not zero-sum each learner's regret falls, but their play need not settle on an equilibrium."
	}
	if max(r.game.Len(game.Row), r.game.Len(game.Column)) <= exact.Limit(r.game) {
		return []string{caveat, "For an exact equilibrium, use --method exact."}
	}
	limit := fmt.Sprintf("The exact method takes at most %d actions a player", exact.Limit(r.game))
	if r.Method != solve.Hedge {
		limit += "; --method hedge needs far fewer rounds"
	}
	return []string{caveat, limit + "."}
}

func (r report) shownName(side game.Side) string {
	return shownNames([]string{r.Players[game.Row].Name, r.Players[game.Column].Name})[side]
}

func shownNames(names []string) []string {
	shown := make([]string, len(names))
	for k, name := range names {
		shown[k] = printable(name)
	}
	return display.ShortNames(shown, reportedName)
}
