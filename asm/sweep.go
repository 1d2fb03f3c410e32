package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A sweeper generates greedy matching, in batches of rows. Each step is a loop
// over the batch, and leaves a word for each row in notes.
type sweeper struct {
	arch
	words, width, rows, free reg.Register
	k                        reg.GPVirtual // the row's place in the batch
	stride, size, note       operand.Mem
}

// sweep gives each row its first column of a mask, and takes that out of the mask.
// If evicting, those columns are matched, and their rows are listed.
func (isa arch) sweep(evicting bool) {
	const batch = 16
	if evicting {
		isa.function("evict", "func(left, colOf, rowOf *int32, free, words *uint64, stride, width int, rows *int32, n int, evicted *int32) int",
			"is a sweep in which the columns of free are matched. It lists the rows that lose them in evicted.")
	} else {
		isa.function("sweep", "func(left, colOf, rowOf *int32, free, words *uint64, stride, width int, rows *int32, n int) int",
			"gives each of n listed rows its first free column. It lists the rows that get none in left, and returns their number.")
	}
	s := sweeper{arch: isa, words: param("words"), stride: wordsArgument("stride"), width: wordsParam("width"), rows: param("rows"), free: param("free"), k: b.GP64()}
	s.note, s.size = b.AllocLocal(8*batch).Idx(s.k, 8), b.AllocLocal(8)
	left, evicted, f := b.AllocLocal(8), b.AllocLocal(8), isa.newFinder().forRows(s.width)
	b.MOVQ(param("left"), left)
	if evicting {
		b.MOVQ(param("evicted"), evicted)
	}

	b.Label("batch")
	n := param("n")
	b.MOVQ(operand.U32(batch), s.k)
	b.CMPQ(n, s.k)
	b.CMOVQLT(n, s.k)
	b.MOVQ(s.k, s.size)
	byWidth("width", s.width, maxUnrolled, func(label string, width int) {
		if width == 0 {
			s.chooseInLongRows(f)
			return
		}
		s.eachRow(label+"_row", func() { b.MOVQ(f.commonParts(width, at(s.row(), 0), at(s.free, 0)), s.note) })
		b.JMP(to("confirm"))
	})
	b.JMP(to("record"))
	s.confirm()

	// A loop of its own, or each load of the mask would wait for the address of these stores.
	b.Label("record")
	colOf, rowOf, leftEnd, evictedEnd := param("colOf"), param("rowOf"), b.GP64(), b.GP64()
	b.MOVQ(left, leftEnd)
	if evicting {
		b.MOVQ(evicted, evictedEnd)
	}
	s.eachRow("record_row", func() {
		i, j := b.GP64(), b.GP64()
		b.MOVL(indexed(s.rows, s.k, 4), i.As32())
		b.MOVQ(s.note, j)
		missed := copyGP(j)
		b.SARQ(operand.U8(63), missed)
		if evicting {
			loser := b.GP64()
			b.ANDNQ(j, missed, loser)
			b.MOVL(indexed(rowOf, loser, 4), loser.As32())
			b.MOVL(loser.As32(), at(evictedEnd, 0))
			b.LEAQ(indexed(evictedEnd, missed, 4).Offset(4), evictedEnd)
		}
		record(i, j, missed, colOf, rowOf, leftEnd)
	})
	b.MOVQ(leftEnd, left)
	if evicting {
		b.MOVQ(evictedEnd, evicted)
	}

	b.ADDQ(operand.U8(4*batch), s.rows)
	b.SUBQ(operand.U8(batch), argument("n"))
	b.JGT(to("batch"))
	returnListed(leftEnd)
	leave()
}

func (s sweeper) eachRow(label string, body func()) {
	b.XORL(s.k.As32(), s.k.As32())
	b.Label(label)
	body()
	b.INCQ(s.k)
	b.CMPQ(s.k, s.size)
	b.JNE(to(label))
}

func (s sweeper) row() reg.GPVirtual { return rowAddress(s.words, s.stride, indexed(s.rows, s.k, 4)) }

