package main

import (
	"io"
	"os"
	"runtime/debug"
	"testing"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/solve"
)

// BenchmarkExactCommand times all that `gsas solve GAME --method exact --format json` does after reading the file: the
// checks, the solve, the verdicts and the output. As in a new process, the memory for those is not yet mapped.
func BenchmarkExactCommand(b *testing.B) {
	path := os.Getenv("GAME")
	if path == "" {
		b.Skip("GAME names no file")
	}
	must := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	cmd := new(cobra.Command)
	output := addSolutionFlags(cmd)
	addInputFlags(cmd)
	must(cmd.Flags().Set("format", "json"))
	cmd.SetOut(io.Discard)
	input, err := readInput(cmd, path)
	must(err)
	b.Run("game", func(b *testing.B) {
		var solution solve.Solution
		for b.Loop() {
			b.StopTimer()
			debug.FreeOSMemory()
			b.StartTimer()
			x, _, err := input.Spec.Expand()
			must(err)
			must(output.keep(input, x))
			run, err := solve.Start(x, solve.Options{Method: solve.Exact})
			must(err)
			solution, err = finish(b.Context(), run, newProgressBar(io.Discard))
			must(err)
			must(output.write(cmd, x, solution))
		}
		if !solution.Exact {
			b.Fatal("the answer is not exact")
		}
		b.ReportMetric(*solution.Value, "value")
		b.ReportMetric(float64(solution.Steps), "steps/op")
	})
}
