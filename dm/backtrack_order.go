package dm

import "slices"

// An ordering is the memory of orderLevels. Its sets are empty between calls.
type ordering struct {
	unvisited, ancestors, onCycle set
	path                          []visit
}

// A visit is a column on the search's path, and the pieces of its row that are left.
type visit struct {
	col int32
	span
}

// orderLevels makes the levels fresh, in the order in which a depth-first search finishes them.
func (b *backtracker) orderLevels(levels []level) {
	roots := b.queue[:0]
	for _, l := range levels {
		roots = append(roots, b.colOf[l.row])
		b.unvisited.add(b.colOf[l.row])
	}
	path, pieces := slices.Grow(b.path[:0], cap(b.levels)), b.lines.pieces
	enter := func(j int32) {
		b.unvisited.remove(j)
		path = append(path, visit{j, b.lines.spans[b.rowOf[j]]})
	}
	levels = levels[:0]
	for _, root := range roots {
		if b.unvisited.has(root) {
			enter(root)
		}
		for len(path) > 0 {
			v := &path[len(path)-1]
			if v.from < v.to {
				b.steps++
				p := pieces[v.from]
				b.onCycle[p.word] |= p.bits & b.ancestors[p.word]
				if children := p.bits & b.unvisited[p.word]; children == 0 {
					v.from++
				} else {
					b.ancestors.add(v.col)
					enter(p.first(children))
				}
				continue
			}
			i := b.rowOf[v.col]
			levels = append(levels, level{row: i, first: v.col, at: b.lines.spans[i].from, hasNext: b.onCycle.has(v.col)})
			b.onCycle.remove(v.col)
			if path = path[:len(path)-1]; len(path) > 0 {
				b.ancestors.remove(path[len(path)-1].col)
			}
		}
	}
	b.path = path
}
