package main

import (
	"math/bits"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// growTrees takes four entries at a time, and appends the unseen among them with one
// store. The address of that waits for their marks, and would hold up the loads behind it
// if there were one for each entry.
func (isa arch) growTrees() {
	// For each choice among four entries, in lanes 0 to 3: each that is chosen, and then lane 4.
	pairs := b.GLOBL("chosenWithParent", b.RODATA|b.NOPTR)
	for chosen := range 16 {
		for k, rest := 0, uint(chosen); k < 4; k, rest = k+1, rest&(rest-1) {
			b.DATA(vector*chosen+8*k, operand.U64(4<<32|bits.TrailingZeros(rest)&3))
		}
	}
	isa.function("growTrees", "func(queue, root *int32, roots, head, end, tail int, marks *uint8, count int, mate, rootMate, start, index *int32, size int) (int, int, int)",
		"visits the queue from head to before end, and appends to it at tail. It stops before a line with a goal. It returns the new head and tail, and its work.")
	mayYield()
	queue, head, tail, marks, count, mate, start := param("queue"), param("head"), param("tail"), param("marks"), param("count"), param("mate"), param("start")
	last, read, table := lastEnd(4), b.AllocLocal(8), b.GP64()
	later := b.AllocLocal(8) // where a list starts that will soon be visited
	b.MOVQ(operand.U32(0), read)
	b.MOVQ(operand.U32(0), later)
	b.LEAQ(pairs, table)
	vertexAt := func(ahead int) reg.GPVirtual { return load32(indexed(queue, head, 8).Offset(8 * ahead)) }

	b.Label("visit")
	b.CMPQ(head, tail)
	b.JGE(to("done"))
	b.CMPQ(head, argument("end"))
	b.JGE(to("done"))
	line := vertexAt(0)
	b.CMPQ(head, argument("roots"))
	b.JLT(to("line"))
	// From a vertex to its mate, to that one's list: three cache misses, each started some visits ahead.
	t := b.GP64()
	b.CMPQ(last, operand.U32(maxCachedEntries))
	b.JLT(to("fetched"))
	b.LEAQ(at(head, 12), t)
	b.CMPQ(t, tail)
	b.JGE(to("fetched"))
	b.PREFETCHT0(indexed(mate, vertexAt(12), 4))
	b.PREFETCHT0(indexed(start, load32(indexed(mate, vertexAt(8), 4)), 4))
	soon := load32(indexed(start, load32(indexed(mate, vertexAt(4), 4)), 4))
	b.PREFETCHT0(indexed(param("index"), soon, 4))
	b.MOVQ(soon, later)
	b.Label("fetched")
	b.MOVL(indexed(mate, line, 4), line.As32())
	root, origin := param("root"), load32(indexed(queue, head, 8).Offset(4))
	b.MOVL(indexed(root, origin, 4), origin.As32())
	b.MOVL(origin.As32(), indexed(root, head, 4))
	b.CMPL(indexed(param("rootMate"), origin, 4), operand.U8(0))
	b.JGE(to("next"))

	b.Label("line")
	from, length := listBounds(start, line, last, "done")
	b.TESTQ(length, length)
	b.JZ(to("next"))
	b.LEAQ(at(length, lineWork), t)
	b.ADDQ(t, read)
	b.LEAQ(indexed(param("index"), from, 4), from)
	parent, chosen, first := broadcast32(head.(reg.GPVirtual)), b.GP64(), load32(at(from, 0))
	appendChosen := func() {
		four, order, n := b.YMM(), b.YMM(), b.GP64()
		b.VINSERTI128(operand.U8(0), at(from, 0), parent, four)
		b.POPCNTL(chosen.As32(), n.As32())
		b.SHLL(operand.U8(5), chosen.As32())
		b.VMOVDQU(indexed(table, chosen, 1), order)
		b.VPERMD(four, order, four)
		b.VMOVDQU(four, indexed(queue, tail, 8))
		b.ADDQ(n, tail)
	}
	takeFour := func(entry func(k int) reg.GPVirtual) {
		b.XORL(chosen.As32(), chosen.As32())
		for k := range 4 {
			v, mark := entry(k), b.GP64()
			b.CMPQ(v, count)
			b.JAE(to("stop"))
			b.MOVBLZX(indexed(marks, v, 1), mark.As32())
			b.CMPL(mark.As32(), operand.U8(1))
			b.JA(to("stop"))
			b.MOVB(operand.U8(0), indexed(marks, v, 1))
			b.LEAQ(indexed(chosen, mark, 1<<k), chosen)
		}
		appendChosen()
	}
	takeFour(func(k int) reg.GPVirtual { // past the end of a list, its first entry stands in, which is seen
		if k == 0 {
			return first
		}
		v := load32(at(from, 4*k))
		b.CMPQ(length, operand.U8(k))
		b.CMOVQLE(first, v)
		return v
	})
	b.SUBQ(operand.U8(4), length)
	b.JLE(to("next"))
	b.LEAQ(indexed(from, length, 4), first) // where the last four start; they overlap those before
	b.CMPQ(length, operand.U8(shortList))
	b.JGT(to("long"))
	b.Label("four")
	b.ADDQ(operand.U8(16), from)
	b.CMPQ(from, first)
	b.CMOVQHI(first, from)
	takeFour(func(k int) reg.GPVirtual { return load32(at(from, 4*k)) })
	b.CMPQ(from, first)
	b.JEQ(to("next"))
	b.CMPQ(length, operand.U8(shortList))
	b.JLE(to("four"))

	// In a long list, most entries have been seen. There is time to fetch the later list as well.
	b.Label("long")
	b.ADDQ(operand.U8(8), later)
	b.MOVQ(later, t)
	b.PREFETCHT0(indexed(param("index"), t, 4))
	b.LEAQ(at(from, 32), t)
	b.CMPQ(t, first)
	b.JAE(to("four"))
	for k := 4; k < 12; k++ {
		v := load32(at(from, 4*k))
		b.CMPQ(v, count)
		b.JAE(to("four"))
		if k == 4 {
			b.MOVBLZX(indexed(marks, v, 1), chosen.As32())
		} else {
			b.ORB(indexed(marks, v, 1), chosen.As8())
		}
	}
	b.JNZ(to("four"))
	b.MOVQ(t, from)
	b.JMP(to("long"))

	b.Label("next")
	b.INCQ(head)
	b.JMP(to("visit"))
	b.Label("stop")
	appendChosen()
	b.Label("done")
	b.Store(head, b.ReturnIndex(0))
	b.Store(tail, b.ReturnIndex(1))
	b.Store(load64(read), b.ReturnIndex(2))
	leave()
}

// shortList is the most entries, after the first four, that growTrees takes without looking first.
const shortList = 40

func (isa arch) mark() {
	isa.function("mark", "func(marks *uint8, mate *int32, n int, flip uint8)", "sets each of n marks, a multiple of 32, to 1, XOR flip where mate is negative.")
	mayYield()
	marks, mate, f, one, flip, v := param("marks"), param("mate"), isa.newFinder(), isa.ymm().everyByte(1), b.YMM(), zeroGP()
	b.VPBROADCASTB(argument("flip"), flip)
	countUp("mark", v, param("n"), vector, func() {
		signs := f.packToBytes(isa.pieces(4), func(p piece) reg.VecVirtual { return p.load(indexed(mate, v, 4)) })
		b.VPCMPGTB(signs, f.zero, signs)
		b.VPAND(flip, signs, signs)
		b.VPXOR(one, signs, signs)
		b.VMOVDQU(signs, indexed(marks, v, 1))
	})
	leave()
}
