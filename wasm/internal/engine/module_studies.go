//go:build studies || !module

package engine

// What is asked after a first answer. The experiments' baseline brings gonum's simplex and LAPACK with it.
func init() {
	register("studies", map[string]operation{
		"overall":      op((*Session).overall),
		"search":       op((*Session).search),
		"odds":         consult((*Session).odds),
		"draw":         consult((*Session).draw),
		"roster":       consult((*Session).roster),
		"reply":        consult((*Session).reply),
		"writeReport":  op((*Session).writeReport),
		"sweep":        op((*Session).sweep),
		"advanceSweep": op((*Session).advanceSweep),
		"turn":         op((*Session).turn),
		"appraise":     op((*Session).appraise),
		"play":         op((*Session).play),
		"try":          op((*Session).try),
		"habit":        op((*Session).habit),
		"plan":         op((*Session).plan),
		"runTask":      op((*Session).runTask),
		"ranOut":       op((*Session).ranOut),
		"summarise":    op((*Session).summarise),
	})
}
