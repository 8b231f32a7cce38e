// Package format reads games as people have them (game files, tables, printed
// matrices, Gambit files, availability logs and share links) and writes them for
// other tools. It tells a format from the content, and refuses what it could read
// in two ways.
package format

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/gambit"
	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/table"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

// MaxBytes is the limit on a file, and on a link or a workbook once inflated.
const MaxBytes = 256 << 20

// Imported is a game and what was understood in reading it.
type Imported struct {
	Spec     *game.Spec // always builds
	Format   string     // in plain words: "game file", "table", "workbook", "matrix", "LaTeX", "Gambit file" or "link"
	Warnings []string
	Labelled [2]bool // whether the source named each side's actions
	Link     *Link   // set when the source was a link
	Summary  reading.Summary
}

// Read reads a game in any supported text format, or a share link. It keeps no reference to data.
func Read(data []byte) (*Imported, error) {
	src, warnings, err := decode(data)
	if err != nil {
		return nil, err
	}
	if IsLink(src) {
		link, warnings, err := decodeLink(src)
		if err != nil {
			return nil, err
		}
		return &Imported{Spec: link.Spec, Format: "link", Warnings: warnings, Labelled: [2]bool{true, true}, Link: link}, nil
	}
	in, err := parse(src)
	if err != nil {
		return nil, err
	}
	in.Warnings = append(warnings, in.Warnings...)
	return checked(in)
}

// ReadWith is Read with options. Its error is a *reading.Error.
func ReadWith(data []byte, o reading.Options) (*Imported, error) {
	if o != (reading.Options{}) {
		return nil, &reading.Error{Message: "this reader takes no options yet"}
	}
	in, err := Read(data)
	if err != nil {
		return nil, &reading.Error{Message: err.Error()}
	}
	in.Summary.Guessed = len(in.Warnings) > 0
	return in, nil
}

func parse(src string) (*Imported, error) {
	switch {
	case gamefile.Is(src):
		spec, err := gamefile.Read(src)
		return &Imported{Spec: spec, Format: "game file", Labelled: [2]bool{true, true}}, err
	case gambit.Is(src):
		file, err := gambit.Read(src)
		return &Imported{Spec: file.Spec, Format: "Gambit file", Warnings: file.Warnings, Labelled: [2]bool{file.Labelled, file.Labelled}}, err
	case strings.HasPrefix(src, "%%MatrixMarket"): // its sizes and indices would pass for payoffs
		return nil, errors.New("this is a Matrix Market file; write the whole matrix as CSV")
	case isLoneNumber(src):
		return nil, fmt.Errorf("%.40q is one number, not a table of payoffs", strings.TrimSpace(src))
	}
	return fromTable(table.Read(src))
}

// ReadRows reads a game from a workbook's cells, row by row from its first. Numbers
// should be given as they are stored, not as they are displayed; a date as 2024-01-02,
// a truth value as TRUE or FALSE, and a formula without a saved result as #FORMULA.
func ReadRows(rows [][]string) (*Imported, error) {
	in, err := fromTable(table.ReadRows(rows))
	if err != nil {
		return nil, err
	}
	return checked(in)
}

func fromTable(t *table.Table, err error) (*Imported, error) {
	if err != nil {
		return nil, err
	}
	in := &Imported{Spec: &game.Spec{Title: t.Title, Payoffs: t.Payoffs}, Format: t.Format, Warnings: t.Warnings}
	for side, count := range [2]int{len(t.Payoffs), len(t.Payoffs[0])} {
		p := game.PlayerSpec{Name: t.Players[side], Actions: t.Actions[side], Kind: game.KindAlways, Chances: t.Chances[side]}
		in.Labelled[side] = p.Actions != nil
		for a := len(p.Actions); a < count; a++ {
			p.Actions = append(p.Actions, game.Side(side).DefaultAction(a))
		}
		if p.Chances != nil {
			p.Kind = game.KindIndependent
		}
		in.Spec.Players[side] = p
	}
	return in, nil
}

func decode(data []byte) (src string, warnings []string, err error) {
	if err := checkSize("the file", len(data)); err != nil {
		return "", nil, err
	}
	if src, warnings, err = text.Decode(data); err != nil {
		return "", nil, err
	}
	if src = text.Unfence(src); strings.TrimSpace(src) == "" {
		return "", nil, errors.New("the input is empty")
	}
	return src, warnings, nil
}

func checkSize(what string, size int) error {
	if size > MaxBytes {
		return fmt.Errorf("%s is over the limit of %d MB", what, MaxBytes>>20)
	}
	return nil
}

func checked(in *Imported) (*Imported, error) {
	_, warnings, err := in.Spec.Build()
	if err != nil {
		return nil, err
	}
	for side := range in.Spec.Players {
		p := &in.Spec.Players[side]
		p.Name, p.Kind = cmp.Or(p.Name, game.Side(side).String()), cmp.Or(p.Kind, game.KindAlways)
	}
	in.Warnings = append(in.Warnings, warnings...)
	return in, nil
}

func build(s *game.Spec) (*game.Game, error) {
	if s == nil {
		return nil, errors.New("there is no game")
	}
	g, _, err := s.Build()
	return g, err
}
