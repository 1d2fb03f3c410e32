package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// sweep is greedy matching. Done row by row, each would wait for the last one's
// store to the mask. So a batch of rows first finds its candidates against the
// mask as it was, and scalar code then confirms each against the true mask.
func sweep() {
	const batch = 16
	function("sweepAsm", "func(left, colOf, rowOf *int32, free, words *uint64, stride int, rows *int32, n int) int",
		"gives each of n listed rows its first free column. It lists the rows that get none in left, and returns their number.")
	guesses, size := b.AllocLocal(4*batch), b.AllocLocal(8)
	left, free, stride, rows := param("left"), param("free"), wordsParam("stride"), param("rows")
	words, f, k := param("words"), newFinder(), b.GP64()
	guess := guesses.Idx(k, 4)
	eachRow := func(label string, body func()) {
		b.XORL(k.As32(), k.As32())
		b.Label(label)
		body()
		b.INCQ(k)
		b.CMPQ(k, size)
		b.JNE(to(label))
	}

	b.Label("batch")
	n := param("n")
	b.MOVQ(operand.U32(batch), k)
	b.CMPQ(n, k)
	b.CMOVQLT(n, k)
	b.MOVQ(k, size)
	byWidth(stride, func(label string, width int) {
		eachRow(label+"_row", func() {
			row, offset := rowAddress(words, stride, indexed(rows, k, 4)), b.GP64()
			f.first(label, width, offset, row, free, stride)
			b.MOVL(offset.As32(), guess)
		})
	})

	eachRow("confirm", func() {
		row, offset := rowAddress(words, stride, indexed(rows, k, 4)), b.GP64()
		b.MOVL(guess, offset.As32())
		b.Label("try")
		part, missed := commonPart(row, free, stride, offset)
		b.ORQ(part, copyGP(missed))
		b.JNZ(to("settled"))
		b.ADDQ(operand.U8(4), offset) // an earlier row of this batch took the candidate
		b.JMP(to("try"))
		b.Label("settled")
		b.MOVL(column(part, missed, offset).As32(), guess)
		b.BLSIL(part.As32(), part.As32())
		b.XORL(part.As32(), indexed(free, offset, 1))
	})

	// A loop of its own, or each load of the mask would wait for the address of these stores.
	colOf, rowOf := param("colOf"), param("rowOf")
	eachRow("record", func() {
		i, j := b.GP64(), b.GP64()
		b.MOVL(indexed(rows, k, 4), i.As32())
		b.MOVLQSX(guess, j)
		missed := copyGP(j)
		b.SARQ(operand.U8(63), missed)
		record(i, j, missed, colOf, rowOf, left)
	})

	b.ADDQ(operand.U8(4*batch), rows)
	b.SUBQ(operand.U8(batch), operand.NewParamAddr("n", 56))
	b.JGT(to("batch"))
	returnListed(left)
	leave()
}

// sweepWord is greedy matching within one word of the rows, whose mask stays in a register.
func sweepWord() {
	function("sweepWordAsm", "func(left, colOf, rowOf *int32, free, word *uint64, stride, first, end int) int",
		"is sweepAsm for the rows from first to before end, and the 64 columns from first. The pointers free and word are to those columns, word in the first row.")
	left, colOf, rowOf, word, stride := param("left"), param("colOf"), param("rowOf"), param("word"), wordsParam("stride")
	first, end, free := param("first"), param("end"), b.GP64()
	b.MOVQ(at(param("free"), 0), free)
	i := copyGP(first)
	countUp("row", i, end, 1, func() {
		j, lowest, missed := b.GP64(), b.GP64(), b.GP64()
		b.MOVQ(at(word, 0), j)
		b.ADDQ(stride, word)
		b.ANDQ(free, j)
		b.BLSIQ(j, lowest)
		b.XORQ(lowest, free)
		b.TZCNTQ(j, j)
		b.MOVL(operand.U32(0), missed.As32()) // keeps the carry
		b.SBBQ(missed, missed)
		b.ADDQ(first, j)
		b.ORQ(missed, j)
		record(i, j, missed, colOf, rowOf, left)
	})
	b.MOVQ(free, at(param("free"), 0))
	returnListed(left)
	b.RET()
}

// record matches row i to column j, or appends it to left if all bits of missed
// are set and j is -1. One store serves both, so there is no branch.
func record(i, j, missed reg.GPVirtual, colOf, rowOf, left reg.Register) {
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.LEAQ(indexed(rowOf, j, 4), j)
	b.ANDL(operand.U8(4), missed.As32())
	b.CMOVQNE(left, j)
	b.MOVL(i.As32(), at(j, 0))
	b.ADDQ(missed, left)
}

// returnListed returns how far left has moved.
func returnListed(left reg.Register) {
	b.SUBQ(param("left"), left)
	b.SHRQ(operand.U8(2), left)
	b.Store(left, b.ReturnIndex(0))
}
