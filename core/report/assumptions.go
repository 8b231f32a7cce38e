package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// How much a rule's words hold.
const (
	longestNamedRule = 260 // characters; a longer rule calls actions by their labels
	mostItems        = 100 // chances, sets or piles of one rule. A log can give thousands
)

// writeAssumptions states all that the answer rests on besides the payoffs.
func (p *page) writeAssumptions() {
	p.add("<section class=\"assumptions\">\n<h2>Assumptions</h2>\n<ul>\n")
	for side := range game.Side(2) {
		p.add("<li>%s</li>\n", p.describePlayer(side))
	}
	total := 0.0
	for _, situation := range p.spec.Situations {
		total += situation.Probability.Value()
	}
	for _, situation := range p.spec.Situations {
		var further []string
		if p.HasPolicies() {
			further = append(further, p.describeSignals(situation))
		}
		if situation.HasOwnPayoffs() {
			further = append(further, "It has payoffs of its own.")
		}
		for side, rules := range situation.Rules {
			if words := p.describeRules(game.Side(side), rules); words != "" {
				further = append(further, fmt.Sprintf("For %s, %s.", p.PlayerName(game.Side(side)), words))
			}
		}
		p.add("<li><b>%s</b>, %s of rounds. %s</li>\n", shortName(situation.Name), chance(situation.Probability.Value()/total),
			cmp.Or(strings.Join(further, " "), "No further rules."))
	}
	knowledge := "Each player knows these rules and the payoffs, and may learn the other's habits, but sees neither what the other has nor what they pick."
	switch {
	case p.Parts != nil:
		knowledge += " Both see the situation first."
	case p.spec.SharedDeck != nil:
		knowledge += " Both hands come from one deck, so a card that one holds, the other does not."
	case p.HasPolicies():
		knowledge += " Situations with the same signal look alike to that player."
	}
	if p.confidence == nil && p.spec.Trials != nil {
		knowledge += " The payoffs are taken as exact, though they come from counted games: an action that is left out may still be worth playing."
	} else if p.confidence == nil {
		knowledge += " The payoffs are taken as exact."
	}
	if p.settings != "" {
		knowledge += " Worked out for " + p.settings + "."
	}
	if p.practice != nil {
		knowledge += " " + DescribeAsWeights(*p.practice)
	}
	p.add("<li>%s</li>\n</ul>\n</section>\n", knowledge)
}

// describePlayer words a player's own rules, and what happens when they leave nothing.
func (p *page) describePlayer(side game.Side) markup {
	player, empty := p.spec.WithSeparateDecks().Players[side], 0.0
	for _, part := range p.parts {
		empty += *cmp.Or(part.Probability, new(1.0)) * part.Game.EmptyChance(side)
	}
	words := p.describeRules(side, player.Availability())
	hasFurther := slices.ContainsFunc(p.spec.Situations, func(s game.Situation) bool { return p.describeRules(side, s.Rules[side]) != "" })
	if words == "" && hasFurther {
		words = "every action is available, but for the situations' rules"
	} else if words == "" {
		words = "every action is always available"
	}
	const notable = 0.0005
	if player.Fallback != "" {
		words += fmt.Sprintf(". When nothing is left, in %s of rounds, the fallback is %s",
			chance(empty), display.Printable(display.Cut(player.Fallback, longestPlayer)))
	} else if empty >= notable {
		words += fmt.Sprintf(". Deals that leave nothing (%s) are made again, so the figures leave out such rounds", chance(empty))
	}
	return tag("<b>%s:</b> %s.", p.PlayerName(side), words)
}

// describeRules is "" for rules that keep nothing back.
func (p *page) describeRules(side game.Side, rules []game.Rule) string {
	player := p.spec.Players[side]
	var all []string
	for _, rule := range rules {
		rule = player.InForce(rule)
		w := ruleWords{names: p.names(side, longestPlayer), fallback: player.FallbackIndex()}
		words := w.describe(rule)
		if utf8.RuneCountInString(words) > longestNamedRule {
			w.names, w.labelled = p.labels(side), true
			words = w.describe(rule)
		}
		if words != "" {
			all = append(all, words)
		}
	}
	return strings.Join(all, "; and ")
}

