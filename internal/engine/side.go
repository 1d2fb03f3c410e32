package engine

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A side is the rows or the columns. The steps treat both alike. Its sets and
// lists are of its own vertices.
type side struct {
	other *side
	adj   kernels.Rows // the neighbors of each vertex; for the columns, empty until the shadow is needed
	mate  []int32      // or -1
	free  []uint64     // the unmatched vertices

	// For a search from the other side.
	unseen []uint64 // not yet reached
	fresh  []uint64 // reached by the last step

	// For a search from this side.
	frontier []int32 // its last layer
	layers   []int   // where each layer starts

	// Scratch. The lists have room for every vertex, and for fused.Slack more.
	queue, list, path []int32
	spare             [2][]uint64
}

func (s *side) prepare(adj kernels.Rows, mate []int32, other *side) {
	resized := s.other == nil || len(s.mate) != len(mate)
	s.other, s.adj, s.mate = other, adj, mate
	if !resized {
		return
	}
	for _, set := range [...]*[]uint64{&s.free, &s.unseen, &s.fresh, &s.spare[0], &s.spare[1]} {
		*set = bitvec.Resize(*set, bitvec.Stride(len(mate)))
	}
	for _, list := range [...]*[]int32{&s.queue, &s.list, &s.path} {
		*list = bitvec.Resize(*list, len(mate)+fused.Slack)
	}
	s.layers = bitvec.Resize(s.layers, len(mate)+1)
}

// neighbors returns the padded set of the neighbors of v.
func (s *side) neighbors(v int32) []uint64 {
	return s.adj.Words[int(v)*s.adj.Stride:][:s.adj.Stride]
}

// setFree makes the listed vertices the free ones.
func (s *side) setFree(list []int32) {
	clear(s.free)
	for _, v := range list {
		bitvec.Add(s.free, int(v))
	}
}

func resizeMates(mate []int32, n int) []int32 { return bitvec.Resize(mate, fused.MateRoom(n))[:n] }

// noMates is copied from, which is quicker than a loop.
var noMates = func() (none [256]int32) {
	for v := range none {
		none[v] = -1
	}
	return none
}()

func unmatch(mate []int32) {
	for len(mate) > 0 {
		mate = mate[copy(mate, noMates[:]):]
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
