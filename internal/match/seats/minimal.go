package seats

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The rows are served one by one, up to the first that stays short. Without that one
// the others are served, so it is in every shortage among them. It then takes pairs
// from another member. If it gets all that it lacks, that member is now the short one,
// and is in every shortage too. If not, the failed search has found a shortage without
// the member. A lack of one can be passed to any member, so it ends the tests.

// MinimalShortage returns a shortage of rows that holds no smaller one, or nil if
// all rows can have their minima.
func MinimalShortage(k simd.Kernels, edges kernels.Rows, rowMinima, colMaxima []int32) *Shortage {
	var m Matcher
	m.Start(k, edges, true)
	m.openColumns(colMaxima)
	short := int32(0)
	for int(short) < edges.Len && m.fillRow(short, rowMinima[short]) {
		short++
	}
	if int(short) == edges.Len {
		return nil
	}
	out := new(Shortage)
	m.explore(short)
	m.describeReached(out, rowMinima)
	held := make([]uint64, edges.Stride)
	for _, i := range slices.Clone(out.Members) {
		if out.Need-out.Have == 1 {
			break
		}
		if i == short || !bitvec.Has(out.set, int(i)) {
			continue
		}
		if m.takeFrom(i, short, rowMinima[short], held) {
			short = i
		} else {
			m.describeReached(out, rowMinima)
		}
	}
	return out
}

// takeFrom brings the taker up to its quota at the cost of the giver, and reports
// whether that can be done. The set held is scratch memory.
func (m *Matcher) takeFrom(giver, taker, quota int32, held []uint64) bool {
	unused := m.unused.Row(int(giver))
	for k, w := range m.edges.Row(int(giver)) {
		held[k] = w &^ unused[k]
	}
	for m.rows[taker].load < quota {
		j := m.findFrom(taker, held)
		if j < 0 {
			return false
		}
		at := m.cols[j].first
		for m.seats[at].row != giver {
			at = m.seats[at].next
		}
		m.seats[at].row = m.shift(j)
		m.flip(giver, j)
		m.rows[giver].load--
		bitvec.Remove(held, int(j))
	}
	return true
}
