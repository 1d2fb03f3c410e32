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

	queue      operand.Mem   // rows that have no column, a byte each
	head, tail reg.GPVirtual // the addresses between which they lie

	held    operand.Mem // for each word of a row, an array: that word of the row that each column has
	layers  operand.Mem // sets; the first holds the free columns
	columns operand.Mem // the set of those that may be used
	beyond  operand.Mem // the set of those in no layer so far
	spare   operand.Mem // how many more rows may go without
}

func (isa arch) matchNarrow(width int) {
	isa.function(fmt.Sprint("matchNarrow", width), "func(rowOf *int32, used, rows *uint64, n, cols, need, low, mean int) int",
		"matches 1 to 256 rows, sets used to their columns, and returns how many those are. It gives up once need pairs cannot be had. "+
			"From three words on, it returns -1 if its greedy start misses a row of fewer than low ones among rows of more than mean on average.")
	s := narrowMatcher{arch: isa, width: width, rows: param("rows"), rowOf: param("rowOf"), head: b.GP64(), tail: b.GP64()}
	heldBytes, layerBytes := width*s.plane()+2*vector, (64*width+2)*s.setSize()
	frame := alignedLocal(heldBytes + layerBytes)
	s.held, s.layers = at(frame, 0), at(frame, heldBytes)
	s.queue, s.columns, s.beyond = b.AllocLocal((width+1)*maxNarrowRows+8), b.AllocLocal(s.setSize()), b.AllocLocal(s.setSize())
	s.spare = argument("n")

	if width == 1 {
		s.sweepOneWord()
	} else {
		s.sweepWords()
	}
	b.CMPQ(s.head, s.tail)
	b.JEQ(to("done"))
	b.SUBQ(param("need"), s.spare)
	if width > 2 {
		s.declineIfNested()
	}
	if width > 1 {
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

// row returns where row i lies. Rows of more than a word are padded to a vector.
func (s narrowMatcher) row(i reg.Register) operand.Mem {
	if s.width == 1 {
		return indexed(s.rows, i, 8)
	}
	offset := b.GP64()
	b.RORXQ(operand.U8(64-5), i, offset)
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

// sweepOneWord gives each row its first free column. It has the time to fill held,
// and to find which columns have any edge. A third store for each row would slow it
// by a quarter, so the rows that it misses join the queue afterwards.
func (s narrowMatcher) sweepOneWord() {
	i, free, union := zeroGP(), b.GP64(), zeroGP()
	b.LEAQ(s.queue, s.head)
	b.MOVQ(s.head, s.tail)
	b.MOVQ(operand.I32(-1), free)
	b.Label("rows")
	missed, end := zeroGP(), b.GP64() // a bit for each of up to 64 rows, the last one's lowest
	b.LEAQ(at(i, 64), end)
	b.CMPQ(end, argument("n"))
	b.CMOVQGT(argument("n"), end)
	b.Label("sweep")
	row, lowest := load64(s.row(i)), b.GP64()
	j := copyGP(row)
	b.ORQ(row, union)
	b.ANDQ(free, j)
	b.BLSIQ(j, lowest)
	b.XORQ(lowest, free)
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
	b.ANDQ(union, free)
	b.MOVQ(free, s.layers)
	b.MOVQ(union, s.columns)
	b.POPCNTQ(union, union)
	b.CMPQ(union, argument("need"))
	b.JLT(to("done"))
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
		options := load64(s.row(i).Offset(8 * w))
		b.ANDQ(free, options)
		b.SUBQ(s.takeOrWait(i, options, w), free)
		b.JZ(to(label + "_end"))
		b.CMPQ(s.head, end)
		b.JNE(to(label))
		b.Label(label + "_end")
		b.MOVQ(free, s.layers.Offset(8*w))
	}
}

// declineIfNested returns from the kernel if the ones of the waiting rows are as its doc says.
func (s narrowMatcher) declineIfNested() {
	next, least, excess := copyGP(s.head), param("low"), zeroGP()
	b.Label("weigh")
	row, ones := s.row(rowAt(next)), zeroGP()
	for w := range s.width {
		word := load64(row.Offset(8 * w))
		b.POPCNTQ(word, word)
		b.ADDQ(word, ones)
	}
	b.CMPQ(ones, least)
	b.CMOVQLT(ones, least)
	b.SUBQ(argument("mean"), ones)
	b.ADDQ(ones, excess)
	b.INCQ(next)
	b.CMPQ(next, s.tail)
	b.JNE(to("weigh"))
	b.TESTQ(excess, excess)
	b.JLE(to("accepted"))
	b.CMPQ(least, argument("low"))
	b.JEQ(to("accepted"))
	b.MOVQ(operand.I32(-1), least)
	b.Store(least, b.ReturnIndex(0))
	leave()
	b.Label("accepted")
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
			even, odd, words := b.YMM(), b.YMM(), b.YMM()
			for k, pair := range []reg.VecVirtual{even, odd} {
				b.VMOVDQU(four[k].Offset(8*w), pair.AsX())
				b.VINSERTI128(operand.U8(1), four[k+2].Offset(8*w), pair, pair)
			}
			b.VPUNPCKLQDQ(odd, even, words)
			s.move(words, s.held.Idx(j, 8).Offset(w*s.plane()))
			if w+1 < s.width {
				b.VPUNPCKHQDQ(odd, even, words)
				s.move(words, s.held.Idx(j, 8).Offset((w+1)*s.plane()))
			}
		}
	})
}

// byteNumbers returns a table of 0 to 31.
func byteNumbers() operand.Mem {
	return byteTable("byteNumbers", func(k int) int { return k })
}

// countColumns is the paper's test 1 on rows of one vector.
func (isa arch) countColumns() {
	isa.function("countColumns", "func(rows *uint64, n, cols int) int",
		"returns the number of columns in which any of n rows of four words has a one. It stops once that is cols.")
	rows, n, cols, union := param("rows"), param("n"), param("cols"), isa.ymm().zero()
	spill, count := b.AllocLocal(vector), b.GP64()
	b.Label("rows")
	b.CMPQ(n, operand.U8(16))
	b.JLT(to("last_rows"))
	halves := [2]reg.VecVirtual{union, isa.ymm().zero()}
	for k := range 16 {
		isa.or(at(rows, k*vector), halves[k%2], halves[k%2])
	}
	isa.or(halves[1], union, union)
	b.ADDQ(operand.U32(16*vector), rows)
	b.SUBQ(operand.U8(16), n)
	b.Label("count")
	isa.move(union, spill)
	b.XORL(count.As32(), count.As32())
	for w := range 4 {
		ones := load64(spill.Offset(8 * w))
		b.POPCNTQ(ones, ones)
		b.ADDQ(ones, count)
	}
	b.CMPQ(count, cols)
	b.JEQ(to("done"))
	b.TESTQ(n, n)
	b.JNZ(to("rows"))
	b.Label("done")
	b.Store(count, b.ReturnIndex(0))
	leave()

	b.Label("last_rows")
	isa.or(at(rows, 0), union, union)
	b.ADDQ(operand.U8(vector), rows)
	b.DECQ(n)
	b.JNZ(to("last_rows"))
	b.JMP(to("count"))
}
