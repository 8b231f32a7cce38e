package advice

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/rng"
	"github.com/gsas-playground/gsas/core/internal/tiers"
)

// MaxRoster is the limit on a roster's days times its actions.
const MaxRoster = 2_000_000

// A Roster has an order of the actions for each day. To play the first available action of
// the day's order is to play the strategy, whatever turns out to be available.
type Roster struct {
	Player string    `json:"player"`
	Seed   uint64    `json:"seed"`
	Odds   []float64 `json:"odds,omitempty"` // by action, if it is known what is available
	Days   []Day     `json:"days"`

	calendar *calendar // only of a dated roster
}

// A Day is one of a roster's.
type Day struct {
	Day   int      `json:"day"`            // from 1
	Date  string   `json:"date,omitempty"` // as in 2028-02-29
	Order []string `json:"order,omitempty"`
	Play  string   `json:"play,omitempty"` // the first available action, if that is known

	// Orders replaces Order in a roster that covers all situations. It has, by situation, the actions that can be dealt there.
	Orders map[string][]string `json:"orders,omitempty"`
}

// NewSeed returns a seed that nobody can foresee. It has at most 15 digits, which JavaScript and spreadsheets keep.
func NewSeed() uint64 { return rand.Uint64N(1e15) }

// Odds returns the chance of playing each of a side's actions, on a day when just these are available.
// A fallback is played if there is no other, whether it is listed or not.
func (a *Advisor) Odds(side game.Side, available []int) ([]float64, error) {
	if err := side.Check(); err != nil {
		return nil, err
	}
	logW, set := a.solution.Players[side].LogW, slices.Compact(slices.Sorted(slices.Values(available)))
	if fallback := a.game.Fallback(side); fallback >= 0 {
		if set = slices.DeleteFunc(set, func(k int) bool { return k == fallback }); len(set) == 0 {
			set = []int{fallback}
		}
	}
	if len(set) == 0 {
		return nil, errors.New("no action is available")
	} else if set[0] < 0 || set[len(set)-1] >= len(logW) {
		return nil, fmt.Errorf("%s's actions are numbered from 0 to %d", a.game.Player(side).Name, len(logW)-1)
	}
	odds := make([]float64, len(logW))
	for k, chance := range game.Policy(logW, set) {
		odds[set[k]] = chance
	}
	return odds, nil
}

// Roster draws a side's orders, by sorting the log-weights plus Gumbel noise; a fallback comes last.
// A longer roster of the same seed starts with the same days. Unless available is nil, each day also says which of those actions to play.
func (a *Advisor) Roster(side game.Side, days int, seed uint64, available []int) (r Roster, err error) {
	if err := side.Check(); err != nil {
		return r, err
	}
	player, logW := a.game.Player(side), a.solution.Players[side].LogW
	if err := CheckDays(days, len(logW)); err != nil {
		return r, err
	}
	r = Roster{Player: player.Name, Seed: seed, Days: make([]Day, days)}
	isAvailable, fallback := make([]bool, len(logW)), a.game.Fallback(side)
	if available != nil {
		if r.Odds, err = a.Odds(side, available); err != nil {
			return Roster{}, err
		}
		for _, k := range available {
			isAvailable[k] = true
		}
	}
	key := [32]byte{8: byte(side)}
	binary.LittleEndian.PutUint64(key[:], seed)
	source := rand.NewChaCha8(key) // a cipher, so that past days tell nothing of the next
	scores := make([]float64, len(logW))
	for day := range r.Days {
		for k := range scores {
			scores[k] = logW[k] - math.Log(-math.Log(rng.Unit(source.Uint64())))
		}
		if fallback >= 0 {
			scores[fallback], isAvailable[fallback] = math.Inf(-1), available != nil
		}
		order := tiers.Indices(len(logW))
		argsort.Descending(order, scores)
		r.Days[day] = Day{Day: day + 1, Order: pick(player.Actions, order)}
		if first := slices.IndexFunc(order, func(k int) bool { return isAvailable[k] }); first >= 0 {
			r.Days[day].Play = r.Days[day].Order[first]
		}
	}
	return r, nil
}

// CheckDays refuses a roster that is empty or too large, so that a caller can do so before solving.
func CheckDays(days, actions int) error {
	if most := MaxRoster / max(actions, 1); days < 1 || days > most {
		return fmt.Errorf("a roster of %s has from 1 to %s", display.Counted(int64(actions), "action"), display.Counted(int64(most), "day"))
	}
	return nil
}

// WriteCSV writes a row for each day. No name is taken for a formula by a spreadsheet.
func (r Roster) WriteCSV(w io.Writer) error {
	if r.calendar != nil {
		return r.writeDatedCSV(w)
	}
	table := [][]any{{"day"}}
	for _, day := range r.Days {
		row := []any{float64(day.Day)}
		if r.Odds != nil {
			row = append(row, day.Play)
		}
		for _, name := range day.Order {
			row = append(row, name)
		}
		table = append(table, row)
	}
	if r.Odds != nil {
		table[0] = append(table[0], "play")
	}
	for rank := 1; len(table[0]) < len(table[len(table)-1]); rank++ {
		table[0] = append(table[0], "choice "+strconv.Itoa(rank))
	}
	return format.WriteTable(w, table)
}
