package gamefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// A ruleReader reads one player's rules. It knows the types of their fields, and no kind.
type ruleReader struct {
	*scanner
	player string
	index  map[string]int // of each action
	buf    []int
}

func newRuleReader(s *scanner, p game.PlayerSpec) *ruleReader {
	r := &ruleReader{scanner: s, player: p.Name, index: make(map[string]int, len(p.Actions))}
	for a, name := range p.Actions {
		r.index[name] = a
	}
	return r
}

// kind looks ahead for the kind, which says what the other keys may be.
func (r *ruleReader) kind(what string) (kind game.Kind) {
	if !r.lookAhead(what, "kind", func(s *scanner) { kind = game.Kind(s.text("the kind", game.MaxNameLength)) }) {
		r.Fail("%s has no %q", what, "kind")
	} else if kind == "" {
		r.Fail("%s has an empty kind", what)
	}
	return kind
}

// availability reads one rule or a list of them, and leaves out those that allow everything.
func (r *ruleReader) availability(what string) (rules []game.Rule) {
	if r.kind(what) != game.KindRules {
		rules = append(rules, r.rule(what))
	} else {
		r.object(what, []string{"kind", "rules"}, 2, func(key string) {
			if key == "kind" {
				r.skip(0)
				return
			}
			r.list("rules", game.MaxRules, func() { rules = append(rules, r.rule(fmt.Sprintf("rule %d of %s", len(rules)+1, what))) })
		})
	}
	return game.PlayerSpec{Kind: game.KindRules, Rules: rules}.Availability()
}

func (r *ruleReader) rule(what string) game.Rule {
	rule := game.Rule{Kind: r.kind(what)}
	fields, err := rule.Fields()
	if err != nil {
		r.Fail("%s: %w", what, err)
	}
	keys, required := []string{"kind"}, 1
	for _, field := range fields {
		if field.Optional {
			keys = append(keys, field.Key)
		} else {
			keys, required = slices.Insert(keys, required, field.Key), required+1
		}
	}
	r.object(fmt.Sprintf("%s (of kind %q)", what, rule.Kind), keys, required, func(key string) {
		if key == "kind" {
			r.skip(0)
		} else {
			r.field(what, fields[slices.IndexFunc(fields, func(f game.Field) bool { return f.Key == key })])
		}
	})
	return rule
}

func (r *ruleReader) field(what string, f game.Field) {
	switch value := f.Value.(type) {
	case *string:
		*value = r.text("a "+f.Key, game.MaxNameLength)
	case *game.Number:
		*value = r.numberOrFormula()
	case *[]game.Number:
		*value = r.numbers(f.Key, nil)
	case *int:
		*value = r.count(what, f.Key)
	case *[]int:
		r.list(f.Key, game.MaxActions, func() { *value = append(*value, r.count(what, f.Key)) })
	case *game.ActionList:
		*value = r.actions(what)
	case *[]game.SetSpec:
		*value = r.sets()
	default:
		panic(fmt.Sprintf("gamefile: no reader for %T", value))
	}
}

// count clamps a huge number, which the rule's own limit then refuses.
func (s *scanner) count(what, key string) int {
	n := s.number()
	if n.Value() != math.Trunc(n.Value()) {
		s.Fail("%s has %.40s in its %q, which is not a whole number", what, n, key)
	}
	return int(max(math.MinInt32, min(math.MaxInt32, n.Value())))
}

func (r *ruleReader) sets() (sets []game.SetSpec) {
	r.list("listed sets", game.MaxSets, func() {
		var set game.SetSpec
		what := fmt.Sprintf("%s's set %d", r.player, len(sets)+1)
		r.object(what, []string{"actions", "probability"}, 2, func(key string) {
			if key == "probability" {
				set.Probability = r.numberOrFormula()
			} else {
				set.Actions = r.actions(what)
			}
		})
		sets = append(sets, set)
	})
	return sets
}

func (r *ruleReader) actions(what string) []int {
	r.buf = r.buf[:0]
	r.list("actions", game.MaxActions, func() {
		name := r.string("an action's name")
		a, known := r.index[name]
		if !known {
			r.Fail("%s has the unknown action %.60q", what, name)
		}
		r.buf = append(r.buf, a)
	})
	return slices.Clone(r.buf)
}

// writeAvailability writes valid rules. names are the actions', quoted.
func writeAvailability(w text.Writer, indent string, rules []game.Rule, names []string) {
	switch len(rules) {
	case 0:
		writeRule(w, indent, game.Rule{}, names)
	case 1:
		writeRule(w, indent, rules[0], names)
	default:
		w.Printf(`{"kind": %q, "rules": `, game.KindRules)
		writeLines(w, indent, len(rules), func(k int) { writeRule(w, indent+"  ", rules[k], names) })
		w.Print("}")
	}
}

func writeRule(w text.Writer, indent string, rule game.Rule, names []string) {
	writeActions := func(set []int) { writeList(w, set, func(a int) string { return names[a] }) }
	w.Printf(`{"kind": %q`, cmp.Or(rule.Kind, game.KindAlways))
	fields, _ := rule.Fields()
	for _, f := range fields {
		key := func(zero bool) (written bool) {
			if written = !zero || !f.Optional; written {
				w.Printf(", %q: ", f.Key)
			}
			return written
		}
		switch value := f.Value.(type) {
		case *string:
			if key(*value == "") {
				w.Print(quote(*value))
			}
		case *game.Number:
			if key(*value == game.Number{}) {
				w.Print(spell(*value))
			}
		case *[]game.Number:
			if key(len(*value) == 0) {
				writeList(w, *value, spell)
			}
		case *int:
			if key(*value == 0) {
				w.Print(strconv.Itoa(*value))
			}
		case *[]int:
			if key(len(*value) == 0) {
				writeList(w, *value, strconv.Itoa)
			}
		case *game.ActionList:
			if key(len(*value) == 0) {
				writeActions(*value)
			}
		case *[]game.SetSpec:
			if key(len(*value) == 0) {
				writeLines(w, indent, len(*value), func(k int) {
					w.Print(`{"actions": `)
					writeActions((*value)[k].Actions)
					w.Printf(`, "probability": %s}`, spell((*value)[k].Probability))
				})
			}
		default:
			panic(fmt.Sprintf("gamefile: no writer for %T", value))
		}
	}
	w.Print("}")
}
