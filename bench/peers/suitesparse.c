#include <string.h>
#include <suitesparse/btf.h>
#include <suitesparse/cs.h>

#include "rivals.h"

static int rank_by(enum library library, int rows, int cols, int32_t *pointers, int32_t *indices, int32_t *scratch) {
  if (library == BTF) {
    const double no_limit = 0;
    double work_done;
    return btf_maxtrans(rows, cols, pointers, indices, no_limit, &work_done, scratch, scratch + rows);
  }
  cs_di matrix = {.m = rows, .n = cols, .p = pointers, .i = indices, .nzmax = pointers[cols], .nz = -1};
  int *col_of = cs_di_maxtrans(&matrix, 0); // seed 0: columns in their own order
  if (col_of == NULL) return -1;            // out of memory; the caller sees a wrong rank
  int rank = 0;
  for (int i = 0; i < rows; i++) rank += col_of[i] >= 0;
  cs_di_free(col_of);
  return rank;
}

void ranks_of_columns(enum library library, int count, int rows, int cols, int32_t *pointers, int32_t *indices,
                      const int64_t *starts, const int32_t *skip, int32_t *ranks, int32_t *scratch) {
  for (int g = 0; g < count; g++, pointers += cols + 1)
    if (skip == NULL || !skip[g]) ranks[g] = rank_by(library, rows, cols, pointers, indices + starts[g], scratch);
}

// A counting sort by column into memory that is kept, which is the least that a
// caller of either library must do.
static void compress(int n, const int32_t *pairs, int64_t edges, int32_t *pointers, int32_t *indices) {
  memset(pointers, 0, (n + 1) * sizeof *pointers);
  for (int64_t e = 0; e < edges; e++) pointers[pairs[2 * e + 1]]++;
  for (int j = 0; j < n; j++) pointers[j + 1] += pointers[j];
  for (int64_t e = edges - 1; e >= 0; e--) indices[--pointers[pairs[2 * e + 1]]] = pairs[2 * e];
}

void ranks_of_edges(enum library library, int count, int n, const int32_t *pairs, const int64_t *starts,
                    int32_t *pointers, int32_t *indices, int32_t *ranks, int32_t *scratch) {
  for (int g = 0; g < count; g++) {
    compress(n, pairs + 2 * starts[g], starts[g + 1] - starts[g], pointers, indices);
    ranks[g] = rank_by(library, n, n, pointers, indices, scratch);
  }
}
