package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// sendWaves goes on until no row waits, and falls through to the end of the kernel.
func (s narrowMatcher) sendWaves() {
	top := b.GP64() // the address past the last layer
	b.Label("wave")
	b.LEAQ(s.layers.Offset(s.setSize()), top)
	for w := range s.width {
		b.MOVQ(load64(s.layers.Offset(8*w)), s.reached.Offset(8*w))
	}

	// Layers are added until each waiting row has a column in one. With one word they
	// are so cheap to grow anew that the first row is enough.
	next := copyGP(s.head)
	b.Label("meet")
	s.meets(rowAt(next), s.reached)
	if s.width > 1 {
		b.JZ(to("grow"))
		b.INCQ(next)
		b.CMPQ(next, s.tail)
		b.JNE(to("meet"))
		b.JMP(to("descend"))
	} else {
		b.JNZ(to("descend"))
	}
	b.Label("grow")
	s.growLayer(top)
	b.LEAQ(at(top, s.setSize()), top)
	b.JNZ(to("meet"))
	b.SUBQ(operand.U8(s.setSize()), top)
	s.dropTheUnmet(next)

	b.Label("descend")
	s.descend(top)
	b.CMPQ(s.head, s.tail)
	b.JNE(to("wave"))
}

// meets returns a word that is zero, and sets the zero flag, unless row i has a column in a set.
func (s narrowMatcher) meets(i reg.Register, set operand.Mem) (met reg.GPVirtual) {
	row := s.row(i)
	for w := range s.width {
		word := load64(set.Offset(8 * w))
		b.ANDQ(row.Offset(8*w), word)
		if w == 0 {
			met = word
		} else {
			b.ORQ(word, met)
		}
	}
	return met
}

// dropTheUnmet takes the rows that no layer will ever serve out of the queue, from next on.
func (s narrowMatcher) dropTheUnmet(next reg.GPVirtual) {
	kept := copyGP(next)
	b.Label("drop")
	i := rowAt(next)
	b.MOVB(i.As8(), at(kept, 0))
	b.NEGQ(s.meets(i, s.reached))
	b.ADCQ(operand.U8(0), kept)
	b.INCQ(next)
	b.CMPQ(next, s.tail)
	b.JNE(to("drop"))
	b.MOVQ(kept, s.tail)
	b.SUBQ(kept, next)
	b.SUBQ(next, s.spare)
	b.JLT(to("done"))
	b.CMPQ(s.head, s.tail)
	b.JEQ(to("done"))
}

// growLayer writes at top the columns, in no layer so far, whose rows have a column
// in the last one. It sets the zero flag if there are none.
func (s narrowMatcher) growLayer(top reg.Register) {
	var last []reg.VecVirtual
	for w := range s.width {
		last = append(last, s.widest().register())
		b.VPBROADCASTQ(at(top, 8*w-s.setSize()), last[w])
	}
	held, offset, grown := b.GP64(), zeroGP(), zeroGP()
	b.LEAQ(s.held, held)
	b.Label("word")
	stuck := s.stuckAmong32(at(held, 0), last)
	b.CMPL(s.columns.Idx(offset, 1).Offset(4), operand.U8(0))
	b.JEQ(to("halved"))
	upper := s.stuckAmong32(at(held, 8*32), last)
	b.SHLQ(operand.U8(32), upper)
	b.ORQ(upper, stuck)
	b.Label("halved")
	reached, fresh := load64(s.reached.Idx(offset, 1)), b.GP64()
	b.ANDNQ(s.columns.Idx(offset, 1), reached, fresh)
	b.ANDNQ(fresh, stuck, fresh)
	b.MOVQ(fresh, indexed(top, offset, 1))
	b.ORQ(fresh, reached)
	b.MOVQ(reached, s.reached.Idx(offset, 1))
	b.ORQ(fresh, grown)
	if s.width > 1 {
		b.ADDQ(operand.U32(8*64), held)
		b.ADDQ(operand.U8(8), offset)
		b.CMPQ(offset, operand.U8(s.setSize()))
		b.JNE(to("word"))
		b.TESTQ(grown, grown)
	}
}

