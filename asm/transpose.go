package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A tile is 256 rows of 512 columns, so that each cache line of the source is
// fetched once. It is cut into panels, each of 128 registers.
const tileCols = 512

func (isa arch) panelCols() int  { return 4 * isa.widest().size }
func (isa arch) panelBytes() int { return 128 * isa.widest().size }

// transposeTile transposes each panel in two passes. Rows r and r+128 share a
// register, 128 columns to a lane, so no step crosses lanes, and each column
// comes out as one whole vector.
//
// The first pass transposes the 8x8 bit blocks of each group of eight rows.
// Register c of group g then holds, in byte p, column 8p+c of those rows. The
// second pass transposes bytes across the 16 groups, for each c.
func (isa arch) transposeTile() {
	isa.function("transposeTile", "func(dst *uint64, dstStride, cols int, src *uint64, srcStride, rows int)",
		"transposes up to 256 rows of up to 512 columns. It reads at most the vectors that hold those columns, and writes one vector of each column.")
	buffer := alignedLocal(tileCols / isa.panelCols() * isa.panelBytes())
	isa.transposeBits(buffer)
	isa.transposeBytes(buffer)
	leave()
}

func (isa arch) transposeBits(buffer reg.Register) {
	p := isa.widest()
	top, stride, lowEnd := param("src"), wordsParam("srcStride"), param("rows")
	b.IMULQ(stride, lowEnd)
	b.ADDQ(top, lowEnd)
	half, highEnd := copyGP(stride), copyGP(lowEnd)
	b.SHLQ(operand.U8(7), half)
	b.SUBQ(half, highEnd)
	masks := p.byteMasks()

	group := zeroGP()
	b.Label("group")
	corner, out, cols := copyGP(top), b.GP64(), param("cols")
	b.LEAQ(indexed(buffer, group, 1), out)
	b.Label("panel")
	row := copyGP(corner)
	var r [8]reg.VecVirtual
	for k := range r {
		loaded := fmt.Sprint("loaded", k)
		r[k] = p.zero() // rows past the end count as empty
		b.CMPQ(row, lowEnd)
		b.JGE(to(loaded))
		isa.move(at(row, 0), byISA(isa, r[k].AsX(), r[k].AsY()))
		b.CMPQ(row, highEnd)
		b.JGE(to(loaded))
		if isa.evex {
			b.VINSERTI64X4(operand.U8(1), indexed(row, half, 1), r[k], r[k])
		} else {
			b.VINSERTI128(operand.U8(1), indexed(row, half, 1), r[k], r[k])
		}
		b.Label(loaded)
		b.ADDQ(stride, row)
	}
	p.exchangeAmong(r, 1, masks)
	for c := range r {
		if isa.evex { // from two rows of two lanes each, to two sets of columns
			b.VSHUFI64X2(operand.U8(0b11_01_10_00), r[c], r[c], r[c])
		}
		isa.move(r[c], at(out, c*16*p.size))
	}
	b.ADDQ(operand.U8(isa.panelCols()/8), corner)
	b.ADDQ(operand.U32(isa.panelBytes()), out)
	b.SUBQ(operand.U32(isa.panelCols()), cols)
	b.JGT(to("panel"))

	b.LEAQ(indexed(top, stride, 8), top)
	b.ADDQ(operand.U8(p.size), group)
	b.CMPQ(group, operand.U32(16*p.size))
	b.JLT(to("group"))
}

// An interleave is a VPUNPCK instruction.
type interleave func(operands ...operand.Op)

func (isa arch) transposeBytes(buffer reg.Register) {
	p := isa.widest()
	start, stride, end := param("dst"), wordsParam("dstStride"), param("cols")
	b.IMULQ(stride, end)
	b.ADDQ(start, end)
	last, half, highEnd := b.GP64(), b.GP64(), b.GP64()
	if isa.evex { // the upper half of a register is 128 columns on
		b.IMUL3Q(operand.U32(128), stride, half)
		b.MOVQ(end, highEnd)
		b.SUBQ(half, highEnd)
	}
	b.Label("next_panel")
	b.LEAQ(at(buffer, isa.panelBytes()), last)
	countUp("bit", buffer, last, uint32(16*p.size), func() {
		out := copyGP(start)
		// Eight of the 16 columns at a time, so that all fits into registers.
		for h, bytes := range []interleave{b.VPUNPCKLBW, b.VPUNPCKHBW} {
			pairs := make([]reg.VecVirtual, 8)
			for g := range pairs {
				pairs[g] = p.load(at(buffer, 2*g*p.size))
				bytes(at(buffer, (2*g+1)*p.size), pairs[g], pairs[g])
			}
			for c, column := range isa.merge(pairs, [][2]interleave{
				{b.VPUNPCKLWD, b.VPUNPCKHWD}, {b.VPUNPCKLDQ, b.VPUNPCKHDQ}, {b.VPUNPCKLQDQ, b.VPUNPCKHQDQ},
			}) {
				b.CMPQ(out, end)
				b.JGE(to("stored"))
				isa.move(column.AsY(), at(out, 0))
				if isa.evex {
					label := fmt.Sprint("column", 8*h+c)
					b.CMPQ(out, highEnd)
					b.JGE(to(label))
					b.VEXTRACTI64X4(operand.U8(1), column, indexed(out, half, 1))
					b.Label(label)
				}
				b.LEAQ(indexed(out, stride, 8), out)
			}
		}
		b.Label("stored")
		b.ADDQ(stride, start)
	})
	b.IMUL3Q(operand.U32(isa.panelCols()-8), stride, last)
	b.ADDQ(last, start)
	b.CMPQ(start, end)
	b.JLT(to("next_panel"))
}

// merge transposes the elements of some vectors. Each round interleaves
// neighbors, which doubles the size of an element, and parts the lower
// positions from the upper ones.
func (isa arch) merge(vectors []reg.VecVirtual, rounds [][2]interleave) []reg.VecVirtual {
	if len(rounds) == 0 {
		return vectors
	}
	var lower, upper []reg.VecVirtual
	for k := 0; k < len(vectors); k += 2 {
		low, high := isa.widest().register(), isa.widest().register()
		rounds[0][0](vectors[k+1], vectors[k], low)
		rounds[0][1](vectors[k+1], vectors[k], high)
		lower, upper = append(lower, low), append(upper, high)
	}
	return append(isa.merge(lower, rounds[1:]), isa.merge(upper, rounds[1:])...)
}
