// What the starts, PF+ and push-relabel share.
#ifndef MATCHING_H
#define MATCHING_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { NONE = -1 };

// Line v has the neighbors index[start[v]] up to index[start[v+1]-1].
typedef struct {
  int32_t *start, *index;
} lists;

// A matching under way.
typedef struct {
  int rows, cols, size;
  lists by_row, by_col; // by_col.start is NULL until a step needs it
  int32_t *col_of, *row_of;
  int32_t *scratch; // what a step may use; it holds nothing between steps
  double deadline;  // 0 for none
} matching;

// Returns the next count elements of a scratch.
static inline int32_t *carve(int32_t **scratch, int count) {
  *scratch += count;
  return *scratch - count;
}

static inline bool is_complete(const matching *m) { return m->size == m->rows || m->size == m->cols; }

bool is_late(double deadline);
void transpose(matching *m);

void start_greedy(matching *m);
void start_karp_sipser(matching *m);

// Each makes the matching a maximum one, or returns false at the deadline.
bool pothen_fan(matching *m);
bool push_relabel(matching *m);

#endif
