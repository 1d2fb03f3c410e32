package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A Spread follows alternating paths: from a line along any of its edges, and back
// along the matching. The lines are rows or, in the shadow, columns.
type Spread struct {
	// Unseen holds the vertices that are in none of the lines read since Reset.
	Unseen []uint64

	fresh []uint64
}

// Reset starts a search over lines of that many bits.
func (s *Spread) Reset(bits int) {
	stride := bitvec.Stride(bits)
	s.Unseen, s.fresh = bitvec.Resize(s.Unseen, stride), bitvec.Resize(s.fresh, stride)
	bitvec.Fill(s.Unseen, bits)
}

// Read takes the vertices of some lines out of Unseen.
func (s *Spread) Read(k simd.Kernels, lines *simd.View, some []int32) {
	k.Reach(s.fresh, s.Unseen, s.Unseen, lines, some)
}

// Follow reads the lines in list[from:], and appends the mates of the vertices that
// they reach, to be read in turn. It returns list and how far it read that.
//
// Unless within is nil, only its members count, and they are taken out of it. All
// that count must be matched. Follow stops early once list has most entries. It
// needs room in list for simd.Slack more, and the mates of a simd.Matching.
func (s *Spread) Follow(k simd.Kernels, lines *simd.View, mate, list []int32, from int, within []uint64, most int) ([]int32, int) {
	for from < len(list) && len(list) < most {
		to := min(len(list), 2*from+32) // a few lines may reach all that there is
		s.Read(k, lines, list[from:to])
		for at, w := range within {
			s.fresh[at] &= w
			within[at] = w &^ s.fresh[at]
		}
		reached := k.Mates(list[len(list):cap(list)], nil, s.fresh, mate)
		list, from = list[:len(list)+len(reached)], to
	}
	return list, from
}
