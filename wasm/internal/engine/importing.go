package engine

import (
	"errors"
	"slices"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/problem"
)

// previewActions is how many actions of each side a preview shows.
const previewActions = 40

// A Reading is what a file was understood as, or why it was refused.
type Reading struct {
	Imported *Imported         `json:"imported,omitempty"`
	Refusal  *problem.Problem  `json:"refusal,omitempty"`
	Warnings []problem.Problem `json:"warnings"` // those of Imported, as data
	Summary  reading.Summary   `json:"summary"`
	Filled   []FilledCell      `json:"filled,omitempty"` // among the first previewActions rows and columns
}

// A FilledCell is a payoff that the file did not give.
type FilledCell struct {
	At   [2]int `json:"at"`
	From filler `json:"from"`
}

type filler string

var fillers = [...]filler{reading.Mirror: "mirror", reading.Diagonal: "diagonal", reading.Fill: "fill"}

// read answers a refusal too, since the summary says which options could mend it.
func (s *Session) read(o reading.Options) (Reading, error) {
	in, err := format.ReadWith(s.in, o)
	if err != nil {
		return Reading{Refusal: problem.Of(err), Warnings: []problem.Problem{}, Summary: summaryOf(err)}, nil
	}
	in.KeepTrials()
	imported, err := s.imported(in, nil)
	result := Reading{Imported: &imported, Warnings: problemsOf(in.Problems), Summary: in.Summary}
	for i, row := range in.Summary.Filled[:min(len(in.Summary.Filled), previewActions)] {
		for j, origin := range row[:min(len(row), previewActions)] {
			if origin != reading.Given {
				result.Filled = append(result.Filled, FilledCell{[2]int{i, j}, fillers[origin]})
			}
		}
	}
	return result, err
}

func problemsOf(problems []*problem.Problem) []problem.Problem {
	return orEmpty(mapped(problems, func(p *problem.Problem) problem.Problem { return *p }))
}

func summaryOf(err error) reading.Summary {
	if refusal, ok := errors.AsType[*reading.Error](err); ok {
		return refusal.Summary
	}
	return reading.Summary{}
}

// A Block is a paste into the grid. Its values travel as a Game's payoffs do.
type Block struct {
	Spellings [][]string        `json:"spellings"`
	Trials    [][]int           `json:"trials,omitempty"`
	Labelled  [2]bool           `json:"labelled"`
	Actions   [2][]string       `json:"actions"`
	Warnings  []problem.Problem `json:"warnings"`
}

// block returns nil for a paste that is more than cells and labels, and so is for read.
func (s *Session) block(pairs bool) (*Block, error) {
	read, err := format.ReadBlockWith(s.in, reading.Options{Pairs: pairs})
	if err != nil && pairs { // The grid holds pairs, but the paste need not.
		read, err = format.ReadBlock(s.in)
	}
	if err != nil && isDocument(summaryOf(err)) || err == nil && (read.Whole || isDocument(read.Summary)) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	block := &Block{Trials: read.Trials, Labelled: read.Labelled, Actions: read.Actions, Warnings: problemsOf(read.Problems)}
	block.Spellings, s.out = packPayoffs(slices.Concat(read.Cells, read.ColumnCells))
	return block, nil
}

// isDocument reports whether a table is a list, a log or a match-up with gaps, none of which is a range of a grid.
func isDocument(s reading.Summary) bool {
	unmet := func(c reading.Choice) bool { return c.Option == "fill" && len(c.Candidates) > 0 }
	return s.Layout == reading.Long || s.Layout == reading.Matches || s.LikeLog || s.Filled != nil || slices.ContainsFunc(s.Choices, unmet)
}

// A TypedRecord is a cell such as 14-10 or 58% (24).
type TypedRecord struct {
	Share  Cell `json:"share"`
	Trials int  `json:"trials"`
}

// record returns nil for any other text.
func (*Session) record(text string) (*TypedRecord, error) {
	share, trials, ok := format.ReadRecord(text)
	return ifAny(TypedRecord{cellOf(share), trials}, ok), nil
}
