package table

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
	"github.com/gsas-playground/gsas/core/format/internal/guess"
	"github.com/gsas-playground/gsas/core/game"
)

// statedSituation matches a name and its probability, such as "Calm 70%" or "Calm (70%)".
const statedSituation cells.Pattern = `^(.*?\pL.*?)[ ,:]*\(?(\d+(?:\.\d+)?) ?%\)?$`

// A lossColumn is a column of unguarded losses that hold in one situation.
type lossColumn struct {
	name    string
	percent string // empty if the heading has none
}

// situationsOf returns the situations that the first headings name, if there are several.
func situationsOf(headings []string) (columns []lossColumn) {
	for _, heading := range headings {
		guarded := saysGuarded(heading) && !saysGuarded(headings[0]) // all of them may say "not guarded"
		if m := statedSituation.Find(heading); m != nil && !guarded {
			columns = append(columns, lossColumn{m[1], m[2]})
		} else if guess.Holds("a heading that names a situation", slices.ContainsFunc(wordsOf(heading), isCondition) && !guarded) {
			columns = append(columns, lossColumn{name: heading})
		} else {
			break
		}
	}
	names := make([]string, len(columns))
	for k, column := range columns {
		names[k] = column.name
	}
	if len(names) < 2 || !distinct(names) {
		return nil
	}
	for k, name := range withoutSharedWords(names) {
		columns[k].name = name
	}
	return columns
}

func isCondition(word string) bool {
	return cells.OneOf(word, "weather", "calm", "storm", "storms", "stormy", "fair", "rough", "windy", "wet", "dry", "rain", "rainy",
		"sun", "sunny", "snow", "fog", "foggy", "clear", "day", "night", "weekday", "weekend", "spring", "summer", "autumn", "winter")
}

// withoutSharedWords keeps what tells names apart: "Loss in calm (£)" and "Loss in storm (£)" become "calm" and "storm".
func withoutSharedWords(names []string) []string {
	uses := map[string]int{}
	for _, name := range names {
		for word := range setOf(strings.Fields(name)) {
			uses[word]++
		}
	}
	short := make([]string, len(names))
	for k, name := range names {
		own := slices.DeleteFunc(strings.Fields(name), func(word string) bool { return uses[word] == len(names) })
		short[k] = strings.Join(own, " ")
		if inner, opens := strings.CutPrefix(short[k], "("); opens {
			short[k] = strings.Replace(inner, ")", "", 1)
		}
	}
	if slices.Contains(short, "") || !distinct(short) {
		return names
	}
	return short
}

// withSituations gives a game of targets a situation for each column of unguarded losses. The first has the game's payoffs.
func (t Table) withSituations(columns []lossColumn, losses [][]game.Number) (Table, error) {
	if len(columns)*len(losses)*len(losses) > game.MaxActions*game.MaxActions {
		return t, errors.New("there are too many targets for so many situations")
	}
	var names []string
	stated, sum := 0, 0.0
	for k, column := range columns {
		situation := game.Situation{Name: column.name, Probability: game.Float(1 / float64(len(columns)))}
		if column.percent != "" {
			probability, _ := strconv.ParseFloat(column.percent+"e-2", 64) // the pattern has only digits
			situation.Probability = game.Float(probability)
			stated, sum = stated+1, sum+probability
		}
		if k > 0 {
			situation.Payoffs = payoffsOfTargets(losses, k, len(columns))
		}
		t.Situations, names = append(t.Situations, situation), append(names, column.name)
	}
	const rounding = 1e-9
	if stated == 0 {
		t.Warnings = t.Warnings.Withf("%s were read as situations, all equally likely; "+
			`to give their probabilities, end each heading with one, as in "Calm 70%%"`, cells.SomeOf(names))
	} else if stated < len(columns) || math.Abs(sum-1) > rounding {
		return t, errors.New("the headings of " + cells.SomeOf(names) + " each need a probability, and those must sum to 100%")
	}
	t.means = append(t.means, several(len(columns), "situation"))
	return t, nil
}
