//go:build files || !module

package engine

// The readers and the exports.
func init() {
	register("files", map[string]operation{
		"read":          op((*Session).read),
		"block":         op((*Session).block),
		"consistent":    op((*Session).consistent),
		"log":           op((*Session).log),
		"write":         op((*Session).write),
		"writeSolution": op((*Session).writeSolution),
		"writeTable":    op((*Session).writeTable),
	})
}
