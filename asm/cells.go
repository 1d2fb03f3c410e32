package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file turns cells, which are costs or bools, into the bits of a row.

// packCells generates the loops over n cells of that many bytes, where n is a
// multiple of eight. The function bitsOf returns a bit for each of 8 or 32 cells.
func packCells(size int, bitsOf func(cells operand.Mem, count int) reg.GPVirtual) {
	row, cells, n, done := param("row"), param("cells"), param("n"), zeroGP()
	whole := copyGP(n)
	b.ANDQ(operand.I8(-32), whole)
	next := func(count int) reg.GPVirtual {
		bits := bitsOf(at(cells, 0), count)
		b.ADDQ(operand.U32(count*size), cells)
		b.ADDQ(operand.U8(count/8), row)
		return bits
	}
	countUp("many", done, whole, 32, func() {
		for line := 0; line < 32*size; line += 64 {
			b.PREFETCHT0(at(cells, readAhead+line))
		}
		b.MOVL(next(32).As32(), at(row, -4))
	})
	countUp("few", done, n, 8, func() { b.MOVB(next(8).As8(), at(row, -1)) })
	leave()
}

// packAtMost compares floats of 32 or 64 bits with a limit.
func (isa arch) packAtMost(width string) {
	isa.function("packAtMost"+width, "func(row *uint64, cells *float"+width+", n int, limit float"+width+")",
		"writes a bit for each of n cells, a multiple of 8: one if it is at most limit.")
	size, broadcast, compare, signs := 8, b.VBROADCASTSD, b.VCMPPD, b.VMOVMSKPD
	if width == "32" {
		size, broadcast, compare, signs = 4, b.VBROADCASTSS, b.VCMPPS, b.VMOVMSKPS
	}
	limit := b.YMM()
	broadcast(argument("limit"), limit)
	packCells(size, func(cells operand.Mem, count int) reg.GPVirtual {
		const atLeast = 0x1d // and false for NaN
		if count == 32 && size == 8 {
			var within []reg.VecVirtual
			for k := range 8 {
				within = append(within, b.YMM())
				compare(operand.U8(atLeast), cells.Offset(k*vector), limit, within[k])
			}
			return signsOfEight(within)
		}
		var all bitString
		for _, p := range isa.pieces(count * size / vector) {
			within, bits := b.YMM(), b.GP64()
			compare(operand.U8(atLeast), cells.Offset(p.offset), limit, within)
			signs(within, bits.As32())
			all.append(bits, vector/size)
		}
		return all.word
	})
}

// signsOfEight returns a bit for each word of eight vectors of masks. Packing narrows the
// words to bytes, but within each half: two from the low half go before two from the high.
func signsOfEight(v []reg.VecVirtual) reg.GPVirtual {
	for step := 1; step <= 2; step *= 2 {
		for k := 0; k < len(v); k += 2 * step {
			b.VPACKSSDW(v[k+step], v[k], v[k])
		}
	}
	b.VPACKSSWB(v[4], v[0], v[0])
	high, first, second, bits := b.XMM(), b.YMM(), b.XMM(), b.GP64()
	b.VEXTRACTI128(operand.U8(1), v[0], high)
	b.VPUNPCKLWD(high, v[0].AsX(), first.AsX())
	b.VPUNPCKHWD(high, v[0].AsX(), second)
	b.VINSERTI128(operand.U8(1), second, first, first)
	b.VPMOVMSKB(first, bits.As32())
	return bits
}

// packBools moves the one bit of each bool to the top of its byte.
func (isa arch) packBools() {
	isa.function("packBools", "func(row *uint64, cells *bool, n int)", "writes a bit for each of n cells, a multiple of 8.")
	packCells(1, func(cells operand.Mem, count int) reg.GPVirtual {
		v, bits := b.YMM(), b.GP64()
		if count == vector {
			isa.move(cells, v)
		} else {
			b.VMOVQ(cells, v.AsX())
		}
		b.VPSLLW(operand.U8(7), v, v)
		b.VPMOVMSKB(v, bits.As32())
		return bits
	})
}
