package simd

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// SweepLists matches greedily: each row from first on takes a column that is free
// in m, or else gets -1 and is appended to left, which must have room. It stops when
// no column is free, and returns the row that it stopped at.
//
// A row takes its first free column. But in long sorted lists the first columns are
// soon all taken, so row i starts i/rows of the way along a list of more than long entries, and goes round.
// With columns to spare it first bets on the first entry, while that wins twice in three times.
func (k Kernels) SweepLists(m *Matching, l *Lists, first, long int, left []int32) (int, []int32) {
	rows, cols := len(m.ColOf), len(m.RowOf)
	start, pace := l.Start[:rows+1], (1<<32-1)/uint64(max(rows, 1))
	i, bet := first, rows < cols
	for i < rows && m.Size < cols {
		end := min(rows, i+max(cols-m.Size, 64), i+listsPerCall)
		mayLose := (end - i) / 3
		for ; i < end; i++ {
			if k.asm != nil && len(l.Index) > 0 {
				room := left[len(left):][:end-i]
				stop, missed, lost := k.asm.sweepLists(&room[0], &m.ColOf[0], &m.RowOf[0], cols, &start[0], &l.Index[0], len(l.Index), i, end, pace, long, bet)
				m.Size, left, mayLose = m.Size+stop-i-missed, left[:len(left)+missed], mayLose-lost
				if i = stop; i == end {
					break
				}
			} else if list := l.Of(int32(i)); bet && (len(list) == 0 || m.RowOf[list[0]] >= 0) {
				mayLose--
			}
			list, from := l.Of(int32(i)), 0
			if len(list) > long && !(bet && m.RowOf[list[0]] < 0) {
				from = int(uint64(i) * pace * uint64(len(list)) >> 32)
			}
			j := firstFree(list[from:], m.RowOf)
			if j < 0 {
				j = firstFree(list[:from], m.RowOf)
			}
			if m.ColOf[i] = j; j < 0 {
				left = append(left, int32(i))
			} else {
				m.RowOf[j] = int32(i)
				m.Size++
			}
		}
		bet = bet && mayLose >= 0
	}
	return i, left
}

func firstFree(list, rowOf []int32) int32 {
	for _, j := range list {
		if rowOf[j] < 0 {
			return j
		}
	}
	return -1
}

// DiagonalRun returns the first row i, below end, that lacks column i, or else end.
func (k Kernels) DiagonalRun(l *Lists, end int) int {
	start := l.Start[:end+1]
	for i := 0; ; i++ {
		if k.asm != nil && len(l.Index) > 0 {
			i = k.asm.diagonalRun(&start[0], &l.Index[0], len(l.Index), i, min(end, i+listsPerCall))
		}
		if i == end || !slices.Contains(l.Of(int32(i)), int32(i)) {
			return i
		}
	}
}

// Count sets list[v] to v.
func (k Kernels) Count(list []int32) {
	v := 0
	for k.asm != nil && v+8 <= len(list) {
		end := min(len(list)&^7, v+bitvec.Portion)
		k.asm.countFrom(&list[0], v, end)
		v = end
	}
	for ; v < len(list); v++ {
		list[v] = int32(v)
	}
}
