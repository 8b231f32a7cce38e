//go:build !engine

package engine

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/gsas-playground/gsas/core/advice"
	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

// The commands of gsas.js. Each calls what its namesake in cmd/gsas does.

// ReadOptions say what the game file is to hold.
type ReadOptions struct {
	KeepTrials *bool `json:"keepTrials,omitempty"` // true if it is not given, so that the game can go on to confidence
}

// readCommand is "convert --to json".
func readCommand(c *invocation, o ReadOptions) (any, error) {
	if o.KeepTrials == nil || *o.KeepTrials {
		c.KeepTrials()
	}
	var file bytes.Buffer
	warnings, err := format.Write(&file, c.Spec, "json")
	c.warnings = append(c.warnings, problem.FromTexts(warnings)...)
	return json.RawMessage(file.Bytes()), err
}

// SolveOptions are the solver's, with the two whose flags are not as its fields are.
type SolveOptions struct {
	solve.Options
	Seed *uint64 `json:"seed,omitempty"` // 1 if it is not given
	Time string  `json:"time,omitempty"` // such as "30s"
}

func solveCommand(c *invocation, given SolveOptions) (_ solve.Solution, err error) {
	options := given.Options
	options.Seed = solve.DefaultSeed
	if given.Seed != nil {
		options.Seed = *given.Seed
	}
	if given.Time != "" {
		if options.Time, err = time.ParseDuration(given.Time); err != nil || options.Time <= 0 {
			return solve.Solution{}, problem.New(`{{time}} is %.40q, but must be a time above 0 with its unit, such as "30s"`, given.Time)
		}
	}
	x, _, err := c.Spec.Expand() // The reading gave its warnings.
	if err != nil {
		return solve.Solution{}, err
	}
	run, err := solve.Start(x, options)
	if err != nil {
		return solve.Solution{}, err
	}
	return run.Finish(context.Background(), func(p solve.Progress) { c.report(func() any { return p }) })
}

// CheckOptions carry the solution, which is the command's second file.
type CheckOptions struct {
	Solution File `json:"solution"`
}

func checkCommand(c *invocation, o CheckOptions) (solve.Solution, error) {
	x, _, err := c.Spec.Expand()
	if err != nil {
		return solve.Solution{}, err
	}
	return solve.CheckExpansion(x, o.Solution)
}

// EquilibriaOptions choose the situation.
type EquilibriaOptions struct {
	Situation *string `json:"situation,omitempty"`
}

func equilibriaCommand(c *invocation, o EquilibriaOptions) (solve.Equilibria, error) {
	spec, _, err := advice.ChooseSituation(c.Spec, o.Situation)
	if err != nil {
		return solve.Equilibria{}, err
	}
	g, _, err := spec.Build()
	if err != nil {
		return solve.Equilibria{}, err
	}
	search, err := solve.NewSearch(g)
	if err != nil {
		return solve.Equilibria{}, err
	}
	for search.Step() {
		c.report(func() any { return map[string]float64{"fraction": search.Fraction()} })
	}
	return search.Result(), nil
}

// SweepOptions say what to vary.
type SweepOptions struct {
	Vary   Assignments `json:"vary"`
	Points int         `json:"points,omitempty"`
}

func sweepCommand(c *invocation, o SweepOptions) (analysis.Swept, error) {
	axes, err := analysis.ParseAxes(o.Vary, c.Spec)
	if err != nil {
		return analysis.Swept{}, err
	}
	sweep, err := analysis.NewParameterSweep(c.Spec, axes, cmp.Or(o.Points, analysis.DefaultSweepPoints))
	if err != nil {
		return analysis.Swept{}, err
	}
	for sweep.Step() {
		c.report(func() any { return map[string]float64{"fraction": sweep.Fraction()} })
	}
	swept := sweep.Result()
	return swept, swept.Failure()
}

// DrawOptions are those of confidence, with the seed as its flag has it.
type DrawOptions struct {
	analysis.ConfidenceOptions
	Seed *uint64 `json:"seed,omitempty"` // 1 if it is not given
}

func confidenceCommand(c *invocation, o DrawOptions) (analysis.Confidence, error) {
	o.ConfidenceOptions.Seed = *cmp.Or(o.Seed, new(uint64(solve.DefaultSeed)))
	run, err := analysis.NewConfidenceRun(c.Spec, o.ConfidenceOptions)
	if err != nil {
		return analysis.Confidence{}, err
	}
	for run.Step() {
		c.report(func() any { return map[string]float64{"fraction": run.Fraction()} })
	}
	return run.Result(), run.Err()
}

// LinkOptions say where a link leads.
type LinkOptions struct {
	Base  *string `json:"base,omitempty"`
	Embed bool    `json:"embed,omitempty"`
}

func linkCommand(c *invocation, o LinkOptions) (_ string, err error) {
	base := format.LocalBase
	if o.Base != nil {
		if base, err = format.LinkBase(*o.Base); err != nil {
			return "", fmt.Errorf("the option base cannot be %.40q: %w", *o.Base, err)
		}
	}
	link := c.AsLink()
	link.Embed = link.Embed || o.Embed
	fragment, err := format.EncodeLink(link)
	return base + "#" + fragment, err
}
