package cells

import (
	"regexp"
	"sync"
)

// A Pattern is a regular expression that is compiled when first used. Were it compiled at
// the start, package regexp would be linked into the modules that read no tables too.
type Pattern string

var compiled sync.Map

func (p Pattern) regexp() *regexp.Regexp {
	known, _ := compiled.Load(p)
	re, found := known.(*regexp.Regexp)
	if !found {
		re = regexp.MustCompile(string(p))
		compiled.Store(p, re)
	}
	return re
}

// Match reports whether text holds a match.
func (p Pattern) Match(text string) bool { return p.regexp().MatchString(text) }

// Find returns the first match and its groups, or nil.
func (p Pattern) Find(text string) []string { return p.regexp().FindStringSubmatch(text) }

// Trim drops a match from the start of text. The pattern must start with ^.
func (p Pattern) Trim(text string) string { return text[len(p.regexp().FindString(text)):] }
