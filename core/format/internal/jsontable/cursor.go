package jsontable

import (
	"encoding/json"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/text"
)

const maxDepth = 32

// A cursor walks JSON in place, and can be copied to come back to a value. Unlike encoding/json it
// takes what Python writes too: NaN, None, single quotes, numbers as keys and a last comma, and lines of // comments.
// After the first error every method does nothing.
type cursor struct {
	rest string
	line int
	err  error
}

func (c *cursor) fail(format string, args ...any) {
	if c.err == nil {
		c.err = cells.Line.Errorf(c.line, format, args...)
	}
}

// peek returns the next byte that is not white space; 0 at the end or after an error.
func (c *cursor) peek() byte {
	for ; c.rest != "" && c.err == nil; c.rest = c.rest[1:] {
		switch b := c.rest[0]; {
		case b == '\n', b == '\r' && !strings.HasPrefix(c.rest, "\r\n"):
			c.line++
		case b == '/' && strings.HasPrefix(c.rest, "//"):
			comment, _ := text.CutLine(c.rest)
			c.rest = c.rest[len(comment)-1:]
		case b != ' ' && b != '\t' && b != '\r':
			return b
		}
	}
	return 0
}

func (c *cursor) atScalar() bool { return c.peek() != '{' && c.peek() != '[' }

func (c *cursor) take(b byte) bool {
	found := c.peek() == b
	if found {
		c.rest = c.rest[1:]
	}
	return found
}

func (c *cursor) expected(what string) {
	if c.peek(); c.rest == "" {
		c.fail("the JSON ends where %s should be; it may have been cut short", what)
	} else {
		c.fail("expected %s, but found %.20q", what, c.rest)
	}
}

// scalar reads a text, a number or a word. It is "" for null.
func (c *cursor) scalar() string {
	if quote := c.peek(); quote == '"' || quote == '\'' {
		return c.quoted(quote)
	}
	end := 0
	for end < len(c.rest) && c.rest[end] > ' ' && strings.IndexByte(`,:[]{}"`, c.rest[end]) < 0 {
		end++
	}
	word := c.rest[:end]
	if end == 0 || c.err != nil {
		c.expected("a value")
	} else if c.rest = c.rest[end:]; word == "null" || word == "None" {
		return ""
	}
	for _, call := range [...]string{"np.float", "np.int"} { // as in np.float64(0.5)
		if open := strings.IndexByte(word, '('); strings.HasPrefix(word, call) && open > 0 {
			return strings.TrimSuffix(word[open+1:], ")")
		}
	}
	return word
}

func (c *cursor) quoted(quote byte) (inside string) {
	end, escaped := 1, false
	for ; end < len(c.rest) && c.rest[end] != quote && c.rest[end] != '\n'; end++ {
		if c.rest[end] == '\\' {
			end, escaped = end+1, true
		}
	}
	if end >= len(c.rest) || c.rest[end] != quote {
		c.fail("a quote is opened and never closed")
		return ""
	}
	if inside, c.rest = c.rest[1:end], c.rest[end+1:]; !escaped {
		return inside
	}
	var unescaped string
	if json.Unmarshal([]byte(`"`+asJSON.Replace(inside)+`"`), &unescaped) != nil {
		c.fail("the text %.40q has an escape that JSON does not know", inside)
	}
	return unescaped
}

var asJSON = strings.NewReplacer(`\\`, `\\`, `\"`, `\"`, `\'`, `'`, `"`, `\"`, `\x`, `\u00`)

// each calls visit at every value of an array or an object, with its key or "". visit must read the value.
func (c *cursor) each(visit func(key string)) {
	closer := c.open()
	for c.more(closer) {
		key := ""
		if closer == '}' {
			if key = c.scalar(); !c.take(':') {
				c.expected("a colon")
			}
		}
		visit(key)
		c.comma(closer)
	}
}

// isKey reads what may be a key and its colon.
func (c *cursor) isKey() bool {
	c.scalar()
	return c.take(':')
}

func (c *cursor) open() (closer byte) {
	if c.take('{') {
		return '}'
	}
	if !c.take('[') {
		c.expected("[ or {")
	}
	return ']'
}

func (c *cursor) more(closer byte) bool { return !c.take(closer) && c.err == nil }

func (c *cursor) comma(closer byte) {
	if !c.take(',') && c.peek() != closer {
		c.expected("a comma or " + string(closer))
	}
}

// skip reads a value within so many brackets, and returns how deeply it nests.
func (c *cursor) skip(within int) (depth int) {
	switch {
	case within > maxDepth:
		c.fail("the nesting is deeper than the limit of %d", maxDepth)
	case c.atScalar():
		c.scalar()
	default:
		depth = 1
		c.each(func(string) { depth = max(depth, 1+c.skip(within+1)) })
	}
	return depth
}

// inner returns the first byte of the first value within an array or an object.
func (c cursor) inner() byte {
	if c.open() == '}' {
		c.scalar()
		c.take(':')
	}
	return c.peek()
}
