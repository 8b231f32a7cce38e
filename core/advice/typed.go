package advice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
)

// longestEntry bounds the search for the end of a name that holds commas.
const longestEntry = 8 * game.MaxNameLength

// Find returns the place of a name, or else of the only one that differs from it just in case and the space around it.
func Find(names []string, name string) (int, bool) {
	if at := slices.Index(names, name); at >= 0 {
		return at, true
	}
	name = strings.TrimSpace(name)
	if at := slices.Index(names, name); at >= 0 {
		return at, true
	}
	alike := func(other string) bool { return strings.EqualFold(strings.TrimSpace(other), name) }
	at := slices.IndexFunc(names, alike)
	return at, at >= 0 && !slices.ContainsFunc(names[at+1:], alike)
}

// ReadSet reads names of actions between commas. A name may hold commas itself.
func ReadSet(actions []string, text string) (set []int, err error) {
	rest := eachEntry(text, func(entry string) bool {
		at, found := Find(actions, entry)
		if found && !slices.Contains(set, at) {
			set = append(set, at)
		}
		return found
	})
	if rest != "" {
		return nil, noSuchAction(actions, rest[:strings.IndexAny(rest+",", ",;")])
	} else if set == nil {
		return nil, errors.New("no action is named")
	}
	return set, nil
}

// ReadCounts reads how often each action was played, as typed or pasted: a number for each
// in order, as in "12,3,5" or "60% 15% 25%"; names with numbers, as in "Rock=12, Paper=3";
// or two columns or two rows of a spreadsheet. An action that is not named gets 0.
func ReadCounts(actions []string, text string) ([]float64, error) {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	lines = slices.DeleteFunc(lines, func(line string) bool { return strings.TrimSpace(line) == "" })
	if len(lines) == 0 || len(actions) == 0 {
		return nil, errors.New("there are no counts")
	}
	if counts, ok := numbersOf(cellsOf(lines)); ok {
		if len(counts) != len(actions) {
			return nil, fmt.Errorf("there are %s for %s: give one for each of %s, in that order, or name them, as in %.40s=12",
				display.Counted(int64(len(counts)), "number"), display.Counted(int64(len(actions)), "action"), display.List(actions), actions[0])
		}
		return counts, nil
	}
	if names, counts := cellsOf(lines[:1]), cellsOf(lines[len(lines)-1:]); len(lines) == 2 && len(names) == len(counts) && len(names) > 1 {
		if _, ok := numbersOf(counts); ok && !slices.ContainsFunc(names, func(name string) bool { _, found := Find(actions, name); return !found }) {
			for k := range names {
				names[k] += "=" + counts[k]
			}
			lines = names
		}
	}
	return readNamedCounts(actions, lines)
}

// cellsOf cuts one line at its likeliest separator. Several lines are a cell each.
func cellsOf(lines []string) []string {
	if len(lines) > 1 {
		return lines
	}
	for _, separator := range "\t;," {
		if strings.ContainsRune(lines[0], separator) {
			return strings.Split(strings.TrimRight(lines[0], " \t;,"), string(separator))
		}
	}
	return strings.Fields(lines[0])
}

func numbersOf(cells []string) (numbers []float64, ok bool) {
	for _, cell := range cells {
		n, err := format.ReadNumber(cell)
		if err != nil || strings.ContainsAny(strings.TrimSpace(cell), " \t") {
			return nil, false
		}
		numbers = append(numbers, n.Value())
	}
	return numbers, true
}

func readNamedCounts(actions, lines []string) (counts []float64, err error) {
	counts, given := make([]float64, len(actions)), make([]bool, len(actions))
	take := func(entry string) bool {
		name, count, ok := cutCount(entry)
		at, found := Find(actions, name)
		if !ok || !found {
			return false
		}
		if given[at] {
			err = fmt.Errorf("%.40q is counted twice", actions[at])
		}
		counts[at], given[at] = count, true
		return true
	}
	for k, line := range lines {
		if take(line) {
			continue
		}
		rest := eachEntry(line, take)
		entry := rest[:strings.IndexAny(rest+",", ",;")]
		name, _, counted := cutCount(entry)
		_, named := Find(actions, cmp.Or(name, line))
		switch isHeading := k == 0 && len(lines) > 1 && !named && !strings.ContainsAny(line, "0123456789"); {
		case rest == "" || isHeading:
		case counted:
			return nil, noSuchAction(actions, name)
		default:
			return nil, fmt.Errorf("%.40q is not a number for each action, nor names with counts, as in %.40s=12", rest, actions[0])
		}
	}
	return counts, err
}

// cutCount splits "Rock=12", "Rock: 12", "Rock 12" and two cells of a row.
func cutCount(entry string) (name string, count float64, ok bool) {
	entry = strings.TrimSpace(entry)
	for _, separators := range [...]string{"=:\t;", ",", " "} {
		if at := strings.LastIndexAny(entry, separators); at >= 0 {
			if n, err := format.ReadNumber(entry[at+1:]); err == nil {
				return entry[:at], n.Value(), true
			}
			name = cmp.Or(name, entry[:at])
		}
	}
	return name, 0, false
}

// eachEntry cuts text at each comma or semicolon before which take accepts what stands there. It returns what is left.
func eachEntry(text string, take func(entry string) bool) (rest string) {
	for end := 0; end <= min(len(text), longestEntry); end++ {
		if (end == len(text) || text[end] == ',' || text[end] == ';') && take(text[:end]) {
			if text, end = text[min(end+1, len(text)):], 0; text == "" {
				break
			}
		}
	}
	return strings.TrimSpace(text)
}

func noSuchAction(actions []string, name string) error {
	return fmt.Errorf("there is no action %.40q, only %s", strings.TrimSpace(name), display.List(actions))
}
