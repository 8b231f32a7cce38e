package answer

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

const (
	maxNamed   = 8 // actions named in one list
	fewNamed   = 4 // actions named before "and 96 others", in a list too long to give whole
	maxClauses = 5
	longRun    = 3    // so many tiers of one action each are worded as one list
	rareShare  = 1e-6 // a smaller share is put in words
)

// Describe returns the tiers that Read found for a player in words, such as
// "Play Paper whenever you can; otherwise Rock 2/3, Scissors 1/3."
// It names a bounded number of actions, and counts the rest.
// It panics if a tier is not one that Read could return for this player.
func Describe(p game.Player, ranked []Tier) string {
	fallback, _ := game.FallbackOf(p.Availability)
	switch {
	case fallback.Chance == 0:
		return describeTiers(p, ranked)
	case fallback.Chance == 1:
		return "Nothing is ever available, which means " + p.Actions[fallback.Action] + "."
	case len(ranked) == 0:
		return ""
	}
	cause := "nothing is available"
	if fallback.Lacking != "" {
		cause = "there is no " + withoutArticle(fallback.Lacking)
	}
	return fmt.Sprintf("%s %s %s, which means %s.", describeTiers(p, ranked), howOften(fallback.Chance), cause, p.Actions[fallback.Action])
}

// withoutArticle lets "the boat" follow "no". A capital may be part of a name, as in "A Team".
func withoutArticle(name string) string {
	if first, rest, _ := strings.Cut(name, " "); rest != "" && slices.Contains([]string{"a", "an", "the", "The", "our", "Our"}, first) {
		return rest
	}
	return name
}

// howOften opens a sentence, as "One round in five" does.
func howOften(chance float64) string {
	for k, word := range [...]string{"two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"} {
		if math.Abs(chance*float64(k+2)-1) < Precision {
			return "One round in " + word
		}
	}
	switch {
	case chance < rareShare:
		return "Very rarely"
	case chance > 1-rareShare:
		return "Almost always"
	}
	return "In " + percent(chance) + " of rounds"
}

func describeTiers(p game.Player, ranked []Tier) string {
	if len(ranked) == 0 {
		return ""
	}
	if p.Availability == nil {
		p.Availability = game.Always(len(p.Actions))
	}
	groups := make([][]int, len(ranked))
	for k, tier := range ranked {
		groups[k] = tier.Actions
	}
	d, actions := describer(p.Actions), slices.Concat(groups...)
	switch {
	case len(actions) == 1 && ranked[0].Used > 1-1e-14: // 1 but for rounding
		return "Always play " + d[actions[0]] + "."
	case len(actions) == len(ranked) && len(ranked) > 1 && tiers.NeverMeet(p.Availability, actions):
		slices.Sort(actions)
		return "Play whichever of " + d.list(actions) + " is available."
	}
	clauses, left := d.clauses(ranked)
	text := "Play " + clauses[0]
	switch {
	case len(ranked[0].Actions) > 1 && len(ranked) > 1:
		text = "Whenever you can, play " + clauses[0]
	case len(ranked[0].Actions) == 1 && singles(ranked) < longRun:
		text += " whenever you can"
	}
	for _, clause := range clauses[1:] {
		text += "; otherwise " + clause
	}
	if left > 0 {
		text += fmt.Sprintf("; and so on through %d more actions", left)
	}
	return text + "." + whenIncomplete(groups, tiers.DealtWhole(p.Availability, groups))
}

// whenIncomplete says what to do when a mix is not all there, if that can happen.
func whenIncomplete(groups [][]int, whole []bool) string {
	longest := 0
	for k, group := range groups {
		if !whole[k] {
			longest = max(longest, len(group))
		}
	}
	switch {
	case longest == 0:
		return ""
	case len(groups) == 1 && longest == 2:
		return " If only one is available, play it."
	case len(groups) == 1:
		return " If some are unavailable, play the rest in the same proportions."
	case longest == 2:
		return " If only one of a pair is available, play it."
	}
	return " If part of a mix is unavailable, play the rest of it in the same proportions."
}

