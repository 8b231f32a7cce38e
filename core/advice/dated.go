package advice

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/game"
)

const lastYear = 9999

// ParseDate reads a date such as 2028-02-29. It does without time.Parse, which is large in WebAssembly.
func ParseDate(text string) (time.Time, error) {
	text = strings.TrimSpace(text)
	if parts := strings.Split(text, "-"); len(parts) == 3 {
		year, _ := strconv.Atoi(parts[0])
		month, _ := strconv.Atoi(parts[1])
		day, _ := strconv.Atoi(parts[2])
		// A day that its month lacks runs over into the next, and is then written otherwise.
		date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
		if writeDate(date) == text && year <= lastYear {
			return date, nil
		}
	}
	return time.Time{}, fmt.Errorf("%.40q is not a date; give the year, month and day, as in 2028-02-29", text)
}

func writeDate(date time.Time) string {
	year, month, day := date.Date()
	return fmt.Sprintf("%04d-%02d-%02d", year, int(month), day)
}

// A calendar is what a dated roster's table needs beyond its days.
type calendar struct {
	from       time.Time
	situations []string
	choices    [][]string // by situation and day, in words
}

// DatedRoster draws a side's orders for the days from a date. Each situation has the orders that its own
// Roster draws from the same seed. If the situations have names, each day has Orders, and otherwise an Order.
func DatedRoster(situations []Situation, side game.Side, from time.Time, days int, seed uint64) (Roster, error) {
	if len(situations) == 0 {
		return Roster{}, errNoSituations
	} else if err := side.Check(); err != nil {
		return Roster{}, err
	}
	if err := CheckDates(from, days, situations[0].game.Len(side), len(situations)); err != nil {
		return Roster{}, err
	}
	whole := Roster{Seed: seed, Days: make([]Day, days), calendar: &calendar{from: from}}
	for k := range whole.Days {
		whole.Days[k] = Day{Day: k + 1, Date: writeDate(from.AddDate(0, 0, k))}
	}
	for _, situation := range situations {
		own, err := situation.Roster(side, days, seed, nil)
		if err != nil {
			return Roster{}, err
		}
		dealt, choices := situation.dealing(side), make([]string, days)
		for k, drawn := range own.Days {
			day, order := &whole.Days[k], dealt.possible(drawn.Order)
			choices[k] = dealt.inWords(order)
			switch {
			case situation.Name == "":
				day.Order = drawn.Order
			case day.Orders == nil:
				day.Orders = map[string][]string{situation.Name: order}
			default:
				day.Orders[situation.Name] = order
			}
		}
		whole.Player = own.Player
		whole.calendar.situations = append(whole.calendar.situations, situation.Name)
		whole.calendar.choices = append(whole.calendar.choices, choices)
	}
	return whole, nil
}

// CheckDates is CheckDays for a dated roster of so many situations.
func CheckDates(from time.Time, days, actions, situations int) error {
	if err := CheckDays(days, actions*situations); err != nil && situations > 1 {
		return fmt.Errorf("each situation's actions count, and %w", err)
	} else if err != nil {
		return err
	}
	if from.AddDate(0, 0, days-1).Year() > lastYear {
		return fmt.Errorf("a roster must end by the year %d", lastYear)
	}
	return nil
}

// A dealing says how often each of a side's actions is there, by name.
type dealing struct {
	presence map[string]float64
	fallback string
}

func (a *Advisor) dealing(side game.Side) dealing {
	d, names := dealing{presence: map[string]float64{}}, a.game.Player(side).Actions
	for k, share := range a.known[side].Presence() {
		if d.presence[names[k]] = share; k == a.game.Fallback(side) {
			d.fallback = names[k]
		}
	}
	return d
}

func (d dealing) possible(order []string) []string {
	return slices.DeleteFunc(slices.Clone(order), func(name string) bool { return d.presence[name] == 0 })
}

// inWords ends an order at the first action that is there whenever any is, since no later one can be reached.
// The fallback goes without saying.
func (d dealing) inWords(order []string) string {
	const rounding = 1e-12
	for k, name := range order {
		if name == d.fallback && k > 0 {
			return strings.Join(order[:k], ", else ")
		} else if d.presence[name]+d.presence[d.fallback] > 1-rounding {
			return strings.Join(order[:k+1], ", else ")
		}
	}
	return strings.Join(order, ", else ")
}

// Table returns a dated roster as people read it: a heading, and for each day its date, its weekday and what to play
// in each situation. It is nil for a roster without dates.
func (r Roster) Table() (table [][]string) {
	if r.calendar == nil {
		return nil
	}
	table = [][]string{{"date", "weekday"}}
	for _, name := range r.calendar.situations {
		table[0] = append(table[0], cmp.Or(name, "play"))
	}
	for k, day := range r.Days {
		row := []string{day.Date, r.calendar.from.AddDate(0, 0, k).Weekday().String()}
		for _, choices := range r.calendar.choices {
			row = append(row, choices[k])
		}
		table = append(table, row)
	}
	return table
}

// writeDatedCSV repeats the seed on every row, so that the file is one plain table.
func (r Roster) writeDatedCSV(w io.Writer) error {
	var rows [][]any
	for _, cells := range r.Table() {
		var row []any
		for _, cell := range cells {
			row = append(row, cell)
		}
		rows = append(rows, append(row, strconv.FormatUint(r.Seed, 10)))
	}
	rows[0][len(rows[0])-1] = "seed"
	return format.WriteTable(w, rows)
}

// Dated returns the roster with its days dated from a date, for one that says what to play from actions that are known.
func (r Roster) Dated(from time.Time) Roster {
	r.Days = slices.Clone(r.Days)
	choices := make([]string, len(r.Days))
	for k := range r.Days {
		r.Days[k].Date = writeDate(from.AddDate(0, 0, k))
		choices[k] = cmp.Or(r.Days[k].Play, strings.Join(r.Days[k].Order, ", else "))
	}
	r.calendar = &calendar{from, []string{""}, [][]string{choices}}
	return r
}
