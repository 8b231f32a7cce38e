package format_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
)

// A tree reads an .efg file by the rules of Gambit's manual ("The extensive game file format").
// It plays the game too: each player picks among the actions of a node with equal chances.
type tree struct {
	t        *testing.T
	tokens   []string
	declared map[string]string // repeated information sets and outcomes must match
	sets     map[string]int    // information sets by player
	leaves   int
	value    float64
}

var efgToken = regexp.MustCompile(`(?s)"(?:\\.|[^"\\])*"|[{}]|[^\s{}",]+`)

func parseTree(t *testing.T, text string) *tree {
	t.Helper()
	r := &tree{t: t, tokens: efgToken.FindAllString(text, -1), declared: map[string]string{}, sets: map[string]int{}}
	for _, start := range []string{"EFG", "2", "R", `"`, "{", `"`, `"`, "}", `"`} {
		r.take(start)
	}
	if r.value = r.node(); len(r.tokens) > 0 {
		t.Fatalf("%q follows the tree", r.tokens[0])
	}
	return r
}

func (r *tree) take(start string) (token string) {
	if len(r.tokens) == 0 || !strings.HasPrefix(r.tokens[0], start) {
		r.t.Fatalf("expected %s at %.3q", start, r.tokens[:min(3, len(r.tokens))])
	}
	token, r.tokens = r.tokens[0], r.tokens[1:]
	return token
}

// declaration reads the number, the name and the list of an information set or an outcome.
func (r *tree) declaration(owner string) (list []string) {
	number, name := r.take(""), r.take(`"`)
	for r.take("{"); r.tokens[0] != "}"; {
		list = append(list, r.take(""))
	}
	r.take("}")
	before, seen := r.declared[owner+" "+number]
	if now := fmt.Sprint(name, list); seen && before != now || r.number(number).Sign() <= 0 {
		r.t.Fatalf("%s %s is %s, but was %s", owner, number, now, before)
	} else if !seen {
		r.declared[owner+" "+number] = now
		r.sets[owner]++
	}
	return list
}

func (r *tree) number(token string) *big.Rat {
	n, ok := new(big.Rat).SetString(token)
	if !ok || strings.Contains(token, "+") {
		r.t.Fatalf("%q is not a number", token)
	}
	return n
}

func (r *tree) node() (value float64) {
	kind := r.take("")
	r.take(`"`)
	switch kind {
	case "t":
		payoffs := r.declaration("outcome")
		if r.leaves++; len(payoffs) != 2 || new(big.Rat).Add(r.number(payoffs[0]), r.number(payoffs[1])).Sign() != 0 {
			r.t.Fatalf("the payoffs %q are not a zero-sum pair", payoffs)
		}
		value, _ = r.number(payoffs[0]).Float64()
	case "p":
		actions := r.declaration(r.take(""))
		r.take("0")
		for range actions {
			value += r.node() / float64(len(actions))
		}
	case "c":
		moves, sum := r.declaration("chance"), new(big.Rat)
		r.take("0")
		for move := range slices.Chunk(moves, 2) {
			probability, _ := r.number(move[1]).Float64()
			value += probability * r.node()
			sum.Add(sum, r.number(move[1]))
		}
		if sum.RatString() != "1" {
			r.t.Fatalf("the probabilities %q sum to %s", moves, sum)
		}
	default:
		r.t.Fatalf("%q is no kind of node", kind)
	}
	return value
}

func TestTreeIsTheWholeGame(t *testing.T) {
	random, _ := gallery.Generate("random", 4, 1)
	for _, spec := range []*game.Spec{mustRead(t, fleet).Spec, mustRead(t, weather).Spec, random, mustRead(t, "[1 2; 3 -4]").Spec} {
		text, _ := mustWrite(t, spec, "efg")
		tree := parseTree(t, text)
		games, _, _ := spec.BuildSituations()
		want, infosets := 0.0, [2]int{}
		for _, situation := range games {
			var played [2][]float64
			for side := range played {
				availability, _ := situation.Game.Known(game.Side(side))
				played[side] = availability.Marginal(make([]float64, availability.Len()))
				sets, _ := availability.Likeliest(100)
				infosets[side] += len(sets)
			}
			for i, x := range played[0] {
				for j, y := range played[1] {
					want += situation.Probability * x * y * situation.Game.Payoff(i, j)
				}
			}
		}
		if infosets != [2]int{tree.sets["1"], tree.sets["2"]} {
			t.Errorf("the players have %v sets, but the information sets are %v", infosets, tree.sets)
		}
		if math.Abs(tree.value-want) > 1e-13 {
			t.Errorf("%s: uniform play is worth %v in the tree, and %v in the game", spec.Title, tree.value, want)
		}
	}
}

