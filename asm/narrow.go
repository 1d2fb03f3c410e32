package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The matcher for up to 256 rows of one to four words, written once for all widths.
// Package narrow says how it works. It is one kernel, since at these sizes the
// calls between its steps would take a tenth of the time. The greedy start is
// here, and the waves are in narrow_wave.go.

// maxNarrowRows lets a byte hold the number of a row.
const maxNarrowRows = 256

// A narrowMatcher has the places of that kernel's state. A set has a bit for each column.
type narrowMatcher struct {
	arch
	width       int // words in a row or a set
	rows, rowOf reg.Register
	stride      operand.Mem // in bytes; rows of one word follow each other

	queue      operand.Mem   // rows that have no column, a byte each
	head, tail reg.GPVirtual // the addresses between which they lie

	held    operand.Mem // for each word of a row, an array: that word of the row that each column has
	layers  operand.Mem // sets; the first holds the free columns
	columns operand.Mem // the set of those that may be used
	reached operand.Mem // the set of those in some layer
	spare   operand.Mem // how many more rows may go without
}

func (isa arch) matchNarrow(width int) {
	isa.function(fmt.Sprint("matchNarrow", width), "func(rowOf *int32, used, rows *uint64, stride, n, cols, need, ahead int) int",
		"matches 1 to 256 rows, sets used to their columns, and returns how many those are. It gives up once need pairs cannot be had. "+
			"It fetches the words that lie so many ahead of its rows.")
	s := narrowMatcher{arch: isa, width: width, rows: param("rows"), rowOf: param("rowOf"), head: b.GP64(), tail: b.GP64()}
	heldBytes, layerBytes := width*s.plane()+2*vector, (64*width+2)*s.setSize()
	frame := alignedLocal(heldBytes + layerBytes)
	s.held, s.layers = at(frame, 0), at(frame, heldBytes)
	s.queue, s.columns, s.reached = b.AllocLocal((width+1)*maxNarrowRows+8), b.AllocLocal(s.setSize()), b.AllocLocal(s.setSize())
	s.spare = argument("n")

	if width == 1 {
		s.screenOneWord()
		s.sweepOneWord()
	} else {
		s.stride = wordsArgument("stride")
		s.sweepWords()
	}
	b.CMPQ(s.head, s.tail)
	b.JEQ(to("done"))
	b.SUBQ(param("need"), s.spare)
	if width > 1 {
		s.stopAtEmptyRow()
		s.fillHeld()
	}
	s.sendWaves()

	b.Label("done")
	used, size := param("used"), zeroGP()
	for w := range width {
		word := load64(s.columns.Offset(8 * w))
		b.XORQ(s.layers.Offset(8*w), word)
		b.MOVQ(word, at(used, 8*w))
		b.POPCNTQ(word, word)
		b.ADDQ(word, size)
	}
	b.Store(size, b.ReturnIndex(0))
	leave()
}

func (s narrowMatcher) setSize() int { return 8 * s.width }

// plane returns the size of one array of held.
func (s narrowMatcher) plane() int { return 8 * 64 * s.width }

// row returns where row i lies.
func (s narrowMatcher) row(i reg.Register) operand.Mem {
	if s.width == 1 {
		return indexed(s.rows, i, 8)
	}
	offset := copyGP(i)
	b.IMULQ(s.stride, offset)
	return indexed(s.rows, offset, 1)
}

// rowAt returns the number of the row at an address in the queue.
func rowAt(address reg.Register) reg.GPVirtual {
	i := b.GP64()
	b.MOVBLZX(at(address, 0), i.As32())
	return i
}

// takeOrWait gives row i the first of its options in word w, and returns that bit. A row
// with none joins the queue, and is entered for column 64 of the word, which is
// harmless. It turns options into the column.
func (s narrowMatcher) takeOrWait(i, options reg.GPVirtual, w int) (lowest reg.GPVirtual) {
	lowest = b.GP64()
	b.MOVB(i.As8(), at(s.tail, 0))
	b.BLSIQ(options, lowest)
	b.TZCNTQ(options, options)
	b.ADCQ(operand.U8(0), s.tail)
	b.MOVL(i.As32(), indexed(s.rowOf, options, 4).Offset(4*64*w))
	return lowest
}

