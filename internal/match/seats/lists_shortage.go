package seats

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// proving is the scratch memory of Shortage.
type proving struct {
	rowSeen, colSeen []uint8
}

// quotasOf returns the quotas of a side, and what is left of them.
func (m *ListMatcher) quotasOf(side bitmatrix.Side) (quota, left []int32) {
	if side == bitmatrix.RowSide {
		return m.rowQuota, m.Lack
	}
	return m.colQuota, m.Room
}

// FirstBelow is [Matcher.FirstBelow].
func (m *ListMatcher) FirstBelow(of bitmatrix.Side, minima []int32) int32 {
	quota, left := m.quotasOf(of)
	for v, least := range minima {
		if least > 0 && (quota == nil || quota[v]-left[v] < least) {
			return int32(v)
		}
	}
	return -1
}

// Shortage is [Matcher.Shortage].
func (m *ListMatcher) Shortage(out *Shortage, of bitmatrix.Side) bool {
	quota, left := m.quotasOf(of)
	v := m.FirstBelow(of, quota)
	if v < 0 {
		return false
	}
	m.rowSeen, m.colSeen = zeroed(m.rowSeen, len(m.Lack)), zeroed(m.colSeen, len(m.Room))
	if of == bitmatrix.RowSide {
		m.reachFromRow(v)
		out.Members, out.Neighbors = marked(out.Members, m.rowSeen), marked(out.Neighbors, m.colSeen)
	} else {
		m.reachFromColumn(v)
		out.Members, out.Neighbors = marked(out.Members, m.colSeen), marked(out.Neighbors, m.rowSeen)
	}
	out.Need, out.Have = 0, 0
	for _, v := range out.Members {
		out.Need += int64(quota[v])
		out.Have += int64(quota[v] - left[v])
	}
	return true
}

// reachFromRow marks the rows that root reaches, and all their columns.
func (m *ListMatcher) reachFromRow(root int32) {
	m.makeSeats()
	m.layer = bitvec.Resize(m.layer, len(m.Room)+1)
	queue, tail, seen := m.short[:len(m.Lack)+1], 1, m.rowSeen
	queue[0], seen[root] = root, 1
	for head := 0; head < tail; {
		layer := queue[head:tail]
		for head = tail; len(layer) > 0; {
			var cols []int32
			if !m.pushes {
				cols, layer = m.unseenColumns(layer[0]), layer[1:]
			} else {
				cols, layer = m.allUnseenColumns(layer), nil
			}
			for _, j := range cols {
				for s := m.First[j]; s >= 0; s = m.Seats[s].Next {
					i := m.Seats[s].Row
					queue[tail] = i
					tail += int(seen[i] ^ 1)
					seen[i] = 1
				}
			}
		}
	}
	if !m.pushes {
		for _, i := range queue[:tail] {
			for _, j := range m.Of(i) {
				m.colSeen[j] = 1
			}
		}
	}
}

// allUnseenColumns marks and returns the unseen columns of some rows.
func (m *ListMatcher) allUnseenColumns(rows []int32) []int32 {
	n, cols, seen := 0, m.layer, m.colSeen
	for _, i := range rows {
		for _, j := range m.Of(i) {
			cols[n] = j
			n += int(seen[j] ^ 1)
			seen[j] = 1
		}
	}
	return cols[:n]
}

// unseenColumns marks and returns the unseen columns to which row i has an unused edge.
func (m *ListMatcher) unseenColumns(i int32) []int32 {
	m.sift(i)
	cols := m.layer[:0]
	for e := m.Lists.Start[i]; e < m.Lists.Start[i+1]; e++ {
		if j := m.Index[e]; m.colSeen[j] == 0 && m.Uses[e] == simd.Unused {
			cols, m.colSeen[j] = append(cols, j), 1
		}
	}
	return cols
}

// reachFromColumn marks the columns that reach root, and all their rows.
func (m *ListMatcher) reachFromColumn(root int32) {
	m.link()
	m.labelFrom(append(m.layer[:0], root), math.MaxInt64)
	for j, label := range m.Labels[:len(m.Room)] {
		if label < simd.Beyond {
			m.colSeen[j] = 1
			for e := m.last[j]; e >= 0; e = m.links[e].before {
				m.rowSeen[m.links[e].row] = 1
			}
		}
	}
}

// marked lists the vertices whose mark is 1, in the storage given.
func marked(list []int32, marks []uint8) []int32 {
	n, list := 0, bitvec.Resize(list, len(marks)+1)
	for v, mark := range marks {
		list[n] = int32(v)
		n += int(mark)
	}
	return list[:n]
}
