package main

/*
#include <stdint.h>
#include <suitesparse/cs.h>

// Decomposes each graph, and stores its rank and the number of blocks in its
// well-determined part. A failure leaves the rank at -1.
static void decompose_columns(int count, int rows, int cols, int32_t *pointers, int32_t *indices, const int64_t *starts,
                              int32_t *ranks, int32_t *blocks) {
  for (int g = 0; g < count; g++, pointers += cols + 1) {
    cs_di matrix = {.m = rows, .n = cols, .p = pointers, .i = indices + starts[g], .nzmax = pointers[cols], .nz = -1};
    cs_did *d = cs_di_dmperm(&matrix, 0); // seed 0: columns in their own order
    ranks[g] = -1;
    if (d == NULL) continue;
    ranks[g] = d->rr[3];
    blocks[g] = d->nb - (d->cc[2] > 0) - (d->rr[2] < rows); // it counts the other two parts as blocks
    cs_di_dfree(d);
  }
}
*/
import "C"

import "slices"

// dmperm enters CXSparse's decomposition, which stores each graph's number of blocks.
// Our rows are its columns.
func (b *batch) dmperm(blocks []int32) entrant {
	ranks := make([]int32, len(b.graphs))
	return entrant{name: "cs_di_dmperm", prepare: b.touch, pass: func() bool {
		C.decompose_columns(C.int(len(ranks)), C.int(b.cols), C.int(b.rows), int32s(b.start),
			int32s(b.index), int64s(b.first), int32s(ranks), int32s(blocks))
		return slices.Equal(ranks, b.ranks)
	}}
}
