// Package rng is the project's seeded generator and the draws built on it.
// Its output is part of what a seed means, so it must not change between releases.
package rng

import (
	"math/bits"
	"math/rand/v2"
)

// Source is Blackman and Vigna's xoshiro256++. It needs no multiplication,
// which makes it faster than the standard library's generators in WebAssembly.
type Source struct{ a, b, c, d uint64 }

// New returns the generator for a seed. Different stream labels give unrelated generators.
func New(seed uint64, stream ...uint64) *Source {
	s := new(Source)
	s.Seed(seed, stream...)
	return s
}

// Seed restarts s as New would.
func (s *Source) Seed(seed uint64, stream ...uint64) {
	for _, label := range stream {
		seed = splitMix(&seed) ^ label
	}
	s.a, s.b, s.c, s.d = splitMix(&seed), splitMix(&seed), splitMix(&seed), splitMix(&seed)
}

// Adopt returns src if it is a Source, and otherwise spare, seeded from src.
// Hot loops then call a concrete type, which the compiler can inline.
func Adopt(src rand.Source, spare *Source) *Source {
	if own, ok := src.(*Source); ok {
		return own
	}
	spare.Seed(src.Uint64())
	return spare
}

func splitMix(state *uint64) uint64 {
	*state += 0x9e3779b97f4a7c15
	z := *state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Uint64 returns 64 uniform bits.
func (s *Source) Uint64() (word uint64) {
	word, *s = s.next()
	return word
}

// next works on values, so that a hot loop can keep the state in registers.
func (s Source) next() (word uint64, after Source) {
	c, d := s.c^s.a, s.d^s.b
	return bits.RotateLeft64(s.a+s.d, 23) + s.a, Source{s.a ^ d, s.b ^ c, c ^ s.b<<17, bits.RotateLeft64(d, 45)}
}

// Float64 returns a uniform number in [0, 1).
func (s *Source) Float64() float64 { return Unit(s.Uint64()) }

// Unit maps 64 uniform bits to a uniform number in [0, 1).
func Unit(word uint64) float64 { return float64(int64(word>>11)) * 0x1p-53 }
