package predicate

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Matrix follows a Match that gave up. It asks about the pairs that are still open,
// and returns a matrix whose maximum matchings are maximum matchings of the graph.
// What a failed search has reached keeps its pairs, and has no other edges there.
func (s *Matcher) Matrix(q Question) *bitmatrix.Matrix {
	s.matrix.Reset(len(s.ColOf), len(s.RowOf))
	live, row := s.unseen.words, bitvec.Resize(s.row, len(s.unseen.words))
	for k, w := range s.free.words {
		live[k] |= w
	}
	for i, j := range s.ColOf {
		if j >= 0 && !bitvec.Has(live, int(j)) {
			s.matrix.Set(i, int(j))
		} else if j >= 0 || i >= s.searched {
			s.oracle.complete(row, int32(i), live, q)
			s.matrix.SetRow(i, row)
		}
	}
	s.row = row
	return &s.matrix
}

// Adopt ends the work with a maximum matching of what Matrix has returned.
func (s *Matcher) Adopt(size int, colOf, rowOf []int32) {
	s.Size = size
	copy(s.ColOf, colOf)
	copy(s.RowOf, rowOf)
	if size == len(colOf) || len(s.Members) > 0 {
		return
	}
	// No search has failed, so the matrix has all edges.
	root, unseen := 0, s.row
	for colOf[root] >= 0 {
		root++
	}
	bitvec.Fill(unseen, len(rowOf))
	s.reached = bitvec.TakeCommon(s.reached[:0], s.matrix.Row(root), unseen)
	for k := 0; k < len(s.reached); k++ {
		s.reached = bitvec.TakeCommon(s.reached, s.matrix.Row(int(rowOf[s.reached[k]])), unseen)
	}
	s.keepViolator(int32(root))
}
