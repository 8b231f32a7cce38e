package workbook

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// maxToken bounds a tag or a run of text, which encoding/xml holds whole, and a tag at many times its size.
const maxToken = 4 << 20

// A part is an XML file being read. It counts the open elements, where Decoder.Token would keep them all.
type part struct {
	decoder *xml.Decoder
	source  *io.LimitedReader
	depth   int // 1 at the root's start tag
}

// next returns io.EOF only at the end of a whole part.
func (p *part) next() (xml.Token, error) {
	p.source.N = maxToken
	token, err := p.decoder.RawToken()
	switch {
	case p.source.N <= 0:
		return nil, fmt.Errorf("the workbook has a tag or a text over the limit of %d MB", maxToken>>20)
	case errors.Is(err, io.EOF) && p.depth == 0:
		return nil, io.EOF
	case errors.Is(err, io.EOF):
		return nil, damaged(io.ErrUnexpectedEOF)
	case err != nil:
		return nil, damaged(err)
	}
	switch token.(type) {
	case xml.StartElement:
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	return token, nil
}

// inside visits the tokens within the element that was just opened, and reads its end tag.
func (p *part) inside(visit func(xml.Token) error) error {
	for depth := p.depth; ; {
		token, err := p.next()
		if err != nil || p.depth < depth {
			return err
		}
		if err := visit(token); err != nil {
			return err
		}
	}
}

// elements is inside for the start tags alone.
func (p *part) elements(visit func(element) error) error {
	return p.inside(func(token xml.Token) error {
		if start, ok := token.(xml.StartElement); ok {
			return visit(element(start))
		}
		return nil
	})
}

func (p *part) skip() error { return p.inside(func(xml.Token) error { return nil }) }

// walk visits the elements of a part, but for those that a visit has itself read.
func (a archive) walk(name string, visit func(*part, element) error) error {
	if !a.has(name) {
		return damaged(fmt.Errorf("its part %.60q is missing", name))
	}
	file, err := a[partKey(name)].Open()
	if err != nil {
		return damaged(err)
	}
	defer file.Close()
	p := &part{source: &io.LimitedReader{R: file}}
	p.decoder = xml.NewDecoder(p.source)
	switch err := p.elements(func(e element) error { return visit(p, e) }); {
	case err == nil:
		return damaged(errors.New("an element ends that never began"))
	case !errors.Is(err, io.EOF):
		return err
	}
	return nil
}

// An element is a start tag. Its names are taken without their prefixes, which writers choose freely.
type element xml.StartElement

func (e element) text(attribute string) string {
	for _, a := range e.Attr {
		if a.Name.Local == attribute {
			return a.Value
		}
	}
	return ""
}

func (e element) flag(attribute string) bool {
	value := e.text(attribute)
	return value == "1" || value == "true"
}

// number reads a count or an index. Those past maxCells are all too large alike, and so cannot overflow a sum.
func (e element) number(attribute string, absent int) int {
	digits := e.text(attribute)
	if digits == "" {
		return absent
	}
	n, _ := strconv.ParseUint(digits, 10, 64) // 0 if it is no number; saturates when out of range
	return int(min(n, maxCells+1))
}
