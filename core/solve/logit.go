package solve

import (
	"cmp"
	"time"

	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/game"
)

// A logitRun is the exact method as an engine.
type logitRun struct {
	*record
	game     *game.Game
	options  Options
	solver   *exact.Solver
	final    *Solution   // once the solver has converged
	verdicts *verdictRun // while they are being added to final

	// followPick takes a step of a pick's continuation, which is tried before the solver. As a function it lets
	// the linker leave the search for equilibria out of the first WebAssembly module, which takes no picks.
	followPick func() error
}

func newLogitRun(g *game.Game, o Options, into *record) (*logitRun, error) {
	newSolver := exact.New
	if o.AnyEquilibrium {
		newSolver = exact.NewForAny
	}
	solver, err := newSolver(g)
	return &logitRun{record: into, game: g, options: o, solver: solver}, err
}

// take uses the hints for one part of a game.
func (p *logitRun) take(h Hints, part int) {
	for _, near := range h.Near {
		if next := p.followPick; near.Situation == part && p.options.FiguresOnly {
			p.followPick = func() error {
				logW, found := p.solver.Near(near.LogW)
				if p.followPick = next; !found {
					return nil
				}
				return p.endWith(logW, found)
			}
		}
	}
	for _, pick := range h.Picks {
		if pick.Situation == part {
			c := newContinuation(p.game, pick.LogW)
			p.followPick = func() error { return p.stepContinuation(c) }
		}
	}
	if solved, ok := h.Solved[part]; ok {
		p.final, p.stopped = &solved, cmp.Or(solved.Stopped, StoppedTarget)
	}
}

func (p *logitRun) round() int64 { return int64(p.solver.Steps()) }

func (p *logitRun) due(upTo int64) bool { return p.verdicts != nil || p.round() < upTo }

func (p *logitRun) step(int64) error {
	if p.verdicts != nil {
		p.stepVerdicts()
		return nil
	}
	if p.followPick != nil {
		return p.followPick()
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
	final, err := p.readAs(p.solver.LogW(), preciseWeights)
	p.final = &final
	if err != nil || p.options.FiguresOnly || !p.game.ZeroSum() {
		p.stopIfDue(false)
		return err
	}
	p.verdicts = newVerdictRun(p.game, p.final, p.solver.UnroundedLogW())
	p.stepVerdicts()
	return nil
}

func (p *logitRun) stepContinuation(c *continuation) error {
	if c.Step() {
		return nil
	}
	return p.endWith(c.LogW())
}

// endWith ends the run with an equilibrium that a hint has led to, or else leaves it to the solver.
func (p *logitRun) endWith(logW [2][]float64, found bool) error {
	p.followPick = nil
	if !found {
		return nil
	}
	final, err := p.readAs(logW, preciseWeights)
	p.final, p.stopped = &final, StoppedTarget
	return err
}

func (p *logitRun) stepVerdicts() {
	if !p.verdicts.step(p.final) {
		p.verdicts = nil
		p.stopIfDue(false)
	}
}

func (p *logitRun) stopIfDue(more bool) {
	switch target := p.options.Target; {
	case target > 0 && p.solver.Gap() <= target, target == 0 && p.final != nil:
		p.stopped = StoppedTarget
	case !more:
		p.stopped = StoppedStalled
	}
}

func (p *logitRun) windDown(why Stop) error { return p.halt(why) }

func (p *logitRun) windDownTime(_, _ time.Duration) time.Duration { return 0 }

func (p *logitRun) halt(why Stop) error {
	p.stopped = why
	return nil
}

func (p *logitRun) progress() Progress {
	const ofSolver = 0.99 // the rest is for the verdicts
	return Progress{Phase: PhasePath, Round: p.round(), Fraction: ofSolver * p.solver.Fraction()}
}

func (p *logitRun) solution() (Solution, error) {
	if p.final != nil {
		return *p.final, nil
	}
	return p.readAs(p.solver.LogW(), roughWeights)
}

func (p *logitRun) readAs(logW [2][]float64, how reading) (Solution, error) {
	s, err := certified(p.game, logW)
	if err == nil && !p.options.FiguresOnly {
		err = s.read(p.game, how)
	}
	s.Method, s.Steps = Exact, p.round()
	return s, err
}