// screenOneWord is the kernel screen for rows of one word. It narrows the columns to those that have an edge.
func (s narrowMatcher) screenOneWord() {
	columns, n, last := b.GP64(), param("n"), b.GP64()
	b.MOVQ(operand.I32(-1), columns)
	b.BZHIQ(param("cols"), columns, columns)
	b.MOVQ(columns, s.columns)
	b.MOVQ(columns, s.layers)
	b.LEAQ(at(n, -4), last)
	b.TESTQ(last, last)
	b.JS(to("screened"))
	all, zero, union, empty, i := b.YMM(), s.ymm().zero(), s.ymm().zero(), s.ymm().zero(), zeroGP()
	b.VPBROADCASTQ(s.columns, all)
	upcoming := b.GP64()
	b.LEAQ(indexed(s.rows, param("ahead"), 8), upcoming)
	four := func(first reg.Register) {
		v := b.YMM()
		b.VPAND(indexed(s.rows, first, 8), all, v)
		b.VPOR(v, union, union)
		b.VPCMPEQQ(zero, v, v)
		b.VPOR(v, empty, empty)
	}
	countUp("screen", i, last, 4, func() {
		four(i)
		b.PREFETCHT0(indexed(upcoming, i, 8))
	})
	four(last)
	half, most, anyEmpty := b.XMM(), b.GP64(), b.GP64()
	b.VEXTRACTI128(operand.U8(1), union, half)
	b.VPOR(half, union.AsX(), half)
	b.VPSHUFD(operand.U8(0x4e), half, union.AsX())
	b.VPOR(half, union.AsX(), half)
	b.VMOVQ(half, s.columns)
	b.VMOVQ(half, s.layers)
	b.VMOVQ(half, most)
	b.POPCNTQ(most, most)
	b.VMOVMSKPD(empty, anyEmpty.As32())
	b.NEGL(anyEmpty.As32())
	b.SBBQ(operand.U8(0), n)
	b.CMPQ(n, most)
	b.CMOVQLT(n, most)
	b.CMPQ(most, argument("need"))
	b.JLT(to("done"))
	b.Label("screened")
}

// sweepOneWord gives each row its first free column, and has the time to fill held. A
// third store for each row would slow it by a quarter, so the rows that it misses join
// the queue afterwards.
func (s narrowMatcher) sweepOneWord() {
	i, free, lowest := zeroGP(), b.GP64(), zeroGP()
	b.LEAQ(s.queue, s.head)
	b.MOVQ(s.head, s.tail)
	b.MOVQ(operand.I32(-1), free) // and not the columns, which would wait for the screen
	b.BZHIQ(param("cols"), free, free)
	b.Label("rows")
	missed, end := zeroGP(), b.GP64() // a bit for each of up to 64 rows, the last one's lowest
	b.LEAQ(at(i, 64), end)
	b.CMPQ(end, argument("n"))
	b.CMOVQGT(argument("n"), end)
	b.Label("sweep")
	row := load64(s.row(i))
	j := copyGP(row)
	b.ANDQ(free, j)
	b.XORQ(lowest, free) // a row late, so that each row waits for two instructions and not three
	b.ANDNQ(j, lowest, j)
	b.BLSIQ(j, lowest)
	b.TZCNTQ(j, j)
	b.ADCQ(missed, missed)
	b.MOVL(i.As32(), indexed(s.rowOf, j, 4))
	b.MOVQ(row, s.held.Idx(j, 8))
	b.INCQ(i)
	b.CMPQ(i, end)
	b.JNE(to("sweep"))
	b.TESTQ(missed, missed)
	b.JZ(to("queued"))
	b.Label("queue")
	b.TZCNTQ(missed, j)
	b.NOTQ(j)
	b.ADDQ(end, j)
	b.MOVB(j.As8(), at(s.tail, 0))
	b.INCQ(s.tail)
	b.BLSRQ(missed, missed)
	b.JNZ(to("queue"))
	b.Label("queued")
	b.CMPQ(i, argument("n"))
	b.JNE(to("rows"))
	b.XORQ(lowest, free)
	b.ANDQ(free, s.layers)
}

