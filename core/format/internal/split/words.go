package split

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/numeral"
)

// A word is a cell of a line cut at white space, with its place in characters.
type word struct {
	text       string
	start, end int
	quoted     bool
}

func (w word) isValue() bool { return !w.quoted && cells.IsValue(w.text) }

// splitWords appends a line's words to buf. It keeps "quoted text", (1, -1) and 1, -1 together, and stops at a # remark.
func splitWords(number int, line string, buf []word) ([]word, error) {
	column := 0
	for {
		rest := strings.TrimLeftFunc(line, unicode.IsSpace)
		column += utf8.RuneCountInString(line[:len(line)-len(rest)])
		if rest == "" || len(buf) > 0 && strings.HasPrefix(rest, "# ") {
			return buf, nil
		}
		if len(buf) == cells.MaxWidth {
			return nil, tooMany(number, "columns")
		}
		w := word{start: column}
		if rest[0] == '"' {
			w.text, line, w.quoted = cutQuoted(rest)
		}
		if !w.quoted {
			length := wordLength(rest)
			w.text, line = rest[:length], rest[length:]
		}
		column += utf8.RuneCountInString(rest[:len(rest)-len(line)])
		w.end = column
		buf = append(buf, w)
	}
}

func wordLength(s string) int {
	end := runLength(s, bracketedLength(s))
	if s[end-1] == ',' && strings.HasPrefix(s[end:], " ") {
		if pairEnd := runLength(s, len(s)-len(trimSpaces(s[end:]))); cells.IsValue(s[:pairEnd]) {
			return pairEnd
		}
	}
	return end
}

// runLength returns the offset of the next white space, passing over a no-break space that groups thousands.
func runLength(s string, from int) int {
	for at, r := range s[from:] {
		if r > ' ' && r < utf8.RuneSelf || !unicode.IsSpace(r) {
			continue
		}
		at += from
		after := s[at+utf8.RuneLen(r):]
		groups := r >= utf8.RuneSelf && at > 0 && numeral.IsDigits(s[at-1:at]) &&
			len(after) >= 3 && numeral.IsDigits(after[:3]) && (len(after) == 3 || !numeral.IsDigits(after[3:4]))
		if !groups {
			return at
		}
	}
	return len(s)
}

func wordTexts(words []word) []string {
	texts := make([]string, len(words))
	for k, w := range words {
		texts[k] = w.text
	}
	return texts
}

func joinWords(words []word) string { return strings.Join(wordTexts(words), " ") }

func countValues(words []word) (count int) {
	for _, w := range words {
		if w.isValue() {
			count++
		}
	}
	return count
}

// labelLength counts the words of text at the start of a row.
func labelLength(words []word) int {
	if len(words) > 0 && words[0].quoted {
		return 1
	}
	for k, w := range words {
		if w.isValue() || k > 0 && (w.quoted || cells.IsMissing(w.text)) {
			return k
		}
	}
	return len(words)
}

// isProse tells "Payoff matrix" and "Payoffs:" from a row of names.
func isProse(words []word) bool {
	startsWith := func(w word, is func(rune) bool) bool {
		r, _ := utf8.DecodeRuneInString(w.text)
		return is(r) && !w.quoted
	}
	lower := func(w word) bool { return startsWith(w, unicode.IsLower) && !cells.IsAvailable(w.text) }
	return strings.HasSuffix(words[len(words)-1].text, ":") || startsWith(words[0], unicode.IsUpper) && slices.ContainsFunc(words[1:], lower)
}
