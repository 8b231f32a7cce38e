//go:build studies || !module

package engine

// What is asked after a first answer.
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
		"readDeck":     op((*Session).readDeck),
		"writeDeck":    op((*Session).writeDeck),
	})
}
