package game_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/gametest"
	"github.com/gsas-playground/gsas/core/internal/rng"
	"github.com/gsas-playground/gsas/core/internal/testkit"
	"github.com/gsas-playground/gsas/core/solve"
)

// An outcome is all that chance decides in a round. The outcomes of a game are its definition.
type outcome struct {
	probability         float64
	signals             [2]string
	deals               [2][]int
	payoffs, theirsOnly [][]game.Number
}

func situationOutcomes(s *game.Spec) (outcomes []outcome) {
	for k, situation := range s.Situations {
		var laws [2][]float64
		for side, p := range s.Players {
			rules := slices.Concat(p.Availability(), situation.Rules[side])
			if laws[side] = lawOf(rules, len(p.Actions)); p.Fallback != "" {
				laws[side] = lawWithFallback(rules, len(p.Actions), p.FallbackIndex())
			}
		}
		payoffs, theirs := s.PayoffsIn(k)
		for mine, p := range laws[game.Row] {
			for other, q := range laws[game.Column] {
				if joint := situation.Probability.Value() * p * q; joint > 0 {
					signals := [2]string{situation.Signal(game.Row), situation.Signal(game.Column)}
					outcomes = append(outcomes, outcome{joint, signals, [2][]int{setOf(mine), setOf(other)}, payoffs, theirs})
				}
			}
		}
	}
	return outcomes
}

// deckOutcomes deals the cards one by one. Blanks are −1.
func deckOutcomes(s *game.Spec) (outcomes []outcome) {
	d := s.SharedDeck
	cards := slices.Repeat([]int{-1}, d.Blanks)
	for a, count := range d.Copies {
		cards = append(cards, slices.Repeat([]int{a}, count)...)
	}
	for _, mine := range combin.Combinations(len(cards), d.Hands[game.Row]) {
		for _, theirs := range combin.Combinations(len(cards), d.Hands[game.Column]) {
			o := outcome{payoffs: s.Payoffs, theirsOnly: s.ColumnPayoffs}
			for side, hand := range [2][]int{mine, theirs} {
				for _, card := range hand {
					if cards[card] >= 0 {
						o.deals[side] = append(o.deals[side], cards[card])
					}
				}
			}
			if o.deals[0] != nil && o.deals[1] != nil && !slices.ContainsFunc(mine, func(card int) bool { return slices.Contains(theirs, card) }) {
				outcomes = append(outcomes, o)
			}
		}
	}
	for k := range outcomes {
		outcomes[k].probability = 1 / float64(len(outcomes))
	}
	return outcomes
}

func outcomesOf(s *game.Spec) []outcome {
	if s.SharedDeck != nil {
		return deckOutcomes(s)
	}
	return situationOutcomes(s)
}

// byDefinition returns each side's payoff, and what they would gain by the best action on every signal and deal.
func byDefinition(outcomes []outcome, weights func(side game.Side, signal string, deal []int) []float64) (payoff, gain [2]float64) {
	for side := range game.Side(2) {
		ifPlayed := map[string]map[int]float64{}
		for _, o := range outcomes {
			var sets [2][]int
			var plays [2][]float64
			for s := range game.Side(2) {
				sets[s] = slices.Compact(slices.Clone(o.deals[s]))
				plays[s] = game.Policy(weights(s, o.signals[s], o.deals[s]), sets[s])
			}
			known := fmt.Sprint(o.signals[side], o.deals[side])
			if ifPlayed[known] == nil {
				ifPlayed[known] = map[int]float64{}
			}
			for k, i := range sets[game.Row] {
				for l, j := range sets[game.Column] {
					x := o.payoffs[i][j].Value()
					if side == game.Column {
						if x = -x; o.theirsOnly != nil {
							x = o.theirsOnly[i][j].Value()
						}
					}
					shares := [2]float64{plays[game.Row][k], plays[game.Column][l]}
					payoff[side] += o.probability * shares[0] * shares[1] * x
					ifPlayed[known][[2]int{i, j}[side]] += o.probability * shares[side.Other()] * x
				}
			}
		}
		gain[side] = -payoff[side]
		for _, byAction := range ifPlayed {
			best := math.Inf(-1)
			for _, x := range byAction {
				best = max(best, x)
			}
			gain[side] += best
		}
	}
	return payoff, gain
}

