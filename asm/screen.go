package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file has the passes that look for a quick no, and the one that fetches the next graph.

// screenedAtOnce must agree with screenedAtOnce in internal/simd.
const screenedAtOnce = 4

// screen reads a few rows at a time, so that the set is loaded and stored once for all of them.
func (isa arch) screen() {
	isa.function("screen", "func(unseen, last, words *uint64, stride, width, n int, filled uint64) bool",
		"takes the ones of n rows out of unseen, and stops once that is empty. It stops and returns true at a row that has none, "+
			"unless filled is not zero. The set last has the columns of a row's last vector, and n is a multiple of four.")
	mayYield()
	unseen, row, stride, size := param("unseen"), param("words"), wordsParam("stride"), wordsParam("width")
	whole, last, tail := isa.ymm(), isa.ymm(), b.GP64()
	last.keep = isa.lastWords(size)
	b.LEAQ(at(size, -1), tail)
	b.ANDQ(operand.I8(-vector), tail)
	columns, filled, thrice := whole.load(at(param("last"), 0)), b.YMM(), b.GP64()
	b.VPBROADCASTQ(argument("filled"), filled)
	b.LEAQ(indexed(stride, stride, 2), thrice)
	n, empty := param("n"), zeroGP()

	b.Label("rows")
	var ones [screenedAtOnce]reg.VecVirtual
	for k := range ones {
		ones[k] = b.YMM()
		isa.move(filled, ones[k])
	}
	left, offset, from := whole.zero(), zeroGP(), copyGP(row)
	read := func(p piece) {
		rest := whole.load(indexed(unseen, offset, 1))
		for k, place := range []operand.Mem{at(from, 0), indexed(from, stride, 1), indexed(from, stride, 2), indexed(from, thrice, 1)} {
			v := p.load(place)
			if p.keep != nil {
				isa.and(columns, v, v)
			}
			isa.or(v, ones[k], ones[k])
			isa.andNot(rest, v, rest)
		}
		isa.move(rest, indexed(unseen, offset, 1))
		isa.or(rest, left, left)
		prefetch(indexed(row, offset, screenedAtOnce).Offset(readAhead), screenedAtOnce)
	}
	countUp("vector", offset, tail, vector, func() {
		read(whole)
		b.ADDQ(operand.U8(vector), from)
	})
	read(last)
	for _, v := range ones {
		b.VPTEST(v, v)
		b.JZ(to("empty"))
	}
	b.VPTEST(left, left)
	b.JZ(to("done"))
	b.LEAQ(indexed(row, stride, screenedAtOnce), row)
	b.SUBQ(operand.U8(screenedAtOnce), n)
	b.JGT(to("rows"))
	b.JMP(to("done"))
	b.Label("empty")
	b.INCQ(empty)
	b.Label("done")
	b.Store(empty.As8(), b.ReturnIndex(0))
	leave()
}

func (isa arch) countWithin() {
	isa.function("countWithin", "func(counts *int32, set, words *uint64, stride, width int, rows *int32, n int)",
		"counts the ones that each of n listed rows has in set.")
	mayYield()
	counts, set, words, stride, size := param("counts"), param("set"), param("words"), wordsArgument("stride"), wordsParam("width")
	whole, last, tail := isa.widest(), isa.widest(), b.GP64()
	last.keep = isa.lastWords(size)
	b.LEAQ(at(size, -1), tail)
	b.ANDQ(operand.I8(-isa.registerSize), tail)
	count, rows, k := isa.newCounter(), param("rows"), zeroGP()
	countUp("row", k, param("n"), 1, func() {
		row, sum, offset := rowAddress(words, stride, indexed(rows, k, 4)), whole.zero(), zeroGP()
		add := func(p piece) {
			v := p.load(indexed(row, offset, 1))
			isa.and(p.load(indexed(set, offset, 1)), v, v)
			count(v, v)
			b.VPADDD(v, sum, sum)
		}
		countUp("piece", offset, tail, uint32(whole.size), func() { add(whole) })
		add(last)
		isa.storeTotal(sum, indexed(counts, k, 4))
	})
	leave()
}

func (isa arch) fetch() {
	isa.function("fetch", "func(words *uint64, n int)", "asks the second cache for n words, and does not wait for them.")
	words, k := param("words"), zeroGP()
	countUp("line", k, param("n"), 8, func() { b.PREFETCHT1(indexed(words, k, 8)) })
	b.RET()
}
