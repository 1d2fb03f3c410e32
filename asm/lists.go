package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The kernels on lists read a fixed number of entries at a time, whatever the length
// of the list, and ignore those past its end. That spares the branch that would end
// a loop over a short list, which no predictor can guess.

// maxList is the most entries of a list that a kernel takes. Longer ones go to plain
// Go, which the garbage collector can interrupt.
const maxList = 1 << 10

// lineWork must agree with LineWork in internal/simd.
const lineWork = 16

// load32 loads an unsigned 32-bit number.
func load32(from operand.Mem) reg.GPVirtual {
	r := b.GP64()
	b.MOVL(from, r.As32())
	return r
}

// argument returns where an argument lies, for one that has no register to itself.
func argument(name string) operand.Mem {
	resolved, err := b.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

// listBounds returns the place in the index at which the list of line v starts, and its length.
// It jumps to stop unless the length is from 0 to maxList, and the list ends at last or before.
func listBounds(start, v reg.Register, last operand.Op, stop string) (from, length reg.GPVirtual) {
	return boundsUpTo(maxList, start, v, last, stop)
}

func boundsUpTo(longest uint32, start, v reg.Register, last operand.Op, stop string) (from, length reg.GPVirtual) {
	from, length = load32(indexed(start, v, 4)), load32(indexed(start, v, 4).Offset(4))
	b.CMPQ(length, last)
	b.JGT(to(stop))
	b.SUBQ(from, length)
	b.CMPQ(length, operand.U32(longest))
	b.JHI(to(stop))
	return from, length
}

// lastEnd changes the argument size to the last place at which a list may end, if so many entries are read past it.
func lastEnd(past int) operand.Mem {
	size := argument("size")
	b.SUBQ(operand.U8(past), size)
	return size
}

// clamped returns the entry k places after from, or that at last if that comes first.
// It jumps to stop unless the entry is below cols.
func clamped(index, from reg.Register, k int, last reg.Register, cols operand.Op, stop string) reg.GPVirtual {
	place := from
	if k > 0 {
		place = b.GP64()
		b.LEAQ(at(from, k), place)
		b.CMPQ(place, last)
		b.CMOVQGT(last, place)
	}
	j := load32(indexed(index, place, 4))
	b.CMPQ(j, cols)
	b.JAE(to(stop))
	return j
}

func broadcast32(v reg.GPVirtual) reg.VecVirtual {
	all := b.YMM()
	b.VMOVD(v.As32(), all.AsX())
	b.VPBROADCASTD(all.AsX(), all)
	return all
}
