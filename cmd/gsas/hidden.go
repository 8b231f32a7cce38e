package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// reportedPolicies is how many of a player's policies a terminal is given.
const reportedPolicies = 24

// writePolicies lists what a player of a game with hidden information plays on each signal and deal.
func (r textReport) writePolicies(out *strings.Builder, side game.Side) {
	policies := r.LikeliestPolicies(side, reportedPolicies)
	for _, policy := range policies {
		fmt.Fprintf(out, "  %s\n", describeCase(policy.When, policy.Probability, policy.Answer))
	}
	writeOtherCases(out, len(r.Players[side].Policies)-len(policies))
	if r.knowledge[side] != "" {
		fmt.Fprintf(out, "  %s\n", r.knowledge[side])
	}
	out.WriteByte('\n')
}

func describeCase(when string, probability float64, advice string) string {
	if probability > 1-1e-12 {
		return display.Printable(advice)
	}
	return display.Printable(fmt.Sprintf("%s (%s of rounds): %s", when, display.Percent(probability), advice))
}

func writeOtherCases(out *strings.Builder, count int) {
	if count > 0 {
		fmt.Fprintf(out, "  and %s (--format csv lists them)\n", display.Counted(int64(count), "more case"))
	}
}

func writePolicyReplies(out *strings.Builder, policies []advice.PolicyReply) {
	shown := policies[:min(len(policies), reportedPolicies)]
	for _, policy := range shown {
		ranking := shownNames(policy.Ranking)
		if len(ranking) > reportedActions {
			ranking = append(ranking[:reportedActions], "…")
		}
		fmt.Fprintf(out, "  %s\n", describeCase(policy.When, policy.Probability, strings.Join(ranking, ", else ")))
	}
	writeOtherCases(out, len(policies)-len(shown))
}

// adviseDraw is advise for any game. With hidden information it returns the policy for the signal and the
// available actions, or if all may be covered, every policy of the signal, or without one, of the player.
func (f *adviceFlags) adviseDraw(x *game.Expansion, side game.Side, available []string, mayCoverAll bool) ([]advice.Situation, error) {
	if x.Hidden() == nil {
		return f.advise(x)
	}
	a, err := f.adviseHidden(x, side)
	if err != nil {
		return nil, err
	}
	deal, err := advice.ReadHand(x.Stated().Player(side).Actions, strings.Join(available, ","))
	if err != nil && available != nil { // the caller has read it as "none"
		deal = []int{x.Stated().Fallback(side)}
	}
	given := func(flag string) *string {
		if !f.cmd.Flags().Changed(flag) {
			return nil
		}
		return new(f.cmd.Flags().Lookup(flag).Value.String())
	}
	if mayCoverAll && given("signal") == nil && given("situation") == nil {
		return a.Policies(nil)
	}
	signal, err := advice.ChooseSignal(f.hidden, side, given("signal"), given("situation"))
	if err != nil {
		return nil, usageError(err)
	}
	if policies, err := a.Policies(&signal); mayCoverAll && (err != nil || len(policies) > 0) {
		return policies, err
	}
	today, err := a.Today(signal, deal)
	if err != nil {
		return nil, usageError(err)
	}
	f.when = today.Name
	return []advice.Situation{today}, nil
}

// replier solves any game, and returns the function that finds a best reply in it.
func (f *adviceFlags) replier(x *game.Expansion, side game.Side) (func(counts []float64) (advice.Reply, error), error) {
	if x.Hidden() == nil {
		situations, err := f.advise(x)
		return func(counts []float64) (advice.Reply, error) { return situations[0].Reply(side, counts) }, err
	}
	if f.cmd.Flags().Changed("situation") {
		return nil, usageError(errors.New("--situation does not apply with hidden information: the reply has a ranking for each signal"))
	}
	a, err := f.adviseHidden(x, side)
	return a.Reply, err
}
