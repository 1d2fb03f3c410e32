package dm

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A chain holds the columns that the search has entered but not yet put in a
// block, as a stack of components. Each is strongly connected and has an edge to
// the one above it, so an edge back down merges all that it spans.
//
// The bottom component is Under. It starts as the unmatched columns, takes in
// whatever reaches them, and is never closed.
type chain struct {
	cols    []int32  // the matched columns of all components, from the bottom up
	starts  []int32  // where each component above the bottom one begins in cols
	all     []uint64 // the columns of all components
	below   []uint64 // the columns of all but the top one
	saved   []uint64 // earlier states of below, one for each large component in it
	noUnder bool     // there are no unmatched columns, so the bottom component stays empty
}

// reset empties the chain, and moves the unmatched columns from unseen into it.
func (c *chain) reset(unseen []uint64, matching *hk.Matching) {
	width, most := len(unseen), cap(c.cols)
	c.starts, c.saved = slices.Grow(c.starts[:0], most), slices.Grow(c.saved[:0], most)
	c.all, c.below = bitvec.Resize(c.all, width), bitvec.Resize(c.below, width)
	clear(c.all)
	if c.noUnder = matching.Size == len(matching.RowOf); !c.noUnder {
		for j, i := range matching.RowOf {
			if i < 0 {
				bitvec.Remove(unseen, j)
				bitvec.Add(c.all, j)
			}
		}
	}
	// Nothing lies below the bottom, so the unmatched columns can stay in this mask for good.
	copy(c.below, c.all)
}

// enter adds column j, whose row is given. The column joins the lowest component
// that the row has an edge to, or else starts a new one.
func (c *chain) enter(j int32, row []uint64) {
	all, below := c.all[:len(row)], c.below[:len(row)]
	k := 0
	for k < len(row) && row[k]&all[k] == 0 {
		k++
	}
	if k == len(row) {
		c.push()
	} else {
		for ; k < len(row) && !c.single(); k++ {
			for row[k]&below[k] != 0 && len(c.starts) > 0 {
				c.pop()
			}
		}
	}
	c.cols = append(c.cols, j)
	bitvec.Add(all, int(j))
}

// single reports whether there is just one component, and so nothing to merge.
// This is the usual state within a giant block.
func (c *chain) single() bool {
	return len(c.starts) == 0 || len(c.starts) == 1 && c.noUnder
}

// top returns the columns of the top component, given where it ends.
func (c *chain) top(end int) []int32 {
	if n := len(c.starts); n > 0 {
		return c.cols[c.starts[n-1]:end]
	}
	return c.cols[:end]
}

// large reports whether copying a mask is cheaper than a step for each column.
// By the same token, the saved masks take less than a word for each column.
func (c *chain) large(component []int32) bool { return len(component) > len(c.below) }

// push starts an empty component on top.
func (c *chain) push() {
	if top := c.top(len(c.cols)); c.large(top) {
		c.saved = append(c.saved, c.below...)
		copy(c.below, c.all)
	} else {
		for _, j := range top {
			bitvec.Add(c.below, int(j))
		}
	}
	c.starts = append(c.starts, int32(len(c.cols)))
}

// pop undoes the last push, which merges the top two components.
func (c *chain) pop() {
	end := c.starts[len(c.starts)-1]
	c.starts = c.starts[:len(c.starts)-1]
	if top := c.top(int(end)); c.large(top) {
		rest := len(c.saved) - len(c.below)
		copy(c.below, c.saved[rest:])
		c.saved = c.saved[:rest]
	} else {
		for _, j := range top {
			bitvec.Remove(c.below, int(j))
		}
	}
}

// startsTop reports whether j is the first column of the top component, and that is not Under.
func (c *chain) startsTop(j int32) bool {
	n := len(c.starts)
	return n > 0 && c.cols[c.starts[n-1]] == j
}

// closeTop removes the top component and returns its columns, good until the next enter.
func (c *chain) closeTop() []int32 {
	top := c.top(len(c.cols))
	if c.large(top) {
		copy(c.all, c.below)
	} else {
		for _, j := range top {
			bitvec.Remove(c.all, int(j))
		}
	}
	c.pop()
	c.cols = c.cols[:len(c.cols)-len(top)]
	return top
}
