package main

import (
	"fmt"
	"math/bits"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file is the depth-first search of internal/simd/prune.go, which explains it.
// The unseen and the reached columns stay in registers.

// maxPruned is the most vectors in a row. It must agree with simd.MaxPrunedCols.
const maxPruned = 4

// A pruning is the state of the search.
type pruning struct {
	arch
	zero                 reg.VecVirtual
	words, stride, rowOf reg.Register
	singles              reg.Register // simd's table of the sets of one column
	alive                reg.Register // the address of the columns that have no block yet
	members, frame       reg.Register // the ends of the two stacks
	cleared              reg.Register

	label           string
	width           int
	unseen, reached []reg.VecVirtual
}

func (isa arch) pruneRows() {
	isa.function("pruneRows", "func(words *uint64, stride, rows int, colOf, rowOf *int32, singles *uint8, members, path *uint64) int",
		"clears the edges that lie in no matching of all rows, given one such matching, and returns their number.")
	p := pruning{arch: isa, zero: isa.ymm().zero(), words: param("words"), stride: wordsParam("stride"), rowOf: param("rowOf"), singles: param("singles"),
		alive: alignedLocal(maxPruned * vector), members: param("members"), frame: param("path"), cleared: zeroGP()}
	for p.width = 1; p.width <= maxPruned; p.width++ {
		p.label = fmt.Sprint("width", p.width)
		b.CMPQ(p.stride, operand.U32(p.width*vector))
		b.JNE(to(p.label + "_end"))
		p.start()
		p.search()
		b.Label(p.label + "_end")
	}
	b.Store(p.cleared, b.ReturnIndex(0))
	leave()
}

// each runs body with the number and the offset of each vector of a set.
func (p *pruning) each(body func(v, offset int)) {
	for v := range p.width {
		body(v, v*vector)
	}
}

func (p *pruning) emptySet() (set []reg.VecVirtual) {
	p.each(func(int, int) { set = append(set, p.ymm().zero()) })
	return set
}

// testEmpty sets the zero flag if the set whose vectors part makes is empty.
func (p *pruning) testEmpty(part func(v, offset int, into reg.VecVirtual)) {
	sum := b.YMM()
	part(0, 0, sum)
	for v := 1; v < p.width; v++ {
		next := b.YMM()
		part(v, v*vector, next)
		p.or(next, sum, sum)
	}
	b.VPTEST(sum, sum)
}

// single returns the address of the set of column j alone. It spoils j.
func (p *pruning) single(j reg.GPVirtual) reg.GPVirtual {
	const half = maxPruned * vector
	set := copyGP(j)
	b.ANDL(operand.U8(7), set.As32())
	b.IMUL3L(operand.U32(2*half), set.As32(), set.As32())
	b.SHRL(operand.U8(3), j.As32())
	b.LEAQ(indexed(p.singles, set, 1).Offset(half-1), set)
	b.SUBQ(j, set)
	return set
}

// start finds the unseen columns and the live ones, with no branch for a row.
func (p *pruning) start() {
	p.unseen = p.emptySet()
	assigned, none, row, colOf, i := p.emptySet(), b.GP64(), copyGP(p.words), param("colOf"), zeroGP()
	one, step, firstBits := p.everyLane(1), p.everyLane(8*vector), b.YMM()
	b.VPMOVZXBD(byteTable("firstBitOfPart", func(k int) int { return k % 8 * 32 }), firstBits)
	b.LEAQ(at(p.singles, maxPruned*vector), none) // zeros
	countUp(p.label+"_row", i, param("rows"), 1, func() {
		own, ifAssigned := b.YMM(), copyGP(row)
		b.VPBROADCASTD(indexed(colOf, i, 4), own)
		p.testEmpty(func(v, offset int, others reg.VecVirtual) {
			if v == 0 {
				b.VPSUBD(firstBits, own, own)
			} else {
				b.VPSUBD(step, own, own)
			}
			b.VPSLLVD(own, one, others)
			p.or(others, p.unseen[v], p.unseen[v])
			p.xor(at(row, offset), others, others)
		})
		b.CMOVQNE(none, ifAssigned)
		p.each(func(v, offset int) { p.or(at(ifAssigned, offset), assigned[v], assigned[v]) })
		b.ADDQ(p.stride, row)
	})
	p.each(func(v, offset int) {
		alive := b.YMM()
		b.VPCMPEQB(p.zero, p.zero, alive)
		p.xor(assigned[v], alive, alive)
		p.and(alive, p.unseen[v], p.unseen[v])
		p.move(alive, at(p.alive, offset))
	})
}

// search keeps frames of the unseen columns, the reached ones, and the end of the members.
func (p *pruning) search() {
	size := p.width * vector
	wasUnseen, wasReached, wasMembers, frameSize := at(p.frame, 0), at(p.frame, size), at(p.frame, 2*size), operand.U32(2*size+vector)
	bottom := copyGP(p.frame)
	p.reached = p.emptySet()
	p.each(func(v, _ int) { p.move(p.unseen[v], p.reached[v]) })

	b.Label(p.label + "_step")
	// Each step waits for the last, so it takes the instructions that answer soonest.
	var empty bitString
	p.each(func(v, _ int) {
		none, mask := b.YMM(), b.GP64()
		p.and(p.unseen[v], p.reached[v], none)
		b.VPCMPEQD(p.zero, none, none)
		b.VMOVMSKPS(none, mask.As32())
		empty.append(mask, vector/4)
	})
	parts := empty.word
	b.XORL(operand.U32(1<<empty.length-1), parts.As32())
	b.JEQ(to(p.label + "_leave"))
	p.each(func(v, offset int) {
		p.move(p.unseen[v], wasUnseen.Offset(offset))
		p.move(p.reached[v], wasReached.Offset(offset))
	})
	b.MOVQ(p.members, wasMembers)
	b.TZCNTL(parts.As32(), parts.As32())
	j := load32(indexed(p.frame, parts, 4))
	b.ANDL(indexed(p.frame, parts, 4).Offset(size), j.As32())
	b.TZCNTL(j.As32(), j.As32())
	b.SHLL(operand.U8(5), parts.As32())
	b.ADDL(parts.As32(), j.As32())
	row := load32(indexed(p.rowOf, j, 4))
	if p.width == 3 {
		b.LEAQ(indexed(row, row, 2), row)
	}
	b.SHLL(operand.U8(bits.TrailingZeros(uint(size))), row.As32())
	own := p.single(j)
	p.each(func(v, offset int) {
		p.move(indexed(p.words, row, 1).Offset(offset), p.reached[v])
		p.xor(at(own, offset), p.unseen[v], p.unseen[v])
	})
	b.ADDQ(p.words, row)
	b.MOVQ(row, at(p.members, 0))
	b.ADDQ(operand.U8(8), p.members)
	b.ADDQ(frameSize, p.frame)
	b.JMP(to(p.label + "_step"))

	b.Label(p.label + "_leave")
	b.CMPQ(p.frame, bottom)
	b.JEQ(to(p.label + "_under"))
	b.SUBQ(frameSize, p.frame)
	p.testEmpty(func(v, offset int, earlier reg.VecVirtual) {
		p.move(wasUnseen.Offset(offset), earlier)
		p.andNot(at(p.alive, offset), earlier, earlier)
		p.and(p.reached[v], earlier, earlier)
	})
	b.JEQ(to(p.label + "_close"))
	p.each(func(v, offset int) { p.or(wasReached.Offset(offset), p.reached[v], p.reached[v]) })
	b.JMP(to(p.label + "_step"))

	b.Label(p.label + "_close")
	first := load64(wasMembers)
	p.testEmpty(func(v, offset int, dead reg.VecVirtual) {
		p.move(at(p.alive, offset), dead)
		p.andNot(p.reached[v], dead, dead)
	})
	b.JEQ(to(p.label + "_closed"))
	p.keepAlive(p.label+"_block", copyGP(first))
	b.Label(p.label + "_closed")
	b.MOVQ(first, p.members)
	p.each(func(v, offset int) {
		rest := b.YMM()
		p.xor(wasUnseen.Offset(offset), p.unseen[v], rest)
		p.andNot(at(p.alive, offset), rest, rest)
		p.move(rest, at(p.alive, offset))
		p.move(wasReached.Offset(offset), p.reached[v])
	})
	b.JMP(to(p.label + "_step"))

	b.Label(p.label + "_under")
	p.keepAlive(p.label+"_rest", param("members"))
}

// keepAlive clears and counts the columns that are not alive, in the rows from that member on.
func (p *pruning) keepAlive(label string, member reg.Register) {
	countUp(label, member, p.members, 8, func() {
		row := load64(at(member, 0))
		p.testEmpty(func(_, offset int, dead reg.VecVirtual) {
			p.move(at(p.alive, offset), dead)
			p.andNot(at(row, offset), dead, dead)
		})
		b.JEQ(to(label + "_next"))
		offset := zeroGP()
		countUp(label+"_word", offset, p.stride, 8, func() {
			dead := load64(indexed(p.alive, offset, 1))
			b.ANDNQ(indexed(row, offset, 1), dead, dead)
			b.XORQ(dead, indexed(row, offset, 1))
			b.POPCNTQ(dead, dead)
			b.ADDQ(dead, p.cleared)
		})
		b.Label(label + "_next")
	})
}
