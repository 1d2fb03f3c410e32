package seats

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// The search back from the open columns needs the entries of each column. They are linked
// into chains, which takes one pass where a sort takes two. A layer follows all its chains
// side by side, so that their cache misses overlap.

type labeling struct {
	linked bool
	last   []int32 // the last entry of each column, or -1
	links  []link  // for each entry

	layer, chains, rows []int32
}

// A link has the row of an entry, and the entry of the same column before it, or -1.
type link struct{ row, before int32 }

// link makes the chains. It comes across all repeats, and marks them.
func (m *ListMatcher) link() {
	if m.linked {
		return
	}
	rows, cols := len(m.Lack), len(m.Room)
	m.last, m.links, m.linked = bitvec.Resize(m.last, cols), resized(m.links, len(m.Index)), true
	m.layer, m.chains, m.rows = bitvec.Resize(m.layer, cols+1), bitvec.Resize(m.chains, cols+1), bitvec.Resize(m.rows, rows+1)
	simd.Unmatch(m.last)
	for i := linkRows(&m.Lists, m.last, m.links, 0); i < rows; i = linkRows(&m.Lists, m.last, m.links, i+1) {
		m.sift(int32(i))
	}
	m.Work += m.Pass()
}

// linkRows goes on from row i. It stops after a row that repeats an entry, and returns that or the number of rows.
//
//go:noinline
func linkRows(l *simd.Lists, last []int32, links []link, i int) int {
	for ; i+1 < len(l.Start); i++ {
		from, latest := l.Start[i], int32(-1)
		list := l.Of(int32(i))
		row := links[from:][:len(list)]
		for k, j := range list {
			before := last[uint32(j)]
			row[k], last[uint32(j)], latest = link{int32(i), before}, from+int32(k), max(latest, before)
		}
		if latest >= from {
			break
		}
	}
	return i
}

// resizeLabels leaves one label behind those of the columns, for the rows that have no column.
func (m *ListMatcher) resizeLabels() {
	if m.Labels = bitvec.Resize(m.Labels, len(m.Room)+1); !m.pushes {
		m.rowLabel = bitvec.Resize(m.rowLabel, len(m.Lack))
	}
}

// labelByRoom follows a sweep, and tells only open columns from full ones.
func (m *ListMatcher) labelByRoom() {
	m.resizeLabels()
	for j, room := range m.Room {
		m.Labels[j] = uint32(isNotNegative(-room))
	}
	if !m.pushes {
		bitvec.Clear(m.rowLabel)
		for _, i := range m.short {
			m.rowLabel[i] = 1
		}
	}
	m.rewind(simd.Beyond)
}

// relabel searches back from the open columns until Work is due, and reports whether it came to the
// end. What it reaches gets its exact label, and the rest the least that it could have.
func (m *ListMatcher) relabel(due int64) (exact bool) {
	open := m.layer[:0]
	for j, room := range m.Room {
		if room > 0 {
			open = append(open, int32(j))
		}
	}
	depth := m.labelFrom(open, due)
	if depth < simd.Beyond && !m.pushes {
		for i, label := range m.rowLabel {
			m.rowLabel[i] = min(label, depth)
		}
	}
	m.rewind(min(depth+1, simd.Beyond))
	m.Work += int64(len(m.Room))
	return depth == simd.Beyond
}

// rewind lowers the labels to most, but for the columns that have no seat to give, and sends all searches back to the start.
func (m *ListMatcher) rewind(most uint32) {
	m.Next = bitvec.Resize(m.Next, len(m.First))
	labels, next := m.Labels[:len(m.First)], m.Next[:len(m.First)]
	for j, first := range m.First {
		if next[j], labels[j] = first, min(labels[j], most); first < 0 && labels[j] > 0 {
			labels[j] = simd.Beyond
		}
	}
	if !m.pushes {
		m.rowNext = zeroed(m.rowNext, len(m.Lack))
	}
}

// labelFrom gives each vertex the number of moves by which it reaches a column of the layer, or Beyond.
// It returns the depth of the layer at which Work fell due, or Beyond if it came to the end.
func (m *ListMatcher) labelFrom(layer []int32, due int64) (depth uint32) {
	m.resizeLabels()
	bitvec.SetAll(m.Labels, simd.Beyond)
	if m.Labels[len(m.Room)] = 0; !m.pushes {
		bitvec.SetAll(m.rowLabel, simd.Beyond)
	}
	for _, j := range layer {
		m.Labels[j] = 0
	}
	for ; len(layer) > 0; depth++ {
		if m.Work >= due {
			return depth
		}
		n := 0
		for _, j := range layer {
			m.chains[n] = m.last[j]
			n += isNotNegative(m.last[j])
		}
		if m.pushes {
			layer = m.labelColumns(m.chains[:n], depth+1)
		} else {
			layer = m.labelHeld(m.labelRows(m.chains[:n], depth), depth+1)
		}
	}
	return simd.Beyond
}

// labelColumns labels and returns the new columns in which the rows of those chains sit.
func (m *ListMatcher) labelColumns(chains []int32, label uint32) []int32 {
	links, colOf, labels, layer := m.links, m.ColOf, m.Labels, m.layer[:0]
	for len(chains) > 0 {
		n := 0
		for _, e := range chains {
			l := links[e]
			chains[n] = l.before
			n += isNotNegative(l.before)
			if j := orLast(colOf[l.row], len(labels)); labels[j] == simd.Beyond {
				labels[j], layer = label, append(layer, int32(j))
			}
		}
		m.Work += int64(len(chains))
		chains = chains[:n]
	}
	return layer
}

// labelRows labels and returns the new rows that have an unused entry in those chains.
func (m *ListMatcher) labelRows(chains []int32, label uint32) []int32 {
	links, labels, rows, found := m.links, m.rowLabel, m.rows, 0
	uses := m.Uses[:len(links)]
	for len(chains) > 0 {
		n := 0
		for _, e := range chains {
			l := links[e]
			chains[n] = l.before
			n += isNotNegative(l.before)
			old := labels[l.row]
			lowered := min(old, label|uint32(uses[e])) // any other use is above all labels
			labels[l.row], rows[found] = lowered, l.row
			found += int((old ^ lowered) / simd.Beyond)
		}
		m.Work += int64(len(chains))
		chains = chains[:n]
	}
	return rows[:found]
}

// labelHeld labels and returns the new columns in which those rows sit.
func (m *ListMatcher) labelHeld(rows []int32, label uint32) []int32 {
	labels, layer, found := m.Labels, m.layer, 0
	for _, i := range rows {
		list := m.Of(i)
		for k, use := range m.Uses[m.Lists.Start[i]:][:len(list)] {
			if j := list[k]; use == simd.Paired {
				old := labels[j]
				labels[j], layer[found] = min(old, label), j
				found += int(old / simd.Beyond)
			}
		}
		m.Work += int64(len(list))
	}
	return layer[:found]
}
