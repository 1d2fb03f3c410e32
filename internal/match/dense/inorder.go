package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// The sets of rows that can be matched together form a matroid. So the best set by
// some order is found greedily: a row joins if a probe finds it a path that leaves
// the earlier ones matched.
//
// A maximum matching spares most of those probes. It counts as a claim of each row
// on a column, which an earlier row may take as if it were free. A row whose claim
// has lasted until its turn just keeps it.

// Prioritize turns a maximum matching into the one that favors the rows that come
// first in order, which lists each row once. It probes at most once for each row.
func (d *Matcher) Prioritize(order []int32) {
	free, colOf, most := d.cols.free, d.ColOf, d.Size
	copy(free, d.cols.all)
	d.startProbes()
	d.Size = 0
	for _, i := range order {
		if j := int(colOf[i]); j >= 0 && bitvec.Has(free, j) {
			bitvec.Remove(free, j)
			d.Size++
			continue
		}
		if colOf[i] = -1; d.Size == most {
			continue
		}
		if j := d.k.FirstCommon(d.rows.neighbors(i), free); j >= 0 {
			bitvec.Remove(free, j)
			colOf[i], d.RowOf[j] = int32(j), i
			d.Size++
		} else {
			d.probe(i, Unlimited)
		}
	}
}
