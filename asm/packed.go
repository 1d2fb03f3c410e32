package main

import (
	"math/bits"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The kernel of internal/match/packed, which explains the algorithm. A plane is one
// vector, with a bit for each of 256 graphs: graph 32t+b has bit t of a byte
// whose place depends on b alone.

const (
	planeSize = vector
	octetSize = 8 * planeSize // eight planes
)

// An octet is eight vectors in registers.
type octet [8]reg.VecVirtual

func (isa arch) decidePacked() {
	isa.function("decidePacked", "func(n int, ids *[256]uint64, out *[256]bool)",
		"answers for 256 graphs of n vertices a side, where 3 <= n <= 8.")
	n := param("n")

	b.Comment("The frame holds 64 planes of cells and 256 of subsets, aligned.")
	cells, subsets := alignedLocal((64+256)*planeSize), b.GP64()
	b.LEAQ(at(cells, 64*planeSize), subsets)

	isa.packedSplitBytes(param("ids"), cells)
	isa.packedSplitBits(n, cells)
	isa.packedSpread(isa.packedSubsets(n, cells, subsets), param("out"))
	leave()
}

func (isa arch) loadOctet(base reg.Register) (v octet) {
	for k := range v {
		v[k] = isa.ymm().load(at(base, k*planeSize))
	}
	return v
}

func storeOctet(v octet, base reg.Register, step int) {
	for k := range v {
		b.VMOVDQA(v[k], at(base, k*step))
	}
}

// packedSplitBytes puts byte k of the ids 32t to 32t+31 into vector 8k+t.
func (isa arch) packedSplitBytes(ids, cells reg.Register) {
	b.Comment("Transpose bytes: four perfect shuffles of 32 ids at a time.")
	dst, left := b.GP64(), b.GP64()
	b.MOVQ(cells, dst)
	b.MOVQ(operand.U32(8), left)
	b.Label("bytes")
	v := isa.loadOctet(ids)
	for range 4 {
		var next octet
		for k := range 4 {
			next[2*k], next[2*k+1] = b.YMM(), b.YMM()
			b.VPUNPCKLBW(v[k+4], v[k], next[2*k])
			b.VPUNPCKHBW(v[k+4], v[k], next[2*k+1])
		}
		v = next
	}
	storeOctet(v, dst, octetSize)
	b.ADDQ(operand.U32(octetSize), ids)
	b.ADDQ(operand.U8(planeSize), dst)
	b.DECQ(left)
	b.JNZ(to("bytes"))
}

// packedSplitBits transposes the 8x8 bits at each byte of an octet, after which
// vector c is the plane of bit c. It stops after the n*n planes that are used.
func (isa arch) packedSplitBits(n, cells reg.Register) {
	b.Comment("Transpose bits: exchange single bits, then pairs, then nibbles.")
	masks := isa.ymm().byteMasks()
	next, left := b.GP64(), b.GP64()
	b.MOVQ(cells, next)
	b.MOVQ(n, left)
	b.IMULQ(n, left)
	b.Label("bits")
	v := isa.loadOctet(next)
	isa.ymm().exchangeAmong(v, 1, masks)
	storeOctet(v, next, planeSize)
	b.ADDQ(operand.U32(octetSize), next)
	b.SUBQ(operand.U8(8), left)
	b.JG(to("bits"))
}

// packedSubsets fills the table of subsets an octet at a time, and returns the
// plane of the set of all columns. Octet H holds the sets H+L, where H is a set
// of high columns (3 and up) and L one of the eight sets of low columns.
func (isa arch) packedSubsets(n, cells, subsets reg.Register) reg.VecVirtual {
	rowSize, end, high := b.GP64(), b.GP64(), b.GP64() // high is H, as the offset of its octet
	b.IMUL3Q(operand.U32(planeSize), n, rowSize)
	b.MOVQ(operand.U32(planeSize), end)
	b.SHLXQ(n, end, end)
	b.XORQ(high, high)
	var f octet
	for l := range f {
		f[l] = b.YMM()
	}
	b.Comment("The empty set is matched in every graph.")
	b.VPCMPEQB(f[0], f[0], f[0])

	b.Label("octet")
	for _, v := range f[1:] {
		b.VPXOR(v, v, v)
	}
	b.Comment("The last row of H+L is row |H|+|L|-1.")
	var rows [4]reg.Register // by |L|
	first := b.GP64()
	b.POPCNTQ(high, first)
	b.DECQ(first)
	b.IMULQ(rowSize, first)
	b.ADDQ(cells, first)
	rows[0] = first
	for k := 1; k < len(rows); k++ {
		rows[k] = b.GP64()
		b.LEAQ(indexed(rows[k-1], rowSize, 1), rows[k])
	}
	isa.packedHighColumns(f, rows, high, subsets)
	isa.packedLowColumns(f, rows)
	dst := b.GP64()
	b.LEAQ(indexed(subsets, high, 1), dst)
	storeOctet(f, dst, planeSize)
	b.VPXOR(f[0], f[0], f[0])
	b.ADDQ(operand.U32(octetSize), high)
	b.CMPQ(high, end)
	b.JB(to("octet"))
	return f[7]
}

func (isa arch) packedHighColumns(f octet, rows [4]reg.Register, high, subsets reg.Register) {
	b.Comment("That row takes a column of H,")
	left, column, from := b.GP64(), b.GP64(), b.GP64()
	b.MOVQ(high, left)
	b.TESTQ(left, left)
	b.JZ(to("low"))
	b.Label("high")
	b.TZCNTQ(left, column)
	b.MOVQ(high, from)
	b.BTRQ(column, from)
	b.ADDQ(subsets, from)
	b.SHLQ(operand.U8(5), column)
	var cell [4]reg.VecVirtual
	for k, row := range rows {
		cell[k] = b.YMM()
		// Bit 8 of the offset stands for column 3.
		b.VMOVDQA(indexed(row, column, 1).Offset((3-8)*planeSize), cell[k])
	}
	for l := range f {
		isa.ymm().orAnd(at(from, l*planeSize), cell[bits.OnesCount(uint(l))], f[l])
	}
	b.BLSRQ(left, left)
	b.JNZ(to("high"))
	b.Label("low")
}

func (isa arch) packedLowColumns(f octet, rows [4]reg.Register) {
	b.Comment("or a column of L.")
	for l := range f {
		for j := range 3 {
			if l>>j&1 != 0 {
				isa.ymm().orAnd(at(rows[bits.OnesCount(uint(l))], j*planeSize), f[l&^(1<<j)], f[l])
			}
		}
	}
}

// packedSpread writes the bits of a plane as 256 bools.
func (isa arch) packedSpread(plane reg.VecVirtual, out reg.Register) {
	b.Comment("The shuffles kept to their halves, which hold alternate pairs of ids.")
	upper, second, ordered := b.XMM(), b.XMM(), b.YMM()
	b.VEXTRACTI128(operand.U8(1), plane, upper)
	b.VPUNPCKHWD(upper, plane.AsX(), second)
	b.VPUNPCKLWD(upper, plane.AsX(), ordered.AsX())
	b.VINSERTI128(operand.U8(1), second, ordered, ordered)
	ones := isa.ymm().everyByte(1)
	for t := range 8 {
		v := b.YMM()
		b.VPSRLQ(operand.U8(t), ordered, v)
		b.VPAND(ones, v, v)
		b.VMOVDQU(v, at(out, t*planeSize))
	}
}
