package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The counters of 256 lines lie together, a vector for each of these places. They
// must agree with those in internal/simd. A move changes only the three lowest planes,
// and notes a borrow from the others as owed. That counter then stands at seven or more,
// so the debt can wait for six more moves: it is neither low nor borrows again.
const (
	owedPlace, bigPlace, firstPlane = 0, 1, 2 // big: the upper planes are not all zero
	lowPlanes                       = 3
	movesPerSettling                = 7
)

// force is a loop over the forced moves, each of which waits for the last few. A
// call for each step would more than double that wait.
func (isa arch) force() {
	isa.function("force", "func(counters *uint64, groupWords int, low, live, others *uint64, stride int, free, lines *uint64, lineStride, lineWidth int, colOf, rowOf, taken *int32, counted, n, end int) (int, int)",
		"subtracts the others in taken from counted to n, and makes forced moves until taken has end entries. It returns their number, and the line that found no neighbor or else -1.")
	for _, words := range []string{"groupWords", "stride", "lineStride", "lineWidth"} {
		wordsArgument(words)
	}
	stride, n, counted, moves, f := param("stride"), param("n"), param("counted"), b.GP64(), isa.newFinder()
	i, ofLines := b.GP64(), f.forRows(param("lineWidth"))
	eachGroup := func(label string, body func(place func(int) operand.Mem, offset reg.Register)) {
		group, offset := param("counters"), zeroGP()
		countUp(label, offset, stride, vector, func() {
			body(func(k int) operand.Mem { return at(group, k*vector) }, offset)
			b.ADDQ(argument("groupWords"), group)
		})
	}

	b.Label("settle")
	b.MOVQ(operand.U32(movesPerSettling), moves)
	eachGroup("settle_group", func(place func(int) operand.Mem, _ reg.Register) {
		borrow, big, plane := isa.ymm().load(place(owedPlace)), isa.ymm().zero(), b.GP64()
		isa.move(big, place(owedPlace))
		b.MOVQ(operand.U32((firstPlane+lowPlanes)*vector), plane)
		countUp("settle_plane", plane, param("groupWords"), vector, func() { isa.or(isa.borrowFrom(place(0).Idx(plane, 1), borrow), big, big) })
		isa.move(big, place(bigPlace))
	})
	b.Label("next")
	j := b.GP64()
	b.CMPQ(counted, n)
	b.JEQ(to("pick"))
	b.MOVL(indexed(param("taken"), counted, 4), j.As32())
	b.Label("subtract")
	b.IMULQ(stride, j)
	b.ADDQ(argument("others"), j)
	eachGroup("subtract_group", func(place func(int) operand.Mem, offset reg.Register) {
		borrow := isa.ymm().load(indexed(j, offset, 1))
		for k := range lowPlanes {
			isa.borrowFrom(place(firstPlane+k), borrow)
		}
		isa.or(place(owedPlace), borrow, borrow)
		isa.move(borrow, place(owedPlace))
	})
	b.INCQ(counted)
	b.DECQ(moves)
	b.JZ(to("settle"))
	b.JMP(to("next"))

	b.Label("pick")
	b.CMPQ(n, argument("end"))
	b.JGE(to("done"))
	f.takeFirst("line", i, param("low"), param("live"), stride, "refresh")
	line := copyGP(i)
	b.IMULQ(argument("lineStride"), line)
	b.ADDQ(argument("lines"), line)
	ofLines.takeFirst("neighbor", j, line, param("free"), param("lineWidth"), "return")
	b.MOVL(j.As32(), indexed(param("colOf"), i, 4))
	b.MOVL(i.As32(), indexed(param("rowOf"), j, 4))
	b.MOVL(j.As32(), indexed(param("taken"), n, 4))
	b.INCQ(n)
	b.JMP(to("subtract"))

	b.Label("refresh")
	low, live, all := param("low"), param("live"), isa.ymm().zero()
	eachGroup("refresh_group", func(place func(int) operand.Mem, offset reg.Register) {
		v := isa.ymm().load(place(bigPlace))
		for k := 1; k < lowPlanes; k++ {
			isa.or(place(firstPlane+k), v, v)
		}
		isa.andNot(indexed(live, offset, 1), v, v)
		isa.move(v, indexed(low, offset, 1))
		isa.or(v, all, all)
	})
	b.VPTEST(all, all)
	b.JNZ(to("pick"))
	b.Label("done")
	b.MOVQ(operand.I32(-1), i)
	b.Label("return")
	b.Store(n, b.ReturnIndex(0))
	b.Store(i, b.ReturnIndex(1))
	leave()
}

// borrowFrom subtracts borrow from a plane, which it returns, and leaves in borrow what the next must give.
func (isa arch) borrowFrom(plane operand.Mem, borrow reg.VecVirtual) reg.VecVirtual {
	v := b.YMM()
	isa.xor(plane, borrow, v)
	isa.move(v, plane)
	isa.and(v, borrow, borrow)
	return v
}

// takeFirst sets member to the least one of both x and y, and takes it out of y. It jumps to none if there is none.
func (f finder) takeFirst(label string, member reg.GPVirtual, x, y, size reg.Register, none string) {
	offset, part := b.GP64(), b.GP64()
	byWidth(label, size, maxUnrolled, func(label string, width int) { f.first(label, width, offset, x, y, size) })
	b.CMPQ(offset, size)
	b.JGE(to(none))
	b.MOVL(indexed(x, offset, 1), part.As32())
	b.ANDL(indexed(y, offset, 1), part.As32())
	b.TZCNTQ(part, member)
	b.LEAQ(indexed(member, offset, 8), member)
	b.BLSIL(part.As32(), part.As32())
	b.XORL(part.As32(), indexed(y, offset, 1))
}
