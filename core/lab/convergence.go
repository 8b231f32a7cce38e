package lab

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/solve"
)

// centralTail leaves the central 95% between the two tails.
const centralTail = 0.025

func (r *Report) convergence(results []Result) error {
	runs := where(results, func(r Result) bool { return r.Status == Finished })
	for _, run := range runs {
		if !slices.EqualFunc(run.Trace, runs[0].Trace, sameSchedule) {
			return errors.New("the runs' checkpoints differ, so they are not of one game")
		}
	}
	names := [2]string{game.Row.String(), game.Column.String()}
	if own := r.Plan.Game; own != nil {
		r.Title, names = "Convergence: "+r.gameName("", 0), own.Players
	} else {
		r.Title = "Convergence: " + r.gameName(r.Plan.Families[0], r.Plan.Sizes[0])
	}

	// curve adds a figure's columns to the table and returns its points.
	r.row("round", "runs")
	var checkpoints []solve.Checkpoint
	if len(runs) > 0 {
		checkpoints = runs[0].Trace
	}
	for _, c := range checkpoints {
		r.row(strconv.FormatInt(c.Round, 10), strconv.Itoa(len(runs)))
	}
	curve := func(tail float64, figure func(solve.Checkpoint) *float64, headings ...string) []Point {
		r.Table[0] = append(r.Table[0], headings...)
		points := []Point{}
		for k, c := range checkpoints {
			cells := make([]string, len(headings))
			if figure(c) != nil {
				p := spread(float64(c.Round), runs, tail, func(r Result) float64 { return *figure(r.Trace[k]) })
				points = append(points, p)
				copy(cells, p.cells())
			}
			r.Table[k+1] = append(r.Table[k+1], cells...)
		}
		return points
	}

	rounds := Axis{"Round", true}
	for side, name := range names {
		key := strings.ToLower(game.Side(side).String())
		regret := key + "_regret_"
		r.Charts = append(r.Charts, Chart{
			Name: "regret-" + key, Title: "Ranking regret: " + name,
			Explain: "How much more the best fixed ranking of the actions would have won so far, against the paper's two bounds.",
			X:       rounds, Y: Axis{"Regret", true},
			Series: []Series{
				{Label: "Mean regret", Key: key, Source: Measured, Band: "central 95%",
					Points: curve(centralTail, func(c solve.Checkpoint) *float64 { return &c.Regret[side] }, regret+"mean", regret+"p2.5", regret+"p97.5")},
				{Label: "Bound on the mean", Short: "Mean bound", Key: key, Source: Bound,
					Points: curve(0, func(c solve.Checkpoint) *float64 { return &c.RegretBound[side] }, regret+"bound_mean")},
				{Label: "Bound for 97.5% of runs", Short: "97.5% bound", Key: key, Source: Bound,
					Points: curve(0, func(c solve.Checkpoint) *float64 { return &c.RegretBoundHigh[side] }, regret+"bound_p97.5")},
			},
		})
	}
	r.Charts = append(r.Charts, Chart{
		Name: "gap", Title: "Gap by round",
		Explain: "What the two players together could gain by deviating, from their average play and from the weights fitted to it.",
		X:       rounds, Y: Axis{"Gap", true},
		Series: []Series{
			{Label: "Average play (μ)", Key: "marginals", Source: Measured, Band: "range",
				Points: curve(0, func(c solve.Checkpoint) *float64 { return &c.MarginalGap }, "marginal_gap_mean", "marginal_gap_min", "marginal_gap_max")},
			{Label: "Fitted weights (w)", Key: "w", Source: Measured, Band: "range",
				Points: curve(0, func(c solve.Checkpoint) *float64 { return c.Gap }, "w_gap_mean", "w_gap_min", "w_gap_max")},
		},
	})
	r.note("CAT-FTPL plays the same game once for each seed from 1 to %d, and Algorithm 2 fits w with K = 10.", r.Plan.Seeds)
	r.note("The upper bound fails with probability 0.025, to match the top of the central 95%%; the paper's appendix plots it for 0.475.")
	r.note("No strategy need implement the average play, so its gap is not a certificate and can dip below 0. That of w is one.")
	return nil
}

func sameSchedule(a, b solve.Checkpoint) bool {
	return a.Round == b.Round && (a.Gap == nil) == (b.Gap == nil)
}
