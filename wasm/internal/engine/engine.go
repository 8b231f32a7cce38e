// Package engine answers the page's requests. It is plain Go, so it is tested
// natively; web/src/model/wire.ts is written from its types by a test.
package engine

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/gsas-playground/gsas/core/game"
)

// A Session is one worker's state. The zero Session is ready for use.
type Session struct {
	spec  *game.Spec
	parts *game.Expansion
	game  *game.Game // of the situation on show; nil with hidden information
	run   *activeRun

	pending pending

	in, out []byte // the bytes that came with the request, and those that go with its reply
}

// An operation's args and result are nil pointers that record its types.
type operation struct {
	handle       func(s *Session, args []byte) (any, error)
	args, result any
	module       string // the smallest module that has it
}

func op[A, R any](handle func(*Session, A) (R, error)) operation {
	return operation{args: (*A)(nil), result: (*R)(nil), handle: func(s *Session, encoded []byte) (any, error) {
		var args A
		if err := json.Unmarshal(encoded, &args); err != nil {
			return nil, fmt.Errorf("the request is malformed: %w", err)
		}
		return handle(s, args)
	}}
}

// ReportProgress is given the JSON of a long operation's progress, while the operation is under way.
var ReportProgress = func([]byte) {}

type none struct{}

var operations = map[string]operation{}

// register adds a module's operations. The build tag "engine" leaves out module_full.go, and
// the linker then drops all that only its operations call.
func register(module string, added map[string]operation) {
	for name, operation := range added {
		operation.module = module
		operations[name] = operation
	}
}

// Handle performs one operation. Arguments and result are JSON; data carries
// files and payoffs, which are too bulky for it.
func (s *Session) Handle(name string, args, data []byte) (result, out []byte, err error) {
	operation, known := operations[name]
	if !known {
		return nil, nil, fmt.Errorf("unknown operation %q", name)
	}
	s.in = data
	defer func() {
		s.in, s.out = nil, nil
		// A panic that reached JavaScript would end the instance.
		if cause := recover(); cause != nil {
			result, out, err = nil, nil, fmt.Errorf("internal fault in %s: %v", name, cause)
		}
	}()
	answer, err := operation.handle(s, args)
	if errors.Is(err, errNoGame) && s.spec != nil {
		err = errNeedsIndependence
	}
	if err != nil {
		return nil, nil, err
	}
	result, err = json.Marshal(answer)
	return result, s.out, err
}

var (
	errNoGame = errors.New("no game is loaded")
	// errNeedsIndependence is what errNoGame means once a game is loaded: the operation needs a plain one.
	errNeedsIndependence = errors.New("this needs the players' deals to be independent, but the game has hidden information")
)

// load sets the game that later requests work on. Without data it keeps the last payoffs.
func (s *Session) load(header Game) (warnings []string, err error) {
	var payoffs [][]game.Number
	if len(s.in) == 0 && s.spec != nil {
		payoffs = stacked(s.spec)
	}
	*s = Session{in: s.in} // Let a huge game go before the next is built.
	if payoffs == nil {
		if payoffs, err = header.payoffs(s.in); err != nil {
			return nil, err
		}
	}
	spec, err := header.withPayoffs(payoffs)
	if err != nil {
		return nil, err
	}
	if s.parts, warnings, err = spec.Expand(); err != nil {
		return nil, err
	}
	if s.spec = spec; s.parts.Hidden() == nil {
		s.game = s.parts.Game(header.Shown)
	}
	return orEmpty(warnings), nil
}

// stepFor steps at least once, and until the time is up or no work is left.
func stepFor(milliseconds float64, step func() (more bool)) (more bool) {
	deadline := time.Now().Add(time.Duration(milliseconds * float64(time.Millisecond)))
	for step() {
		if !time.Now().Before(deadline) {
			return true
		}
	}
	return false
}

// orEmpty keeps a nil slice from reaching the page as null.
func orEmpty[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
