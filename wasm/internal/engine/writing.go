package engine

import (
	"bytes"
	"encoding/json"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/report"
	"github.com/gsas-playground/gsas/core/solve"
)

// A LinkRequest holds a game, unless its origin names it.
type LinkRequest struct {
	Game   *Game      `json:"game,omitempty"`
	Extras LinkExtras `json:"extras"`
}

func (s *Session) link(r LinkRequest) (fragment string, err error) {
	link := format.Link{Origin: r.Extras.Origin, View: r.Extras.View, Embed: r.Extras.Embed, EditedFrom: r.Extras.EditedFrom, Chart: r.Extras.Chart}
	link.Focus = r.Extras.Focus.encoded()
	if link.Settings, err = json.Marshal(r.Extras.Settings); err != nil {
		return "", err
	}
	if r.Game != nil {
		if link.Spec, err = r.Game.spec(s.in); err != nil {
			return "", err
		}
	}
	return format.EncodeLink(link)
}

// An Export asks for a game in one of format.Write's formats.
type Export struct {
	Game   Game   `json:"game"`
	Format string `json:"format"`
}

func (s *Session) write(e Export) (warnings []string, err error) {
	spec, err := e.Game.spec(s.in)
	if err != nil {
		return nil, err
	}
	if e.Format == "csv" {
		spec = format.WithDecimals(spec)
	}
	var file bytes.Buffer
	warnings, err = format.Write(&file, spec, e.Format)
	s.out = file.Bytes()
	return orEmpty(warnings), err
}

// A SolutionExport asks for a solution as CSV or else as JSON.
type SolutionExport struct {
	Solution solve.Solution `json:"solution"`
	CSV      bool           `json:"csv"`
}

func (s *Session) writeSolution(e SolutionExport) (_ none, err error) {
	var file bytes.Buffer
	if e.CSV {
		dropTraces(&e.Solution)
		err = e.Solution.WriteCSV(&file)
	} else {
		err = json.NewEncoder(&file).Encode(e.Solution)
	}
	s.out = file.Bytes()
	return none{}, err
}

// smallestShare is far below what a solution is certified to. The exact method leaves traces such as 1.9e-22 for a share of 0.
const smallestShare = 1e-12

// dropTraces writes as 0 the shares of play that stand for 0.
func dropTraces(solution *solve.Solution) {
	for _, p := range solution.Players {
		for a, share := range p.Marginal {
			if share < smallestShare {
				p.Marginal[a] = 0
			}
		}
	}
	for k := range solution.Situations {
		dropTraces(&solution.Situations[k])
	}
}

// writeTable writes a chart's numbers as CSV.
func (s *Session) writeTable(rows [][]any) (none, error) {
	var file bytes.Buffer
	err := format.WriteTable(&file, rows)
	s.out = file.Bytes()
	return none{}, err
}

// A ReportExport asks for the printable report, with a link to the game if there is one.
type ReportExport struct {
	Game     Game           `json:"game"`
	Solution solve.Solution `json:"solution"`
	Link     string         `json:"link"`
	Side     game.Side      `json:"side"`             // whom it advises
	Counts   [][]float64    `json:"counts,omitempty"` // of their play today, by situation and action

	Confidence *analysis.Confidence `json:"confidence,omitempty"`
}

func (s *Session) writeReport(e ReportExport) (none, error) {
	spec, err := e.Game.spec(s.in)
	if err != nil {
		return none{}, err
	}
	var file bytes.Buffer
	options := report.Options{Link: e.Link, Side: e.Side, Practice: e.Counts, Confidence: e.Confidence}
	err = report.WriteHTMLWith(&file, spec, e.Solution, options)
	s.out = file.Bytes()
	return none{}, err
}
