package engine

import "github.com/bitmatch-go/bitmatch/internal/fused"

// A phase follows one path at a time, and only the shortest ones. A wave moves
// all free rows at once, along paths of any length, at the pace of a greedy
// sweep. But it promises nothing: paths that collide are given up.

// runWaves sends waves while several rows are free, and each places a quarter
// of them. So there are O(log n). It needs the shadow.
func (e *Engine) runWaves() {
	const few = 3 // rows that a search from both ends serves better
	e.reserveLayers()
	for free := e.fused.Members(e.rows.list, e.rows.free); len(free) >= few && !e.complete(); {
		before := len(free)
		if free = e.wave(free); 4*len(free) > 3*before {
			break
		}
	}
}

// wave grows layers from the free columns: layer k holds the columns that k moves
// can set free. Each free row takes a column of the lowest layer that it can. The
// row that loses it takes one of the layer below, and so on down to the free
// columns. A row that finds none is free in place of the first, so the matching
// never shrinks. It visits O(n) rows, and returns those that are free afterwards.
func (e *Engine) wave(free []int32) []int32 {
	rows, cols := &e.rows, &e.cols
	e.masks = e.masks[:0]
	e.plant(cols)
	for k, w := range rows.free {
		rows.unseen[k] = ^w
	}

	// The rows evicted from layer k+1 lie in moving from marks[k] on.
	moving, marks := rows.queue[:0], rows.layers[:0]
	g := fused.Greedy{ColOf: e.ColOf, RowOf: e.RowOf}
	enough, start := len(free)/4, e.Visits
	for len(free) > enough && e.Visits-start < 3*len(e.ColOf) {
		e.Visits += len(cols.frontier) + len(free)
		e.fused.Reach(rows.fresh, rows.unseen, rows.free, &cols.adj, cols.frontier)
		if e.grow(cols); len(cols.frontier) == 0 {
			break
		}
		marks = append(marks, len(moving))
		g.Free, g.Left = e.layer(cols, len(marks)), rows.list[:0]
		evicted := e.fused.Evict(&g, &rows.adj, append(moving, free...)[len(moving):])
		moving, free = moving[:len(moving)+len(evicted)], g.Left
	}

	g.Left = free
	for k := len(marks) - 1; k > 0; k-- {
		e.Visits += len(moving) - marks[k]
		g.Free = e.layer(cols, k)
		moving = moving[:marks[k]+len(e.fused.Evict(&g, &rows.adj, moving[marks[k]:]))]
	}
	g.Free = cols.free
	e.fused.Sweep(&g, &rows.adj, moving)
	e.Size = len(e.ColOf) - len(g.Left)
	rows.setFree(g.Left)
	return g.Left
}
