// Package knuth is the subtractive generator of D. E. Knuth, The Art of Computer
// Programming, volume 2, section 3.6: X(n) = (X(n-55) - X(n-24)) mod 10^9.
package knuth

import "math/rand/v2"

// Modulus bounds the generator's numbers.
const Modulus = 1_000_000_000

const longLag, shortLag = 55, 24

// A Generator yields one stream of numbers. It serves one goroutine.
type Generator struct {
	state [longLag]int32
	used  uint
}

// New returns the given stream of a seed.
//
// The recurrence is linear, and so is Knuth's own way to fill the state: nearby
// seeds would give related streams. Here PCG fills it, so that work can be cut
// into as many independent streams as it has parts.
func New(seed, stream uint64) *Generator {
	g, fill := &Generator{used: longLag}, rand.NewPCG(seed, stream)
	for i := range g.state {
		g.state[i] = int32(fill.Uint64() % Modulus)
	}
	g.state[0] |= 1 // the long period needs one odd number
	return g
}

// Next returns a number from 0 to Modulus-1.
func (g *Generator) Next() uint64 {
	if g.used >= longLag {
		g.refill()
	}
	g.used++
	return uint64(g.state[g.used-1])
}

// Below returns a number from 0 to n-1, for an n far below Modulus. It takes the
// leading digits, since the last ones follow a short recurrence of their own.
func (g *Generator) Below(n int) int { return int(g.Next() * uint64(n) / Modulus) }

// Uint64 returns 64 bits, taken from four numbers. It makes g a rand.Source.
func (g *Generator) Uint64() uint64 {
	var word uint64
	for range 4 {
		word = word<<16 | uint64(g.Below(1<<16))
	}
	return word
}

func (g *Generator) refill() {
	s := &g.state
	for i := range shortLag {
		s[i] = subtract(s[i], s[i+longLag-shortLag])
	}
	for i := shortLag; i < longLag; i++ {
		s[i] = subtract(s[i], s[i-shortLag])
	}
	g.used = 0
}

// subtract has no branch, since the sign is a coin toss.
func subtract(a, b int32) int32 {
	d := a - b
	return d + d>>31&Modulus
}
