package game

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A SharedDeck deals both players' hands from one deck. If either hand is all blanks, both are dealt again.
type SharedDeck struct {
	Hands  [2]int // how many cards each player holds
	Copies []int  // of each action; 1 each if empty
	Blanks int    // cards that are no action
}

// Rule returns the rule of a player who has such a deck to themselves.
func (d SharedDeck) Rule(side Side) Rule {
	return Rule{Kind: KindHand, Size: d.Hands[side], Copies: d.Copies, Blanks: d.Blanks}
}

// WithSeparateDecks returns the game in which each player draws from a deck of their own, like the shared one.
// Without a shared deck it returns s.
func (s *Spec) WithSeparateDecks() *Spec {
	if s.SharedDeck == nil {
		return s
	}
	separate := *s
	separate.SharedDeck = nil
	for side := range Side(2) {
		separate.Players[side].SetAvailability([]Rule{s.SharedDeck.Rule(side)})
	}
	return &separate
}

// WithOneDeck is the inverse of WithSeparateDecks. The deck is that of the first player.
// It fails unless each player's only rule is a hand.
func (s *Spec) WithOneDeck() (*Spec, error) {
	shared := *s
	shared.SharedDeck = &SharedDeck{}
	for _, side := range [2]Side{Column, Row} {
		rules := s.Players[side].Availability()
		if len(rules) != 1 || rules[0].Kind != KindHand {
			return nil, errors.New("to draw from one deck, each player needs a hand and no other rule")
		}
		shared.SharedDeck.Hands[side], shared.SharedDeck.Copies, shared.SharedDeck.Blanks = rules[0].Size, rules[0].Copies, rules[0].Blanks
		shared.Players[side].SetAvailability(nil)
	}
	return &shared, nil
}

// Describe puts the deck in a few words, for players with so many actions.
func (d SharedDeck) Describe(actions int) string {
	hands := strconv.Itoa(d.Hands[Row])
	if d.Hands[Column] != d.Hands[Row] {
		hands += " and " + strconv.Itoa(d.Hands[Column])
	}
	return fmt.Sprintf("hands of %s from one deck of %d cards", hands, sum(copiesOf(d.Rule(Row), actions))+d.Blanks)
}

func (s *Spec) checkSharedDeck() error {
	d, actions := s.SharedDeck, s.Players[Row].Actions
	if others := s.Players[Column].Actions; len(others) != len(actions) {
		return fmt.Errorf("with a shared deck the players must have the same actions, but they have %d and %d", len(actions), len(others))
	}
	for a, other := range s.Players[Column].Actions {
		if other != actions[a] {
			return fmt.Errorf("with a shared deck the players must have the same actions in the same order, "+
				"but action %d is %.60q for one and %.60q for the other", a+1, actions[a], other)
		}
	}
	if len(s.Situations) > 0 {
		return errors.New("a game with a shared deck cannot have situations")
	}
	for side, p := range s.Players {
		if len(p.Availability()) > 0 || p.Fallback != "" {
			return errors.New("with a shared deck the players can have no other rules, and no fallback")
		}
		if _, err := handKind.check(d.Rule(Side(side)), actions); err != nil {
			return fmt.Errorf("in the shared deck, %w", err)
		}
	}
	copies := copiesOf(d.Rule(Row), len(actions))
	if cards := sum(copies) + d.Blanks; d.Hands[Row]+d.Hands[Column] > cards {
		return fmt.Errorf("hands of %d and %d cannot both be dealt from a deck of %d cards", d.Hands[Row], d.Hands[Column], cards)
	}
	if sum(copies) < 2 {
		return errors.New("the shared deck needs at least 2 cards that are not blanks, one for each player")
	}
	size := max(d.Hands[Row], d.Hands[Column])
	pairs := max(pairsOfHands(copies, d.Blanks, d.Hands[Row]), pairsOfHands(copies, d.Blanks, d.Hands[Column]))
	if pairs <= MaxBeliefActions {
		return nil
	}
	fits := 1
	for fits < size && pairsOfHands(copies, d.Blanks, fits+1) <= MaxBeliefActions {
		fits++
	}
	return fmt.Errorf("%s make %.15g pairs of a hand and an action in it, over the limit of %d; from this deck, hands of %d would fit",
		d.Describe(len(actions)), pairs, MaxBeliefActions, fits)
}

