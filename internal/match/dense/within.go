package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A Within matches a few listed rows of a large matrix, where they lie: a greedy sweep,
// and then a probe for each row that is left. It clears nothing that has an entry for each
// row or column, and a row may be listed twice. Its zero value is ready.
type Within struct {
	simd.Greedy
	allowed            []uint64 // the mask, which may have stray bits
	all, unseen, fresh []uint64
	movers, via        []int32 // of a probe: the rows that it has reached, and the column that each holds
}

// Allow makes the next Covers use the columns of mask, or all for nil, and returns those.
func (w *Within) Allow(mask []uint64, cols int) []uint64 {
	if stride := bitvec.Stride(cols); len(w.RowOf) != cols {
		w.RowOf = bitvec.Resize(w.RowOf, cols)
		for _, set := range [...]*[]uint64{&w.Free, &w.all, &w.unseen, &w.fresh} {
			*set = bitvec.Resize(*set, stride)
		}
		clear(w.Free)
		clear(w.unseen)
		bitvec.Fill(w.all, cols)
	}
	if mask == nil {
		mask = w.all
	}
	w.allowed = mask[:bitvec.Width(cols)]
	w.setAllowed(w.Free)
	return w.Free
}

func (w *Within) setAllowed(set []uint64) {
	last := copy(set, w.allowed) - 1
	if stray := w.allowed[last] &^ w.all[last]; stray != 0 {
		set[last] ^= stray
	}
}

// Covers follows Allow. It reports whether each listed row can have a column of its own.
// It sweeps a few rows at a time, so that it reads little beyond the first that fails.
func (w *Within) Covers(k simd.Kernels, m *simd.View, rows []int32) bool {
	if len(w.ColOf) < m.Len || len(w.movers) < len(rows) {
		w.ColOf, w.Left = bitvec.Resize(w.ColOf, m.Len), bitvec.Resize(w.Left, len(rows))
		w.movers, w.via = bitvec.Resize(w.movers, len(rows)), bitvec.Resize(w.via, len(rows)+simd.Slack)
	}
	// If the first cache line of the mask has columns to spare, most rows need no other.
	const lineWords = 8
	first := *m
	if m.Cols > 64*lineWords && bitvec.Count(w.Free[:lineWords]) >= 2*len(rows)+12 {
		first.Cols = 64 * lineWords
	}
	for n := 4; len(rows) > 0; rows, n = rows[min(n, len(rows)):], 16 {
		w.Left = w.Left[:0]
		if k.Sweep(&w.Greedy, &first, rows[:min(n, len(rows))]); first.Cols < m.Cols && len(w.Left) > 0 {
			missed := w.Left
			w.Left = w.Left[:0]
			k.Sweep(&w.Greedy, m, missed)
		}
		for _, i := range w.Left {
			if !w.place(k, m, i) {
				return false
			}
		}
	}
	return true
}

// place searches breadth first from an unmatched row, and augments if it reaches a free column.
func (w *Within) place(k simd.Kernels, m *simd.View, root int32) bool {
	w.setAllowed(w.unseen)
	movers, at := append(w.movers[:0], root), 0
	for !k.Reach(w.fresh, w.unseen, w.Free, m, movers[at:]) {
		at = len(movers)
		for _, j := range k.Members(w.via[at:], w.fresh) {
			movers = append(movers, w.RowOf[j])
		}
		if at == len(movers) {
			return false
		}
	}
	hole := k.FirstCommon(w.fresh, w.Free)
	bitvec.Remove(w.Free, hole)
	// Each column was reached from a row that is earlier in the list.
	for n := len(movers) - 1; n > 0; n-- {
		if i := movers[n]; bitvec.Has(m.Words[int(i)*m.Stride:], hole) {
			w.RowOf[hole], hole = i, int(w.via[n])
		}
	}
	w.RowOf[hole] = root
	return true
}
