package live

import "slices"

// Slots and their lists are used again, and never shrink. So a
// Board counts what it holds, and is built anew when that is far more than it needs. Only
// edits in proportion to its size can bring that about, so they pay for it.

// A footprint is counted in the bytes of one link.
type footprint struct {
	links int // that lead to columns that are not gone
	held  int // all slots, and the capacity of their lists
	peak  int // the largest size since the Board was built
	loops int // over All, for which the slots must stay as they are
}

const (
	slotSize, wanterSize = 16, 2

	// A Board is built anew when it has shrunk to one part in so many, or holds so many times its
	// size, which growth alone cannot lead to. A very small one is left as it is.
	shrunkToOneIn, mostHeldPerSize, leastPeak = 3, 6, 1 << 10
)

func (b *Board[R, C]) size() int { return slotSize*(b.rowKeys.count+b.colKeys.count) + b.links }

// counted is append, and counts the growth.
func counted(f *footprint, list []int32, v int32) []int32 {
	f.held -= cap(list)
	list = append(list, v)
	f.held += cap(list)
	return list
}

// doubled leaves room for one more. In its own small steps, append would copy a long list five times over.
func doubled[T any](list []T) []T {
	if len(list) < cap(list) {
		return list
	}
	return slices.Grow(list, len(list)+1)
}

func (b *Board[R, C]) trim() {
	size := b.size()
	b.peak = max(b.peak, size)
	if (size+leastPeak < b.peak/shrunkToOneIn || size+leastPeak < b.held/mostHeldPerSize) && b.loops == 0 {
		b.rebuild()
	}
}

// rebuild keeps all that the caller can tell, and forgets which columns are closed.
func (b *Board[R, C]) rebuild() {
	b.undoUntold()
	old := *b
	*b = Board[R, C]{}
	slots := make([]int32, len(old.cols))
	for j, c := range old.cols {
		switch key := old.colKeys.keys[j]; {
		case c.gone && c.mourned > 0:
			slots[j] = b.colKeys.take(key)
			b.addColSlot()
		case !c.gone && (c.mourned > 0 || c.seats > 0 || c.links > 0):
			slots[j] = b.colSlot(key)
		default:
			continue
		}
		b.cols[slots[j]] = column{seats: c.seats, mourned: c.mourned, gone: c.gone}
	}
	for slot, was := range old.rows {
		if !was.used {
			continue
		}
		i := b.rowToEdit(old.rowKeys.keys[slot])
		r, links := &b.rows[i], was.links[:0]
		for _, j := range was.links {
			if !old.cols[j].gone {
				links = append(links, slots[j])
				b.cols[slots[j]].links++
			}
		}
		r.links, r.lost = append([]int32(nil), links...), was.lost
		b.links, b.held = b.links+len(links), b.held+cap(r.links)
		if was.told != none {
			r.told = slots[was.told]
		}
		switch {
		case r.lost:
			b.noteChange(i)
		case r.told != none:
			b.seat(i, r.told)
		default:
			b.enqueue(i)
		}
	}
	b.peak = b.size()
}