// stuckAmong32 returns a bit for each of 32 columns whose row has no one in a set.
func (s narrowMatcher) stuckAmong32(held operand.Mem, set []reg.VecVirtual) reg.GPVirtual {
	var common []reg.VecVirtual // a word for each column
	for _, p := range s.pieces(8) {
		v := p.register()
		s.and(held.Offset(p.offset), set[0], v)
		for w := 1; w < s.width; w++ {
			p.orAnd(held.Offset(p.offset+w*s.plane()), set[w], v)
		}
		common = append(common, v)
	}
	if s.evex {
		var all bitString
		for k := 0; k < len(common); k += 2 {
			low, high := b.K(), b.K()
			b.VPTESTNMQ(common[k], common[k], low)
			b.VPTESTNMQ(common[k+1], common[k+1], high)
			b.KUNPCKBW(low, high, low)
			all.append(maskBits(low), 16)
		}
		return all.word
	}
	// Packing with signed saturation shrinks a word to a byte and never makes it zero.
	// It works within halves of a register, which the two shuffles make up for.
	for _, pack := range []func(...operand.Op){b.VPACKSSDW, b.VPACKSSDW, b.VPACKSSWB} {
		for k := range len(common) / 2 {
			pack(common[2*k+1], common[2*k], common[2*k])
			common[k] = common[2*k]
		}
		common = common[:len(common)/2]
	}
	v, stuck := common[0], b.GP64()
	b.VPERMQ(operand.U8(0xd8), v, v)
	b.VPSHUFB(byteTable("pairsInTurn", func(k int) int { return k&1 | k&2<<2 | k&12>>1 }), v, v)
	b.VPCMPEQB(s.ymm().zero(), v, v)
	b.VPMOVMSKB(v, stuck.As32())
	return stuck
}

// descend lets each waiting row take a column of the lowest layer that it can, and
// takes that out of the layer. The row that loses it does the same, until one takes a
// free column or finds none. That one waits for the next wave.
func (s narrowMatcher) descend(top reg.Register) {
	end, limit := b.AllocLocal(8), b.AllocLocal(8)
	b.MOVQ(s.tail, end)
	b.MOVQ(top, limit)
	b.LEAQ(s.queue, s.tail)
	b.Label("mover")
	i, layer := rowAt(s.head), b.GP64()
	var row []reg.GPVirtual
	from := s.row(i)
	for w := range s.width {
		row = append(row, load64(from.Offset(8*w)))
	}
	b.LEAQ(s.layers, layer)

	b.Label("choose")
	j := s.firstIn(row, layer)
	b.CMPQ(j, operand.U32(64*s.width))
	b.JEQ(to("climb"))
	for w := range row {
		place := s.held.Idx(j, 8).Offset(w * s.plane())
		evicted := load64(place)
		b.MOVQ(row[w], place)
		b.MOVQ(evicted, row[w])
	}
	evicted := load32(indexed(s.rowOf, j, 4))
	b.MOVL(i.As32(), indexed(s.rowOf, j, 4))
	b.MOVQ(evicted, i)
	place := at(layer, 0)
	if s.width > 1 {
		w := copyGP(j)
		b.SHRL(operand.U8(6), w.As32())
		place = indexed(layer, w, 8)
	}
	word := load64(place)
	b.BTRQ(j, word)
	b.MOVQ(word, place)
	// The evicted row has no column in the layers further down.
	b.SUBQ(operand.U8(s.setSize()), layer)
	b.LEAQ(s.layers, word)
	b.CMPQ(layer, word)
	b.JAE(to("choose"))
	b.JMP(to("next_mover"))

	b.Label("climb")
	b.ADDQ(operand.U8(s.setSize()), layer)
	b.CMPQ(layer, limit)
	b.JNE(to("choose"))
	b.MOVB(i.As8(), at(s.tail, 0))
	b.INCQ(s.tail)
	b.Label("next_mover")
	b.INCQ(s.head)
	b.CMPQ(s.head, end)
	b.JNE(to("mover"))
	b.LEAQ(s.queue, s.head)
}

// firstIn returns the first column of a row that is in a layer, or 64 times the width.
func (s narrowMatcher) firstIn(row []reg.GPVirtual, layer reg.Register) (j reg.GPVirtual) {
	for w := s.width - 1; w >= 0; w-- {
		first := load64(at(layer, 8*w))
		b.ANDQ(row[w], first)
		b.TZCNTQ(first, first)
		if w > 0 {
			b.LEAQ(at(first, 64*w), first)
		}
		if j == nil {
			j = first
		} else {
			b.CMOVQCC(first, j)
		}
	}
	return j
}