// ruleWords states a rule with all its numbers. The rules say nothing of the fallback.
type ruleWords struct {
	names    []string
	labelled bool // the names are labels, so that a run of them can be shortened
	fallback int
}

func (w ruleWords) describe(rule game.Rule) string {
	switch rule.Kind {
	case "", game.KindAlways:
		return ""
	case game.KindIndependent:
		items := w.byFigure(func(a int) string { return chance(rule.Chances[a].Value()) }, "%[2]s for %[1]s")
		return "each action is available by its own chance: " + someItems(items, "chance")
	case game.KindResource:
		name := display.Printable(display.Cut(cmp.Or(rule.Name, "a resource"), longestPlayer))
		return fmt.Sprintf("%s is there in %s of rounds, and is needed for %s", name, chance(rule.Chance.Value()), w.list(rule.Actions))
	case game.KindSets:
		if len(rule.Sets) == 1 {
			return "what is available is " + w.list(rule.Sets[0].Actions)
		}
		var items []string
		for _, set := range rule.Sets {
			items = append(items, fmt.Sprintf("%s (%s)", w.list(set.Actions), chance(set.Probability.Value())))
		}
		return "one of these sets is available: " + someItems(items, "set")
	case game.KindHand:
		items := w.byFigure(func(a int) string {
			if a < len(rule.Copies) {
				return display.Counted(int64(rule.Copies[a]), "card")
			}
			return "1 card"
		}, "%[2]s for %[1]s")
		if rule.Blanks > 0 {
			items = append(items, display.Counted(int64(rule.Blanks), "blank"))
		}
		return fmt.Sprintf("a hand of %d is drawn from a deck with %s", rule.Size, someItems(items, "kind"))
	}
	words, _ := rule.Describe(w.names) // the game was built, so its rules are sound
	return words
}

// byFigure groups the actions that have the same figure, and formats each group's names and figure.
func (w ruleWords) byFigure(figure func(action int) string, format string) (items []string) {
	var figures []string
	groups := map[string][]int{}
	for a := range w.names {
		if text := figure(a); a != w.fallback {
			if groups[text] == nil {
				figures = append(figures, text)
			}
			groups[text] = append(groups[text], a)
		}
	}
	for _, text := range figures {
		items = append(items, fmt.Sprintf(format, w.list(groups[text]), text))
	}
	return items
}

// list names a set of actions, by those that it lacks if they are few.
func (w ruleWords) list(set []int) string {
	isMember := make([]bool, len(w.names))
	for _, a := range set {
		isMember[a] = true
	}
	var members, others []int
	for a := range w.names {
		if a != w.fallback && isMember[a] {
			members = append(members, a)
		} else if a != w.fallback {
			others = append(others, a)
		}
	}
	switch {
	case members == nil:
		return "nothing"
	case others == nil && len(members) > 1:
		return "every action"
	case len(members) > len(others)+2:
		return "every action but " + w.join(others)
	}
	return w.join(members)
}

func (w ruleWords) join(actions []int) string {
	const shortestRun = 3
	var items []string
	for len(actions) > 0 {
		run := 1
		for w.labelled && run < len(actions) && actions[run] == actions[0]+run {
			run++
		}
		if run < shortestRun {
			items, actions = append(items, w.names[actions[0]]), actions[1:]
		} else {
			items, actions = append(items, w.names[actions[0]]+"–"+w.names[actions[run-1]]), actions[run:]
		}
	}
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return items[0]
}

func someItems(items []string, noun string) string {
	if len(items) > mostItems {
		items = append(items[:mostItems], "and "+display.Counted(int64(len(items)-mostItems), "more "+noun)+", which the game file has")
	}
	return strings.Join(items, "; ")
}

// chance writes a stated probability to four digits.
func chance(p float64) string {
	if p <= 0 {
		return "0%"
	} else if p < 1 && p > 0.9999 {
		return ">99.99%"
	}
	return display.Trimmed((display.PrecisionOf(100*p) - 3).Round(100*p)) + "%"
}
