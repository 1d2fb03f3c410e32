package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/attr"
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// fingerprintRows goes through each row backwards, so that the last vector in which
// it sees a one is the row's first. No branch depends on the data.
func (isa arch) fingerprintRows() {
	factors := b.GLOBL("hashFactors", attr.RODATA|attr.NOPTR)
	for lane, odd := range []uint32{0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1, 0xcc9e2d51, 0x1b873593, 0x7feb352d} {
		b.DATA(4*lane, operand.U32(odd))
	}
	isa.function("fingerprintRows", "func(firsts *int32, hashes *uint32, words *uint64, stride, n, cols int)",
		"finds the first one and a hash of each of n rows. The first one of an empty row is cols.")
	firsts, hashes, row, stride := param("firsts"), param("hashes"), param("words"), wordsParam("stride")
	n, cols := param("n"), param("cols")
	factor, zero, i := isa.ymm().load(factors), isa.ymm().zero(), zeroGP()
	countUp("row", i, n, 1, func() {
		hash, offset, found := isa.ymm().zero(), copyGP(stride), zeroGP()
		b.Label("vector")
		y := isa.ymm().load(indexed(row, offset, 1).Offset(-vector))
		b.SUBQ(operand.U8(vector), offset)
		b.VPTEST(y, y)
		b.CMOVQNE(offset, found)
		b.VPXOR(y, hash, hash)
		b.VPMULLD(factor, hash, hash)
		b.VPSRLD(operand.U8(15), hash, y)
		b.VPXOR(y, hash, hash)
		b.TESTQ(offset, offset)
		b.JNZ(to("vector"))

		b.VPMULLD(factor, hash, hash)
		b.VMOVD(sumOfLanes(hash), indexed(hashes, i, 4))
		b.MOVL(firstOne(row, found, cols, zero).As32(), indexed(firsts, i, 4))
		b.ADDQ(stride, row)
	})
	leave()
}

// sumOfLanes returns a register that starts with the sum of the eight 32-bit lanes of y.
func sumOfLanes(y reg.VecVirtual) reg.Register {
	sum, other := y.AsX(), b.XMM()
	b.VEXTRACTI128(operand.U8(1), y, other)
	b.VPADDD(other, sum, sum)
	for _, swap := range []uint8{0b01001110, 0b10110001} {
		b.VPSHUFD(operand.U8(swap), sum, other)
		b.VPADDD(other, sum, sum)
	}
	return sum
}

// firstOne returns the column of the first one in the row's vector at offset, or none if it has none.
func firstOne(row reg.Register, offset reg.GPVirtual, none reg.Register, zero reg.VecVirtual) reg.GPVirtual {
	y, j := b.YMM(), b.GP64()
	b.VPCMPEQQ(indexed(row, offset, 1), zero, y)
	b.VMOVMSKPD(y, j.As32())
	b.ANDL(operand.U8(7), j.As32()) // if three words are empty, take the fourth
	b.INCL(j.As32())
	b.TZCNTQ(j, j)
	b.LEAQ(indexed(offset, j, 8), offset)
	b.TZCNTQ(indexed(row, offset, 1), j)
	b.LEAQ(indexed(j, offset, 8), j)
	b.CMOVQCS(none, j)
	return j
}

// sketchColumns adds row i to row i%64 of a matrix that is stored in strips of
// 256 columns. It then transposes each strip as four 64x64 blocks, one in each
// lane. A round exchanges one bit of the row number with that of the column
// number, and three rounds at a time run in registers.
func (isa arch) sketchColumns() {
	const strip = 64 * vector
	isa.function("sketchColumns", "func(sketch, words *uint64, stride, n int)",
		"sketches the columns of n rows, in 64*stride words that are zero at the start.")
	sketch, row, stride, n := param("sketch"), param("words"), wordsParam("stride"), param("n")
	i := zeroGP()
	countUp("row", i, n, 1, func() {
		sum, offset := copyGP(i), zeroGP()
		b.ANDL(operand.U8(63), sum.As32())
		b.SHLQ(operand.U8(5), sum)
		b.ADDQ(sketch, sum)
		countUp("vector", offset, stride, vector, func() {
			y := isa.ymm().load(indexed(row, offset, 1))
			b.VPXOR(at(sum, 0), y, y)
			b.VMOVDQU(y, at(sum, 0))
			b.ADDQ(operand.U32(strip), sum)
		})
		b.ADDQ(stride, row)
	})

	masks := map[int]reg.VecVirtual{}
	for shift := 1; shift < 64; shift *= 2 {
		r, y := b.GP64(), b.YMM()
		b.MOVQ(operand.U64(^uint64(0)/(1<<shift+1)), r) // shift ones, shift zeros, and so on
		b.VMOVQ(r, y.AsX())
		b.VPBROADCASTQ(y.AsX(), y)
		masks[shift] = y
	}
	countUp("strip", zeroGP(), stride, vector, func() {
		for _, apart := range []int{8, 1} {
			group, end, step := copyGP(sketch), b.GP64(), 8/apart*vector
			b.LEAQ(at(sketch, 8*step), end)
			countUp(fmt.Sprint("apart", apart), group, end, uint32(step), func() {
				isa.exchangeEight(group, apart, masks)
			})
		}
		b.ADDQ(operand.U32(strip), sketch)
	})
	leave()
}

// exchangeEight runs three rounds on eight rows whose numbers are that far apart.
func (isa arch) exchangeEight(group reg.Register, apart int, masks map[int]reg.VecVirtual) {
	var r [8]reg.VecVirtual
	for k := range r {
		r[k] = isa.ymm().load(at(group, k*apart*vector))
	}
	isa.ymm().exchangeAmong(r, apart, masks)
	for k := range r {
		b.VMOVDQU(r[k], at(group, k*apart*vector))
	}
}
