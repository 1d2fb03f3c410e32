#include "rivals.h"

#include <suitesparse/btf.h>
#include <suitesparse/cs.h>
#include <time.h>

#include "matching.h"

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec * 1e-9;
}

bool is_late(double deadline) { return deadline > 0 && now() > deadline; }

// SuiteSparse takes compressed columns, so our rows are its columns. BTF has no clock,
// but a limit on its work, in passes over the graph: that is doubled until a run is too long.
static int rank_by_btf(int rows, int cols, lists g, double seconds, int32_t *scratch) {
  for (double passes = seconds > 0 ? 4 : 0;; passes *= 2) {
    double work, deadline = seconds > 0 ? now() + seconds : 0;
    int rank = btf_maxtrans(cols, rows, g.start, g.index, passes, &work, scratch, scratch + cols);
    if (work >= 0) return rank;
    if (is_late(deadline)) return GAVE_UP;
  }
}

static int rank_by_cxsparse(int rows, int cols, lists g) {
  cs_di matrix = {.m = cols, .n = rows, .p = g.start, .i = g.index, .nzmax = g.start[rows], .nz = -1};
  int *row_of = cs_di_maxtrans(&matrix, 0); // seed 0: in their own order
  if (row_of == NULL) return GAVE_UP;       // out of memory
  int rank = 0;
  for (int j = 0; j < cols; j++) rank += row_of[j] >= 0;
  cs_di_free(row_of);
  return rank;
}

static int rank_by(enum rival rival, int rows, int cols, lists g, double seconds, int32_t *scratch) {
  if (rival == BTF) return rank_by_btf(rows, cols, g, seconds, scratch);
  if (rival == CX_SPARSE) return rank_by_cxsparse(rows, cols, g);
  matching m = {.rows = rows, .cols = cols, .by_row = g, .col_of = scratch, .row_of = scratch + rows,
                .scratch = scratch + rows + cols, .deadline = seconds > 0 ? now() + seconds : 0};
  memset(scratch, NONE, (rows + cols) * sizeof *scratch);
  (rival == PF_KS || rival == PR_KS ? start_karp_sipser : start_greedy)(&m);
  return is_complete(&m) || (rival == PF || rival == PF_KS ? pothen_fan : push_relabel)(&m) ? m.size : GAVE_UP;
}

void ranks_of_lists(enum rival rival, int count, int rows, int cols, int32_t *start, int32_t *index, const int64_t *first,
                    const int32_t *skip, double seconds, int32_t *ranks, int32_t *scratch) {
  for (int g = 0; g < count; g++, start += rows + 1)
    if (skip == NULL || !skip[g]) ranks[g] = rank_by(rival, rows, cols, (lists){start, index + first[g]}, seconds, scratch);
}

// A counting sort into memory that is kept, which is the least that a caller must do.
static void compress(int n, const int32_t *row, const int32_t *col, int64_t edges, lists g) {
  memset(g.start, 0, (n + 1) * sizeof *g.start);
  for (int64_t e = 0; e < edges; e++) g.start[row[e]]++;
  for (int i = 0; i < n; i++) g.start[i + 1] += g.start[i];
  for (int64_t e = edges - 1; e >= 0; e--) g.index[--g.start[row[e]]] = col[e];
}

void ranks_of_edges(enum rival rival, int count, int n, const int32_t *row, const int32_t *col, const int64_t *first,
                    int32_t *start, int32_t *index, int32_t *ranks, int32_t *scratch) {
  for (int g = 0; g < count; g++) {
    compress(n, row + first[g], col + first[g], first[g + 1] - first[g], (lists){start, index});
    ranks[g] = rank_by(rival, n, n, (lists){start, index}, 0, scratch);
  }
}
