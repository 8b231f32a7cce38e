//go:build !lab

package engine

import "maps"

func init() {
	maps.Copy(operations, map[string]operation{
		"gallery":       op((*Session).gallery),
		"open":          op((*Session).open),
		"read":          op((*Session).read),
		"readLink":      op((*Session).readLink),
		"block":         op((*Session).block),
		"isWorkbook":    op((*Session).isWorkbook),
		"checkWorkbook": op((*Session).checkWorkbook),
		"readSheets":    op((*Session).readSheets),
		"log":           op((*Session).log),
		"number":        op((*Session).number),
		"rescale":       op((*Session).rescale),
		"restate":       op((*Session).restate),
		"checkOptions":  op((*Session).checkOptions),
		"link":          op((*Session).link),
		"write":         op((*Session).write),
		"writeSolution": op((*Session).writeSolution),
		"writeTable":    op((*Session).writeTable),
		"start":         op((*Session).start),
		"advance":       op((*Session).advance),
		"report":        op((*Session).report),
		"deal":          op((*Session).deal),
		"sweep":         op((*Session).sweep),
		"advanceSweep":  op((*Session).advanceSweep),
		"appraise":      op((*Session).appraise),
		"play":          op((*Session).play),
	})
}
