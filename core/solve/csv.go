package solve

import (
	"encoding/csv"
	"io"
	"strconv"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/csvtext"
)

// WriteCSV writes one row for each action of each player. So that the file is one
// plain table, every row repeats the value and the gaps. What does not apply is empty.
func (s Solution) WriteCSV(w io.Writer) error {
	rows := [][]string{{
		"player", "action", "logW", "w", "marginal", "payoffIfPlayed", "empiricalMarginal", "tier", "share",
		"value", "lower", "upper", "gap", "marginalGap",
	}}
	var bounds []float64
	if s.ValueBounds != nil {
		bounds = s.ValueBounds[:]
	}
	overall := []string{optional(s.Value), entry(bounds, 0), entry(bounds, 1), optional(s.Gap), optional(s.MarginalGap)}
	for _, p := range s.Players {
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
			}, overall...))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WriteTrace writes the run's checkpoints as CSV. For Exact only the round and the gap are filled in.
func (r *Run) WriteTrace(w io.Writer) error {
	rows := [][]string{{"round", "gap", "marginalGap", "rowRegret", "columnRegret", "rowRegretBound", "columnRegretBound"}}
	_, sampled := r.engine.(*sampledRun)
	for _, c := range r.trace {
		var figures []float64
		if sampled {
			figures = []float64{c.MarginalGap, c.Regret[game.Row], c.Regret[game.Column], c.RegretBound[game.Row], c.RegretBound[game.Column]}
		}
		row := []string{strconv.FormatInt(c.Round, 10), optional(c.Gap)}
		for i := range len(rows[0]) - len(row) {
			row = append(row, entry(figures, i))
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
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
