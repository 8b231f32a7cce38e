package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

const reportedName = 32 // characters

// A textReport is a solution written for a terminal.
type textReport struct {
	report.Report
	knowledge [2]string // what each player's information is worth, if that has been worked out
}

// A subject is what a report needs of a spec, which is large, and can so be freed during a run.
type subject struct {
	title string
	unit  report.Unit
}

func subjectOf(spec *game.Spec) subject { return subject{spec.Title, report.UnitOf(spec)} }

func newReport(of subject, x *game.Expansion, s solve.Solution) textReport {
	return textReport{Report: report.OfExpansion(of.title, x, s).In(of.unit)}
}

func (r textReport) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s\n\n", r.Heading(), r.HowFound())
	if r.Parts == nil {
		r.writeAnswer(&out)
	} else {
		fmt.Fprintf(&out, "Overall, in %s that both players see\n", display.Counted(int64(len(r.Parts)), "situation"))
		r.writeFigures(&out)
	}
	for _, part := range r.Parts {
		situation := textReport{Report: part}
		fmt.Fprintf(&out, "\n== %s (%s of the time) ==\n", display.Printable(situation.Name), display.Percent(*situation.Probability))
		if how := situation.HowFound(); how != r.HowFound() && (r.Method != solve.Exact || !situation.Exact) {
			fmt.Fprintln(&out, how)
		}
		situation.writeAnswer(&out)
	}
	if notes := slices.Concat(r.Legend(), r.advice()); len(notes) > 0 {
		fmt.Fprintf(&out, "\n%s\n", strings.Join(notes, "\n"))
	}
	return out.String()
}

func (r textReport) writeFigures(out *strings.Builder) {
	switch {
	case r.Gap == nil:
		fmt.Fprintf(out, "Gap of the marginals  %s\n", display.AtMost(*r.MarginalGap, 3))
	case r.Game.ZeroSum():
		fmt.Fprintf(out, "Value  %s\nGap    %s\n", r.DescribeValue(), r.DescribeGap())
	default:
		fmt.Fprintf(out, "Payoffs  %s, %s\nGap      %s\n", r.DescribePayoff(game.Row), r.DescribePayoff(game.Column), r.DescribeGap())
	}
}

func (r textReport) writeAnswer(out *strings.Builder) {
	if r.writeFigures(out); r.NearEven {
		fmt.Fprintf(out, "\n%s\n", r.describeNearEven())
	}
	for side, aim := range [2]string{" (maximises)", " (minimises)"} {
		p := r.Players[side]
		if !r.Game.ZeroSum() {
			aim = ""
		}
		fmt.Fprintf(out, "\n%s%s\n", display.Printable(p.Name), aim)
		if p.Answer != "" {
			fmt.Fprintf(out, "  %s\n\n", display.Printable(p.Answer))
		}
		if r.HasPolicies() {
			r.writePolicies(out, game.Side(side))
		}
		r.writeActions(out, game.Side(side))
	}
	if verdicts := r.Verdicts(); verdicts != nil {
		fmt.Fprintf(out, "\n%s\n", strings.Join(verdicts, "\n"))
	}
}

// describeNearEven says that the run has gained little, and what to try.
func (r textReport) describeNearEven() string {
	var remedies []string
	if r.Method != solve.Hedge && r.Method != solve.Exact && r.Game.ZeroSum() {
		remedies = append(remedies, "--method hedge")
	}
	if r.Method != solve.Exact && max(r.Game.Len(game.Row), r.Game.Len(game.Column)) <= exact.Limit(r.Game) {
		remedies = append(remedies, "--method exact")
	}
	return fmt.Sprintf("This run has gained little on playing evenly among the available actions, whose gap is %s.\nTry %s.",
		display.AtMost(r.EvenGap, 3), strings.Join(append(remedies, "a longer run"), ", or "))
}

func (r textReport) advice() []string {
	switch {
	case r.Stopped == solve.StoppedStalled:
		return []string{fmt.Sprintf("The exact method could not bring the gap below %s. These are the best strategies it found.", display.AtMost(*r.Gap, 3))}
	case r.Exact && !r.Game.ZeroSum() && r.HasPolicies():
		return []string{"This game can have other equilibria, with other payoffs."}
	case r.Exact && !r.Game.ZeroSum() && (r.Method == "" || r.Method == solve.Exact):
		return []string{"This game can have other equilibria, with other payoffs; gsas equilibria lists those of a small game."}
	case r.Method == "" || r.Method == solve.Exact:
		return nil
	}
	caveat := "This answer was sampled, so it depends on the seed."
	if r.Gap == nil {
		caveat = "Without weights this is only a record of play, and its gap proves nothing."
	}
	learner, _ := r.Method.Learner()
	if !learner.Proven {
		caveat += "\n" + learner.Label + ": " + learner.About
	} else if !r.Game.ZeroSum() {
		caveat += "\nIn a game that is not zero-sum each learner's regret falls, but their play need not settle on an equilibrium."
	}
	if max(r.Game.Len(game.Row), r.Game.Len(game.Column)) <= exact.Limit(r.Game) {
		return []string{caveat, "For an exact equilibrium, use --method exact."}
	}
	limit := fmt.Sprintf("The exact method takes at most %d actions a player", exact.Limit(r.Game))
	if r.Method != solve.Hedge {
		limit += "; --method hedge needs far fewer rounds"
	}
	return []string{caveat, limit + "."}
}

func shownNames(names []string) []string { return display.ShownNames(names, reportedName) }
