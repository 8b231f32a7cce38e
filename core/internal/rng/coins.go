package rng

import (
	"math/bits"
	"slices"
)

// Coins tosses many biased coins, 64 at a time.
//
// A coin lands heads when a uniform U is below its chance p. Comparing the two
// binary digit by digit settles half of the open coins with each random word,
// so 64 coins cost about eight words, and every chance is honoured to 2^-64.
type Coins []coinBlock

type coinBlock struct {
	certain, open uint64
	planes        [64]uint64 // planes[k] holds the k-th binary digit of every chance
}

// NewCoins prepares one coin for each chance in [0, 1].
func NewCoins(chances []float64) Coins {
	coins := make(Coins, (len(chances)+63)/64)
	for i, p := range chances {
		block, bit := &coins[i/64], uint64(1)<<(i%64)
		switch {
		case p >= 1:
			block.certain |= bit
		case p > 0:
			block.open |= bit
			digits := uint64(p * 0x1p64)
			for k := range block.planes {
				block.planes[k] |= bit * (digits >> (63 - k) & 1)
			}
		}
	}
	return coins
}

// Toss appends to heads, in order, the coins numbered first or higher that land heads.
func (coins Coins) Toss(s *Source, first int, heads []int) []int {
	for i := first / 64; i < len(coins); i++ {
		up := coins[i].toss(s)
		if i == first/64 {
			up &= ^uint64(0) << (first % 64)
		}
		before, count := len(heads), bits.OnesCount64(up)
		heads = slices.Grow(heads, count)[:before+count]
		take := func() int {
			coin := i*64 + bits.TrailingZeros64(up)
			up &= up - 1
			return coin
		}
		added := heads[before:]
		for ; len(added) >= 4; added = added[4:] { // each turn of a loop is dear in WebAssembly
			added[0], added[1], added[2], added[3] = take(), take(), take(), take()
		}
		for k := range added {
			added[k] = take()
		}
	}
	return heads
}

// toss returns a bit for each coin that lands heads.
func (block *coinBlock) toss(s *Source) uint64 {
	state, up, open := *s, block.certain, block.open
	for k := 0; open != 0 && k < 64; k++ {
		var word uint64
		word, state = state.next()
		up |= open & block.planes[k] &^ word
		open &^= block.planes[k] ^ word
	}
	*s = state
	return up
}
