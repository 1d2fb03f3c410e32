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

// target is the arch of the file that avo is building, of which a process has one.
var target arch

// vector is the size of an AVX2 register in bytes. Rows are padded to it, and
// widths are counted in it, for both instruction sets.
const vector = 32

func byISA[T any](forAVX2, forAVX512 T) T {
	if target.evex {
		return forAVX512
	}
	return forAVX2
}

// A piece is the part of a row that one register holds.
type piece struct{ offset, size int }

// narrow is a piece of one vector.
var narrow = piece{size: vector}

// widest returns the largest piece that a register holds.
func widest() piece { return piece{size: target.registerSize} }

// pieces cuts width vectors into the fewest pieces.
func pieces(width int) (all []piece) {
	for offset := 0; offset < width*vector; offset += widest().size {
		all = append(all, piece{offset, min(widest().size, width*vector-offset)})
	}
	return all
}

// eachPiece runs body in a loop over rows of stride bytes, with offset at a piece's start.
func eachPiece(label string, offset, stride reg.Register, body func(label string, p piece)) {
	if !target.evex {
		countUp(label, offset, stride, vector, func() { body(label, narrow) })
		return
	}
	last := b.GP64()
	b.LEAQ(at(stride, -vector), last)
	countUp(label, offset, last, 2*vector, func() { body(label, widest()) })
	b.JNE(to(label + "_done"))
	body(label+"_tail", narrow)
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
	xor(v, v, v)
	return v
}

// load reads the piece of the row that starts at row.
func (p piece) load(row operand.Mem) reg.VecVirtual {
	v := p.register()
	move(row.Offset(p.offset), v)
	return v
}

// everyByte returns a register whose bytes all have one value.
func (p piece) everyByte(value uint8) reg.VecVirtual { return p.broadcast(0x01010101 * uint32(value)) }

// everyLane returns a widest register whose 32-bit lanes all have one value.
func everyLane(value int) reg.VecVirtual { return widest().broadcast(uint32(value)) }

func (p piece) broadcast(value uint32) reg.VecVirtual {
	r, v := b.GP32(), p.register()
	b.MOVL(operand.U32(value), r)
	b.VMOVD(r, v.AsX())
	b.VPBROADCASTD(v.AsX(), v)
	return v
}

func move(from, to operand.Op) {
	if target.evex {
		b.VMOVDQU64(from, to)
	} else {
		b.VMOVDQU(from, to)
	}
}

// A logic instruction sets z from x and y, of which x may be in memory.
type logic func(x, y, z operand.Op)

func either(vex logic, evex func(...operand.Op)) logic {
	return func(x, y, z operand.Op) {
		if target.evex {
			evex(x, y, z)
		} else {
			vex(x, y, z)
		}
	}
}

var (
	and    = either(b.VPAND, b.VPANDQ)
	andNot = either(b.VPANDN, b.VPANDNQ) // x AND NOT y
	or     = either(b.VPOR, b.VPORQ)
	xor    = either(b.VPXOR, b.VPXORQ)
)

// The operands of VPTERNLOG as truth tables, in the order in which Go writes them.
const first, second, third = 0xaa, 0xcc, 0xf0

// orAnd adds x AND y to sum. Only x may be in memory.
func (p piece) orAnd(x, y operand.Op, sum reg.Register) {
	if target.evex {
		b.VPTERNLOGQ(operand.U8(first&second|third), x, y, sum)
		return
	}
	both := p.register()
	and(x, y, both)
	or(both, sum, sum)
}

// exchangeBits swaps the bits of x at mask<<shift with the bits of y at mask.
// The mask is shift ones, shift zeros, and so on.
func (p piece) exchangeBits(x, y reg.VecVirtual, shift int, mask reg.VecVirtual) {
	t := p.register()
	b.VPSRLQ(operand.U8(shift), x, t)
	if target.evex {
		u := p.register()
		b.VPSLLQ(operand.U8(shift), y, u)
		b.VPTERNLOGQ(operand.U8(first&second|third&^first), mask, t, y)
		b.VPTERNLOGQ(operand.U8(first&third|second&^first), mask, u, x)
		return
	}
	xor(y, t, t)
	and(mask, t, t)
	xor(t, y, y)
	b.VPSLLQ(operand.U8(shift), t, t)
	xor(t, x, x)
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
