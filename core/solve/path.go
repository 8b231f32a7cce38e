package solve

import (
	"time"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// A pathRun is the exact method as an engine.
type pathRun struct {
	*record
	game     *game.Game
	options  Options
	solver   *exact.Solver
	final    *Solution   // once the solver has converged
	verdicts *verdictRun // while they are being added to final
}

func newPathRun(g *game.Game, o Options, into *record) (*pathRun, error) {
	solver, err := exact.New(g)
	return &pathRun{record: into, game: g, options: o, solver: solver}, err
}

func (p *pathRun) round() int64 { return int64(p.solver.Steps()) }

func (p *pathRun) due(upTo int64) bool { return p.verdicts != nil || p.round() < upTo }

func (p *pathRun) step(int64) error {
	if p.verdicts != nil {
		p.stepVerdicts()
		return nil
	}
	before := p.round()
	more := p.solver.Step()
	if more && p.round() == before {
		return nil // a large game's Newton step comes in pieces
	}
	if p.options.Watch {
		p.trace = append(p.trace, Checkpoint{Round: p.round(), Gap: new(p.solver.Gap())})
	}
	if more || p.solver.Stalled() {
		p.stopIfDue(more)
		return nil
	}
	final, err := p.readAs(preciseWeights)
	if p.final = &final; err != nil || !p.game.ZeroSum() {
		p.stopIfDue(false)
		return err
	}
	p.verdicts = newVerdictRun(p.game, p.final)
	p.stepVerdicts()
	return nil
}

func (p *pathRun) stepVerdicts() {
	if !p.verdicts.step(p.final) {
		p.verdicts = nil
		p.stopIfDue(false)
	}
}

func (p *pathRun) stopIfDue(more bool) {
	switch target := p.options.Target; {
	case target > 0 && p.solver.Gap() <= target, target == 0 && p.final != nil:
		p.stopped = StoppedTarget
	case !more:
		p.stopped = StoppedStalled
	}
}

func (p *pathRun) windDown(why Stop) error { return p.halt(why) }

func (p *pathRun) windDownTime(time.Duration) time.Duration { return 0 }

func (p *pathRun) halt(why Stop) error {
	p.stopped = why
	return nil
}

func (p *pathRun) progress() Progress {
	const ofSolver = 0.99 // the rest is for the verdicts
	return Progress{Phase: PhasePath, Round: p.round(), Fraction: ofSolver * p.solver.Fraction()}
}

func (p *pathRun) solution() (Solution, error) {
	if p.final != nil {
		return *p.final, nil
	}
	return p.readAs(roughWeights)
}

func (p *pathRun) readAs(how reading) (Solution, error) {
	s, err := certified(p.game, p.solver.LogW())
	if err == nil {
		err = s.read(p.game, how)
	}
	s.Method, s.Steps = Exact, p.round()
	return s, err
}
