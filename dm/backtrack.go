package dm

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A backtracker lists the ways to give each of some rows a column of its own.
// Each row is a level of its search, and the levels are listed deepest first.
// A step rematches the deepest row that can take a column it has not had while all
// shallower ones keep theirs, and then starts the deeper ones afresh. It always holds a
// matching of all its rows.
//
// A step takes a few searches, as in Uno's enumeration (1997), because it knows
// beforehand which levels have a next column:
//
//   - Let a row point to the holders of its other columns. A fresh level has one if,
//     among itself and the deeper ones, its row lies on a cycle or leads to a free column.
//   - Fresh levels are put in the order in which a depth-first search finishes their rows.
//     Then a row lies on such a cycle exactly if the search met an edge back to it.
//   - Searches for a free column that fail can share their marks. So one pass finds the
//     next fresh level that has such a path, and it is made before that level is due.
//   - A level that has been rematched looks at once for the next column that it can have.
//
// It removes no edge and keeps no earlier matching, so it needs a few words a vertex.
type backtracker struct {
	lines        lines
	colOf, rowOf []int32
	levels       []level
	hasFree      bool // some column is free

	loose  set // the free columns and, during a step, those of the levels that may shift
	unseen set // those of them that the search has not reached
	queue  []int32
	via    []int32 // the row from which the search reached each column

	ordering
	steps int // the pieces read so far, for tests
}

type level struct {
	row, first int32  // first is the column that the row had when it was fresh
	at         int32  // the piece of its line that it has got to
	passed     uint32 // the columns of that piece that it is done with

	hasNext, rematched bool
}

// reset takes a matching and no rows. Call add for each, and then restart.
func (b *backtracker) reset(colOf, rowOf []int32) {
	rows, cols := len(colOf), len(rowOf)
	b.colOf, b.rowOf = append(b.colOf[:0], colOf...), append(b.rowOf[:0], rowOf...)
	b.levels = slices.Grow(b.levels[:0], min(rows, cols))
	b.queue, b.via = slices.Grow(b.queue[:0], cols), bitvec.Resize(b.via, cols)
	b.lines.reset(rows, cols)
	for _, s := range []*set{&b.loose, &b.unseen, &b.unvisited, &b.ancestors, &b.onCycle} {
		s.reset(cols)
	}
	b.hasFree = false
	for j, i := range rowOf {
		if i < 0 {
			b.loose.add(int32(j))
			b.hasFree = true
		}
	}
}

// add makes these rows levels, and copies their edges.
func (b *backtracker) add(from *source, rows []int32) {
	for _, i := range rows {
		b.lines.copy(from, i)
		b.levels = append(b.levels, level{row: i})
	}
}

// restart lists anew, from the present matching.
func (b *backtracker) restart() { b.refresh(len(b.levels)) }

// advance goes to the next matching, if there is one.
func (b *backtracker) advance() bool {
	at := 0
	for at < len(b.levels) && !b.levels[at].hasNext {
		at++
	}
	if at == len(b.levels) {
		return false
	}
	for _, l := range b.levels[:at+1] {
		b.loose.add(b.colOf[l.row])
	}
	l := &b.levels[at]
	b.rematch(l)
	if !l.rematched {
		l.rematched = true
		b.findExit(at + 1)
	}
	for _, l := range b.levels[:at+1] {
		b.loose.remove(b.colOf[l.row])
	}
	b.refresh(at)
	return true
}

// refresh starts anew for the first n levels.
func (b *backtracker) refresh(n int) {
	b.orderLevels(b.levels[:n])
	b.findExit(0)
}

// rematch gives the level its next column, and finds out whether there is one after that.
func (b *backtracker) rematch(l *level) {
	b.rowOf[b.colOf[l.row]] = -1
	copy(b.unseen, b.loose)
	target, j := b.seek(l)
	for j != target {
		i := b.via[j]
		b.rowOf[j] = i
		j, b.colOf[i] = b.colOf[i], j
	}
	l.passed |= bit(target)
	b.colOf[l.row], b.rowOf[target] = target, -1
	copy(b.unseen, b.loose)
	next, _ := b.seek(l)
	b.rowOf[target], l.hasNext = l.row, next >= 0
}

// findExit makes sure that the first fresh level from this one on that has a next column
// is known to. The columns of the deeper levels are loose.
func (b *backtracker) findExit(from int) {
	if !b.hasFree {
		return
	}
	copy(b.unseen, b.loose)
	for at := from; at < len(b.levels); at++ {
		l := b.levels[at] // a copy, since this search passes over columns that a cycle could free
		if l.hasNext || l.rematched {
			return
		}
		if target, _ := b.seek(&l); target >= 0 {
			b.levels[at].hasNext = true
			return
		}
	}
}

// seek moves the level on to the next column from which a path through unseen
// columns leads to a free one. It returns both ends of that path, or -1.
// What one failed search has reached is of no use to the next.
func (b *backtracker) seek(l *level) (target, end int32) {
	for last := b.lines.spans[l.row].to; l.at < last; l.at, l.passed = l.at+1, 0 {
		b.steps++
		p := b.lines.pieces[l.at]
		for rest := p.bits &^ l.passed; rest&b.unseen[p.word] != 0; rest &^= bit(target) {
			if target = p.first(rest & b.unseen[p.word]); target != l.first {
				if end = b.pathFrom(target); end >= 0 {
					return target, end
				}
			}
			l.passed |= bit(target)
		}
	}
	return -1, -1
}

// pathFrom searches breadth first from a column, and returns a free one or -1.
func (b *backtracker) pathFrom(target int32) int32 {
	if b.rowOf[target] < 0 {
		return target
	}
	unseen, queue := b.unseen, append(b.queue[:0], target)
	unseen.remove(target)
	for k := 0; k < len(queue); k++ {
		i := b.rowOf[queue[k]]
		line := b.lines.of(i)
		b.steps += len(line)
		for _, p := range line {
			reached := p.bits & unseen[p.word]
			for unseen[p.word] &^= reached; reached != 0; reached &= reached - 1 {
				j := p.first(reached)
				if b.via[j] = i; b.rowOf[j] < 0 {
					return j
				}
				queue = append(queue, j)
			}
		}
	}
	return -1
}
