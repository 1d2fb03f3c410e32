// A matcher on bitsets in plain C: the rival that has bitmatch's layout and its
// right to stop at the first proof of a no. It looks for an empty line, matches
// greedily, and places each remaining row by depth-first search with look-ahead.
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "rivals.h"

// Everything is inlined into decide_bitsets, once for each common width, so that
// the compiler unrolls and vectorises the loops over a row.
#define STEP static inline __attribute__((always_inline))

typedef struct {
  int n, width;
  const uint64_t *words;
} graph;

typedef struct {
  int32_t row, col;
} step;

STEP const uint64_t *row(graph g, int i) { return g.words + (size_t)i * g.width; }

// Removes from the set the first column that row i has in it, and returns that or -1.
STEP int take(graph g, int i, uint64_t *set) {
  for (int k = 0; k < g.width; k++) {
    uint64_t common = row(g, i)[k] & set[k];
    if (common) {
      set[k] ^= common & -common;
      return 64 * k + __builtin_ctzll(common);
    }
  }
  return -1;
}

// ORs rows into cols until it holds every column. Fails if it never does, or on an empty row.
STEP bool cover(graph g, uint64_t *restrict cols) {
  memset(cols, 0, g.width * sizeof *cols);
  for (int from = 0; from < g.n; from += 16) {
    int to = g.n - from > 16 ? from + 16 : g.n, missing = g.n;
    for (int i = from; i < to; i++) {
      uint64_t ones = 0;
      for (int k = 0; k < g.width; k++) {
        ones |= row(g, i)[k];
        cols[k] |= row(g, i)[k];
      }
      if (!ones) return false;
    }
    for (int k = 0; k < g.width; k++) missing -= __builtin_popcountll(cols[k]);
    if (!missing) return true;
  }
  return false;
}

// Matches row i along an augmenting path, if there is one.
STEP bool augment(graph g, int i, uint64_t *vacant, uint64_t *untried, int32_t *row_of, step *path) {
  memset(untried, 0xff, g.width * sizeof *untried);
  step *top = path;
  for (top->row = i; (top->col = take(g, top->row, vacant)) < 0; top++) {
    while ((top->col = take(g, top->row, untried)) < 0) {
      if (top == path) return false;
      top--;
    }
    top[1].row = row_of[top->col];
  }
  for (; path <= top; path++) row_of[path->col] = path->row;
  return true;
}

STEP bool decide(int n, int width, const uint64_t *words, int32_t *scratch) {
  graph g = {n, width, words};
  uint64_t vacant[width], untried[width];
  if (!cover(g, vacant)) return false;
  int32_t *row_of = scratch, *unplaced = scratch + g.n;
  int count = 0;
  for (int i = 0; i < g.n; i++) {
    int j = take(g, i, vacant);
    if (j >= 0)
      row_of[j] = i;
    else
      unplaced[count++] = i;
  }
  while (count > 0)
    if (!augment(g, unplaced[--count], vacant, untried, row_of, (step *)(scratch + 2 * g.n))) return false;
  return true;
}

void decide_bitsets(int count, int n, const uint64_t *words, int32_t *perfect, int32_t *scratch) {
  int width = (n + 63) / 64;
  for (int g = 0; g < count; g++, words += (size_t)n * width)
    perfect[g] = width == 1    ? decide(n, 1, words, scratch)
                 : width == 2  ? decide(n, 2, words, scratch)
                 : width == 4  ? decide(n, 4, words, scratch)
                 : width == 8  ? decide(n, 8, words, scratch)
                 : width == 16 ? decide(n, 16, words, scratch)
                               : decide(n, width, words, scratch);
}
