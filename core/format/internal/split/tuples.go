package split

import (
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// tuples walks ('Rock', 'Paper', -1) and its like, one after another or in a list, and the
// entries of {('Rock', 'Paper'): -1}. Unlike a literal matrix, they are never all in memory.
func tuples(src string, start int) cells.Source {
	return cells.Source{Format: "table", Unit: cells.Line, Separator: ',', Rows: func(yield func(row) error) error {
		p := &literalParser{rest: src[start:], line: text.LineOf(src, start)}
		p.skip("")
		closer := ""
		if inside := *p; p.at("[{") {
			inside.rest = p.rest[1:]
			if inside.skip(""); inside.at("([") {
				closer, *p = closerOf(p.rest[0]), inside
			}
		}
		var r row
		for ; p.at("(["); p.skip(",") {
			var err error
			if r, err = p.tuple(r.Cells[:0]); err == nil {
				err = yield(r)
			}
			if err != nil {
				return err
			}
		}
		if rest, closed := strings.CutPrefix(p.rest, closer); !closed || strings.TrimSpace(rest) != "" {
			return p.unexpected()
		}
		return nil
	}}
}

// skip passes over white space, comments, and one of the marks.
func (p *literalParser) skip(marks string) {
	if p.skipSpace(); p.at(marks) {
		p.rest = p.rest[1:]
		p.skipSpace()
	}
}

// tuple reads from an opening bracket, and appends the cells to buf.
func (p *literalParser) tuple(buf []string) (r row, err error) {
	r = row{Line: p.line, Cells: buf}
	closer := closerOf(p.rest[0])
	for p.skip("(["); !p.at(closer) && err == nil; p.skip(",") {
		r.Cells, err = p.scalar(r.Cells)
	}
	if err != nil {
		return r, err
	}
	if p.skip(closer); p.at(":") {
		p.skip(":")
		r.Cells, err = p.scalar(r.Cells)
	}
	r.Width, r.Cells = len(r.Cells), cells.TrimEmpty(r.Cells)
	return r, err
}

// scalar appends quoted text, or what stands before the next comma or closing bracket.
func (p *literalParser) scalar(buf []string) ([]string, error) {
	if len(buf) == cells.MaxWidth {
		return nil, tooMany(p.line, "columns")
	}
	if p.at(`"'`) {
		cell, err := p.quoted()
		return append(buf, cell), err
	}
	start := p.rest
	word := p.word()
	if p.at("(") && isScalarFunction(word[strings.LastIndexByte(word, '.')+1:]) {
		p.skip("(")
		if word = p.word(); p.at(")") {
			p.skip(")")
			return append(buf, word), nil
		}
	}
	end := strings.IndexAny(start, ",()[]{}\r\n")
	if end <= 0 {
		return nil, p.unexpected()
	}
	p.rest = start[end:]
	return append(buf, strings.TrimSpace(start[:end])), nil
}

func closerOf(opener byte) string { return ")]}"[strings.IndexByte("([{", opener):][:1] }
