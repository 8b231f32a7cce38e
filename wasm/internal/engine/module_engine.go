//go:build engine || !module

package engine

// The module that the page starts with. It holds what a first answer needs, and is near its size limit.
func init() {
	register("engine", map[string]operation{
		"gallery":      op((*Session).gallery),
		"open":         op((*Session).open),
		"readLink":     op((*Session).readLink),
		"number":       op((*Session).number),
		"rescale":      op((*Session).rescale),
		"law":          op((*Session).law),
		"checkOptions": op((*Session).checkOptions),
		"link":         op((*Session).link),
		"isDeck":       op((*Session).isDeck),
		"start":        op((*Session).start),
		"advance":      op((*Session).advance),
		"report":       op((*Session).report),
		"deal":         op((*Session).deal),
	})
}
