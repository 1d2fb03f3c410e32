package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file has the passes of matching under quotas, on lists. None has a gather,
// which costs more than eight loads on many processors.

// These must agree with package simd: the layout of a Seat, the Use that is Paired, and Beyond.
const (
	seatRow, seatEntry, seatNext, seatSize = 0, 4, 8, 12

	paired = 0xff
	beyond = 1 << 31
)

// seatAddress returns that of a seat in the argument seats.
func seatAddress(number reg.Register) reg.GPVirtual {
	address := b.GP64()
	b.LEAQ(indexed(number, number, 2), address)
	b.SHLQ(operand.U8(2), address)
	b.ADDQ(argument("seats"), address)
	return address
}

// countingFrom returns a vector of v and the seven numbers after it.
func countingFrom(v reg.GPVirtual) reg.VecVirtual {
	lanes, numbers := b.GP64(), b.YMM()
	b.MOVQ(operand.U64(0x0706050403020100), lanes)
	b.VMOVQ(lanes, numbers.AsX())
	b.VPMOVZXBD(numbers.AsX(), numbers)
	b.VPADDD(broadcast32(v), numbers, numbers)
	return numbers
}

// tryEntries first writes to colOf the entry that each row tries, or -1, and then takes the seats.
func (isa arch) tryEntries() {
	isa.function("tryEntries", "func(missed, colOf, room *int32, cols int, lack, start, index *int32, size, first, end int, pace uint64) int",
		"is Kernels.TryEntries for the rows from first to before end, eight at a time. It returns the number that it lists in missed.")
	mayYield()
	missed, colOf, room, lack, start, index := param("missed"), param("colOf"), param("room"), param("lack"), param("start"), param("index")
	i, n, cols, size, end := load64(argument("first")), zeroGP(), param("cols"), param("size"), param("end")
	pace, zero := broadcast32(load64(argument("pace"))), isa.ymm().zero()
	parts, step := countingFrom(i), b.YMM()
	b.VPMULLD(pace, parts, parts)
	b.VPSLLD(operand.U8(3), pace, step)
	countUp("pick", i, end, 8, func() {
		from, entry := isa.ymm().load(indexed(start, i, 4)), isa.ymm().load(indexed(start, i, 4).Offset(4))
		part, idle, empty := b.YMM(), b.YMM(), b.YMM()
		b.VPSUBD(from, entry, entry)
		b.VPCMPEQD(entry, zero, empty)
		b.VPSRLD(operand.U8(16), parts, part)
		b.VPADDD(step, parts, parts)
		b.VPMULHUW(part, entry, entry)
		b.VPADDD(from, entry, entry)
		b.VPCMPEQD(indexed(lack, i, 4), zero, idle)
		b.VPOR(empty, idle, idle)
		b.VPOR(idle, entry, entry)
		b.VMOVDQU(entry, indexed(colOf, i, 4))
	})

	j := b.GP64()
	b.MOVQ(argument("first"), i)
	b.Label("take")
	for k := range 8 {
		b.MOVL(indexed(colOf, i, 4), j.As32())
		b.CMPQ(j, size)
		b.JAE(to(fmt.Sprint("none", k)))
		b.MOVL(indexed(index, j, 4), j.As32())
		b.CMPQ(j, cols)
		b.JAE(to(fmt.Sprint("none", k)))
		b.Label(fmt.Sprint("chosen", k))
		b.MOVL(j.As32(), indexed(colOf, i, 4))
		left := load32(indexed(room, j, 4))
		b.DECL(left.As32())
		b.MOVL(left.As32(), indexed(room, j, 4))
		b.MOVL(i.As32(), indexed(missed, n, 4))
		b.SHRL(operand.U8(31), left.As32())
		b.ADDQ(left, n)
		b.INCQ(i)
	}
	b.CMPQ(i, end)
	b.JLT(to("take"))
	b.Store(n, b.ReturnIndex(0))
	leave()
	for k := range 8 {
		b.Label(fmt.Sprint("none", k))
		b.MOVQ(cols, j)
		b.JMP(to(fmt.Sprint("chosen", k)))
	}
}

