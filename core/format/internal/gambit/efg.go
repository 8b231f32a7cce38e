package gambit

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/text"
	"github.com/gsas-playground/gsas/core/game"
)

// WriteEFG writes the whole game as a tree: chance draws the situation, if there are any, and deals each player a set.
// Each then moves knowing only their signal and their own set, and has an information set for every such pair.
func WriteEFG(w text.Writer, s *game.Spec, x *game.Expansion) (warnings []string, err error) {
	worlds, err := worldsOf(s, x)
	if err != nil {
		return nil, err
	}
	t := &tree{Writer: w, spec: s, labels: newLabels(s, x.Stated(), "Chance"), moves: map[information]string{}, seen: map[signal]int{}}
	w.Print("EFG 2 R ", quote(t.title), " ", braced(t.players), "\n", quote(t.notes), "\n\n")
	if worlds[0].name == "" {
		t.deals("", worlds[0])
		return t.warnings(), nil
	}
	var names []string
	var probabilities []float64
	for _, world := range worlds {
		names, probabilities = append(names, world.name), append(probabilities, world.probability)
	}
	for _, world := range worlds { // signals are labelled with the names, so that they stay distinct from those
		for _, seen := range world.signals {
			if seen != "" && !slices.Contains(names, seen) {
				names = append(names, seen)
			}
		}
	}
	t.prefixes = map[string]string{}
	spelled := t.list(names, func(k int) string { return "Situation " + strconv.Itoa(k+1) })
	for k, name := range names {
		t.prefixes[name] = spelled[k] + ": "
	}
	w.Print(t.chanceNode("Situation", spelled, probabilities))
	for _, world := range worlds {
		t.deals(t.prefixes[world.name], world)
	}
	return t.warnings(), nil
}

// A signal is what one player sees.
type signal struct {
	side int
	text string
}

// information is all that a player knows when they move.
type information struct {
	signal
	set string
}

// A tree counts the information sets of each player, and those of chance, as it is written.
type tree struct {
	text.Writer
	*labels
	spec         *game.Spec
	prefixes     map[string]string      // of labels, by the name of a world or a signal
	moves        map[information]string // the line of each information set's nodes
	seen         map[signal]int         // how many information sets have the signal
	infosets     [2]int
	chanceEvents int
}

// deals writes a world's deals and the moves. The prefix keeps their labels distinct.
func (t *tree) deals(prefix string, w world) {
	var deals [2]string
	var moves [2][]string
	var playable [2][][]int
	for side, sets := range w.sets {
		var names []string
		var probabilities []float64
		for k, set := range sets {
			names, probabilities = append(names, "Set "+strconv.Itoa(k+1)), append(probabilities, set.Probability)
			playable[side] = append(playable[side], slices.Compact(slices.Clone(set.Actions)))
			moves[side] = append(moves[side], t.playerNode(information{signal{side, w.signals[side]}, fmt.Sprint(set.Actions)}, playable[side][k]))
		}
		deals[side] = t.chanceNode(prefix+"Deal "+strconv.Itoa(side+1), names, probabilities)
	}
	own, firstOutcome, columns := *t.spec, 1, len(t.actions[game.Column])
	if w.situation >= 0 && own.Situations[w.situation].HasOwnPayoffs() {
		own.Payoffs, own.ColumnPayoffs = own.PayoffsIn(w.situation)
		firstOutcome += (w.situation + 1) * len(own.Payoffs) * columns
	}
	t.Print(deals[game.Row])
	for k, rows := range playable[game.Row] {
		t.Print(deals[game.Column])
		for l, replies := range playable[game.Column] {
			t.Print(moves[game.Row][k])
			for _, i := range rows {
				t.Print(moves[game.Column][l])
				for _, j := range replies {
					outcome := strconv.Itoa(firstOutcome + i*columns + j)
					t.Print(`t "" `, outcome, ` "Outcome `, outcome, `" { `)
					writePayoffs(t.Writer, &own, i, j, ", ")
					t.Print(" }\n")
				}
			}
		}
	}
}

func (t *tree) chanceNode(label string, names []string, probabilities []float64) string {
	var node strings.Builder
	t.chanceEvents++
	fmt.Fprintf(&node, `c "" %d %s {`, t.chanceEvents, quote(label))
	for k, probability := range fractions(probabilities) {
		node.WriteString(" " + quote(names[k]) + " " + probability)
	}
	return node.String() + " } 0\n"
}

// playerNode returns the line of an information set's nodes, and numbers the set if it is new.
func (t *tree) playerNode(known information, playable []int) string {
	if side := known.side; t.moves[known] == "" {
		var actions []string
		for _, a := range playable {
			actions = append(actions, t.actions[side][a])
		}
		t.infosets[side]++
		t.seen[known.signal]++
		label := t.prefixes[known.text] + "Set " + strconv.Itoa(t.seen[known.signal])
		t.moves[known] = fmt.Sprintf("p \"\" %d %d %s %s 0\n", side+1, t.infosets[side], quote(label), braced(actions))
	}
	return t.moves[known]
}

// fractions spells the probabilities so that they sum to exactly 1, as Gambit requires:
// over a small common denominator if there is one, and otherwise to 15 decimal places.
func fractions(probabilities []float64) []string {
	const largestSmall, fine, rounding = 100_000, 1e15, 1e-14
	denominator := 1.0
	for slices.ContainsFunc(probabilities, func(p float64) bool {
		share := p * denominator
		return math.Abs(share-math.Round(share)) > rounding*share
	}) {
		if denominator++; denominator > largestSmall {
			denominator = fine
			break
		}
	}
	numerators, left := make([]int64, len(probabilities)), int64(denominator)
	for k, p := range probabilities {
		numerators[k] = int64(math.Round(p * denominator))
		left -= numerators[k]
	}
	numerators[slices.Index(numerators, slices.Max(numerators))] += left
	spelled := make([]string, len(probabilities))
	for k, top := range numerators {
		divisor := int64(denominator)
		for rest := top; rest != 0; {
			divisor, rest = rest, divisor%rest
		}
		spelled[k] = strings.TrimSuffix(fmt.Sprintf("%d/%d", top/divisor, int64(denominator)/divisor), "/1")
	}
	return spelled
}
