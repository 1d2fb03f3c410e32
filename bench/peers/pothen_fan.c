// PF+: Pothen and Fan's matcher, with the fairness that Duff, Kaya and Uçar added.
//
// A phase searches depth-first from each free row, and enters no column twice. A row first
// looks ahead for a free column, from where it last stopped, since a column that is taken
// stays so. Phases read the lists forwards and backwards by turns. One that finds no
// augmenting path proves that there is none.
#include "matching.h"

typedef struct {
  int32_t row, edge; // the edge that was followed last
} frame;

typedef struct {
  const int32_t *start, *index;
  int32_t *col_of, *row_of;
  int32_t *ahead;   // of each row: the first edge that may lead to a free column
  int32_t *entered; // of each column: the last phase that entered it
  frame *stack;
} search;

// It is inlined once for each step, which is 1 or -1.
static inline __attribute__((always_inline)) bool augment(const search s, int i, int phase, int step) {
  frame *top = s.stack;
  for (;;) {
    int end = s.start[i + 1], e = s.ahead[i];
    while (e < end && s.row_of[s.index[e]] != NONE) e++;
    if (s.ahead[i] = e, e < end) {
      for (*top = (frame){i, e}; top >= s.stack; top--) {
        int j = s.index[top->edge];
        s.col_of[top->row] = j, s.row_of[j] = top->row;
      }
      return true;
    }
    for (e = step > 0 ? s.start[i] : end - 1;; i = top->row, e = top->edge + step) {
      int stop = step > 0 ? s.start[i + 1] : s.start[i] - 1;
      while (e != stop && s.entered[s.index[e]] == phase) e += step;
      if (e != stop) break;
      if (top-- == s.stack) return false;
    }
    *top++ = (frame){i, e};
    s.entered[s.index[e]] = phase;
    i = s.row_of[s.index[e]];
  }
}

bool pothen_fan(matching *m) {
  int32_t *scratch = m->scratch, *free_rows = carve(&scratch, m->rows);
  int32_t *ahead = carve(&scratch, m->rows), *entered = carve(&scratch, m->cols);
  const search s = {m->by_row.start, m->by_row.index, m->col_of, m->row_of, ahead, entered, (frame *)scratch};
  memcpy(ahead, s.start, m->rows * sizeof *ahead);
  memset(entered, 0, m->cols * sizeof *entered);
  int count = 0;
  for (int i = 0; i < m->rows; i++) free_rows[count] = i, count += (s.col_of[i] == NONE) & (s.start[i] < s.start[i + 1]);
  for (int phase = 1;; phase++) {
    int left = 0;
    for (int k = 0; k < count; k++) {
      int i = free_rows[k];
      if (!(phase % 2 ? augment(s, i, phase, 1) : augment(s, i, phase, -1))) free_rows[left++] = i;
    }
    m->size += count - left;
    if (left == count || left == 0 || is_complete(m)) return true;
    if (count = left, is_late(m->deadline)) return false;
  }
}