// sweepWords offers each word in turn to the rows that still wait, until its columns are gone.
func (s narrowMatcher) sweepWords() {
	counting, step, zero := b.YMM(), s.ymm().everyByte(vector), s.ymm().zero()
	s.move(byteNumbers(), counting)
	for offset := 0; offset < maxNarrowRows; offset += vector {
		s.move(counting, s.queue.Offset(offset))
		b.VPADDB(step, counting, counting)
	}
	for offset := 0; offset < 4*64*s.width; offset += vector {
		s.move(zero, at(s.rowOf, offset)) // fillHeld reads a row for a free column too
	}
	b.LEAQ(s.queue, s.head)
	b.MOVQ(s.head, s.tail)
	b.ADDQ(argument("n"), s.tail)
	upcoming := b.GP64()
	b.LEAQ(indexed(s.rows, param("ahead"), 8), upcoming)
	for w := range s.width {
		label, free, end := fmt.Sprint("sweep", w), b.GP64(), copyGP(s.tail)
		b.MOVQ(operand.I32(-1), free)
		if w == s.width-1 {
			count := param("cols")
			b.SUBQ(operand.U32(64*w), count)
			b.BZHIQ(count, free, free)
		}
		b.MOVQ(free, s.columns.Offset(8*w))
		b.CMPQ(s.head, end)
		b.JEQ(to(label + "_end"))
		b.Label(label)
		i := rowAt(s.head)
		b.INCQ(s.head)
		row := s.row(i)
		options := load64(row.Offset(8 * w))
		b.PREFETCHT0(indexed(upcoming, row.Index, 1))
		b.ANDQ(free, options)
		b.SUBQ(s.takeOrWait(i, options, w), free)
		b.JZ(to(label + "_end"))
		b.CMPQ(s.head, end)
		b.JNE(to(label))
		b.Label(label + "_end")
		b.MOVQ(free, s.layers.Offset(8*w))
	}
}

// stopAtEmptyRow ends the kernel if no row may go without a column, and one that waits has no edge.
func (s narrowMatcher) stopAtEmptyRow() {
	b.CMPQ(s.spare, operand.U8(0))
	b.JNE(to("filled"))
	next := copyGP(s.head)
	b.Label("waiting")
	s.meets(rowAt(next), s.columns)
	b.JZ(to("done"))
	b.INCQ(next)
	b.CMPQ(next, s.tail)
	b.JNE(to("waiting"))
	b.Label("filled")
}

// fillHeld copies the rows of four columns at a time.
func (s narrowMatcher) fillHeld() {
	j := zeroGP()
	countUp("fill", j, param("cols"), 4, func() {
		var four [4]operand.Mem
		for k := range four {
			four[k] = s.row(load32(indexed(s.rowOf, j, 4).Offset(4 * k)))
		}
		for w := 0; w < s.width; w += 2 {
			even, odd, words, first := b.YMM(), b.YMM(), b.YMM(), min(w, s.width-2) // of two words inside the row
			for k, pair := range []reg.VecVirtual{even, odd} {
				b.VMOVDQU(four[k].Offset(8*first), pair.AsX())
				b.VINSERTI128(operand.U8(1), four[k+2].Offset(8*first), pair, pair)
			}
			if first == w {
				b.VPUNPCKLQDQ(odd, even, words)
				s.move(words, s.held.Idx(j, 8).Offset(first*s.plane()))
			}
			b.VPUNPCKHQDQ(odd, even, words)
			s.move(words, s.held.Idx(j, 8).Offset((first+1)*s.plane()))
		}
	})
}

// byteNumbers returns a table of 0 to 31.
func byteNumbers() operand.Mem {
	return byteTable("byteNumbers", func(k int) int { return k })
}
