//go:build files || !module

package engine

// The readers and the exports.
func init() {
	register("files", map[string]operation{
		"read":          op((*Session).read),
		"block":         op((*Session).block),
		"figures":       op((*Session).figures),
		"consistent":    op((*Session).consistent),
		"checkLog":      op((*Session).checkLog),
		"logs":          op((*Session).logs),
		"write":         op((*Session).write),
		"writeSolution": op((*Session).writeSolution),
		"writeTable":    op((*Session).writeTable),
	})
}
