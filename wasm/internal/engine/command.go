//go:build !engine

package engine

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/problem"
)

// InputOptions are those of every command: how to read its game. A new field is a new option of gsas.js.
type InputOptions struct {
	reading.Options
	RowLog     File        `json:"rowLog,omitempty"`
	ColumnLog  File        `json:"columnLog,omitempty"`
	Situations string      `json:"situations,omitempty"`
	Joint      bool        `json:"joint,omitempty"`
	Set        Assignments `json:"set,omitempty"`
}

// Assignments are the values of a flag that takes NAME=X and may be repeated. They come as such a text,
// a list of them, or an object such as {"fine": 40} or {"fine": [0, 40]}.
type Assignments []string

// UnmarshalJSON takes each form. It keeps the order of an object's keys.
func (a *Assignments) UnmarshalJSON(encoded []byte) error {
	if json.Unmarshal(encoded, (*[]string)(a)) == nil {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	first, _ := decoder.Token() // The whole has been checked as JSON.
	if text, isText := first.(string); isText {
		*a = Assignments{text}
		return nil
	}
	if *a = nil; first != json.Delim('{') {
		return errors.New("it must be an object with a parameter's name as each key")
	}
	for decoder.More() {
		name, _ := decoder.Token()
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return err
		}
		*a = append(*a, fmt.Sprint(name, "=", strings.NewReplacer("[", "", "]", "", `"`, "", ",", ":").Replace(string(value))))
	}
	return nil
}

// A File is the content of one, which comes as text or as {"base64": text}.
type File []byte

// UnmarshalJSON takes either form.
func (f *File) UnmarshalJSON(encoded []byte) error {
	var text string
	if json.Unmarshal(encoded, &text) == nil {
		*f = File(text)
		return nil
	}
	var binary struct{ Base64 []byte }
	if err := json.Unmarshal(encoded, &binary); err != nil || binary.Base64 == nil {
		return errors.New("it must be text or bytes")
	}
	*f = binary.Base64
	return nil
}

// An invocation is one call of a command of gsas.js, once its game has been read.
type invocation struct {
	*format.Imported
	warnings     []*problem.Problem
	lastProgress time.Time
}

// command makes an operation of a command. Its arguments are the command's options beside the InputOptions, and
// its bytes are the game. Its reply is the command's JSON, with the warnings as a JSON list in its bytes.
func command[O, R any](run func(*invocation, O) (R, error)) operation {
	handle := func(s *Session, args []byte) (any, error) {
		var input InputOptions
		var options O
		if err := decodeOptions(args, &input, &options); err != nil {
			return nil, err
		}
		call, err := readInput(s.in, input)
		if err != nil {
			return nil, err
		}
		result, err := run(call, options)
		if err != nil {
			return nil, err
		}
		warnings := mapped(call.warnings, func(p *problem.Problem) string { return p.Word(optionInJS) })
		s.out, err = json.Marshal(orEmpty(warnings))
		return result, err
	}
	return operation{args: (*O)(nil), result: (*R)(nil), handle: func(s *Session, args []byte) (any, error) {
		result, err := handle(s, args)
		if err != nil {
			p := problem.Of(err)
			return nil, problem.New("%s", p.Word(optionInJS)).At(p.Line, p.Column)
		}
		return result, nil
	}}
}

// optionInJS words a flag as gsas.js takes it: in camel case, and as a key beside its value.
func optionInJS(flag, value string) string {
	words := strings.Split(flag, "-")
	for k, word := range words[1:] {
		words[k+1] = strings.ToUpper(word[:1]) + word[1:]
	}
	option := strings.Join(words, "")
	switch {
	case value == "":
		return "the option " + option
	case !strings.HasPrefix(value, `"`):
		value = strconv.Quote(value)
	}
	return "{ " + option + ": " + value + " }"
}

// decodeOptions gives each key of an object to the first of the structs that has it.
func decodeOptions(encoded []byte, into ...any) error {
	var options map[string]json.RawMessage
	if err := json.Unmarshal(encoded, &options); err != nil {
		return errors.New("the options must be an object")
	}
	for _, key := range slices.Sorted(maps.Keys(options)) {
		known := false
		for k := 0; k < len(into) && !known; k++ {
			var err error
			if known, err = decodeOption(key, options[key], into[k]); err != nil {
				return fmt.Errorf("the option %s cannot be %.40s: %w", key, options[key], err)
			}
		}
		if !known {
			return fmt.Errorf("there is no option %.40q", key)
		}
	}
	return nil
}

// decodeOption takes a number where text is wanted, since on the command line the two are one.
func decodeOption(key string, value json.RawMessage, into any) (known bool, err error) {
	decode := func(value any) error {
		encoded, _ := json.Marshal(map[string]any{key: value}) // The value came as JSON.
		decoder := json.NewDecoder(bytes.NewReader(encoded))
		decoder.DisallowUnknownFields()
		return decoder.Decode(into)
	}
	if err = decode(nil); err != nil && strings.Contains(err.Error(), "unknown field") {
		return false, nil
	}
	err = decode(value)
	wrongType, is := errors.AsType[*json.UnmarshalTypeError](err)
	if !is {
		return true, err
	}
	wanted := wrongType.Type.Kind().String()
	if wanted == "string" && wrongType.Value == "number" {
		return true, decode(string(value))
	}
	words := map[string]string{"string": "text", "bool": "true or false", "float64": "a number", "uint64": "a whole number from 0 up"}
	if words[wanted] == "" {
		words[wanted] = "a whole number"
	}
	return true, errors.New("it must be " + words[wanted])
}

func readInput(data []byte, o InputOptions) (*invocation, error) {
	in, err := format.ReadWith(data, o.Options)
	if err != nil {
		return nil, err
	}
	settings, err := format.ParseSettings(o.Set)
	if err == nil {
		err = in.Set(settings)
	}
	if err != nil {
		return nil, err
	}
	call := &invocation{Imported: in, warnings: in.Problems}
	var logs [2]*format.Log
	for side, content := range [2]File{o.RowLog, o.ColumnLog} {
		if content == nil {
			continue
		}
		name := [2]string{"rowLog", "columnLog"}[side]
		logs[side], err = format.ReadLogOf(content, in.Spec.Players[side], reading.Options{Encoding: o.Encoding})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		logs[side].Name = name
	}
	if logs == [2]*format.Log{} {
		if o.Situations != "" {
			return nil, problem.New("{{situations}} needs {{row-log}} or {{column-log}}")
		} else if o.Joint {
			return nil, problem.New("{{joint}} needs {{row-log}} and {{column-log}}")
		}
		return call, nil
	}
	logged, err := format.ApplyLogsWith(in.Spec, logs, format.LogOptions{Situations: o.Situations, Joint: o.Joint})
	if err != nil {
		return nil, err
	}
	in.Spec, call.warnings = logged.Spec, slices.Concat(call.warnings, logged.Problems)
	return call, nil
}

// report passes on the first news of progress, and then at most twenty a second.
func (c *invocation) report(progress func() any) {
	if time.Since(c.lastProgress) < 50*time.Millisecond {
		return
	}
	c.lastProgress = time.Now()
	if encoded, err := json.Marshal(progress()); err == nil {
		ReportProgress(encoded)
	}
}
