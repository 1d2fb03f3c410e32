package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file has the small steps that the generators share.

// function starts an assembly function that keeps none of its pointers. Its
// name gets the instruction set's as an ending.
func (isa arch) function(name, signature, doc string) {
	name += isa.suffix
	b.TEXT(name, 0, signature)
	b.Pragma("noescape")
	b.Doc(name + " " + doc)
}

// mayYield follows function, for a kernel that Go calls in a loop, portion after portion.
// With a frame this large it starts by checking its stack, where the garbage collector can stop it.
func mayYield() { b.AllocLocal(128) }

// param loads an argument of 64 bits.
func param(name string) reg.Register { return b.Load(b.Param(name), b.GP64()) }

// wordsParam loads an argument that counts words, as a count of bytes.
func wordsParam(name string) reg.Register {
	r := param(name)
	b.SHLQ(operand.U8(3), r)
	return r
}

// wordsArgument is wordsParam for an argument that has no register to itself.
func wordsArgument(name string) operand.Mem {
	b.SHLQ(operand.U8(3), argument(name))
	return argument(name)
}

func at(base reg.Register, disp int) operand.Mem { return operand.Mem{Base: base, Disp: disp} }

func indexed(base, index reg.Register, scale uint8) operand.Mem {
	return operand.Mem{Base: base, Index: index, Scale: scale}
}

func to(label string) operand.LabelRef { return operand.LabelRef(label) }

func zeroGP() reg.GPVirtual {
	r := b.GP64()
	b.XORL(r.As32(), r.As32())
	return r
}

func copyGP(from reg.Register) reg.GPVirtual {
	r := b.GP64()
	b.MOVQ(from, r)
	return r
}

func load64(from operand.Mem) reg.GPVirtual {
	r := b.GP64()
	b.MOVQ(from, r)
	return r
}

var byteTables = map[string]operand.Mem{}

// byteTable returns a constant vector whose byte k is entry(k). The first call with a name defines it.
func byteTable(name string, entry func(k int) int) operand.Mem {
	if _, defined := byteTables[name]; !defined {
		byteTables[name] = b.GLOBL(name, b.RODATA|b.NOPTR)
		for k := 0; k < vector; k += 4 {
			b.DATA(k, operand.U32(entry(k)|entry(k+1)<<8|entry(k+2)<<16|entry(k+3)<<24))
		}
	}
	return byteTables[name]
}

// alignedLocal returns the address of size bytes in the frame, which start on a cache line.
func alignedLocal(size int) reg.GPVirtual {
	const line = 64
	address := b.GP64()
	b.LEAQ(b.AllocLocal(size+line).Offset(line-1), address)
	b.ANDQ(operand.I8(-line), address)
	return address
}

// readAhead is how many bytes ahead a pass over whole rows asks for its data. The
// processor's own guess fails where an earlier step has read a part of each row.
// A prefetch cannot fault, so it may point past the end.
const readAhead = 4096

// prefetch asks for width vectors.
func prefetch(from operand.Mem, width int) {
	for offset := 0; offset < width*vector; offset += 2 * vector {
		b.PREFETCHT0(from.Offset(offset))
	}
}

// rowAddress returns the address of the row whose number is the int32 at number.
func rowAddress(words, stride operand.Op, number operand.Mem) reg.GPVirtual {
	row := b.GP64()
	b.MOVL(number, row.As32())
	b.IMULQ(stride, row)
	b.ADDQ(words, row)
	return row
}

// countUp runs body while index, which grows by step, is less than limit.
func countUp(label string, index, limit reg.Register, step uint32, body func()) {
	b.CMPQ(index, limit)
	b.JGE(to(label + "_end"))
	b.Label(label)
	body()
	b.ADDQ(operand.U32(step), index)
	b.CMPQ(index, limit)
	b.JLT(to(label))
	b.Label(label + "_end")
}

// byWidth generates body for each width of up to most vectors, and with a width
// of zero for all others, and jumps to the one for size bytes.
func byWidth(name string, size reg.Register, most int, body func(label string, width int)) {
	for width := 1; width <= most; width++ {
		b.CMPQ(size, operand.U32(width*vector))
		b.JLE(to(fmt.Sprint(name, width)))
	}
	for width := range most + 1 {
		label := fmt.Sprint(name, width)
		b.Label(label)
		body(label, width)
		b.JMP(to(name + "_end"))
	}
	b.Label(name + "_end")
}

// maxStrip is the most vectors of a row that a kernel accumulates at once.
const maxStrip = 6

// eachStrip cuts rows of size bytes into strips that fit into registers. It
// runs body with a strip's pieces and the offset of its first byte.
func (isa arch) eachStrip(size reg.Register, body func(label string, strip []piece, offset reg.Register)) {
	offset, left := zeroGP(), b.GP64()
	b.Label("strip")
	b.MOVQ(size, left)
	b.SUBQ(offset, left)
	b.JLE(to("strips_end"))
	most := b.GP64()
	b.MOVQ(operand.U32(maxStrip*vector), most)
	b.CMPQ(left, most)
	b.CMOVQGT(most, left)
	keep := isa.lastWords(left)
	for width := 1; width < maxStrip; width++ {
		b.CMPQ(left, operand.U32(width*vector))
		b.JLE(to(fmt.Sprint("strip", width)))
	}
	for width := maxStrip; width >= 1; width-- {
		label := fmt.Sprint("strip", width)
		b.Label(label)
		body(label, isa.rowPieces(width, keep), offset)
		if width == maxStrip {
			b.ADDQ(operand.U32(width*vector), offset)
			b.JMP(to("strip"))
		} else {
			b.JMP(to("strips_end"))
		}
	}
	b.Label("strips_end")
}

// orStrip returns the OR of one strip of the n rows whose numbers are at list, a register for each piece.
func (isa arch) orStrip(label string, strip []piece, offset, words reg.Register, stride operand.Op, list, n reg.Register) (sums []reg.VecVirtual) {
	for _, p := range strip {
		sums = append(sums, p.zero())
	}
	start, k := b.GP64(), zeroGP()
	b.LEAQ(indexed(words, offset, 1), start)
	countUp(label+"_row", k, n, 1, func() {
		row := rowAddress(start, stride, indexed(list, k, 4))
		for v, p := range strip {
			if p.keep == nil {
				isa.or(at(row, p.offset), sums[v], sums[v])
			} else {
				isa.or(p.load(at(row, 0)), sums[v], sums[v])
			}
		}
	})
	return sums
}

// leave clears the upper halves of the vector registers and returns.
func leave() {
	b.VZEROUPPER()
	b.RET()
}
