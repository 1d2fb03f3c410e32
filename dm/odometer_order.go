package dm

import "slices"

// An ordering is the memory of orderWheels. Its sets are empty between calls.
type ordering struct {
	unvisited, ancestors, onCycle set
	path                          []visit
}

// A visit is a column on the search's path, and the pieces of its row that are left.
type visit struct {
	col int32
	span
}

// orderWheels makes the wheels fresh, in the order in which a depth-first search finishes them.
func (o *odometer) orderWheels(wheels []wheel) {
	roots := o.queue[:0]
	for _, w := range wheels {
		roots = append(roots, o.colOf[w.row])
		o.unvisited.add(o.colOf[w.row])
	}
	path, pieces := slices.Grow(o.path[:0], cap(o.wheels)), o.lines.pieces
	enter := func(j int32) {
		o.unvisited.remove(j)
		path = append(path, visit{j, o.lines.spans[o.rowOf[j]]})
	}
	wheels = wheels[:0]
	for _, root := range roots {
		if o.unvisited.has(root) {
			enter(root)
		}
		for len(path) > 0 {
			v := &path[len(path)-1]
			if v.from < v.to {
				o.steps++
				p := pieces[v.from]
				o.onCycle[p.word] |= p.bits & o.ancestors[p.word]
				if children := p.bits & o.unvisited[p.word]; children == 0 {
					v.from++
				} else {
					o.ancestors.add(v.col)
					enter(p.first(children))
				}
				continue
			}
			i := o.rowOf[v.col]
			wheels = append(wheels, wheel{row: i, first: v.col, at: o.lines.spans[i].from, canTurn: o.onCycle.has(v.col)})
			o.onCycle.remove(v.col)
			if path = path[:len(path)-1]; len(path) > 0 {
				o.ancestors.remove(path[len(path)-1].col)
			}
		}
	}
	o.path = path
}
