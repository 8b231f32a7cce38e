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
	case len(tiers) == 1 && d.whole[0]:
		return "Play " + d.mix(0) + "."
	case len(tiers) == 1:
		return "Among the actions available, play in proportion to " + d.mix(0) + "."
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
	if !d.whole[0] {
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

func (d describer) clause(k int) string {
	if d.whole[k] {
		return d.mix(k)
	}
	return d.mix(k) + " (as weights among those available)"
}

// mix words one tier's actions and shares.
func (d describer) mix(k int) string {
	tier := d.tiers[k]
	n := len(tier.Actions)
	if n == 1 {
		return d.names[tier.Actions[0]]
	}
	shares := tier.Fractions
	if len(shares) != n || slices.Contains(shares, "") {
		shares = percentages(tier.Shares)
	}
	if n > 2 && slices.Max(tier.Shares)-slices.Min(tier.Shares) <= Precision {
		return d.list(tier.Actions) + ", " + shares[0] + " each"
	}
	order := indices(n)
	if n > maxNamed {
		slices.SortStableFunc(order, func(i, j int) int {
			return cmp.Compare(math.Round(tier.Shares[j]/Precision), math.Round(tier.Shares[i]/Precision))
		})
		order = order[:fewNamed]
	}
	var items []string
	left := 1.0
	for _, i := range order {
		items = append(items, withShare(d.names[tier.Actions[i]], shares[i]))
		left -= tier.Shares[i]
	}
	text := strings.Join(items, ", ")
	if n > maxNamed {
		text += fmt.Sprintf(" and %d others sharing %s", n-fewNamed, percent(left, 0))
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

// percentages words shares with the fewest decimals that show the least of them.
func percentages(shares []float64) []string {
	decimals := 0
	if len(shares) <= maxNamed {
		decimals = decimalsFor(slices.Min(shares), 1)
	}
	texts := make([]string, len(shares))
	for i, share := range shares {
		texts[i] = percent(share, decimals)
	}
	return texts
}

func percent(share float64, decimals int) string {
	return strconv.FormatFloat(100*share, 'f', max(decimals, decimalsFor(share, 2)), 64) + "%"
}

func decimalsFor(share float64, digits int) int {
	return int(max(0, min(7, float64(digits)-3-math.Floor(math.Log10(share)))))
}
