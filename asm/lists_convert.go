package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// maxMarked is the most columns of a row that listsToBits can mark in its frame.
const maxMarked = 1 << 13

// listsToBits sets a bit by changing one byte. Neighbors in a sorted list would
// fall into the same word, and each would wait for the store of the last. A long
// list reads nothing back: it marks a byte for each entry, and then packs those.
func (isa arch) listsToBits() {
	masks := b.GLOBL("bitOfByte", b.RODATA|b.NOPTR) // by the low byte of a column
	for at := 0; at < 256; at += 8 {
		b.DATA(at, operand.U64(0x8040201008040201))
	}
	isa.function("listsToBits", "func(words *uint64, stride, cols int, start, index *int32, size, first, end int) int",
		"sets the bits of the rows from first to before end, and returns the row that it stopped at.")
	stride, cols, start, index, i := wordsParam("stride"), param("cols"), param("start"), param("index"), copyGP(param("first"))
	row, table := copyGP(i), b.GP64()
	b.IMULQ(stride, row)
	b.ADDQ(argument("words"), row)
	b.LEAQ(masks, table)
	marks, zero, long := alignedLocal(maxMarked), isa.ymm().zero(), b.GP64()
	b.MOVQ(operand.U32(1<<31-1), long)
	b.CMPQ(cols, operand.U32(maxMarked))
	b.JGT(to("start"))
	b.MOVQ(stride, long)
	b.SHRQ(operand.U8(2), long) // two entries for each word
	offset := zeroGP()
	countUp("clear", offset, stride, 4, func() { isa.move(zero, indexed(marks, offset, 8)) })
	b.Label("start")
	longest := b.AllocLocal(8)
	b.MOVQ(long, longest)
	countUp("row", i, param("end"), 1, func() {
		from, last := boundsUpTo(1<<31-1, start, i, argument("size"), "row_end") // size keeps the call short
		eachEntry := func(label string, use func(j reg.GPVirtual)) {
			b.LEAQ(indexed(from, last, 1).Offset(-4), last)
			countUp(label, from, last, 4, func() {
				for k := range 4 {
					j := load32(indexed(index, from, 4).Offset(4 * k))
					b.CMPQ(j, cols)
					b.JAE(to("row_end"))
					use(j)
				}
			})
			b.ADDQ(operand.U8(3), last)
			for k := range 4 {
				use(clamped(index, from, k, last, cols, "row_end"))
			}
		}
		b.CMPQ(last, longest)
		b.JGT(to("long"))
		b.TESTQ(last, last)
		b.JZ(to("next"))
		eachEntry("set", func(j reg.GPVirtual) {
			bit := b.GP64()
			b.MOVBLZX(j.As8(), bit.As32())
			b.MOVBLZX(indexed(table, bit, 1), bit.As32())
			b.SHRL(operand.U8(3), j.As32())
			b.ORB(bit.As8(), indexed(row, j, 1))
		})
		b.JMP(to("next"))

		b.Label("long")
		eachEntry("mark", func(j reg.GPVirtual) { b.MOVB(operand.U8(0x80), indexed(marks, j, 1)) })
		offset := zeroGP()
		countUp("pack", offset, stride, 8, func() {
			for half := range 2 {
				part, these := b.GP32(), indexed(marks, offset, 8).Offset(half*vector)
				b.VPMOVMSKB(isa.ymm().load(these), part)
				b.MOVL(part, indexed(row, offset, 1).Offset(4*half))
				isa.move(zero, these)
			}
		})
		b.Label("next")
		b.ADDQ(stride, row)
	})
	b.Store(i, b.ReturnIndex(0))
	leave()
}

// nonzeroParts and listOnes take the lists out of a thin matrix. Each is one loop over
// many rows, since a loop over the few ones of a row would end where no predictor can guess.

// nonzeroParts lists eight parts at a time, whether they are there or not.
func (isa arch) nonzeroParts() {
	isa.function("nonzeroParts", "func(parts *int32, words *uint64, n int) int",
		"lists the numbers of the 32-bit parts of n words that are not zero, and returns how many those are. n is a multiple of 32.")
	mayYield()
	parts, words, n, f := param("parts"), param("words"), param("n"), isa.newFinder()
	first, found := zeroGP(), zeroGP()
	b.ADDQ(n, n)
	countUp("chunk", first, n, 8*maxUnrolled, func() {
		chunk, out, t := indexed(words, first, 4), b.GP64(), b.GP64()
		prefetch(chunk.Offset(readAhead), maxUnrolled)
		nonzero := f.nonzeroParts(maxUnrolled, chunk)
		b.LEAQ(indexed(parts, found, 4), out)
		b.POPCNTQ(nonzero, t)
		b.ADDQ(t, found)
		b.Label("eight")
		for k := range 8 {
			b.TZCNTQ(nonzero, t)
			b.ADDL(first.As32(), t.As32())
			b.MOVL(t.As32(), at(out, 4*k))
			b.BLSRQ(nonzero, nonzero)
		}
		b.LEAQ(at(out, 4*8), out)
		b.JNZ(to("eight"))
	})
	b.Store(found, b.ReturnIndex(0))
	leave()
}

func (isa arch) listOnes() {
	isa.function("listOnes", "func(ends, index *int32, count int, words *uint64, stride, cols int, parts *int32, n, next int)",
		"appends the columns of the ones in n listed parts to the count entries of index. For each row that has any, it notes in ends where they end. "+
			"For each part it fetches a vector, from word next on.")
	perRow, inverse := param("stride"), b.GP64()
	b.ADDQ(perRow, perRow)
	b.MOVL(operand.U32(1<<32-1), reg.EAX)
	b.XORL(reg.EDX, reg.EDX)
	b.DIVL(perRow.(reg.GPVirtual).As32())
	b.LEAQ(at(reg.RAX, 1), inverse) // a product with it divides by perRow, as a part's number is small
	ends, index, count, words, parts, k := param("ends"), param("index"), param("count"), param("words"), param("parts"), zeroGP()
	ahead := b.GP64()
	b.LEAQ(indexed(words, param("next"), 8).Offset(readAhead), ahead)
	countUp("part", k, param("n"), 1, func() {
		b.PREFETCHT1(at(ahead, 0))
		b.ADDQ(operand.U8(vector), ahead)
		first := load32(indexed(parts, k, 4))
		part, row := load32(indexed(words, first, 4)), copyGP(first)
		b.IMULQ(inverse, row)
		b.SHRQ(operand.U8(32), row)
		j := copyGP(row)
		b.IMULQ(perRow, j)
		b.SUBQ(j, first)
		b.SHLQ(operand.U8(5), first)
		b.MOVQ(argument("cols"), j) // a row may have stray bits past those
		b.SUBQ(first, j)
		b.CMPQ(j, operand.U8(32))
		b.JGE(to("one"))
		b.TESTQ(j, j)
		b.JLE(to("next"))
		b.BZHIQ(j, part, part)
		b.JZ(to("next"))
		b.Label("one")
		b.TZCNTL(part.As32(), j.As32())
		b.ADDQ(first, j)
		b.MOVL(j.As32(), indexed(index, count, 4))
		b.INCQ(count)
		b.BLSRL(part.As32(), part.As32())
		b.JNZ(to("one"))
		b.MOVL(count.(reg.GPVirtual).As32(), indexed(ends, row, 4))
		b.Label("next")
	})
	b.RET()
}
