package advice

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// longestEntry bounds the search for the end of a name that holds commas.
const longestEntry = 8 * game.MaxNameLength

// Find returns the place of a name, or else of the only one that differs from it just in case, and the space and quotes around it.
func Find(names []string, name string) (int, bool) {
	if at := slices.Index(names, name); at >= 0 {
		return at, true
	}
	name = strings.Trim(name, " \t\"")
	if at := slices.Index(names, name); at >= 0 {
		return at, true
	}
	alike := func(other string) bool { return strings.EqualFold(strings.TrimSpace(other), name) }
	at := slices.IndexFunc(names, alike)
	return at, at >= 0 && !slices.ContainsFunc(names[at+1:], alike)
}

// ReadSet reads names of actions between commas. A name may hold commas itself.
func ReadSet(actions []string, text string) (set []int, err error) {
	hand, err := ReadHand(actions, text)
	for _, a := range hand {
		if !slices.Contains(set, a) {
			set = append(set, a)
		}
	}
	return set, err
}

// ReadHand is ReadSet that keeps an action each time it is named, for a hand that holds several copies.
func ReadHand(actions []string, text string) (set []int, err error) {
	rest := eachEntry(text, func(entry string) bool {
		at, found := Find(actions, entry)
		if found {
			set = append(set, at)
		}
		return found
	})
	if rest != "" {
		return nil, noSuchAction(actions, firstEntry(rest))
	} else if set == nil {
		return nil, errors.New("no action is named")
	}
	return set, nil
}

// ReadAvailable is ReadSet for what a side has on one day. If it has a fallback, "none" or no text at all is a day with nothing.
func ReadAvailable(g *game.Game, side game.Side, text string) ([]int, error) {
	set, err := ReadSet(g.Player(side).Actions, text)
	if _, isNothing := Find([]string{"", "none", "nothing"}, text); err != nil && isNothing {
		if g.Fallback(side) < 0 {
			return nil, errors.New("no action is named, and the player has no fallback for a day with nothing")
		}
		return []int{g.Fallback(side)}, nil
	}
	return set, err
}

// A Figure is a number that was given for an action.
type Figure struct {
	Action int
	Number game.Number
}

// ReadFigures reads numbers for some actions, as typed or pasted: names with numbers, as in "Rock=12, Paper=3";
// two columns or two rows of a spreadsheet; or a bare list, as in "12,3,5" or "60% 15%", which goes to the actions of order.
func ReadFigures(actions []string, order []int, text string) ([]Figure, error) {
	figures, _, err := readFigures(actions, order, text)
	return figures, err
}

// ReadCounts is ReadFigures for how often each action was played. A bare list must be whole. An action
// that is not named gets 0, so percentages must sum to about 100%.
func ReadCounts(actions []string, text string) ([]float64, error) {
	figures, bare, err := readFigures(actions, tiers.Indices(len(actions)), text)
	if bare > 0 && bare != len(actions) {
		return nil, fmt.Errorf("%s cannot count %s: give one for each of %s, in that order, or name them, as in %.40s=12",
			display.Counted(int64(bare), "number"), display.Counted(int64(len(actions)), "action"), display.List(actions), actions[0])
	} else if err != nil {
		return nil, err
	}
	counts, total, inPercent := make([]float64, len(actions)), 0.0, false
	for _, f := range figures {
		counts[f.Action] = f.Number.Value()
		total, inPercent = total+f.Number.Value(), inPercent || strings.HasSuffix(f.Number.String(), "%")
	}
	if slack := 0.05 + 0.005*float64(len(figures)); inPercent && math.Abs(total-1) > slack { // each may be rounded to a whole percent
		return nil, fmt.Errorf("the shares sum to %.4g%%, not 100%%; give every action's share, or give counts", 100*total)
	}
	return counts, nil
}

