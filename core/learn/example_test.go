package learn_test

import (
	"fmt"
	"log"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/learn"
)

// A commuter learns to take the quickest road that is open.
func ExampleLearner() {
	open, err := game.Independent([]float64{0.3, 0.5, 1})
	if err != nil {
		log.Fatal(err)
	}
	commuter, err := learn.NewLearner(open, learn.Config{Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	for range 100_000 {
		if _, _, err := commuter.Act(); err != nil {
			log.Fatal(err)
		}
		// In a game the losses would depend on what the other players have just chosen.
		if err := commuter.Observe([]float64{0.1, 0.5, 0.9}); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Printf("%.2f\n", commuter.Marginal())
	// Output: [0.30 0.35 0.35]
}
