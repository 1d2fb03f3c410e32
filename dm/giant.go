package dm

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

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
	onCycle, unmatched := bitvec.Has(f.union, int(pivot)), f.open.all
	reachesUnder := bitvec.FirstCommon(unmatched, f.union) >= 0 || bitvec.FirstCommon(unmatched, f.rowAt(pivot)) >= 0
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

// reachFrom lists in ahead the rows of the unseen columns that the pivot reaches,
// and leaves in union the columns of those rows but the pivot's own, as far as
// takeGiant needs them. It reports whether a few rows were enough to reach the rest.
func (f *finder) reachFrom(pivot int32, live int) (dense bool) {
	f.left = append(f.left[:0], f.unseen...)
	bitvec.Remove(f.left, int(pivot))
	f.ahead = append(f.ahead[:0], f.rowOf[pivot])
	f.ahead = take(f.ahead, f.rowAt(pivot), f.left, f.rowOf)
	var read int
	f.ahead, read = f.spread(f.rows, f.rowOf, f.ahead, 1, f.left, live)
	// The rows that spread had no need of may still hold the pivot, or an unmatched column.
	if read < len(f.ahead) && (!f.open.noUnder || !bitvec.Has(f.union, int(pivot))) {
		f.backend.OrRows(f.union, f.rows, f.ahead[read:])
	}
	return read < live/4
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
	block, _ := f.spread(f.matrix.Shadow(&f.backend), f.colOf, append(f.behind[:0], pivot), 0, f.left, len(f.ahead))
	for k, j := range block {
		block[k] = f.rowOf[j]
	}
	return block
}

// spread follows alternating paths from the lines in list[from:], which are rows
// or, in the shadow, columns. It takes what they reach out of set and appends its
// partners to list, until that has the most it can. It returns list and how far it
// read that, and leaves the OR of the lines that it read in union.
func (f *finder) spread(lines kernels.Rows, partner, list []int32, from int, set []uint64, most int) ([]int32, int) {
	const batch = 64 // lines between looks at whether all is reached
	f.union = bitvec.Resize(f.union, lines.Stride)
	clear(f.union)
	for from < len(list) && len(list) < most {
		to := min(len(list), from+batch)
		f.backend.OrRows(f.union, lines, list[from:to])
		list, from = take(list, f.union[:len(set)], set, partner), to
	}
	return list, from
}

// take removes the members of line from set, and appends their partners to list.
func take(list []int32, line, set []uint64, partner []int32) []int32 {
	known := len(list)
	list = bitvec.TakeCommon(list, line, set)
	for k := known; k < len(list); k++ {
		list[k] = partner[list[k]]
	}
	return list
}
