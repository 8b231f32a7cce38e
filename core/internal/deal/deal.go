// Package deal draws sets of actions from a sampler, and checks those that come
// from a caller's own code.
package deal

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/gsas-playground/gsas/core/internal/rng"
)

// A Sampler is a game.Sampler, which this package cannot import.
type Sampler interface {
	Len() int
	Sample(src rand.Source, buf []int) []int
}

// Trusted is embedded by the samplers of this module, whose sets need no checking.
type Trusted struct{}

func (Trusted) trusted() {}

// A Dealer draws from one sampler on one random stream.
type Dealer struct {
	sampler  Sampler
	source   *rng.Source
	buf      []int
	lastSeen []uint64 // the draw in which each action last came up; nil for a Trusted sampler
	draws    uint64
}

// New returns a dealer that takes its randomness from source.
func New(sampler Sampler, source *rng.Source) *Dealer {
	d := &Dealer{sampler: sampler, source: source, buf: make([]int, 0, sampler.Len())}
	if _, ok := sampler.(interface{ trusted() }); !ok {
		d.lastSeen = make([]uint64, sampler.Len())
	}
	return d
}

// Next draws a set, which stays as it is until this dealer's next draw.
func (d *Dealer) Next() ([]int, error) {
	set := d.sampler.Sample(d.source, d.buf)
	if d.lastSeen == nil {
		return set, nil
	}
	if len(set) == 0 {
		return nil, errors.New("the sampler dealt an empty set; a player needs at least one action")
	}
	d.draws++
	for _, a := range set {
		if a < 0 || a >= len(d.lastSeen) {
			return nil, fmt.Errorf("the sampler dealt action %d, which is outside 0 to %d", a, len(d.lastSeen)-1)
		}
		if d.lastSeen[a] == d.draws {
			return nil, fmt.Errorf("the sampler dealt action %d twice in one set", a)
		}
		d.lastSeen[a] = d.draws
	}
	return append(d.buf, set...), nil // the sampler may reuse its own slice for another dealer
}
