package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file has the vector steps that are spelled differently in AVX2 and AVX-512.

// An arch is an instruction set that kernels are generated for.
type arch struct {
	suffix       string // of the names of its functions
	registerSize int    // in bytes
	evex         bool   // it has AVX-512's mask registers and instructions
}

var archs = map[string]arch{
	"avx2":   {suffix: "AVX2", registerSize: 32},
	"avx512": {suffix: "AVX512", registerSize: 64, evex: true},
}

// vector is the size of an AVX2 register in bytes. Sets are padded to it, and
// the code for a width is chosen by it, for both instruction sets.
const vector = 32

func byISA[T any](isa arch, forAVX2, forAVX512 T) T {
	if isa.evex {
		return forAVX512
	}
	return forAVX2
}

// A piece is the part of a row that one register holds.
type piece struct {
	arch
	offset, size int
	keep         reg.Register // unless nil, the mask of the words that load reads
}

// ymm returns a piece of one vector.
func (isa arch) ymm() piece { return piece{arch: isa, size: vector} }

// widest returns the largest piece that a register holds.
func (isa arch) widest() piece { return piece{arch: isa, size: isa.registerSize} }

// pieces cuts width vectors into the fewest pieces.
func (isa arch) pieces(width int) (all []piece) {
	for offset := 0; offset < width*vector; offset += isa.widest().size {
		all = append(all, piece{arch: isa, offset: offset, size: min(isa.widest().size, width*vector-offset)})
	}
	return all
}

// eachPiece runs body in a loop over rows of stride bytes, with offset at a piece's start.
func (isa arch) eachPiece(label string, offset, stride reg.Register, body func(label string, p piece)) {
	if !isa.evex {
		countUp(label, offset, stride, vector, func() { body(label, isa.ymm()) })
		return
	}
	last := b.GP64()
	b.LEAQ(at(stride, -vector), last)
	countUp(label, offset, last, 2*vector, func() { body(label, isa.widest()) })
	b.JNE(to(label + "_done"))
	body(label+"_tail", isa.ymm())
	b.Label(label + "_done")
}

func (p piece) register() reg.VecVirtual {
	if p.size > vector {
		return b.ZMM()
	}
	return b.YMM()
}

// of returns the part of a widest register that has the size of p.
func (p piece) of(v reg.VecVirtual) reg.Register {
	if p.size > vector {
		return v
	}
	return v.AsY()
}

func (p piece) zero() reg.VecVirtual {
	v := p.register()
	p.xor(v, v, v)
	return v
}

// load reads the piece of the row that starts at row.
func (p piece) load(row operand.Mem) reg.VecVirtual {
	v, from := p.register(), row.Offset(p.offset)
	switch {
	case p.keep == nil:
		p.move(from, v)
	case p.evex:
		b.VMOVDQU64_Z(from, p.keep, v)
	default:
		b.VMASKMOVPD(from, p.keep, v)
	}
	return v
}

// lastWords returns the mask of the words that a row of width bytes has in its last
// piece. A row that the user holds has no padding, and may end where memory does.
func (isa arch) lastWords(width reg.Register) reg.Register {
	last, bits := b.GP64(), b.GP64()
	b.LEAQ(at(width, -8), last)
	b.ANDL(operand.U8(isa.registerSize-8), last.As32())
	if isa.evex {
		keep := b.K()
		b.SHRL(operand.U8(3), last.As32())
		b.MOVL(operand.U32(2), bits.As32())
		b.SHLXL(last.As32(), bits.As32(), bits.As32())
		b.DECL(bits.As32())
		b.KMOVW(bits.As32(), keep)
		return keep
	}
	keep := broadcast32(last)
	b.VPCMPGTD(byteTable("wordBefore", func(k int) int { return int(uint32(k&^7-1) >> (k % 4 * 8) & 0xff) }), keep, keep)
	return keep
}

// rowPieces is pieces for a row whose last piece has only the words in keep.
func (isa arch) rowPieces(width int, keep reg.Register) []piece {
	all := isa.pieces(width)
	all[len(all)-1].keep = keep
	return all
}

// everyByte returns a register whose bytes all have one value.
func (p piece) everyByte(value uint8) reg.VecVirtual { return p.broadcast(0x01010101 * uint32(value)) }

