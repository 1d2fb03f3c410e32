package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file has the greedy sweep under quotas, in two passes over a block of rows:
// vectors find the words that are worth a look, and scalar code takes the seats.

// commonWords turns in four bits for each vector, from the top of the word.
func (isa arch) commonWords() {
	isa.function("commonWords", "func(out, words *uint64, stride, n int, set *uint64, width int)",
		"writes a word for each of n rows. Its bit k, below width, tells whether word k of the row and of set share a one.")
	out, row, stride, n, set, width := param("out"), param("words"), wordsParam("stride"), param("n"), param("set"), wordsParam("width")
	spare, zero, i := param("width"), isa.ymm().zero(), zeroGP()
	b.NEGQ(spare) // as a shift, 64 - width
	countUp("row", i, n, 1, func() {
		all, offset, four := zeroGP(), zeroGP(), b.GP64()
		b.Label("vector")
		b.PREFETCHT0(indexed(row, offset, 1).Offset(readAhead))
		v := isa.ymm().load(indexed(row, offset, 1))
		isa.and(indexed(set, offset, 1), v, v)
		b.VPCMPEQQ(zero, v, v)
		b.VMOVMSKPD(v, four.As32())
		b.ORQ(four, all)
		b.RORQ(operand.U8(4), all)
		b.ADDQ(operand.U8(vector), offset)
		b.CMPQ(offset, width)
		b.JNE(to("vector"))
		b.NOTQ(all)
		b.SHRXQ(spare, all, all)
		b.MOVQ(all, indexed(out, i, 8))
		b.ADDQ(stride, row)
	})
	leave()
}

// oneFrom returns the place of the first one of w at or after from%64, round the end of the word.
func oneFrom(w, from reg.Register) reg.GPVirtual {
	place := b.GP64()
	b.SHRXQ(from, w, place)
	b.SHLXQ(from, place, place)
	b.TESTQ(place, place)
	b.CMOVQEQ(w, place)
	b.TZCNTQ(place, place)
	return place
}

// takeSeats is for rows that may have several columns, or for rows that have one. A row
// takes each from another word if it can, so that one need not wait for the last.
func (isa arch) takeSeats(several bool) {
	name := "takeSeat"
	if several {
		name = "takeSeats"
	}
	isa.function(name, "func(common, row, used *uint64, stride int, open *uint64, room, quota, load, colOf *int32, first, end, cols, base int) int",
		"is the second pass of Kernels.Seat, and returns the number of pairs that it makes.")
	row, open, room, i, added := param("row"), param("open"), param("room"), copyGP(param("first")), zeroGP()
	var used reg.Register
	if several {
		used = param("used")
	}
	b.Label("row")
	want, start, place := load32(indexed(param("quota"), i, 4)), b.GP64(), copyGP(i)
	b.SUBL(indexed(param("load"), i, 4), want.As32())
	b.JLE(to("next"))
	b.ANDL(operand.U8(63), place.As32())
	words := load64(indexed(param("common"), place, 8))
	b.IMUL3L(operand.I32(-0x61c88647), i.As32(), start.As32()) // as in startOf
	b.IMULQ(argument("cols"), start)
	b.SHRQ(operand.U8(32), start)
	from := copyGP(start)
	b.SHRQ(operand.U8(6), from)

	b.Label("word")
	b.TESTQ(words, words)
	b.JZ(to("served"))
	k := oneFrom(words, from)
	b.LEAQ(at(k, 1), from)
	w := load64(indexed(row, k, 8))
	b.ANDQ(indexed(open, k, 8), w)
	if several {
		b.ANDNQ(w, load64(indexed(used, k, 8)), w)
	}
	b.JZ(to("spent"))
	j, bit := oneFrom(w, start), zeroGP()
	b.BTSQ(j, bit)
	if several {
		b.ORQ(bit, indexed(used, k, 8))
	}
	wordStart := copyGP(k)
	b.SHLQ(operand.U8(6), wordStart)
	b.ADDQ(wordStart, j)
	b.DECL(indexed(room, j, 4))
	b.JZ(to("full"))
	b.Label("taken")
	b.INCQ(added)
	b.DECL(want.As32())
	if several {
		b.JNZ(to("word"))
	} else {
		b.ADDQ(argument("base"), j)
		b.MOVL(j.As32(), indexed(param("colOf"), i, 4))
	}

	b.Label("served")
	load := load32(indexed(param("quota"), i, 4))
	b.SUBL(want.As32(), load.As32())
	b.MOVL(load.As32(), indexed(param("load"), i, 4))
	b.Label("next")
	stride := param("stride")
	b.LEAQ(indexed(row, stride, 8), row)
	if several {
		b.LEAQ(indexed(used, stride, 8), used)
	}
	b.INCQ(i)
	b.CMPQ(i, argument("end"))
	b.JLT(to("row"))
	b.Store(added, b.ReturnIndex(0))
	b.RET()

	b.Label("spent")
	b.BTRQ(k, words)
	b.JMP(to("word"))
	b.Label("full")
	b.XORQ(bit, indexed(open, k, 8))
	b.JMP(to("taken"))
}

// seatWords keeps the open columns in a register, and needs no first pass.
func (isa arch) seatWords() {
	isa.function("seatWords", "func(words *uint64, n, cols int, open, short *uint64, room, quota, load, colOf *int32) int",
		"is Kernels.Seat for n rows of one word that take one column each.")
	words, room, quota, load, colOf := param("words"), param("room"), param("quota"), param("load"), param("colOf")
	open, i, added, hash := load64(at(param("open"), 0)), zeroGP(), zeroGP(), zeroGP()
	b.Label("row")
	b.CMPL(indexed(quota, i, 4), load32(indexed(load, i, 4)).As32())
	b.JLE(to("next"))
	start, w := copyGP(hash), copyGP(open)
	b.IMULQ(argument("cols"), start)
	b.SHRQ(operand.U8(32), start)
	b.ANDQ(indexed(words, i, 8), w)
	b.JZ(to("short"))
	j := oneFrom(w, start)
	b.MOVL(operand.U32(1), indexed(load, i, 4))
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.INCQ(added)
	b.DECL(indexed(room, j, 4))
	b.JZ(to("full"))
	b.Label("next")
	b.SUBL(operand.I32(0x61c88647), hash.As32()) // as in startOf
	b.INCQ(i)
	b.CMPQ(i, argument("n"))
	b.JLT(to("row"))
	b.MOVQ(open, at(param("open"), 0))
	b.Store(added, b.ReturnIndex(0))
	b.RET()

	b.Label("full")
	b.BTRQ(j, open)
	b.JMP(to("next"))
	b.Label("short")
	k, short := copyGP(i), param("short")
	b.SHRQ(operand.U8(6), k)
	marks := load64(indexed(short, k, 8))
	b.BTSQ(i, marks)
	b.MOVQ(marks, indexed(short, k, 8))
	b.JMP(to("next"))
}