func (isa arch) takeEntries() {
	isa.function("takeEntries", "func(seats *int32, taken, most int, heads *int32, uses *int8, marks, room *int32, cols int, lack, quota, start, index *int32, size, first, end int, pace uint64) (int, int)",
		"is Kernels.TakeEntries from row first to before end. It returns the row that it stopped at, and the seats that are now taken.")
	mayYield()
	heads, uses, marks, room, index := param("heads"), param("uses"), param("marks"), param("room"), param("index")
	i, taken, end := load64(argument("first")), load64(argument("taken")), b.AllocLocal(8)
	seat := seatAddress(taken)
	b.Label("row")
	lack := load32(indexed(param("lack"), i, 4))
	b.TESTL(lack.As32(), lack.As32())
	b.JZ(to("next"))
	column := func(entry operand.Mem) reg.GPVirtual {
		j := load32(entry)
		b.CMPQ(j, argument("cols"))
		b.JAE(to("bad"))
		return j
	}
	take := func(e, j reg.GPVirtual, passed string) {
		b.CMPL(indexed(room, j, 4), operand.U8(0))
		b.JLE(to(passed))
		b.CMPL(indexed(marks, j, 4), i.As32())
		b.JEQ(to(passed))
		b.CMPB(indexed(uses, e, 1), operand.U8(0))
		b.JNE(to(passed))
		b.DECL(indexed(room, j, 4))
		b.MOVL(i.As32(), indexed(marks, j, 4))
		b.MOVB(operand.U8(paired), indexed(uses, e, 1))
		b.MOVL(i.As32(), at(seat, seatRow))
		b.MOVL(e.As32(), at(seat, seatEntry))
		b.MOVL(load32(indexed(heads, j, 4)).As32(), at(seat, seatNext))
		b.MOVL(taken.As32(), indexed(heads, j, 4))
		b.INCQ(taken)
		b.ADDQ(operand.U8(seatSize), seat)
		b.DECL(lack.As32())
		b.JZ(to("served"))
		b.Label(passed)
	}
	// eachEntry runs body from e on, for as long as that is before the end of the list.
	eachEntry := func(label string, e reg.GPVirtual, step uint8, body func()) {
		b.CMPQ(e, end)
		b.JGE(to(label + "_end"))
		b.Label(label)
		body()
		b.ADDQ(operand.U8(step), e)
		b.CMPQ(e, end)
		b.JLT(to(label))
		b.Label(label + "_end")
	}

	e, second := listBounds(param("start"), i, argument("size"), "stop")
	later := b.GP64()
	b.LEAQ(indexed(e, second, 1), later)
	b.MOVQ(later, end)
	b.LEAQ(indexed(e, second, 8), later)
	b.SUBQ(lack, second)
	b.SUBQ(lack, second)
	part := copyGP(second)
	b.SARQ(operand.U8(63), part)
	b.ANDNQ(second, part, second)
	b.MOVQ(i, part)
	b.IMULQ(argument("pace"), part)
	b.SHRQ(operand.U8(16), part)
	b.IMULQ(part, second)
	b.SHRQ(operand.U8(16), second)
	b.ADDQ(second, later)
	b.PREFETCHT0(indexed(index, later, 4)) // where the row eight on begins, if the lists are of one length
	b.PREFETCHT0(indexed(index, later, 4).Offset(48))
	b.LEAQ(indexed(e, second, 1).Offset(1), second)

	b.CMPL(indexed(param("quota"), i, 4), lack.As32())
	b.JEQ(to("held_end"))
	eachEntry("held", e, 1, func() {
		b.CMPB(indexed(uses, e, 1), operand.U8(paired))
		b.JNE(to("not_held"))
		b.MOVL(i.As32(), indexed(marks, column(indexed(index, e, 4)), 4))
		b.Label("not_held")
	})
	eachEntry("two", second, 2, func() {
		j, other := column(indexed(index, second, 4)), column(indexed(index, second, 4).Offset(-4))
		chosen := load32(indexed(room, j, 4))
		b.CMPL(chosen.As32(), indexed(room, other, 4))
		b.CMOVQLT(other, j)
		b.LEAQ(at(second, -1), chosen)
		b.CMOVQGE(second, chosen)
		take(chosen, j, "two_passed")
	})
	e = load32(indexed(param("start"), i, 4))
	eachEntry("one", e, 1, func() { take(e, column(indexed(index, e, 4)), "one_passed") })

	b.Label("served")
	b.MOVL(lack.As32(), indexed(param("lack"), i, 4))
	b.CMPQ(taken, argument("most"))
	b.JEQ(to("stop"))
	b.Label("next")
	b.INCQ(i)
	b.CMPQ(i, argument("end"))
	b.JLT(to("row"))
	b.Label("stop")
	b.Store(i, b.ReturnIndex(0))
	b.Store(taken, b.ReturnIndex(1))
	b.RET()
	b.Label("bad")
	b.MOVL(lack.As32(), indexed(param("lack"), i, 4))
	b.JMP(to("stop"))
}

