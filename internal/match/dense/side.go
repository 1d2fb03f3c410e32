package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A side is the rows or the columns. The steps treat both alike. Its sets and
// lists are of its own vertices.
type side struct {
	other *side
	adj   simd.View // the neighbors of each vertex; for the columns, empty until there is a shadow
	mate  []int32   // or -1
	all   []uint64  // every vertex
	free  []uint64  // the unmatched vertices

	// For a search from the other side.
	unseen []uint64 // not yet reached
	fresh  []uint64 // reached by the last step

	// For a search from this side. The lists have room for every vertex, and for simd.Slack more.
	frontier []int32 // its last layer
	queue    []int32 // the storage of frontier, or of all layers of a probe
	layers   []int   // where each layer starts
	path     []int32 // the vertices of a walk down the layers

	unmatched []int32 // the storage of a list of the free vertices
}

func (s *side) prepare(adj simd.View, mate []int32, other *side) {
	resized := s.other == nil || len(s.mate) != len(mate)
	s.other, s.adj, s.mate = other, adj, mate
	if !resized {
		return
	}
	for _, set := range [...]*[]uint64{&s.all, &s.free, &s.unseen, &s.fresh} {
		*set = bitvec.Resize(*set, bitvec.Stride(len(mate)))
	}
	bitvec.Fill(s.all, len(mate))
	for _, list := range [...]*[]int32{&s.queue, &s.unmatched, &s.path} {
		*list = bitvec.Resize(*list, len(mate)+simd.Slack)
	}
	s.layers = bitvec.Resize(s.layers, len(mate)+1)
}

// neighbors returns the line of v, which may have stray bits.
func (s *side) neighbors(v int32) []uint64 { return s.adj.Row(int(v)) }

// setFree makes the listed vertices the free ones.
func (s *side) setFree(list []int32) {
	clear(s.free)
	for _, v := range list {
		bitvec.Add(s.free, int(v))
	}
}

// findFree makes the vertices without a mate the free ones. It expects few.
func (s *side) findFree() {
	clear(s.free)
	for at := 0; at < len(s.mate); at += 8 {
		group := s.mate[at:]
		if len(group) >= 8 && group[0]|group[1]|group[2]|group[3]|group[4]|group[5]|group[6]|group[7] >= 0 {
			continue
		}
		for k, w := range group[:min(8, len(group))] {
			s.free[at>>6] |= uint64(uint32(w)>>31) << ((at + k) & 63)
		}
	}
}
