package heuristics

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// golden is 2^64 over the golden ratio. The top bits of a product with it make a good hash.
const golden = 0x9e3779b97f4a7c15

// twinSets tells of the sets of identical lines that are not empty.
type twinSets struct {
	surplus bool    // some set has more lines than ones
	full    []int32 // if not: a line of each set that has just as many, and more than one
}

// A grouper finds the sets of identical lines that have at least as many lines as ones.
type grouper struct {
	suspects []int32 // the lines that may be in such a set
	counts   []int32
	slots    []int32
	leaders  []int32
	signs    []int8
}

// suspectByFirst returns the lines whose first one is that of at least as many lines as they have ones.
func (g *grouper) suspectByFirst(degrees, firsts, starting []int32) []int32 {
	g.suspects = bitvec.Resize(g.suspects, len(degrees))
	suspects, kept := g.suspects, 0
	for i, degree := range degrees {
		suspects[kept] = int32(i)
		kept += atLeast(starting[firsts[i]], degree)
	}
	return suspects[:kept]
}

// suspectByDegree suspects those of the lines whose degree d > 0 is that of at least d of them.
func (g *grouper) suspectByDegree(degrees, lines []int32) {
	g.counts = zeroed(g.counts, len(degrees)+1)
	counts := g.counts
	for _, i := range lines {
		counts[degrees[i]]++
	}
	counts[0] = -1
	suspects, kept := bitvec.Resize(g.suspects, len(degrees)), 0
	for _, i := range lines {
		suspects[kept] = i
		kept += atLeast(counts[degrees[i]], degrees[i])
	}
	g.suspects = suspects[:kept]
}

// atLeast returns 1 if a >= b, else 0. It keeps a branch that cannot be predicted out of a loop.
func atLeast(a, b int32) int { return int(uint32(b-a-1) >> 31) }

// group sorts the suspects into sets, and describes those in s.twins.
//
// In each round, the lines with one hash are compared with the first of them.
// Those that differ from it go on to the next round, which has another hash.
func (g *grouper) group(b *kernels.Backend, s *side) {
	sets := &s.twins
	sets.surplus, sets.full = false, sets.full[:0]
	n := len(s.degrees)
	g.slots, g.leaders, g.signs = bitvec.Resize(g.slots, n), bitvec.Resize(g.leaders, n), bitvec.Resize(g.signs, n)
	for seed := uint64(golden); len(g.suspects) > 1; seed = seed*golden + 2 {
		g.keepCrowded(s, seed)
		b.CompareRows(g.signs, s.lines, g.suspects, g.leaders)
		sizes := zeroed(g.counts, n)
		rest := g.suspects[:0]
		for k, i := range g.suspects {
			if g.signs[k] != 0 {
				rest = append(rest, i)
				continue
			}
			leader := g.leaders[k]
			sizes[leader]++
			if size := sizes[leader]; size > s.degrees[i] {
				sets.surplus = true
				return
			} else if size == s.degrees[i] && size > 1 {
				sets.full = append(sets.full, leader)
			}
		}
		g.suspects = rest
	}
}

// keepCrowded keeps the suspects whose hash is that of at least as many as they
// have ones. The leader of each is the first of those with its hash.
func (g *grouper) keepCrowded(s *side, seed uint64) {
	width := bits.Len(uint(len(g.suspects))) + 1
	g.counts = zeroed(g.counts, max(1<<width, len(s.degrees)))
	counts, slots := g.counts, g.slots[:len(g.suspects)]
	for k, i := range g.suspects {
		slots[k] = int32(hashLine(s.lines.Words[int(i)*s.lines.Stride:][:s.lines.Stride], seed) >> (64 - width))
	}
	for _, slot := range slots {
		counts[slot]++
	}
	kept := 0
	for k, i := range g.suspects {
		slot := slots[k]
		g.suspects[kept], slots[kept] = i, slot
		kept += atLeast(counts[slot], max(2, s.degrees[i]))
	}
	g.suspects = g.suspects[:kept]
	for k := kept - 1; k >= 0; k-- {
		counts[slots[k]] = g.suspects[k]
	}
	for k, slot := range slots[:kept] {
		g.leaders[k] = counts[slot]
	}
}

// hashLine hashes a line of whole vectors of four words.
func hashLine(line []uint64, seed uint64) uint64 {
	var h uint64
	for ; len(line) >= 4; line = line[4:] {
		a, b := bits.Mul64(line[0]^seed, line[1]^0xa0761d6478bd642f)
		c, d := bits.Mul64(line[2]^0xe7037ed1a0b428db, line[3]^seed)
		h = (h ^ a ^ b + (c ^ d)) * golden
	}
	return h
}
