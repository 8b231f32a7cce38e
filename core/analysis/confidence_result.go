package analysis

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/argsort"
	"github.com/gsas-playground/gsas/core/internal/csvtext"
	"github.com/gsas-playground/gsas/core/internal/finite"
)

const (
	leastPlayed    = 1e-6 // the marginal above which an action counts as played
	contenderShare = 0.1  // of the draws, that must play an action for it not to be ruled out
	pairsListed    = 5
)

// An Interval is the range of a figure over the draws. As many lie below it as above it.
type Interval struct {
	Low    float64 `json:"low"`
	Median float64 `json:"median"`
	High   float64 `json:"high"`
}

// Confidence is a ConfidenceRun so far. Until one game has been drawn and solved, it has only the settings and the names.
type Confidence struct {
	Draws    int     `json:"draws"` // that have been solved
	Complete bool    `json:"complete"`
	Inexact  int     `json:"inexact,omitempty"` // how many of them the exact method stalled on
	Seed     uint64  `json:"seed"`
	Level    float64 `json:"level"`
	Error    float64 `json:"error,omitempty"` // absent if the draws come from the trials
	MatchUp  bool    `json:"matchUp"`         // a cell and its mirror were one draw

	StatedValue float64             `json:"statedValue"` // of the game as it was given
	Value       Interval            `json:"value"`
	Players     [2]PlayerConfidence `json:"players"`
	PlayMore    []Pairing           `json:"playMore"` // the pairs whose payoffs it would help most to know better, best first
}

// A PlayerConfidence is one side of a Confidence. Its lists go by action.
type PlayerConfidence struct {
	Name    string   `json:"name"`
	Actions []string `json:"actions"`

	// Guarantee is what this player's advice for the stated game is sure of in the drawn games. It is Row's payoff for both sides.
	Guarantee Interval   `json:"guarantee"`
	Stated    []float64  `json:"stated"` // the marginal of that advice
	Marginal  []Interval `json:"marginal"`
	Played    []float64  `json:"played"` // the share of the draws that play the action at all

	// Contenders are the actions that the advice leaves out, though a tenth of the draws or more play them. The most played is first.
	Contenders []int `json:"contenders"`
}

// A Pairing is a cell of the table, which in a match-up table stands for its mirror too.
type Pairing struct {
	Row    int     `json:"row"`
	Column int     `json:"column"`
	Trials *int    `json:"trials,omitempty"` // if the draws come from them
	Share  float64 `json:"share"`            // of the sum of all pairs' scores
}

// drawnGames are the answers to the draws so far.
type drawnGames struct {
	answers []drawnAnswer
	// influence is the sum over the draws of μ₁(a)²·μ₂(b)². The value's derivative by a payoff is μ₁(a)·μ₂(b).
	influence [][]float64
}

func (t *drawnGames) count() int { return len(t.answers) }

func (t *drawnGames) add(answer drawnAnswer) {
	t.answers = append(t.answers, answer)
	rows, columns := answer.marginal[game.Row], answer.marginal[game.Column]
	for len(t.influence) < len(rows) {
		t.influence = append(t.influence, make([]float64, len(columns)))
	}
	for i, x := range rows {
		for j, y := range columns {
			if x > leastPlayed && y > leastPlayed {
				t.influence[i][j] += x * x * y * y
			}
		}
	}
}

// sorted returns one figure of every draw, in rising order.
func (t *drawnGames) sorted(figure func(drawnAnswer) float64) []float64 {
	figures := make([]float64, t.count())
	for k, answer := range t.answers {
		figures[k] = figure(answer)
	}
	slices.Sort(figures)
	return figures
}

// intervalOf interpolates between sorted figures, as NumPy's quantile and a spreadsheet's PERCENTILE do.
func intervalOf(sorted []float64, level float64) Interval {
	quantile := func(p float64) float64 {
		place := p * float64(len(sorted)-1)
		below, above := sorted[int(place)], sorted[min(int(place)+1, len(sorted)-1)]
		return below + (place-float64(int(place)))*finite.Clamp(above-below)
	}
	return Interval{quantile((1 - level) / 2), quantile(0.5), quantile((1 + level) / 2)}
}

// withoutTrace takes for 0 the shares, such as 1e-22, that the exact method's finite weights leave to an unplayed action.
func withoutTrace(share float64) float64 {
	if share < 1e-12 {
		return 0
	}
	return share
}

