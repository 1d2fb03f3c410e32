// Package bitvec has the small operations on sets of bits that the other
// packages share, and the layout of a padded row. Member j of a set is bit j%64
// of word j/64.
package bitvec

import (
	"math/bits"
	"unsafe"
)

// Width returns the number of words that hold n bits.
func Width(n int) int { return (n + 63) >> 6 }

// Stride returns the number of words in a padded row of n bits: one word up to
// 64 bits, and whole 256-bit vectors beyond, so that a kernel needs no tail.
func Stride(n int) int {
	if n <= 64 {
		return Width(n)
	}
	return VectorStride(n)
}

// VectorStride returns the number of words in the 256-bit vectors that hold n bits.
func VectorStride(n int) int { return (n + 255) >> 8 << 2 }

// An Element is what scratch memory is made of.
type Element interface {
	~int8 | ~uint8 | ~uint16 | ~int32 | ~uint32 | ~int | ~int64 | ~uint64 | ~float64 | ~bool
}

// Resize returns s with length n, in new storage if it has too little.
// The contents are unspecified.
func Resize[T Element](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

// ResizeAligned is Resize, and new storage of some size starts on a cache line.
func ResizeAligned(s []uint64, n int) []uint64 {
	const line = 8 // words
	if cap(s) >= n || n <= 64 {
		return Resize(s, n)
	}
	s = make([]uint64, n+line-1)
	skip := int(-uintptr(unsafe.Pointer(&s[0])) / 8 % line)
	return s[skip : skip+n]
}

// Has reports whether j is in s.
func Has(s []uint64, j int) bool { return s[j>>6]>>(j&63)&1 != 0 }

// Add puts j into s.
func Add(s []uint64, j int) { s[j>>6] |= 1 << (j & 63) }

// Remove takes j out of s.
func Remove(s []uint64, j int) { s[j>>6] &^= 1 << (j & 63) }

// Low returns the word whose n lowest bits are set, for 0 <= n <= 64.
func Low(n int) uint64 { return 1<<uint(n) - 1 }

// LastWord returns the bits that a set of n > 0 vertices uses in its last word.
func LastWord(n int) uint64 { return ^uint64(0) >> (-n & 63) }

// IsEmpty reports whether s has no member.
func IsEmpty(s []uint64) bool {
	var all uint64
	for _, w := range s {
		all |= w
	}
	return all == 0
}

// Fill makes s the set of 0 to n-1.
func Fill(s []uint64, n int) {
	whole := min(len(s), n>>6)
	for k := range s[:whole] {
		s[k] = ^uint64(0)
	}
	for k, w := whole, Low(n&63); k < len(s); k++ {
		s[k], w = w, 0
	}
}

// Count returns the size of s.
func Count(s []uint64) int {
	n := 0
	for _, w := range s {
		n += bits.OnesCount64(w)
	}
	return n
}

// CountCommon returns the number of members of both a and b. The set b has at least the words of a.
func CountCommon(a, b []uint64) int {
	n, b := 0, b[:len(a)]
	for k, w := range a {
		n += bits.OnesCount64(w & b[k])
	}
	return n
}

// FirstCommon returns the least member of both a and b, or -1. The set b has at least the words of a.
func FirstCommon(a, b []uint64) int {
	b = b[:len(a)]
	for k, w := range a {
		if w &= b[k]; w != 0 {
			return k<<6 + bits.TrailingZeros64(w)
		}
	}
	return -1
}

// AppendMembers appends the members of s to list, in ascending order.
func AppendMembers(list []int32, s []uint64) []int32 {
	for k, w := range s {
		for ; w != 0; w &= w - 1 {
			list = append(list, int32(k<<6+bits.TrailingZeros64(w)))
		}
	}
	return list
}