func someHiddenGame(r *rand.Rand) *game.Spec {
	for {
		sizes, isDeck := [2]int{1 + r.IntN(4), 1 + r.IntN(4)}, r.IntN(3) == 0
		if isDeck {
			sizes[game.Column] = sizes[game.Row]
		}
		matrix := func() (rows [][]game.Number) {
			for i := range sizes[game.Row] {
				rows = append(rows, nil)
				for range sizes[game.Column] {
					rows[i] = append(rows[i], game.Float(gametest.OneOf(r, float64(r.IntN(3)-1), 2*r.Float64()-1)))
				}
			}
			return rows
		}
		s := &game.Spec{Payoffs: matrix()}
		if r.IntN(4) == 0 {
			s.ColumnPayoffs = matrix()
		}
		for side, n := range sizes {
			s.Players[side] = game.PlayerSpec{Name: game.Side(side).String(), Actions: actionNames(n), Kind: game.KindAlways}
		}
		if isDeck {
			s.SharedDeck = &game.SharedDeck{Hands: [2]int{1 + r.IntN(3), 1 + r.IntN(3)}, Blanks: r.IntN(3)}
			for range sizes[game.Row] {
				s.SharedDeck.Copies = append(s.SharedDeck.Copies, gametest.OneOf(r, 0, 1, 1, 2))
			}
		} else {
			addHiddenSituations(r, s, matrix)
		}
		if _, _, err := s.Expand(); err == nil {
			return s
		}
	}
}

func addHiddenSituations(r *rand.Rand, s *game.Spec, matrix func() [][]game.Number) {
	shares := make([]float64, 1+r.IntN(4))
	for k := range shares {
		shares[k] = gametest.OneOf(r, 1, 1, r.Float64(), 1e-3*float64(k))
	}
	shares[0]++
	for side, p := range s.Players {
		s.Players[side].SetAvailability(someRules(r, len(p.Actions), r.IntN(2)))
		if r.IntN(4) == 0 {
			s.Players[side].Fallback = p.Actions[0]
		}
	}
	for k, share := range normalised(shares) {
		situation := game.Situation{Name: fmt.Sprint("S", k), Probability: game.Float(share), Signals: new([2]string)}
		for side, p := range s.Players {
			situation.Signals[side] = gametest.OneOf(r, "", "", "Grey", situation.Name)
			if rules := someRules(r, len(p.Actions), r.IntN(2)); rules != nil && rules[0].Kind != game.KindAlways {
				situation.Rules[side] = rules
			}
		}
		if r.IntN(2) == 0 {
			situation.Payoffs = matrix()
		}
		if r.IntN(2) == 0 && s.ColumnPayoffs != nil {
			situation.ColumnPayoffs = matrix()
		}
		s.Situations = append(s.Situations, situation)
	}
}

func namesOf(p game.PlayerSpec, deal []int) (names []string) {
	for _, a := range deal {
		names = append(names, p.Actions[a])
	}
	return names
}

// agrees compares a solution's figures with those that the definition gives its policies, and returns the gap.
func agrees(t *testing.T, s *game.Spec, found solve.Solution) (gap float64) {
	t.Helper()
	payoff, gain := byDefinition(outcomesOf(s), func(side game.Side, signal string, deal []int) []float64 {
		p := found.Players[side]
		return p.Policies[testkit.Must(p.PolicyFor(signal, namesOf(s.Players[side], deal)))].LogW
	})
	claimed, want := []float64{*found.Gap}, []float64{gain[game.Row] + gain[game.Column]}
	if row, column := found.Players[game.Row], found.Players[game.Column]; s.ColumnPayoffs != nil {
		claimed, want = append(claimed, *row.Payoff, *column.Payoff, *row.Gain, *column.Gain), slices.Concat(want, payoff[:], gain[:])
	} else {
		claimed = append(claimed, *found.Value, found.ValueBounds[0], found.ValueBounds[1])
		want = append(want, payoff[game.Row], payoff[game.Row]-gain[game.Column], payoff[game.Row]+gain[game.Row])
	}
	if !slices.EqualFunc(claimed, want, func(x, y float64) bool { return math.Abs(x-y) < 1e-11 }) {
		t.Fatalf("%s\nclaims %v, but the definition gives %v", fileOf(s), claimed, want)
	}
	return want[0]
}

