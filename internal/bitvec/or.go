package bitvec

// OrRows adds the listed rows to dst. Each row is len(dst) words, stride after the last. It goes
// through the list once for each strip of words that fits into registers.
func OrRows(dst, words []uint64, stride int, rows []int32) {
	k, width := 0, len(dst)
	for ; k+8 <= width; k += 8 {
		d := (*[8]uint64)(dst[k:])
		d0, d1, d2, d3, d4, d5, d6, d7 := d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7]
		for _, i := range rows {
			at := int(i)*stride + k
			r := words[at : at+8 : at+8]
			d0, d1, d2, d3, d4, d5, d6, d7 = d0|r[0], d1|r[1], d2|r[2], d3|r[3], d4|r[4], d5|r[5], d6|r[6], d7|r[7]
		}
		d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[7] = d0, d1, d2, d3, d4, d5, d6, d7
	}
	for ; k+4 <= width; k += 4 {
		d := (*[4]uint64)(dst[k:])
		d0, d1, d2, d3 := d[0], d[1], d[2], d[3]
		for _, i := range rows {
			at := int(i)*stride + k
			r := words[at : at+4 : at+4]
			d0, d1, d2, d3 = d0|r[0], d1|r[1], d2|r[2], d3|r[3]
		}
		d[0], d[1], d[2], d[3] = d0, d1, d2, d3
	}
	for ; k < width; k++ {
		for _, i := range rows {
			dst[k] |= words[int(i)*stride+k]
		}
	}
}
