package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// freeAmongFour returns a bit for each of the four entries at list whose column is free.
// It jumps to stop if one is no column.
func freeAmongFour(list operand.Mem, rowOf, cols reg.Register, stop string) reg.GPVirtual {
	free := zeroGP()
	for k := 3; k >= 0; k-- {
		j := load32(list.Offset(4 * k))
		b.CMPQ(j, cols)
		b.JAE(to(stop))
		b.MOVL(indexed(rowOf, j, 4), j.As32())
		b.ADDL(j.As32(), j.As32())
		b.ADCL(free.As32(), free.As32())
	}
	return free
}

func (isa arch) sweepLists() {
	isa.function("sweepLists", "func(left, colOf, rowOf *int32, cols int, start, index *int32, size, first, end int, pace uint64, long int, bet bool) (int, int, int)",
		"gives each row from first to before end a free column, or lists it in left. If it is to bet, it tries the first entry first. "+
			"It returns the row that it stopped at, the number listed, and the number that did not get their first entry.")
	mayYield()
	left, colOf, rowOf, cols, start, index := param("left"), param("colOf"), param("rowOf"), param("cols"), param("start"), param("index")
	last, i := argument("size"), copyGP(param("first"))
	j, missed, lost := b.GP64(), b.GP64(), b.AllocLocal(8)
	b.MOVQ(operand.U32(0), lost)
	b.Label("row")
	b.CMPB(argument("bet"), operand.U8(0))
	b.JEQ(to("no_bet"))
	b.Label("bet")
	first, end := load32(indexed(start, i, 4)), load32(indexed(start, i, 4).Offset(4))
	b.CMPQ(first, end)
	b.JAE(to("lost"))
	b.CMPQ(end, last)
	b.JA(to("lost"))
	b.MOVL(indexed(index, first, 4), j.As32())
	b.CMPQ(j, cols)
	b.JAE(to("lost"))
	b.CMPL(indexed(rowOf, j, 4), operand.U8(0))
	b.JGE(to("lost"))
	b.MOVL(i.As32(), indexed(rowOf, j, 4))
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.INCQ(i)
	b.CMPQ(i, argument("end"))
	b.JLT(to("bet"))
	b.JMP(to("stop"))
	b.Label("lost")
	b.INCQ(lost)
	b.Label("no_bet")
	from, length := listBounds(start, i, last, "stop")
	b.CMPQ(length, argument("long"))
	b.JGT(to("long"))

	// The next row may wait for this one's store, so the way to that is kept short.
	// A row that finds no column writes to the spare entry of rowOf.
	b.MOVQ(cols, j)
	b.TESTQ(length, length)
	b.JZ(to("chosen"))
	b.LEAQ(indexed(from, length, 1).Offset(-1), length)
	b.Label("four")
	for k := 3; k >= 0; k-- {
		column := clamped(index, from, k, length, cols, "stop")
		b.CMPL(indexed(rowOf, column, 4), operand.U8(0))
		b.CMOVQLT(column, j)
	}
	b.ADDQ(operand.U8(4), from)
	b.CMPQ(j, cols)
	b.MOVQ(operand.U32(0), missed)
	b.CMOVQEQ(length, missed)
	b.CMPQ(from, missed)
	b.JLE(to("four"))
	b.Label("chosen")
	b.MOVL(i.As32(), indexed(rowOf, j, 4))
	b.MOVL(i.As32(), at(left, 0))
	b.CMPQ(j, cols)
	b.SBBQ(missed, missed)
	b.LEAQ(indexed(left, missed, 4).Offset(4), left)
	b.NOTQ(missed)
	b.ORQ(missed, j)
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.INCQ(i)
	b.CMPQ(i, argument("end"))
	b.JLT(to("row"))
	b.Label("stop")
	b.Store(i, b.ReturnIndex(0))
	b.SUBQ(argument("left"), left)
	b.SHRQ(operand.U8(2), left)
	b.Store(left, b.ReturnIndex(1))
	b.Store(load64(lost), b.ReturnIndex(2))
	b.RET()

	// Each long list starts in a cache line of its own, so fetch that of a later row.
	b.Label("long")
	b.LEAQ(indexed(from, length, 1).Offset(4), j)
	b.CMPQ(j, last)
	b.JGT(to("stop"))
	along := func(row, length reg.GPVirtual) { // turns a row into its place in a list
		b.IMULQ(argument("pace"), row)
		b.IMULQ(length, row)
		b.SHRQ(operand.U8(32), row)
	}
	b.LEAQ(at(i, 24), j)
	b.CMPQ(j, argument("end"))
	b.CMOVQGE(i, j)
	later := load32(indexed(start, j, 4))
	b.MOVL(indexed(start, j, 4).Offset(4), missed.As32())
	b.SUBQ(later, missed)
	along(j, missed)
	b.ADDQ(later, j)
	b.PREFETCHT0(indexed(index, j, 4))
	b.PREFETCHT0(indexed(index, j, 4).Offset(32))

	b.MOVQ(i, j)
	along(j, length)
	b.MOVQ(j, missed) // the entries before the starting place, which come last
	b.ADDQ(j, from)
	b.SUBQ(j, length)
	b.Label("long_four")
	free := freeAmongFour(indexed(index, from, 4), rowOf, cols, "stop")
	b.TZCNTL(free.As32(), free.As32())
	b.JCC(to("long_free"))
	b.ADDQ(operand.U8(4), from)
	b.SUBQ(operand.U8(4), length)
	b.JGT(to("long_four"))
	b.Label("round")
	b.MOVL(indexed(start, i, 4), from.As32())
	b.MOVQ(missed, length)
	b.XORL(missed.As32(), missed.As32())
	b.TESTQ(length, length)
	b.JNZ(to("long_four"))
	b.MOVQ(cols, j)
	b.JMP(to("chosen"))
	b.Label("long_free")
	b.CMPQ(free, length)
	b.JGE(to("round"))
	b.ADDQ(free, from)
	b.MOVL(indexed(index, from, 4), j.As32())
	b.JMP(to("chosen"))
}

func (isa arch) diagonalRun() {
	isa.function("diagonalRun", "func(start, index *int32, size, first, end int) int",
		"returns the first row i, from first to before end, in whose list it does not find i.")
	mayYield()
	start, index, last, i := param("start"), param("index"), lastEnd(8), copyGP(param("first"))
	countUp("row", i, param("end"), 1, func() {
		from, length := listBounds(start, i, last, "row_end")
		wanted, equal, place := broadcast32(i), b.YMM(), b.GP64()
		b.Label("eight")
		b.VPCMPEQD(indexed(index, from, 4), wanted, equal)
		b.VMOVMSKPS(equal, place.As32())
		b.TZCNTL(place.As32(), place.As32())
		b.JCC(to("found"))
		b.ADDQ(operand.U8(8), from)
		b.SUBQ(operand.U8(8), length)
		b.JGT(to("eight"))
		b.JMP(to("row_end"))
		b.Label("found")
		b.CMPQ(place, length)
		b.JGE(to("row_end"))
	})
	b.Store(i, b.ReturnIndex(0))
	leave()
}

func (isa arch) countFrom() {
	isa.function("countFrom", "func(list *int32, first, end int)", "sets list[v] to v, from first to before end, eight at a time.")
	mayYield()
	list, v := param("list"), copyGP(param("first"))
	numbers, step := countingFrom(v), isa.ymm().broadcast(8)
	countUp("eight", v, param("end"), 8, func() {
		b.VMOVDQU(numbers, indexed(list, v, 4))
		b.VPADDD(step, numbers, numbers)
	})
	leave()
}