func fileOf(s *game.Spec) []byte {
	var file bytes.Buffer
	testkit.Must(format.Write(&file, s, "json"))
	return file.Bytes()
}

func TestHiddenInformationAgreesWithItsDefinition(t *testing.T) {
	for seed := range gametest.Scaled(500) {
		r := gametest.Seeded(seed)
		s := someHiddenGame(r)
		found := testkit.Must(solve.SolveSpec(context.Background(), s, solve.Options{Method: solve.Exact}))
		if gap := agrees(t, s, found); gap > 2e-9 || !found.Exact {
			t.Fatalf("%s\nhas the gap %g, and exact is %v", fileOf(s), gap, found.Exact)
		}
		method := gametest.OneOf(r, solve.CATFTPL, solve.Hedge)
		agrees(t, s, testkit.Must(solve.SolveSpec(context.Background(), s, solve.Options{Method: method, Rounds: 50})))

		x, _, _ := s.Expand()
		again := testkit.Must(solve.CheckExpansion(x, testkit.Must(json.Marshal(found))))
		if agrees(t, s, again) > 2e-9 {
			t.Fatalf("%s\nhas another gap when its solution is checked", fileOf(s))
		}
		if read := testkit.Must(format.Read(fileOf(s))).Spec; !reflect.DeepEqual(outcomesOf(read), outcomesOf(s)) {
			t.Fatalf("%s\nis read as\n%s", fileOf(s), fileOf(read))
		}
	}
}

func TestCheckTakesAPolicyForEveryDeal(t *testing.T) {
	for seed := range gametest.Scaled(150) {
		r := gametest.Seeded(seed)
		s := someHiddenGame(r)
		var claimed solve.Solution
		for side, p := range s.Players {
			seen := map[string]bool{}
			for _, o := range outcomesOf(s) {
				if key := fmt.Sprint(o.signals[side], o.deals[side]); !seen[key] {
					policy := solve.Policy{Signal: o.signals[side], Deals: [][]string{namesOf(p, o.deals[side])}}
					for range p.Actions {
						policy.LogW = append(policy.LogW, r.NormFloat64())
					}
					seen[key], claimed.Players[side].Policies = true, append(claimed.Players[side].Policies, policy)
				}
			}
		}
		claimed.Version = 3
		x, _, _ := s.Expand()
		checked := testkit.Must(solve.CheckExpansion(x, testkit.Must(json.Marshal(claimed))))
		agrees(t, s, checked)
		checked.Players[game.Row].Policies, checked.Players[game.Column].Policies = claimed.Players[0].Policies, claimed.Players[1].Policies
		agrees(t, s, checked) // so the figures are those of the policies that were given
	}
}

func TestHiddenDealsHaveTheirLaw(t *testing.T) {
	const draws = 20_000
	for seed := range gametest.Scaled(40) {
		r := gametest.Seeded(seed)
		s := someHiddenGame(r)
		x, _, _ := s.Expand()
		h, surplus := x.Hidden(), map[string]float64{}
		deal, source := h.Dealer(), rng.New(uint64(seed))
		for range draws {
			d := deal(source)
			signals := [2]string{h.Beliefs[game.Row][d.Beliefs[game.Row]].Signal, h.Beliefs[game.Column][d.Beliefs[game.Column]].Signal}
			surplus[fmt.Sprint(signals, d.Sets)] += 1.0 / draws
		}
		law := make([]float64, 1<<len(s.Players[game.Row].Actions))
		for _, o := range outcomesOf(s) {
			surplus[fmt.Sprint(o.signals, o.deals)] -= o.probability
			law[bitsOf(slices.Compact(slices.Clone(o.deals[game.Row])))] += o.probability
		}
		for key, share := range surplus {
			if math.Abs(share) > 0.018 { // five standard errors at most
				t.Fatalf("%s\ndeals %s too often by %g", fileOf(s), key, share)
			}
		}
		overall, _ := h.Stated().Known(game.Row)
		m := model{overall, law}
		if err := errors.Join(m.checkNumbers(someLogW(r, overall.Len())), m.checkSampler(source, draws)); err != nil {
			t.Fatalf("%s\n%v", fileOf(s), err)
		}
	}
}

