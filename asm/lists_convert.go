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
func listsToBits() {
	masks := b.GLOBL("bitOfByte", b.RODATA|b.NOPTR) // by the low byte of a column
	for at := 0; at < 256; at += 8 {
		b.DATA(at, operand.U64(0x8040201008040201))
	}
	function("listsToBits", "func(words *uint64, stride, cols int, start, index *int32, size, first, end int) int",
		"sets the bits of the rows from first to before end, and returns the row that it stopped at.")
	stride, cols, start, index, i := wordsParam("stride"), param("cols"), param("start"), param("index"), copyGP(param("first"))
	row, table := copyGP(i), b.GP64()
	b.IMULQ(stride, row)
	b.ADDQ(argument("words"), row)
	b.LEAQ(masks, table)
	marks, zero, long := alignedLocal(maxMarked), narrow.zero(), b.GP64()
	b.MOVQ(operand.U32(maxList), long)
	b.CMPQ(cols, operand.U32(maxMarked))
	b.JGT(to("start"))
	b.MOVQ(stride, long)
	b.SHRQ(operand.U8(2), long) // two entries for each word
	offset := zeroGP()
	countUp("clear", offset, stride, 4, func() { move(zero, indexed(marks, offset, 8)) })
	b.Label("start")
	longest := b.AllocLocal(8)
	b.MOVQ(long, longest)
	countUp("row", i, param("end"), 1, func() {
		from, last := listBounds(start, i, argument("size"), "row_end")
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
				b.VPMOVMSKB(narrow.load(these), part)
				b.MOVL(part, indexed(row, offset, 1).Offset(4*half))
				move(zero, these)
			}
		})
		b.Label("next")
		b.ADDQ(stride, row)
	})
	b.Store(i, b.ReturnIndex(0))
	leave()
}

// bitsToLists first lists the 32-bit parts of a row that are not zero, four at a
// time whether they are there or not, and then the ones of those.
func bitsToLists() {
	function("bitsToLists", "func(start, index *int32, room int, words *uint64, stride, first, end int, parts *int32) int",
		"appends the rows from first to before end to the lists, while those surely fit into room entries. It returns the row that it stopped at.")
	stride, parts, i, f := wordsParam("stride"), param("parts"), copyGP(param("first")), newFinder()
	row, count := copyGP(i), load32(indexed(param("start"), i, 4))
	b.IMULQ(stride, row)
	b.ADDQ(argument("words"), row)
	b.Label("row")
	offset, found := zeroGP(), zeroGP()
	note := func(label string, nonzero reg.GPVirtual) {
		out, t := b.GP64(), b.GP64()
		b.LEAQ(indexed(parts, found, 4), out)
		b.POPCNTQ(nonzero, t)
		b.ADDQ(t, found)
		b.Label(label)
		for k := range 4 {
			b.TZCNTQ(nonzero, t)
			b.LEAQ(indexed(offset, t, 4), t)
			b.MOVL(t.As32(), at(out, 4*k))
			b.BLSRQ(nonzero, nonzero)
		}
		b.LEAQ(at(out, 16), out)
		b.JNZ(to(label))
	}
	left := copyGP(stride)
	b.Label("chunk")
	b.CMPQ(left, operand.U32(maxUnrolled*vector))
	b.JLE(to("last_chunk"))
	note("note", f.nonzeroParts(maxUnrolled, indexed(row, offset, 1)))
	b.ADDQ(operand.U32(maxUnrolled*vector), offset)
	b.SUBQ(operand.U32(maxUnrolled*vector), left)
	b.JMP(to("chunk"))
	b.Label("last_chunk")
	byWidth(left, maxUnrolled, func(_ string, width int) {
		if width > 0 {
			b.MOVQ(f.nonzeroParts(width, indexed(row, offset, 1)), left)
		}
	})
	note("last_note", left)

	b.MOVQ(found, left)
	b.SHLQ(operand.U8(5), left)
	b.ADDQ(count, left)
	b.CMPQ(left, argument("room"))
	b.JGT(to("stop"))
	index, k := param("index"), zeroGP()
	countUp("part", k, found, 1, func() {
		place := load32(indexed(parts, k, 4))
		part, j := load32(indexed(row, place, 1)), b.GP64()
		b.Label("one")
		b.TZCNTL(part.As32(), j.As32())
		b.LEAQ(indexed(j, place, 8), j)
		b.MOVL(j.As32(), indexed(index, count, 4))
		b.INCQ(count)
		b.BLSRL(part.As32(), part.As32())
		b.JNZ(to("one"))
	})
	b.INCQ(i)
	b.MOVL(count.As32(), indexed(param("start"), i, 4))
	b.ADDQ(stride, row)
	b.CMPQ(i, argument("end"))
	b.JLT(to("row"))
	b.Label("stop")
	b.Store(i, b.ReturnIndex(0))
	leave()
}
