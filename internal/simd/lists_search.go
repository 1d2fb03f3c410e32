package simd

import (
	"slices"
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A Forest is breadth-first trees of alternating paths. Each grows from an unmatched line,
// its root, to that line's neighbors, and on from their mates. The lines are rows or,
// in a transpose, columns.
type Forest struct {
	// Marks has one for each vertex of the other side. Only an unmatched one may be a Goal,
	// and none of those may be Unseen.
	Marks []uint8

	Queue []Visit // the roots, and then each vertex as it is reached
	Head  int     // the first that has yet to be visited
	Work  int64   // of the visits, in entries read

	roots int
	root  []int32 // of each that has been visited
}

// The marks of a [Forest].
const Seen, Unseen, Goal = 0, 1, 2

// A Visit is a vertex, and the place in the queue from which it was reached.
type Visit struct{ Vertex, From int32 }

// Plant starts a tree from each root, and leaves the marks as they are.
func (f *Forest) Plant(roots []int32) {
	most := len(roots) + len(f.Marks) + 4 // the kernel writes four at a time
	f.Queue, f.root = slices.Grow(f.Queue[:0], most)[:len(roots)], bitvec.Resize(f.root, most)
	f.Head, f.roots = 0, len(roots)
	for at, v := range roots {
		f.Queue[at], f.root[at] = Visit{v, -1}, v
	}
}

// Grow visits the queue until Head is at end or none is left, and then returns -1. It passes
// over the trees whose roots have been matched. If a line has a goal, it returns that at
// once, with Head just past the line. The mates are those of the lines, and of the other side.
func (k Kernels) Grow(f *Forest, l *Lists, lineMate, mate []int32, end int) (goal int32) {
	marks, start := f.Marks[:len(mate)], l.Start[:len(lineMate)+1]
	for f.Head < min(end, len(f.Queue)) {
		if k.asm != nil && len(marks) > 0 && len(l.Index) > 0 {
			stop := min(end, f.Head+listsPerCall)
			head, tail, read := k.asm.growTrees(&f.Queue[0].Vertex, &f.root[0], f.roots, f.Head, stop, len(f.Queue),
				&marks[0], len(marks), &mate[0], &lineMate[0], &start[0], &l.Index[0], len(l.Index))
			f.Work += int64(read)
			if f.Head, f.Queue = head, f.Queue[:tail]; head == min(stop, tail) {
				continue
			}
		}
		at := f.Head
		f.Head++
		line := f.Queue[at].Vertex
		if at >= f.roots {
			if line, f.root[at] = mate[line], f.root[f.Queue[at].From]; lineMate[f.root[at]] >= 0 {
				continue
			}
		}
		list := l.Of(line)
		for n, v := range list {
			if marks[v] == Seen {
				continue
			} else if marks[v] == Goal {
				f.Work += int64(LineWork + n)
				return v
			}
			marks[v], f.Queue = Seen, append(f.Queue, Visit{v, int32(at)})
		}
		f.Work += int64(LineWork + len(list))
	}
	return -1
}

// Augment follows a Grow that has returned a goal. It moves each line on the path to that, which becomes Seen.
func (f *Forest) Augment(goal int32, lineMate, mate []int32) {
	f.Marks[goal] = Seen
	visit := f.Queue[f.Head-1]
	for ; visit.From >= 0; visit = f.Queue[visit.From] {
		line := mate[visit.Vertex]
		lineMate[line], mate[goal], goal = goal, line, visit.Vertex
	}
	lineMate[visit.Vertex], mate[goal] = goal, visit.Vertex
}

// Mark gives the vertices without a mate that mark, and makes the others Unseen.
func (k Kernels) Mark(f *Forest, mate []int32, unmatched uint8) {
	f.Marks = bitvec.Resize(f.Marks, len(mate))
	v, marks, flip := 0, f.Marks[:len(mate)], unmatched^Unseen
	for k.asm != nil && v+32 <= len(mate) {
		n := min(len(mate)-v, bitvec.Portion) &^ 31
		k.asm.mark(&marks[v], &mate[v], n, flip)
		v += n
	}
	for ; v < len(mate); v++ {
		marks[v] = Unseen ^ flip&uint8(mate[v]>>31)
	}
}

// UnseenSet makes set the vertices that are Unseen. It leaves the padding as it is.
func (k Kernels) UnseenSet(set []uint64, f *Forest) {
	k.PackBools(set, unsafe.Slice((*bool)(unsafe.Pointer(unsafe.SliceData(f.Marks))), len(f.Marks)))
}

// Uproot marks all that the trees have reached as Unseen again.
func (f *Forest) Uproot() {
	for _, visit := range f.Queue[f.roots:] {
		f.Marks[visit.Vertex] = Unseen
	}
}
