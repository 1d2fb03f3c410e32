package simd

// Far is the label of a column from which no alternating path leads to a free one.
const Far = 1<<31 - 1

// Push lets each active row in turn take its first column with the least label, from
// whichever row has it. That label becomes one more than the least among the row's
// other entries. A row whose labels are all at least limit drops out.
//
// It returns the rows that lost their columns, in the storage of active, and the
// number of entries read. Their entries in m.ColOf are stale until they push in turn.
// The free columns, and no others, must have the label zero.
func (k Kernels) Push(m *Matching, l *Lists, labels, active []int32, limit int32) (losers []int32, read int) {
	labels = labels[:len(m.RowOf)]
	losers = active[:0]
	for len(active) > 0 {
		if k.asm != nil && len(labels) > 0 && len(l.Index) > 0 {
			some := min(len(active), listsPerCall)
			done, lost, dropped, n := k.asm.push(&losers[:len(losers)+1][len(losers)], &active[0], some, &m.ColOf[0], &m.RowOf[0], &labels[0], len(labels), &l.Start[0], &l.Index[0], len(l.Index), int(limit))
			losers, active, read = losers[:len(losers)+lost], active[done:], read+n
			m.Size += done - lost - dropped
			if done == some {
				continue
			}
		}
		i := active[0]
		active = active[1:]
		list := l.Of(i)
		least, second := uint64(1<<63-1), uint64(1<<63-1)
		for at, j := range list {
			key := uint64(labels[j])<<32 | uint64(at)
			least, second = min(least, key), min(second, max(least, key))
		}
		read += len(list)
		if m.ColOf[i] = -1; least>>32 >= uint64(limit) {
			continue
		}
		j := list[uint32(least)]
		if loser := m.RowOf[j]; loser >= 0 {
			losers = append(losers, loser)
		} else {
			m.Size++
		}
		m.ColOf[i], m.RowOf[j], labels[j] = j, i, int32(min(second>>32+1, Far))
	}
	return losers, read
}
