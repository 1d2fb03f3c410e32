package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// adoptPairs is scalar, since each pair is in a cache line of its own. It is assembly
// to be rid of the bounds checks, and of the shifts that wait for one register.
func (isa arch) adoptPairs() {
	isa.function("adoptPairs", "func(colOf, rowOf *int32, cols int, row *uint64, stride, first, end int) int",
		"enters the pairs of the rows from first to before end in rowOf. It stops at one that is no edge or repeats a column, and returns its row.")
	colOf, rowOf, cols, row, stride := param("colOf"), param("rowOf"), param("cols"), param("row"), wordsParam("stride")
	i := copyGP(param("first"))
	countUp("row", i, param("end"), 1, func() {
		j, word := b.GP64(), b.GP64()
		b.MOVL(indexed(colOf, i, 4), j.As32())
		b.CMPQ(j, cols)
		b.JAE(to("row_end"))
		b.MOVQ(j, word)
		b.SHRQ(operand.U8(6), word)
		b.SHRXQ(j, indexed(row, word, 8), word)
		b.SHLL(operand.U8(31), word.As32())
		b.ANDL(indexed(rowOf, j, 4), word.As32()) // negative if it is an edge and the column is free
		b.JNS(to("row_end"))
		b.MOVL(i.As32(), indexed(rowOf, j, 4))
		b.ADDQ(stride, row)
	})
	b.Store(i, b.ReturnIndex(0))
	b.RET()
}
