package analysis

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/deal"
	"github.com/gsas-playground/gsas/core/internal/rng"
)

const (
	maxAuto    = 10_000 // rounds in one call, which keeps the call short
	keptTurns  = 100
	keptMeans  = 512 // even
	normal95   = 1.959963984540054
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
}

// A Match is a visitor playing one side against a compact strategy. The deals and
// the opponent's moves depend on the seed alone, never on what the visitor does.
type Match struct {
	game    *game.Game
	logW    [2][]float64
	visitor game.Side
	seed    uint64

	// Sums are kept in units of 2^exponent, which loses nothing and cannot overflow.
	exponent         int
	value, deviation float64 // of one round's payoff; deviation in those units
	sum              float64

	rounds  int
	hand    []int
	history []Turn
	means   []Mean
	stride  int // rounds between means
}

// NewMatch deals the first hand. logW holds both sides' computed strategies.
func NewMatch(g *game.Game, logW [2][]float64, visitor game.Side, seed uint64) (*Match, error) {
	if err := visitor.Check(); err != nil {
		return nil, err
	}
	c, err := g.Certify(logW)
	if err != nil {
		return nil, err
	}
	m := &Match{
		game: g, logW: clonePair(logW), visitor: visitor, seed: seed,
		value: c.Value, stride: 1,
	}
	if m.hand, err = Deal(g, visitor, seed, 1); err != nil {
		return nil, err
	}
	low, high := g.Range()
	_, m.exponent = math.Frexp(max(-low, high))
	// The two actions are independent, so the marginals give the payoff's whole law.
	variance, centre := 0.0, m.scaled(c.Value)
	for i, p := range c.Marginal[game.Row] {
		for j, q := range c.Marginal[game.Column] {
			off := m.scaled(g.Payoff(i, j)) - centre
			variance += p * q * off * off
		}
	}
	m.deviation = math.Sqrt(variance)
	return m, nil
}

func (m *Match) scaled(payoff float64) float64 { return math.Ldexp(payoff, -m.exponent) }
func (m *Match) payoff(scaled float64) float64 { return finite(math.Ldexp(scaled, m.exponent)) }

// Move plays one round with an action from the visitor's hand, and deals the next.
func (m *Match) Move(action int) error {
	p := m.game.Player(m.visitor)
	if action < 0 || action >= len(p.Actions) {
		return fmt.Errorf("%s has no action %d", p.Name, action+1)
	}
	if !slices.Contains(m.hand, action) {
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
		if err := m.play(m.choose(m.visitor, m.hand), true); err != nil {
			return err
		}
	}
	return nil
}

// choose draws the computed strategy's move for the coming round.
func (m *Match) choose(side game.Side, set []int) int {
	u, chosen := rng.New(m.seed, moveStream, uint64(side), uint64(m.rounds+1)).Float64(), set[0]
	for i, share := range game.Policy(m.logW[side], set) {
		if share > 0 {
			chosen = set[i]
		}
		if u -= share; u < 0 {
			break
		}
	}
	return chosen
}

// play leaves the match as it was if a sampler deals a bad set.
func (m *Match) play(action int, auto bool) (err error) {
	turn, opponent := Turn{Round: m.rounds + 1, Auto: auto}, m.visitor.Other()
	turn.Sets[m.visitor], turn.Actions[m.visitor] = m.hand, action
	if turn.Sets[opponent], err = Deal(m.game, opponent, m.seed, uint64(turn.Round)); err != nil {
		return err
	}
	next, err := Deal(m.game, m.visitor, m.seed, uint64(turn.Round+1))
	if err != nil {
		return err
	}
	turn.Actions[opponent] = m.choose(opponent, turn.Sets[opponent])
	turn.Payoff = m.game.Payoff(turn.Actions[game.Row], turn.Actions[game.Column])

	m.rounds++
	m.sum += m.scaled(turn.Payoff)
	m.hand = next
	m.history = append(m.history[max(0, len(m.history)+1-keptTurns):], turn)
	if m.rounds%m.stride == 0 {
		m.means = append(m.means, m.mean())
	}
	if len(m.means) == keptMeans {
		m.stride *= 2
		m.means = slices.DeleteFunc(m.means, func(p Mean) bool { return p.Round%m.stride != 0 })
	}
	return nil
}

func (m *Match) mean() Mean {
	n, centre := float64(m.rounds), m.scaled(m.value)
	margin := normal95 * m.deviation / math.Sqrt(n)
	low, high := m.game.Range()
	return Mean{m.rounds, m.payoff(m.sum / n), max(low, m.payoff(centre-margin)), min(high, m.payoff(centre+margin))}
}

// Score returns the state of the match.
func (m *Match) Score() Score {
	score := Score{
		Visitor: m.visitor, Rounds: m.rounds, Value: m.value, Total: m.payoff(m.sum),
		Hand: slices.Clone(m.hand), Advice: game.Policy(m.logW[m.visitor], m.hand),
		History: append([]Turn{}, m.history...), Means: append([]Mean{}, m.means...),
	}
	for k, turn := range score.History {
		score.History[k].Sets = clonePair(turn.Sets)
	}
	if m.rounds%m.stride != 0 {
		score.Means = append(score.Means, m.mean())
	}
	return score
}
