package bitvec

import (
	"encoding/binary"
	"math/bits"
	"unsafe"

	"golang.org/x/sys/cpu"
)

// FromBytes fills rows of width words from rows of bytes, the lowest of a word first, that start step
// bytes apart. A row's last word may take in bytes of the next.
func FromBytes(rows []uint64, width int, bytes []byte, step int) {
	if width == 1 { // the call of copy would cost more than the copying
		for i := range rows {
			rows[i] = binary.LittleEndian.Uint64(bytes[i*step:])
		}
		return
	}
	to := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(rows))), 8*len(rows))
	for at := 0; len(to) > 0; to, at = to[8*width:], at+step {
		copy(to[:8*width], bytes[at:])
	}
	for k := 0; cpu.IsBigEndian && k < len(rows); k++ {
		rows[k] = bits.ReverseBytes64(rows[k])
	}
}
