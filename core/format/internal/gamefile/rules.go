package gamefile

import (
	"cmp"
	"fmt"
	"slices"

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
		r.fail("%s has no %q", what, "kind")
	} else if kind == "" {
		r.fail("%s has an empty kind", what)
	}
	return kind
}

func (r *ruleReader) rule(what string) game.Rule {
	rule := game.Rule{Kind: r.kind(what)}
	fields, err := rule.Fields()
	if err != nil {
		r.fail("%s: %w", what, err)
	}
	keys, required := []string{"kind"}, 1
	for _, field := range fields {
		if keys = append(keys, field.Key); !field.Optional {
			required++
		}
	}
	r.object(fmt.Sprintf("%s (of kind %q)", what, rule.Kind), keys, required, func(key string) {
		if key == "kind" {
			r.skip(0)
		} else {
			r.field(fields[slices.Index(keys, key)-1])
		}
	})
	return rule
}

func (r *ruleReader) field(f game.Field) {
	switch value := f.Value.(type) {
	case *[]game.Number:
		*value = r.numbers(f.Key, nil)
	case *[]game.SetSpec:
		*value = r.sets()
	default:
		panic(fmt.Sprintf("gamefile: no reader for %T", value))
	}
}

func (r *ruleReader) sets() (sets []game.SetSpec) {
	r.list("listed sets", game.MaxSets, func() {
		var set game.SetSpec
		what := fmt.Sprintf("%s's set %d", r.player, len(sets)+1)
		r.object(what, []string{"actions", "probability"}, 2, func(key string) {
			if key == "probability" {
				set.Probability = r.number()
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
			r.fail("%s has the unknown action %.60q", what, name)
		}
		r.buf = append(r.buf, a)
	})
	return slices.Clone(r.buf)
}

// writeRule writes a valid rule. names are the actions', quoted.
func writeRule(w text.Writer, indent string, rule game.Rule, names []string) {
	writeActions := func(set []int) { writeList(w, set, func(a int) string { return names[a] }) }
	w.Printf(`{"kind": %q`, cmp.Or(rule.Kind, game.KindAlways))
	fields, _ := rule.Fields()
	for _, f := range fields {
		w.Printf(", %q: ", f.Key)
		switch value := f.Value.(type) {
		case *[]game.Number:
			writeList(w, *value, spell)
		case *[]game.SetSpec:
			writeLines(w, indent, len(*value), func(k int) {
				w.Print(`{"actions": `)
				writeActions((*value)[k].Actions)
				w.Printf(`, "probability": %s}`, spell((*value)[k].Probability))
			})
		default:
			panic(fmt.Sprintf("gamefile: no writer for %T", value))
		}
	}
	w.Print("}")
}
