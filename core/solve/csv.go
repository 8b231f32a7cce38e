package solve

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/csvtext"
)

// WriteCSV writes one row for each action of each player, in each situation or under each policy. So that the file
// is one plain table, every row repeats the value and the gaps. What does not apply is empty.
func (s Solution) WriteCSV(w io.Writer) error {
	if s.Players[game.Row].Policies != nil {
		return csv.NewWriter(w).WriteAll(s.policyTable())
	}
	if s.Situations == nil {
		return csv.NewWriter(w).WriteAll(s.table())
	}
	header := []string{"situation", "probability", "overallValue", "overallGap"}
	if s.Players[game.Row].Payoff != nil {
		header[2] = "overallPayoff"
	}
	var rows [][]string
	for _, situation := range s.Situations {
		rows = stack(rows, situation.table(), header, func(row int) []string {
			side := min(1, row/len(s.Players[game.Row].Actions))
			return []string{csvtext.Protect(situation.Name), optional(situation.Probability),
				optional(cmp.Or(s.Value, s.Players[side].Payoff)), optional(s.Gap)}
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteCSV writes the equilibria's tables one below another, with a last column that numbers them.
func (e Equilibria) WriteCSV(w io.Writer) error {
	var rows [][]string
	for k, s := range e.Equilibria {
		rows = stack(rows, s.table(), []string{"equilibrium"}, func(int) []string { return []string{strconv.Itoa(k + 1)} })
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// policyTable has a row for each action that can be dealt under each policy. Its marginal is that under the policy.
func (s Solution) policyTable() (rows [][]string) {
	header := []string{"policy", "signal", "when", "probability", "overallMarginal"}
	for _, p := range s.Players {
		for k, policy := range p.Policies {
			table := [][]string{s.header()}
			var dealt []int
			for a, row := range s.rowsOf(p.Under(k)) {
				if policy.PayoffIfPlayed[a] != nil {
					table, dealt = append(table, row), append(dealt, a)
				}
			}
			rows = stack(rows, table, header, func(row int) []string {
				return []string{strconv.Itoa(k + 1), csvtext.Protect(policy.Signal), policy.When, optional(&policy.Probability),
					entry(p.Marginal, dealt[row])}
			})
		}
	}
	return rows
}

// stack adds a table below others that have the same header, with further columns at its right.
func stack(rows, table [][]string, header []string, cells func(row int) []string) [][]string {
	if rows == nil {
		rows = [][]string{slices.Concat(table[0], header)}
	}
	for k, row := range table[1:] {
		rows = append(rows, slices.Concat(row, cells(k)))
	}
	return rows
}

func (s Solution) table() [][]string {
	return slices.Concat([][]string{s.header()}, s.rowsOf(s.Players[game.Row]), s.rowsOf(s.Players[game.Column]))
}

func (s Solution) header() []string {
	header := []string{
		"player", "action", "logW", "w", "marginal", "payoffIfPlayed", "empiricalMarginal", "tier", "share",
		"value", "lower", "upper", "gap", "marginalGap",
	}
	if s.Players[game.Row].Payoff != nil {
		header = append(header, "payoff", "gain")
	}
	return header
}

// rowsOf returns a row for each of a player's actions.
func (s Solution) rowsOf(p PlayerSolution) (rows [][]string) {
	var bounds []float64
	if s.ValueBounds != nil {
		bounds = s.ValueBounds[:]
	}
	repeated := []string{optional(s.Value), entry(bounds, 0), entry(bounds, 1), optional(s.Gap), optional(s.MarginalGap)}
	if p.Payoff != nil {
		repeated = append(repeated, optional(p.Payoff), optional(p.Gain))
	}
	tiers, shares := make(map[int]string), make(map[int]string)
	for rank, tier := range p.Tiers {
		for i, a := range tier.Actions {
			tiers[a], shares[a] = strconv.Itoa(rank+1), entry(tier.Shares, i)
		}
	}
	for a, action := range p.Actions {
		rows = append(rows, append([]string{
			csvtext.Protect(p.Name), csvtext.Protect(action), entry(p.LogW, a), entry(p.W, a), entry(p.Marginal, a),
			entry(p.PayoffIfPlayed, a), entry(p.EmpiricalMarginal, a), tiers[a], shares[a],
		}, repeated...))
	}
	return rows
}

// WriteTrace writes the run's checkpoints as CSV. For Exact only the round and the gap are filled in.
// With situations, a last column names each checkpoint's.
func (r *Run) WriteTrace(w io.Writer) error {
	all, ok := r.engine.(*situationsRun)
	if !ok {
		method := r.engine
		if hidden, ok := method.(*hiddenRun); ok {
			method = hidden.engine
		}
		_, sampled := method.(*sampledRun)
		return csv.NewWriter(w).WriteAll(traceTable(r.trace, sampled))
	}
	var rows [][]string
	for k, part := range all.parts {
		if part.run != nil {
			part.trace = part.run.trace
		}
		name := func(int) []string { return []string{csvtext.Protect(all.game.Name(k))} }
		rows = stack(rows, traceTable(part.trace, all.options.Method != Exact), []string{"situation"}, name)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func traceTable(trace []Checkpoint, sampled bool) [][]string {
	rows := [][]string{{"round", "gap", "marginalGap", "rowRegret", "columnRegret", "rowRegretBound", "columnRegretBound"}}
	for _, c := range trace {
		var figures []float64
		if sampled {
			figures = []float64{c.MarginalGap, c.Regret[game.Row], c.Regret[game.Column], c.RegretBound[game.Row],
				c.RegretBound[game.Column]}
		}
		row := []string{strconv.FormatInt(c.Round, 10), optional(c.Gap)}
		for i := range len(rows[0]) - len(row) {
			row = append(row, entry(figures, i))
		}
		rows = append(rows, row)
	}
	return rows
}

func optional(x *float64) string {
	if x == nil {
		return ""
	}
	return game.Float(*x).String()
}

func entry(values []float64, i int) string {
	if i >= len(values) {
		return ""
	}
	return optional(&values[i])
}
