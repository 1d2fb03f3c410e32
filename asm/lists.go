package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The kernels on lists read a fixed number of entries at a time, whatever the length
// of the list, and ignore those past its end. That spares the branch that would end
// a loop over a short list, which no predictor can guess.

// maxList is the most entries of a list that a kernel takes. Longer ones go to plain
// Go, which the garbage collector can interrupt.
const maxList = 1 << 10

// load32 loads an unsigned 32-bit number.
func load32(from operand.Mem) reg.GPVirtual {
	r := b.GP64()
	b.MOVL(from, r.As32())
	return r
}

// argument returns where an argument lies, for one that has no register to itself.
func argument(name string) operand.Mem {
	resolved, err := b.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

// listBounds returns the place in the index at which the list of line v starts, and its length.
// It jumps to stop unless the length is from 0 to maxList, and the list ends at last or before.
func listBounds(start, v reg.Register, last operand.Op, stop string) (from, length reg.GPVirtual) {
	from, length = load32(indexed(start, v, 4)), load32(indexed(start, v, 4).Offset(4))
	b.CMPQ(length, last)
	b.JGT(to(stop))
	b.SUBQ(from, length)
	b.CMPQ(length, operand.U32(maxList))
	b.JHI(to(stop))
	return from, length
}

// lastEnd changes the argument size to the last place at which a list may end, if so many entries are read past it.
func lastEnd(past int) operand.Mem {
	size := argument("size")
	b.SUBQ(operand.U8(past), size)
	return size
}

// clamped returns the entry k places after from, or that at last if that comes first.
// It jumps to stop unless the entry is below cols.
func clamped(index, from reg.Register, k int, last reg.Register, cols operand.Op, stop string) reg.GPVirtual {
	place := from
	if k > 0 {
		place = b.GP64()
		b.LEAQ(at(from, k), place)
		b.CMPQ(place, last)
		b.CMOVQGT(last, place)
	}
	j := load32(indexed(index, place, 4))
	b.CMPQ(j, cols)
	b.JAE(to(stop))
	return j
}

func broadcast32(v reg.GPVirtual) reg.VecVirtual {
	all := b.YMM()
	b.VMOVD(v.As32(), all.AsX())
	b.VPBROADCASTD(all.AsX(), all)
	return all
}

func (isa arch) flatten() {
	isa.function("flatten", "func(lines, ends *int32, n, room int, start *int32, count int, index *int32, size int, todo *int32, most int) (int, int)",
		"appends the edges of the lines in todo to the n in lines and ends, up to room. It returns the number of lines that it took, and the new n.")
	lines, ends, n, start, index, todo := param("lines"), param("ends"), param("n"), param("start"), param("index"), param("todo")
	last, k := lastEnd(8), zeroGP()
	countUp("line", k, param("most"), 1, func() {
		v := load32(indexed(todo, k, 4))
		b.CMPQ(v, argument("count"))
		b.JAE(to("line_end"))
		from, end := listBounds(start, v, last, "line_end")
		b.ADDQ(n, end)
		b.CMPQ(end, argument("room"))
		b.JGT(to("line_end"))
		line := broadcast32(v)
		b.Label("eight")
		isa.move(isa.ymm().load(indexed(index, from, 4)), indexed(ends, n, 4))
		isa.move(line, indexed(lines, n, 4))
		b.ADDQ(operand.U8(8), from)
		b.ADDQ(operand.U8(8), n)
		b.CMPQ(n, end)
		b.JLT(to("eight"))
		b.MOVQ(end, n)
	})
	b.Store(k, b.ReturnIndex(0))
	b.Store(n, b.ReturnIndex(1))
	leave()
}

func (isa arch) keepUnseen() {
	isa.function("keepUnseen", "func(lines, ends *int32, n int, seen *uint8, count int) int",
		"keeps the edges whose ends are unseen, marks those, and returns their number, or -1 at an end that is not below count.")
	lines, ends, seen, count := param("lines"), param("ends"), param("seen"), param("count")
	k, kept := zeroGP(), zeroGP()
	countUp("edge", k, param("n"), 1, func() {
		v, line := load32(indexed(ends, k, 4)), load32(indexed(lines, k, 4))
		b.CMPQ(v, count)
		b.JAE(to("bad"))
		b.MOVL(v.As32(), indexed(ends, kept, 4))
		b.MOVL(line.As32(), indexed(lines, kept, 4))
		b.CMPB(indexed(seen, v, 1), operand.U8(1))
		b.ADCQ(operand.U8(0), kept)
		b.MOVB(operand.U8(1), indexed(seen, v, 1))
	})
	b.Store(kept, b.ReturnIndex(0))
	b.RET()
	b.Label("bad")
	b.MOVQ(operand.I32(-1), kept)
	b.Store(kept, b.ReturnIndex(0))
	b.RET()
}
