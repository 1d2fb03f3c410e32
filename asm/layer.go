package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// reach is one layer of a breadth-first search, with no branch for an edge.
func reach() {
	function("reachAsm", "func(fresh, unseen, goal, words *uint64, stride int, rows *int32, n int) bool",
		"moves the columns of n listed rows from unseen to fresh, and reports whether one of them is in goal.")
	fresh, unseen, goal := param("fresh"), param("unseen"), param("goal")
	words, stride, rows, n := param("words"), wordsParam("stride"), param("rows"), param("n")
	met := zeroVector()
	eachStrip(stride, func(label string, width int, offset reg.Register) {
		for v, sum := range orStrip(label, width, offset, words, stride, rows, n) {
			in := func(set reg.Register) operand.Mem { return indexed(set, offset, 1).Offset(v * vector) }
			rest := loadVector(in(unseen))
			b.VPAND(rest, sum, sum)
			b.VPXOR(sum, rest, rest)
			b.VMOVDQU(rest, in(unseen))
			b.VMOVDQU(sum, in(fresh))
			b.VPAND(in(goal), sum, sum)
			b.VPOR(sum, met, met)
		}
	})
	result := b.GP8()
	b.VPTEST(met, met)
	b.SETNE(result)
	b.Store(result, b.ReturnIndex(0))
	leave()
}

// members visits only the words that are not zero, and takes four bits from one
// at a time whether they are there or not: that spares most wrong guesses of
// the branch predictor. It writes up to three numbers past the last member.
func members() {
	function("membersAsm", "func(list *int32, set *uint64, stride int) int", "lists the members of set, and returns their number.")
	list, set, stride := param("list"), param("set"), wordsParam("stride")
	count, start, zero := zeroGP(), zeroGP(), zeroVector()
	b.Label("chunk")
	found, end := nonzeroWords(set, start, stride, zero)
	b.TESTQ(found, found)
	b.JZ(to("next"))

	b.Label("word")
	offset, word, out, t := b.GP64(), b.GP64(), b.GP64(), b.GP64()
	b.TZCNTQ(found, offset)
	b.LEAQ(indexed(start, offset, 8), offset)
	b.MOVQ(indexed(set, offset, 1), word)
	b.LEAQ(indexed(list, count, 4), out)
	b.POPCNTQ(word, t)
	b.ADDQ(t, count)
	b.Label("four")
	for k := range 4 {
		b.TZCNTQ(word, t)
		b.LEAL(indexed(t, offset, 8), t.As32())
		b.MOVL(t.As32(), at(out, 4*k))
		b.BLSRQ(word, word)
	}
	b.LEAQ(at(out, 16), out)
	b.JNZ(to("four"))
	b.BLSRQ(found, found)
	b.JNZ(to("word"))

	b.Label("next")
	b.MOVQ(end, start)
	b.CMPQ(end, stride)
	b.JNE(to("chunk"))
	b.Store(count, b.ReturnIndex(0))
	leave()
}

// nonzeroWords looks at up to 64 words of set from the byte offset start. It
// returns a bit for each that is not zero, and the offset at which it stopped.
func nonzeroWords(set, start, stride reg.Register, zero reg.VecVirtual) (found, end reg.GPVirtual) {
	found, end = b.GP64(), b.GP64()
	b.LEAQ(at(start, 64*8), end)
	b.CMPQ(end, stride)
	b.CMOVQGT(stride, end)
	offset, four := copyGP(end), b.GP64()
	b.MOVQ(operand.I32(-1), found)
	b.Label("vector")
	b.SUBQ(operand.U8(vector), offset)
	y := b.YMM()
	b.VPCMPEQQ(indexed(set, offset, 1), zero, y)
	b.VMOVMSKPD(y, four.As32())
	b.SHLQ(operand.U8(4), found)
	b.ORQ(four, found)
	b.CMPQ(offset, start)
	b.JNE(to("vector"))
	b.NOTQ(found)
	return found, end
}
