package main

/*
#cgo CFLAGS: -O3 -march=native
#cgo LDFLAGS: -lbtf -lcxsparse
#include <suitesparse/SuiteSparse_config.h>
#include "rivals.h"
*/
import "C"

import (
	"fmt"
	"slices"
	"time"
	"unsafe"
)

var suiteSparseVersion = fmt.Sprintf("%d.%d.%d", C.SUITESPARSE_MAIN_VERSION, C.SUITESPARSE_SUB_VERSION, C.SUITESPARSE_SUBSUB_VERSION)

// A rival is a matcher on lists.
type rival struct {
	name string
	code C.enum_rival
}

var (
	btf      = rival{"BTF", C.BTF}
	cxsparse = rival{"CXSparse", C.CX_SPARSE}

	// rivals starts with those that are never very slow.
	rivals = []rival{{"PR/KS", C.PR_KS}, {"PR", C.PR}, {"PF+/KS", C.PF_KS}, {"PF+", C.PF}, btf, cxsparse}
)

// ranksBy has a rival fill in the ranks of the graphs whose skip is zero. That may be nil.
// With a limit, the rival may give up on a graph, whose rank is then negative.
func (b *batch) ranksBy(r rival, skip []int32, limit time.Duration, ranks []int32) {
	C.ranks_of_lists(r.code, C.int(len(ranks)), C.int(b.rows), C.int(b.cols), int32s(b.start), int32s(b.index),
		int64s(b.first), int32s(skip), C.double(limit.Seconds()), int32s(ranks), b.scratch())
}

// fromLists enters a rival, on the graphs whose skip is zero.
func (b *batch) fromLists(r rival, skip []int32) entrant {
	ranks := slices.Clone(b.ranks)
	return entrant{name: r.name, rival: true, prepare: b.touch, pass: func() bool {
		b.ranksBy(r, skip, 0, ranks)
		return slices.Equal(ranks, b.ranks)
	}}
}

// fromEdges enters a rival that is handed edge lists.
func (b *batch) fromEdges(r rival, e edgeLists) entrant {
	ranks, start, index := make([]int32, len(b.ranks)), make([]int32, b.rows+1), make([]int32, b.mostEdges)
	return entrant{name: r.name, rival: true, prepare: e.touch, pass: func() bool {
		C.ranks_of_edges(r.code, C.int(len(ranks)), C.int(b.rows), int32s(e.row), int32s(e.col), int64s(b.first),
			int32s(start), int32s(index), int32s(ranks), b.scratch())
		return slices.Equal(ranks, b.ranks)
	}}
}

// cBitset enters the C matcher on bitsets, for square graphs. Its words are
// copied before each pass, so they are as warm as bitmatch's freshly loaded ones.
func (b *batch) cBitset() entrant {
	words := make([]uint64, len(b.words))
	return b.cBitsetOn(words, func() { copy(words, b.words) })
}

func (b *batch) cBitsetOn(words []uint64, prepare func()) entrant {
	perfect := make([]int32, len(b.ranks))
	return entrant{name: "C bitset", prepare: prepare, pass: func() bool {
		C.decide_bitsets(C.int(len(perfect)), C.int(b.rows), (*C.uint64_t)(&words[0]), int32s(perfect), b.scratch())
		return slices.EqualFunc(perfect, b.ranks, func(yes, rank int32) bool { return (yes != 0) == (int(rank) == b.rows) })
	}}
}

// scratch serves all rivals on all batches, as one Solver does on our side.
var scratch []int32

func (b *batch) scratch() *C.int32_t {
	if size := C.SCRATCH*(b.rows+b.cols+1) + b.mostEdges; len(scratch) < size {
		scratch = make([]int32, size)
	}
	return int32s(scratch)
}

func int32s(s []int32) *C.int32_t { return (*C.int32_t)(unsafe.SliceData(s)) }
func int64s(s []int64) *C.int64_t { return (*C.int64_t)(unsafe.SliceData(s)) }
