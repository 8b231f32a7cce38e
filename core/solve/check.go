package solve

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/gsas-playground/gsas/core/game"
)

// zeroWeightDrop puts a weight of 0 so far below the least other that it underflows to 0 again.
const zeroWeightDrop = 800

const claimShape = `a solution looks like {"players": [{"w": [...]}, {"w": [...]}]}`

// A claim is the part of a solution that Check reads. All else is recomputed.
type claim struct {
	Version *float64        `json:"gsas"`
	Players []claimedPlayer `json:"players"`

	Situations []claim `json:"situations"`
	Name       string  `json:"name"` // of a situation
}

type claimedPlayer struct {
	Name     string            `json:"name"`
	Actions  []string          `json:"actions"`
	LogW     []json.RawMessage `json:"logW"`
	W        []json.RawMessage `json:"w"`
	Marginal []json.RawMessage `json:"marginal"`
	Policies []claimedPolicy   `json:"policies"`
}

// Check certifies the strategies in anyone's solution, given as JSON. Each of its
// two "players" needs "logW", or else "w", or else "marginal", in the game's order or in that of its own
// "actions". A w need not sum to 1. Actions of weight 0 are played only when no other is available, and
// then evenly. A marginal is refused unless some strategy plays it. The players may come in either
// order if both have the game's "name".
func Check(g *game.Game, solutionJSON []byte) (Solution, error) {
	return CheckSituations([]game.SituationGame{{Game: g}}, solutionJSON)
}

// CheckSituations is CheckExpansion for the games of [game.Spec.BuildSituations].
func CheckSituations(games []game.SituationGame, solutionJSON []byte) (Solution, error) {
	x, err := game.ExpansionOf(games...)
	if err != nil {
		return Solution{}, err
	}
	return CheckExpansion(x, solutionJSON)
}

// CheckExpansion is Check for any game. The solution has its "situations" in the game's
// order, or by "name". If it has none, its "players" use the same weights in all.
// With hidden information each player has "policies", as a Solution does, or else uses the same weights whatever they see.
func CheckExpansion(x *game.Expansion, solutionJSON []byte) (Solution, error) {
	if err := x.Check(); err != nil {
		return Solution{}, err
	}
	c, err := readClaim(solutionJSON)
	if err != nil {
		return Solution{}, err
	}
	if h := x.Hidden(); h != nil {
		return c.checkHidden(h)
	}
	claims, err := c.byPart(x)
	if err != nil {
		return Solution{}, err
	}
	answers := make([]Solution, x.Len())
	for k, own := range claims {
		answers[k], err = own.check(x.Game(k))
		if err != nil && !x.Plain() {
			err = fmt.Errorf("in %q, %w", x.Name(k), err)
		}
		if err != nil {
			return Solution{}, err
		}
	}
	return mapBack(x, answers), nil
}

// byPart returns what is claimed for each part of the game.
func (c claim) byPart(x *game.Expansion) ([]claim, error) {
	hasOnlyMarginal := func(p claimedPlayer) bool { return p.LogW == nil && p.W == nil && p.Marginal != nil }
	switch {
	case c.Situations == nil && x.Len() > 1 && slices.ContainsFunc(c.Players, hasOnlyMarginal):
		return nil, errors.New(`a marginal over all situations does not say how each is played; give "situations", with a solution for each`)
	case c.Situations == nil:
		return slices.Repeat([]claim{c}, x.Len()), nil
	case x.Plain():
		return nil, errors.New("the solution has situations, but the game has none")
	case len(c.Situations) != x.Len():
		return nil, fmt.Errorf("the solution has %d situations, but the game has %d", len(c.Situations), x.Len())
	}
	claims := slices.Clone(c.Situations)
	for k, own := range c.Situations {
		if own.Name == "" {
			continue
		}
		at := slices.IndexFunc(c.Situations, func(c claim) bool { return c.Name == x.Name(k) })
		if at < 0 {
			return nil, fmt.Errorf("the solution does not name the game's situation %q", x.Name(k))
		}
		claims[k] = c.Situations[at]
	}
	return claims, nil
}

