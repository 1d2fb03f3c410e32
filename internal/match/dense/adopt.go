package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Adopt makes from, a column for each row, the matching. It drops the pairs that are
// not edges and those that repeat a column. The slice may be d.ColOf.
func (d *Matcher) Adopt(from []int32) {
	colOf, rowOf := d.ColOf[:len(from)], d.RowOf
	bitvec.Copy(colOf, from)
	simd.Unmatch(rowOf)
	unmatched := d.rows.unmatched[:0]
	for i := 0; ; i++ {
		if i < len(colOf) && colOf[i] >= 0 {
			i = d.k.AdoptPairs(colOf, rowOf, &d.rows.adj, i)
		}
		if i == len(colOf) {
			break
		}
		colOf[i], unmatched = -1, append(unmatched, int32(i))
	}
	d.Size = len(colOf) - len(unmatched)
	d.rows.setFree(unmatched)
	if !d.Complete() {
		d.cols.findFree()
	}
}
