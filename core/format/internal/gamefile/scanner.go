package gamefile

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// maxDepth is far beyond the 10 levels of a game file.
const maxDepth = 32

// A scanner walks JSON in place. encoding/json would accept repeated keys, ignore
// their case, and allocate a whole array before its length could be refused.
// After the first error every method does nothing.
type scanner struct {
	src string
	at  int
	err error
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf("line %d: %w", text.LineOf(s.src, s.at), fmt.Errorf(format, args...))
	}
}

// peek returns the next byte that is not white space; 0 at the end or after an error.
func (s *scanner) peek() byte {
	for ; s.at < len(s.src) && s.err == nil; s.at++ {
		if c := s.src[s.at]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

func (s *scanner) unexpected(want string) {
	s.peek()
	switch found, _ := text.CutLine(s.src[s.at:min(s.at+100, len(s.src))]); {
	case s.at == len(s.src):
		s.fail("the game file ends where %s should be; it may have been cut short", want)
	case strings.HasPrefix(found, "//") || strings.HasPrefix(found, "/*"):
		s.fail("JSON has no comments; put remarks in \"notes\"")
	default:
		s.fail("expected %s, but found %.20q", want, found)
	}
}

func (s *scanner) take(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

// sequence calls item at each element between two brackets.
func (s *scanner) sequence(brackets, want string, item func()) {
	if !s.take(brackets[0]) {
		s.unexpected(want)
	}
	if s.take(brackets[1]) {
		return
	}
	for s.err == nil {
		if item(); s.take(brackets[1]) {
			return
		}
		if !s.take(',') {
			s.unexpected("a comma or " + brackets[1:])
		} else if s.peek() == brackets[1] {
			s.fail("JSON allows no comma before %s", brackets[1:])
		}
	}
}

// list reads an array of at most limit elements; what names them in the plural.
func (s *scanner) list(what string, limit int, item func()) {
	count := 0
	s.sequence("[]", "a list of "+what+" in [ ]", func() {
		if count++; count > limit {
			s.fail("the number of %s is over the limit of %d", what, limit)
			return
		}
		item()
	})
}

func (s *scanner) key() string {
	key := s.string("a key")
	if !s.take(':') {
		s.unexpected("a colon")
	}
	return key
}

// object reads an object with the given keys, of which the first few are required.
func (s *scanner) object(what string, keys []string, required int, field func(key string)) {
	seen := 0
	s.sequence("{}", what+" in { }", func() {
		key := s.key()
		switch k := slices.Index(keys, key); {
		case k < 0:
			s.fail("unknown key %.40q in %s; the keys are %s", key, what, strings.Join(keys, ", "))
		case seen&(1<<k) != 0:
			s.fail("the key %q is repeated in %s", key, what)
		default:
			seen |= 1 << k
			field(key)
		}
	})
	for k, key := range keys[:required] {
		if seen&(1<<k) == 0 {
			s.fail("%s has no %q", what, key)
		}
	}
}

// lookAhead reads the value of one key of the coming object, if it has the key, and stays where it was.
func (s *scanner) lookAhead(what, key string, value func(*scanner)) (found bool) {
	ahead := *s
	ahead.sequence("{}", what+" in { }", func() {
		if ahead.key() != key {
			ahead.skip(0)
		} else if value(&ahead); ahead.err == nil {
			ahead.err, found = io.EOF, true // stops the walk
		}
	})
	if !found {
		s.err = ahead.err
	}
	return found
}

// string returns text that may share the source's memory.
func (s *scanner) string(what string) string {
	if !s.take('"') {
		s.unexpected(what + " in double quotes")
		return ""
	}
	start, escaped := s.at, false
	for ; s.at < len(s.src) && s.src[s.at] != '"'; s.at++ {
		if c := s.src[s.at]; c < ' ' {
			s.fail("%s lacks its closing quote, or holds the control character %q", what, c)
			return ""
		} else if c == '\\' && s.at+1 < len(s.src) {
			escaped = true
			s.at++
		}
	}
	if !s.take('"') {
		s.unexpected("a closing quote")
		return ""
	}
	if !escaped {
		return s.src[start : s.at-1]
	}
	return s.unescape(s.src[start-1 : s.at])
}

func (s *scanner) unescape(quoted string) (value string) {
	const longestEscape = len(`\ud83d\ude00`)
	if len(quoted) > game.MaxTextLength*longestEscape+2 {
		s.fail("a text is over the limit of %d characters", game.MaxTextLength)
	} else if err := json.Unmarshal([]byte(quoted), &value); err != nil {
		s.fail("%w", err)
	}
	return value
}

// word returns a value that is neither quoted nor bracketed.
func (s *scanner) word(want string) string {
	s.peek()
	start := s.at
	for ; s.at < len(s.src); s.at++ {
		if c := s.src[s.at]; c <= ' ' || c == ',' || c|0x20 == '{' || c|0x20 == '}' || c == '"' { // |0x20 takes in [ and ]
			break
		}
	}
	if s.at == start {
		s.unexpected(want)
	}
	return s.src[start:s.at]
}

func (s *scanner) number() game.Number {
	var spelling string
	if s.peek() == '"' {
		spelling = s.string("a number")
	} else {
		spelling = s.word("a number")
	}
	n, err := game.ParseNumber(spelling)
	if err != nil {
		s.fail("%w", err)
	}
	return n
}

func (s *scanner) skip(depth int) {
	switch c := s.peek(); {
	case depth > maxDepth:
		s.fail("the nesting is deeper than the limit of %d", maxDepth)
	case c == '[':
		s.sequence("[]", "", func() { s.skip(depth + 1) })
	case c == '{':
		s.sequence("{}", "", func() { s.key(); s.skip(depth + 1) })
	case c == '"':
		s.string("a text")
	default:
		s.word("a value")
	}
}
