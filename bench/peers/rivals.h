// The rivals. Each call takes a whole batch, so that none is charged for cgo.
#ifndef RIVALS_H
#define RIVALS_H

#include <stdint.h>

enum library { BTF, CXSPARSE };

// Sets ranks[g] to the size of a maximum matching of graph g, which has the
// column pointers from pointers[g*(cols+1)] and the row indices from
// indices[starts[g]]. Graphs whose skip[g] is set are left out; skip may be NULL.
void ranks_of_columns(enum library library, int count, int rows, int cols, int32_t *pointers, int32_t *indices,
                      const int64_t *starts, const int32_t *skip, int32_t *ranks, int32_t *scratch);

// The same for n x n graphs whose edges are the (row, column) pairs starts[g] up
// to starts[g+1]. Each is first sorted into pointers and indices.
void ranks_of_edges(enum library library, int count, int n, const int32_t *pairs, const int64_t *starts,
                    int32_t *pointers, int32_t *indices, int32_t *ranks, int32_t *scratch);

// Sets perfect[g] to whether graph g, n unpadded rows of words, has a perfect matching.
void decide_bitsets(int count, int n, const uint64_t *words, int32_t *perfect, int32_t *scratch);

// Each needs a scratch of this many times rows + cols elements.
enum { SCRATCH = 5 };

#endif
