package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

const (
	maxAuto    = 10_000 // rounds in one call, which keeps the call short
	keptTurns  = 100
	dealStream = 0x6465616c // "deal"
	moveStream = 0x6d6f7665 // "move"
)

// Deal returns one set for a side, in rising order. Each draw number gives an
// independent deal; a Match with the same seed deals draw r in round r.
func Deal(g *game.Game, side game.Side, seed, draw uint64) ([]int, error) {
	if err := cmp.Or(g.Check(), side.Check()); err != nil {
		return nil, err
	}
	player := g.Player(side)
	set, err := deal.New(player.Availability, rng.New(seed, dealStream, uint64(side), draw)).Next()
	if err != nil {
		return nil, fmt.Errorf("%s's availability: %w", player.Name, err)
	}
	return slices.Sorted(slices.Values(set)), nil
}

// A Turn is one round of a match.
type Turn struct {
	Round   int      `json:"round"` // from 1
	Sets    [2][]int `json:"sets"`
	Actions [2]int   `json:"actions"`
	Payoff  float64  `json:"payoff"`
	Auto    bool     `json:"auto"` // the computed strategy moved for the visitor

	ColumnPayoff *float64 `json:"columnPayoff,omitempty"` // in a general-sum game
	Situation    *int     `json:"situation,omitempty"`    // in a game with signals, the one that was drawn
}

