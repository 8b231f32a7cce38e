// Package format reads games as people have them (game files, tables, printed
// matrices, Gambit files, availability logs and share links) and writes them for
// other tools. It tells a format from the content, and refuses what it could read
// in two ways.
package format

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/gamefile"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// MaxBytes is the limit on a file, and on a link or a workbook once inflated.
const MaxBytes = 256 << 20

// Imported is a game and what was understood in reading it.
type Imported struct {
	Spec     *game.Spec // always builds
	Format   string     // in plain words: "game file", "table", "matrix", "LaTeX", "Gambit file" or "link"
	Warnings []string
	Labelled [2]bool // whether the source named each side's actions
	Link     *Link   // set when the source was a link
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
		return &Imported{link.Spec, "link", warnings, [2]bool{true, true}, link}, nil
	}
	in, err := parse(src)
	if err != nil {
		return nil, err
	}
	in.Warnings = append(warnings, in.Warnings...)
	return checked(in)
}

func parse(src string) (*Imported, error) {
	spec, err := gamefile.Read(src)
	return &Imported{Spec: spec, Format: "game file", Labelled: [2]bool{true, true}}, err
}

// ReadNumber reads one typed cell in any spelling: 1/3, 40%, 1,5, $1,200, (300).
func ReadNumber(text string) (game.Number, error) {
	if text = strings.TrimSpace(text); text == "" {
		return game.Number{}, errors.New("the cell is empty")
	}
	return numeral.Read(text)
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
	in.Warnings = append(in.Warnings, warnings...)
	return in, nil
}

func build(s *game.Spec) (*game.Game, []string, error) {
	if s == nil {
		return nil, nil, errors.New("there is no game")
	}
	return s.Build()
}
