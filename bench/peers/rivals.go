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
	"unsafe"
)

var suiteSparseVersion = fmt.Sprintf("%d.%d.%d", C.SUITESPARSE_MAIN_VERSION, C.SUITESPARSE_SUB_VERSION, C.SUITESPARSE_SUBSUB_VERSION)

// A library is one of SuiteSparse's two matchers.
type library struct {
	name string
	code C.enum_library
}

var (
	btf      = library{"BTF", C.BTF}
	cxsparse = library{"CXSparse", C.CXSPARSE}
)

// fromColumns enters a library that is handed compressed columns. It leaves out
// the graphs whose skip is not zero. That may be nil, and must be until the
// batch has its ranks.
func (b *batch) fromColumns(l library, skip []int32) *entrant {
	ranks, scratch := make([]int32, len(b.graphs)), b.scratch()
	copy(ranks, b.ranks) // for those that are skipped
	return &entrant{name: l.name, right: func() bool { return b.agrees(ranks) }, pass: func() {
		C.ranks_of_columns(l.code, C.int(len(ranks)), C.int(b.rows), C.int(b.cols), int32s(b.columns.pointers),
			int32s(b.columns.indices), int64s(b.columns.starts), int32s(skip), int32s(ranks), int32s(scratch))
	}}
}

// fromEdges enters a library that is handed edge lists.
func (b *batch) fromEdges(l library, lists edgeLists) *entrant {
	ranks, scratch := make([]int32, len(b.graphs)), b.scratch()
	pointers, indices := make([]int32, b.cols+1), make([]int32, lists.longest)
	return &entrant{name: l.name, right: func() bool { return b.agrees(ranks) }, pass: func() {
		pairs := (*C.int32_t)(unsafe.Pointer(unsafe.SliceData(lists.edges)))
		C.ranks_of_edges(l.code, C.int(len(ranks)), C.int(b.rows), pairs, int64s(lists.starts),
			int32s(pointers), int32s(indices), int32s(ranks), int32s(scratch))
	}}
}

// cBitset enters the C matcher on bitsets, for square graphs. Its words are
// copied before each pass, so they are as warm as bitmatch's freshly loaded ones.
func (b *batch) cBitset() *entrant {
	words, perfect, scratch := make([]uint64, len(b.words)), make([]int32, len(b.graphs)), b.scratch()
	return &entrant{
		name:    "C bitset",
		prepare: func() { copy(words, b.words) },
		pass: func() {
			C.decide_bitsets(C.int(len(perfect)), C.int(b.rows), (*C.uint64_t)(&words[0]), int32s(perfect), int32s(scratch))
		},
		right: func() bool {
			return slices.EqualFunc(perfect, b.ranks, func(yes, rank int32) bool { return (yes != 0) == b.covered(int(rank)) })
		},
	}
}

func (b *batch) scratch() []int32 { return make([]int32, C.SCRATCH*(b.rows+b.cols)) }

func int32s(s []int32) *C.int32_t { return (*C.int32_t)(unsafe.SliceData(s)) }
func int64s(s []int64) *C.int64_t { return (*C.int64_t)(unsafe.SliceData(s)) }
