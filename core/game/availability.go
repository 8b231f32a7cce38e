package game

import (
	"fmt"
	"math/rand/v2"
)

// A Sampler deals a player's sets of available actions. It is all that the
// learners need, so callers who can only simulate availability implement this.
type Sampler interface {
	// Len is the number of actions. They are numbered from 0.
	Len() int
	// Sample draws a non-empty set of distinct actions, taking all its randomness
	// from src. It may build the set by appending to buf, which is empty and has
	// room for every action. The caller does not change the result.
	Sample(src rand.Source, buf []int) []int
}

// An Availability is a Sampler whose law is known, which makes marginals and
// best responses exact. Those of this package are safe for concurrent use. Their
// methods panic unless they are given one number for each action, and may if one is not finite.
type Availability interface {
	Sampler
	// Presence returns the probability that each action is in the set dealt.
	Presence() []float64
	// Best returns the mean payoff of always taking the best available action.
	Best(payoffs []float64) float64
	// Marginal returns how often each action is played under the log-weights.
	Marginal(logW []float64) []float64
	// Jacobian returns the marginal and its derivative by logW, a symmetric
	// matrix, row by row, whose rows sum to 0.
	Jacobian(logW []float64) (marginal, jacobian []float64)
	// Likeliest returns up to limit of the sets that can be dealt, likeliest
	// first, and whether these are all of them. For hands and combined rules the
	// search is bounded: it may pass over a likelier set when it is not complete.
	Likeliest(limit int) (sets []Set, complete bool)
}

// A Set is a set of actions and the probability that exactly it is dealt.
type Set struct {
	Actions     []int
	Probability float64
}

// mustCover panics unless there is one number for each of n actions.
func mustCover(n int, values []float64) {
	if len(values) != n {
		panic(fmt.Sprintf("game: %d numbers for %d actions", len(values), n))
	}
}

// AllSets returns every set that can be dealt, likeliest first, and the sum of their sizes. If that
// is over the limit, ok is false; the time and memory taken are in proportion to the limit at most.
func AllSets(a Availability, limit int) (sets []Set, size int, ok bool) {
	meanSize := 0.0
	for _, presence := range a.Presence() {
		meanSize += presence
	}
	for count := 64; ; count = min(4*count, int(float64(count)*float64(limit)/float64(size))+count/8) {
		sets, complete := a.Likeliest(count)
		size = 0
		for _, set := range sets {
			size += len(set.Actions)
		}
		if complete || size > limit {
			return sets, size, size <= limit
		}
		// The mean size is Σ p(S)·|S|, which is at most max p · Σ |S|.
		if len(sets) < count || meanSize > 2*sets[0].Probability*float64(limit) {
			return nil, size, false
		}
	}
}
