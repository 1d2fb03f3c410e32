package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func (isa arch) countOnes() {
	isa.function("countOnes", "func(counts *int32, words *uint64, stride, n int)", "counts the ones of n rows.")
	counts, row, stride, n := param("counts"), param("words"), wordsParam("stride"), param("n")
	count, i := isa.newCounter(), zeroGP()
	countUp("row", i, n, 1, func() {
		sum, offset := isa.widest().zero(), zeroGP()
		isa.eachPiece("piece", offset, stride, func(_ string, p piece) {
			ones := isa.widest().register() // a narrow piece clears the rest of it
			b.PREFETCHT0(indexed(row, offset, 1).Offset(readAhead))
			count(indexed(row, offset, 1), p.of(ones))
			b.VPADDD(ones, sum, sum)
		})
		isa.storeTotal(sum, indexed(counts, i, 4))
		b.ADDQ(stride, row)
	})
	leave()
}

// storeTotal adds up the words of sum, and stores 32 bits.
func (isa arch) storeTotal(sum reg.VecVirtual, total operand.Mem) {
	upper := b.YMM()
	if isa.evex {
		b.VEXTRACTI64X4(operand.U8(1), sum, upper)
		b.VPADDD(upper, sum.AsY(), sum.AsY())
	}
	b.VEXTRACTI128(operand.U8(1), sum.AsY(), upper.AsX())
	b.VPADDD(upper.AsX(), sum.AsX(), sum.AsX())
	b.VPSRLDQ(operand.U8(8), sum.AsX(), upper.AsX())
	b.VPADDD(upper.AsX(), sum.AsX(), sum.AsX())
	b.VMOVD(sum.AsX(), total)
}

// A counter sets each word of ones to the number of ones in that word of from.
type counter func(from operand.Op, ones reg.Register)

func (isa arch) newCounter() counter { return byISA(isa, isa.countByTable, countByInstruction)() }

func countByInstruction() counter {
	return func(from operand.Op, ones reg.Register) { b.VPOPCNTQ(from, ones) }
}

// countByTable looks up the ones of each half byte with VPSHUFB, and adds the bytes with VPSADBW.
func (isa arch) countByTable() counter {
	data := b.GLOBL("onesInNibble", b.RODATA|b.NOPTR)
	b.DATA(0, operand.U64(0x0302020102010100))
	b.DATA(8, operand.U64(0x0403030203020201))
	table, nibble, zero := b.YMM(), isa.ymm().everyByte(0x0f), isa.ymm().zero()
	b.VBROADCASTI128(data, table)
	return func(from operand.Op, ones reg.Register) {
		low, high := b.YMM(), b.YMM()
		isa.move(from, low)
		b.VPSRLW(operand.U8(4), low, high)
		for _, half := range []reg.VecVirtual{low, high} {
			isa.and(nibble, half, half)
			b.VPSHUFB(half, table, half)
		}
		b.VPADDB(low, high, low)
		b.VPSADBW(zero, low, ones)
	}
}

// compareRows finds the first word in which two rows differ, a register at a
// time. The row that has the lowest differing bit is the greater.
func (isa arch) compareRows() {
	isa.function("compareRows", "func(signs *int8, words *uint64, stride int, a, b *int32, n int)", "compares n pairs of rows.")
	signs, words, stride := param("signs"), param("words"), wordsParam("stride")
	listA, listB, n := param("a"), param("b"), param("n")
	k := zeroGP()
	countUp("pair", k, n, 1, func() {
		x, y := rowAddress(words, stride, indexed(listA, k, 4)), rowAddress(words, stride, indexed(listB, k, 4))
		offset, differ := zeroGP(), zeroGP()
		isa.eachPiece("piece", offset, stride, func(_ string, p piece) {
			v := p.load(indexed(x, offset, 1))
			if isa.evex {
				const notEqual = 4
				mask := b.K()
				b.VPCMPQ(operand.U8(notEqual), indexed(y, offset, 1), v, mask)
				b.KMOVW(mask, differ.As32())
				b.TESTL(differ.As32(), differ.As32())
			} else {
				b.VPCMPEQQ(indexed(y, offset, 1), v, v)
				b.VMOVMSKPD(v, differ.As32())
				b.XORL(operand.U8(0xf), differ.As32())
			}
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

func (isa arch) orRows() {
	isa.function("orRows", "func(dst, words *uint64, stride int, rows *int32, n int)", "adds the ones of n listed rows to dst.")
	dst, words, stride, rows, n := param("dst"), param("words"), wordsParam("stride"), param("rows"), param("n")
	isa.eachStrip(stride, func(label string, strip []piece, offset reg.Register) {
		for v, sum := range isa.orStrip(label, strip, offset, words, stride, rows, n) {
			out := indexed(dst, offset, 1).Offset(strip[v].offset)
			isa.or(out, sum, sum)
			isa.move(sum, out)
		}
	})
	leave()
}
