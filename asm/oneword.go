package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// oneWord is the state of the matcher for up to 64 rows of one word.
//
// Each matched column holds a copy of its row, as two 32-bit halves in two
// arrays. So a few vector instructions tell all the columns whose rows could
// move into a given set: a whole layer of a search back from the free columns,
// with no shadow and no branch.
type oneWord struct {
	held   [2]operand.Mem
	layers operand.Mem
	rowOf  reg.Register
	free   reg.GPVirtual
	union  reg.GPVirtual // of all rows
}

func matchOneWord() {
	function("matchWords", "func(rowOf *[65]int32, rows *uint64, n, need int) uint64",
		"matches 1 to 64 rows, and returns the columns used. It gives up once need pairs cannot be had.")
	const heldBytes = 4 * 80 // a spare entry takes the rows that find no column
	aligned := alignedLocal(2 * heldBytes)
	s := oneWord{
		held:   [2]operand.Mem{at(aligned, 0), at(aligned, heldBytes)},
		layers: b.AllocLocal(8 * 65),
		rowOf:  param("rowOf"),
		free:   b.GP64(),
		union:  zeroGP(),
	}
	missed := s.greedy()
	b.ANDQ(s.union, s.free)
	b.TESTQ(missed, missed)
	b.JZ(to("done"))

	spare := b.GP64() // how many more rows may fail
	b.POPCNTQ(s.union, spare)
	need := param("need")
	b.CMPQ(spare, need)
	b.JLT(to("done"))
	b.Load(b.Param("n"), spare)
	b.SUBQ(need, spare)

	upper := copyGP(s.union)
	b.SHRQ(operand.U8(32), upper)
	b.JNZ(to("halves2"))
	for halves := 1; halves <= 2; halves++ {
		s.placeMissed(fmt.Sprint("halves", halves), halves, missed, spare)
	}
	b.Label("done")
	b.XORQ(s.union, s.free)
	b.Store(s.free, b.ReturnIndex(0))
	leave()
}

// greedy gives each row its first free column. It returns a bit for each row that got none, the last row's lowest.
func (s oneWord) greedy() reg.GPVirtual {
	rows, n, i, missed := param("rows"), param("n"), zeroGP(), zeroGP()
	b.MOVQ(operand.I32(-1), s.free)
	countUp("greedy", i, n, 1, func() {
		row, j, lowest := b.GP64(), b.GP64(), b.GP64()
		b.MOVQ(indexed(rows, i, 8), row)
		b.ORQ(row, s.union)
		b.MOVQ(row, j)
		b.ANDQ(s.free, j)
		b.BLSIQ(j, lowest)
		b.XORQ(lowest, s.free)
		b.TZCNTQ(j, j)
		b.ADCQ(missed, missed)
		s.give(2, j, i, row)
	})
	return missed
}

// give hands column j to row i, whose ones are in row. That register is spoiled.
func (s oneWord) give(halves int, j reg.Register, i, row reg.GPVirtual) {
	b.MOVL(i.As32(), indexed(s.rowOf, j, 4))
	b.MOVL(row.As32(), s.held[0].Idx(j, 4))
	if halves == 2 {
		b.SHRQ(operand.U8(32), row)
		b.MOVL(row.As32(), s.held[1].Idx(j, 4))
	}
}

// placeMissed looks for a shortest augmenting path from each missed row.
func (s oneWord) placeMissed(label string, halves int, missed, spare reg.GPVirtual) {
	zero := b.YMM()
	b.Label(label)
	b.VPXOR(zero, zero, zero)
	b.Label(label + "_row")
	i, row := b.GP64(), b.GP64()
	b.TZCNTQ(missed, i)
	b.NOTQ(i)
	b.ADDQ(param("n"), i)
	b.MOVQ(indexed(param("rows"), i, 8), row)

	// Layer k holds the columns that k moves can set free.
	layer, depth := copyGP(s.free), zeroGP()
	b.Label(label + "_grow")
	b.MOVQ(layer, s.layers.Idx(depth, 8))
	b.INCQ(depth)
	fresh := s.stuck(halves, layer, zero)
	b.ORQ(layer, fresh)
	b.ANDNQ(s.union, fresh, fresh)
	b.JZ(to(label + "_failed"))
	b.ORQ(fresh, layer)
	b.TESTQ(row, fresh)
	b.JZ(to(label + "_grow"))

	// The row in hand takes a column, whose row takes one of the layer below.
	b.Label(label + "_move")
	j, next, nextRow := b.GP64(), b.GP64(), b.GP64()
	b.ANDQ(row, layer)
	b.TZCNTQ(layer, j)
	b.MOVL(indexed(s.rowOf, j, 4), next.As32())
	b.MOVL(s.held[0].Idx(j, 4), nextRow.As32())
	if halves == 2 {
		b.MOVL(s.held[1].Idx(j, 4), layer.As32())
		b.SHLQ(operand.U8(32), layer)
		b.ORQ(layer, nextRow)
	}
	s.give(halves, j, i, row)
	b.MOVQ(next, i)
	b.MOVQ(nextRow, row)
	b.MOVQ(s.layers.Idx(depth, 8).Offset(-8), layer)
	b.DECQ(depth)
	b.JNZ(to(label + "_move"))
	b.ANDQ(row, layer)
	b.TZCNTQ(layer, j)
	b.BTRQ(j, s.free)
	s.give(halves, j, i, row)

	b.Label(label + "_next")
	b.BLSRQ(missed, missed)
	b.JNZ(to(label + "_row"))
	b.JMP(to("done"))
	b.Label(label + "_failed")
	b.DECQ(spare)
	b.JGE(to(label + "_next"))
	b.JMP(to("done"))
}

// stuck returns the columns whose rows have no one in set. The bits of unmatched columns mean nothing.
func (s oneWord) stuck(halves int, set reg.GPVirtual, zero reg.VecVirtual) reg.GPVirtual {
	whole, half := b.XMM(), [2]reg.VecVirtual{widest().register(), widest().register()}
	b.VMOVQ(set, whole)
	b.VPBROADCASTD(whole, half[0])
	if halves == 2 {
		b.VPSRLQ(operand.U8(32), whole, whole)
		b.VPBROADCASTD(whole, half[1])
	}
	var all bitString
	for _, p := range pieces(4 * halves) {
		v := p.register()
		and(s.held[0].Offset(p.offset), half[0], v)
		if halves == 2 {
			p.orAnd(s.held[1].Offset(p.offset), half[1], v)
		}
		if avx512 {
			mask := b.K()
			b.VPTESTNMD(v, v, mask)
			all.append(maskBits(mask), 16)
			continue
		}
		eight := b.GP64()
		b.VPCMPEQD(zero, v, v)
		b.VMOVMSKPS(v, eight.As32())
		all.append(eight, 8)
	}
	return all.word
}
