package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The primitives of kernels.Backend. Every stride is a positive multiple of four words.
func init() {
	sets["kernels"] = func() {
		countOnes()
		compareRows()
		orRows()
		transposeTile()
	}
}

// countOnes looks up the ones of each half byte with VPSHUFB, and adds the bytes with VPSADBW.
func countOnes() {
	table := b.GLOBL("onesInNibble", b.RODATA|b.NOPTR)
	b.DATA(0, operand.U64(0x0302020102010100))
	b.DATA(8, operand.U64(0x0403030203020201))

	function("countOnesAsm", "func(counts *int32, words *uint64, stride, n int)", "counts the ones of n rows.")
	counts, row, stride, n := param("counts"), param("words"), wordsParam("stride"), param("n")
	ones, nibble, zero := b.YMM(), everyByte(0x0f), zeroVector()
	b.VBROADCASTI128(table, ones)
	i := zeroGP()
	countUp("row", i, n, 1, func() {
		sum, offset := zeroVector(), zeroGP()
		b.Label("vector")
		low, high := loadVector(indexed(row, offset, 1)), b.YMM()
		b.VPSRLW(operand.U8(4), low, high)
		for _, half := range []reg.VecVirtual{low, high} {
			b.VPAND(nibble, half, half)
			b.VPSHUFB(half, ones, half)
		}
		b.VPADDB(low, high, low)
		b.VPSADBW(zero, low, low)
		b.VPADDD(low, sum, sum)
		b.ADDQ(operand.U8(vector), offset)
		b.CMPQ(offset, stride)
		b.JLT(to("vector"))

		upper := b.XMM()
		b.VEXTRACTI128(operand.U8(1), sum, upper)
		b.VPADDD(upper, sum.AsX(), sum.AsX())
		b.VPSRLDQ(operand.U8(8), sum.AsX(), upper)
		b.VPADDD(upper, sum.AsX(), sum.AsX())
		b.VMOVD(sum.AsX(), indexed(counts, i, 4))
		b.ADDQ(stride, row)
	})
	leave()
}

// compareRows finds the first word in which two rows differ, four words at a
// time. The row that has the lowest differing bit is the greater.
func compareRows() {
	function("compareRowsAsm", "func(signs *int8, words *uint64, stride int, a, b *int32, n int)", "compares n pairs of rows.")
	signs, words, stride := param("signs"), param("words"), wordsParam("stride")
	listA, listB, n := param("a"), param("b"), param("n")
	k := zeroGP()
	countUp("pair", k, n, 1, func() {
		x, y := rowAddress(words, stride, indexed(listA, k, 4)), rowAddress(words, stride, indexed(listB, k, 4))
		offset, differ := zeroGP(), b.GP64()
		countUp("vector", offset, stride, vector, func() {
			same := loadVector(indexed(x, offset, 1))
			b.VPCMPEQQ(indexed(y, offset, 1), same, same)
			b.VMOVMSKPD(same, differ.As32())
			b.XORL(operand.U8(0xf), differ.As32())
			b.JNZ(to("differ"))
		})
		b.JMP(to("store")) // differ is zero

		b.Label("differ")
		b.TZCNTQ(differ, differ)
		b.LEAQ(indexed(offset, differ, 8), offset)
		b.MOVQ(indexed(x, offset, 1), x)
		b.MOVQ(indexed(y, offset, 1), y)
		b.XORQ(x, y)
		b.TZCNTQ(y, y)
		b.SHRXQ(y, x, differ)
		b.ANDL(operand.U8(1), differ.As32())
		b.LEAQ(indexed(differ, differ, 1).Offset(-1), differ)
		b.Label("store")
		b.MOVB(differ.As8(), indexed(signs, k, 1))
	})
	leave()
}

func orRows() {
	function("orRowsAsm", "func(dst, words *uint64, stride int, rows *int32, n int)", "adds the ones of n listed rows to dst.")
	dst, words, stride, rows, n := param("dst"), param("words"), wordsParam("stride"), param("rows"), param("n")
	eachStrip(stride, func(label string, width int, offset reg.Register) {
		for v, sum := range orStrip(label, width, offset, words, stride, rows, n) {
			out := indexed(dst, offset, 1).Offset(v * vector)
			b.VPOR(out, sum, sum)
			b.VMOVDQU(sum, out)
		}
	})
	leave()
}
