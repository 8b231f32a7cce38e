package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/game"
)

// longestInSentence is the room for an action's name, in characters.
const longestInSentence = 48

// ConfidenceSentences says what the draws were, what each player's advice is sure of, which of the actions that it leaves
// out cannot be ruled out, and which pair to look into. It panics unless c has a draw. Names have passed display.Printable.
func ConfidenceSentences(spec *game.Spec, c analysis.Confidence) []string {
	w := confidenceWords{c, confidenceFigure(spec, c)}
	sentences := []string{w.source(), w.guarantee(game.Row), w.contenders(game.Row)}
	if !w.symmetric() {
		sentences = append(sentences, w.guarantee(game.Column), w.contenders(game.Column),
			w.value())
	}
	sentences = append(sentences, w.playMore())
	if c.Inexact > 0 {
		sentences = append(sentences, fmt.Sprintf("The exact method stalled on %d of the tables, whose nearest answers were used.", c.Inexact))
	}
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
}

// IsSymmetric reports whether both players have the same figures, so that one player's say it all.
func IsSymmetric(c analysis.Confidence) bool { return confidenceWords{Confidence: c}.symmetric() }

type confidenceWords struct {
	analysis.Confidence
	figure func(payoff float64) string
}

// confidenceFigure writes shares as percentages, and other payoffs in their unit, to a hundredth of the guarantees' spread.
func confidenceFigure(spec *game.Spec, c analysis.Confidence) func(float64) string {
	unit, factor, suffix := UnitOf(spec), 1.0, ""
	if unit.Percent {
		factor, suffix = 100, "%"
	}
	spread := factor * (c.Players[game.Column].Guarantee.High/2 - c.Players[game.Row].Guarantee.Low/2)
	precision := display.PrecisionOf(max(spread/20, 1e-9*math.Abs(factor*c.StatedValue), 1e-300))
	if precision < 15 {
		precision = min(precision, 0)
	}
	return func(payoff float64) string {
		return display.WithUnit(display.GroupedFigure(precision.Round(factor*payoff))+suffix, unit.Name)
	}
}

func (w confidenceWords) symmetric() bool {
	const rounding = 1e-6
	row, column := w.Players[game.Row], w.Players[game.Column]
	if !w.MatchUp || len(row.Actions) != len(column.Actions) || math.Abs(row.Guarantee.Median+column.Guarantee.Median-1) > rounding {
		return false
	}
	return math.Abs(w.Value.Low-0.5) < rounding && math.Abs(w.Value.High-0.5) < rounding
}

func (w confidenceWords) player(side game.Side) string {
	return display.ShownNames([]string{w.Players[game.Row].Name, w.Players[game.Column].Name}, longestPlayer)[side]
}

func (w confidenceWords) actions(side game.Side) []string {
	return display.ShownNames(w.Players[side].Actions, longestInSentence)
}

// allLosses reports that every figure is below 0, so that they are worded as the first player's losses.
func (w confidenceWords) allLosses() bool {
	return max(w.StatedValue, w.Players[game.Column].Guarantee.High) < 0
}

func (w confidenceWords) value() string {
	noun := "value"
	if w.allLosses() {
		noun = "loss"
	}
	return fmt.Sprintf("With the best play for each table, the %s is %s.", noun, w.interval(w.Value))
}

func (w confidenceWords) interval(r analysis.Interval) string {
	if w.allLosses() {
		r = analysis.Interval{Low: -r.High, Median: -r.Median, High: -r.Low}
	}
	return fmt.Sprintf("typically %s (from %s to %s)", w.figure(r.Median), w.figure(r.Low), w.figure(r.High))
}

func (w confidenceWords) source() string {
	how := "that fit the games played"
	if w.Error > 0 {
		how = "with each payoff off by up to " + w.figure(w.Error)
	}
	return fmt.Sprintf("The game was solved again for %s %s. Each range holds %s%% of them.",
		display.Counted(int64(w.Draws), "table"), how, display.Trimmed(display.Precision(-4).Round(100*w.Level)))
}

func (w confidenceWords) guarantee(side game.Side) string {
	stated, sure := w.figure(w.StatedValue), w.interval(w.Players[side].Guarantee)
	switch {
	case w.symmetric():
		return fmt.Sprintf("The advice guarantees %s if the table is exact. In those tables it guarantees %s.", stated, sure)
	case w.allLosses() && side == game.Row:
		return fmt.Sprintf("%s's advice holds the loss to %s if the table is exact. In those tables it holds it to %s.",
			w.player(side), w.figure(-w.StatedValue), sure)
	case w.allLosses():
		return fmt.Sprintf("%s's advice forces a loss of %s.", w.player(side), sure)
	case side == game.Row:
		return fmt.Sprintf("%s's advice guarantees %s if the table is exact. In those tables it guarantees %s.", w.player(side), stated, sure)
	}
	return fmt.Sprintf("%s's advice holds %s to %s.", w.player(side), w.player(game.Row), sure)
}

func (w confidenceWords) contenders(side game.Side) string {
	const mostNamed = 4
	p, names := w.Players[side], w.actions(side)
	if len(p.Contenders) == 0 {
		return ""
	}
	var items []string
	for _, a := range p.Contenders[:min(len(p.Contenders), mostNamed)] {
		items = append(items, fmt.Sprintf("%s (played in %.0f%% of the tables)", names[a], 100*p.Played[a]))
	}
	list, whose := strings.Join(items, ", "), ""
	if left := len(p.Contenders) - len(items); left > 0 {
		list += " and " + display.Counted(int64(left), "other")
	}
	if !w.symmetric() {
		whose = " for " + w.player(side)
	}
	return fmt.Sprintf("Left out of the advice%s, but not ruled out: %s.", whose, list)
}

func (w confidenceWords) playMore() string {
	if len(w.PlayMore) == 0 {
		return ""
	}
	best := w.PlayMore[0]
	pair := w.actions(game.Row)[best.Row] + " against " + w.actions(game.Column)[best.Column]
	if best.Trials == nil {
		return fmt.Sprintf("The payoff that it would help most to know better is that of %s.", pair)
	}
	return fmt.Sprintf("To be surer, play more of %s, which has %s so far.", pair, display.Counted(int64(*best.Trials), "game"))
}
