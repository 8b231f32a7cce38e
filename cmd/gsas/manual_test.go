package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestTheWorkedExamplesPrintWhatTheManualShows(t *testing.T) {
	manual := textOfFile(t, "../../docs/examples.md")
	t.Chdir(t.TempDir())
	for _, file := range regexp.MustCompile("(?s)Save this as `(.+?)`:\n\n```\\w+\n(.+?)```").FindAllStringSubmatch(manual, -1) {
		mustSucceed(t, os.WriteFile(file[1], []byte(file[2]), 0o644))
	}
	commands := regexp.MustCompile("(?s)```console\n\\$ gsas (.+?)\n(.+?)```").FindAllStringSubmatch(manual, -1)
	if len(commands) != strings.Count(manual, "$ gsas") || len(commands) == 0 {
		t.Fatalf("only %d commands were found", len(commands))
	}
	for _, command := range commands {
		out, _ := typeLine(t.Context(), t, exitDone, command[1], "")
		for shown := range strings.SplitSeq(command[2], "…\n") {
			var found bool
			if _, out, found = strings.Cut(out, shown); !found {
				t.Errorf("gsas %s does not print, in its place:\n%s", command[1], shown)
			}
		}
	}
}
