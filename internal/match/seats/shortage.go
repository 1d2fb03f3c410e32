package seats

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// From a vertex that can get no more, go by unused edges to the other side, and by
// pairs back. All that is reached there is full, and has only partners that are reached
// too. To any other vertex, those use all the edges that they have. So they have
// between them all the pairs that they could ever have.

// A Shortage is a set of vertices whose quotas add up to Need, and that can have only Have pairs.
type Shortage struct {
	Members, Neighbors []int32 // in ascending order
	Need, Have         int64
}

// Shortage follows a Fill up to the minima of that side and the maxima of the other. If
// a vertex is below its minimum, it writes the reason to out and returns true. No path
// may lead to such a one from a vertex that is above its minimum.
func (m *Matcher) Shortage(out *Shortage, of bitmatrix.Side) bool {
	own, other := m.sides(of)
	v := m.FirstBelow(of, own.quota)
	if v >= 0 {
		m.explore(out, own, other, v)
	}
	return v >= 0
}

// FirstBelow returns the first vertex of that side that has fewer pairs than its minimum, or -1.
func (m *Matcher) FirstBelow(of bitmatrix.Side, minima []int32) int32 {
	own, _ := m.sides(of)
	for v, load := range own.load {
		if load < minima[v] {
			return int32(v)
		}
	}
	return -1
}

// explore makes out the vertices that v reaches. They are those that own.unseen lacks.
func (m *Matcher) explore(out *Shortage, own, other *side, v int32) {
	out.Members = append(bitvec.Resize(out.Members, len(own.load)+simd.Slack)[:0], v)
	out.Neighbors = bitvec.Resize(out.Neighbors, len(other.load)+simd.Slack)[:0]
	out.Need, out.Have = int64(own.quota[v]), 0
	bitvec.Fill(own.unseen, len(own.load))
	bitvec.Remove(own.unseen, int(v))
	if len(other.load) == 0 {
		return
	}
	m.mirror()
	bitvec.Fill(other.unseen, len(other.load))
	near, far := own.newLayer(0), other.newLayer(0)
	for listed := out.Members; len(listed) > 0; listed = m.k.Members(own.listed, near) {
		m.k.Reach(far, other.unseen, other.short, &own.unused.Rows, listed)
		m.reachPartners(near, other, own, far)
	}

	complement(near, own.unseen, len(own.load))
	out.Members, out.Need = m.k.Members(out.Members, near), 0
	for _, v := range out.Members {
		out.Need += int64(own.quota[v])
		out.Have += int64(own.load[v])
	}
	if m.several { // else the unused edges are all edges
		m.reachPartners(far, own, other, near)
	}
	complement(far, other.unseen, len(other.load))
	out.Neighbors = m.k.Members(out.Neighbors, far)
}

func complement(dst, set []uint64, n int) {
	bitvec.Fill(dst, n)
	for k, w := range set {
		dst[k] &^= w
	}
}
