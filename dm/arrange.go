package dm

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// arrange lists the rows and columns in the order of the groups, by a
// counting sort, and cuts those lists into the parts.
func (w *Workspace) arrange() {
	d, sizes := &w.result, w.groups.sizes
	colOf, rowOf := d.Matching.ColOf, d.Matching.RowOf
	d.Rows, d.Cols = bitvec.Resize(d.Rows, len(colOf)), bitvec.Resize(d.Cols, len(rowOf))

	// The groups are numbered from the last to the first.
	under, start := len(sizes)-1, int32(0)
	w.next = bitvec.Resize(w.next, cap(sizes))
	for g := under; g >= 0; g-- {
		w.next[g] = start
		start += sizes[g]
	}

	// Under's unmatched columns shift all later columns to the right.
	pairs, underPairs := d.Matching.Size, int(sizes[under])
	shift, unmatched := len(rowOf)-pairs, d.Rows[pairs:pairs]
	for i, j := range colOf {
		if j < 0 {
			unmatched = append(unmatched, int32(i))
			continue
		}
		g := w.groups.group[j]
		at := int(w.next[g])
		w.next[g]++
		d.Rows[at] = int32(i)
		if at >= underPairs {
			at += shift
		}
		d.Cols[at] = j
	}
	for j, at := 0, underPairs; at < underPairs+shift; j++ {
		if rowOf[j] < 0 {
			d.Cols[at], w.groups.group[j] = int32(j), int32(under)
			at++
		}
	}
	d.group = w.groups.group
	d.cut(sizes)
}

// cut sets the parts and blocks, given the number of pairs in each, last one first.
func (d *Decomposition) cut(sizes []int32) {
	pairs, under := d.Matching.Size, len(sizes)-1
	shift := len(d.Cols) - pairs
	from, to := int(sizes[under]), pairs-int(sizes[0])
	d.Under = d.part(0, from, 0, from+shift)
	d.Square = d.part(from, to, from+shift, to+shift)
	d.Over = d.part(to, len(d.Rows), to+shift, len(d.Cols))

	// Room for all the blocks that this shape can have, unless that is much.
	d.Blocks = slices.Grow(d.Blocks[:0], max(under-1, min(len(d.Rows), len(d.Cols), 1<<16)))
	for g := under - 1; g > 0; g-- {
		to = from + int(sizes[g])
		d.Blocks = append(d.Blocks, d.part(from, to, from+shift, to+shift))
		from = to
	}
}

// part caps its slices, so that a caller's append cannot write into the next part.
func (d *Decomposition) part(top, bottom, left, right int) Part {
	return Part{d.Rows[top:bottom:bottom], d.Cols[left:right:right]}
}
