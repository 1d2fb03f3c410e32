package dm

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// An odometer counts through the ways to give each of some rows a column of its
// own. The rows are its wheels, the fastest first. A step turns the first wheel that
// can take a column it has not had while all slower ones keep theirs, and then
// starts the faster ones afresh. It always holds a matching of all its rows.
//
// A step takes a few searches, as in Uno's enumeration (1997), because it knows
// beforehand which wheels can turn:
//
//   - Let a row point to the holders of its other columns. A fresh wheel can turn if,
//     among itself and the faster ones, it lies on a cycle or leads to a free column.
//   - Fresh wheels are put in the order in which a depth-first search finishes them.
//     Then a row lies on such a cycle exactly if the search met an edge back to it.
//   - Searches for a free column that fail can share their marks. So one pass finds the
//     next fresh wheel that has such a path, and it is made before that wheel is due.
//   - A wheel that has turned looks at once for the next column that it can have.
//
// It removes no edge and keeps no earlier matching, so it needs a few words a vertex.
type odometer struct {
	lines        lines
	colOf, rowOf []int32
	wheels       []wheel
	hasFree      bool // some column is free

	loose  set // the free columns and, during a step, those of the wheels that may shift
	unseen set // those of them that the search has not reached
	queue  []int32
	via    []int32 // the row from which the search reached each column

	ordering
	steps int // the pieces read so far, for tests
}

type wheel struct {
	row, first int32  // first is the column that the row had when it was fresh
	at         int32  // the piece of its line that it has got to
	passed     uint32 // the columns of that piece that it is done with

	canTurn, turned bool
}

// reset takes a matching and no rows. Call add for each, and then restart.
func (o *odometer) reset(colOf, rowOf []int32) {
	rows, cols := len(colOf), len(rowOf)
	o.colOf, o.rowOf = append(o.colOf[:0], colOf...), append(o.rowOf[:0], rowOf...)
	o.wheels = slices.Grow(o.wheels[:0], min(rows, cols))
	o.queue, o.via = slices.Grow(o.queue[:0], cols), bitvec.Resize(o.via, cols)
	o.lines.reset(rows, cols)
	for _, s := range []*set{&o.loose, &o.unseen, &o.unvisited, &o.ancestors, &o.onCycle} {
		s.reset(cols)
	}
	o.hasFree = false
	for j, i := range rowOf {
		if i < 0 {
			o.loose.add(int32(j))
			o.hasFree = true
		}
	}
}

// add makes these rows wheels, and copies their edges.
func (o *odometer) add(from *source, rows []int32) {
	for _, i := range rows {
		o.lines.copy(from, i)
		o.wheels = append(o.wheels, wheel{row: i})
	}
}

// restart counts anew, from the present matching.
func (o *odometer) restart() { o.refresh(len(o.wheels)) }

// advance goes to the next matching, if there is one.
func (o *odometer) advance() bool {
	at := 0
	for at < len(o.wheels) && !o.wheels[at].canTurn {
		at++
	}
	if at == len(o.wheels) {
		return false
	}
	for _, w := range o.wheels[:at+1] {
		o.loose.add(o.colOf[w.row])
	}
	w := &o.wheels[at]
	o.turn(w)
	if !w.turned {
		w.turned = true
		o.findExit(at + 1)
	}
	for _, w := range o.wheels[:at+1] {
		o.loose.remove(o.colOf[w.row])
	}
	o.refresh(at)
	return true
}

// refresh starts the count anew for the first n wheels.
func (o *odometer) refresh(n int) {
	o.orderWheels(o.wheels[:n])
	o.findExit(0)
}

// turn gives the wheel its next column, and finds out whether there is one after that.
func (o *odometer) turn(w *wheel) {
	o.rowOf[o.colOf[w.row]] = -1
	copy(o.unseen, o.loose)
	target, j := o.seek(w)
	for j != target {
		i := o.via[j]
		o.rowOf[j] = i
		j, o.colOf[i] = o.colOf[i], j
	}
	w.passed |= bit(target)
	o.colOf[w.row], o.rowOf[target] = target, -1
	copy(o.unseen, o.loose)
	next, _ := o.seek(w)
	o.rowOf[target], w.canTurn = w.row, next >= 0
}

// findExit makes sure that the first fresh wheel from this one on that can turn is
// known to. The faster wheels are loose.
func (o *odometer) findExit(from int) {
	if !o.hasFree {
		return
	}
	copy(o.unseen, o.loose)
	for at := from; at < len(o.wheels); at++ {
		w := o.wheels[at] // a copy, since this search passes over columns that a cycle could free
		if w.canTurn || w.turned {
			return
		}
		if target, _ := o.seek(&w); target >= 0 {
			o.wheels[at].canTurn = true
			return
		}
	}
}

// seek moves the wheel on to the next column from which a path through unseen
// columns leads to a free one. It returns both ends of that path, or -1.
// What one failed search has reached is of no use to the next.
func (o *odometer) seek(w *wheel) (target, end int32) {
	for last := o.lines.spans[w.row].to; w.at < last; w.at, w.passed = w.at+1, 0 {
		o.steps++
		p := o.lines.pieces[w.at]
		for rest := p.bits &^ w.passed; rest&o.unseen[p.word] != 0; rest &^= bit(target) {
			if target = p.first(rest & o.unseen[p.word]); target != w.first {
				if end = o.pathFrom(target); end >= 0 {
					return target, end
				}
			}
			w.passed |= bit(target)
		}
	}
	return -1, -1
}

// pathFrom searches breadth first from a column, and returns a free one or -1.
func (o *odometer) pathFrom(target int32) int32 {
	if o.rowOf[target] < 0 {
		return target
	}
	unseen, queue := o.unseen, append(o.queue[:0], target)
	unseen.remove(target)
	for k := 0; k < len(queue); k++ {
		i := o.rowOf[queue[k]]
		line := o.lines.of(i)
		o.steps += len(line)
		for _, p := range line {
			reached := p.bits & unseen[p.word]
			for unseen[p.word] &^= reached; reached != 0; reached &= reached - 1 {
				j := p.first(reached)
				if o.via[j] = i; o.rowOf[j] < 0 {
					return j
				}
				queue = append(queue, j)
			}
		}
	}
	return -1
}
