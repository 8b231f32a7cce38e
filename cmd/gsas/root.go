package main

import (
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set by the linker in a release build.
var version string

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "gsas",
		Short: "Solve two-player games in which actions are only sometimes available",
		Example: `  gsas examples
  gsas generate rbs 20 | gsas solve - --method exact
  gsas serve`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("gsas {{.Version}}\n")
	root.AddCommand(
		newSolveCommand(),
		newCheckCommand(),
		newEquilibriaCommand(),
		newSweepCommand(),
		newConfidenceCommand(),
		newReplyCommand(),
		newDrawCommand(),
		newGenerateCommand(),
		newExamplesCommand(),
		newConvertCommand(),
		newLinkCommand(),
		newServeCommand(),
		newExperimentCommand(),
	)
	return root
}

// buildVersion falls back on the module version, which `go install` records.
func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "dev"
}

type badUsage struct{ error }

func (e badUsage) Unwrap() error { return e.error }

// usageError marks err as a mistake in the command line, and not in its input.
func usageError(err error) error { return badUsage{err} }

// noteStart sets *started once a command's own code runs. Whatever fails before
// that is cobra refusing the command line: a command, a flag or the arguments.
func noteStart(cmd *cobra.Command, started *bool) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			*started = true
			return run(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		noteStart(sub, started)
	}
}
