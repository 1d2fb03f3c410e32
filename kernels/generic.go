package kernels

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

var generic = Backend{
	Name:        "generic",
	CountOnes:   countOnesGeneric,
	CompareRows: compareRowsGeneric,
	OrRows:      orRowsGeneric,
	Transpose:   transposeGeneric,
}

func countOnesGeneric(counts []int32, m Rows) {
	checkCountOnes(counts, m)
	for i := range m.Len {
		row, ones := m.Words[i*m.Stride:][:m.Stride], 0
		for ; len(row) >= 4; row = row[4:] {
			ones += bits.OnesCount64(row[0]) + bits.OnesCount64(row[1]) + bits.OnesCount64(row[2]) + bits.OnesCount64(row[3])
		}
		for _, w := range row {
			ones += bits.OnesCount64(w)
		}
		counts[i] = int32(ones)
	}
}

func compareRowsGeneric(signs []int8, m Rows, a, b []int32) {
	checkCompareRows(signs, m, a, b)
	for k := range a {
		signs[k] = compare(m.Row(int(a[k])), m.Row(int(b[k])))
	}
}

// compare finds the first column in which x and y differ. The row with a one there is the greater.
func compare(x, y []uint64) int8 {
	y = y[:len(x)]
	for k, w := range x {
		if diff := w ^ y[k]; diff != 0 {
			return int8(w>>bits.TrailingZeros64(diff)&1)*2 - 1
		}
	}
	return 0
}

func orRowsGeneric(dst []uint64, m Rows, rows []int32) {
	checkOrRows(dst, m, rows)
	bitvec.OrRows(dst[:m.Stride], m.Words, m.Stride, rows)
}
