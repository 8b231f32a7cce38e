// Package format reads games as people have them (game files, tables, printed
// matrices, Gambit files, availability logs and share links) and writes them for
// other tools. It tells a format from the content, and refuses what it could read
// in two ways.
package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/gambit"
	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/htmltable"
	"github.com/gsas-playground/gsas/core/format/internal/jsontable"
	"github.com/gsas-playground/gsas/core/format/internal/npy"
	"github.com/gsas-playground/gsas/core/format/internal/split"
	"github.com/gsas-playground/gsas/core/format/internal/table"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// MaxBytes is the limit on a file, and on a link or a workbook once inflated.
const MaxBytes = 256 << 20

// Imported is a game and what was understood in reading it.
type Imported struct {
	Spec *game.Spec // always builds
	// in plain words: "game file", "table", "workbook", "matrix", "JSON", "web page", "NumPy file", "LaTeX", "Gambit file" or "link"
	Format   string
	Warnings []string
	Labelled [2]bool         // whether the source named each side's actions
	Link     *Link           // set when the source was a link
	Summary  reading.Summary // of a table

	Problems []*problem.Problem // the Warnings, for a caller that words them itself
	// Trials are how many games stand behind each payoff, and 0 where a pair never met.
	// They are nil unless the table counts games, and its payoffs are shares from 0 to 1. See KeepTrials.
	Trials [][]int
}

// KeepTrials puts a table's counts into Spec, which then needs version 3 of the game file. A game file's own are always there.
func (in *Imported) KeepTrials() {
	if in.Trials != nil {
		in.Spec.Trials = in.Trials
	}
}

// warn adds warnings before those that the reading has so far.
func (in *Imported) warn(first ...*problem.Problem) *Imported {
	in.Problems = slices.Concat(first, in.Problems)
	in.Warnings = problem.Texts(in.Problems)
	return in
}

// Read reads a game in any supported format, or a share link. It keeps no reference to data.
func Read(data []byte) (*Imported, error) { return ReadWith(data, reading.Options{}) }

// ReadWith is Read with options. Its error is a *reading.Error.
func ReadWith(data []byte, o reading.Options) (*Imported, error) {
	return finish(o, func() (*Imported, error) {
		if IsWorkbook(data) {
			return readWorkbook(data, o)
		}
		if npy.Is(data) && o.Sheet == "" {
			return readArray(data, o)
		}
		src, warnings, err := decodeAs(data, o.Encoding)
		if o.Sheet != "" && (npy.Is(data) || err == nil && !htmltable.Is(src) && split.MarkdownTables(src) == nil) {
			err = fmt.Errorf("this is not a workbook, so it has no sheet %.40q", o.Sheet)
		}
		if err != nil {
			return nil, err
		}
		in, err := parse(src, o)
		if err != nil {
			return nil, err
		}
		if warnings != nil {
			guessed := reading.Choice{Option: "encoding", Candidates: reading.Encodings(), Value: "windows-1252"}
			in.Summary.Choices = append(in.Summary.Choices, guessed)
		}
		return in.warn(warnings...), nil
	})
}

// ReadGameFile reads a game file and nothing else, so that a program which needs no more links no other reader.
func ReadGameFile(data []byte) (*Imported, error) {
	src, _, err := decodeAs(data, "")
	if err != nil {
		return nil, err
	}
	return readGameFile(src)
}

func readGameFile(src string) (*Imported, error) {
	spec, err := gamefile.Read(src)
	if err != nil {
		return nil, err
	}
	return checked(&Imported{Spec: spec, Format: "game file", Labelled: [2]bool{true, true}})
}

func parse(src string, o reading.Options) (*Imported, error) {
	switch start := strings.TrimSpace(src); {
	case IsLink(src):
		link, warnings, err := decodeLink(src)
		if err != nil {
			return nil, err
		}
		in := &Imported{Spec: link.Spec, Format: "link", Labelled: [2]bool{true, true}, Link: link}
		return in.warn(problem.FromTexts(warnings)...), nil
	case IsDeck(src):
		return nil, errDeck
	case jsontable.Is(src):
		return readJSON(src, o)
	case htmltable.Is(src):
		return readPage(src, o)
	case gamefile.Is(src):
		return readGameFile(src)
	case gambit.Is(src):
		file, err := gambit.Read(src)
		if err != nil {
			return nil, err
		}
		return checked(&Imported{Spec: file.Spec, Format: "Gambit file",
			Problems: file.Warnings, Labelled: [2]bool{file.Labelled, file.Labelled}})
	case strings.HasPrefix(src, "%%MatrixMarket"): // its sizes and indices would pass for payoffs
		return nil, errors.New("this is a Matrix Market file; write the whole matrix as CSV")
	case strings.HasPrefix(start, "<?xml"), strings.HasPrefix(start, "<") && strings.HasSuffix(start, ">") && strings.Contains(start, "</"):
		return nil, errors.New("this is XML, which is not read; save the table as CSV")
	case isLoneNumber(src) && !o.Pairs:
		return nil, fmt.Errorf("%.40q is one number, not a table of payoffs", start)
	}
	return readText(src, o)
}

// ReadRows reads a game from a workbook's cells, row by row from its first. Numbers
// should be given as they are stored, not as they are displayed; a date as 2024-01-02,
// a truth value as TRUE or FALSE, and a formula without a saved result as #FORMULA.
func ReadRows(rows [][]string) (*Imported, error) {
	return finish(reading.Options{}, func() (*Imported, error) { return fromCells(cells.OfSheet(rows), reading.Options{}) })
}

func fromCells(source cells.Source, o reading.Options) (*Imported, error) {
	t, err := table.Read(source, o)
	if err != nil {
		return nil, err
	}
	in := &Imported{Spec: &game.Spec{Title: t.Title, Payoffs: t.Payoffs, ColumnPayoffs: t.ColumnPayoffs}, Format: t.Format}
	in.Spec.Situations = t.Situations
	in.Problems, in.Summary, in.Trials = t.Warnings, t.Summary, t.Trials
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
	return checked(in)
}

func decode(data []byte) (src string, warnings cells.Warnings, err error) { return decodeAs(data, "") }

func decodeAs(data []byte, encoding string) (src string, warnings cells.Warnings, err error) {
	if err := checkSize("the file", len(data)); err != nil {
		return "", nil, err
	}
	src, warning, err := text.Decode(data, encoding)
	if err != nil {
		return "", nil, err
	}
	if src = text.Unfence(src); strings.TrimSpace(src) == "" {
		return "", nil, errors.New("the input is empty")
	} else if strings.HasPrefix(src, "version https://git-lfs.") {
		return "", nil, errors.New("this is a Git LFS pointer, not the file that it stands for; fetch that with git lfs pull")
	}
	return src, warnings.With(warning), nil
}

func checkSize(what string, size int) error {
	if size > MaxBytes {
		return fmt.Errorf("%s is over the limit of %d MB", what, MaxBytes>>20)
	}
	return nil
}

func checked(in *Imported) (*Imported, error) {
	_, warnings, err := in.Spec.Expand()
	if err != nil {
		return nil, err
	}
	for side := range in.Spec.Players {
		p := &in.Spec.Players[side]
		p.Name, p.Kind = cmp.Or(p.Name, game.Side(side).String()), cmp.Or(p.Kind, game.KindAlways)
	}
	in.Problems = append(in.Problems, problem.FromTexts(warnings)...)
	return in.warn(), nil
}