// orderPlayers puts the claim's players in the game's order.
func (c claim) orderPlayers(g *game.Game) error {
	if len(c.Players) != 2 {
		return fmt.Errorf("the solution has %d players, not 2; %s", len(c.Players), claimShape)
	}
	row, column := g.Player(game.Row).Name, g.Player(game.Column).Name
	if row != column && c.Players[0].Name == column && c.Players[1].Name == row {
		slices.Reverse(c.Players)
	}
	return nil
}

func (c claim) check(g *game.Game) (_ Solution, err error) {
	if err := c.orderPlayers(g); err != nil {
		return Solution{}, err
	}
	var logW [2][]float64
	for side, claimed := range c.Players {
		player := g.Player(game.Side(side))
		if logW[side], err = claimed.strategy(player); err != nil {
			return Solution{}, fmt.Errorf("%s's strategy: %w", player.Name, err)
		}
	}
	s, err := certified(g, logW)
	if err != nil {
		return Solution{}, err
	}
	how := roughWeights
	if s.withinTolerance(g) {
		how = preciseWeights
	}
	err = s.read(g, how)
	return s, err
}

func readClaim(data []byte) (claim, error) {
	var c claim
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &c)
	if wrongType, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return c, fmt.Errorf("the solution has an unexpected %s at byte %d; %s", wrongType.Value, wrongType.Offset, claimShape)
	}
	switch {
	case err != nil:
		return c, fmt.Errorf("the solution is not JSON (%w); %s", err, claimShape)
	case c.Version != nil && !slices.Contains([]float64{1, situationsVersion, hiddenVersion}, *c.Version):
		return c, fmt.Errorf("the solution has version %g, but only versions up to %d are known", *c.Version, hiddenVersion)
	}
	return c, nil
}

func (p claimedPlayer) strategy(player game.Player) (logW []float64, err error) {
	var shares []float64
	switch {
	case p.Policies != nil:
		return nil, errors.New(`it has "policies", but the game has no hidden information`)
	case p.LogW != nil:
		return p.numbers("logW", p.LogW, player.Actions)
	case p.W != nil:
		if shares, err = p.numbers("w", p.W, player.Actions); err != nil {
			return nil, err
		}
		return logOfWeights(shares)
	case p.Marginal != nil:
		if shares, err = p.numbers("marginal", p.Marginal, player.Actions); err != nil {
			return nil, err
		}
		return logWeightsFor(player, shares)
	}
	return nil, errors.New(`it has neither "logW" nor "w" nor "marginal"`)
}

// numbers reads the entries under a key, and puts them in the order of the game's actions.
func (p claimedPlayer) numbers(key string, entries []json.RawMessage, actions []string) ([]float64, error) {
	if len(entries) != len(actions) {
		return nil, fmt.Errorf("%q has %d entries, but the game has %d actions", key, len(entries), len(actions))
	}
	if p.Actions != nil && len(p.Actions) != len(actions) {
		return nil, fmt.Errorf("it names %d actions, but the game has %d", len(p.Actions), len(actions))
	}
	values := make([]float64, len(actions))
	for a, name := range actions {
		at := a
		if p.Actions != nil && p.Actions[a] != name {
			at = slices.Index(p.Actions, name)
			if at < 0 {
				return nil, fmt.Errorf("it does not name the game's action %q", name)
			}
		}
		number, err := game.ParseNumber(string(bytes.Trim(entries[at], `"`)))
		if err != nil {
			return nil, fmt.Errorf("the %s of %q: %w", key, name, err)
		}
		values[a] = number.Value()
		if key != "logW" && values[a] < 0 {
			return nil, fmt.Errorf("the %s of %q is %g, which is below 0", key, name, values[a])
		}
	}
	return values, nil
}

func logOfWeights(w []float64) ([]float64, error) {
	logW, least := make([]float64, len(w)), math.Inf(1)
	for a, weight := range w {
		if weight > 0 {
			logW[a] = math.Log(weight)
			least = min(least, logW[a])
		}
	}
	if math.IsInf(least, 1) {
		return nil, errors.New("every w is 0")
	}
	for a, weight := range w {
		if weight == 0 {
			logW[a] = least - zeroWeightDrop
		}
	}
	return logW, nil
}
