package kernels

import "math/bits"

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
	k := 0
	for ; k+8 <= m.Stride; k += 8 {
		d := (*[8]uint64)(dst[k:])
		d0, d1, d2, d3, d4, d5, d6, d7 := d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7]
		for _, i := range rows {
			at := int(i)*m.Stride + k
			r := m.Words[at : at+8 : at+8]
			d0, d1, d2, d3, d4, d5, d6, d7 = d0|r[0], d1|r[1], d2|r[2], d3|r[3], d4|r[4], d5|r[5], d6|r[6], d7|r[7]
		}
		*d = [8]uint64{d0, d1, d2, d3, d4, d5, d6, d7}
	}
	for ; k+4 <= m.Stride; k += 4 {
		d := (*[4]uint64)(dst[k:])
		d0, d1, d2, d3 := d[0], d[1], d[2], d[3]
		for _, i := range rows {
			at := int(i)*m.Stride + k
			r := m.Words[at : at+4 : at+4]
			d0, d1, d2, d3 = d0|r[0], d1|r[1], d2|r[2], d3|r[3]
		}
		*d = [4]uint64{d0, d1, d2, d3}
	}
	for ; k < m.Stride; k++ {
		for _, i := range rows {
			dst[k] |= m.Words[int(i)*m.Stride+k]
		}
	}
}
