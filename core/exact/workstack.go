package exact

import "slices"

// pieceWork is the number of multiplications in one piece of a cubic kernel: a few milliseconds' worth.
const pieceWork = 1 << 22

// A workStack holds the rest of a Newton step as short pieces. A whole step on
// hundreds of actions would keep a browser's worker from its messages for too long.
type workStack struct {
	pieces []func() // the next one last
}

// schedule puts pieces, in their order, ahead of those that are waiting.
func (a *workStack) schedule(pieces ...func()) {
	for _, piece := range slices.Backward(pieces) {
		a.pieces = append(a.pieces, piece)
	}
}

// repeat schedules piece, and again for as long as it reports more.
func (a *workStack) repeat(piece func() (more bool)) {
	var again func()
	again = func() {
		if piece() {
			a.schedule(again)
		}
	}
	a.schedule(again)
}

func (a *workStack) waiting() bool { return len(a.pieces) > 0 }

func (a *workStack) doNext() {
	last := len(a.pieces) - 1
	piece := a.pieces[last]
	a.pieces = a.pieces[:last]
	piece()
}
