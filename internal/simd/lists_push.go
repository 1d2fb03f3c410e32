package simd

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// Far is the label of a column from which no alternating path leads to a free one.
const Far = 1<<31 - 1

// The assembly packs a label and a place in a list into 32 bits. placeBits must agree
// with placeBits in asm/lists_push.go.
const (
	placeBits = 8

	// MaxPushedFromStart is the most entries of a list that every push reads from its start.
	MaxPushedFromStart = 1 << placeBits
)

// Labels has for each column at most the number of moves that it takes to set it free.
// The free columns, and no others, have the label zero.
type Labels struct {
	Of   []int32
	arcs []uint64 // for each row with a long list: the least label of its last push, above the place after that
}

// ResetLabels gives the free columns the label zero, and the others one.
func (k Kernels) ResetLabels(l *Labels, rowOf []int32) {
	l.Of, l.arcs = bitvec.Resize(l.Of, len(rowOf)), l.arcs[:0]
	j, labels := 0, l.Of[:len(rowOf)]
	for k.asm != nil && j+8 <= len(rowOf) {
		n := min(len(rowOf)-j, bitvec.Portion) &^ 7
		k.asm.labelMatched(&labels[j], &rowOf[j], n)
		j += n
	}
	for ; j < len(rowOf); j++ {
		labels[j] = int32(uint32(^rowOf[j]) >> 31)
	}
}

// Push lets each active row in turn take a column with the least label, from whichever
// row has it. That label becomes one more than the least among the row's other entries
// or, if it has not read them all, than itself. Labels from limit on count as Far, and a
// row that has no others drops out. In the next round the losers push, and so on until so
// much work is done, in entries read.
//
// It returns the last losers, in the storage of active, and its work. Their entries
// in m.ColOf are stale until they push in turn.
func (k Kernels) Push(m *Matching, l *Lists, ls *Labels, active []int32, limit int32, work int) (losers []int32, read int) {
	labels, few := ls.Of[:len(m.RowOf)], 0
	if 2*int64(l.Start[len(m.ColOf)]) <= 9*int64(len(m.ColOf)) {
		few = 4 // most lists are that short, so a branch to the code for those is easy to predict
	}
	for losers = active[:0]; ; {
		if len(active) == 0 {
			if read >= work || len(losers) == 0 {
				return losers, read
			}
			active, losers, read = losers, losers[:0], read+LineWork // with few rows, a round waits for each load
		}
		list := l.Of(active[0])
		if k.asm != nil && len(labels) > 0 && len(list) <= MaxPushedFromStart && len(l.Index) > 0 && limit < 1<<(32-placeBits)-1 {
			some, rounds, before := min(len(active), listsPerCall), 0, len(active)+len(losers)
			if some == before && cap(active) == cap(losers) { // it has the whole round, and may go on
				rounds = min(work-read, bitvec.Portion)
			}
			at, end, lost, dropped, n := k.asm.push(&losers[:len(losers)+1][len(losers)], &active[0], some, &m.ColOf[0], &m.RowOf[0],
				&labels[0], len(labels), &l.Start[0], &l.Index[0], len(l.Index), int(limit), few, rounds)
			losers, active, read = losers[:len(losers)+lost], active[at:len(active)-some+end], read+n
			if m.Size += before - len(active) - len(losers) - dropped; at == end {
				continue
			}
			list = l.Of(active[0])
		}
		i := active[0]
		active = active[1:]
		var at, n int
		var least, second int32
		if len(list) <= MaxPushedFromStart {
			at, least, second, n = twoLeast(labels, list)
		} else {
			at, least, n = ls.nextArc(i, len(m.ColOf), list)
			second = least
		}
		if m.ColOf[i], read = -1, read+LineWork+n; least >= limit {
			continue
		}
		j := list[at]
		if loser := m.RowOf[j]; loser >= 0 {
			losers = append(losers, loser)
		} else {
			m.Size++
		}
		if m.ColOf[i], m.RowOf[j], labels[j] = j, i, Far; second < limit {
			labels[j] = second + 1
		}
	}
}

// twoLeast returns the first place in list with the least label, that label, the least of the others,
// and how many entries it read. It stops after any eight that hold a free column.
func twoLeast(labels, list []int32) (at int, least, second int32, read int) {
	best, runnerUp := uint64(Far)<<32, uint64(Far)<<32
	for at, j := range list {
		if at%8 == 0 && best>>32 == 0 {
			return int(best), 0, 0, at
		}
		key := uint64(labels[j])<<32 | uint64(at)
		best, runnerUp = min(best, key), min(runnerUp, max(best, key))
	}
	return int(uint32(best)), int32(best >> 32), int32(runnerUp >> 32), len(list)
}

// nextArc returns a place in the long list of row i with the least label, that label, and
// how many entries it read. Labels only rise. So it goes round from where it last stopped,
// and stops at a label as low as the last was.
func (l *Labels) nextArc(i int32, rows int, list []int32) (at int, least int32, read int) {
	if len(l.arcs) == 0 {
		l.arcs = bitvec.Resize(l.arcs, rows)
		bitvec.Clear(l.arcs)
	}
	from, floor, labels := int(uint32(l.arcs[i])), int32(l.arcs[i]>>32), l.Of
	least = Far
	for _, part := range [2][2]int{{from, len(list)}, {0, from}} {
		n := part[0]
		for least > floor {
			if n += firstBelow(labels, list[n:part[1]], least); n == part[1] {
				break
			}
			at, least, n = n, labels[list[n]], n+1
		}
		read += n - part[0]
	}
	l.arcs[i] = uint64(least)<<32 | uint64(at+1)
	return at, least, read
}

// firstBelow returns the first place in list whose label is below bound, or else its length.
func firstBelow(labels, list []int32, bound int32) int {
	n := 0
	for ; n+4 <= len(list); n += 4 {
		if four := (*[4]int32)(list[n:]); labels[four[0]] < bound || labels[four[1]] < bound || labels[four[2]] < bound || labels[four[3]] < bound {
			break
		}
	}
	for n < len(list) && labels[list[n]] >= bound {
		n++
	}
	return n
}
