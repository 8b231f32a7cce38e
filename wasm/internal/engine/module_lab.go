//go:build lab || !module

package engine

// The experiments, whose baseline brings gonum's simplex and LAPACK with it.
func init() {
	register("lab", map[string]operation{
		"plan":      op((*Session).plan),
		"runTask":   op((*Session).runTask),
		"ranOut":    op((*Session).ranOut),
		"summarise": op((*Session).summarise),
	})
}