func cardGame(cards int, hands [2]int) *game.Spec {
	s := &game.Spec{SharedDeck: &game.SharedDeck{Hands: hands}}
	for side := range s.Players {
		s.Players[side].Actions = actionNames(cards)
	}
	s.Payoffs = slices.Repeat([][]game.Number{make([]game.Number, cards)}, cards)
	return s
}

func TestHiddenInformationIsRefusedWithItsCause(t *testing.T) {
	unseen := func(actions int, rules ...game.Rule) *game.Spec {
		s := cardGame(actions, [2]int{})
		s.SharedDeck = nil
		for k, own := range [][]game.Rule{nil, rules} {
			s.Situations = append(s.Situations,
				game.Situation{Name: fmt.Sprint("S", k), Probability: game.Float(0.5), Signals: new([2]string), Rules: [2][]game.Rule{own}})
		}
		return s
	}
	changed := func(s *game.Spec, change func(*game.Spec)) *game.Spec {
		change(s)
		return s
	}
	for words, s := range map[string]*game.Spec{
		"make 12994800 pairs of a hand and an action in it, over the limit of 2000; from this deck, hands of 1 would fit": cardGame(52, [2]int{5, 5}),
		"hands of 2 would fit":                  cardGame(17, [2]int{3, 1}),
		"cannot both be dealt from a deck of 3": cardGame(3, [2]int{2, 2}),
		"the hand's size is 0":                  cardGame(3, [2]int{0, 1}),
		"at least 2 cards that are not blanks":  changed(cardGame(1, [2]int{1, 1}), func(s *game.Spec) { s.SharedDeck.Blanks = 3 }),
		"no other rules":                        changed(cardGame(3, [2]int{1, 1}), func(s *game.Spec) { s.Players[1].Fallback = s.Players[1].Actions[0] }),
		"cannot have situations":                changed(unseen(3), func(s *game.Spec) { s.SharedDeck = &game.SharedDeck{Hands: [2]int{1, 1}} }),
		"each deal is a clue":                   unseen(40, chancesOf(40, 0.5)),
		"so the game needs its own too":         changed(unseen(3), func(s *game.Spec) { s.Situations[1].ColumnPayoffs = s.Payoffs }),
		`in "S1", the payoffs have 1 rows`:      changed(unseen(3), func(s *game.Spec) { s.Situations[1].Payoffs = s.Payoffs[:1] }),
		"Row has 2002 pairs of a belief and an action": changed(unseen(1001), func(s *game.Spec) {
			s.Situations[1].Signals = &[2]string{"Fog"}
		}),
	} {
		_, _, err := s.Expand()
		testkit.WantError(t, err, words)
	}
	if x, _, err := cardGame(16, [2]int{3, 3}).Expand(); err != nil || x.Hidden().Pairs(game.Row) != 1680 {
		t.Errorf("hands of 3 from 16 give %v", err)
	}
	for _, s := range []*game.Spec{cardGame(3, [2]int{1, 1}), unseen(3)} {
		if _, _, err := s.BuildSituations(); !errors.Is(err, game.ErrHidden) {
			t.Errorf("the game was built as if its deals were independent: %v", err)
		}
	}
}

func TestChancesThatTellNothingAreNotListed(t *testing.T) {
	s := cardGame(100, [2]int{})
	s.SharedDeck = nil
	for k, spelling := range spelled("1/2", "0.5") {
		rule := game.Rule{Kind: game.KindIndependent, Chances: slices.Repeat([]game.Number{spelling}, 100)}
		s.Situations = append(s.Situations,
			game.Situation{Name: fmt.Sprint(k), Probability: game.Float(0.5), Signals: new([2]string), Rules: [2][]game.Rule{{rule}}})
	}
	x, _, err := s.Expand()
	if err != nil || len(x.Hidden().Beliefs[game.Row]) != 1 {
		t.Errorf("got %v", err)
	}
}
