package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// shiftAside tries one holder after another. Their rows do not depend on each other, so
// the processor reads the next ones while it waits for the first.
func (isa arch) shiftAside() {
	isa.function("shiftAside", "func(colOf, rowOf *int32, free, hopeful, words *uint64, stride, width int, rows *int32, n int) int",
		"gives each of n listed rows a hopeful column whose holder moves to a free one. It stops at the first that gets none, and returns how many did.")
	rowOf, free, hopeful, stride, size := param("rowOf"), param("free"), param("hopeful"), wordsArgument("stride"), wordsParam("width")
	f, placed := isa.newFinder().forRows(size), b.AllocLocal(8)
	b.MOVQ(operand.U32(0), placed)
	row, place, untried, offset, holderRow := b.GP64(), b.GP64(), b.GP64(), b.GP64(), b.GP64()
	listed := func() operand.Mem { return indexed(param("rows"), load64(placed), 4) }
	candidate := func() operand.Mem {
		bit := b.GP64()
		b.TZCNTQ(untried, bit)
		b.LEAQ(indexed(bit, place, 8), bit)
		return indexed(rowOf, bit, 4)
	}

	b.Label("row")
	b.MOVQ(rowAddress(param("words"), stride, listed()), row)
	b.MOVQ(operand.I32(-8), place)
	byWidth("width", size, maxUnrolled, func(label string, width int) {
		b.Label(label + "_word")
		b.ADDQ(operand.U8(8), place)
		b.CMPQ(place, size)
		b.JEQ(to("done"))
		b.MOVQ(indexed(row, place, 1), untried)
		b.ANDQ(indexed(hopeful, place, 1), untried)
		b.JZ(to(label + "_word"))
		b.XORQ(untried, indexed(hopeful, place, 1))
		b.Label(label + "_holder")
		b.MOVQ(rowAddress(param("words"), stride, candidate()), holderRow)
		f.first(label, width, offset, holderRow, free, size)
		b.CMPQ(offset, size)
		b.JLT(to("found"))
		b.BLSRQ(untried, untried)
		b.JNZ(to(label + "_holder"))
		b.JMP(to(label + "_word"))
	})

	b.Label("found")
	part, moved, j := load32(indexed(holderRow, offset, 1)), b.GP64(), b.GP64()
	b.ANDL(indexed(free, offset, 1), part.As32())
	b.TZCNTL(part.As32(), moved.As32())
	b.LEAQ(indexed(moved, offset, 8), moved)
	b.BLSIL(part.As32(), part.As32())
	b.XORL(part.As32(), indexed(free, offset, 1))
	b.TZCNTQ(untried, j)
	b.LEAQ(indexed(j, place, 8), j)
	b.BLSRQ(untried, untried)
	b.ORQ(untried, indexed(hopeful, place, 1))
	holder, i, colOf := load32(indexed(rowOf, j, 4)), load32(listed()), param("colOf")
	b.MOVL(holder.As32(), indexed(rowOf, moved, 4))
	b.MOVL(moved.As32(), indexed(colOf, holder, 4))
	b.MOVL(i.As32(), indexed(rowOf, j, 4))
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.INCQ(placed)
	b.CMPQ(placed, param("n"))
	b.JNE(to("row"))

	b.Label("done")
	b.Store(load64(placed), b.ReturnIndex(0))
	leave()
}
