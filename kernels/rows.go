package kernels

// Rows is a view of a bit matrix. Column j of row i is bit j%64 of
// Words[i*Stride+j/64]. Every bit of a row's Stride words past its last column
// is zero. The amount of that padding may differ between releases.
type Rows struct {
	Words  []uint64 // at least Len*Stride words
	Len    int      // number of rows
	Cols   int      // number of columns
	Stride int      // words from the start of one row to the next, at least ceil(Cols/64)
}

// Row returns the ceil(Cols/64) words of row i, without their padding.
func (r Rows) Row(i int) []uint64 {
	start := i * r.Stride
	end := start + r.width()
	return r.Words[start:end:end]
}

func (r Rows) width() int { return int((uint(r.Cols) + 63) / 64) }
