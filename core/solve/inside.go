package solve

import (
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/learn"
)

// InsideRound opens up both sides' latest round of a watched run, or returns false if there is none.
func (r *Run) InsideRound() ([2]learn.Choice, bool) {
	if sampled, ok := r.engine.(*sampledRun); ok {
		return sampled.play.Inside()
	}
	return [2]learn.Choice{}, false
}

// InsideFit opens up a step of the latest fit by Algorithm 2, counted from 1 and held to the steps that the
// fit took. It returns false if there is no such fit. It takes the steps again from the fit's own stream.
func (r *Run) InsideFit(step int64) (nudges [2]learn.Nudge, ok bool) {
	s, ok := r.engine.(*sampledRun)
	if !ok || s.options.Fit != FitSA || s.fitted.FitSteps == 0 {
		return nudges, false
	}
	again, err := newFitting(s.game, s.options, s.fittedTo, s.fitted.FitRound)
	for side := game.Row; side <= game.Column && err == nil; side++ {
		fit := again.approximations[side]
		if err = fit.Advance(min(step, s.fitted.FitSteps) - 1); err == nil {
			nudges[side], err = fit.Inside()
		}
	}
	return nudges, err == nil
}
