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

// An Element is what a guarded slice is made of.
type Element interface {
	~bool | ~int8 | ~uint8 | ~uint16 | ~int32 | ~uint32 | ~int64 | ~uint64 | ~float32 | ~float64
}

// Copy returns a copy of s with a guard page at that edge. It lasts until the test ends.
func Copy[T Element](t testing.TB, edge Edge, s []T) []T {
	t.Helper()
	guarded, _ := place(t, edge, s)
	return guarded
}

// ReadOnly is Copy, and a write to the copy faults.
func ReadOnly[T Element](t testing.TB, edge Edge, s []T) []T {
	t.Helper()
	guarded, pages := place(t, edge, s)
	freeze(t, pages)
	return guarded
}

func place[T Element](t testing.TB, edge Edge, s []T) (guarded []T, pages []byte) {
	t.Helper()
	size := len(s) * int(unsafe.Sizeof(s[0]))
	pages = fenced(t, size+1)
	memory := pages
	if edge == End {
		memory = pages[len(pages)-size:]
	}
	guarded = unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), len(s))
	copy(guarded, s)
	return guarded, pages
}

// New returns a zero T with a guard page at that edge. T must hold no pointers.
func New[T any](t testing.TB, edge Edge) *T {
	t.Helper()
	return (*T)(unsafe.Pointer(&Copy(t, edge, make([]uint8, unsafe.Sizeof(*new(T))))[0]))
}
