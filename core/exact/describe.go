package exact

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
)

const (
	maxNamed   = 8 // actions named in one list
	maxClauses = 6
	fewNamed   = 4 // actions named before "and 96 others", in a list too long to give whole
)

// Describe returns the tiers that Read found for a player as one sentence, such
// as "Play Paper whenever you can; otherwise Rock 2/3, Scissors 1/3."
// It names a bounded number of actions, and counts the rest.
func Describe(p game.Player, tiers []Tier) string {
	if len(tiers) == 0 {
		return ""
	}
	n := len(p.Actions)
	if p.Availability == nil {
		p.Availability = game.Always(n)
	}
	groups := make([][]int, len(tiers))
	for k, tier := range tiers {
		groups[k] = tier.Actions
	}
	d := describer{p.Actions, tiers, dealtWhole(p.Availability, n, groups)}
	switch {
	case len(tiers) == 1 && len(groups[0]) == 1:
		return "Always play " + d.mix(0) + "."
	case len(tiers) == 1:
		return "Play " + d.clause(0) + "."
	case neverMeet(p.Availability, n, groups):
		return d.alternatives(slices.Concat(groups...))
	}
	return d.ranking()
}

type describer struct {
	names []string
	tiers []Tier
	whole []bool // whether all of a tier's actions are there whenever it is played
}

// ranking words tiers that are tried in order.
func (d describer) ranking() string {
	first := "Play " + d.clause(0) + " whenever you can"
	if len(d.tiers[0].Actions) > 1 {
		first = "Whenever you can, play " + d.clause(0)
	}
	return d.join(first, "; otherwise ", "; and so on through %d more actions.")
}

// alternatives words tiers of which only one is ever on offer, so that their order means nothing.
func (d describer) alternatives(actions []int) string {
	if len(actions) == len(d.tiers) {
		slices.Sort(actions)
		return "Play whichever of " + d.list(actions) + " is available."
	}
	return d.join("Depending on what is available, play "+d.clause(0), "; or ", "; and so on for %d more actions.")
}

func (d describer) join(first, link, rest string) string {
	text, named := first, min(len(d.tiers[0].Actions), maxNamed)
	for k := 1; k < len(d.tiers); k++ {
		if last := k == len(d.tiers)-1; !last && (k >= maxClauses-1 || named >= maxNamed) {
			left := 0
			for _, tier := range d.tiers[k:] {
				left += len(tier.Actions)
			}
			return text + fmt.Sprintf(rest, left)
		}
		text += link + d.clause(k)
		named += len(d.tiers[k].Actions)
	}
	return text + "."
}

// clause words a tier, and warns when its shares are not simply how often to play each action.
func (d describer) clause(k int) string {
	switch {
	case d.whole[k]:
		return d.mix(k)
	case slices.Contains(d.whole[:k], false):
		return d.mix(k) + " (likewise)"
	}
	return d.mix(k) + " (weights among those available)"
}

// mix words one tier's actions and shares.
func (d describer) mix(k int) string {
	tier := d.tiers[k]
	n := len(tier.Actions)
	if n == 1 {
		return d.names[tier.Actions[0]]
	}
	named := indices(n)
	if n > maxNamed {
		slices.SortStableFunc(named, func(i, j int) int {
			return cmp.Compare(math.Round(tier.Shares[j]/Precision), math.Round(tier.Shares[i]/Precision))
		})
		named = named[:fewNamed]
	}
	least, left := 1.0, 1.0
	for _, i := range named {
		least, left = min(least, tier.Shares[i]), left-tier.Shares[i]
	}
	share := func(i int) string {
		if len(tier.Fractions) == n {
			return tier.Fractions[i]
		}
		return percent(tier.Shares[i], least)
	}
	if n > 2 && slices.Max(tier.Shares)-slices.Min(tier.Shares) <= Precision {
		return d.list(tier.Actions) + ", " + share(0) + " each"
	}
	var items []string
	for _, i := range named {
		items = append(items, withShare(d.names[tier.Actions[i]], share(i)))
	}
	text := strings.Join(items, ", ")
	if n > maxNamed {
		text += fmt.Sprintf(" and %d others sharing %s", n-fewNamed, percent(left, left))
	}
	return text
}

// list words two or more actions as "A, B and C".
func (d describer) list(actions []int) string {
	named, last := actions[:len(actions)-1], d.names[actions[len(actions)-1]]
	if len(actions) > maxNamed {
		named, last = actions[:fewNamed], fmt.Sprintf("%d others", len(actions)-fewNamed)
	}
	items := make([]string, len(named))
	for i, a := range named {
		items[i] = d.names[a]
	}
	return strings.Join(items, ", ") + " and " + last
}

// withShare brackets the share after a name that ends in a number, lest "Bid 1 1/2" be misread.
func withShare(name, share string) string {
	word := name[strings.LastIndexByte(name, ' ')+1:]
	if strings.Trim(word, "0123456789.,/%$+-") == "" {
		return name + " (" + share + ")"
	}
	return name + " " + share
}

// percent words a share with enough decimals for two digits of the least share
// beside it, so that a mix never seems to have 0% or 100% in it.
func percent(share, least float64) string {
	const mostDecimals = 7 // the last is Precision
	decimals := int(max(1, min(mostDecimals, -1-math.Floor(math.Log10(max(least, Precision))))))
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(100*share, 'f', decimals, 64), "0"), ".")
	if text == "0" || text == "-0" {
		return "next to nothing"
	}
	return text + "%"
}
