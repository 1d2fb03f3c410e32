package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A panel is 256 rows of 128 columns. A tile is four panels side by side, so
// that each cache line of the source is fetched once.
const (
	panelBytes = 128 * vector
	tilePanels = 4
)

// transposeTile transposes each panel in two passes. Rows r and r+128 share a
// register, one in each lane, so no step crosses lanes, and each column comes
// out as one whole vector.
//
// The first pass transposes the 8x8 bit blocks of each group of eight rows.
// Vector c of group g then holds, in byte p, column 8p+c of those rows. The
// second pass transposes bytes across the 16 groups, for each c.
func transposeTile() {
	function("transposeTileAsm", "func(dst *uint64, dstStride, cols int, src *uint64, srcStride, rows int)",
		"transposes up to 256 rows of up to 512 columns. It reads two words of each row for each 128 columns, and writes four of each column.")
	local := b.AllocLocal(tilePanels*panelBytes + vector)
	buffer := b.GP64()
	b.LEAQ(local.Offset(vector-1), buffer)
	b.ANDQ(operand.I8(-vector), buffer)
	transposeBits(buffer)
	transposeBytes(buffer)
	leave()
}

func transposeBits(buffer reg.Register) {
	top, stride, lowEnd := param("src"), wordsParam("srcStride"), param("rows")
	b.IMULQ(stride, lowEnd)
	b.ADDQ(top, lowEnd)
	half, highEnd := copyGP(stride), copyGP(lowEnd)
	b.SHLQ(operand.U8(7), half)
	b.SUBQ(half, highEnd)
	masks := map[int]reg.VecVirtual{1: everyByte(0x55), 2: everyByte(0x33), 4: everyByte(0x0f)}

	group := zeroGP()
	b.Label("group")
	corner, out, cols := copyGP(top), b.GP64(), param("cols")
	b.LEAQ(indexed(buffer, group, 1), out)
	b.Label("panel")
	row := copyGP(corner)
	var r [8]reg.VecVirtual
	for k := range r {
		loaded := fmt.Sprint("loaded", k)
		r[k] = zeroVector() // rows past the end count as empty
		b.CMPQ(row, lowEnd)
		b.JGE(to(loaded))
		b.VMOVDQU(at(row, 0), r[k].AsX())
		b.CMPQ(row, highEnd)
		b.JGE(to(loaded))
		b.VINSERTI128(operand.U8(1), indexed(row, half, 1), r[k], r[k])
		b.Label(loaded)
		b.ADDQ(stride, row)
	}
	for _, shift := range []int{1, 2, 4} {
		for k := range r {
			if k&shift == 0 {
				exchangeBits(r[k], r[k+shift], shift, masks[shift])
			}
		}
	}
	for c := range r {
		b.VMOVDQA(r[c], at(out, c*16*vector))
	}
	b.ADDQ(operand.U8(16), corner)
	b.ADDQ(operand.U32(panelBytes), out)
	b.SUBQ(operand.U32(128), cols)
	b.JGT(to("panel"))

	b.LEAQ(indexed(top, stride, 8), top)
	b.ADDQ(operand.U8(vector), group)
	b.CMPQ(group, operand.U32(16*vector))
	b.JLT(to("group"))
}

// exchangeBits swaps the bits of x at mask<<shift with the bits of y at mask.
func exchangeBits(x, y reg.VecVirtual, shift int, mask reg.VecVirtual) {
	t := b.YMM()
	b.VPSRLQ(operand.U8(shift), x, t)
	b.VPXOR(y, t, t)
	b.VPAND(mask, t, t)
	b.VPXOR(t, y, y)
	b.VPSLLQ(operand.U8(shift), t, t)
	b.VPXOR(t, x, x)
}

// An interleave is a VPUNPCK instruction.
type interleave func(operands ...operand.Op)

func transposeBytes(buffer reg.Register) {
	first, stride, end := param("dst"), wordsParam("dstStride"), param("cols")
	b.IMULQ(stride, end)
	b.ADDQ(first, end)
	last := b.GP64()
	b.Label("next_panel")
	b.LEAQ(at(buffer, panelBytes), last)
	countUp("bit", buffer, last, 16*vector, func() {
		out := copyGP(first)
		// Eight of the 16 columns at a time, so that all fits into registers.
		for _, bytes := range []interleave{b.VPUNPCKLBW, b.VPUNPCKHBW} {
			pairs := make([]reg.VecVirtual, 8)
			for g := range pairs {
				pairs[g] = loadVector(at(buffer, 2*g*vector))
				bytes(at(buffer, (2*g+1)*vector), pairs[g], pairs[g])
			}
			for _, column := range merge(pairs, [][2]interleave{
				{b.VPUNPCKLWD, b.VPUNPCKHWD}, {b.VPUNPCKLDQ, b.VPUNPCKHDQ}, {b.VPUNPCKLQDQ, b.VPUNPCKHQDQ},
			}) {
				b.CMPQ(out, end)
				b.JGE(to("stored"))
				b.VMOVDQU(column, at(out, 0))
				b.LEAQ(indexed(out, stride, 8), out)
			}
		}
		b.Label("stored")
		b.ADDQ(stride, first)
	})
	b.IMUL3Q(operand.U8(128-8), stride, last)
	b.ADDQ(last, first)
	b.CMPQ(first, end)
	b.JLT(to("next_panel"))
}

// merge transposes the elements of some vectors. Each round interleaves
// neighbors, which doubles the size of an element, and parts the lower
// positions from the upper ones.
func merge(vectors []reg.VecVirtual, rounds [][2]interleave) []reg.VecVirtual {
	if len(rounds) == 0 {
		return vectors
	}
	var lower, upper []reg.VecVirtual
	for k := 0; k < len(vectors); k += 2 {
		low, high := b.YMM(), b.YMM()
		rounds[0][0](vectors[k+1], vectors[k], low)
		rounds[0][1](vectors[k+1], vectors[k], high)
		lower, upper = append(lower, low), append(upper, high)
	}
	return append(merge(lower, rounds[1:]), merge(upper, rounds[1:])...)
}