func (isa arch) pushSeats() {
	isa.function("pushSeats", "func(losers, active *int32, n int, seats *int32, taken int, first, next *int32, labels *uint32, room, colOf *int32, cols int, start, index *int32, size int) (int, int, int)",
		"is Kernels.PushSeats for n rows, and stops at one that drops out. It returns how many it took, how many it lists in losers, and the length of their lists.")
	mayYield()
	losers, active, labels, index, cols, read := param("losers"), param("active"), param("labels"), param("index"), param("cols"), zeroGP()
	end := param("n")
	b.LEAQ(indexed(active, end, 4), end)
	b.MOVQ(end, argument("n"))
	b.Label("row")
	i := load32(at(active, 0))
	from, last := listBounds(param("start"), i, argument("size"), "stop")
	b.TESTQ(last, last)
	b.JZ(to("stop"))
	length, least, j := copyGP(last), b.GP64(), copyGP(cols)
	b.LEAQ(indexed(from, last, 1).Offset(-1), last)
	b.MOVL(operand.U32(beyond), least.As32())
	b.Label("four")
	for k := range 4 {
		column := clamped(index, from, k, last, cols, "stop")
		label := load32(indexed(labels, column, 4))
		b.CMPQ(label, least)
		b.CMOVQLT(label, least)
		b.CMOVQLT(column, j)
	}
	b.ADDQ(operand.U8(4), from)
	b.CMPQ(from, last)
	b.JGT(to("chosen"))
	b.TESTQ(least, least)
	b.JNZ(to("four"))
	b.Label("chosen")
	b.CMPQ(j, cols)
	b.JEQ(to("stop"))
	b.ADDQ(length, read)
	b.MOVL(j.As32(), indexed(param("colOf"), i, 4))
	first, nexts := param("first"), param("next")
	b.TESTQ(least, least)
	b.JZ(to("open"))

	seat := seatAddress(load32(indexed(nexts, j, 4)))
	b.MOVL(load32(at(seat, seatRow)).As32(), at(losers, 0))
	b.ADDQ(operand.U8(4), losers)
	b.MOVL(i.As32(), at(seat, seatRow))
	next := load32(at(seat, seatNext))
	b.BTL(operand.U8(31), next.As32()) // the carry tells that this was the last seat
	b.CMOVLCS(indexed(first, j, 4), next.As32())
	b.MOVL(next.As32(), indexed(nexts, j, 4))
	b.ADCL(operand.U8(0), least.As32())
	b.MOVL(least.As32(), indexed(labels, j, 4))
	b.Label("next")
	b.ADDQ(operand.U8(4), active)
	b.CMPQ(active, argument("n"))
	b.JCS(to("row"))
	b.Label("stop")
	advance := func(place reg.Register, name string) reg.Register {
		b.SUBQ(argument(name), place)
		b.SHRQ(operand.U8(2), place)
		return place
	}
	b.Store(advance(active, "active"), b.ReturnIndex(0))
	b.Store(advance(losers, "losers"), b.ReturnIndex(1))
	b.Store(read, b.ReturnIndex(2))
	b.RET()

	b.Label("open")
	taken := load64(argument("taken"))
	seat = seatAddress(taken)
	b.MOVL(i.As32(), at(seat, seatRow))
	b.MOVL(load32(indexed(first, j, 4)).As32(), at(seat, seatNext))
	b.MOVL(taken.As32(), indexed(first, j, 4))
	b.MOVL(taken.As32(), indexed(nexts, j, 4))
	b.INCQ(argument("taken"))
	b.DECL(indexed(param("room"), j, 4))
	b.SETEQ(indexed(labels, j, 4))
	b.JMP(to("next"))
}

