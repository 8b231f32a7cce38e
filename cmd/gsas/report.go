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
	game  *game.Game
	solve.Solution
}

func (r report) String() string {
	var out strings.Builder
	title := printable(display.Cut(cmp.Or(r.title, "Untitled game"), reportedTitle))
	if size := fmt.Sprintf(" %d×%d", r.game.Len(game.Row), r.game.Len(game.Column)); !strings.Contains(title+",", size+",") {
		title += " (" + size[1:] + ")"
	}
	fmt.Fprintf(&out, "%s\n%s\n\n", title, r.howFound())
	if r.Gap == nil {
		fmt.Fprintf(&out, "Gap of the marginals  %s\n", atMost(*r.MarginalGap, 3))
	} else {
		fmt.Fprintf(&out, "Value  %s\nGap    %s\n", r.describeValue(), r.describeGap())
	}
	if r.NearEven {
		fmt.Fprintf(&out, "\n%s\n", r.describeNearEven())
	}
	for side, aim := range [2]string{"maximises", "minimises"} {
		p := r.Players[side]
		fmt.Fprintf(&out, "\n%s (%s)\n", printable(p.Name), aim)
		if p.Answer != "" {
			fmt.Fprintf(&out, "  %s\n\n", printable(p.Answer))
		}
		r.writeActions(&out, game.Side(side))
	}
	if notes := slices.Concat(r.legend(), r.advice()); len(notes) > 0 {
		fmt.Fprintf(&out, "\n%s\n", strings.Join(notes, "\n"))
	}
	return out.String()
}

func (r report) radius() float64 {
	_, radius := r.game.Scale()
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
		if r.Stopped == solve.StoppedTarget && *r.Gap/2 <= game.Tolerance*r.radius() {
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
func (r report) precision() precision {
	noise := min(*r.Gap/10, 1)
	if r.Exact {
		noise = *r.Gap * 10
	}
	size := math.Abs(*r.Value)
	if radius := r.radius(); radius > 0 {
		size = min(size, radius) // a common offset takes up no digits
	}
	low, high := r.game.Range()
	const leastShown = 1e-300
	return precisionOf(max(noise, min(1e-9*size, 1), roundingGap*max(-low, high), leastShown))
}

func (r report) describeValue() string {
	digits := r.precision()
	value, whose := digits.write(*r.Value, math.Round), " to "+r.shownName(game.Row)
	switch {
	case !r.Exact:
		return fmt.Sprintf("%s%s; the game's exact value is between %s and %s", value, whose,
			digits.write(r.ValueBounds[0], math.Floor), digits.write(r.ValueBounds[1], math.Ceil))
	case strings.Contains(r.ValueFraction, "/"):
		return fmt.Sprintf("%s (%s)%s", r.ValueFraction, trimmed(value), whose)
	}
	return cmp.Or(r.ValueFraction, trimmed(value)) + whose
}

func (r report) describeGap() string {
	switch {
	case *r.Gap == 0:
		return "0; neither player can gain by changing strategy"
	case r.Exact:
		return fmt.Sprintf("under %s; up to rounding, neither player can gain by changing strategy", atMost(*r.Gap, 1))
	}
	return fmt.Sprintf("%s (%s%% of the payoff range); neither player can gain more by changing strategy",
		atMost(*r.Gap, 3), atMost(*r.Gap/r.radius()*50, 2))
}

// describeNearEven says that the run has gained little, and what to try.
func (r report) describeNearEven() string {
	var remedies []string
	if r.Method == solve.CATFTPL {
		remedies = append(remedies, "--method hedge")
	}
	if r.Method != solve.Exact && max(r.game.Len(game.Row), r.game.Len(game.Column)) <= exact.MaxActions {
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
	if len(r.Players[game.Row].Tiers) > 1 || len(r.Players[game.Column].Tiers) > 1 {
		rule = "Each round, take the first tier with an available action, and pick in proportion to the weights."
	}
	return []string{rule, "An action's payoff is its mean against the other player's strategy."}
}

func (r report) advice() []string {
	switch {
	case r.Stopped == solve.StoppedStalled:
		return []string{fmt.Sprintf("The exact method could not bring the gap below %s. These are the best strategies it found.", atMost(*r.Gap, 3))}
	case r.Exact && (r.Method == "" || r.Method == solve.Exact):
		return []string{"A game can have other equilibria; they all have the same value."}
	case r.Method == "" || r.Method == solve.Exact:
		return nil
	}
	caveat := "This answer was sampled, so it depends on the seed."
	if r.Gap == nil {
		caveat = "Without weights this is only a record of play, and its gap proves nothing."
	}
	if max(r.game.Len(game.Row), r.game.Len(game.Column)) <= exact.MaxActions {
		return []string{caveat, "For an exact equilibrium, use --method exact."}
	}
	limit := fmt.Sprintf("The exact method takes at most %d actions a player", exact.MaxActions)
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
