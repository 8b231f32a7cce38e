package exact_test

import (
	"fmt"
	"log"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// Rock, paper, scissors in which Row has Paper only a quarter of the time.
func Example() {
	actions := []string{"Rock", "Paper", "Scissors"}
	chances, err := game.Independent([]float64{1, 0.25, 1})
	if err != nil {
		log.Fatal(err)
	}
	g, err := game.New([][]float64{{0, -1, 1}, {1, 0, -1}, {-1, 1, 0}},
		game.Player{Actions: actions, Availability: chances}, game.Player{Actions: actions})
	if err != nil {
		log.Fatal(err)
	}
	logW, err := exact.Solve(g)
	if err != nil {
		log.Fatal(err)
	}
	tiers := exact.Read(chances, logW[game.Row], exact.Precision)
	fmt.Println(exact.Describe(g.Player(game.Row), tiers))
	// Output: Play Paper whenever you can; otherwise Rock 5/9, Scissors 4/9.
}