func TestTreeHidesTheOtherPlayersSetAndMove(t *testing.T) {
	text, _ := mustWrite(t, mustRead(t, ",a,available\nx,1,1\ny,2,1/4\n").Spec, "efg")
	const want = `EFG 2 R "" { "Row" "Column" }
""

c "" 1 "Deal 1" { "Set 1" 3/4 "Set 2" 1/4 } 0
c "" 2 "Deal 2" { "Set 1" 1 } 0
p "" 1 1 "Set 1" { "x" } 0
p "" 2 1 "Set 1" { "a" } 0
t "" 1 "Outcome 1" { 1, -1 }
c "" 2 "Deal 2" { "Set 1" 1 } 0
p "" 1 2 "Set 2" { "x" "y" } 0
p "" 2 1 "Set 1" { "a" } 0
t "" 1 "Outcome 1" { 1, -1 }
p "" 2 1 "Set 1" { "a" } 0
t "" 2 "Outcome 2" { 2, -2 }
`
	if text != want {
		t.Errorf("wrote\n%s", text)
	}
}

// Gambit's rule for a label, from 16.7 on.
var gambitLabel = regexp.MustCompile(`^"[!-~]+( [!-~]+)*"$`)

func TestGambitTakesEveryLabel(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	specs := []*game.Spec{withNames(t, append([]string{"Cote", "a b", "R2", strings.Repeat("é ", 100), strings.Repeat("e ", 100), strings.Repeat("½", 200)}, awkwardNames...))}
	for range 200 {
		spec := awkwardSpec(r)
		spec.Situations = []game.Situation{{Name: spec.Title, Probability: game.Float(0.5)}, {Name: spec.Title + "  ", Probability: game.Float(0.5)}}
		if _, _, err := spec.BuildSituations(); err == nil {
			specs = append(specs, spec)
		}
	}
	for _, spec := range specs {
		for _, as := range []string{"nfg", "efg"} {
			text, _ := mustWrite(t, spec, as)
			if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
				t.Fatalf("not ASCII:\n%s", text)
			}
			var listed map[string]bool
			for _, token := range efgToken.FindAllString(text, -1) {
				switch {
				case token == "{":
					listed = map[string]bool{}
				case token == "}":
					listed = nil
				case token[0] != '"' || listed == nil:
				case !gambitLabel.MatchString(token) || listed[token]:
					t.Fatalf("Gambit would refuse or rename %s in\n%.2000s", token, text)
				default:
					listed[token] = true
				}
			}
		}
	}
}

func TestGambitExportsSayWhatTheyRenamed(t *testing.T) {
	spec := withNames(t, []string{"Straße  №1 ", "投げ", "ok?"})
	spec.Title, spec.Notes, spec.Players[0].Name, spec.Players[1].Actions = "", "", "Chance", []string{"x", "y", "z"}
	const actions = `"Straße  №1 " to "Strasse No1", "投げ" to "R2"`
	for as, changes := range map[string]string{"nfg": "changed: " + actions, "efg": `changed: "Chance" to "Chance (2)", ` + actions} {
		text, warnings := mustWrite(t, spec, as)
		if wantWarnings(t, warnings, changes); !strings.Contains(text, `{ "Strasse No1" "R2" "ok?" }`) || as == "efg" && strings.Contains(text, `"Chance"`) {
			t.Errorf("wrote\n%s", text)
		}
	}
}

func TestTreeKeepsWhatAPlayerCannotSeeInOneInformationSet(t *testing.T) {
	const players = `{"gsas": 3, "players": [{"actions": ["a", "b", "c"]}, {"actions": ["a", "b", "c"]}], "payoffs": [[0, 3, 3], [0, 0, 3], [0, 0, 0]], `
	for _, c := range []struct {
		rest     string
		infosets [2]int
		value    float64
	}{
		// The hands of two are aa, ab, ac and bc. The second player's card never matches b or c.
		{`"sharedDeck": {"hands": [2, 1], "copies": [2, 1, 1]}}`, [2]int{4, 3}, 1.25},
		{`"situations": [{"name": "Calm", "probability": "1/2", "signals": ["Calm", ""]},
			{"name": "Fog", "probability": "1/4", "signals": ["Grey", ""], "payoffs": [[9, 9, 9], [9, 9, 9], [9, 9, 9]]},
			{"name": "Rain", "probability": "1/4", "signals": ["Grey", ""],
				"availability": [{"kind": "always"}, {"kind": "sets", "sets": [{"actions": ["a"], "probability": 1}]}]}]}`, [2]int{2, 2}, 2.75},
	} {
		text, _ := mustWrite(t, mustRead(t, players+c.rest).Spec, "efg")
		if tree := parseTree(t, text); [2]int{tree.sets["1"], tree.sets["2"]} != c.infosets || math.Abs(tree.value-c.value) > 1e-13 {
			t.Errorf("the information sets are %v and uniform play is worth %v in\n%s", tree.sets, tree.value, text)
		}
	}
}
