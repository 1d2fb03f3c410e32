//go:build !purego

package packed

import (
	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// decideVector runs a vector kernel if b calls for it, and reports whether it did.
func decideVector(b *kernels.Backend, n int, ids []uint64, out []bool) bool {
	isa := backend.ISAOf(b)
	if isa == backend.Plain {
		return false
	}
	for ; len(ids) >= Block; ids, out = ids[Block:], out[Block:] {
		decideBlock(isa, n, (*[Block]uint64)(ids), (*[Block]bool)(out))
	}
	if len(ids) > 0 {
		var lastIDs [Block]uint64
		var lastOut [Block]bool
		copy(lastIDs[:], ids)
		decideBlock(isa, n, &lastIDs, &lastOut)
		copy(out, lastOut[:])
	}
	return true
}

func decideBlock(isa backend.ISA, n int, ids *[Block]uint64, out *[Block]bool) {
	if isa == backend.AVX512 {
		decideAVX512(n, ids, out)
	} else {
		decideAVX2(n, ids, out)
	}
}