func (isa arch) numberPairs() {
	isa.function("numberPairs", "func(pairs, colOf *int32, first, end int)", "sets pair i to i and colOf[i], from first to before end, eight at a time.")
	mayYield()
	pairs, colOf, i := param("pairs"), param("colOf"), load64(argument("first"))
	rows, eight := countingFrom(i), isa.ymm().broadcast(8)
	const unpackOrder = 0xd8 // undoes the lane-wise order of the unpacking
	b.VPERMQ(operand.U8(unpackOrder), rows, rows)
	countUp("eight", i, param("end"), 8, func() {
		cols, half := b.YMM(), b.YMM()
		b.VPERMQ(operand.U8(unpackOrder), indexed(colOf, i, 4), cols)
		b.VPUNPCKLDQ(cols, rows, half)
		b.VMOVDQU(half, indexed(pairs, i, 8))
		b.VPUNPCKHDQ(cols, rows, half)
		b.VMOVDQU(half, indexed(pairs, i, 8).Offset(vector))
		b.VPADDD(eight, rows, rows)
	})
	leave()
}

func (isa arch) dealPairs() {
	isa.function("dealPairs", "func(pairs, next, seats, first *int32, cols, col, seat, most int) (int, int32)",
		"is Kernels.DealPairs from that seat of that column on, for at most so many seats. It returns where to go on, which may be at the end of a chain.")
	mayYield()
	pairs, next, seats, first, cols := param("pairs"), param("next"), param("seats"), param("first"), param("cols")
	j, seat, most := load64(argument("col")), load64(argument("seat")), param("most")
	b.DECQ(cols)
	b.Label("seat")
	b.LEAQ(indexed(seat, seat, 2), seat)
	i := load32(indexed(seats, seat, 4).Offset(seatRow))
	b.MOVL(indexed(seats, seat, 4).Offset(seatNext), seat.As32())
	place := load32(indexed(next, i, 4))
	b.MOVL(i.As32(), indexed(pairs, place, 8))
	b.MOVL(j.As32(), indexed(pairs, place, 8).Offset(4))
	b.INCL(place.As32())
	b.MOVL(place.As32(), indexed(next, i, 4))
	b.DECQ(most)
	b.JZ(to("stop"))
	b.TESTL(seat.As32(), seat.As32())
	b.JNS(to("seat"))
	b.CMPQ(j, cols)
	b.JEQ(to("stop"))
	b.INCQ(j)
	b.MOVL(indexed(first, j, 4), seat.As32())
	b.TESTL(seat.As32(), seat.As32())
	b.JNS(to("seat"))
	b.Label("stop")
	b.Store(j, b.ReturnIndex(0))
	b.Store(seat.As32(), b.ReturnIndex(1))
	b.RET()
}
