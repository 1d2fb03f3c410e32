package live

import "slices"

// Only a search back needs to know who has a link to a column. So a column lists only the rows that
// such a search may come to: those that have sat in a closed column or been stuck, and apart from
// them those that are stuck now. A row leaves all such lists at once, by changing its number.

// A wanter is a row that has a link to a column, for as long as the row has that number.
type wanter struct {
	row    int32
	number uint32
}

func (b *Board[R, C]) isNoWanter(w wanter) bool { return b.rows[w.row].version != w.number }
func (b *Board[R, C]) isNoWaiter(w wanter) bool { return b.rows[w.row].wait != w.number }

// list enters row i among the wanters of its columns.
func (b *Board[R, C]) list(i int32) {
	if r := &b.rows[i]; !r.listed {
		r.listed = true
		for _, j := range r.links {
			b.listAt(i, j)
		}
	}
}

func (b *Board[R, C]) listAt(i, j int32) {
	c, w := &b.cols[j], wanter{i, b.rows[i].version}
	if len(c.wanters) < cap(c.wanters) {
		c.wanters = append(c.wanters, w)
	} else {
		c.wanters = b.enlist(c.wanters, w, b.isNoWanter, int(c.links))
	}
}

func (r *row) unlist() {
	if r.listed {
		r.listed, r.version = false, r.version+1
	}
}

// enlist is append. It drops what is out of date before it lets the list grow, to at least the length expected.
func (b *Board[R, C]) enlist(list []wanter, w wanter, outOfDate func(wanter) bool, expected int) []wanter {
	if len(list) == cap(list) {
		b.held -= wanterSize * cap(list)
		list = slices.DeleteFunc(list, outOfDate)
		list = slices.Grow(list, 1+max(len(list)/2, expected-len(list)))
		b.held += wanterSize * cap(list)
	}
	return append(list, w)
}

// firstWaiter returns the row that has been stuck longest among those that have a link to c, or none.
func (b *Board[R, C]) firstWaiter(c *column) int32 {
	for ; len(c.waiters) > 0; c.waiters, b.held = c.waiters[1:], b.held-wanterSize {
		if w := c.waiters[0]; !b.isNoWaiter(w) {
			return w.row
		}
	}
	c.waiters, b.held = nil, b.held-wanterSize*cap(c.waiters)
	return none
}
