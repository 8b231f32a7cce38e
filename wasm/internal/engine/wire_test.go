//go:build !js

package engine

import (
	"encoding/binary"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/analysis"
	"github.com/gsas-playground/gsas/core/exact"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/gallery"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/lab"
	"github.com/gsas-playground/gsas/core/problem"
	"github.com/gsas-playground/gsas/core/solve"
)

const wirePath = "../../../web/src/model/wire.ts"

var update = flag.Bool("update", false, "rewrite wire.ts")

func union[T any](values ...T) (reflect.Type, string) {
	var spelled []string
	for _, value := range values {
		spelled = append(spelled, fmt.Sprintf("%#v", value))
	}
	return reflect.TypeFor[T](), strings.Join(spelled, " | ")
}

type typeScript struct {
	t        *testing.T
	unions   map[reflect.Type]string
	declared map[string]reflect.Type
	bodies   map[string]string
}

func (ts *typeScript) addUnion(t reflect.Type, spelled string) { ts.unions[t] = spelled }

func (ts *typeScript) name(t reflect.Type) string {
	if spelled, ok := ts.unions[t]; ok {
		return "(" + spelled + ")"
	}
	switch t.Kind() {
	case reflect.Bool:
		return "boolean"
	case reflect.String:
		return "string"
	case reflect.Int, reflect.Int64, reflect.Uint64, reflect.Float64:
		return "number"
	case reflect.Interface:
		return "unknown"
	case reflect.Pointer:
		return "(" + ts.name(t.Elem()) + " | null)"
	case reflect.Slice:
		return ts.name(t.Elem()) + "[]"
	case reflect.Map:
		return "Record<string, " + ts.name(t.Elem()) + ">"
	case reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{ts.name(t.Elem())}, t.Len()), ", ") + "]"
	case reflect.Struct:
		return ts.declare(t)
	}
	ts.t.Fatalf("%v has no TypeScript type", t)
	return ""
}

func (ts *typeScript) declare(t reflect.Type) string {
	if t.NumField() == 0 {
		return "null"
	}
	name := t.Name()
	if strings.HasSuffix(t.PkgPath(), "/lab") {
		name = "Lab" + name
	} else if strings.HasSuffix(t.PkgPath(), "/reading") {
		name = "Reading" + name
	}
	if t == reflect.TypeFor[solve.Pick]() {
		name = "Picked" // TypeScript has a Pick of its own
	}
	if earlier, seen := ts.declared[name]; seen {
		if earlier != t {
			ts.t.Fatalf("%v and %v would share a name", earlier, t)
		}
		return name
	}
	ts.declared[name] = t
	if t == reflect.TypeFor[Rule]() {
		ts.bodies[name] = ts.ruleFields()
		return name
	}
	var body strings.Builder
	for _, field := range reflect.VisibleFields(t) {
		key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if key == "-" || field.Anonymous || !field.IsExported() {
			continue
		}
		if key == "" {
			ts.t.Fatalf("%v.%s has no JSON name", t, field.Name)
		}
		if options != "" {
			key += "?"
			if field.Type.Kind() == reflect.Pointer {
				field.Type = field.Type.Elem()
			}
		}
		fmt.Fprintf(&body, "  %s: %s;\n", key, ts.name(field.Type))
	}
	ts.bodies[name] = body.String()
	return name
}

// ruleFields declares the fields of every kind, since a Rule has those of its own.
func (ts *typeScript) ruleFields() string {
	body := fmt.Sprintf("  kind: %s;\n", ts.name(reflect.TypeFor[game.Kind]()))
	for _, rule := range game.SampleRules() {
		fields, _ := rule.Fields()
		for _, field := range fields {
			if line := fmt.Sprintf("  %s?: %s;\n", field.Key, ts.name(reflect.TypeOf(fieldOnWire(field.Value)))); !strings.Contains(body, line) {
				body += line
			}
		}
	}
	return body
}

