// Package guard gives tests memory that ends, or starts, at a page that cannot
// be touched, so that a kernel that strays outside its slice faults at once.
package guard

import (
	"testing"
	"unsafe"
)

// An Edge is the end of a slice that touches the guard page.
type Edge bool

// The two edges.
const (
	Start Edge = false
	End   Edge = true
)

// Edges lists both, for a test to range over.
var Edges = []Edge{Start, End}

// Copy returns a copy of s with a guard page at that edge. It lasts until the test ends.
func Copy[T ~bool | ~int8 | ~uint8 | ~uint16 | ~int32 | ~uint32 | ~uint64 | ~float32 | ~float64](t testing.TB, edge Edge, s []T) []T {
	t.Helper()
	size := len(s) * int(unsafe.Sizeof(s[0]))
	memory := fenced(t, size+1)
	if edge == End {
		memory = memory[len(memory)-size:]
	}
	guarded := unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), len(s))
	copy(guarded, s)
	return guarded
}

// New returns a zero T with a guard page at that edge. T must hold no pointers.
func New[T any](t testing.TB, edge Edge) *T {
	t.Helper()
	return (*T)(unsafe.Pointer(&Copy(t, edge, make([]uint8, unsafe.Sizeof(*new(T))))[0]))
}
