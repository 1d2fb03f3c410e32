package main

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file finds the first one that two sets have in common. Up to 2,048 bits,
// no branch depends on the data.

// maxUnrolled is the most vectors whose 32-bit parts get a bit each in one word.
const maxUnrolled = 8

// A finder holds the constants that the search needs.
type finder struct {
	arch
	zero, order reg.VecVirtual // for AVX2
	keep        reg.Register   // of the last piece of x, or nil if x is padded
}

// forRows returns f for an x of width bytes that has no padding.
func (f finder) forRows(width reg.Register) finder {
	f.keep = f.lastWords(width)
	return f
}

func (isa arch) newFinder() finder {
	if isa.evex {
		return finder{arch: isa}
	}
	// The order that undoes the lane-wise shuffle of two rounds of packing.
	f, order := finder{arch: isa, zero: isa.ymm().zero(), order: b.YMM()}, b.GP64()
	b.MOVQ(operand.U64(0x0703060205010400), order)
	b.VMOVQ(order, f.order.AsX())
	b.VPMOVZXBD(f.order.AsX(), f.order)
	return f
}

// first sets offset to that of the first four bytes in which x and y share a
// one, or to size or more if there are none. The width is as byWidth gives it.
func (f finder) first(label string, width int, offset reg.GPVirtual, x, y, size reg.Register) {
	if width > 0 {
		b.TZCNTQ(f.commonParts(width, at(x, 0), at(y, 0)), offset)
		b.SHLL(operand.U8(2), offset.As32())
		return
	}
	// The last chunk overlaps the one before it, where nothing was found.
	f.keep = nil
	start, last := b.GP64(), b.GP64()
	b.MOVQ(operand.I32(-maxUnrolled*vector), start)
	b.LEAQ(indexed(size, start, 1), last)
	b.Label(label + "_chunk")
	b.ADDQ(operand.U32(maxUnrolled*vector), start)
	b.CMPQ(start, last)
	b.CMOVQGT(last, start)
	b.TZCNTQ(f.commonParts(maxUnrolled, indexed(x, start, 1), indexed(y, start, 1)), offset)
	b.JCC(to(label + "_found"))
	b.CMPQ(start, last)
	b.JNE(to(label + "_chunk"))
	b.Label(label + "_found")
	b.LEAQ(indexed(start, offset, 4), offset)
}

// commonParts returns a bit for each 32-bit part of x AND y that is not zero.
func (f finder) commonParts(width int, x, y operand.Mem) reg.GPVirtual {
	var all bitString
	if f.evex {
		for _, p := range f.rowPieces(width, f.keep) {
			mask := b.K()
			b.VPTESTMD(y.Offset(p.offset), p.load(x), mask)
			all.append(maskBits(mask), p.size/4)
		}
		return all.word
	}
	for four := range slices.Chunk(f.rowPieces(width, f.keep), 4) {
		all.append(f.packedParts(four, func(p piece) reg.VecVirtual {
			v := p.load(x)
			f.and(y.Offset(p.offset), v, v)
			return v
		}), 32)
	}
	return all.word
}

// nonzeroParts returns a bit for each 32-bit part of x that is not zero. It is for AVX2.
func (f finder) nonzeroParts(width int, x operand.Mem) reg.GPVirtual {
	var all bitString
	for four := range slices.Chunk(f.pieces(width), 4) {
		all.append(f.packedParts(four, func(p piece) reg.VecVirtual { return p.load(x) }), 32)
	}
	return all.word
}

// packedParts is nonzeroParts for up to four AVX2 registers.
func (f finder) packedParts(four []piece, load func(piece) reg.VecVirtual) reg.GPVirtual {
	parts := b.GP64()
	if len(four) == 1 {
		v := load(four[0])
		b.VPCMPEQD(f.zero, v, v)
		b.VMOVMSKPS(v, parts.As32())
		b.XORL(operand.U32(0xff), parts.As32())
		return parts
	}
	v := f.packToBytes(four, load)
	b.VPCMPEQB(f.zero, v, v)
	b.VPMOVMSKB(v, parts.As32())
	b.NOTL(parts.As32())
	return parts
}

// packToBytes shrinks each 32-bit part of up to four AVX2 registers to a byte. Signed
// saturation keeps its sign, and never makes it zero.
func (f finder) packToBytes(four []piece, load func(piece) reg.VecVirtual) reg.VecVirtual {
	v := [4]reg.VecVirtual{f.zero, f.zero, f.zero, f.zero}
	for k, p := range four {
		v[k] = load(p)
	}
	b.VPACKSSDW(v[1], v[0], v[0])
	if len(four) > 2 {
		b.VPACKSSDW(v[3], v[2], v[2])
	}
	b.VPACKSSWB(v[2], v[0], v[0])
	b.VPERMD(v[0], f.order, v[0])
	return v[0]
}

// commonPart loads the 32 bits of x AND y at offset. An offset past the end is
// moved to the last part, and sets all bits of missed.
func commonPart(x, y, size, offset reg.Register) (part, missed reg.GPVirtual) {
	part, missed = b.GP64(), b.GP64()
	b.LEAQ(at(size, -4), part)
	b.MOVQ(part, missed)
	b.SUBQ(offset, missed)
	b.CMOVQLT(part, offset)
	b.SARQ(operand.U8(63), missed)
	b.MOVL(indexed(x, offset, 1), part.As32())
	b.ANDL(indexed(y, offset, 1), part.As32())
	return part, missed
}

// column returns the number of the lowest one of the part at offset, or -1 if missed.
func column(part, missed, offset reg.Register) reg.GPVirtual {
	j := b.GP64()
	b.TZCNTQ(part, j)
	b.LEAQ(indexed(j, offset, 8), j)
	b.ORQ(missed, j)
	return j
}

func (isa arch) firstCommon() {
	isa.function("firstCommon", "func(x, y *uint64, width int) int", "returns the least member of both x, which has width words, and y, or -1.")
	x, y, size := param("x"), param("y"), wordsParam("width")
	f, offset := isa.newFinder().forRows(size), b.GP64()
	byWidth("width", size, maxUnrolled, func(label string, width int) { f.first(label, width, offset, x, y, size) })
	part, missed := commonPart(x, y, size, offset)
	b.Store(column(part, missed, offset), b.ReturnIndex(0))
	leave()
}