func firstExample(t *testing.T) []byte {
	origin := gallery.Origin{Name: "rps"}
	header, data := call[Game](t, &Session{}, "open", origin, nil)
	payoffs := make([]float64, len(data)/8)
	if _, err := binary.Decode(data, binary.LittleEndian, payoffs); err != nil {
		t.Fatal(err)
	}
	encoded, err := json.Marshal(map[string]any{"origin": origin, "game": header, "payoffs": payoffs})
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func writeMethods(t *testing.T, out *strings.Builder) {
	_, names := union(solve.Methods()...)
	fmt.Fprintf(out, "export type Method = %s;\n\n", names)
	out.WriteString("/** The table of methods, with the default first. All but the last are learners. */\n")
	out.WriteString("export const methods: { name: Method; label: string; about: string; proven: boolean; update: string; formula: string }[] = [\n")
	for _, method := range solve.Methods() {
		learner, learns := method.Learner()
		row, err := json.Marshal(map[string]any{
			"name": method, "label": method.Label(), "about": method.About(),
			"proven": learner.Proven || !learns, "update": learner.Update, "formula": learner.Formula,
		})
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(out, "  %s,\n", row)
	}
	out.WriteString("];\n\n")
}

func wire(t *testing.T) string {
	ts := typeScript{t, map[reflect.Type]string{}, map[string]reflect.Type{}, map[string]string{}}
	ts.addUnion(reflect.TypeFor[Assignments](), "string | string[] | Record<string, number | string | (number | string)[]>")
	ts.addUnion(reflect.TypeFor[File](), "string | ArrayBuffer | ArrayBufferView")
	ts.addUnion(union(game.Row, game.Column))
	ts.addUnion(union(game.Kinds()...))
	ts.addUnion(union(solve.Methods()...))
	ts.addUnion(union(solve.FitSA, solve.FitScale, solve.FitNone))
	ts.addUnion(union(solve.AccessKnown, solve.AccessSamples))
	ts.addUnion(union(reading.Matrix, reading.Long, reading.Matches, reading.Targets))
	ts.addUnion(union(fillers[reading.Mirror:]...))
	ts.addUnion(union(lab.Scaling, lab.Convergence, lab.FitStep))
	ts.addUnion(union(lab.Measured, lab.Bound, lab.Published))
	ts.addUnion(union(lab.Finished, lab.OutOfBudget, lab.TooLarge, lab.Failed))

	var out strings.Builder
	out.WriteString("// The engine's types, held to the Go source by a test. To bring them up to date:\n")
	out.WriteString("// go test ./wasm/internal/engine -run TestWire -update\n\n")
	fmt.Fprintf(&out, "export const limits = { actions: %d, exactActions: %d, generalActions: %d, settledActions: %d, nameLength: %d, unitLength: %d, textLength: %d, bytes: %d, previewActions: %d, situations: %d };\n",
		game.MaxActions, exact.MaxActions, exact.MaxGeneralActions, solve.MaxPlainSearchActions, game.MaxNameLength, game.MaxUnitLength, game.MaxTextLength, format.MaxBytes, previewActions, game.MaxSituations)
	fmt.Fprintf(&out, "export const talkLimits = { scenes: %d, title: %d, caption: %d, bytes: %d };\n", format.MaxScenes, format.MaxSceneTitle, format.MaxCaption, format.MaxDeckBytes)
	fmt.Fprintf(&out, "export const pictureLimits = { replies: %d, grid: %d, dominance: %d };\n",
		analysis.MaxEnvelopeReplies, analysis.MaxEliminationActions, analysis.MaxDominanceActions)
	fmt.Fprintf(&out, "export const tolerance = %g;\n", game.Tolerance)
	fmt.Fprintf(&out, "export const defaults = { rounds: %d, fitStep: %d };\n\n", solve.DefaultRounds, solve.DefaultFitStep)
	writeMethods(t, &out)
	fmt.Fprintf(&out, "/** So that it shows before the engine has arrived. */\nexport const firstExample: { origin: Origin; game: Game; payoffs: number[] } = %s;\n\n", firstExample(t))
	out.WriteString("export type Module = \"engine\" | \"full\";\n\n")
	out.WriteString("export interface Ops {\n")
	for _, name := range slices.Sorted(maps.Keys(operations)) {
		args, result := reflect.TypeOf(operations[name].args).Elem(), reflect.TypeOf(operations[name].result).Elem()
		module := "Module"
		if operations[name].module == "full" {
			module = `"full"`
		}
		fmt.Fprintf(&out, "  %s: { module: %s; args: %s; result: %s };\n", name, module, ts.name(args), ts.name(result))
	}
	out.WriteString("}\n")
	ts.declare(reflect.TypeFor[problem.Problem]()) // It comes with every refusal.
	ts.declare(reflect.TypeFor[InputOptions]())    // Every command takes them.
	for _, name := range slices.Sorted(maps.Keys(ts.bodies)) {
		fmt.Fprintf(&out, "\nexport interface %s {\n%s}\n", name, ts.bodies[name])
	}
	return out.String()
}

// agree holds a file of the page to what Go says it should be.
func agree(t *testing.T, path, want string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if string(got) != want {
		t.Errorf("%s differs from the Go source; run this test with -update", path)
	}
}

func TestWireTypesAgree(t *testing.T) { agree(t, wirePath, wire(t)) }

// The page's conformance test takes a rule of each kind from this file.
func TestWireSamplesAgree(t *testing.T) {
	lines := mapped(game.SampleRules(), func(rule game.Rule) string {
		line, err := json.Marshal(Rule{rule})
		if err != nil {
			t.Fatal(err)
		}
		return string(line) + "\n"
	})
	agree(t, "../../../web/tests/unit/rules.jsonl", strings.Join(lines, ""))
}
