//go:build !engine

package engine

// The operations that only full.wasm has. It has those of engine.wasm too.
func init() {
	register("full", map[string]operation{
		// Readers and exports.
		"read":          op((*Session).read),
		"block":         op((*Session).block),
		"record":        op((*Session).record),
		"figures":       op((*Session).figures),
		"consistent":    op((*Session).consistent),
		"checkLog":      op((*Session).checkLog),
		"logs":          op((*Session).logs),
		"write":         op((*Session).write),
		"writeSolution": op((*Session).writeSolution),
		"writeTable":    op((*Session).writeTable),

		// Formulas.
		"numberOrFormula": op((*Session).numberOrFormula),
		"evaluate":        op((*Session).evaluate),
		"rename":          op((*Session).rename),
		"series":          op((*Session).series),

		// Questions that follow a first answer.
		"overall":      op((*Session).overall),
		"search":       op((*Session).search),
		"odds":         consult((*Session).odds),
		"draw":         consult((*Session).draw),
		"roster":       op((*Session).roster),
		"practice":     op((*Session).practice),
		"reply":        op((*Session).reply),
		"knowledge":    op((*Session).knowledge),
		"textbook":     op((*Session).textbook),
		"writeReport":  op((*Session).writeReport),
		"sweep":        op((*Session).sweep),
		"advanceSweep": op((*Session).advanceSweep),
		"map":          op((*Session).startMap),
		"advanceMap":   op((*Session).advanceMap),
		"withSetting":  op((*Session).withSetting),
		"worths":       op((*Session).worths),
		"neglect":      op((*Session).neglect),
		"play":         op((*Session).play),
		"try":          op((*Session).try),
		"habit":        op((*Session).habit),
		"readTalk":     op((*Session).readTalk),
		"writeTalk":    op((*Session).writeTalk),

		// How sure the answer is.
		"confidence":        op((*Session).startConfidence),
		"advanceConfidence": op((*Session).advanceConfidence),

		// The commands of gsas.js.
		"readCommand":       command(readCommand),
		"solveCommand":      command(solveCommand),
		"checkCommand":      command(checkCommand),
		"equilibriaCommand": command(equilibriaCommand),
		"sweepCommand":      command(sweepCommand),
		"confidenceCommand": command(confidenceCommand),
		"linkCommand":       command(linkCommand),

		// Experiments.
		"plan":      op((*Session).plan),
		"runTask":   op((*Session).runTask),
		"ranOut":    op((*Session).ranOut),
		"summarise": op((*Session).summarise),
	})
}
