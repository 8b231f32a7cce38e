package gambit

import (
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/text"
)

// A lexer walks a Gambit file in place. After the first error every method does nothing.
type lexer struct {
	src string
	at  int
	err error
}

func (x *lexer) fail(format string, args ...any) {
	if x.err == nil {
		x.err = fmt.Errorf("line %d: %w", text.LineOf(x.src, x.at), fmt.Errorf(format, args...))
	}
}

// more skips white space, and reports whether anything can still be read.
func (x *lexer) more() bool {
	for x.at < len(x.src) && x.src[x.at] <= ' ' {
		x.at++
	}
	return x.at < len(x.src) && x.err == nil
}

func (x *lexer) sees(c byte) bool { return x.more() && x.src[x.at] == c }

func (x *lexer) take(c byte) bool {
	if !x.sees(c) {
		return false
	}
	x.at++
	return true
}

func (x *lexer) expect(c byte, want string) {
	if !x.take(c) {
		x.unexpected(want)
	}
}

func (x *lexer) unexpected(want string) {
	if !x.more() {
		x.fail("the file ends where %s should be", want)
		return
	}
	found, _ := text.CutLine(x.src[x.at:min(len(x.src), x.at+100)])
	x.fail("expected %s, but found %.20q", want, found)
}

func (x *lexer) word(want string) string {
	if !x.more() {
		x.unexpected(want)
		return ""
	}
	start := x.at
	for ; x.at < len(x.src); x.at++ {
		if c := x.src[x.at]; c <= ' ' || c == '{' || c == '}' || c == ',' || c == '"' {
			break
		}
	}
	if x.at == start {
		x.unexpected(want)
	}
	return x.src[start:x.at]
}

// quoted returns a string's text, still escaped.
func (x *lexer) quoted(want string) string {
	x.expect('"', want+" in quotes")
	for end := x.at; end < len(x.src) && x.err == nil; end++ {
		if x.src[end] == '"' && x.src[end-1] != '\\' {
			escaped := x.src[x.at:end]
			x.at = end + 1
			return escaped
		}
	}
	x.fail("a quote is opened and never closed")
	return ""
}

func (x *lexer) label(want string, limit int) string {
	label := x.quoted(want)
	if len([]rune(label[:min(len(label), 4*limit+4)]))-strings.Count(label, `\"`) > limit || len(label) > 4*limit {
		x.fail("%s is over the limit of %d characters", want, limit)
		return ""
	}
	return strings.Clone(strings.ReplaceAll(label, `\"`, `"`))
}
