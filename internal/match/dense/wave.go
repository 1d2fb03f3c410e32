package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A phase follows one path at a time, and only the shortest ones. A wave moves
// all free rows at once, along paths of any length, at the pace of a greedy
// sweep. But it promises nothing: paths that collide are given up.

// waves is the scratch memory of a wave.
type waves struct {
	moving []int32 // the rows that have lost their columns and have yet to take others
	marks  []int   // those evicted from layer k+1 lie in moving from marks[k] on
}

// SendWaves sends waves while at least that many rows are free, and each places one
// in so many of them. So there are O(log n). It needs the shadow.
func (d *Matcher) SendWaves(leastFree, oneIn int) {
	if d.Complete() {
		return
	}
	d.reserveLayers()
	for free := d.k.Members(d.rows.unmatched, d.rows.free); len(free) >= leastFree && !d.Complete(); {
		before := len(free)
		if free = d.wave(free); oneIn*(before-len(free)) < before {
			break
		}
	}
}

// wave grows layers from the free columns: layer k holds the columns that k moves
// can set free. Each free row takes a column of the lowest layer that it can. The
// row that loses it takes one of the layer below, and so on down to the free
// columns. A row that finds none is free in place of the first, so the matching
// never shrinks. It visits O(n) rows, and returns those that are free afterwards.
func (d *Matcher) wave(free []int32) []int32 {
	rows, cols := &d.rows, &d.cols
	d.layerSets = d.layerSets[:0]
	d.startSearch(cols)
	for k, w := range rows.free {
		rows.unseen[k] = ^w
	}

	w := &d.waves
	w.moving, w.marks = bitvec.Resize(w.moving, len(d.ColOf)), bitvec.Resize(w.marks, len(d.ColOf)+1)
	moving, marks := w.moving[:0], w.marks[:0]
	g := simd.Greedy{ColOf: d.ColOf, RowOf: d.RowOf}
	enough, start := len(free)/4, d.Visits
	for len(free) > enough && d.Visits-start < 3*len(d.ColOf) {
		d.visit(len(cols.frontier) + len(free))
		d.k.Reach(rows.fresh, rows.unseen, rows.free, &cols.adj, cols.frontier)
		if d.grow(cols); len(cols.frontier) == 0 {
			break
		}
		marks = append(marks, len(moving))
		g.Free, g.Left = d.layer(cols, len(marks)), rows.unmatched[:0]
		evicted := d.k.Evict(&g, &rows.adj, append(moving, free...)[len(moving):])
		moving, free = moving[:len(moving)+len(evicted)], g.Left
	}

	g.Left = free
	for k := len(marks) - 1; k > 0; k-- {
		d.visit(len(moving) - marks[k])
		g.Free = d.layer(cols, k)
		moving = moving[:marks[k]+len(d.k.Evict(&g, &rows.adj, moving[marks[k]:]))]
	}
	g.Free = cols.free
	d.k.Sweep(&g, &rows.adj, moving)
	d.Size = len(d.ColOf) - len(g.Left)
	rows.setFree(g.Left)
	return g.Left
}
