package solve

import (
	"time"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// A pathRun is the exact method as an engine.
type pathRun struct {
	*record
	game      *game.Game
	options   Options
	solver    *exact.Solver
	converged bool
}

func newPathRun(g *game.Game, o Options, into *record) (*pathRun, error) {
	solver, err := exact.New(g)
	return &pathRun{record: into, game: g, options: o, solver: solver}, err
}

func (p *pathRun) round() int64 { return int64(p.solver.Steps()) }

func (p *pathRun) due(upTo int64) bool { return p.round() < upTo }

func (p *pathRun) step(int64) error {
	before := p.round()
	more := p.solver.Step()
	if more && p.round() == before {
		return nil // a large game's Newton step comes in pieces
	}
	gap, target := p.solver.Gap(), p.options.Target
	p.converged = !more && !p.solver.Stalled()
	switch {
	case target > 0 && gap <= target, target == 0 && p.converged:
		p.stopped = StoppedTarget
	case !more:
		p.stopped = StoppedStalled
	}
	if p.options.Watch {
		p.trace = append(p.trace, Checkpoint{Round: p.round(), Gap: &gap})
	}
	return nil
}

func (p *pathRun) windDown(why Stop) error { return p.halt(why) }

func (p *pathRun) windDownTime() time.Duration { return 0 }

func (p *pathRun) halt(why Stop) error {
	p.stopped = why
	return nil
}

func (p *pathRun) progress() Progress {
	return Progress{Phase: PhasePath, Round: p.round(), Fraction: p.solver.Fraction()}
}

func (p *pathRun) solution() (Solution, error) {
	s, err := certified(p.game, p.solver.LogW())
	if err == nil {
		err = s.read(p.game, preciseIf(p.converged))
	}
	s.Method, s.Steps = Exact, p.round()
	return s, err
}