// readFigures also returns the length of a bare list.
func readFigures(actions []string, order []int, text string) (figures []Figure, bare int, err error) {
	isBlank := func(line string) bool { return strings.TrimSpace(line) == "" }
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(text, " \t\r\n"))
	all := strings.Split(text, "\n")
	lines, gap := slices.DeleteFunc(slices.Clone(all), isBlank), slices.IndexFunc(all, isBlank)
	if len(lines) > 1 && isHeading(actions, lines[0]) {
		lines = lines[1:]
	}
	if len(lines) == 0 || len(actions) == 0 {
		return nil, 0, errors.New("there are no numbers")
	}
	if numbers, ok := numbersOf(cellsOf(lines)); ok {
		if gap >= 0 && len(lines) > 1 && len(numbers) < len(order) {
			return nil, 0, fmt.Errorf("line %d is empty, which would move the numbers below it to other actions; "+
				"give it a number, or remove it", gap+1)
		} else if len(numbers) > len(order) {
			return nil, len(numbers), fmt.Errorf("there are %d numbers, and only %s to take them",
				len(numbers), display.Counted(int64(len(order)), "action"))
		}
		for k, n := range numbers {
			figures = append(figures, Figure{order[k], n})
		}
		return figures, len(numbers), nil
	}
	if names, cells := cellsOf(lines[:1]), cellsOf(lines[len(lines)-1:]); len(lines) == 2 && len(names) == len(cells) {
		isUnknown := func(name string) bool { _, found := Find(actions, name); return !found }
		if _, ok := numbersOf(cells); ok && !slices.ContainsFunc(names, isUnknown) {
			for k := range names {
				names[k] += "=" + cells[k]
			}
			lines = names
		}
	}
	if figures, err = readNamed(actions, lines); err != nil {
		return nil, 0, cmp.Or(doubtfulComma(lines), err)
	}
	return figures, 0, nil
}

// doubtfulComma returns the refusal of a number such as 1,200 at the end of a line, which has two readings.
func doubtfulComma(lines []string) error {
	for _, line := range lines {
		at := strings.LastIndexAny(line, "=:\t;")
		if cell := line[at+1:]; (at >= 0 || len(lines) > 1) && strings.Trim(cell, " 0123456789") == "," {
			if _, err := format.ReadNumber(cell); err != nil {
				return err
			}
		}
	}
	return nil
}

// isHeading recognises a line without digits, actions or an equals sign.
func isHeading(actions []string, line string) bool {
	parts := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(":\t;,", r) })
	return !strings.ContainsAny(line, "0123456789=") &&
		!slices.ContainsFunc(slices.Concat(parts, strings.Fields(line), []string{line}),
			func(part string) bool { _, found := Find(actions, part); return found })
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

func numbersOf(cells []string) (numbers []game.Number, ok bool) {
	for _, cell := range cells {
		n, err := format.ReadNumber(cell)
		if err != nil || strings.ContainsAny(strings.Trim(cell, " \t%"), " \t") { // "1 200" may be an action and its number
			return nil, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

func readNamed(actions, lines []string) (figures []Figure, err error) {
	given := make([]bool, len(actions))
	take := func(entry string) bool {
		name, n, ok := cutNumber(entry)
		at, found := Find(actions, name)
		if !ok || !found {
			return false
		}
		if given[at] {
			err = fmt.Errorf("%.40q is given twice", actions[at])
		}
		figures, given[at] = append(figures, Figure{at, n}), true
		return true
	}
	for _, line := range lines {
		if !take(line) {
			rest := eachEntry(line, take)
			if name, _, ok := cutNumber(firstEntry(rest)); ok {
				return nil, noSuchAction(actions, name)
			} else if rest != "" {
				return nil, fmt.Errorf("%.40q is not a number for each action, nor names with numbers, as in %.40s=12", rest, actions[0])
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return figures, nil
}

// cutNumber splits "Rock=12", "Rock: 12", "Rock 12" and two cells of a row.
func cutNumber(entry string) (name string, n game.Number, ok bool) {
	entry = strings.TrimSpace(entry)
	for _, separators := range [...]string{"=:\t;", ",", " "} {
		if at := strings.LastIndexAny(entry, separators); at >= 0 {
			if n, err := format.ReadNumber(entry[at+1:]); err == nil {
				return entry[:at], n, true
			}
		}
	}
	return "", n, false
}

func firstEntry(text string) string { return text[:strings.IndexAny(text+",", ",;")] }

// eachEntry cuts text at each comma or semicolon before which take accepts what stands there. It returns what is left.
func eachEntry(text string, take func(entry string) bool) (rest string) {
	for end := 0; end <= min(len(text), longestEntry); end++ {
		if (end == len(text) || text[end] == ',' || text[end] == ';') && take(text[:end]) {
			text, end = text[min(end+1, len(text)):], 0
			if text == "" {
				break
			}
		}
	}
	return strings.TrimSpace(text)
}

func noSuchAction(actions []string, name string) error {
	return fmt.Errorf("there is no action %.40q, only %s", strings.TrimSpace(name), display.List(actions))
}
