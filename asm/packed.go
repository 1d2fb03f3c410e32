package main

import (
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The kernel of internal/packed, which explains the algorithm. A plane is one
// vector, with a bit for each of 256 graphs: graph 32t+b has bit t of a byte
// whose place depends on b alone.

func init() { sets["packed"] = packedDecide }

const (
	planeSize = 32
	octetSize = 8 * planeSize // eight planes
)

// An octet is eight vectors in registers.
type octet [8]VecVirtual

func packedDecide() {
	TEXT("decideAVX2", 0, "func(n int, ids *[256]uint64, out *[256]bool)")
	Pragma("noescape")
	Doc("decideAVX2 answers for 256 graphs of n vertices a side, where 3 <= n <= 8.")
	n := Load(Param("n"), GP64())

	Comment("The frame holds 64 planes of cells and 256 of subsets, aligned.")
	cells, subsets := GP64(), GP64()
	LEAQ(AllocLocal((64+256+1)*planeSize).Offset(planeSize-1), cells)
	ANDQ(I8(-planeSize), cells)
	LEAQ(Mem{Base: cells, Disp: 64 * planeSize}, subsets)

	packedSplitBytes(Load(Param("ids"), GP64()), cells)
	packedSplitBits(n, cells)
	packedSpread(packedSubsets(n, cells, subsets), Load(Param("out"), GP64()))
	VZEROUPPER()
	RET()
}

func loadOctet(base Register) (v octet) {
	for k := range v {
		v[k] = YMM()
		VMOVDQU(Mem{Base: base, Disp: k * planeSize}, v[k])
	}
	return v
}

func (v octet) store(base Register, step int) {
	for k := range v {
		VMOVDQA(v[k], Mem{Base: base, Disp: k * step})
	}
}

// packedSplitBytes puts byte k of the ids 32t to 32t+31 into vector 8k+t.
func packedSplitBytes(ids, cells Register) {
	Comment("Transpose bytes: four perfect shuffles of 32 ids at a time.")
	to, left := GP64(), GP64()
	MOVQ(cells, to)
	MOVQ(U32(8), left)
	Label("bytes")
	v := loadOctet(ids)
	for range 4 {
		var next octet
		for k := range 4 {
			next[2*k], next[2*k+1] = YMM(), YMM()
			VPUNPCKLBW(v[k+4], v[k], next[2*k])
			VPUNPCKHBW(v[k+4], v[k], next[2*k+1])
		}
		v = next
	}
	v.store(to, octetSize)
	ADDQ(U32(octetSize), ids)
	ADDQ(U8(planeSize), to)
	DECQ(left)
	JNZ(LabelRef("bytes"))
}

// packedSplitBits transposes the 8x8 bits at each byte of an octet, after which
// vector c is the plane of bit c. It stops after the n*n planes that are used.
func packedSplitBits(n, cells Register) {
	Comment("Transpose bits: exchange nibbles, pairs and single bits.")
	masks := [3]VecVirtual{repeatedByte(0x55), repeatedByte(0x33), repeatedByte(0x0f)}
	at, left := GP64(), GP64()
	MOVQ(cells, at)
	MOVQ(n, left)
	IMULQ(n, left)
	Label("bits")
	v := loadOctet(at)
	for round, mask := range masks {
		shift := 1 << round
		for k := range v {
			if k&shift == 0 {
				t := YMM()
				VPSRLQ(U8(shift), v[k], t)
				VPXOR(v[k+shift], t, t)
				VPAND(mask, t, t)
				VPXOR(t, v[k+shift], v[k+shift])
				VPSLLQ(U8(shift), t, t)
				VPXOR(t, v[k], v[k])
			}
		}
	}
	v.store(at, planeSize)
	ADDQ(U32(octetSize), at)
	SUBQ(U8(8), left)
	JG(LabelRef("bits"))
}

func repeatedByte(b uint8) VecVirtual {
	r, v := GP32(), YMM()
	MOVL(U32(b), r)
	VMOVD(r, v.AsX())
	VPBROADCASTB(v.AsX(), v)
	return v
}

// packedSubsets fills the table of subsets an octet at a time, and returns the
// plane of the set of all columns. Octet H holds the sets H+L, where H is a set
// of high columns (3 and up) and L one of the eight sets of low columns.
func packedSubsets(n, cells, subsets Register) VecVirtual {
	rowSize, end, high := GP64(), GP64(), GP64() // high is H, as the offset of its octet
	IMUL3Q(U32(planeSize), n, rowSize)
	MOVQ(U32(planeSize), end)
	SHLXQ(n, end, end)
	XORQ(high, high)
	var f octet
	for l := range f {
		f[l] = YMM()
	}
	Comment("The empty set is matched in every graph.")
	VPCMPEQB(f[0], f[0], f[0])

	Label("octet")
	for _, v := range f[1:] {
		VPXOR(v, v, v)
	}
	Comment("The last row of H+L is row |H|+|L|-1.")
	var rows [4]Register // by |L|
	first := GP64()
	POPCNTQ(high, first)
	DECQ(first)
	IMULQ(rowSize, first)
	ADDQ(cells, first)
	rows[0] = first
	for k := 1; k < len(rows); k++ {
		rows[k] = GP64()
		LEAQ(Mem{Base: rows[k-1], Index: rowSize, Scale: 1}, rows[k])
	}
	packedHighColumns(f, rows, high, subsets)
	packedLowColumns(f, rows)
	to := GP64()
	LEAQ(Mem{Base: subsets, Index: high, Scale: 1}, to)
	f.store(to, planeSize)
	VPXOR(f[0], f[0], f[0])
	ADDQ(U32(octetSize), high)
	CMPQ(high, end)
	JB(LabelRef("octet"))
	return f[7]
}

func packedHighColumns(f octet, rows [4]Register, high, subsets Register) {
	Comment("That row takes a column of H,")
	left, column, from := GP64(), GP64(), GP64()
	MOVQ(high, left)
	TESTQ(left, left)
	JZ(LabelRef("low"))
	Label("high")
	TZCNTQ(left, column)
	MOVQ(high, from)
	BTRQ(column, from)
	ADDQ(subsets, from)
	SHLQ(U8(5), column)
	var cell [4]VecVirtual
	for k, row := range rows {
		cell[k] = YMM()
		// Bit 8 of the offset stands for column 3.
		VMOVDQA(Mem{Base: row, Index: column, Scale: 1, Disp: (3 - 8) * planeSize}, cell[k])
	}
	for l := range f {
		t := YMM()
		VPAND(Mem{Base: from, Disp: l * planeSize}, cell[bits.OnesCount(uint(l))], t)
		VPOR(t, f[l], f[l])
	}
	BLSRQ(left, left)
	JNZ(LabelRef("high"))
	Label("low")
}

func packedLowColumns(f octet, rows [4]Register) {
	Comment("or a column of L.")
	for l := range f {
		for j := range 3 {
			if l>>j&1 != 0 {
				t := YMM()
				VPAND(Mem{Base: rows[bits.OnesCount(uint(l))], Disp: j * planeSize}, f[l&^(1<<j)], t)
				VPOR(t, f[l], f[l])
			}
		}
	}
}

// packedSpread writes the bits of a plane as 256 bools.
func packedSpread(plane VecVirtual, out Register) {
	Comment("The shuffles kept to their halves, which hold alternate pairs of ids.")
	upper, second, ordered := XMM(), XMM(), YMM()
	VEXTRACTI128(U8(1), plane, upper)
	VPUNPCKHWD(upper, plane.AsX(), second)
	VPUNPCKLWD(upper, plane.AsX(), ordered.AsX())
	VINSERTI128(U8(1), second, ordered, ordered)
	ones := repeatedByte(1)
	for t := range 8 {
		v := YMM()
		VPSRLQ(U8(t), ordered, v)
		VPAND(ones, v, v)
		VMOVDQU(v, Mem{Base: out, Disp: t * planeSize})
	}
}
