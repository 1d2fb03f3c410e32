package simd

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A View is rows of bits without the promises about padding: the bits past the last
// column may be anything, and Words may end with the last row's last column.
type View = kernels.Rows

// Screen is the paper's tests 1 and 6 in one pass. It reads rows until each column of
// unseen has shown a one, and takes those out of it. If rowsToo, it stops at an empty row.
// It reports whether it has met such a row, and else whether columns are left.
func (k Kernels) Screen(unseen []uint64, m *View, rowsToo bool) (emptyRow, emptyColumn bool) {
	width := bitvec.Width(m.Cols)
	if !k.inVectors(len(unseen)) || m.Len < screenedAtOnce {
		return screen(unseen[:width], m, rowsToo)
	}
	last, filled := &lowBits[(m.Cols-1)&255], uint64(1)
	if rowsToo {
		filled = 0
	}
	for i, portion := 0, max(screenedAtOnce, bitvec.RowsPerPortion(width)); i < m.Len; {
		i = min(i, m.Len-screenedAtOnce) // the last few overlap those before
		n := min(portion, m.Len-i) &^ (screenedAtOnce - 1)
		if k.asm.screen(onStack(&unseen[0]), &last[0], &m.Words[i*m.Stride], m.Stride, width, n, filled) {
			return true, false
		}
		if i += n; bitvec.IsEmpty(unseen) {
			return false, false
		}
	}
	return false, true
}

// screenedAtOnce must agree with screenedAtOnce in asm/screen.go.
const screenedAtOnce = 4

// lowBits[j] is the set of 0 to j.
var lowBits = func() (sets [256][4]uint64) {
	for j := range sets {
		bitvec.Fill(sets[j][:], j+1)
	}
	return sets
}()

func screen(unseen []uint64, m *View, rowsToo bool) (emptyRow, emptyColumn bool) {
	last, lastBits := len(unseen)-1, bitvec.LastWord(m.Cols)
	for i := range m.Len {
		row := m.Words[i*m.Stride:][:len(unseen)]
		unseen[last] &^= row[last]
		ones, left := row[last]&lastBits, unseen[last]
		for w, word := range row[:last] {
			unseen[w] &^= word
			ones, left = ones|word, left|unseen[w]
		}
		if ones == 0 && rowsToo {
			return true, false
		} else if left == 0 {
			return false, false
		}
	}
	return false, true
}

// CountWithin sets counts[n] to the number of ones that row rows[n] has in set.
func (k Kernels) CountWithin(counts []int32, set []uint64, m *View, rows []int32) {
	width := bitvec.Width(m.Cols)
	for k.inVectors(len(set)) && len(rows) > 0 {
		n := min(len(rows), bitvec.RowsPerPortion(width))
		k.asm.countWithin(&counts[:n][0], &set[0], &m.Words[0], m.Stride, width, &rows[0], n)
		counts, rows = counts[n:], rows[n:]
	}
	for n, i := range rows {
		counts[n] = int32(bitvec.CountCommon(m.Row(int(i)), set))
	}
}

// Upcoming is words that will be read soon, such as the next graph of a batch.
type Upcoming []uint64

// Fetch asks the cache for the next few of them, and does not wait. The processor can have
// only so many lines under way, so a search calls it between its steps.
func (k Kernels) Fetch(u *Upcoming) {
	if len(*u) > 0 {
		k.fetch(u)
	}
}

func (k Kernels) fetch(u *Upcoming) {
	const wordsAtOnce = 32 * 8
	n := min(len(*u), wordsAtOnce)
	if k.asm != nil {
		k.asm.fetch(onStack(&(*u)[0]), n)
	}
	*u = (*u)[n:]
}
