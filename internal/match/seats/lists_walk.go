package seats

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A walk goes depth first from a short row: by an unused edge to a column whose label is no
// higher than the row's, and from there to a row that sits in it and has a lower one. A vertex
// with no such way raises its label, and the walk backs up. Only on reaching a column with
// room does anyone move, so no vertex loses a partner (Ahuja and Orlin, 1991).

type walking struct {
	rowLabel []uint32 // at most the least label among the columns of the row's unused edges
	rowNext  []int32  // so many of its entries lead to none that low
	path     []step
}

// A step is a row, and the entry by which it is to move.
type step struct{ row, entry int32 }

// walk works until Work is due. If the labels are exact, it first finishes the rows with the least.
func (m *ListMatcher) walk(due int64, exact bool) {
	if exact {
		least := uint32(simd.Beyond)
		for _, i := range m.short {
			least = min(least, m.rowLabel[i])
		}
		m.round(least, math.MaxInt64)
	}
	for len(m.short) > 0 && m.open > 0 && m.Work < due {
		m.round(simd.Beyond, due)
	}
}

// round lets each short row with at most that label walk until it is served or its label rises.
func (m *ListMatcher) round(most uint32, due int64) {
	left := m.short[:0]
	for _, i := range m.short {
		if label := m.rowLabel[i]; label < simd.Beyond {
			for label <= most && m.Lack[i] > 0 && m.open > 0 && m.walkFrom(i, due) {
			}
			if m.Lack[i] > 0 {
				left = append(left, i)
			}
		}
	}
	m.short = left
}

// walkFrom reports whether it gave that row one more pair.
func (m *ListMatcher) walkFrom(root int32, due int64) bool {
	for m.path = m.path[:0]; m.Work < due; {
		if len(m.path) == 0 {
			e := m.wayDown(root)
			if e < 0 {
				break
			}
			m.path = append(m.path, step{root, e})
		}
		if j := m.Index[m.path[len(m.path)-1].entry]; m.Labels[j] == 0 {
			m.turnPath()
			return true
		} else if next := m.mover(j); next.entry >= 0 {
			m.path = append(m.path, next)
		} else {
			m.path = m.path[:len(m.path)-1]
		}
	}
	return false
}

// mover returns a way down for the row on the next seat of column j, which it advances to
// one that has any. If none has, it raises the label and returns the entry -1.
func (m *ListMatcher) mover(j int32) step {
	label := m.Labels[j]
	for s := m.Next[j]; uint(s) < uint(len(m.Seats)); s = m.Seats[s].Next {
		m.Work++
		if i := m.Seats[s].Row; m.rowLabel[i] < label {
			if e := m.wayDown(i); e >= 0 {
				m.Next[j] = s
				return step{i, e}
			}
		}
	}
	m.Work++
	m.Labels[j], m.Next[j] = label+1, m.First[j]
	return step{entry: -1}
}

// wayDown returns an entry by which row i can go down. If there is none, it raises the label and returns -1.
func (m *ListMatcher) wayDown(i int32) int32 {
	label, next := &m.rowLabel[i], &m.rowNext[i]
	from := m.Lists.Start[i] + *next
	list := m.Index[from:m.Lists.Start[i+1]]
	for k := firstAtMost(list, 0, m.Labels, *label); k < len(list); k = firstAtMost(list, k+1, m.Labels, *label) {
		if m.isUnused(i, from+int32(k)) {
			*next += int32(k)
			m.Work += int64(k + 1)
			return from + int32(k)
		}
	}
	m.Work += int64(len(list) + 1)
	*label, *next = *label+1, 0
	return -1
}

// firstAtMost returns the first place from k on whose column has at most that label, or else len(cols).
// It stands apart, so that its loop has the registers to itself.
//
//go:noinline
func firstAtMost(cols []int32, k int, labels []uint32, label uint32) int {
	for uint(k) < uint(len(cols)) && labels[uint32(cols[k])] > label {
		k++
	}
	return k
}

// turnPath moves each row on the path to its column there, which makes one more pair.
func (m *ListMatcher) turnPath() {
	for _, move := range m.path {
		j := m.Index[move.entry]
		if m.Uses[move.entry] = simd.Paired; m.Labels[j] > 0 {
			seat := &m.Seats[m.Next[j]]
			m.Uses[seat.Entry] = simd.Unused
			seat.Row, seat.Entry, m.Next[j] = move.row, move.entry, seat.Next
		} else if m.AddSeat(move.row, move.entry, j); m.Room[j] == 0 {
			m.Labels[j], m.Next[j] = 1, m.First[j]
		}
	}
	m.Lack[m.path[0].row]--
	m.open--
	m.Work += int64(len(m.path))
}
