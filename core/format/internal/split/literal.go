package split

import (
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// maxDepth is beyond any matrix written in a program.
const maxDepth = 16

// maxListed bounds the entries of all lists together: R writes a whole matrix as one.
const maxListed = cells.MaxRows * cells.MaxFilled

// A list is what stands between two brackets, in any of the languages read.
type list struct {
	function string // the name before a call's bracket, without its package
	open     byte
	line     int
	texts    []string // numbers and quoted text, in order
	breaks   []rowBreak
	items    []*list
	named    []argument
	quoted   bool // some cell was quoted
}

// A rowBreak is a semicolon or a line end after the first count cells of a list.
type rowBreak struct {
	count, line int
	firm        bool // a semicolon
}

type argument struct {
	name  string
	value *list // a lone word is its one cell
}

// A literalParser reads a matrix as Python, MATLAB, R, Julia, Mathematica or JSON write it.
type literalParser struct {
	rest    string
	line    int
	entries int
	lists   int
}

func (p *literalParser) errorf(format string, args ...any) error {
	return errorf(p.line, format, args...)
}

// skipSpace passes over white space and comments, and reports whether a line ended.
func (p *literalParser) skipSpace() (ended bool) {
	for p.rest != "" {
		switch c := p.rest[0]; {
		case c == ' ' || c == '\t':
			p.rest = p.rest[1:]
		case strings.HasPrefix(p.rest, "\u00a0"):
			p.rest = p.rest[2:]
		case c == '\n' || c == '\r' || c == '%' || c == '#' && !cells.IsError(p.rest[:min(len(p.rest), 10)]):
			_, p.rest = text.CutLine(p.rest)
			p.line++
			ended = true
		default:
			return ended
		}
	}
	return ended
}

// word cuts off a number or a name.
func (p *literalParser) word() string {
	end := 0
	for end < len(p.rest) && !endsWord[p.rest[end]] && (p.rest[end] != 0xC2 || !strings.HasPrefix(p.rest[end:], "\u00a0")) {
		end++
	}
	word := p.rest[:end]
	p.rest = p.rest[end:]
	return word
}

var endsWord = [256]bool{
	' ': true, '\t': true, '\r': true, '\n': true, ',': true, ';': true, '=': true, '"': true,
	'[': true, ']': true, '(': true, ')': true, '{': true, '}': true,
}

func (p *literalParser) at(chars string) bool {
	return p.rest != "" && strings.IndexByte(chars, p.rest[0]) >= 0
}

func (p *literalParser) unexpected() error {
	if p.rest == "" {
		return p.errorf("the matrix ends before its brackets are closed")
	}
	found, _ := text.CutLine(p.rest[:min(len(p.rest), cells.Margin)])
	return p.errorf("%.30q is not part of a plain matrix; give the numbers themselves", found)
}

// list reads from an opening bracket to its closing one.
func (p *literalParser) list(function string, depth int) (*list, error) {
	if depth > maxDepth {
		return nil, p.errorf("the brackets are nested deeper than the limit of %d", maxDepth)
	}
	if p.lists++; p.lists > 2*cells.MaxRows {
		return nil, tooMany(p.line, "rows")
	}
	l := &list{function: function[strings.LastIndexByte(function, '.')+1:], open: p.rest[0], line: p.line}
	closer := closerOf(l.open)
	p.rest = p.rest[1:]
	var commas, spaces bool // the separators of this row so far
	for due := true; ; {
		ended := p.skipSpace()
		switch {
		case p.rest == "":
			return nil, p.unexpected()
		case p.at(closer):
			p.rest = p.rest[1:]
			return l, nil
		case p.at(","):
			if due {
				return nil, p.errorf("a number is missing before a comma")
			}
			p.rest, due, commas = p.rest[1:], true, true
		case p.at(";") || ended:
			if err := p.breakRow(l); err != nil {
				return nil, err
			}
			due, commas, spaces = true, false, false
		case depth == 0 && l.open == '[' && len(l.items) == 0 && p.atContinuation():
			_, p.rest = text.CutLine(p.rest)
			p.line++
		default:
			if spaces = spaces || !due; commas && spaces {
				return nil, p.errorf("this row has both commas and spaces between its numbers, so a comma could be a separator or part of a number")
			}
			if err := p.entry(l, depth); err != nil {
				return nil, err
			}
			due = false
		}
	}
}

func (p *literalParser) breakRow(l *list) error {
	b := rowBreak{len(l.texts), p.line, p.at(";")}
	if b.firm {
		p.rest = p.rest[1:]
	}
	if last := len(l.breaks) - 1; last >= 0 && l.breaks[last].count == b.count {
		l.breaks[last].line, l.breaks[last].firm = b.line, b.firm || l.breaks[last].firm
		return nil
	}
	if len(l.breaks) == maxPrintedLines {
		return tooMany(p.line, "rows")
	}
	l.breaks = append(l.breaks, b)
	return nil
}

// atContinuation recognises MATLAB's "..." at the end of a line.
func (p *literalParser) atContinuation() bool {
	rest, found := strings.CutPrefix(p.rest, "...")
	rest = trimSpaces(rest)
	return found && rest != "" && (rest[0] == '\n' || rest[0] == '\r')
}

// entry adds the next number, text, list or named argument to l.
func (p *literalParser) entry(l *list, depth int) error {
	if p.entries++; p.entries > maxListed {
		return tooMany(p.line, "numbers")
	}
	if p.at(`"'`) {
		cell, err := p.quoted()
		l.texts, l.quoted = append(l.texts, cell), true
		return err
	}
	word := p.word()
	if word == "-" && p.at("(") { // Mathematica's -(1/2)
		if fraction, rest, _ := strings.Cut(p.rest[1:], ")"); isFraction(fraction) {
			word, p.rest = "-"+fraction, rest
		}
	} else if strings.HasPrefix(p.rest, " / ") {
		p.rest = p.rest[len(" / "):]
		word += "/" + p.word()
	}
	if p.at("([{") {
		return p.nested(l, word, depth)
	}
	if word == "" {
		return p.unexpected()
	}
	if strings.HasSuffix(word, "-") { // a subtraction, not an accountant's minus
		return p.errorf("%.60q is not a number", word)
	}
	if numeral.Is(word) {
		l.texts = append(l.texts, word)
		return nil
	}
	if rest := trimSpaces(p.rest); strings.HasPrefix(rest, "=") && l.function != "" {
		p.rest = rest[1:]
		return p.argument(l, word, depth)
	}
	if number := withoutPrecision(word); numeral.Is(number) || l.function == "matrix" && cells.OneOf(word, "TRUE", "FALSE", "T", "F") || word == "NULL" && l.function == "list" {
		l.texts = append(l.texts, number)
		return nil
	}
	if cells.IsElision(word) || strings.HasPrefix(word, "<<") {
		return p.errorf(cells.Elided)
	}
	return p.errorf("%.60q is not a number", word)
}

func isFraction(text string) bool {
	top, bottom, _ := strings.Cut(text, "/")
	return numeral.IsDigits(top) && numeral.IsDigits(bottom)
}

// withoutPrecision drops Mathematica's mark from 1.5`20*^3, and R's from 2L.
func withoutPrecision(word string) string {
	number, precision, found := strings.Cut(word, "`")
	if !found {
		return strings.TrimSuffix(word, "L")
	}
	return number + strings.TrimLeft(precision, "`0123456789.")
}

func (p *literalParser) argument(l *list, name string, depth int) error {
	if len(l.named) == cells.MaxRows {
		return tooMany(p.line, "rows")
	}
	p.skipSpace()
	value, start := &list{line: p.line}, p.rest
	if word := p.word(); word != "" && word[0] != '\'' && !p.at("([{") {
		value.texts = []string{word}
	} else {
		p.rest = start
		if err := p.entry(value, depth); err != nil {
			return err
		}
	}
	if len(value.items) == 1 {
		value = value.items[0]
	}
	l.named = append(l.named, argument{name, value})
	return nil
}

// nested reads an inner list. One that spells a single cell, such as Fraction(1, 3) or a pair of payoffs, becomes that cell.
func (p *literalParser) nested(l *list, function string, depth int) error {
	if function != "" && !isKnownFunction(function) {
		return p.errorf("%.40q is not part of a plain matrix; give the numbers themselves", function)
	}
	inner, err := p.list(function, depth+1)
	if err != nil {
		return err
	}
	flat := len(inner.items) == 0 && len(inner.named) == 0
	switch {
	case flat && len(inner.texts) == 2 && cells.OneOf(inner.function, "Fraction", "Rational"):
		l.texts = append(l.texts, inner.texts[0]+"/"+inner.texts[1])
	case flat && len(inner.texts) == 1 && isScalarFunction(inner.function):
		l.texts = append(l.texts, inner.texts[0])
	case len(inner.items) > 0 && !slices.ContainsFunc(inner.items, (*list).isNoPair) && len(inner.texts) == 0 && l.function == "" && l.open != 0 && inner.function == "":
		for _, pair := range inner.items {
			inner.texts = append(inner.texts, "("+pair.texts[0]+"; "+pair.texts[1]+")")
		}
		p.lists -= len(inner.items)
		inner.items, inner.breaks, l.items = nil, nil, append(l.items, inner)
		return nil
	default:
		inner.texts = slices.Clone(inner.texts) // without the spare capacity
		l.items = append(l.items, inner)
		return nil
	}
	p.lists--
	return nil
}

func (l *list) isNoPair() bool { return len(l.texts) != 2 || len(l.items) > 0 || l.quoted }

func (p *literalParser) quoted() (string, error) {
	for at := 1; at < len(p.rest) && p.rest[at] != '\n' && p.rest[at] != '\r'; at++ {
		switch p.rest[at] {
		case '\\':
			at++
		case p.rest[0]:
			value := unescape(p.rest[1:at])
			p.rest = p.rest[at+1:]
			return value, nil
		}
	}
	return "", p.errorf("a quote is opened and never closed")
}