// A Mean is the mean payoff after some round. When both sides follow the computed
// strategy, it lies between Low and High about 95% of the time.
type Mean struct {
	Round int     `json:"round"`
	Mean  float64 `json:"mean"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
}

// A Score is the state of a match.
type Score struct {
	Visitor game.Side `json:"visitor"`
	Rounds  int       `json:"rounds"`  // played so far
	Hand    []int     `json:"hand"`    // the visitor's set for the coming round
	Advice  []float64 `json:"advice"`  // how the computed strategy would play that hand
	Value   float64   `json:"value"`   // the mean payoff when both sides follow it
	Total   float64   `json:"total"`   // the sum of the payoffs
	History []Turn    `json:"history"` // the last 100 rounds, oldest first
	Means   []Mean    `json:"means"`   // at up to 512 evenly spaced rounds, the latest included

	// These are for a game with hidden information.
	Signal string `json:"signal,omitempty"` // what the visitor sees of the coming round
	Cards  []int  `json:"cards,omitempty"`  // the Hand, with an action once for each copy held

	Column     *Tally      `json:"column,omitempty"`     // in a general-sum game
	Impression *Impression `json:"impression,omitempty"` // of an opponent who learns
}

// A Tally is Column's own Value, Total and Means.
type Tally struct {
	Value float64 `json:"value"`
	Total float64 `json:"total"`
	Means []Mean  `json:"means"`
}

// A Match is a visitor playing one side against a compact strategy. The deals and
// the opponent's moves depend on the seed alone, never on what the visitor does; but see Learn.
type Match struct {
	game    *game.Game // as it was stated
	visitor game.Side
	seed    uint64
	deal    func(number int) (round, error)

	rounds  int
	coming  round
	history []Turn
	means   []*runningMean // Row's, and in a general-sum game Column's
	learner *hedgeOpponent // nil unless the opponent learns
}

// A round is all that chance has decided for one, and how the computed strategies play it.
type round struct {
	game *game.Game // for its payoffs
	sets [2][]int
	logW [2][]float64

	situation *int
	signals   [2]string
	cards     [2][]int
}

// NewMatch deals the first hand. logW holds both sides' computed strategies.
func NewMatch(g *game.Game, logW [2][]float64, visitor game.Side, seed uint64) (*Match, error) {
	if err := visitor.Check(); err != nil {
		return nil, err
	}
	c, err := outcomeOf(g, logW)
	if err != nil {
		return nil, err
	}
	logW = clonePair(logW)
	return newMatch(g, c.payoff, []meeting{{g, 1, c.marginal}}, visitor, seed, func(number int) (r round, err error) {
		r.game, r.logW = g, logW
		for side := game.Row; side <= game.Column && err == nil; side++ {
			r.sets[side], err = Deal(g, side, seed, uint64(number))
		}
		return r, err
	})
}

func newMatch(g *game.Game, payoff [2]float64, meetings []meeting, visitor game.Side, seed uint64, deal func(int) (round, error)) (*Match, error) {
	m := &Match{game: g, visitor: visitor, seed: seed, deal: deal}
	m.means = []*runningMean{newRunningMean(g, game.Row, payoff[game.Row], meetings)}
	if !g.ZeroSum() {
		m.means = append(m.means, newRunningMean(g, game.Column, payoff[game.Column], meetings))
	}
	var err error
	if m.coming, err = deal(1); err != nil {
		return nil, err
	}
	return m, nil
}

// Move plays one round with an action from the visitor's hand, and deals the next.
func (m *Match) Move(action int) error {
	p := m.game.Player(m.visitor)
	if action < 0 || action >= len(p.Actions) {
		return fmt.Errorf("%s has no action %d", p.Name, action+1)
	}
	if !slices.Contains(m.coming.sets[m.visitor], action) {
		return fmt.Errorf("%q was not dealt this round", p.Actions[action])
	}
	return m.play(action, false)
}

// Auto plays up to 10,000 rounds for the visitor, by the computed strategy.
func (m *Match) Auto(rounds int) error {
	if rounds < 1 || rounds > maxAuto {
		return fmt.Errorf("play 1 to %d rounds at a time, not %d", maxAuto, rounds)
	}
	for range rounds {
		if err := m.play(m.choose(m.visitor), true); err != nil {
			return err
		}
	}
	return nil
}

// choose draws the computed strategy's move for the coming round.
func (m *Match) choose(side game.Side) int {
	set, logW := m.coming.sets[side], m.coming.logW[side]
	u, chosen := rng.New(m.seed, moveStream, uint64(side), uint64(m.rounds+1)).Float64(), set[0]
	if m.learner != nil && side != m.visitor {
		logW = m.learner.logW()
	}
	for i, share := range game.Policy(logW, set) {
		if share > 0 {
			chosen = set[i]
		}
		u -= share
		if u < 0 {
			break
		}
	}
	return chosen
}

// play leaves the match as it was if a sampler deals a bad set.
func (m *Match) play(action int, auto bool) error {
	turn, g := Turn{Round: m.rounds + 1, Sets: m.coming.sets, Auto: auto, Situation: m.coming.situation}, m.coming.game
	next, err := m.deal(turn.Round + 1)
	if err != nil {
		return err
	}
	turn.Actions[m.visitor], turn.Actions[m.visitor.Other()] = action, m.choose(m.visitor.Other())
	row, column := turn.Actions[game.Row], turn.Actions[game.Column]
	turn.Payoff = g.Payoff(row, column)
	if !m.game.ZeroSum() {
		turn.ColumnPayoff = new(g.PayoffTo(game.Column, row, column))
	}
	for side, l := range m.means {
		l.add(g.PayoffTo(game.Side(side), row, column))
	}
	if m.learner != nil {
		m.learner.see(m.game, g, m.visitor, action)
	}
	m.rounds++
	m.coming = next
	m.history = append(m.history[max(0, len(m.history)+1-keptTurns):], turn)
	return nil
}

// Score returns the state of the match.
func (m *Match) Score() Score {
	row, hand := m.means[game.Row].tally(), m.coming.sets[m.visitor]
	score := Score{
		Visitor: m.visitor, Rounds: m.rounds, Value: row.Value, Total: row.Total, Means: row.Means,
		Hand: slices.Clone(hand), Advice: game.Policy(m.coming.logW[m.visitor], hand), History: append([]Turn{}, m.history...),
		Signal: m.coming.signals[m.visitor], Cards: slices.Clone(m.coming.cards[m.visitor]),
	}
	if !m.game.ZeroSum() {
		score.Column = new(m.means[game.Column].tally())
	}
	if m.learner != nil {
		score.Impression = m.learner.impression()
	}
	for k, turn := range score.History {
		score.History[k].Sets = clonePair(turn.Sets)
		if turn.ColumnPayoff != nil {
			score.History[k].ColumnPayoff = new(*turn.ColumnPayoff)
		}
	}
	return score
}
