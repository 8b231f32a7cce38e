package format_test

import (
	"fmt"
	"math"
	"math/big"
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
	for _, spec := range []*game.Spec{mustRead(t, fleet).Spec, random, mustRead(t, "[1 2; 3 -4]").Spec} {
		text, _ := mustWrite(t, spec, "efg")
		tree := parseTree(t, text)
		g, _, _ := spec.Build()
		var played [2][]float64
		for side := range played {
			availability, _ := g.Known(game.Side(side))
			played[side] = availability.Marginal(make([]float64, availability.Len()))
			if sets, _ := availability.Likeliest(100); tree.sets[fmt.Sprint(side+1)] != len(sets) {
				t.Errorf("player %d has %d sets, but the information sets are %v", side+1, len(sets), tree.sets)
			}
		}
		want := 0.0
		for i, x := range played[0] {
			for j, y := range played[1] {
				want += x * y * g.Payoff(i, j)
			}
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
