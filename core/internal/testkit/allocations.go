package testkit

import (
	"runtime"
	"strings"
)

const module = "github.com/gsas-playground/gsas/"

// AllocatedBytes returns how much this module's code, and what it calls, allocates while run runs.
// It goes by the stacks in the heap profile: testing.AllocsPerRun and runtime.MemStats also count
// what the runtime allocates for its own threads and timers, at moments that no test controls.
func AllocatedBytes(run func()) int64 {
	defer func(rate int) { runtime.MemProfileRate = rate }(runtime.MemProfileRate)
	runtime.MemProfileRate = 1
	before := profiledBytes()
	run()
	return profiledBytes() - before
}

func profiledBytes() (total int64) {
	// The profile may be two collections old.
	runtime.GC()
	runtime.GC()
	var records []runtime.MemProfileRecord
	n, ok := runtime.MemProfile(nil, true)
	for !ok {
		records = make([]runtime.MemProfileRecord, 2*n) // room for the records that reading adds
		n, ok = runtime.MemProfile(records, true)
	}
	for _, record := range records[:n] {
		if underTest(record.Stack()) {
			total += record.AllocBytes
		}
	}
	return total
}

// underTest reports whether a stack enters this module other than to read the profile.
func underTest(stack []uintptr) (entered bool) {
	for frames, more := runtime.CallersFrames(stack), true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.HasSuffix(frame.Function, "testkit.profiledBytes") {
			return false
		}
		entered = entered || strings.HasPrefix(frame.Function, module)
	}
	return entered
}
