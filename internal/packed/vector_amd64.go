//go:build !purego

package packed

import (
	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// decideVector runs the AVX2 kernel if b calls for it, and reports whether it did.
func decideVector(b *kernels.Backend, n int, ids []uint64, out []bool) bool {
	if !backend.AVX2(b) {
		return false
	}
	for ; len(ids) >= Block; ids, out = ids[Block:], out[Block:] {
		decideAVX2(n, (*[Block]uint64)(ids), (*[Block]bool)(out))
	}
	if len(ids) > 0 {
		var lastIDs [Block]uint64
		var lastOut [Block]bool
		copy(lastIDs[:], ids)
		decideAVX2(n, &lastIDs, &lastOut)
		copy(out, lastOut[:])
	}
	return true
}
