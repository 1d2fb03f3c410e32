// The rivals. Each call takes a whole batch, so that none is charged for cgo.
#ifndef RIVALS_H
#define RIVALS_H

#include <stdint.h>

enum rival { BTF, CX_SPARSE, PF, PF_KS, PR, PR_KS };

// What stands for the rank of a graph that a rival gave up on.
enum { GAVE_UP = -1 };

// Sets ranks[g] to the size of a maximum matching of graph g, which has the starts of
// its rows from start[g*(rows+1)] and their columns from index[first[g]]. Graphs whose
// skip[g] is set are left out; skip may be NULL. If seconds is not 0, a rival other than
// CXSparse gives up on a graph once it is certain to need longer; the call is then not fit for timing.
void ranks_of_lists(enum rival rival, int count, int rows, int cols, int32_t *start, int32_t *index, const int64_t *first,
                    const int32_t *skip, double seconds, int32_t *ranks, int32_t *scratch);

// The same for n x n graphs whose edges join row[e] to col[e], for e from first[g] up
// to first[g+1]. Each is first sorted into start and index.
void ranks_of_edges(enum rival rival, int count, int n, const int32_t *row, const int32_t *col, const int64_t *first,
                    int32_t *start, int32_t *index, int32_t *ranks, int32_t *scratch);

// Sets perfect[g] to whether graph g, n unpadded rows of words, has a perfect matching.
void decide_bitsets(int count, int n, const uint64_t *words, int32_t *perfect, int32_t *scratch);

// Each needs a scratch of this many elements for each of rows + cols + 1, and one for each edge.
enum { SCRATCH = 8 };

#endif