// pairsOfHands sums, over the distinct hands of a size, the number of different actions in each.
func pairsOfHands(copies []int, blanks, size int) (total float64) {
	// hands[k] counts the distinct choices of k cards among the actions so far, and pairs[k] sums their different actions.
	hands, pairs := make([]float64, size+1), make([]float64, size+1)
	hands[0] = 1
	for _, count := range copies {
		for k := size; k > 0; k-- {
			for held := 1; held <= min(count, k); held++ {
				hands[k], pairs[k] = hands[k]+hands[k-held], pairs[k]+pairs[k-held]+hands[k-held]
			}
		}
	}
	for k := max(1, size-blanks); k <= size; k++ {
		total += pairs[k]
	}
	return total
}

// hiddenDeck finds the beliefs of a game with a shared deck that has been checked. Its worlds are the first player's hands.
func hiddenDeck(d *SharedDeck, base *Game) *Hidden {
	n := base.Len(Row)
	copies := slices.Clone(copiesOf(d.Rule(Row), n))
	rowHands, columnHands := distinctHands(copies, d.Blanks, d.Hands[Row]), distinctHands(copies, d.Blanks, d.Hands[Column])
	choose := cachedBinomials(max(d.Hands[Row], d.Hands[Column]))
	// ways counts the deals that give a hand, from the copies as they stand and so many blanks.
	ways := func(hand []int, size, blanks int) float64 {
		product := choose(blanks, size-len(hand))
		for held := 0; len(hand) > 0; hand = hand[held:] {
			for held = 1; held < len(hand) && hand[held] == hand[0]; {
				held++
			}
			product *= choose(copies[hand[0]], held)
		}
		return product
	}
	h, total := &Hidden{}, 0.0
	var deals [2]jointDeals
	for _, mine := range rowHands {
		first, blanks, w, worldWays := ways(mine, d.Hands[Row], d.Blanks), d.Blanks-d.Hands[Row]+len(mine), len(h.Worlds), 0.0
		for _, a := range mine {
			copies[a]--
		}
		for _, theirs := range columnHands {
			both := first * ways(theirs, d.Hands[Column], blanks)
			deals[Column].add(theirs, w, both)
			worldWays += both
		}
		for _, a := range mine {
			copies[a]++
		}
		if worldWays > 0 {
			deals[Row].add(mine, w, worldWays)
			h.Worlds, total = append(h.Worlds, World{noAction, worldWays, base}), total+worldWays
		}
	}
	for w := range h.Worlds {
		h.Worlds[w].Probability /= total
	}
	for side := range h.Beliefs {
		h.Beliefs[side], _ = deals[side].beliefs("", n, noAction)
		for i := range h.Beliefs[side] {
			h.Beliefs[side][i].Probability /= total
		}
	}
	return h.completed(base)
}

// cachedBinomials returns the function C(n, k), for k up to most.
func cachedBinomials(most int) func(n, k int) float64 {
	var rows [][]float64
	return func(n, k int) float64 {
		for len(rows) <= n {
			rows = append(rows, nil)
		}
		if rows[n] == nil {
			rows[n] = binomials(n, most)
		}
		return math.Round(rows[n][k])
	}
}

// distinctHands lists the hands that hold an action, each as its actions in rising order, repeated for each copy.
func distinctHands(copies []int, blanks, size int) (hands [][]int) {
	var extend func(hand []int, from, cardsLeft int)
	extend = func(hand []int, from, cardsLeft int) {
		if len(hand) > 0 && len(hand)+blanks >= size {
			hands = append(hands, slices.Clone(hand))
		}
		for a := from; a < len(copies) && len(hand) < size && len(hand)+cardsLeft+blanks >= size; a++ {
			cardsLeft -= copies[a]
			for held := 1; held <= min(copies[a], size-len(hand)); held++ {
				extend(append(hand, slices.Repeat([]int{a}, held)...), a+1, cardsLeft)
			}
		}
	}
	extend(nil, 0, sum(copies))
	return hands
}
