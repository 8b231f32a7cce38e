package gallery

import "github.com/gsas-playground/gsas/core/game"

func oneDeck() *game.Spec {
	cards := func(name string) game.PlayerSpec { return player(name, "Spy", "Knight", "Queen", "King", "Ace") }
	s := spec(cards("Ada"), cards("Ben"), "0 -1 -1 3 3", "1 0 -1 -1 -1", "1 1 0 -1 -1", "-3 1 1 0 -1", "-3 1 1 1 0")
	s.SharedDeck = &game.SharedDeck{Hands: [2]int{2, 2}}
	return s
}

func forecast() *game.Spec {
	coast := func(name string) game.PlayerSpec { return player(name, "Harbour", "Estuary", "Island") }
	inFog := func() [][]game.Number { return spec(coast(""), coast(""), "0 -6 -2", "-4 0 -2", "-4 -6 0").Payoffs }
	s := spec(coast("Patrol"), coast("Smuggler"), "0 -6 -12", "-4 0 -12", "-4 -6 0")
	s.Situations = []game.Situation{
		{Name: "Clear", Probability: number("60%"), Signals: &[2]string{"a fair forecast", ""}},
		{Name: "Fog, foreseen", Probability: number("30%"), Signals: &[2]string{"a fog warning", ""}, Payoffs: inFog()},
		{Name: "Fog, unforeseen", Probability: number("10%"), Signals: &[2]string{"a fair forecast", ""}, Payoffs: inFog()},
	}
	return s
}

func marketEntry() *game.Spec {
	newcomer, incumbent := player("Newcomer", "Enter", "Stay out"), player("Incumbent", "Expand", "Sit tight")
	s := withColumnPayoffs(spec(newcomer, incumbent, "-2 2", "0 0"), "2 1", "2 4")
	s.Situations = []game.Situation{
		{Name: "Low costs", Probability: number("30%"), Signals: &[2]string{"", "Low costs"},
			ColumnPayoffs: spec(newcomer, incumbent, "3 1", "5 4").Payoffs},
		{Name: "High costs", Probability: number("70%"), Signals: &[2]string{"", "High costs"}},
	}
	return s
}