// A describer has the names of a player's actions.
type describer []string

// clauses words the first tiers, and counts the actions of the rest.
func (d describer) clauses(ranked []Tier) (clauses []string, left int) {
	for len(ranked) > 0 && (len(clauses) < maxClauses-1 || len(ranked) == 1 || singles(ranked) == len(ranked)) {
		run := singles(ranked)
		if run < longRun {
			clauses, ranked = append(clauses, d.mix(ranked[0])), ranked[1:]
			continue
		}
		var ranking []int
		for _, tier := range ranked[:run] {
			ranking = append(ranking, tier.Actions[0])
		}
		clause := "the first available of " + d.list(ranking)
		if run > maxNamed {
			clause += " in a fixed order"
		}
		clauses, ranked = append(clauses, clause), ranked[run:]
	}
	for _, tier := range ranked {
		left += len(tier.Actions)
	}
	return clauses, left
}

// singles counts the leading tiers that have one action.
func singles(ranked []Tier) int {
	if k := slices.IndexFunc(ranked, func(t Tier) bool { return len(t.Actions) > 1 }); k >= 0 {
		return k
	}
	return len(ranked)
}

// mix words one tier's actions and shares.
func (d describer) mix(tier Tier) string {
	n := len(tier.Actions)
	if n == 1 {
		return d[tier.Actions[0]]
	}
	if n > 2 && slices.Max(tier.Shares)-slices.Min(tier.Shares) <= Precision {
		return d.list(tier.Actions) + " with equal probability"
	}
	named := tiers.Indices(n)
	if n > maxNamed {
		argsort.Stable(named, func(i, j int) int {
			return cmp.Compare(math.Round(tier.Shares[j]/Precision), math.Round(tier.Shares[i]/Precision))
		})
		named = named[:fewNamed]
	}
	left, form := 1.0, "%s %s"
	for _, i := range named {
		left -= tier.Shares[i]
		if strings.ContainsAny(d[tier.Actions[i]], "0123456789") {
			form = "%s (%s)" // lest "Bid 1 1/2" be misread
		}
	}
	items := make([]string, len(named))
	for k, i := range named {
		share := percent(tier.Shares[i])
		if len(tier.Fractions) == n {
			share = legible(tier.Fractions[i], share)
		}
		items[k] = fmt.Sprintf(form, d[tier.Actions[i]], share)
	}
	text := strings.Join(items, ", ")
	switch {
	case n <= maxNamed:
		return text
	case left < rareShare:
		return fmt.Sprintf("%s and %d others very rarely", text, n-fewNamed)
	}
	return fmt.Sprintf("%s and %d others sharing %s", text, n-fewNamed, percent(left))
}

// list words two or more actions as "A, B and C".
func (d describer) list(actions []int) string { return d.listWith(actions, "and") }

func (d describer) listWith(actions []int, word string) string {
	named, last := actions[:len(actions)-1], d[actions[len(actions)-1]]
	if len(actions) > maxNamed {
		named, last = actions[:fewNamed], fmt.Sprintf("%d others", len(actions)-fewNamed)
	}
	items := make([]string, len(named))
	for i, a := range named {
		items[i] = d[a]
	}
	return strings.Join(items, ", ") + " " + word + " " + last
}

// legible adds the percentage to a fraction whose size is hard to see, such as 223/382.
func legible(fraction, percentage string) string {
	if _, denominator, _ := strings.Cut(fraction, "/"); len(denominator) > 2 {
		return fraction + " ≈ " + percentage
	}
	return fraction
}

// percent words a share with enough decimals that it never seems to be 0% or 100%.
// Trailing zeros stay: they tell a rounded 50.0% from an exact 1/2.
func percent(share float64) string {
	switch {
	case share < rareShare:
		return "very rarely"
	case share > 1-rareShare:
		return "almost always"
	}
	decimals := max(1, -1-math.Floor(math.Log10(min(share, 1-share))))
	return strconv.FormatFloat(100*share, 'f', int(decimals), 64) + "%"
}
