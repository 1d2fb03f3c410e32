package kernels

import "fmt"

// The checks in this file stand between a caller and the assembly: once they
// pass, a kernel stays inside its slices.

func checkRows(kernel string, m Rows) {
	if m.Len < 0 || m.Cols < 0 || m.Stride < m.width() || m.Stride > 0 && m.Len > len(m.Words)/m.Stride {
		panic(fmt.Sprintf("kernels: %s: %d words do not hold %d rows of %d columns with stride %d",
			kernel, len(m.Words), m.Len, m.Cols, m.Stride))
	}
}

func checkLen(kernel, name string, have, want int) {
	if have < want {
		panic(fmt.Sprintf("kernels: %s: %s has length %d, need %d", kernel, name, have, want))
	}
}

func checkRowNumbers(kernel string, m Rows, rows []int32) {
	for _, i := range rows {
		if i < 0 || int(i) >= m.Len {
			panic(fmt.Sprintf("kernels: %s: row %d is outside a matrix of %d rows", kernel, i, m.Len))
		}
	}
}

func checkCountOnes(counts []int32, m Rows) {
	checkRows("CountOnes", m)
	checkLen("CountOnes", "counts", len(counts), m.Len)
}

func checkCompareRows(signs []int8, m Rows, a, b []int32) {
	checkRows("CompareRows", m)
	checkLen("CompareRows", "b", len(b), len(a))
	checkLen("CompareRows", "signs", len(signs), len(a))
	checkRowNumbers("CompareRows", m, a)
	checkRowNumbers("CompareRows", m, b[:len(a)])
}

func checkOrRows(dst []uint64, m Rows, rows []int32) {
	checkRows("OrRows", m)
	checkLen("OrRows", "dst", len(dst), m.Stride)
	checkRowNumbers("OrRows", m, rows)
}

func checkTranspose(dst, src Rows) {
	checkRows("Transpose", dst)
	// The last row of src needs no padding.
	if spare := len(src.Words) - src.width(); src.Len <= 0 || src.Stride < max(1, src.width()) || spare < 0 || src.Len-1 > spare/src.Stride {
		checkRows("Transpose", src)
	}
	if dst.Len != src.Cols || dst.Cols != src.Len {
		panic(fmt.Sprintf("kernels: Transpose: dst is %dx%d, need %dx%d", dst.Len, dst.Cols, src.Cols, src.Len))
	}
}