// everyLane returns a widest register whose 32-bit lanes all have one value.
func (isa arch) everyLane(value int) reg.VecVirtual { return isa.widest().broadcast(uint32(value)) }

func (p piece) broadcast(value uint32) reg.VecVirtual {
	r, v := b.GP32(), p.register()
	b.MOVL(operand.U32(value), r)
	b.VMOVD(r, v.AsX())
	b.VPBROADCASTD(v.AsX(), v)
	return v
}

func (isa arch) move(from, to operand.Op) {
	if isa.evex {
		b.VMOVDQU64(from, to)
	} else {
		b.VMOVDQU(from, to)
	}
}

// These set z from x and y, of which x may be in memory.

func (isa arch) and(x, y, z operand.Op) { isa.logic(b.VPAND, b.VPANDQ, x, y, z) }
func (isa arch) or(x, y, z operand.Op)  { isa.logic(b.VPOR, b.VPORQ, x, y, z) }
func (isa arch) xor(x, y, z operand.Op) { isa.logic(b.VPXOR, b.VPXORQ, x, y, z) }

// andNot is x AND NOT y.
func (isa arch) andNot(x, y, z operand.Op) { isa.logic(b.VPANDN, b.VPANDNQ, x, y, z) }

func (isa arch) logic(vex func(x, y, z operand.Op), evex func(...operand.Op), x, y, z operand.Op) {
	if isa.evex {
		evex(x, y, z)
	} else {
		vex(x, y, z)
	}
}

// The operands of VPTERNLOG as truth tables, in the order in which Go writes them.
const first, second, third = 0xaa, 0xcc, 0xf0

// orAnd adds x AND y to sum. Only x may be in memory.
func (p piece) orAnd(x, y operand.Op, sum reg.Register) {
	if p.evex {
		b.VPTERNLOGQ(operand.U8(first&second|third), x, y, sum)
		return
	}
	both := p.register()
	p.and(x, y, both)
	p.or(both, sum, sum)
}

// exchangeBits swaps the bits of x at mask<<shift with the bits of y at mask.
// The mask is shift ones, shift zeros, and so on.
func (p piece) exchangeBits(x, y reg.VecVirtual, shift int, mask reg.VecVirtual) {
	t := p.register()
	b.VPSRLQ(operand.U8(shift), x, t)
	if p.evex {
		u := p.register()
		b.VPSLLQ(operand.U8(shift), y, u)
		b.VPTERNLOGQ(operand.U8(first&second|third&^first), mask, t, y)
		b.VPTERNLOGQ(operand.U8(first&third|second&^first), mask, u, x)
		return
	}
	p.xor(y, t, t)
	p.and(mask, t, t)
	p.xor(t, y, y)
	b.VPSLLQ(operand.U8(shift), t, t)
	p.xor(t, x, x)
}

// exchangeAmong runs three rounds of a bit transpose on eight rows whose numbers
// are that far apart. It takes a mask for each shift.
func (p piece) exchangeAmong(rows [8]reg.VecVirtual, apart int, masks map[int]reg.VecVirtual) {
	for _, bit := range []int{1, 2, 4} {
		for k := range rows {
			if k&bit == 0 {
				p.exchangeBits(rows[k], rows[k+bit], bit*apart, masks[bit*apart])
			}
		}
	}
}

// byteMasks returns the masks with which exchangeAmong transposes within bytes.
func (p piece) byteMasks() map[int]reg.VecVirtual {
	return map[int]reg.VecVirtual{1: p.everyByte(0x55), 2: p.everyByte(0x33), 4: p.everyByte(0x0f)}
}

// A bitString gathers the masks of several registers in one word.
type bitString struct {
	word   reg.GPVirtual
	length int
}

// append adds n bits at the high end. It spoils their register.
func (s *bitString) append(bits reg.GPVirtual, n int) {
	if s.length == 0 {
		s.word = bits
	} else {
		b.SHLQ(operand.U8(s.length), bits)
		b.ORQ(bits, s.word)
	}
	s.length += n
}

// maskBits returns the bits of a mask register, of which at most 16 are in use.
func maskBits(k reg.Register) reg.GPVirtual {
	bits := b.GP64()
	b.KMOVW(k, bits.As32())
	return bits
}
