package format

import (
	"cmp"
	"slices"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/problem"
)

// finish does what every reading with options does, whatever its source.
func finish(o reading.Options, read func() (*Imported, error)) (*Imported, error) {
	var in *Imported
	err := o.Validate()
	if err == nil {
		in, err = read()
	}
	if err != nil {
		refusal := cells.Refusal(err)
		refusal.Summary.Choices = merged(refusal.Summary.Choices, o.Given())
		return nil, refusal
	}
	negate := o.Costs && in.Summary.Layout != reading.Targets // whose numbers are losses anyway
	forTables := o
	forTables.Costs, forTables.Encoding, forTables.Sheet = false, "", ""
	if in.Summary.Layout != "" && in.Summary.Layout != reading.Targets {
		in.Summary.Choices = append(in.Summary.Choices, reading.Choice{Option: "costs"})
	} else if in.Summary.Layout == "" && forTables != (reading.Options{}) {
		in.Problems = append(in.Problems, problem.New("this is a %s, so the options for tables were not used", in.Format))
	}
	in.Summary.Guessed = in.Summary.Layout != "" && len(in.Problems) > 0
	in.Summary.Choices = merged(in.Summary.Choices, o.Given())
	if negate {
		if in.Spec.Trials != nil {
			in.Problems = append(in.Problems, problem.New("with {{costs}} the payoffs are no longer shares, so the trials are left out"))
		}
		in.Trials, in.Spec.Trials = nil, nil
		for _, numbers := range slices.Concat(in.Spec.Payoffs, in.Spec.ColumnPayoffs) {
			for j, n := range numbers {
				numbers[j] = numeral.Negate(n)
			}
		}
		if in.Link != nil {
			in.Link.Origin = nil // it names the game as it was
		}
	}
	return in.warn(), nil
}

// merged keeps one choice for each option, with all that is said of it. Those that were given stay, so that they can be taken back.
func merged(offered, given []reading.Choice) (choices []reading.Choice) {
	for _, c := range slices.Concat(offered, given) {
		at := slices.IndexFunc(choices, func(kept reading.Choice) bool { return kept.Option == c.Option })
		if at < 0 {
			choices = append(choices, c)
			continue
		}
		kept := &choices[at]
		if kept.Value, kept.Needed = cmp.Or(kept.Value, c.Value), kept.Needed || c.Needed; kept.Candidates == nil {
			kept.Candidates = c.Candidates
		}
	}
	return choices
}
