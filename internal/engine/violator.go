package engine

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Violator returns the vertices of a side that alternating paths reach from its
// unmatched ones, and their neighbors, each in ascending order and in the storage
// given. It follows Maximum on the same matrix. As the matching is maximum, every
// neighbor is matched to a member, so they are fewer by the number of unmatched ones.
func (e *Engine) Violator(b *kernels.Backend, m *bitmatrix.Matrix, which bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	e.prepare(b, m)
	s, o := &e.rows, &e.cols
	if which == bitmatrix.ColSide {
		s, o = o, s
		e.loadShadow(m)
	}
	s.findFree()
	inside, reached := s.free, o.spare[0]
	bitvec.Fill(o.unseen, len(o.mate))
	clear(reached)
	for layer := e.fused.Members(s.queue, inside); len(layer) > 0; {
		e.fused.Reach(o.fresh, o.unseen, reached, &s.adj, layer)
		layer = e.fused.Mates(s.queue, s.fresh, o.fresh, o.mate)
		for k, w := range s.fresh {
			inside[k] |= w
		}
	}
	bitvec.Fill(reached, len(o.mate))
	for k, w := range o.unseen {
		reached[k] &^= w
	}
	members, neighbors = bitvec.Resize(members, len(s.mate)+fused.Slack), bitvec.Resize(neighbors, len(o.mate)+fused.Slack)
	return e.fused.Members(members, inside), e.fused.Members(neighbors, reached)
}
