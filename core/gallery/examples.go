package gallery

import (
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/game"
)

// An Entry describes an example.
type Entry struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	Story string `json:"story"` // two sentences, then the credit if there is one
	Try   string `json:"try"`
	Topic string `json:"topic"` // what it shows, as the heading of a list
}

// The topics of the examples.
const (
	topicChance    = "Chance deals the moves"
	topicClassic   = "Classic games"
	topicRules     = "Hands, resources and weather"
	topicGeneral   = "Each player has their own payoffs"
	topicHidden    = "Hidden information"
	topicModel     = "Models with sliders"
	topicRegret    = "Why the usual regrets are not enough"
	topicBenchmark = "The paper's test games"
)

type example struct {
	Entry
	build func() *game.Spec
}

// Examples lists the examples, in the order in which to meet them.
func Examples() []Entry {
	list := make([]Entry, len(examples))
	for k, e := range examples {
		list[k] = e.Entry
	}
	return list
}

// Example returns a fresh copy of an example. Its notes hold the story and the thing to try.
func Example(name string) (*game.Spec, error) {
	var names []string
	for _, e := range examples {
		if e.Name == name {
			s := e.build()
			s.Title, s.Notes = e.Title, e.Story+"\n\nTry: "+e.Try
			return s.Bind()
		}
		names = append(names, e.Name)
	}
	return nil, fmt.Errorf("unknown example %.40q; the examples are %s", name, strings.Join(names, ", "))
}

func player(name string, actions ...string) game.PlayerSpec {
	return game.PlayerSpec{Name: name, Actions: actions, Kind: game.KindAlways}
}

func numbers(spellings string) []game.Number {
	var list []game.Number
	for spelling := range strings.FieldsSeq(spellings) {
		list = append(list, number(spelling))
	}
	return list
}

func withChances(p game.PlayerSpec, chances string) game.PlayerSpec {
	p.Kind, p.Chances = game.KindIndependent, numbers(chances)
	return p
}

func spec(row, column game.PlayerSpec, payoffRows ...string) *game.Spec {
	s := &game.Spec{Players: [2]game.PlayerSpec{row, column}}
	for _, cells := range payoffRows {
		s.Payoffs = append(s.Payoffs, numbers(cells))
	}
	return s
}

// fromFamily returns a family's game for seed 1, with names in place of R1 and C1.
func fromFamily(family, row, column string, actions ...string) *game.Spec {
	s, err := Generate(family, len(actions), 1)
	if err != nil {
		panic(err) // the tests build every example
	}
	for side, name := range [2]string{row, column} {
		s.Players[side].Name = name
		copy(s.Players[side].Actions, actions)
	}
	return s
}

func rockPaperScissors() *game.Spec {
	return spec(
		withSets(player("Row", "Rock", "Paper", "Scissors"), set("1/2", 0, 1, 2), set("1/2", 1, 2)),
		withSets(player("Column", "Rock", "Paper", "Scissors"), set("1/2", 0, 2), set("1/2", 1, 2)),
		"0 -1 1", "1/2 0 -1/2", "-1 1 0")
}

func pennies() *game.Spec {
	return spec(
		withSets(player("Matcher", "Heads", "Tails"), set("3/4", 0, 1), set("1/4", 0)),
		player("Mismatcher", "Heads", "Tails"),
		"1 -1", "-1 1")
}

func penaltyKicks() *game.Spec {
	return spec(
		withChances(player("Kicker", "Left", "Middle", "Right"), "1 0.1 1"),
		player("Keeper", "Left", "Middle", "Right"),
		"63.2 100 94.1", "81.2 0 89.3", "89.5 100 44")
}

func oNeill() *game.Spec {
	hand := func(name string) game.PlayerSpec {
		var pairs []game.SetSpec
		for a := range 4 {
			for b := a + 1; b < 4; b++ {
				pairs = append(pairs, set("1/6", a, b))
			}
		}
		return withSets(player(name, "Joker", "Ace", "Two", "Three"), pairs...)
	}
	return spec(hand("Host"), hand("Guest"), "1 -1 -1 -1", "-1 -1 1 1", "-1 1 -1 1", "-1 1 1 -1")
}

func bismarckSea() *game.Spec {
	return spec(
		withChances(player("Air search", "North", "South"), "0.7 1"),
		player("Convoy", "North", "South"),
		"2 2", "1 3")
}

func blotto() *game.Spec {
	return spec(
		withSets(player("Blotto", "4N 0S", "3N 1S", "2N 2S", "1N 3S", "0N 4S"), set("1/4", 0, 1, 2, 3, 4), set("3/4", 2, 3, 4)),
		player("Enemy", "3N 0S", "2N 1S", "1N 2S", "0N 3S"),
		"4 2 1 0", "1 3 0 -1", "-2 2 2 -2", "-1 0 3 1", "0 1 2 4")
}

