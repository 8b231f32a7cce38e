package solve

import "github.com/gsas-playground/gsas/core/game"

// batchSize returns how many rounds, or steps of Algorithm 2, take well under a millisecond.
func batchSize(g *game.Game) int64 {
	const actionsInABatch, overheadOfARound = 1 << 15, 16
	return actionsInABatch / int64(g.Len(game.Row)+g.Len(game.Column)+overheadOfARound)
}

// A schedule says at which rounds a sampled run takes stock. The rounds at which
// the target is tested depend on nothing but the game and the earlier tests, so
// neither watching nor batching can move the round at which a run stops.
type schedule struct {
	fit     Fit
	actions int64 // of both sides
	measure int64 // about how many rounds cost as much as measuring a gap

	last, trace, watchFit, target int64 // the next round of each, or Unlimited
}

func newSchedule(g *game.Game, o Options, known bool) schedule {
	n, m := int64(g.Len(game.Row)), int64(g.Len(game.Column))
	s := schedule{fit: o.Fit, actions: n + m, measure: n * m / (n + m) / 2, last: Unlimited, trace: Unlimited, target: Unlimited}
	if !known {
		s.measure += 1 << 13 // the best response is then a mean over many draws
	}
	if o.Rounds > 0 {
		s.last = o.Rounds
	}
	if o.Watch {
		s.trace = 1
	}
	if o.Target > 0 {
		s.target = 1
	}
	return s
}

func (s *schedule) next() int64 { return min(s.last, s.trace, s.target) }

// after returns the round that is a share further on, or further still where
// measuring that often would cost more than the rounds between. It at most doubles.
func (s *schedule) after(round, divisor int64) int64 {
	return round + max(1, round/divisor, min(round, s.measure))
}

// passTrace reports whether a checkpoint is due, and whether it gets weights, and moves on.
func (s *schedule) passTrace(round int64) (due, withFit bool) {
	if round < s.trace {
		return false, false
	}
	s.trace = s.after(round, 10)
	if round < s.watchFit {
		return true, false
	}
	// Cheap fits are made at every checkpoint. The dearest wait until the rounds have grown
	// eightfold, where all of Algorithm 2's together cost a seventh more than the last.
	const dear, scalingInSteps = 1 << 20, 1 << 13
	steps := round
	if s.fit == FitScale {
		steps = scalingInSteps
	}
	cost := float64(steps) * float64(s.actions) / dear
	if cost > 1 && round > s.last/2 {
		return true, false // the final fit is near
	}
	s.watchFit = round + int64(float64(round)*min(fitGrowth, cost))
	if s.fit == FitScale {
		s.watchFit = max(s.watchFit, min(16*round, 4*s.measure)) // it is no cheaper after few rounds
	}
	return true, true
}

// fitGrowth is the rounds from one dear fit to the next, as a multiple of the rounds before.
const fitGrowth = 7

// fitTrails reports that a checkpoint's fit would hold the rounds up for about a tenth of a second
// or more. It then takes a step every fitGrowth rounds instead, and ends as the next is due.
func (s *schedule) fitTrails(round int64) bool { return s.fit == FitSA && round > 1<<25/s.actions }

// passTarget reports whether the target is to be tested, and moves on.
func (s *schedule) passTarget(round int64) bool {
	if s.target == Unlimited || round < min(s.target, s.last) {
		return false
	}
	s.target = s.after(round, 32)
	return true
}

// postponeTarget spaces out the tests that need a fit, so that those which fail
// cost no more than a few times the one that passes.
func (s *schedule) postponeTarget(round int64) {
	if s.fit == FitSA {
		s.target = s.after(round, 2)
	} else {
		s.target = s.after(round, 4)
	}
}
