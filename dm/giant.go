package dm

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// Most graphs have one block that holds nearly everything. The depth-first search
// must wait for each row before it knows the next, but that block can be had from
// whole layers at a time: it is what one of its columns both reaches and is reached by.

// takeGiant picks a column, and if its block may be a giant, groups that block
// and all that comes after it. Otherwise it changes nothing.
func (f *finder) takeGiant() {
	live := bitvec.Count(f.unseen)
	if live <= 64 {
		return
	}
	pivot := int32(bitvec.FirstCommon(f.unseen, f.unseen))
	dense := f.reachFrom(pivot, live)
	onCycle, unmatched := !bitvec.Has(f.spread.Unseen, int(pivot)), f.open.all
	reachesUnder := f.hasSeen(unmatched) || bitvec.FirstCommon(unmatched, f.rowAt(pivot)) >= 0
	if len(f.ahead) < live/2 || !onCycle || reachesUnder {
		return
	}
	block := f.ahead
	if !dense || !f.allLeadTo(pivot) {
		block = f.leadingTo(pivot)
	}
	for _, i := range block {
		bitvec.Remove(f.unseen, int(f.colOf[i]))
	}
	if len(block) < len(f.ahead) {
		for _, i := range f.ahead {
			f.searchIfUnseen(f.colOf[i])
		}
	}
	f.addRows(block)
}

// reachFrom lists in ahead the rows of the unseen columns that the pivot reaches.
// The spread has then read as many of them as takeGiant needs, the pivot's own not
// counted. It reports whether a few rows were enough to reach the rest.
func (f *finder) reachFrom(pivot int32, live int) (dense bool) {
	f.left = append(f.left[:0], f.unseen...)
	bitvec.Remove(f.left, int(pivot))
	f.ahead = bitvec.TakeCommon(append(f.ahead[:0], pivot), f.rowAt(pivot), f.left)
	for k, j := range f.ahead {
		f.ahead[k] = f.rowOf[j]
	}
	var read int
	f.spread.Reset(f.rows.Cols)
	f.ahead, read = f.spread.Follow(f.k, &f.rows, f.rowOf, f.ahead, 1, f.left, live)
	// The rows that it had no need of may still hold the pivot, or an unmatched column.
	if read < len(f.ahead) && (!f.open.noUnder || bitvec.Has(f.spread.Unseen, int(pivot))) {
		f.spread.Read(f.k, &f.rows, f.ahead[read:])
	}
	return read < live/4
}

// hasSeen reports whether the spread has come across a member of set.
func (f *finder) hasSeen(set []uint64) bool {
	for k, w := range set {
		if w&^f.spread.Unseen[k] != 0 {
			return true
		}
	}
	return false
}

// allLeadTo reports whether two sweeps over the rows ahead show that they all
// reach the pivot. In a dense block they do, which spares building the shadow.
func (f *finder) allLeadTo(pivot int32) bool {
	leading := f.left
	clear(leading)
	bitvec.Add(leading, int(pivot))
	doubtful := f.ahead[1:]
	for range 2 {
		rest := f.behind[:0]
		for _, i := range doubtful {
			if bitvec.FirstCommon(f.rows.Row(int(i)), leading) >= 0 {
				bitvec.Add(leading, int(f.colOf[i]))
			} else {
				rest = append(rest, i)
			}
		}
		doubtful = rest
	}
	return len(doubtful) == 0
}

// leadingTo returns the rows ahead that reach the pivot.
func (f *finder) leadingTo(pivot int32) []int32 {
	f.left = bitvec.Resize(f.left, bitvec.Width(f.rows.Len))
	clear(f.left)
	for _, i := range f.ahead[1:] {
		bitvec.Add(f.left, int(i))
	}
	cols := f.shadows.Of(f.k, f.matrix)
	f.spread.Reset(cols.Cols)
	block, _ := f.spread.Follow(f.k, &cols, f.colOf, append(f.behind[:0], pivot), 0, f.left, len(f.ahead))
	for k, j := range block {
		block[k] = f.rowOf[j]
	}
	return block
}