func coastPatrol() *game.Spec {
	bays := func(name string) game.PlayerSpec {
		return player(name, "Gull", "Seal", "Kelp", "Pilot", "Wreck", "Oyster", "Tern", "Beacon")
	}
	cargo := [...]int{4, 10, 6, 2, 4, 6, 12, 4}
	return &game.Spec{
		Players: [2]game.PlayerSpec{
			withSets(bays("Patrol"),
				set("0.1", span(0, 8, 1)...), set("0.2", span(3, 8, 1)...), set("0.1", 0, 1, 2, 6, 7), set("0.6", span(0, 5, 1)...)),
			withChances(bays("Smuggler"), "0.9 0.5 0.7 1 0.9 0.7 0.4 0.9"),
		},
		Payoffs: fill(len(cargo), func(patrol, landing int) float64 {
			distance := max(patrol-landing, landing-patrol)
			return float64(-cargo[landing] * min(distance, 2) / 2)
		}),
	}
}

func externalRegret() *game.Spec {
	return spec(
		withSets(player("Picker", "Penny", "Twopence", "Pound"), set("1/2", 0, 1), set("1/2", 1, 2)),
		player("Bank", "Pay"),
		"0.01", "0.02", "1")
}

func internalRegret() *game.Spec {
	return spec(
		withSets(player("Guard", "East gate", "West gate", "Tower"), set("1/2", 0, 1), set("1/2", 0, 1, 2)),
		player("Intruder", "West", "East"),
		"0 1", "1 0", "1 1")
}

func withRules(p game.PlayerSpec, rules ...game.Rule) game.PlayerSpec {
	p.SetAvailability(rules)
	return p
}

func resource(name, chance string, actions ...int) game.Rule {
	return game.Rule{Kind: game.KindResource, Name: name, Chance: number(chance), Actions: actions}
}

func withColumnPayoffs(s *game.Spec, rows ...string) *game.Spec {
	for _, cells := range rows {
		s.ColumnPayoffs = append(s.ColumnPayoffs, numbers(cells))
	}
	return s
}

func cardDuel() *game.Spec {
	holding := func(name string, size int) game.PlayerSpec {
		return withRules(player(name, "Pike", "Knight", "Archer", "Dragon"),
			game.Rule{Kind: game.KindHand, Size: size, Copies: []int{4, 4, 3, 1}})
	}
	return spec(holding("Red", 3), holding("Blue", 2), "0 1 -1 -2", "-1 0 1 -2", "1 -1 0 2", "2 2 -2 0")
}

func meter() *game.Spec {
	return spec(
		player("Attacker", "Strike", "Throw", "Bait"),
		withRules(player("Defender", "Block", "Jump", "Reversal", "Super"), resource("Meter", "40%", 2, 3)),
		"2 20 -10 -30", "15 -5 -10 -30", "0 0 15 45")
}

func sharedWeather() *game.Spec {
	coast := func(name string) game.PlayerSpec { return player(name, "Harbour", "Estuary", "Headland", "Island") }
	sheltered := func() []game.Rule { return []game.Rule{{Kind: game.KindSets, Sets: []game.SetSpec{set("1", 0, 1)}}} }
	s := spec(withRules(coast("Patrol"), resource("Fast boat", "60%", 3)), coast("Smuggler"),
		"0 -6 -8 -12", "-4 0 -8 -12", "-4 -6 0 -12", "-4 -6 -8 0")
	s.Situations = []game.Situation{
		{Name: "Calm", Probability: number("0.7")},
		{Name: "Storm", Probability: number("0.3"), Rules: [2][]game.Rule{sheltered(), sheltered()}},
	}
	return s
}

func stagHunt() *game.Spec {
	hunter := func(name string) game.PlayerSpec { return withChances(player(name, "Stag", "Hare"), "0.9 1") }
	return withColumnPayoffs(spec(hunter("Ada"), hunter("Ben"), "5 0", "3 3"), "5 3", "0 3")
}

func inspection() *game.Spec {
	return withColumnPayoffs(
		spec(withChances(player("Inspector", "Inspect", "Trust"), "0.5 1"), player("Factory", "Comply", "Cheat"), "3 -1", "4 -5"),
		"2 -4", "2 6")
}

func shapley() *game.Spec {
	signs := func(name string) game.PlayerSpec { return player(name, "Rock", "Paper", "Scissors") }
	return withColumnPayoffs(spec(signs("Row"), signs("Column"), "0 0 1", "1 0 0", "0 1 0"), "0 1 0", "0 0 1", "1 0 0")
}
