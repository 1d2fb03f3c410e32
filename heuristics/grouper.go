package heuristics

import (
	"math"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// golden is 2^64 over the golden ratio. The top bits of a product with it make a good hash.
const golden = 0x9e3779b97f4a7c15

// twinSets tells of the sets of identical lines of one side.
type twinSets struct {
	minDegree int32
	surplus   bool    // a set of lines that are not empty has more lines than ones
	full      []int32 // if not: a line of each set that has just as many, and more than one
}

// A grouper finds the sets of identical lines that have at least as many lines as ones.
type grouper struct {
	table    []int32 // by hash: a count of lines, or one of them
	suspects []int32 // the lines that may be in such a set
	leaders  []int32 // for each suspect, the first with its hash
	signs    []int8
	sizes    []int32
}

// group fills in s.twins, from the degrees and hashes.
//
// In each round, the suspects with one hash are compared with the first of them.
// Those that differ from it go on to the next round.
func (g *grouper) group(k simd.Kernels, s *side) {
	s.twins.surplus, s.twins.full = false, s.twins.full[:0]
	g.suspect(s)
	for seed := uint64(golden); len(g.suspects) > 1 && !s.twins.surplus; seed *= golden {
		g.findLeaders(s, seed)
		g.signs = bitvec.Resize(g.signs, len(s.degrees))
		k.CompareRows(g.signs, s.lines, g.suspects, g.leaders)
		g.settle(s)
	}
}

// suspect lists the lines whose hash is that of at least as many lines as they
// have ones. In all but the sparsest matrices there are none.
func (g *grouper) suspect(s *side) {
	width := bits.Len(uint(len(s.hashes))) + 1
	g.table = zeroed(g.table, 1<<width)
	counts, degrees, shift := g.table, s.degrees[:len(s.hashes)], (32-width)&31
	minDegree, spare := int32(math.MaxInt32), int32(1)
	for i, hash := range s.hashes {
		count := counts[hash>>shift] + 1
		counts[hash>>shift] = count
		minDegree, spare = min(minDegree, degrees[i]), min(spare, degrees[i]-count)
	}
	s.twins.minDegree = minDegree

	g.suspects = bitvec.Resize(g.suspects, len(degrees))
	suspects, kept := g.suspects, 0
	if spare <= 0 {
		for i, hash := range s.hashes {
			suspects[kept] = int32(i)
			kept += atLeast(counts[hash>>shift], max(2, degrees[i]))
		}
	}
	g.suspects = suspects[:kept]
}

// atLeast returns 1 if a >= b, else 0. It keeps a branch that cannot be predicted out of a loop.
func atLeast(a, b int32) int { return int(uint32(b-a-1) >> 31) }

func (g *grouper) findLeaders(s *side, seed uint64) {
	shift := (63 - bits.Len(uint(len(g.suspects)))) & 63
	g.leaders = bitvec.Resize(g.leaders, len(s.degrees))[:len(g.suspects)]
	for k := len(g.suspects) - 1; k >= 0; k-- {
		i := g.suspects[k]
		g.table[uint64(s.hashes[i])*seed>>shift] = i
	}
	for k, i := range g.suspects {
		g.leaders[k] = g.table[uint64(s.hashes[i])*seed>>shift]
	}
}

// settle counts the suspects that equal their leader, and keeps the others.
func (g *grouper) settle(s *side) {
	g.sizes = bitvec.Resize(g.sizes, len(s.degrees))
	for _, leader := range g.leaders {
		g.sizes[leader] = 0
	}
	rest := g.suspects[:0]
	for k, i := range g.suspects {
		if g.signs[k] != 0 {
			rest = append(rest, i)
			continue
		}
		leader, degree := g.leaders[k], s.degrees[i]
		g.sizes[leader]++
		if size := g.sizes[leader]; size > degree && degree > 0 {
			s.twins.surplus = true
		} else if size == degree && size > 1 {
			s.twins.full = append(s.twins.full, leader)
		}
	}
	g.suspects = rest
}
