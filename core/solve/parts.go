package solve

import (
	"cmp"
	"slices"
	"time"

	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/problem"
)

// maxLearnedCells limits the payoffs of all situations together, since their learners are all at work at once.
const maxLearnedCells = 400_000_000

// startParts runs each part as begin says, and builds none but the first until its turn comes.
func startParts(x *game.Expansion, o Options, begin func(part int) (*Run, error)) (*Run, error) {
	if err := x.Check(); err != nil {
		return nil, err
	}
	if x.Hidden() != nil {
		begin = func(int) (*Run, error) { return startHidden(x, o) }
	}
	start := time.Now()
	first, err := begin(0)
	if err != nil {
		return nil, err
	}
	first.spent = time.Since(start)
	if x.Plain() || x.Hidden() != nil {
		return first, nil
	}
	rows, columns := x.Game(0).Len(game.Row), x.Game(0).Len(game.Column)
	if o.Method != Exact && x.Len()*rows > maxLearnedCells/columns {
		return nil, problem.New("%d situations of a %d×%d game are over the learners' limit of %d payoffs in all",
			x.Len(), rows, columns, maxLearnedCells).Advise("; use {{method exact}}")
	}
	r := &Run{even: first.even, games: x.Len(), limit: o.Time, spent: first.spent}
	all := &situationsRun{record: &r.record, game: x, options: o, begin: begin, parts: make([]situationPart, x.Len()), left: x.Len()}
	all.parts[0].run, all.beginning, r.engine = first, first.spent, all
	return r, nil
}

// A situationsRun is an engine with a run for each situation. Learners take turns, so that they
// are level whenever they stop. Exact solvers go one after another, so that one is in memory.
type situationsRun struct {
	*record
	game      *game.Expansion
	begin     func(part int) (*Run, error)
	options   Options
	parts     []situationPart
	turn      int
	beginning time.Duration // what it took to build the first part and begin its run
	left      int           // parts that have not ended
}

type situationPart struct {
	run    *Run // nil before it begins and after it ends
	ended  bool
	answer Solution
	trace  []Checkpoint
}

func (p *situationPart) due(upTo int64) bool {
	return !p.ended && (p.run == nil || p.run.engine.due(upTo))
}

// next returns the part whose turn it is, or −1.
func (s *situationsRun) next(upTo int64) int {
	for i := range s.parts {
		if k := (s.turn + i) % len(s.parts); s.parts[k].due(upTo) {
			return k
		}
	}
	return -1
}

func (s *situationsRun) due(upTo int64) bool { return s.next(upTo) >= 0 }

func (s *situationsRun) step(upTo int64) error {
	k := s.next(upTo)
	s.turn = k
	if s.options.Method != Exact {
		s.turn++
	}
	return s.apply(k, func(r *Run) error {
		r.Step(min(upTo, 2*r.Progress().Round+8)) // short turns at first, so that all have played before time is up
		return nil
	})
}

// apply does something to a part's run, which it begins if need be, and lets go once it has ended.
func (s *situationsRun) apply(k int, do func(*Run) error) (err error) {
	p := &s.parts[k]
	if p.ended {
		return nil
	}
	if p.run == nil {
		if p.run, err = s.begin(k); err != nil {
			return err
		}
	}
	r := p.run
	if err = do(r); err == nil && r.Done() {
		*p = situationPart{ended: true, answer: r.Solution(), trace: r.trace}
		s.left--
		if s.left == 0 {
			s.stopped = s.overallStop()
		}
	}
	return cmp.Or(err, r.err)
}

func (s *situationsRun) applyAll(do func(*Run) error) (err error) {
	for k := 0; k < len(s.parts) && err == nil; k++ {
		err = s.apply(k, do)
	}
	return err
}

func (s *situationsRun) overallStop() Stop {
	for _, stop := range [...]Stop{StoppedInterrupted, StoppedTime, StoppedStalled, StoppedRounds} {
		if slices.ContainsFunc(s.parts, func(p situationPart) bool { return p.answer.Stopped == stop }) {
			return stop
		}
	}
	return StoppedTarget
}

func (s *situationsRun) windDown(why Stop) error {
	return s.applyAll(func(r *Run) error {
		if s.options.Method != Exact && !r.Step(1) && r.Done() { // a learner needs a round to fit weights to
			return nil
		}
		return r.engine.windDown(why)
	})
}

// windDownTime takes the parts to be alike. It leaves some time to learn however many they are.
func (s *situationsRun) windDownTime(limit, certificate time.Duration) time.Duration {
	var each, running, waiting time.Duration
	for k := range s.parts {
		switch p := &s.parts[k]; {
		case p.ended:
		case p.run == nil:
			waiting++
		case running == 0:
			running, each = 1, p.run.engine.windDownTime(limit, certificate)
		default:
			running++
		}
	}
	return min(each*running+s.beginning*waiting, limit*3/4)
}

func (s *situationsRun) halt(why Stop) error {
	return s.applyAll(func(r *Run) error { return r.engine.halt(why) })
}

// progress has the round of the learner that is furthest behind, or the Newton steps of all.
func (s *situationsRun) progress() Progress {
	all, steps := Progress{Round: Unlimited}, int64(0)
	for k := range s.parts {
		var p Progress
		if part := &s.parts[k]; part.ended {
			p = Progress{Round: part.answer.Rounds + part.answer.Steps, Fraction: 1}
		} else if part.run != nil {
			p = part.run.Progress()
		}
		all.Phase, all.Round, all.Rounds = cmp.Or(all.Phase, p.Phase), min(all.Round, p.Round), max(all.Rounds, p.Rounds)
		all.Fraction, steps = all.Fraction+p.Fraction, steps+p.Round
	}
	all.Fraction /= float64(len(s.parts))
	if s.options.Method == Exact {
		all.Phase, all.Round = PhasePath, steps
	}
	all.Phase = cmp.Or(all.Phase, PhaseLearn)
	return all
}

func (s *situationsRun) solution() (Solution, error) {
	answers := make([]Solution, len(s.parts))
	for k, p := range s.parts {
		answers[k] = p.answer
		if p.ended {
			continue
		}
		var err error
		if p.run == nil {
			if p.run, err = s.begin(k); err != nil {
				return Solution{}, err
			}
		}
		answers[k] = p.run.Solution()
		if p.run.err != nil {
			return Solution{}, p.run.err
		}
	}
	return mapBack(s.game, answers), nil
}
