package main

import (
	"math/bits"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file turns sets into lists and back. A loop over the ones of a word would
// end at a point that no branch predictor can guess. So the ones are taken four
// at a time whether they are there or not, or in a dense set, all at once.

// lanes returns how many 32-bit numbers the widest register holds.
func (isa arch) lanes() int { return isa.widest().size / 4 }

// A lister holds the tables of the kernels in this file.
type lister struct {
	arch
	counting operand.Mem // 0, 1, 2, ... as 32-bit numbers
	places   operand.Mem // for AVX2: the places of the ones of each byte, in eight bytes
}

func (isa arch) listKernels() {
	l := lister{arch: isa}
	l.counting = b.GLOBL("counting", b.RODATA|b.NOPTR)
	for k := range isa.lanes() {
		b.DATA(4*k, operand.U32(k))
	}
	if !isa.evex {
		l.places = b.GLOBL("placesOfOnes", b.RODATA|b.NOPTR)
		for value := range 256 {
			var places uint64
			for rest, k := uint8(value), 0; rest != 0; rest, k = rest&(rest-1), k+1 {
				places |= uint64(bits.TrailingZeros8(rest)) << (8 * k)
			}
			b.DATA(8*value, operand.U64(places))
		}
	}
	l.members()
	l.mates()
}

// values tells what to list for the members in the word at a byte offset of the set.
type values struct {
	one func(offset, bit reg.GPVirtual)              // replaces the number of a bit, up to 64, with its value
	all func(offset reg.GPVirtual) func() operand.Op // yields the values of all 64, a register at a time
}

func (l lister) members() {
	l.function("members", "func(list *int32, set *uint64, stride int) int", "lists the members of set, and returns their number.")
	count := l.compress(param("list"), values{
		one: func(offset, bit reg.GPVirtual) { b.LEAQ(indexed(bit, offset, 8), bit) },
		all: func(offset reg.GPVirtual) func() operand.Op {
			start, numbers, step := copyGP(offset), l.widest().register(), l.everyLane(l.lanes())
			b.SHLL(operand.U8(3), start.As32())
			b.VMOVD(start.As32(), numbers.AsX())
			b.VPBROADCASTD(numbers.AsX(), numbers)
			b.VPADDD(l.counting, numbers, numbers)
			return func() operand.Op {
				these := numbers
				numbers = l.widest().register()
				b.VPADDD(step, these, numbers)
				return these
			}
		},
	})
	b.Store(count, b.ReturnIndex(0))
	leave()
}

func (l lister) mates() {
	l.function("mates", "func(list, mate *int32, set *uint64, stride int, layer *uint64, layerStride int) int",
		"lists mate[v] for each member v of set, and returns their number. Unless layerStride is zero, it makes layer the set of them.")
	list, mate := param("list"), param("mate")
	count := l.compress(list, values{
		one: func(offset, bit reg.GPVirtual) {
			b.LEAQ(indexed(bit, offset, 8), bit)
			b.MOVL(indexed(mate, bit, 4), bit.As32())
		},
		all: func(offset reg.GPVirtual) func() operand.Op {
			start, k := copyGP(offset), -1
			b.SHLQ(operand.U8(5), start)
			return func() operand.Op {
				k++
				return indexed(mate, start, 1).Offset(k * l.widest().size)
			}
		},
	})
	b.Store(count, b.ReturnIndex(0))
	l.collect(param("layer"), wordsParam("layerStride"), list, count)
	leave()
}

// compress lists a value for each member of the argument set, and returns their
// number. It skips the words that are zero. Up to a register's worth spills past
// the end of the list.
func (l lister) compress(list reg.Register, v values) reg.GPVirtual {
	set, count, start := param("set"), zeroGP(), zeroGP()
	b.Label("chunk")
	end := b.GP64()
	b.LEAQ(at(start, 64*8), end)
	stride := wordsParam("stride")
	b.CMPQ(end, stride)
	b.CMOVQGT(stride, end)
	found, ones := l.nonzeroWords(set, start, end)
	eachWord := func(label string, body func(offset reg.GPVirtual)) {
		b.Label(label)
		offset := b.GP64()
		b.TZCNTQ(found, offset)
		b.LEAQ(indexed(start, offset, 8), offset)
		body(offset)
		b.BLSRQ(found, found)
		b.JNZ(to(label))
		b.JMP(to("next"))
	}
	limit := b.GP64()
	b.POPCNTQ(found, limit)
	b.JZ(to("next"))
	b.IMUL3Q(operand.U8(byISA(l.arch, 3, 2)), limit, limit) // ones a word, beyond which a set is dense
	b.CMPQ(ones, limit)
	b.JGT(to("dense"))

	eachWord("sparse", func(offset reg.GPVirtual) {
		word, out, bit := b.GP64(), b.GP64(), b.GP64()
		b.MOVQ(indexed(set, offset, 1), word)
		b.LEAQ(indexed(list, count, 4), out)
		b.POPCNTQ(word, bit)
		b.ADDQ(bit, count)
		b.Label("four")
		for k := range 4 {
			b.TZCNTQ(word, bit)
			v.one(offset, bit)
			b.MOVL(bit.As32(), at(out, 4*k))
			b.BLSRQ(word, word)
		}
		b.LEAQ(at(out, 16), out)
		b.JNZ(to("four"))
	})
	eachWord("dense", func(offset reg.GPVirtual) { l.compressWord(list, count, indexed(set, offset, 1), v.all(offset)) })

	b.Label("next")
	b.ADDQ(operand.U32(64*8), start)
	b.CMPQ(start, wordsParam("stride"))
	b.JLT(to("chunk"))
	return count
}

// compressWord appends the values of the ones of a word, a register at a time.
func (l lister) compressWord(list, count reg.Register, word operand.Mem, next func() operand.Op) {
	table := b.GP64()
	if !l.evex {
		b.LEAQ(l.places, table)
	}
	for bit := 0; bit < 64; bit += l.lanes() {
		part, from, kept := b.GP64(), word.Offset(bit/8), l.widest().register()
		if l.evex {
			mask := b.K()
			b.MOVWLZX(from, part.As32())
			b.KMOVW(from, mask)
			l.move(next(), kept)
			b.VPCOMPRESSD(kept, mask, kept)
		} else {
			b.MOVBLZX(from, part.As32())
			b.VPMOVZXBD(indexed(table, part, 8), kept)
			b.VPERMD(next(), kept, kept)
		}
		l.move(kept, indexed(list, count, 4))
		b.POPCNTL(part.As32(), part.As32())
		b.ADDQ(part, count)
	}
}

// nonzeroWords looks at up to 64 words of set between two byte offsets, and spoils
// the second. It returns a bit for each that is not zero, and the number of their ones.
func (isa arch) nonzeroWords(set, start, offset reg.Register) (found, ones reg.GPVirtual) {
	found, ones = b.GP64(), zeroGP()
	t, zero := b.GP64(), isa.ymm().zero()
	b.MOVQ(operand.I32(-1), found)
	b.Label("vector")
	b.SUBQ(operand.U8(vector), offset)
	y := b.YMM()
	b.VPCMPEQQ(indexed(set, offset, 1), zero, y)
	b.VMOVMSKPD(y, t.As32())
	b.SHLQ(operand.U8(4), found)
	b.ORQ(t, found)
	for w := range 4 {
		b.POPCNTQ(indexed(set, offset, 1).Offset(8*w), t)
		b.ADDQ(t, ones)
	}
	b.CMPQ(offset, start)
	b.JNE(to("vector"))
	b.NOTQ(found)
	return found, ones
}

// maxCollected is the widest set, in vectors, that collect builds.
// It must agree with maxCollected in internal/simd, which counts words.
const maxCollected = 6

// collect builds the set of n listed numbers in registers. Each lane shifts a one
// by the number less the lane's first bit. A count outside 0 to 31 gives zero.
func (l lister) collect(set, stride, list, n reg.Register) {
	b.TESTQ(stride, stride)
	b.JZ(to("width_end"))
	byWidth("width", stride, maxCollected, func(label string, width int) {
		if width == 0 {
			return
		}
		one, step, firstBits := l.everyLane(1), l.everyLane(32*l.lanes()), l.widest().load(l.counting)
		b.VPSLLD(operand.U8(5), firstBits, firstBits)
		var sums []reg.VecVirtual
		for range l.pieces(width) {
			sums = append(sums, l.widest().zero())
		}
		k := zeroGP()
		countUp(label+"_number", k, n, 1, func() {
			counts := l.widest().register()
			b.VPBROADCASTD(indexed(list, k, 4), counts)
			less := firstBits
			for _, sum := range sums {
				bit := l.widest().register()
				b.VPSUBD(less, counts, counts)
				b.VPSLLVD(counts, one, bit)
				l.or(bit, sum, sum)
				less = step
			}
		})
		for v, p := range l.pieces(width) {
			l.move(p.of(sums[v]), at(set, p.offset))
		}
	})
}
