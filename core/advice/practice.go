package advice

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/finite"
	"github.com/gsas-playground/gsas/core/solve"
)

// A Practice compares what a player does now with the advice. Both are judged against an opponent who has
// learned them. Over situations the figures are means.
type Practice struct {
	Player string  `json:"player"`
	Payoff float64 `json:"payoff"` // of the practice, against the opponent's best reply
	Advice float64 `json:"advice"` // what the advice guarantees; in a general-sum game, the equilibrium's payoff
	Gain   float64 `json:"gain"`   // how much better Advice is. It can be negative if the game is general-sum or the advice not exact

	Situations []PracticeIn `json:"situations"` // one, with no name, in a game that has none
}

// A PracticeIn is the comparison in one situation.
type PracticeIn struct {
	Name   string    `json:"name,omitempty"`
	Payoff float64   `json:"payoff"`
	Advice float64   `json:"advice"`
	Played []float64 `json:"played"` // by action, as the counts were read
	Reply  string    `json:"reply"`  // the opponent's first choice against it

	// AsWeights says that availability does not allow the counts' shares, so that they were taken as weights.
	AsWeights bool `json:"asWeights,omitempty"`
}

// Compare judges a side's practice, which is how often it plays each action, by situation, as counts or shares.
// A situation with no counts has those of the first that has some. The fallback's count is ignored, since
// chance decides it. Shares that cannot be played are taken as weights, among whatever is available.
func Compare(situations []Situation, side game.Side, counts [][]float64) (Practice, error) {
	if len(situations) == 0 {
		return Practice{}, errNoSituations
	} else if err := side.Check(); err != nil {
		return Practice{}, err
	} else if len(counts) > len(situations) {
		return Practice{}, fmt.Errorf("there are counts for %d situations, but the game has %d", len(counts), len(situations))
	}
	first := situations[0].Advisor
	if first.ofPolicy {
		return Practice{}, errNeedsIndependence
	}
	counts = slices.Clone(counts)
	for k, own := range counts {
		counts[k] = withoutFallback(own, first.game.Fallback(side))
	}
	hasSome := func(own []float64) bool {
		return slices.ContainsFunc(own, func(count float64) bool { return count != 0 })
	}
	usual := slices.IndexFunc(counts, hasSome)
	if usual < 0 {
		return Practice{}, errors.New("no action that can be chosen has a count above 0")
	}
	p := Practice{Player: first.game.Player(side).Name}
	for k, situation := range situations {
		own := counts[usual]
		if k < len(counts) && hasSome(counts[k]) {
			own = counts[k]
		}
		in, err := situation.compare(side, own)
		if err != nil {
			return Practice{}, err
		}
		p.Situations = append(p.Situations, in)
		p.Payoff = finite.Clamp(p.Payoff + situation.Probability*in.Payoff)
		p.Advice = finite.Clamp(p.Advice + situation.Probability*in.Advice)
	}
	p.Gain = first.difference(side, p.Advice, p.Payoff)
	return p, nil
}

func (s Situation) compare(side game.Side, counts []float64) (PracticeIn, error) {
	wanted, err := shares(counts, s.game.Player(side))
	if err != nil {
		return PracticeIn{}, err
	}
	in, own := PracticeIn{Name: s.Name}, s.solution.Players[side]
	in.Played, _, in.AsWeights = s.playing(side, wanted)
	payoff, ranking := s.answered(side, in.Played)
	presence := s.known[side.Other()].Presence()
	reply := ranking[slices.IndexFunc(ranking, func(b int) bool { return presence[b] > 0 })]
	in.Payoff, in.Reply = payoff, s.game.Player(side.Other()).Actions[reply]
	if s.game.ZeroSum() {
		in.Advice, _ = s.answered(side, own.Marginal)
	} else {
		in.Advice = *own.Payoff
	}
	return in, nil
}

// playing returns how often each action is played by someone who aims at these shares of the rounds with a choice,
// and the weights that do so.
func (a *Advisor) playing(side game.Side, wanted []float64) (played, logW []float64, asWeights bool) {
	const rounding = 1e-6
	presence := a.known[side].Presence()
	played = slices.Clone(wanted)
	if fallback := a.game.Fallback(side); fallback >= 0 {
		played = scaled(wanted, 1-presence[fallback])
		played[fallback] = presence[fallback]
	}
	// This much can be seen without solving for a strategy.
	fits := true
	for k := range played {
		fits = fits && played[k] <= presence[k]+rounding
	}
	if fits {
		if logW, err := solve.StrategyFor(a.game, side, played); err == nil {
			return played, logW, false
		}
	}
	const lastResort = -1500 // far below the logarithm of any share
	logW = make([]float64, len(wanted))
	for k, share := range wanted {
		logW[k] = max(lastResort, math.Log(share))
	}
	return a.known[side].Marginal(logW), logW, true
}

// ReadPractice is ReadCounts for Compare. "even" counts each action once, and a bare list may leave out the fallback, which is −1 if there is none.
func ReadPractice(actions []string, fallback int, text string) ([]float64, error) {
	counts, err := ReadCounts(actions, text)
	if _, isEven := Find([]string{"even"}, text); isEven {
		return slices.Repeat([]float64{1}, len(actions)), nil
	}
	if err != nil && fallback >= 0 {
		if others, again := ReadCounts(slices.Delete(slices.Clone(actions), fallback, fallback+1), text); again == nil {
			return slices.Insert(others, fallback, 0), nil
		}
	}
	if err == nil {
		_, err = shares(withoutFallback(counts, fallback), game.Player{Actions: actions})
	}
	return counts, err
}

func withoutFallback(counts []float64, fallback int) []float64 {
	if counts = slices.Clone(counts); fallback >= 0 && fallback < len(counts) {
		counts[fallback] = 0
	}
	return counts
}
