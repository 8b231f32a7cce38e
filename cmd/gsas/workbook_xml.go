package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

func damaged(cause error) error { return fmt.Errorf("the workbook is damaged: %w", cause) }

// An xmlPart is a file of a workbook being read. It counts open elements, where Decoder.Token would keep them all.
type xmlPart struct {
	decoder *xml.Decoder
	depth   int
}

// next returns io.EOF only at the end of a whole part.
func (p *xmlPart) next() (xml.Token, error) {
	token, err := p.decoder.RawToken()
	switch {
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

// walk visits the elements of a part, but for those inside one whose content was read.
func (b *workbook) walk(name string, visit func(*xmlPart, xml.StartElement) error) error {
	file, err := b.archive.Open(name)
	if err != nil {
		return damaged(err)
	}
	defer file.Close()
	for part := (&xmlPart{decoder: xml.NewDecoder(file)}); ; {
		token, err := part.next()
		if element, ok := token.(xml.StartElement); ok {
			err = visit(part, element)
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// content reads the rest of a cell or a shared text: its value, or its runs of text without their phonetic hints.
func (p *xmlPart) content() (value string, formula bool, err error) {
	var text strings.Builder
	inValue, inHint := false, false
	for outside := p.depth - 1; p.depth > outside; {
		token, err := p.next()
		if errors.Is(err, io.EOF) {
			return "", false, damaged(io.ErrUnexpectedEOF)
		} else if err != nil {
			return "", false, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			inValue, inHint, formula = name == "v" || name == "t", inHint || name == "rPh", formula || name == "f"
		case xml.EndElement:
			inValue, inHint = false, inHint && token.Name.Local != "rPh"
		case xml.CharData:
			if inValue && !inHint {
				text.Write(token)
			}
		}
	}
	return strings.ReplaceAll(text.String(), "_x000D_", ""), formula, nil // how Excel stores the CR of a line break
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// findParts follows the workbook's relationships to its worksheets, which leaves out charts, and reads its shared texts.
func (b *workbook) findParts() error {
	names := map[string]string{}
	for _, s := range b.WorkBook.Sheets.Sheet {
		names[s.ID] = s.Name
	}
	return b.walk("xl/_rels/workbook.xml.rels", func(_ *xmlPart, element xml.StartElement) error {
		target, absolute := strings.CutPrefix(attribute(element, "Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch kind := path.Base(attribute(element, "Type")); {
		case kind == "worksheet":
			b.parts[names[attribute(element, "Id")]] = target
		case kind == "sharedStrings" && b.texts == nil:
			b.texts = []string{}
			return b.walk(target, b.addText)
		}
		return nil
	})
}

func (b *workbook) addText(part *xmlPart, element xml.StartElement) error {
	if element.Name.Local != "si" {
		return nil
	}
	if len(b.texts) == maxSheetCells {
		return fmt.Errorf("the workbook has more texts than the limit of %d", maxSheetCells)
	}
	text, _, err := part.content()
	b.texts = append(b.texts, text)
	return err
}