// Result returns the figures of the draws so far.
func (r *ConfidenceRun) Result() Confidence {
	o, t := r.options, &r.tally
	c := Confidence{
		Draws: t.count(), Complete: t.count() == o.Draws, Seed: o.Seed, Level: o.Level, Error: o.Error,
		MatchUp: r.perturbation.isMatchUp(), PlayMore: r.playMore(),
	}
	for side := range c.Players {
		c.Players[side] = r.playerResult(game.Side(side))
	}
	if c.Draws == 0 {
		return c
	}
	c.StatedValue = r.stated.payoff[game.Row]
	c.Value = intervalOf(t.sorted(func(d drawnAnswer) float64 { return d.value }), o.Level)
	for _, answer := range t.answers {
		if !answer.exact {
			c.Inexact++
		}
	}
	return c
}

func (r *ConfidenceRun) playerResult(side game.Side) PlayerConfidence {
	player, t, level := r.perturbation.spec.Players[side], &r.tally, r.options.Level
	p := PlayerConfidence{
		Name: cmp.Or(player.Name, side.String()), Actions: player.Actions,
		Stated: []float64{}, Marginal: []Interval{}, Played: []float64{}, Contenders: []int{},
	}
	if t.count() == 0 {
		return p
	}
	p.Guarantee = intervalOf(t.sorted(func(d drawnAnswer) float64 { return d.guarantee[side] }), level)
	for a, stated := range r.stated.marginal[side] {
		shares := t.sorted(func(d drawnAnswer) float64 { return withoutTrace(d.marginal[side][a]) })
		unplayed, _ := slices.BinarySearch(shares, leastPlayed)
		played := float64(len(shares)-unplayed) / float64(len(shares))
		p.Stated, p.Marginal, p.Played = append(p.Stated, withoutTrace(stated)), append(p.Marginal, intervalOf(shares, level)), append(p.Played, played)
		if stated <= leastPlayed && played >= contenderShare {
			p.Contenders = append(p.Contenders, a)
		}
	}
	argsort.Stable(p.Contenders, func(a, b int) int { return cmp.Compare(p.Played[b], p.Played[a]) })
	return p
}

// playMore scores each drawn cell by its influence times its variance, and returns the best few.
func (r *ConfidenceRun) playMore() []Pairing {
	p, best, total := r.perturbation, []Pairing{}, 0.0
	for i, row := range r.tally.influence {
		for j, influence := range row {
			if k, l, mirrored := p.mirror(i, j); mirrored {
				influence += r.tally.influence[k][l]
			}
			if influence == 0 || !p.isDrawn(i, j) {
				continue
			}
			pair := Pairing{Row: i, Column: j, Share: influence * p.variance(i, j)}
			total += pair.Share
			at := len(best)
			for at > 0 && best[at-1].Share < pair.Share {
				at--
			}
			best = slices.Insert(best, at, pair)
			best = best[:min(len(best), pairsListed)]
		}
	}
	for k := range best {
		pair := &best[k]
		if pair.Share /= total; p.spec.Trials != nil {
			pair.Trials = new(p.spec.Trials[pair.Row][pair.Column])
		}
	}
	return best
}

// WriteCSV writes a row for each figure: the value, each player's guarantee, each action's marginal, and the pairs to play more of.
func (c Confidence) WriteCSV(w io.Writer) error {
	spell := func(x float64) string { return game.Float(x).String() }
	rows := [][]string{{"figure", "player", "action", "stated", "low", "median", "high", "played", "against", "trials", "share"}}
	addRange := func(figure, player, action string, stated float64, r Interval, played string) {
		rows = append(rows, []string{
			figure, csvtext.Protect(player), csvtext.Protect(action), spell(stated), spell(r.Low), spell(r.Median), spell(r.High), played, "", "", "",
		})
	}
	addRange("value", "", "", c.StatedValue, c.Value, "")
	for _, p := range c.Players {
		addRange("guarantee", p.Name, "", c.StatedValue, p.Guarantee, "")
		for a, marginal := range p.Marginal {
			addRange("marginal", p.Name, p.Actions[a], p.Stated[a], marginal, spell(p.Played[a]))
		}
	}
	row, column := c.Players[game.Row], c.Players[game.Column]
	for _, pair := range c.PlayMore {
		trials := ""
		if pair.Trials != nil {
			trials = strconv.Itoa(*pair.Trials)
		}
		rows = append(rows, []string{
			"playMore", csvtext.Protect(row.Name), csvtext.Protect(row.Actions[pair.Row]), "", "", "", "", "",
			csvtext.Protect(column.Actions[pair.Column]), trials, spell(pair.Share),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