// confirm follows a loop that noted in which 32-bit parts each row met the mask
// as it was before the batch, so that no row had to wait for the last one's
// store. It takes the first such part that still meets the true mask.
func (s sweeper) confirm() {
	b.Label("confirm")
	s.eachRow("confirm_row", func() {
		row, parts, offset, missed, part := s.row(), b.GP64(), b.GP64(), b.GP64(), b.GP64()
		b.MOVQ(s.note, parts)
		b.Label("try")
		b.XORL(missed.As32(), missed.As32())
		b.TZCNTQ(parts, offset)
		b.SBBQ(missed, missed)
		b.ANDNQ(offset, missed, offset)
		b.SHLL(operand.U8(2), offset.As32())
		b.MOVL(indexed(row, offset, 1), part.As32())
		b.ANDL(indexed(s.free, offset, 1), part.As32())
		b.BLSRQ(parts, parts)
		b.ORQ(part, copyGP(missed))
		b.JZ(to("try")) // an earlier row of this batch took the candidate
		s.take(part, missed, offset)
	})
}

// chooseInLongRows notes only each row's first candidate, and goes on from there
// part by part if that is gone.
func (s sweeper) chooseInLongRows(f finder) {
	s.eachRow("long", func() {
		offset := b.GP64()
		f.first("long", 0, offset, s.row(), s.free, s.width)
		b.MOVQ(offset, s.note)
	})
	s.eachRow("long_confirm", func() {
		row, offset := s.row(), b.GP64()
		b.MOVQ(s.note, offset)
		b.SUBQ(operand.U8(4), offset)
		b.Label("long_try")
		b.ADDQ(operand.U8(4), offset)
		part, missed := commonPart(row, s.free, s.width, offset)
		b.ORQ(part, copyGP(missed))
		b.JZ(to("long_try"))
		s.take(part, missed, offset)
	})
}

// take notes the column of the lowest one of the part at offset, and removes it from the mask.
func (s sweeper) take(part, missed, offset reg.GPVirtual) {
	b.MOVQ(column(part, missed, offset), s.note)
	b.BLSIL(part.As32(), part.As32())
	b.XORL(part.As32(), indexed(s.free, offset, 1))
}

// sweepWord is greedy matching within one word of the rows, whose mask stays in a register.
func (isa arch) sweepWord() {
	isa.function("sweepWord", "func(left, colOf, rowOf *int32, free, word *uint64, stride, first, end int) int",
		"is a sweep of the rows from first to before end, and the 64 columns from first. The pointers free and word are to those columns, word in the first row.")
	left, colOf, rowOf, word, stride := param("left"), param("colOf"), param("rowOf"), param("word"), wordsParam("stride")
	first, end, free := param("first"), param("end"), b.GP64()
	b.MOVQ(at(param("free"), 0), free)
	i, block := copyGP(first), copyGP(stride)
	b.SHLQ(operand.U8(6), block)
	countUp("row", i, end, 1, func() {
		j, lowest, missed := b.GP64(), b.GP64(), b.GP64()
		b.MOVQ(at(word, 0), j)
		b.PREFETCHT0(indexed(word, block, 1).Offset(8)) // for the next block; a prefetch cannot fault
		b.ADDQ(stride, word)
		b.ANDQ(free, j)
		b.BLSIQ(j, lowest)
		b.XORQ(lowest, free)
		b.TZCNTQ(j, j)
		b.MOVL(operand.U32(0), missed.As32()) // keeps the carry
		b.SBBQ(missed, missed)
		b.ADDQ(first, j)
		b.ORQ(missed, j)
		record(i, j, missed, colOf, rowOf, left)
	})
	b.MOVQ(free, at(param("free"), 0))
	returnListed(left)
	b.RET()
}

// record matches row i to column j, or appends it to left if all bits of missed
// are set and j is -1. One store serves both, so there is no branch.
func record(i, j, missed reg.GPVirtual, colOf, rowOf, left reg.Register) {
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.LEAQ(indexed(rowOf, j, 4), j)
	b.ANDL(operand.U8(4), missed.As32())
	b.CMOVQNE(left, j)
	b.MOVL(i.As32(), at(j, 0))
	b.ADDQ(missed, left)
}

// returnListed returns how far left has moved.
func returnListed(left reg.Register) {
	b.SUBQ(param("left"), left)
	b.SHRQ(operand.U8(2), left)
	b.Store(left, b.ReturnIndex(0))
}
