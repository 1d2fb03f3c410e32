package seats

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// The sweeps make pairs greedily. They list the rows that stay short and, if there are any, count the room that is left.

func (m *ListMatcher) sweepSeveral() {
	quota := m.Lack // as if no row had a column yet, so that none is marked
	if m.repeats {
		quota = m.rowQuota
	}
	room := m.countRoom()
	m.k.TakeEntries(&m.ListSeating, quota, room)
	m.size, m.open = len(m.Seats), room-int64(len(m.Seats)-m.size)
	m.listShort()
}

func (m *ListMatcher) sweepSingle(first bool) {
	if first {
		m.short = m.k.TryEntries(&m.ListSeating, m.short)
	} else {
		m.listShort()
	}
	if !m.seated && len(m.short) <= len(m.Lack)/firstFitIfMissedOneIn {
		m.takeFirstOpen()
	}
	bitvec.Clear(m.Lack)
	for _, i := range m.short {
		m.Lack[i] = 1
	}
	if m.size = m.most - len(m.short); len(m.short) > 0 {
		m.open = m.countRoom()
	}
}

func (m *ListMatcher) listShort() {
	n, short := 0, m.short[:len(m.Lack)+1]
	for at := 0; at < len(m.Lack); at += 8 {
		group := m.Lack[at:min(at+8, len(m.Lack))]
		if len(group) == 8 && group[0]|group[1]|group[2]|group[3]|group[4]|group[5]|group[6]|group[7] == 0 {
			continue
		}
		for k, lack := range group {
			short[n] = int32(at + k)
			n += isNotNegative(lack - 1)
		}
	}
	m.short = short[:n]
}

// takeFirstOpen gives each short row its first column with room. If that serves all, no seats need be made.
func (m *ListMatcher) takeFirstOpen() {
	left, room := m.short[:0], m.Room
	for _, i := range m.short {
		list := m.Of(i)
		if k := slices.IndexFunc(list, func(j int32) bool { return room[j] > 0 }); k >= 0 {
			room[list[k]]--
			m.ColOf[i] = list[k]
		} else {
			left = append(left, i)
		}
	}
	m.short = left
}

// makeSeats makes the seats agree with ColOf. Row i gets seat i, and the seats of the
// rows that have no column form a chain of their own, behind those of the columns.
func (m *ListMatcher) makeSeats() {
	if m.seated {
		return
	}
	rows, cols := len(m.ColOf), len(m.Room)
	m.First, m.Seats, m.seated = bitvec.Resize(m.First, cols+1), resized(m.Seats, 2*rows)[:rows], true
	simd.Unmatch(m.First)
	chainSeats(m.First, m.Seats, m.ColOf)
	m.First = m.First[:cols]
}

//go:noinline
func chainSeats(first []int32, seats []simd.Seat, colOf []int32) {
	seats = seats[:len(colOf)]
	for i, j := range colOf {
		head := &first[orLast(j, len(first))]
		seats[i].Row, seats[i].Next, *head = int32(i), *head, int32(i)
	}
}

// orLast returns j, or for -1 the last of n places. The compiler would make a branch of any other way.
func orLast(j int32, n int) uint32 { return uint32(j) + uint32(j>>31)&uint32(n) }

// isUnused reports whether entry e, of row i, can make a new pair.
func (m *ListMatcher) isUnused(i, e int32) bool {
	if m.Uses[e] == simd.Unused {
		m.sift(i)
	}
	return m.Uses[e] == simd.Unused
}

// sift leaves row i one entry for each of its edges, and marks the others as repeats. Most
// rows never move, so it waits until one is about to.
func (m *ListMatcher) sift(i int32) {
	if !m.repeats || m.sifted[i] {
		return
	}
	m.sifted[i] = true
	list, marks, mark := m.Of(i), m.Marks, -2-i // a mark that no sweep gives
	if !slices.ContainsFunc(list, func(j int32) (again bool) {
		again, marks[j] = marks[j] == mark, mark
		return again
	}) {
		return
	}
	for _, j := range list {
		marks[j] = -1
	}
	m.MarkHeld(i, mark)
	uses := m.Uses[m.Lists.Start[i]:]
	for k, j := range list {
		if marks[j] == mark && uses[k] == simd.Unused {
			uses[k] = simd.Repeat
		}
		marks[j] = mark
	}
}
