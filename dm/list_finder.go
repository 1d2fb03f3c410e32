package dm

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A listFinder does a finder's job on lists, with one step for each edge. It is
// the textbook form of the same search (Gabow, 2000): the open columns lie on a
// stack, cut into strong components, and an edge back down merges all that it spans.
// The bottom component is Under, and is never closed.
type listFinder struct {
	*groups
	index []int32
	nodes []node // of each column

	open   []int32 // the matched columns that have been entered and have no group yet
	starts []int32 // the place of the first column of each component
	path   []visit
}

// A node has all that the search needs of a column, so that entering it waits for
// memory only once before it can read the row.
type node struct {
	place int32 // from 1, in open; or one of the constants below
	span        // the column's row, in index
}

const (
	unmatchedPlace = 0
	unseenPlace    = -1
	groupedPlace   = math.MaxInt32
)

// find groups the columns of a valid graph by a maximum matching.
func (f *listFinder) find(into *groups, g *sparse.Graph, matching *hk.Matching) {
	pairs := min(g.Rows, g.Cols)
	f.groups, f.index = into, g.Index
	f.groups.reset(g.Rows, g.Cols)
	f.open, f.path = slices.Grow(f.open[:0], pairs), slices.Grow(f.path[:0], pairs)
	f.starts = append(slices.Grow(f.starts[:0], pairs+1), unmatchedPlace)
	f.nodes = slices.Grow(f.nodes[:0], g.Cols)[:g.Cols]
	for j, i := range matching.RowOf {
		if f.nodes[j] = (node{place: unmatchedPlace}); i >= 0 {
			f.nodes[j] = node{unseenPlace, span{g.Start[i], g.Start[i+1]}}
		}
	}
	f.findOver(g, matching)
	// Blocks come out last one first, so this keeps unrelated ones in the order of their rows.
	for _, j := range slices.Backward(matching.ColOf) {
		if j >= 0 && f.nodes[j].place == unseenPlace {
			f.search(j)
		}
	}
	f.addCols(f.open)
	f.index = nil
}

// findOver makes a group of the columns that the unmatched rows reach.
func (f *listFinder) findOver(g *sparse.Graph, matching *hk.Matching) {
	over := f.open
	reach := func(row span) {
		for _, j := range f.index[row.from:row.to] {
			if f.nodes[j].place == unseenPlace {
				f.nodes[j].place = groupedPlace
				over = append(over, j)
			}
		}
	}
	for i, j := range matching.ColOf {
		if j < 0 {
			reach(span{g.Start[i], g.Start[i+1]})
		}
	}
	for k := 0; k < len(over); k++ {
		reach(f.nodes[over[k]].span)
	}
	f.addCols(over)
}

// search visits all unseen columns that column j reaches.
func (f *listFinder) search(j int32) {
	nodes, open, starts, path := f.nodes, f.open, f.starts, f.path
	for {
		if j >= 0 {
			open = append(open, j)
			nodes[j].place = int32(len(open))
			starts, path = append(starts, nodes[j].place), append(path, visit{j, nodes[j].span})
		}
		last := &path[len(path)-1]
		read, lowest := firstUnseen(f.index[last.from:last.to], nodes)
		for starts[len(starts)-1] > lowest {
			starts = starts[:len(starts)-1]
		}
		if last.from += int32(read); last.from < last.to {
			j = f.index[last.from]
			last.from++
			continue
		}
		if place := nodes[last.col].place; starts[len(starts)-1] == place {
			block := open[place-1:]
			for _, j := range block {
				nodes[j].place = groupedPlace
			}
			f.addCols(block)
			open, starts = open[:place-1], starts[:len(starts)-1]
		}
		if j, path = -1, path[:len(path)-1]; len(path) == 0 {
			f.open = open
			return
		}
	}
}

// firstUnseen returns how many columns of the list come before the first unseen one, and their lowest place.
func firstUnseen(list []int32, nodes []node) (count int, lowest int32) {
	lowest = groupedPlace
	for k, j := range list {
		place := nodes[j].place
		if place == unseenPlace {
			return k, lowest
		}
		lowest = min(lowest, place)
	}
	return len(list), lowest
}
