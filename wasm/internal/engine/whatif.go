//go:build !engine

package engine

import (
	"cmp"
	"errors"
	"reflect"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/solve"
)

// pending is the work under way on the loaded game, which a later request takes up.
type pending struct {
	search     *solve.Search
	overall    *solve.Run
	sweep      *analysis.Sweep
	neglect    *analysis.Neglect
	regions    *analysis.Map
	worths     *analysis.WorthSolver
	worthPicks []solve.Pick // that worths follows
	confidence *analysis.ConfidenceRun
	knowledge  *analysis.KnowledgeSolver
	usual      *analysis.Usual
}

// Variables are the numbers that can be swept, and the one that is.
type Variables struct {
	Groups []analysis.VariableGroup `json:"groups"`
	Swept  analysis.VariableInfo    `json:"swept"`
	At     [2]int                   `json:"at"` // its group, and its place there
}

// A SweepRequest says what to vary. From and To each default to that end of the variable's own range.
type SweepRequest struct {
	Variable *analysis.Variable `json:"variable,omitempty"`
	From     *float64           `json:"from,omitempty"`
	To       *float64           `json:"to,omitempty"`
	Picks    []solve.Pick       `json:"picks,omitempty"` // the curve passes through them
}

// sweep starts a sweep of the loaded game, in place of any other.
// Without a variable that the game has, it takes the game's first uncertain number, over its own range.
func (s *Session) sweep(r SweepRequest) (variables Variables, err error) {
	if s.spec == nil {
		return variables, errNoGame
	}
	if variables.Groups, err = analysis.Variables(s.spec); err != nil {
		return variables, err
	}
	variables.Swept = analysis.FirstVariable(variables.Groups)
	if r.Variable != nil {
		if info, lacking := r.Variable.Info(s.spec); lacking == nil {
			variables.Swept = info
		} else {
			r.From, r.To = nil, nil
		}
	}
	variable := variables.Swept.Variable
	for g, group := range variables.Groups {
		for k, info := range group.Variables {
			if info.Variable == variable || group.Grid && info.Variable.Kind == variable.Kind {
				variables.At = [2]int{g, k}
			}
		}
	}
	span := analysis.Range{From: *cmp.Or(r.From, &variables.Swept.From), To: *cmp.Or(r.To, &variables.Swept.To)}
	if s.pending.sweep, err = analysis.NewSweep(s.spec, variable, span); err != nil {
		return variables, err
	}
	s.pending.sweep.Follow(r.Picks)
	return variables, nil
}

// A SettingRequest asks for a game's availability with one of its variables at a setting.
type SettingRequest struct {
	Game     Game              `json:"game"`
	Variable analysis.Variable `json:"variable"`
	Setting  float64           `json:"setting"`
}

func (*Session) withSetting(t SettingRequest) (Game, error) {
	spec, err := t.Game.withoutPayoffs()
	if err == nil {
		spec, err = t.Variable.Set(spec, t.Setting)
	}
	if err != nil {
		return Game{}, err
	}
	return headerOf(spec), nil
}

// A SweepProgress is a sweep so far.
type SweepProgress struct {
	Curve analysis.Curve `json:"curve"`
	More  bool           `json:"more"`
}

func (s *Session) advanceSweep(milliseconds float64) (SweepProgress, error) {
	sweep := s.pending.sweep
	if sweep == nil {
		return SweepProgress{}, errors.New("no sweep has been started")
	}
	more := stepFor(milliseconds, sweep.Step)
	curve := sweep.Result()
	curve.Points = orEmpty(curve.Points)
	return SweepProgress{curve, more}, nil
}

// A WorthsProgress is what always having each action would be worth, as far as it is known.
type WorthsProgress struct {
	Worths analysis.Worths `json:"worths"`
	More   bool            `json:"more"`
}

// worths is about the whole game. It takes up where it left off, until the game or the picks change.
func (s *Session) worths(r OverallRequest) (_ WorthsProgress, err error) {
	if s.spec == nil {
		return WorthsProgress{}, errNoGame
	}
	at := &s.pending
	if at.worths == nil || !reflect.DeepEqual(at.worthPicks, r.Picks) {
		if at.worths, err = analysis.NewWorthSolver(s.spec); err != nil {
			return WorthsProgress{}, err
		}
		at.worthPicks = r.Picks
		at.worths.Follow(r.Picks)
	}
	more := stepFor(r.Milliseconds, at.worths.Step)
	worths := at.worths.Result()
	worths.Actions = orEmpty(worths.Actions)
	return WorthsProgress{worths, more}, nil
}

// A NeglectProgress has the cost of ignoring availability once it is known. A general-sum game has none.
type NeglectProgress struct {
	Cost *analysis.Cost `json:"cost,omitempty"`
	More bool           `json:"more"`
}

// neglect is about the situation on show. It takes up where it left off, until another game is loaded.
func (s *Session) neglect(milliseconds float64) (_ NeglectProgress, err error) {
	if s.game == nil {
		return NeglectProgress{}, errNoGame
	}
	if !s.game.ZeroSum() {
		return NeglectProgress{}, nil
	}
	if s.pending.neglect == nil {
		if s.pending.neglect, err = analysis.NewNeglect(s.game); err != nil {
			return NeglectProgress{}, err
		}
	}
	more := stepFor(milliseconds, s.pending.neglect.Step)
	return NeglectProgress{s.pending.neglect.Result(), more}, nil
}

// A MapRequest asks what is played at each setting of two parameters.
type MapRequest struct {
	Axes   [2]analysis.Axis `json:"axes"`
	Points int              `json:"points"`
}

func (s *Session) startMap(r MapRequest) (_ none, err error) {
	s.pending.regions, err = analysis.NewMap(s.spec, r.Axes, r.Points)
	return none{}, err
}

// A MapProgress is a map so far.
type MapProgress struct {
	Map  analysis.MapResult `json:"map"`
	More bool               `json:"more"`
}

func (s *Session) advanceMap(milliseconds float64) (MapProgress, error) {
	regions := s.pending.regions
	if regions == nil {
		return MapProgress{}, errors.New("no map has been started")
	}
	more := stepFor(milliseconds, regions.Step)
	return MapProgress{regions.Result(), more}, nil
}
