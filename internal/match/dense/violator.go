package dense

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Violator returns the vertices of a side that alternating paths reach from its
// unmatched ones, and their neighbors, each in ascending order and in the storage
// given. As the matching is maximum, every neighbor is matched to a member, so they
// are fewer by the number of unmatched ones. For the columns it needs the shadow.
func (d *Matcher) Violator(which bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	s, o := &d.rows, &d.cols
	if which == bitmatrix.ColSide {
		s, o = o, s
	}
	members, neighbors = bitvec.Resize(members, len(s.mate)+simd.Slack), bitvec.Resize(neighbors, len(o.mate)+simd.Slack)
	s.findFree()
	d.spread.Reset(len(o.mate))
	unmatched := d.k.Members(members, s.free)
	members, _ = d.spread.Follow(d.k, &s.adj, o.mate, unmatched, 0, nil, len(s.mate))

	// Sets put the lists in order.
	for k, w := range d.spread.Unseen {
		o.fresh[k] = o.all[k] &^ w
	}
	d.k.Mates(s.queue, s.fresh, o.fresh, o.mate)
	for k, w := range s.free {
		s.fresh[k] |= w
	}
	return d.k.Members(members[:cap(members)], s.fresh), d.k.Members(neighbors, o.fresh)
}
