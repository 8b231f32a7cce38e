// Package rule names the table reader's guesses. A test turns each off in turn, and
// fails if no fixture then reads differently: a rule that nothing needs should go.
package rule

// Off is the name of the rule that is turned off. Only tests set it.
var Off string

// Holds reports whether a rule applies, given whether the table shows its signs.
// The name must be a literal, and used once.
func Holds(name string, signs bool) bool { return signs && name != Off }
