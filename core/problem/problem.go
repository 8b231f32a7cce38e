// Package problem holds refusals and warnings as data, so that each caller can word them for its own users:
// the command line names an option by its flag, and the playground by its control.
package problem

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gsas-playground/gsas/core/internal/module"
)

// A Problem is a refusal or a warning. Its methods change nothing, and return a new one.
type Problem struct {
	Parts  []Part `json:"parts"`
	Line   int    `json:"line,omitempty"`   // of the input, from 1, or 0 if there is none; in a workbook, the row
	Column int    `json:"column,omitempty"` // the cell of that line, from 1, or 0 if there is none
	// NeedsFull is set only by the playground's first WebAssembly module, for a game that it leaves to the full one.
	NeedsFull bool `json:"needsFull,omitempty"`

	wrapped error
}

// A Part is a piece of a problem's sentence: either plain text, or the mention of an option.
type Part struct {
	Text   string `json:"text,omitempty"`
	Option string `json:"option,omitempty"` // named as its flag is, without the dashes
	Value  string `json:"value,omitempty"`  // of the option, if the sentence gives one
	// Advice marks the parts that say which options would mend the problem. The others are its cause, and make a sentence alone.
	Advice bool `json:"advice,omitempty"`
}

// New formats a cause as fmt.Sprintf does. In the format, {{fill}} mentions an option, and {{fill %v}} one with a value.
// The arguments are never searched for braces, so they may hold a user's text.
func New(format string, args ...any) *Problem { return new(Problem).And(format, args...) }

// And continues the cause. The format is as for New, and starts with its own punctuation.
func (p *Problem) And(format string, args ...any) *Problem {
	return p.with(partsOf(false, format, args))
}

// Advise adds the options that would mend the problem, as in Advise("; give {{layout long}}").
func (p *Problem) Advise(format string, args ...any) *Problem {
	return p.with(partsOf(true, format, args))
}

// Then adds another problem's sentence after some punctuation.
func (p *Problem) Then(punctuation string, next *Problem) *Problem {
	return p.with([]Part{{Text: punctuation, Advice: len(next.Parts) > 0 && next.Parts[0].Advice}}).with(next.Parts)
}

// After puts some text, such as a file's name, before the cause.
func (p *Problem) After(text string) *Problem {
	q := *p
	q.Parts = slices.Concat([]Part{{Text: text}}, p.Parts)
	return &q
}

// At gives the problem its place in the input.
func (p *Problem) At(line, column int) *Problem {
	q := *p
	q.Line, q.Column = line, column
	return &q
}

func (p *Problem) with(parts []Part) *Problem {
	q := *p
	q.Parts = slices.Concat(p.Parts, parts)
	return &q
}

func partsOf(advice bool, format string, args []any) (parts []Part) {
	// fill formats a piece with as many of the arguments as it has verbs.
	fill := func(piece string) string {
		verbs := min(strings.Count(piece, "%")-2*strings.Count(piece, "%%"), len(args))
		own := args[:verbs]
		args = args[verbs:]
		return fmt.Sprintf(piece, own...)
	}
	for format != "" {
		text, rest, _ := strings.Cut(format, "{{")
		mention, after, _ := strings.Cut(rest, "}}")
		if text != "" {
			parts = append(parts, Part{Text: fill(text), Advice: advice})
		}
		if name, value, _ := strings.Cut(mention, " "); name != "" {
			parts = append(parts, Part{Option: fill(name), Value: fill(value), Advice: advice})
		}
		format = after
	}
	return parts
}

// Word returns the whole sentence, with each option as the caller names it.
func (p *Problem) Word(name func(option, value string) string) string {
	var sentence strings.Builder
	for _, part := range p.Parts {
		if part.Option == "" {
			sentence.WriteString(part.Text)
		} else {
			sentence.WriteString(name(part.Option, part.Value))
		}
	}
	return sentence.String()
}

// Flag names an option as the command line does.
func Flag(option, value string) string { return strings.TrimSuffix("--"+option+" "+value, " ") }

// Error words the problem for the command line.
func (p *Problem) Error() string { return p.Word(Flag) }

// Unwrap returns the error that Of made the problem from, or nil.
func (p *Problem) Unwrap() error { return p.wrapped }

// Of returns any error but nil as a problem with the same message. It keeps the options of the problems
// that the error wraps or joins, and the place of the first.
func Of(err error) *Problem {
	var inner []error
	switch err := err.(type) { //nolint:errorlint // the tree is walked one level at a time
	case *Problem:
		return err
	case interface{ Unwrap() error }:
		inner = []error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		inner = err.Unwrap()
	}
	p, rest := &Problem{NeedsFull: errors.Is(err, module.ErrNeedsFull), wrapped: err}, err.Error()
	for _, cause := range inner {
		if cause == nil {
			continue
		}
		before, after, quoted := strings.Cut(rest, cause.Error())
		if !quoted {
			continue
		}
		within := Of(cause)
		if p.Line == 0 {
			p.Line, p.Column = within.Line, within.Column
		}
		p.Parts, rest = slices.Concat(p.Parts, []Part{{Text: before}}, within.Parts), after
	}
	p.Parts = slices.DeleteFunc(append(p.Parts, Part{Text: rest}), func(part Part) bool { return part == Part{} })
	return p
}

// FromTexts makes problems of messages that mention no option.
func FromTexts(messages []string) (problems []*Problem) {
	for _, message := range messages {
		problems = append(problems, New("%s", message))
	}
	return problems
}

// Texts words problems for the command line.
func Texts(problems []*Problem) (messages []string) {
	for _, p := range problems {
		messages = append(messages, p.Error())
	}
	return messages
}
